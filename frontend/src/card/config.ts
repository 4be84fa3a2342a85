import { DOMAIN } from "../api";
import type { Hass } from "../hass";
import { isText, text } from "../localize";

export interface Config {
  entities: string[];
  rings?: string[];
  hide_effects?: boolean;
}

const LIGHTS = { entity: { multiple: true, filter: { integration: DOMAIN, domain: "light" } } };

export function checked(config: Partial<Config>): Config {
  const { entities } = config;
  if (!Array.isArray(entities) || !entities.length || entities.some((e) => typeof e !== "string")) {
    throw new Error(text("card.needs_lights"));
  }
  return { ...config, entities: [...new Set(entities)] };
}

export function isOurLight(hass: Hass, entityId: string): boolean {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === DOMAIN;
}

export const configForm = {
  schema: [
    { name: "entities", required: true, selector: { entity: { ...LIGHTS.entity, reorder: true } } },
    { name: "rings", selector: LIGHTS },
    { name: "hide_effects", selector: { boolean: {} } },
  ],
  computeLabel: ({ name }: { name: string }) => {
    const key = `editor.${name}`;
    return isText(key) ? text(key) : undefined;
  },
};
