import type { Rgb } from "../hass";
import { HALO_RADII, type Spot, TURN } from "./layout";

/** An LED to paint. A `tint` is the colour of an LED that can only give that one colour. */
export interface Led extends Spot {
  color: Rgb;
  tint?: Rgb | null;
}

type Context = CanvasRenderingContext2D;

const CORE_SHARE = 0.85;
const RIM = "#2f3542";
const UNLIT = "#1e222b";

/** Clears a canvas and paints glowing LEDs on it. */
export function paint(canvas: HTMLCanvasElement, leds: Led[]): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, canvas.width / devicePixelRatio, canvas.height / devicePixelRatio);
  // All the glows come first, so that none of them covers a neighbour's lens.
  for (const led of leds) paintGlow(context, led);
  for (const led of leds) paintLens(context, led);
}

/** Returns how bright an LED is, from 0 to 1. */
function strengthOf(led: Led): number {
  return Math.max(...led.color) / 255;
}

/** Returns an LED's colour at full brightness, as CSS's "red green blue". */
function hueOf(led: Led): string {
  const strength = strengthOf(led);
  return (led.tint ?? led.color.map((part) => Math.round(part / strength))).join(" ");
}

/** Paints an LED's rim, and the light that it casts around itself. */
function paintGlow(context: Context, led: Led): void {
  const { x, y, radius, tint } = led;
  context.globalCompositeOperation = "lighten";
  fillDisc(context, led, radius + 1, tint ? `rgb(${tint.join(" ")} / 0.45)` : RIM);
  const strength = strengthOf(led);
  if (!strength) return;
  const hue = hueOf(led);
  const halo = context.createRadialGradient(x, y, radius * 0.8, x, y, radius * HALO_RADII);
  halo.addColorStop(0, `rgb(${hue} / ${0.6 * strength})`);
  halo.addColorStop(0.35, `rgb(${hue} / ${0.17 * strength})`);
  halo.addColorStop(1, `rgb(${hue} / 0)`);
  fillDisc(context, led, radius * HALO_RADII, halo);
}

/** Paints the LED itself. */
function paintLens(context: Context, led: Led): void {
  const { x, y, radius } = led;
  context.globalCompositeOperation = "source-over";
  fillDisc(context, led, radius, UNLIT);
  const strength = strengthOf(led);
  if (!strength) return;
  // The light is added to the unlit lens, so that even the dimmest shows.
  context.globalCompositeOperation = "screen";
  fillDisc(context, led, radius, `rgb(${hueOf(led)} / ${strength})`);
  // A bright LED's middle looks white.
  const core = context.createRadialGradient(x, y, 0, x, y, radius * CORE_SHARE);
  core.addColorStop(0, `rgb(255 255 255 / ${0.6 * strength ** 2})`);
  core.addColorStop(1, "rgb(255 255 255 / 0)");
  fillDisc(context, led, radius, core);
}

/** Fills a circle around a spot's centre. */
function fillDisc(context: Context, spot: Spot, radius: number, fill: string | CanvasGradient) {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(spot.x, spot.y, radius, 0, TURN);
  context.fill();
}
