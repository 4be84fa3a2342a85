import { DOMAIN } from "../api";
import { isTextKey, text } from "../localize";

export interface Config {
  entities: string[];
  name?: string;
  rings?: string[];
  hide_effects?: boolean;
  show_master_brightness?: boolean;
}

/** A card's options as the user has typed them. */
type RawConfig = Record<string, unknown>;

const OUR_LIGHTS = { multiple: true, filter: { integration: DOMAIN, domain: "light" } };
/** Depending on who parses the YAML, words such as `no` and `off` arrive as text. */
const TRUE_WORDS = ["true", "yes", "on", "1"];
const FALSE_WORDS = ["false", "no", "off", "0", ""];

/** Returns the options in their plain form, or throws an error that names the wrong option. */
export function readConfig(raw: RawConfig): Config {
  // Most of Home Assistant's cards call this option `entity`.
  const entities = readEntityIds(raw, raw.entities == null ? "entity" : "entities");
  if (!entities.length) throw new Error(text("card.needs_lights"));
  return {
    entities,
    name: isScalar(raw.name) ? String(raw.name) : undefined,
    rings: readEntityIds(raw, "rings"),
    hide_effects: readBoolean(raw, "hide_effects"),
    show_master_brightness: readBoolean(raw, "show_master_brightness"),
  };
}

/** Returns whether a value is text, a number or a boolean. */
function isScalar(value: unknown): value is string | number | boolean {
  return ["string", "number", "boolean"].includes(typeof value);
}

/** Reads entity ids, each once, from a list, from rows of `entity:`, or from text with commas. */
function readEntityIds(raw: RawConfig, option: string): string[] {
  const items: unknown[] = [raw[option] ?? []].flat();
  const entityIds = items.flatMap((item) => {
    // An empty row, or `rings: false`, names no light.
    if (!item) return [];
    const value = (item as RawConfig).entity ?? item;
    if (typeof value !== "string") throw new Error(text("card.not_lights", { option }));
    return value.split(",").map((entityId) => entityId.trim().toLowerCase());
  });
  return [...new Set(entityIds)].filter((entityId) => entityId !== "");
}

/** Reads an option that is on or off. One that is missing or empty is off. */
function readBoolean(raw: RawConfig, option: string): boolean {
  const value = raw[option] ?? false;
  if (isScalar(value)) {
    const word = String(value).trim().toLowerCase();
    if (TRUE_WORDS.includes(word)) return true;
    if (FALSE_WORDS.includes(word)) return false;
  }
  throw new Error(text("card.not_boolean", { option }));
}

/** Throws if the editor's form would misread the options, so that the editor shows YAML. */
function assertFitsForm(raw: RawConfig): void {
  const areLists = [raw.entities ?? [], raw.rings ?? []].every(
    (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  );
  const areBooleans = [raw.hide_effects, raw.show_master_brightness].every(
    (value) => typeof (value ?? false) === "boolean",
  );
  if ("entity" in raw || !areLists || !areBooleans) throw new Error(text("editor.yaml_only"));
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
  assertConfig: assertFitsForm,
  computeLabel: ({ name }: { name: string }) => {
    const key = `editor.${name}`;
    return isTextKey(key) ? text(key) : undefined;
  },
};
