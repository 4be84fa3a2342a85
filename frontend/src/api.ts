/** What custom_components/lumissil/card sends and takes. */
import type { Hass } from "./hass";

export const DOMAIN = "lumissil";

export type Rgb = [red: number, green: number, blue: number];
export type Keyframe = [seconds: number, ...Rgb];

export interface Clip {
  tracks: Keyframe[][];
  pixels: number[];
  length: number;
  loops_from: number | null;
  poster: number;
}

export type TimeField = "rise" | "hold" | "fall" | "gap" | "crossfade" | "pause" | "delay";
export type NumberField =
  TimeField | "pulses" | "repeat" | "duration" | "brightness_pct" | "level" | "level_to";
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
  handle: string;
  name: string | null;
  color: Rgb;
  urgent: boolean;
  trial: boolean;
  left: number | null;
}

export interface Light {
  available: boolean;
  has_color: boolean;
  pixels: number;
  master: number;
  engine: "chip" | "host" | null;
  reason: string | null;
  notifications: Notification[];
}

/** All that is known of a light. A part is undefined until it first arrives. */
export interface View {
  light?: Light | null;
  clip?: Clip | null;
  elapsed?: number;
  effects?: Effect[];
}

export interface Preview {
  clip: Clip;
  picture: Keyframe[];
  cycle: number;
  reason: string | null;
  snapped: Record<TimeField, number> | null;
  yaml: string;
}

export interface Saved {
  error: { key: string; facts: Record<string, string> } | null;
}

interface Failure {
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

export function command<T>(hass: Hass, name: string, entityId: string, fields: object): Promise<T> {
  return hass.callWS<T>({ type: `${DOMAIN}/${name}`, entity_id: entityId, ...fields });
}

/** Returns why a command failed, in the user's language if that is known. */
export async function explain(hass: Hass, error: unknown): Promise<string | undefined> {
  const failure = error as Failure;
  const { translation_domain: domain, translation_key: key } = failure;
  if (!domain || !key) return failure.message;
  const localize = await hass.loadBackendTranslation("exceptions", domain);
  const path = `component.${domain}.exceptions.${key}.message`;
  return localize(path, failure.translation_placeholders) || failure.message;
}
