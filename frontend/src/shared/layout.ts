/** Works out where LEDs are drawn. */

export interface Point {
  x: number;
  y: number;
}

/** An LED's centre and size on the screen, in CSS pixels. */
export interface Spot extends Point {
  radius: number;
}

/** How LEDs are arranged: in a row, in a ring, or each at a position given in LED pitches. */
export type Shape = "row" | "ring" | Point[];

export const TURN = 2 * Math.PI;
/** How far an LED's glow reaches, in radii of the LED. */
export const HALO_RADII = 3;
/** An LED's radius, as a share of the distance between two LEDs. */
export const RADIUS_PER_PITCH = 0.38;
const LARGEST_RADIUS = 20;
const MOST_IN_A_ROW = 36;

/** Returns positions for `count` LEDs in rows of equal length, with at most `mostColumns` each. */
export function grid(count: number, mostColumns: number): Point[] {
  const rows = Math.ceil(count / mostColumns);
  const columns = Math.ceil(count / rows);
  return Array.from({ length: count }, (_, index) => ({
    x: index % columns,
    y: Math.floor(index / columns),
  }));
}

/** Returns the centre and the size of the smallest rectangle around some points. */
export function boundsOf(points: Point[]): Point & { width: number; height: number } {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const width = Math.max(...xs) - Math.min(...xs);
  const height = Math.max(...ys) - Math.min(...ys);
  return { x: Math.min(...xs) + width / 2, y: Math.min(...ys) + height / 2, width, height };
}

/** Returns where to draw `count` LEDs of a shape within an area. */
export function layOut(shape: Shape, count: number, width: number, height: number): Spot[] {
  if (shape === "ring" && count > 2) return ring(count, width, height);
  return fit(Array.isArray(shape) ? shape : grid(count, MOST_IN_A_ROW), width, height);
}

/** Places LEDs on a circle, clockwise from the top. */
function ring(count: number, width: number, height: number): Spot[] {
  const size = Math.min(width, height);
  const ringRadius = size * 0.33;
  const radius = Math.min(ringRadius * Math.sin(Math.PI / count) * 0.68, size * 0.08);
  return Array.from({ length: count }, (_, index) => ({
    x: width / 2 + ringRadius * Math.sin((TURN * index) / count),
    y: height / 2 - ringRadius * Math.cos((TURN * index) / count),
    radius,
  }));
}

/** Scales and centres positions so that they fill an area, with a margin for the glow. */
function fit(points: Point[], width: number, height: number): Spot[] {
  const bounds = boundsOf(points);
  const pitch = Math.min(width / (bounds.width + 2), height / (bounds.height + 2));
  const roomForHalo = Math.min(width, height) / 2 / HALO_RADII;
  return points.map(({ x, y }) => ({
    x: width / 2 + (x - bounds.x) * pitch,
    y: height / 2 + (y - bounds.y) * pitch,
    radius: Math.min(pitch * RADIUS_PER_PITCH, roomForHalo, LARGEST_RADIUS),
  }));
}
