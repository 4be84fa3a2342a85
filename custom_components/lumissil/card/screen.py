"""Turns a light's output levels into the colours that look the same on a screen."""

from collections.abc import Sequence
from math import pow as power

from homeassistant.util.color import color_temperature_to_rgb

from ..lighting.color import FULL, Color, Kind
from ..lighting.fixture import Fixture

_SCREEN_GAMMA = 2.2
_PRIMARIES = ((FULL, 0, 0), (0, FULL, 0), (0, 0, FULL))
# For a single-colour LED. The card repaints it if the board tells its real colour.
_WHITE = (FULL, 240, 214)


class Screen:
    """One light's pixels, as a screen shows them."""

    def __init__(self, fixture: Fixture, steps: int) -> None:
        """Work out how much red, green and blue light one step of each LED gives.

        `steps` is the chip's highest output level.
        """
        tints = _tints(fixture)
        # Outputs that share a pixel and a channel show the same, so one will do.
        leds = {(w.pixel, w.channel): (i, w) for i, w in enumerate(fixture.wires)}
        self._pixels: list[list[tuple[int, float, float, float]]] = [
            [] for _ in range(fixture.pixels)
        ]
        for index, wire in leds.values():
            # Undo the white balance, which corrects the real LEDs and not a screen.
            red, green, blue = (
                (value / FULL) ** _SCREEN_GAMMA / max(steps * wire.balance, 1)
                for value in tints[wire.channel]
            )
            self._pixels[wire.pixel].append((index, red, green, blue))

    def colors(self, levels: Sequence[float]) -> list[Color]:
        """Return each pixel's screen colour, given the levels of the outputs."""
        colors: list[Color] = []
        for leds in self._pixels:
            red = 0.0
            green = 0.0
            blue = 0.0
            for index, step_red, step_green, step_blue in leds:
                level = levels[index]
                red += level * step_red
                green += level * step_green
                blue += level * step_blue
            most = max(red, green, blue, 1)
            colors.append(
                (_encode(red / most), _encode(green / most), _encode(blue / most))
            )
        return colors


def _encode(light: float) -> int:
    """Convert linear light, from 0 to 1, to a screen's value from 0 to 255."""
    return round(FULL * power(light, 1 / _SCREEN_GAMMA)) if light > 0 else 0


def _tints(fixture: Fixture) -> Sequence[Sequence[float]]:
    """Return the screen colour of each of a light's colour channels."""
    if fixture.kind is Kind.TUNABLE_WHITE:
        return [color_temperature_to_rgb(kelvin) for kelvin in fixture.kelvin]
    return [*_PRIMARIES, (FULL,) * 3] if fixture.kind.has_color else [_WHITE]
