/** The WebSocket messages of custom_components/lumissil/card. */
import type { Hass, Rgb } from "./hass";
import { isTextKey, text } from "./localize";

export const DOMAIN = "lumissil";

export type Keyframe = [seconds: number, ...Rgb];

/** A recording of a light's colours over time. Times are in seconds from its beginning. */
export interface Clip {
  tracks: Keyframe[][];
  /** For each pixel, the index of its track. */
  pixels: number[];
  length: number;
  /** Where playback continues after the end, or null if a new clip will follow. */
  loops_from: number | null;
  /** The moment to show when the user has asked for reduced motion. */
  poster: number;
}

export type TimeField = "rise" | "hold" | "fall" | "gap" | "crossfade" | "pause" | "delay";
export type NumberField =
  TimeField | "pulses" | "repeat" | "duration" | "brightness_pct" | "level" | "level_to";

/** The fields of an effect that is being designed. */
export type Draft = Partial<Record<NumberField, number>> & {
  effect: string;
  colors?: string[];
  motion: string;
  engine: string;
};

export interface Effect {
  name: string;
  saved: boolean;
  picture: Keyframe[];
  draft: Draft;
}

export interface Notification {
  /** Identifies the notification to the `dismiss` command. */
  handle: string;
  name: string | null;
  color: Rgb;
  priority: number;
  urgent: boolean;
  /** Whether any pixel shows it at this moment. */
  showing: boolean;
  /** Whether it is on top but gives no light, as an empty bar does. */
  dark: boolean;
  /** Whether it alternates with others of the same priority. */
  takes_turns: boolean;
  /** The light's pixels that it covers, from 1 and in rising order, or null for all. */
  pixels: number[] | null;
  /** Whether the designer's "Try it" started it. */
  trial: boolean;
  /** The seconds until it ends, or null if it has no end. */
  left: number | null;
}

/** Where a pixel is on its board, in LED pitches from the top left, and its colour if fixed. */
export interface BoardLed {
  x: number;
  y: number;
  color: Rgb | null;
}

export interface Light {
  available: boolean;
  has_color: boolean;
  pixels: number;
  /** Set if the light is on a known board. Lights on the same board have the same `id`. */
  board: { id: string; leds: BoardLed[] } | null;
  /** The chip's master brightness, in percent. */
  master: number;
  master_entity_id: string | null;
  engine: "chip" | "host" | null;
  reason: string | null;
  notifications: Notification[];
}

/** What the `watch` command reports about a light. A part is undefined until it first arrives. */
export interface View {
  light?: Light | null;
  clip?: Clip | null;
  elapsed?: number;
  effects?: Effect[];
  /** Why Home Assistant refused to watch the light. */
  error?: string;
}

/** The result of the `preview` command. */
export interface Preview {
  clip: Clip;
  picture: Keyframe[];
  cycle: number;
  reason: string | null;
  /** Whether the draft insists on the chip, which cannot play it. */
  refused: boolean;
  snapped: Record<TimeField, number> | null;
  yaml: string;
}

/** The result of the `save` command: the effect form's error and its placeholders, if any. */
export interface Saved {
  error: { key: string; facts: Record<string, string> } | null;
}

/** A light on which an indicator shows, and its pixels there: from 1, or null for all. */
export interface Place {
  entity_id: string;
  pixels: number[] | null;
}

/** An alert, a gauge or a status. What the user may not know is left out, or null. */
export interface Indicator {
  name: string;
  kind: "alert" | "gauge" | "status";
  entry_id: string;
  /** The entity id of its switch, if the user may control that. */
  switch: string | null;
  places: Place[];
  status: string;
  /** What can be seen of it, while it is on its lights. */
  sight?: string;
  hidden_by?: Pick<Notification, "name" | "trial">[];
  problem: { kind: string; detail: string | null } | null;
  urgent?: boolean;
  priority?: number;
  /** Entity ids. */
  causes: string[];
  value?: string | null;
  /** Both in seconds since 1970. */
  since?: number | null;
  ends_at?: number | null;
  looks: { label: string | null; picture: Keyframe[] }[];
  /** The index of the look that it shows, or would show. */
  look?: number;
}

/** What the `legend` command reports: the rows that have changed, with null for one that is gone. */
export interface LegendMessage {
  rows: Record<string, Indicator | null>;
  /** Whether these are all the rows. */
  all: boolean;
  now: number;
}

export interface CommandError {
  code?: string;
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

/** Sends one of the integration's commands about a light, and returns its result. */
export function command<T>(hass: Hass, name: string, entityId: string, fields: object): Promise<T> {
  return hass.callWS<T>({ type: `${DOMAIN}/${name}`, entity_id: entityId, ...fields });
}

/** Returns why a command failed, in the user's language if there is a translation. */
export async function errorMessage(hass: Hass, error: unknown): Promise<string> {
  const failure = error as CommandError;
  const ownKey = `error.${failure.code}`;
  if (isTextKey(ownKey)) return text(ownKey);
  const fallback = failure.message || text("failed");
  const { translation_domain: domain, translation_key: key } = failure;
  if (!domain || !key) return fallback;
  const localize = await hass.loadBackendTranslation("exceptions", domain);
  const path = `component.${domain}.exceptions.${key}.message`;
  return localize(path, withLabels(failure.translation_placeholders)) || fallback;
}

/** Returns an error's placeholders, with the designer's labels in place of the fields' keys. */
export function withLabels(placeholders: Record<string, string> = {}): Record<string, string> {
  const labelOf = (field: string) => {
    const key = `field.${field}`;
    return isTextKey(key) ? text(key) : field;
  };
  const labelled = { ...placeholders };
  for (const name of ["field", "other"]) {
    if (labelled[name]) labelled[name] = labelled[name].replace(/\w+/g, labelOf);
  }
  return labelled;
}
