import { DOMAIN } from "../api";
import type { Hass } from "../hass";
import { isTextKey, text } from "../localize";

export interface Config {
  entities: string[];
  name?: string;
  rings?: string[];
  hide_effects?: boolean;
  show_master_brightness?: boolean;
}

const OUR_LIGHTS = { multiple: true, filter: { integration: DOMAIN, domain: "light" } };

/** Returns a configuration with each light listed once, or throws if it lists no lights. */
export function validateConfig(config: Partial<Config>): Config {
  const { entities } = config;
  if (!Array.isArray(entities) || !entities.length || entities.some((e) => typeof e !== "string")) {
    throw new Error(text("card.needs_lights"));
  }
  return { ...config, entities: [...new Set(entities)] };
}

/** Returns whether an entity is a light of this integration. */
export function isOurLight(hass: Hass, entityId: string): boolean {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === DOMAIN;
}

/** The fields and labels of the card's editor. */
export const configForm = {
  schema: [
    { name: "entities", required: true, selector: { entity: { ...OUR_LIGHTS, reorder: true } } },
    { name: "name", selector: { text: {} } },
    { name: "rings", selector: { entity: OUR_LIGHTS } },
    { name: "show_master_brightness", selector: { boolean: {} } },
    { name: "hide_effects", selector: { boolean: {} } },
  ],
  computeLabel: ({ name }: { name: string }) => {
    const key = `editor.${name}`;
    return isTextKey(key) ? text(key) : undefined;
  },
};
