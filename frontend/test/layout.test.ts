import { expect, test } from "vitest";
import { layOut, type Shape } from "../src/shared/layout";

const CASES = (["row", "ring"] as Shape[]).flatMap((shape) =>
  [1, 2, 3, 12, 37, 144].map((count) => ({ shape, count })),
);

test.each(CASES)("$count LEDs in a $shape fit, and do not touch", ({ shape, count }) => {
  const spots = layOut(shape, count, 300, 100);
  expect(spots).toHaveLength(count);
  for (const { x, y, radius } of spots) {
    expect(Math.min(x, y, 300 - x, 100 - y)).toBeGreaterThan(radius);
    const touching = spots.filter((other) => Math.hypot(other.x - x, other.y - y) < 2 * radius);
    expect(touching).toHaveLength(1);
  }
});

test("a ring runs clockwise from the top", () => {
  const spots = layOut("ring", 4, 100, 100).map(({ x, y }) => [Math.round(x), Math.round(y)]);
  expect(spots).toEqual([
    [50, 17],
    [83, 50],
    [50, 83],
    [17, 50],
  ]);
});
