"""Records a stretch of a curve for the browser to play back.

It is pure, and too slow for the event loop.
"""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple, TypedDict

from ..lighting.color import Color
from ..lighting.curve import Curve
from .keyframes import Keyframe, keyframes_of
from .screen import Screen

MOST_SAMPLES = 1500
MOST_LEVELS = 30_000
LONGEST_SECONDS = 7200
_FINEST_STEP, _COARSEST_STEP = 0.02, 0.1
_STEPS_PER_RAMP = 16
_EDGE_SECONDS = 0.001


class Clip(TypedDict):
    """Colours over time, in seconds from its beginning."""

    tracks: list[list[Keyframe]]
    # The track of each pixel.
    pixels: list[int]
    length: float
    # Where it goes on from after its end. If None, the next clip must take over.
    loops_from: float | None
    # The moment that stands for all, for those who want no motion.
    poster: float


class _Sample(NamedTuple):
    time: float
    colors: list[Color]
    still_for: float


def record(curve: Curve, now: float) -> Clip:
    """Return a curve from now until it repeats, or as far as the limits allow."""
    loops_from = max(curve.repeats_from - now, 0)
    length = min(loops_from + curve.period, LONGEST_SECONDS)
    samples = [*_samples(curve, now, length, _step(curve, now))]
    last = samples[-1]
    if last.still_for == inf:
        return _clip(curve, samples, last.time)
    is_whole = last.time >= loops_from + curve.period
    return _clip(curve, samples, loops_from if is_whole else None)


def record_track(
    curve: Curve, start: float, length: float, step: float
) -> list[Keyframe]:
    """Return the first pixel's keyframes for some time."""
    samples = [*_samples(curve, start, length, step)]
    if samples[-1].time < length:
        samples.append(samples[-1]._replace(time=length))
    return keyframes_of([s.time for s in samples], [s.colors[0] for s in samples])


def _step(curve: Curve, now: float) -> float:
    pattern = curve.pattern
    times = [pattern.rise, pattern.hold, pattern.fall, pattern.gap, pattern.crossfade]
    if pattern.is_steady:
        times = []
    if curve.fading(now):
        times += [end - now for end, _ in curve.path if end > now]
    shortest = 0 if pattern.flicker else min(filter(None, times), default=inf)
    return min(max(shortest / _STEPS_PER_RAMP, _FINEST_STEP), _COARSEST_STEP)


def _samples(
    curve: Curve, start: float, length: float, step: float
) -> Iterator[_Sample]:
    screen, time = Screen(curve.fixture, curve.steps), 0.0
    for _ in range(min(MOST_SAMPLES, MOST_LEVELS // len(curve.fixture.wires))):
        levels, still_for = curve.sample(start + time)
        yield (sample := _Sample(time, screen.colors(levels), still_for))
        if time >= length or still_for == inf:
            return
        if still_for > _EDGE_SECONDS and (edge := time + still_for) < length:
            # Otherwise the browser would blend across a hard edge.
            yield sample._replace(time=edge)
        time = min(time + max(still_for + _EDGE_SECONDS, step), length)


def _clip(curve: Curve, samples: list[_Sample], loops_from: float | None) -> Clip:
    times = [sample.time for sample in samples]
    pixels = [*zip(*(sample.colors for sample in samples), strict=True)]
    tracks = {colors: index for index, colors in enumerate(dict.fromkeys(pixels))}
    brightest = max(samples, key=lambda sample: sum(map(max, sample.colors)))
    return Clip(
        tracks=[keyframes_of(times, colors) for colors in tracks],
        pixels=[tracks[colors] for colors in pixels],
        length=times[-1],
        loops_from=loops_from,
        poster=brightest.time if curve.effect else times[-1],
    )
