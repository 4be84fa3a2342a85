"""One light's wiring, which turns a colour into the levels of its outputs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, Self

from .color import FULL, Color, Kind, convert
from .levels import TOLERANCE, Shares, color_error, true_levels
from .placement import Placement

DEFAULT_GAMMA = 2.2
DEFAULT_KELVIN = (2700, 6500)

# One value for each of a light's outputs, in the chip's own steps.
type Levels = tuple[int, ...]


class Wire(NamedTuple):
    """One output of the chip, and the LED on it. Outputs and pixels count from 0."""

    output: int
    # The LED's colour, as an index into its kind's channels.
    channel: int
    # The share of the full level, from 0 to 1, that the LED gets at most.
    balance: float = 1.0
    pixel: int = 0


@dataclass(frozen=True)
class Fixture:
    """The LEDs of one light, and the outputs that they are wired to."""

    kind: Kind
    wires: tuple[Wire, ...]
    gamma: float = DEFAULT_GAMMA
    current_percent: int = 100
    kelvin: tuple[int, int] = DEFAULT_KELVIN

    @cached_property
    def outputs(self) -> tuple[int, ...]:
        """Return the light's outputs, in the order that its levels have."""
        return tuple(wire.output for wire in self.wires)

    @cached_property
    def pixels(self) -> int:
        """Return how many pixels the light has."""
        return max((wire.pixel for wire in self.wires), default=0) + 1

    @cached_property
    def whole(self) -> Placement:
        """Return all of the light's pixels in order, as the area for an effect."""
        return Placement(range(self.pixels), range(self.pixels), self.pixels)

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

    def wires_of(self, pixels: Sequence[int]) -> list[int]:
        """Return the indexes in `wires` of the outputs that drive some pixels."""
        wanted = set(pixels)
        return [index for index, wire in enumerate(self.wires) if wire.pixel in wanted]

    def part(self, pixels: Sequence[int]) -> Fixture:
        """Return some pixels, given in rising order, as a light of their own."""
        if len(pixels) == self.pixels:
            return self
        return _part(self, tuple(pixels))

    def clamp(self, kelvin: int) -> Color:
        """Return the nearest colour temperature that the LEDs can mix."""
        warm, cool = self.kelvin
        return (min(max(kelvin, warm), cool),)

    def pattern_color(self, color: Color, own: Color) -> Color:
        """Return the colour in which this light shows a pattern's colour.

        A light without colour LEDs shows `own`, its own colour, in place of it.
        """
        return convert(color, len(own)) if self.kind.has_color else own

    def levels(self, color: Color, brightness: float, steps: int) -> Levels:
        """Return each output's level for a colour at a brightness from 0 to 255.

        `steps` is the chip's highest output level. A dim colour is made a little
        brighter if rounding would otherwise turn it off or change its hue.
        """
        shares = self._shares(color)
        levels = true_levels(shares, self._balances, self.gamma, brightness, steps)
        return tuple([levels[wire.channel] for wire in self.wires])

    def shows_truly(self, levels: Sequence[int], color: Color) -> bool:
        """Return whether some levels of the outputs look close enough to a colour."""
        by_channel = [0] * len(self._balances)
        for wire, level in zip(self.wires, levels, strict=True):
            by_channel[wire.channel] = level
        error = color_error(by_channel, self._shares(color), self._balances, self.gamma)
        return error <= TOLERANCE

    @cached_property
    def _balances(self) -> Shares:
        """Return the share of full strength to which each colour channel is limited."""
        wired = {wire.channel: wire.balance for wire in self.wires}
        return tuple(wired.get(n, 1.0) for n in range(len(self.kind.channels)))

    @cached_property
    def _unwired(self) -> set[int]:
        """Return the colour channels that have no output."""
        return {*range(len(self.kind.channels))} - {w.channel for w in self.wires}

    def _shares(self, color: Color) -> Shares:
        """Return how much light each channel gives for a colour, from 0 to 1."""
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


@lru_cache(maxsize=256)
def _part(fixture: Fixture, pixels: tuple[int, ...]) -> Fixture:
    """Return a light with only some pixels, which are numbered anew from 0."""
    number_of = {pixel: number for number, pixel in enumerate(pixels)}
    wires = tuple(
        wire._replace(pixel=number_of[wire.pixel])
        for wire in fixture.wires
        if wire.pixel in number_of
    )
    return replace(fixture, wires=wires)
