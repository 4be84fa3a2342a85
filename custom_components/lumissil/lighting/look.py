"""A light's state as output levels over time."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import Self

from .color import FULL, Color
from .fade import Fade, mix
from .fixture import Fixture, Levels
from .pattern import Pattern
from .play import Notification, Play
from .state import LightState


@dataclass(slots=True)
class Look:
    """The peaks of a light, and the pattern and the fade that move them."""

    fixture: Fixture
    peaks: tuple[Levels, ...]
    pattern: Pattern | None = None
    start: float = 0.0
    fade: Fade | None = None
    origins: Sequence[Sequence[float]] = ()

    @classmethod
    def of(
        cls, fixture: Fixture, state: LightState, play: Play | None, steps: int
    ) -> Self:
        """Return the look of a pattern on a light, or of the steady light."""
        if play is None:
            brightness = state.brightness if state.on else 0
            return cls(fixture, (fixture.levels(state.color, brightness, steps),))
        own, brightness = state.color, state.brightness
        if isinstance(play, Notification):
            own = play.color or (own if any(own) else fixture.white)
            brightness = play.pattern.brightness or FULL

        def peak(color: Color) -> Levels:
            lit = brightness if any(color) else 0
            return fixture.levels(fixture.adopt(color, own), lit, steps)

        peaks = tuple(map(peak, play.pattern.colors))
        peaks = peaks or (fixture.levels(own, brightness, steps),)
        return cls(fixture, peaks, play.pattern, play.start)

    def fading(self, now: float) -> bool:
        """Return whether the peaks are still on their way."""
        return self.fade is not None and now < self.fade.end

    def lit(self, now: float) -> bool:
        """Return whether the look gives any light, now or later."""
        return self.fading(now) or any(map(any, self.peaks))

    def peaks_at(self, now: float) -> Sequence[Sequence[float]]:
        """Return the peaks, as far as the fade has brought them."""
        if self.fade is None or now >= self.fade.end:
            return self.peaks
        return [
            self.fade.between(origin, peak, self.fixture.gamma, now)
            for origin, peak in zip(self.origins, self.peaks, strict=True)
        ]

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
