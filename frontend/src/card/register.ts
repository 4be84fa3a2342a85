import type { Hass } from "../hass";
import { text } from "../localize";
import { isOurLight } from "../shared/our-lights";
import "./card";

const type = "lumissil-card";

((window as { customCards?: object[] }).customCards ??= []).push({
  type,
  name: text("card.name"),
  description: text("card.description"),
  preview: true,
  getEntitySuggestion: (hass: Hass, entityId: string) =>
    isOurLight(hass, entityId)
      ? { config: { type: `custom:${type}`, entities: [entityId] } }
      : null,
});
