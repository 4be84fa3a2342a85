import type { Clip, Keyframe } from "../api";
import type { Rgb } from "../hass";

/** Returns the page's monotonic time, in seconds. */
export function now(): number {
  return performance.now() / 1000;
}

/** Returns each pixel's colour some seconds after a clip began. */
export function colorsAt(clip: Clip, elapsed: number): Rgb[] {
  const from = clip.loops_from ?? clip.length;
  const loops = elapsed > clip.length && from < clip.length;
  const time = loops ? from + ((elapsed - from) % (clip.length - from)) : elapsed;
  const colors = clip.tracks.map((track) => colorAt(track, time));
  return clip.pixels.map((track) => colors[track] ?? [0, 0, 0]);
}

/** Returns whether a clip has reached its end and does not loop. */
export function isOver(clip: Clip, elapsed: number): boolean {
  return elapsed >= clip.length && (clip.loops_from ?? clip.length) >= clip.length;
}

/** Returns a track's colour at a time, blended between the two nearest keyframes. */
function colorAt(track: Keyframe[], time: number): Rgb {
  const next = track.findIndex(([seconds]) => seconds > time);
  const before = track.at(next < 0 ? -1 : Math.max(next - 1, 0)) ?? [0, 0, 0, 0];
  const after = track[next] ?? before;
  const share = after === before ? 0 : (time - before[0]) / (after[0] - before[0]);
  const blend = (index: 1 | 2 | 3) =>
    Math.round(before[index] + (after[index] - before[index]) * share);
  return [blend(1), blend(2), blend(3)];
}
