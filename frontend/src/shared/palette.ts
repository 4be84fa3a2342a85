import type { Rgb } from "../hass";
import type { TextKey } from "../localize";

/** The colours that can be picked with one tap. */
export const PALETTE: [name: TextKey, color: Rgb][] = [
  ["color.red", [255, 0, 0]],
  ["color.orange", [255, 136, 0]],
  ["color.yellow", [255, 220, 0]],
  ["color.green", [0, 255, 0]],
  ["color.cyan", [0, 255, 255]],
  ["color.blue", [0, 0, 255]],
  ["color.pink", [255, 0, 170]],
  ["color.white", [255, 255, 255]],
];

/** Formats a colour as "#rrggbb". */
export function hex(color: Rgb): string {
  return `#${color.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}
