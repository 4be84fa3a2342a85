import { expect, test } from "vitest";
import { SidewaysDrag } from "../src/shared/sideways-drag";

const at = (clientX: number, clientY: number, pointerType = "touch") => ({
  clientX,
  clientY,
  pointerType,
});

test("a mouse is followed at once", () => {
  expect(new SidewaysDrag(at(0, 0, "mouse")).follows(at(0, 0, "mouse"))).toBe(true);
});

test("a finger is followed once it has gone sideways, and also on its way back", () => {
  const drag = new SidewaysDrag(at(0, 0));
  expect([at(3, 0), at(20, 2), at(0, 40)].map((place) => drag.follows(place))).toEqual([
    false,
    true,
    true,
  ]);
});

test("a tap counts, and a swipe down a page that cannot scroll does not", () => {
  expect(new SidewaysDrag(at(0, 0)).countsAt(at(2, 3))).toBe(true);
  expect(new SidewaysDrag(at(0, 0)).countsAt(at(10, 60))).toBe(false);
});
