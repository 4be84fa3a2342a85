"""A light's state as output levels over time."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf, pow as power
from typing import NamedTuple

from .built_in import SOLID
from .color import FULL, Color, is_black
from .effect import Effect, Notification
from .fade import between
from .fixture import Fixture, Levels
from .pattern import Engine, Moment, Motion, Pattern
from .pixels import bar_at, moments_along
from .reason import Reason
from .state import LightState

type Peaks = Sequence[Sequence[float]]
# The peaks at the beginning of a light's fades, and at the end of each.
type Path = Sequence[tuple[float, Peaks]]


class Curve(NamedTuple):
    """The peaks of a light, and the pattern and the fades that move them."""

    fixture: Fixture
    steps: int
    master: float
    state: LightState
    # The one in view, as it was asked for.
    effect: Effect | None
    colors: tuple[Color, ...]
    # With the master brightness, and at the end of any fade.
    brightness: float
    peaks: tuple[Levels, ...]
    # As they are really played, which an engine may have changed.
    pattern: Pattern = SOLID
    start: float = 0.0
    path: Path = ()
    # Under a notification, the light's own curve runs on.
    covered: Curve | None = None
    reason: Reason | None = None

    @classmethod
    def of(
        cls,
        fixture: Fixture,
        steps: int,
        master: float,
        state: LightState,
        effect: Effect | None,
        now: float = 0.0,
        origin: Peaks | None = None,
    ) -> Curve:
        """Return the curve of an effect on a light, or of the steady light."""
        if effect is None and not (state.fade or state.color_fade):
            level = state.on * state.brightness * master / 100
            steady = (fixture.levels(state.color, level, steps),)
            return cls(
                fixture, steps, master, state, None, (state.color,), level, steady
            )
        pattern, start = (effect.pattern, effect.start) if effect else (SOLID, 0.0)
        if pattern.motion is not Motion.NONE and _row(fixture, effect)[1] == 1:
            pattern = replace(pattern, motion=Motion.NONE)
        asked = pattern.colors
        percent = 100 if isinstance(effect, Notification) and effect.urgent else master

        def shown(own: Color) -> tuple[Color, ...]:
            return tuple([fixture.pattern_color(color, own) for color in asked]) or (
                own,
            )

        def peaks_of(own: Color, brightness: float) -> tuple[Levels, ...]:
            brightness = brightness * percent / 100
            return tuple(
                fixture.levels(color, 0 if is_black(wanted) else brightness, steps)
                for color, wanted in zip(shown(own), asked or (own,), strict=True)
            )

        def peaks_at(time: float) -> tuple[Levels, ...]:
            return peaks_of(state.color_at(time), state.brightness_at(time))

        path: list[tuple[float, Peaks]] = []
        if isinstance(effect, Notification):
            own = effect.color or state.lit_color or state.color
            brightness: float = pattern.brightness or FULL
            peaks = peaks_of(own, brightness)
        else:
            own, brightness = state.color, state.brightness_at(inf)
            peaks = peaks_of(own, brightness)
            if ends := sorted({fade.end for fade in state.fades if now < fade.end}):
                path = [(now, origin or peaks_at(now))]
                path += [(end, peaks_at(end)) for end in ends]
                while len(path) > 1 and [*map(tuple, path[-2][1])] == [*peaks]:
                    path.pop()
        colors, brightness = shown(own), brightness * percent / 100
        facts = fixture, steps, master, state, effect, colors, brightness, peaks
        return cls(*facts, pattern, start, path)

    def following(self, wanted: LightState, master: float, now: float) -> Curve:
        """Return the curve of a new state, whose fades start where the LED is."""
        state = wanted.at(now, self.fixture)
        if state is self.state and master == self.master:
            return self
        goes_on = state.fades and master == self.master
        origin = self._origin(state, now) if goes_on else None
        own = Curve.of(
            self.fixture, self.steps, master, state, state.effect, now, origin
        )
        if not state.notifications:
            return own
        over = Curve.of(self.fixture, self.steps, master, state, state.showing)
        return over._replace(covered=own)

    def _origin(self, state: LightState, now: float) -> Peaks | None:
        """Return what the LED shows, unless the new state is to jump from it."""
        old, asked = self.state, max(fade.start for fade in state.fades)
        was, begins = (
            (s.brightness_at(asked), s.color_at(asked)) for s in (old, state)
        )
        if was != begins:
            return None
        known = [*old.fades, *(old.before.fades if old.before else ())]
        if not state.showing and any(fade not in known for fade in state.fades):
            return [self.sample(now)[0]]
        colors = {s.effect.pattern.colors if s.effect else () for s in (old, state)}
        return (self.covered or self).peaks_at(now) if len(colors) == 1 else None

    @property
    def engine(self) -> Engine | None:
        """Return who plays the pattern, if there is one."""
        if self.effect is None:
            return None
        return Engine.HOST if self.reason else Engine.CHIP

    def next_change(self, now: float) -> float:
        """Return when a pattern or the last fade ends."""
        return min(self.state.next_end, self.path[-1][0] if self.fading(now) else inf)

    def fading(self, now: float) -> bool:
        """Return whether the peaks are still on their way."""
        return len(self.path) > 1 and now < self.path[-1][0]

    def lit(self, now: float) -> bool:
        """Return whether the curve gives any light, now or later."""
        if self.pattern.level is not None:
            first, total = _row(self.fixture, self.effect)
            if (
                max(self.pattern.level, self.pattern.level_to or 0) * total
                <= 100 * first
            ):
                return False
        return self.fading(now) or any(map(any, self.peaks))

    @property
    def repeats_from(self) -> float:
        """Return from when every cycle is like the last; infinity if none is."""
        pattern = self.pattern
        if pattern.repeat or pattern.flicker or pattern.level_to is not None:
            return inf
        settled = self.start + pattern.delay + pattern.seamless * pattern.rise
        return max(settled, self.path[-1][0]) if self.path else settled

    @property
    def period(self) -> float:
        """Return the time in which it repeats."""
        swings = self.pattern.motion is Motion.BOUNCE and self.pattern.never_dims
        return self.pattern.cycle * (2 if swings else 1)

    def peaks_at(self, now: float) -> Peaks:
        """Return the peaks, as far as the fades have brought them."""
        for (start, origins), (end, targets) in pairwise(self.path):
            if now < end:
                share = max(now - start, 0) / (end - start)
                return [
                    between(origin, target, share, self.fixture.gamma)
                    for origin, target in zip(origins, targets, strict=True)
                ]
        return self.peaks

    def sample(self, now: float) -> tuple[Sequence[float], float]:
        """Return the outputs' levels, and for how long they stay the same."""
        peaks, pattern = self.peaks_at(now), self.pattern
        still_for = inf if peaks is self.peaks else 0.0
        if self.effect is None:
            return peaks[0], still_for
        elapsed, wires = now - self.start + self.effect.phase, self.fixture.wires
        first, total = _row(self.fixture, self.effect)
        if pattern.level is not None:
            filled, same_for = bar_at(pattern, now - self.start, total)
            peaks, still_for = (
                self._bar(peaks, filled - first),
                min(still_for, same_for),
            )
        if pattern.is_steady and elapsed >= pattern.delay:
            return peaks[0], still_for
        if pattern.motion is Motion.NONE:
            moment = pattern.for_frames.moment(elapsed)
            levels = [self._level(peaks, moment, index) for index in range(len(wires))]
            if moment.blend_to_next and len({*map(tuple, peaks)}) == 1:
                moment.still_for = (1 - moment.blend_to_next) * pattern.crossfade
            return levels, min(still_for, moment.still_for)
        pixels = range(first, first + self.fixture.pixels)
        moments = moments_along(pattern, elapsed, pixels, total)
        levels = [self._level(peaks, moments[w.pixel], i) for i, w in enumerate(wires)]
        return levels, min(still_for, *(moment.still_for for moment in moments))

    def _level(self, peaks: Peaks, moment: Moment, wire: int) -> float:
        peak = peaks[moment.color][wire]
        if blend := moment.blend_to_next:
            # Linear in current, as the IS31FL3197 does it.
            peak += (peaks[(moment.color + 1) % len(peaks)][wire] - peak) * blend
        return peak * power(moment.level, self.fixture.gamma)

    def _bar(self, peaks: Peaks, filled: float) -> Peaks:
        """Darken the pixels past a bar's end, and dim the one that it ends in."""
        fixture, (whole, part) = self.fixture, divmod(round(filled, 9), 1)
        return [
            [
                level if w.pixel < whole else min(level, dim) if w.pixel == whole else 0
                for w, level, dim in zip(
                    fixture.wires,
                    peak,
                    fixture.levels(color, self.brightness * part, self.steps),
                    strict=True,
                )
            ]
            for color, peak in zip(self.colors, peaks, strict=True)
        ]


def _row(fixture: Fixture, effect: Effect | None) -> tuple[int, int]:
    return (effect and effect.row) or (0, fixture.pixels)
