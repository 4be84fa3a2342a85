import { expect, test } from "vitest";
import type { Clip } from "../src/api";
import { colorsAt, isOver } from "../src/shared/playback";

const CLIP: Clip = {
  tracks: [
    [
      [0, 0, 0, 0],
      [1, 200, 0, 0],
      [3, 0, 0, 100],
    ],
    [[0, 9, 9, 9]],
  ],
  pixels: [0, 1, 0],
  length: 3,
  loops_from: 1,
  poster: 1,
};

test("each pixel blends along its track", () => {
  expect(colorsAt(CLIP, 2)).toEqual([
    [100, 0, 50],
    [9, 9, 9],
    [100, 0, 50],
  ]);
});

test("a loop leaves out the lead-in", () => {
  expect(colorsAt(CLIP, 3.5 + 2 * 1000)).toEqual(colorsAt(CLIP, 1.5));
  expect(isOver(CLIP, 1000)).toBe(false);
});

test.each([null, 3])("a clip that loops from %s stays at its end", (loops_from) => {
  const clip = { ...CLIP, loops_from };
  expect(colorsAt(clip, 50)[0]).toEqual([0, 0, 100]);
  expect([isOver(clip, 2.9), isOver(clip, 3)]).toEqual([false, true]);
});

test("before its beginning, a clip shows its first colour", () => {
  expect(colorsAt(CLIP, -1)[0]).toEqual([0, 0, 0]);
});
