"""One light's wiring, and the curve from its colour to its outputs' levels."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

from .color import FULL, Color, Kind, convert

DEFAULT_GAMMA = 2.2
DEFAULT_KELVIN = (2700, 6500)

# One value for each of a light's outputs, in the chip's own steps.
type Levels = tuple[int, ...]


class Wire(NamedTuple):
    """One output (from 0), the colour channel it carries and its ceiling (0 to 1)."""

    output: int
    channel: int
    balance: float = 1.0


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

    def only(self, outputs: range) -> Self:
        """Return the part of this light that is on the given outputs."""
        return replace(self, wires=tuple(w for w in self.wires if w.output in outputs))

    def clamp(self, kelvin: int) -> Color:
        """Return the nearest colour temperature that the LEDs can mix."""
        warm, cool = self.kelvin
        return (min(max(kelvin, warm), cool),)

    def adopt(self, color: Color, own: Color) -> Color:
        """Return the colour in which this light shows a pattern's colour."""
        return convert(color, len(own)) if self.kind.has_color else own

    def levels(self, color: Color, brightness: int, steps: int) -> Levels:
        """Return each output's level, lifted so that the strongest is never dark."""
        shares = self._shares(color)
        scale = (brightness / FULL) ** self.gamma * steps
        exact = [shares[channel] * balance for _, channel, balance in self.wires]
        if brightness and (strongest := max(exact, default=0.0)):
            scale = max(scale, 1 / strongest)
        return tuple([round(share * scale) for share in exact])

    def _shares(self, color: Color) -> list[float]:
        match self.kind:
            case Kind.SINGLE:
                return [1.0]
            case Kind.TUNABLE_WHITE:
                # Light mixes linearly in mireds, and shares that add up to one keep
                # the brightness even.
                warm, cool = self.kelvin
                coolness = (1 / warm - 1 / color[0]) / (1 / warm - 1 / cool)
                return [1 - coolness, coolness]
            case _:
                return [(value / FULL) ** self.gamma for value in color]
