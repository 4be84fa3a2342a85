"""One light's wiring, and the curve from its colour to its outputs' levels."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

from .color import FULL, Color, Kind, convert
from .levels import TOLERANCE, Shares, color_error, true_levels

DEFAULT_GAMMA = 2.2
DEFAULT_KELVIN = (2700, 6500)

# One value for each of a light's outputs, in the chip's own steps.
type Levels = tuple[int, ...]


class Wire(NamedTuple):
    """One output (from 0), its colour channel, its ceiling (0 to 1) and its pixel."""

    output: int
    channel: int
    balance: float = 1.0
    pixel: int = 0


@dataclass(frozen=True)
class Fixture:
    """The LEDs of one light."""

    kind: Kind
    wires: tuple[Wire, ...]
    gamma: float = DEFAULT_GAMMA
    current_percent: int = 100
    kelvin: tuple[int, int] = DEFAULT_KELVIN

    @cached_property
    def outputs(self) -> tuple[int, ...]:
        """Return the outputs, in the order of the levels."""
        return tuple(wire.output for wire in self.wires)

    @cached_property
    def pixels(self) -> int:
        """Return how many pixels it has."""
        return max((wire.pixel for wire in self.wires), default=0) + 1

    @property
    def white(self) -> Color:
        """Return the colour of a light that was never given one."""
        match self.kind:
            case Kind.SINGLE:
                return ()
            case Kind.TUNABLE_WHITE:
                warm, cool = self.kelvin
                return (round(2 / (1 / warm + 1 / cool)),)
            case _:
                return convert((FULL, FULL, FULL), len(self.kind.channels))

    def limited_to(self, outputs: range) -> Self:
        """Return the part of this light that is on the given outputs."""
        return replace(self, wires=tuple(w for w in self.wires if w.output in outputs))

    def clamp(self, kelvin: int) -> Color:
        """Return the nearest colour temperature that the LEDs can mix."""
        warm, cool = self.kelvin
        return (min(max(kelvin, warm), cool),)

    def pattern_color(self, color: Color, own: Color) -> Color:
        """Return the colour in which this light shows a pattern's colour."""
        return convert(color, len(own)) if self.kind.has_color else own

    def levels(self, color: Color, brightness: float, steps: int) -> Levels:
        """Return each output's level, lifted so that the colour is visible and true."""
        shares = self._shares(color)
        levels = true_levels(shares, self._balances, self.gamma, brightness, steps)
        return tuple([levels[wire.channel] for wire in self.wires])

    def shows_truly(self, levels: Sequence[int], color: Color) -> bool:
        """Return whether some levels of the outputs pass for a colour."""
        by_channel = [0] * len(self._balances)
        for wire, level in zip(self.wires, levels, strict=True):
            by_channel[wire.channel] = level
        error = color_error(by_channel, self._shares(color), self._balances, self.gamma)
        return error <= TOLERANCE

    @cached_property
    def _balances(self) -> Shares:
        wired = {wire.channel: wire.balance for wire in self.wires}
        return tuple(wired.get(n, 1.0) for n in range(len(self.kind.channels)))

    @cached_property
    def _unwired(self) -> set[int]:
        return {*range(len(self.kind.channels))} - {w.channel for w in self.wires}

    def _shares(self, color: Color) -> Shares:
        """Return the light of each channel that is wired, from 0 to 1."""
        match self.kind:
            case Kind.SINGLE:
                shares = [1.0]
            case Kind.TUNABLE_WHITE:
                # Light mixes linearly in mireds, and shares that add up to one keep
                # the brightness even.
                warm, cool = self.kelvin
                coolness = (1 / warm - 1 / color[0]) / (1 / warm - 1 / cool)
                shares = [1 - coolness, coolness]
            case _:
                shares = [(value / FULL) ** self.gamma for value in color]
        for channel in self._unwired:
            shares[channel] = 0.0
        return tuple(shares)
