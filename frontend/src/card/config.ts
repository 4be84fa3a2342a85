import { DOMAIN } from "../api";
import { isTextKey, text } from "../localize";

const VIEWS = ["controls", "legend"] as const;

export interface Config {
  view: (typeof VIEWS)[number];
  entities: string[];
  /** The device ids of the legend's chips. */
  chips?: string[];
  name?: string;
  rings?: string[];
  hide_effects?: boolean;
  show_master_brightness?: boolean;
}

/** A card's options as the user has typed them. */
type RawConfig = Record<string, unknown>;

const OUR_LIGHTS = { multiple: true, filter: { integration: DOMAIN, domain: "light" } };
/** Of our devices, only a chip's has a button or a number. */
const OUR_CHIPS = {
  multiple: true,
  filter: { integration: DOMAIN },
  entity: [{ domain: "button" }, { domain: "number" }],
};
/** A frontend that does not know `visible` shows the field in both views. */
const IN_LEGEND = { visible: { field: "view", value: "legend" } };
const IN_CONTROLS = { visible: { ...IN_LEGEND.visible, operator: "not_eq" } };
/** Depending on who parses the YAML, words such as `no` and `off` arrive as text. */
const TRUE_WORDS = ["true", "yes", "on", "1"];
const FALSE_WORDS = ["false", "no", "off", "0", ""];

/** Returns the options in their plain form, or throws an error that names the wrong option. */
export function readConfig(raw: RawConfig): Config {
  // Most of Home Assistant's cards call this option `entity`.
  const entities = readEntityIds(raw, raw.entities == null ? "entity" : "entities");
  const view = VIEWS.find((one) => one === (raw.view ?? "controls"));
  if (!view) throw new Error(text("card.not_view"));
  if (view === "controls" && !entities.length) throw new Error(text("card.needs_lights"));
  const chips: unknown[] = [raw.chips ?? []].flat();
  if (!chips.every((chip) => typeof chip === "string")) throw new Error(text("card.not_chips"));
  return {
    view,
    entities,
    chips,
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
  const areLists = [raw.entities ?? [], raw.rings ?? [], raw.chips ?? []].every(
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
    {
      name: "view",
      required: true,
      selector: {
        select: {
          mode: "list",
          options: VIEWS.map((value) => ({ value, label: text(`view.${value}`) })),
        },
      },
    },
    { name: "entities", selector: { entity: { ...OUR_LIGHTS, reorder: true } }, ...IN_CONTROLS },
    { name: "chips", selector: { device: OUR_CHIPS }, ...IN_LEGEND },
    { name: "name", selector: { text: {} } },
    { name: "rings", selector: { entity: OUR_LIGHTS } },
    { name: "show_master_brightness", selector: { boolean: {} }, ...IN_CONTROLS },
    { name: "hide_effects", selector: { boolean: {} }, ...IN_CONTROLS },
  ],
  assertConfig: assertFitsForm,
  computeLabel: ({ name }: { name: string }) => {
    const key = `editor.${name}`;
    return isTextKey(key) ? text(key) : undefined;
  },
};
