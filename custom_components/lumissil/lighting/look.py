"""A light's colours and brightness as output levels, before a pattern moves them."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple, Self

from .color import FULL, Color, is_black
from .effect import Effect, Notification
from .fade import between
from .fixture import Fixture, Levels
from .state import LightState

# For each colour of a pattern, the level of each output at the top of a pulse.
type Peaks = Sequence[Sequence[float]]


class Waypoint(NamedTuple):
    """The outputs' peak levels that a fading light has reached at a time."""

    time: float
    peaks: Peaks


class Look(NamedTuple):
    """The outputs' levels at the top of each pulse, and the fades that lead there."""

    colors: tuple[Color, ...]
    # With the master brightness, and at the end of any fade.
    brightness: float
    peaks: tuple[Levels, ...]
    # Where the fades begin, and then where each of them ends.
    fade_path: Sequence[Waypoint] = ()

    @property
    def fade_end(self) -> float:
        """Return the time at which the last fade ends, or minus infinity if none."""
        return self.fade_path[-1].time if self.fade_path else -inf

    def fading(self, now: float) -> bool:
        """Return whether the light's brightness or colour is still fading."""
        return len(self.fade_path) > 1 and now < self.fade_path[-1].time

    def peaks_at(self, now: float, gamma: float) -> Peaks:
        """Return the outputs' levels at the top of each colour's pulse, at a time.

        The time may be during a fade.
        """
        for (start, origins), (end, targets) in pairwise(self.fade_path):
            if now < end:
                share = max(now - start, 0) / (end - start)
                return [
                    between(origin, target, share, gamma)
                    for origin, target in zip(origins, targets, strict=True)
                ]
        return self.peaks

    def limited_to(self, wires: Sequence[int]) -> Self:
        """Return these levels and fades for only the outputs at the given indexes."""
        return self._replace(
            peaks=_select(self.peaks, wires),
            fade_path=[
                Waypoint(time, _select(peaks, wires)) for time, peaks in self.fade_path
            ],
        )


class Painter(NamedTuple):
    """Works out one light's output levels, at one master brightness in percent."""

    fixture: Fixture
    # How many levels above dark the chip's outputs have.
    steps: int
    master: float

    def notification_look(self, state: LightState, notification: Notification) -> Look:
        """Return a notification's colours and output levels at the top of a pulse."""
        painter = self._replace(master=100) if notification.urgent else self
        light_color = state.lit_color or state.color
        return painter.look(
            notification.pattern.colors,
            notification.color or light_color,
            notification.pattern.brightness or FULL,
        )

    def own_look(
        self, state: LightState, effect: Effect | None, now: float, origin: Peaks | None
    ) -> Look:
        """Return the peak levels and fades of a light's own effect or steady colour.

        The fades start from the output levels `origin`, or else from where the state
        has them now.
        """
        colors = effect.pattern.colors if effect else ()
        if not (state.fade or state.color_fade):
            return self.look(colors, state.color, state.on * state.brightness)
        look = self.look(colors, state.color, state.brightness_at(inf))
        ends = sorted({fade.end for fade in state.fades if now < fade.end})
        if not ends:
            return look

        def peaks_at(time: float) -> Peaks:
            """Return each colour's output levels at one time in a light's fade."""
            color = state.color_at(time)
            return self.look(colors, color, state.brightness_at(time)).peaks

        path = [Waypoint(now, origin or peaks_at(now))]
        path += [Waypoint(end, peaks_at(end)) for end in ends]
        # A fade that changes no output would only cost frames, and delay the engine.
        while len(path) > 1 and tuple(map(tuple, path[-2].peaks)) == look.peaks:
            path.pop()
        return look._replace(fade_path=path)

    def look(
        self, pattern_colors: Sequence[Color], own_color: Color, brightness: float
    ) -> Look:
        """Return the outputs' levels at the top of a pulse, for each pattern colour.

        A pattern with no colours uses `own_color`, which is the light's.
        """
        fixture = self.fixture
        brightness = brightness * self.master / 100
        if not pattern_colors:
            peak = fixture.levels(own_color, brightness, self.steps)
            return Look((own_color,), brightness, (peak,))
        colors = [fixture.pattern_color(color, own_color) for color in pattern_colors]
        # A light without colours shows its own in place of each, but black stays dark.
        peaks = [
            fixture.levels(color, 0 if is_black(asked) else brightness, self.steps)
            for color, asked in zip(colors, pattern_colors, strict=True)
        ]
        return Look(tuple(colors), brightness, tuple(peaks))


def _select[Level](
    peaks: Sequence[Sequence[Level]], wires: Sequence[int]
) -> tuple[tuple[Level, ...], ...]:
    """Return each colour's output levels, with only those at the indexes `wires`."""
    return tuple(tuple([peak[wire] for wire in wires]) for peak in peaks)
