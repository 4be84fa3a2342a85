/** Orders the legend's rows, and puts each into words. */
import type { Indicator, Place } from "../api";
import { type Hass, nameOf } from "../hass";
import { isTextKey, language, text } from "../localize";
import { notificationName, pixelsText, timeLeftText } from "../shared/phrases";
import type { Pixel } from "../shared/pixel-buttons";

export interface Row extends Indicator {
  key: string;
}

const BY_ATTENTION = ["raised", "problem", "showing", "waiting", "acknowledged", "no_value"];
const MOST_NAMED_LIGHTS = 3;

/** Returns a row's place in the order. Those that are idle or off come last. */
function attentionOf({ status, problem }: Row): number {
  const needsRepair = status === "stopped" || (problem && status !== "raised");
  const index = BY_ATTENTION.indexOf(needsRepair ? "problem" : status);
  return index < 0 ? BY_ATTENTION.length : index;
}

/** Returns whether a row has nothing to tell, and so is folded away. */
export function isIdle(row: Row): boolean {
  return attentionOf(row) === BY_ATTENTION.length;
}

/** Returns rows with those that need attention first, then by rank, by pixel and by name. */
export function sorted(rows: Iterable<Row>): Row[] {
  const firstPixel = ({ places }: Row) => places[0]?.pixels?.[0] ?? 0;
  return [...rows].sort(
    (one, other) =>
      attentionOf(one) - attentionOf(other) ||
      Number(!!other.urgent) - Number(!!one.urgent) ||
      (other.priority ?? 0) - (one.priority ?? 0) ||
      firstPixel(one) - firstPixel(other) ||
      one.name.localeCompare(other.name) ||
      one.key.localeCompare(other.key),
  );
}

/** Returns whether any of some places has a pixel. */
export function covers(places: Place[], { entityId, number }: Pixel): boolean {
  return places.some(
    ({ entity_id, pixels }) => entity_id === entityId && (pixels?.includes(number) ?? true),
  );
}

/** Returns the words for how a row stands, such as "Showing" or "Hidden by Smoke". */
export function standingText(hass: Hass, { status, sight, hidden_by = [] }: Row): string {
  const names = hidden_by.map((cover) => notificationName(hass, cover)).join(", ");
  const key = sight ? `sight.${sight}` : `status.${status}`;
  return isTextKey(key) ? text(key, { names }) : status;
}

/** Returns what is behind a row: an alert's causes and its time, or a value or the time left. */
export function factsOf(hass: Hass, row: Row, time: number): string[] {
  const facts = [];
  if (row.kind === "alert" && row.causes.length) {
    facts.push(row.causes.map((entityId) => nameOf(hass, entityId)).join(", "));
  }
  if (row.since) facts.push(text("legend.since", { time: momentText(hass, row.since, time) }));
  if (row.ends_at) facts.push(timeLeftText(row.ends_at - time));
  // An idle timer's value is "Idle" too.
  if (row.value && row.value.toLowerCase() !== row.status) facts.push(row.value);
  return facts;
}

/** Returns where a row shows, such as "Ring, Pixels 4–12". */
export function placesText(hass: Hass, places: Place[]): string {
  if (places.length > MOST_NAMED_LIGHTS)
    return text("notifications.lights", { count: places.length });
  return places
    .map(({ entity_id, pixels }) => {
      const light = nameOf(hass, entity_id);
      return pixels ? text("legend.place", { light, pixels: pixelsText(pixels) }) : light;
    })
    .join(" · ");
}

/** Returns what is wrong with a row, if anything. */
export function problemText({ problem }: Row): string | undefined {
  if (!problem) return undefined;
  const key = `problem.${problem.kind}`;
  return [isTextKey(key) ? text(key) : problem.kind, problem.detail].filter(Boolean).join(": ");
}

/** Formats a moment as "23:10", with its date unless the given time is on the same day. */
function momentText({ locale }: Hass, moment: number, time: number): string {
  const date = new Date(moment * 1000);
  const isToday = date.toDateString() === new Date(time * 1000).toDateString();
  const day = isToday ? {} : ({ day: "numeric", month: "short" } as const);
  const hourCycle = ({ "12": "h12", "24": "h23" } as const)[locale?.time_format ?? ""];
  return date.toLocaleString(language(), { ...day, hour: "numeric", minute: "2-digit", hourCycle });
}
