"""One pattern, or one steady colour, as the levels of some outputs over time.

A `Look` gives the levels at the top of a pulse. A curve scales them by where its
pattern is at each moment, on each pixel. A whole light is one or more curves side by
side: see `light_curve`.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import inf, pow as power
from typing import NamedTuple, Self

from .built_in import SOLID
from .color import Color
from .effect import Effect, Notification
from .fixture import Fixture, Levels
from .look import Look, Painter, Peaks
from .pattern import Moment, Motion, Pattern
from .pixels import bar_at, moments_along
from .placement import Placement
from .reason import Reason
from .state import LightState


class Curve(NamedTuple):
    """An effect, a notification or a steady colour on some pixels of a light."""

    # Only the pixels that the curve covers, in the order of `placement.pixels`.
    fixture: Fixture
    # How many levels above dark the chip's outputs have.
    steps: int
    placement: Placement
    look: Look
    # As it was asked for. A steady colour has none.
    effect: Effect | None = None
    # As they are really played, which an engine or a turn may have changed.
    pattern: Pattern = SOLID
    start: float = 0.0
    # Why the host plays the effect, if the chip does not.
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
    ) -> Self:
        """Return the output levels over time of an effect on a light.

        With no `effect`, they are those of the light's steady colour. `steps` is the
        chip's highest output level, and `master` its master brightness in percent. The
        light's fades go on from the time `now`, and from the levels `origin` if given.
        """
        painter = Painter(fixture, steps, master)
        if effect is None:
            look = painter.own_look(state, None, now, origin)
            return cls(fixture, steps, fixture.whole, look)
        placement = effect.placement_on(fixture)
        if isinstance(effect, Notification):
            painter = painter._replace(fixture=fixture.part(placement.pixels))
            look = painter.notification_look(state, effect)
        else:
            look = painter.own_look(state, effect, now, origin)
        pattern = effect.pattern
        if pattern.motion is not Motion.NONE and placement.length == 1:
            pattern = replace(pattern, motion=Motion.NONE)
        return cls(
            fixture=painter.fixture,
            steps=steps,
            placement=placement,
            look=look,
            effect=effect,
            pattern=pattern,
            start=effect.start,
        )

    def limited_to(self, pixels: Sequence[int]) -> Self:
        """Return this effect or colour on only some of its pixels, otherwise as is."""
        if len(pixels) == len(self.placement.pixels):
            return self
        indexes = [self.placement.pixels.index(pixel) for pixel in pixels]
        return self._replace(
            fixture=self.fixture.part(indexes),
            placement=self.placement.limited_to(pixels),
            look=self.look.limited_to(self.fixture.wires_of(indexes)),
        )

    @property
    def colors(self) -> tuple[Color, ...]:
        """Return the pattern's colours, as this kind of light shows them."""
        return self.look.colors

    @property
    def peaks(self) -> tuple[Levels, ...]:
        """Return each colour's levels at the top of a pulse, once any fade is over."""
        return self.look.peaks

    def fading(self, now: float) -> bool:
        """Return whether the brightness or the colour is still in a transition."""
        return self.look.fading(now)

    def lit(self, now: float) -> bool:
        """Return whether this effect or colour lights any LED, now or later."""
        pattern = self.pattern
        if pattern.level is not None:
            fullest = max(pattern.level, pattern.level_to or 0)
            if fullest * self.placement.length <= 100 * min(self.placement.positions):
                # The bar never reaches these pixels.
                return False
        return self.fading(now) or any(map(any, self.peaks))

    @property
    def pulsates(self) -> bool:
        """Return whether the LEDs play a changing pattern, and not a steady colour."""
        return not self.pattern.is_steady

    @property
    def repeats_from(self) -> float:
        """Return the time from which the output levels repeat exactly, or infinity.

        That is once the pattern's delay, its first rise and any fade are over.
        """
        pattern = self.pattern
        if pattern.repeat or pattern.flicker or pattern.level_to is not None:
            return inf
        return max(self.start + pattern.lead_in, self.look.fade_end)

    @property
    def period(self) -> float:
        """Return the seconds after which the outputs' levels repeat themselves."""
        swings = self.pattern.motion is Motion.BOUNCE and self.pattern.never_dims
        return self.pattern.cycle * (2 if swings else 1)

    def peaks_at(self, now: float) -> Peaks:
        """Return the outputs' levels at the top of each colour's pulse, at a time.

        The time may be during a fade.
        """
        return self.look.peaks_at(now, self.fixture.gamma)

    def sample(self, now: float) -> tuple[Sequence[float], float]:
        """Return the outputs' levels at a time, and the seconds that they stay so."""
        pattern = self.pattern
        peaks: Peaks = self.look.peaks
        still_for = inf
        if self.look.fade_path and self.fading(now):
            peaks = self.peaks_at(now)
            still_for = 0.0
        if self.effect is None:
            return peaks[0], still_for
        if pattern.level is not None:
            filled, bar_still_for = bar_at(
                pattern, now - self.start, self.placement.length
            )
            peaks = self._cut_to_bar(peaks, filled)
            still_for = min(still_for, bar_still_for)
        elapsed = now - self.start + self.effect.phase
        if pattern.is_steady and elapsed >= pattern.delay:
            return peaks[0], still_for
        if pattern.motion is Motion.NONE:
            levels, pulse_still_for = self._sample_in_unison(peaks, elapsed)
        else:
            levels, pulse_still_for = self._sample_in_motion(peaks, elapsed)
        return levels, min(still_for, pulse_still_for)

    def _sample_in_unison(
        self, peaks: Peaks, elapsed: float
    ) -> tuple[list[float], float]:
        """Return the outputs' levels for a pattern that is the same on every pixel.

        Also return the seconds that they stay so. `peaks` has each colour's levels at
        the top of a pulse, and `elapsed` is the seconds since the pattern's start.
        """
        moment = self.pattern.for_frames.moment(elapsed)
        if not moment.blend_to_next:
            share = power(moment.level, self.fixture.gamma)
            return [peak * share for peak in peaks[moment.color]], moment.still_for
        levels = [self._level(peaks, moment, wire) for wire in range(len(peaks[0]))]
        if len(set(map(tuple, peaks))) == 1:
            # All colours look alike on this light, so the crossfade changes nothing.
            return levels, (1 - moment.blend_to_next) * self.pattern.crossfade
        return levels, moment.still_for

    def _sample_in_motion(
        self, peaks: Peaks, elapsed: float
    ) -> tuple[list[float], float]:
        """Return the outputs' levels for a pattern that travels along the pixels.

        Also return the seconds that they stay so. `peaks` has each colour's levels at
        the top of a pulse, and `elapsed` is the seconds since the pattern's start.
        """
        placement = self.placement
        moments = moments_along(
            self.pattern, elapsed, placement.positions, placement.length
        )
        levels = [
            self._level(peaks, moments[wire.pixel], index)
            for index, wire in enumerate(self.fixture.wires)
        ]
        return levels, min(moment.still_for for moment in moments)

    def _level(self, peaks: Peaks, moment: Moment, wire: int) -> float:
        """Return the level of one output at a moment of the pattern.

        `peaks` has each colour's levels at the top of a pulse, and `wire` is the
        output's index in them.
        """
        peak = peaks[moment.color][wire]
        if blend := moment.blend_to_next:
            # Linear in current, as the IS31FL3197 does it.
            peak += (peaks[(moment.color + 1) % len(peaks)][wire] - peak) * blend
        return peak * power(moment.level, self.fixture.gamma)

    def _cut_to_bar(self, peaks: Peaks, filled: float) -> Peaks:
        """Return a progress bar's output levels, with the pixels past its end dark.

        `filled` is the bar's length in pixels. The pixel in which it ends is dimmed.
        """
        fixture = self.fixture
        positions = self.placement.positions
        last, fraction = divmod(round(filled, 9), 1)
        cut = []
        for color, peak in zip(self.colors, peaks, strict=True):
            dimmed = fixture.levels(color, self.look.brightness * fraction, self.steps)
            levels = list(peak)
            for index, wire in enumerate(fixture.wires):
                if positions[wire.pixel] > last:
                    levels[index] = 0
                elif positions[wire.pixel] == last:
                    levels[index] = min(levels[index], dimmed[index])
            cut.append(levels)
        return cut


def common_period(curves: Sequence[Curve]) -> float:
    """Return the seconds after which some effects all repeat, if they share that.

    Return infinity if their periods differ. A steady colour goes with any period.
    """
    periods = {curve.period for curve in curves if curve.pulsates}
    if len(periods) > 1:
        return inf
    return periods.pop() if periods else SOLID.cycle
