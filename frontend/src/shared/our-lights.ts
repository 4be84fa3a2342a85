import { DOMAIN, type View } from "../api";
import { type Hass, nameOf } from "../hass";
import { text } from "../localize";

/** Returns why a light can be neither shown nor controlled, if that is so. */
export function whyNoLight(hass: Hass, entityId: string, view: View): string | undefined {
  if (view.light === undefined) return text("card.waiting");
  const exists = Object.hasOwn(hass.states, entityId);
  if (view.light && exists) return undefined;
  if (view.error) return view.error;
  const name = nameOf(hass, entityId);
  if (!exists) return text("card.gone", { name });
  return text(isOurLight(hass, entityId) ? "card.not_loaded" : "card.not_ours", { name });
}

/** Returns whether an entity is a light of this integration. */
export function isOurLight(hass: Hass, entityId: string): boolean {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === DOMAIN;
}
