"""A light's state as output levels over time."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf
from typing import Self

from .color import FULL, Color, is_black
from .effect import Notification, Play
from .fade import between, mix
from .fixture import Fixture, Levels
from .pattern import Pattern
from .state import LightState

type Peaks = Sequence[Sequence[float]]


@dataclass(slots=True)
class Look:
    """The peaks of a light, and the pattern and the fades that move them."""

    fixture: Fixture
    colors: tuple[Color, ...]
    peaks: tuple[Levels, ...]
    pattern: Pattern | None = None
    start: float = 0.0
    # While it fades: the peaks at the beginning, and at the end of each fade.
    path: Sequence[tuple[float, Peaks]] = ()

    @classmethod
    def of(
        cls,
        fixture: Fixture,
        state: LightState,
        play: Play | None,
        steps: int,
        now: float,
        origin: Peaks | None = None,
    ) -> Self:
        """Return the look of a pattern on a light, or of the steady light."""
        asked = play.pattern.colors if play else ()

        def shown(own: Color) -> tuple[Color, ...]:
            return tuple([fixture.adopt(color, own) for color in asked]) or (own,)

        def peaks(own: Color, brightness: float) -> tuple[Levels, ...]:
            return tuple(
                fixture.levels(color, 0 if is_black(wanted) else brightness, steps)
                for color, wanted in zip(shown(own), asked or (own,), strict=True)
            )

        def peaks_at(time: float) -> tuple[Levels, ...]:
            return peaks(state.color_at(time), state.brightness_at(time))

        if isinstance(play, Notification):
            own = play.color or state.lit_color or state.color
            look = cls(fixture, shown(own), peaks(own, play.pattern.brightness or FULL))
        else:
            look = cls(fixture, shown(state.color), peaks_at(inf))
            if ends := sorted({fade.end for fade in state.fades if now < fade.end}):
                path = [
                    (now, origin or peaks_at(now)),
                    *((t, peaks_at(t)) for t in ends),
                ]
                while len(path) > 1 and [*map(tuple, path[-2][1])] == [*look.peaks]:
                    path.pop()
                look.path = path if len(path) > 1 else ()
        if play:
            look.pattern, look.start = play.pattern, play.start
        return look

    def fading(self, now: float) -> bool:
        """Return whether the peaks are still on their way."""
        return bool(self.path) and now < self.path[-1][0]

    def lit(self, now: float) -> bool:
        """Return whether the look gives any light, now or later."""
        return self.fading(now) or any(map(any, self.peaks))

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
        peaks = self.peaks_at(now)
        fading = peaks is not self.peaks
        if self.pattern is None:
            return peaks[0], 0.0 if fading else inf
        moment = self.pattern.for_frames.moment(now - self.start)
        peak, still_for = peaks[moment.color], moment.still_for
        if blend := moment.blend_to_next:
            following = peaks[(moment.color + 1) % len(peaks)]
            if following == peak:
                still_for = (1 - blend) * self.pattern.crossfade
            # Linear in current, as the IS31FL3197 does it.
            peak = mix(peak, following, blend)
        share = moment.level**self.fixture.gamma
        return [value * share for value in peak], 0.0 if fading else still_for
