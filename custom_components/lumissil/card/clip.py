"""Records a stretch of a curve, for the browser to play back.

The curve is sampled in small steps while it moves, and only at the edges while it
stands still. Where it jumps, the steps shrink, because the browser blends between
samples. The samples become screen colours, and then keyframes. This is pure, and too
slow for the event loop.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple, TypedDict

from ..lighting.color import Color
from ..lighting.curve import Curve
from ..lighting.light_curve import LightCurve
from .keyframes import Keyframe, keyframes_of
from .screen import Screen

# A long computation calls this often. It may sleep to let other threads run, and it
# raises if the computation has been cancelled.
type Checkpoint = Callable[[], None]
# One pattern, as in a preview, or all the layers that a light shows.
type AnyCurve = Curve | LightCurve

# Samples times outputs. This limits a message's size for a light with many pixels.
_MOST_LEVELS = 30_000
_LONGEST_SECONDS = 7200
_COARSEST_STEP_SECONDS = 0.1
_STEPS_PER_RAMP = 16
_EDGE_SECONDS = 0.001
# Of 255. Two samples that differ by more may have a jump or a sharp bend between them.
_LARGEST_BLEND = 24


@dataclass(frozen=True, kw_only=True)
class Detail:
    """The limits on the number and the spacing of one clip's samples."""

    most_samples: int
    finest_step_seconds: float


FINE = Detail(most_samples=1500, finest_step_seconds=0.02)
COARSE = Detail(most_samples=300, finest_step_seconds=0.05)


class Clip(TypedDict):
    """A light's colours over time. Times are in seconds from the clip's beginning."""

    tracks: list[list[Keyframe]]
    # For each pixel, the index of its track.
    pixels: list[int]
    length: float
    # Where playback continues after the end. If None, the next clip must take over.
    loops_from: float | None
    # The moment to show to users who have asked for reduced motion.
    poster: float


class _Sample(NamedTuple):
    """Each pixel's screen colour at a time, and for how many seconds it stays so."""

    time: float
    colors: list[Color]
    still_for: float


def record_clip(
    curve: AnyCurve,
    now: float,
    detail: Detail,
    checkpoint: Checkpoint,
    longest: float = inf,
) -> Clip:
    """Record a light's colours over time, as an animation for the dashboard card.

    It runs from `now` until the colours repeat, for at most `longest` seconds, and as
    far as `detail` allows. `checkpoint` lets the work be paused or cancelled.
    """
    loops_from = max(curve.repeats_from - now, 0)
    whole_length = loops_from + curve.period
    length = min(whole_length, longest, _LONGEST_SECONDS)
    layers = curve.layers if isinstance(curve, LightCurve) else (curve,)
    step = min(_step_for(layer, now) for layer in layers)
    step = max(step, detail.finest_step_seconds)
    samples = []
    for sample in _sample(curve, now, length, step, detail):
        samples.append(sample)
        checkpoint()
    last = samples[-1]
    if last.still_for == inf:
        return _clip_of(curve, samples, last.time, checkpoint)
    is_whole = last.time >= whole_length
    return _clip_of(curve, samples, loops_from if is_whole else None, checkpoint)


def record_track(
    curve: AnyCurve, start: float, length: float, step: float
) -> list[Keyframe]:
    """Return the colours of an effect's first pixel over time, as keyframes.

    They are sampled every `step` seconds, for `length` seconds from the time `start`.
    """
    detail = replace(FINE, finest_step_seconds=step)
    samples = list(_sample(curve, start, length, step, detail))
    if samples[-1].time < length:
        samples.append(samples[-1]._replace(time=length))
    return keyframes_of([s.time for s in samples], [s.colors[0] for s in samples])


def _step_for(curve: Curve, now: float) -> float:
    """Return how many seconds apart to sample an effect, to catch its fastest fade."""
    pattern = curve.pattern
    if pattern.flicker:
        return 0
    times = [pattern.rise, pattern.hold, pattern.fall, pattern.gap, pattern.crossfade]
    if pattern.is_steady:
        times = []
    if curve.fading(now):
        times += [end - now for end, _ in curve.look.fade_path if end > now]
    shortest = min(filter(None, times), default=inf)
    return min(shortest / _STEPS_PER_RAMP, _COARSEST_STEP_SECONDS)


def _sample(
    curve: AnyCurve, start: float, length: float, step: float, detail: Detail
) -> Iterator[_Sample]:
    """Yield a light's screen colours, close enough together to blend between them.

    They cover `length` seconds from the time `start`, at most `step` seconds apart
    while the colours change.
    """
    screen = Screen(curve.fixture, curve.steps)

    def sample_at(time: float) -> _Sample:
        """Return the colours some seconds after `start`."""
        levels, still_for = curve.sample(start + time)
        return _Sample(time, screen.colors(levels), still_for)

    sample = sample_at(0.0)
    for _ in range(min(detail.most_samples, _MOST_LEVELS // len(curve.fixture.wires))):
        yield sample
        if sample.time >= length or sample.still_for == inf:
            return
        time = sample.time + max(sample.still_for + _EDGE_SECONDS, step)
        still_until = min(sample.time + sample.still_for, length - _EDGE_SECONDS)
        if still_until > sample.time + _EDGE_SECONDS:
            sample = sample._replace(time=still_until)
            yield sample
        following = sample_at(min(time, length))
        while (
            following.time - sample.time > detail.finest_step_seconds + _EDGE_SECONDS
            and _largest_change(sample, following) > _LARGEST_BLEND
        ):
            following = sample_at((sample.time + following.time) / 2)
        sample = following


def _largest_change(one: _Sample, other: _Sample) -> int:
    """Return the most by which a pixel's red, green or blue differs in two samples."""
    return max(
        abs(before - after)
        for colors in zip(one.colors, other.colors, strict=True)
        for before, after in zip(*colors, strict=True)
    )


def _clip_of(
    curve: AnyCurve,
    samples: list[_Sample],
    loops_from: float | None,
    checkpoint: Checkpoint,
) -> Clip:
    """Turn sampled colours into an animation that the dashboard card can play.

    Pixels that show the same share one list of keyframes. Playback goes back to the
    time `loops_from`, if given. `checkpoint` lets the work be paused or cancelled.
    """
    times = [sample.time for sample in samples]
    pixels = list(zip(*(sample.colors for sample in samples), strict=True))
    indices = {colors: index for index, colors in enumerate(dict.fromkeys(pixels))}
    tracks = []
    for colors in indices:
        checkpoint()
        tracks.append(keyframes_of(times, colors))
    brightest = max(samples, key=lambda sample: sum(map(max, sample.colors)))
    return Clip(
        tracks=tracks,
        pixels=[indices[colors] for colors in pixels],
        length=times[-1],
        loops_from=loops_from,
        poster=brightest.time if curve.effect else times[-1],
    )
