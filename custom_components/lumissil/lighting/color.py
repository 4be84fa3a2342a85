"""Colours, and the kinds of light that show them."""

from enum import StrEnum

FULL = 255

# In a pattern: (r, g, b) or (r, g, b, w). As a light's own colour: the same on an
# RGB or RGBW light, (kelvin,) on a tunable white one and () on a single one.
type Color = tuple[int, ...]


class Kind(StrEnum):
    """The set of LEDs that makes up a light."""

    SINGLE = "single"
    RGB = "rgb"
    RGBW = "rgbw"
    TUNABLE_WHITE = "tunable_white"

    @property
    def channels(self) -> tuple[str, ...]:
        """Return the names of the LEDs, in the order of a colour's values."""
        return _CHANNELS[self]

    @property
    def has_color(self) -> bool:
        """Return whether the light can show a pattern's colours."""
        return self in (Kind.RGB, Kind.RGBW)


_CHANNELS = {
    Kind.SINGLE: ("white",),
    Kind.RGB: ("red", "green", "blue"),
    Kind.RGBW: ("red", "green", "blue", "white"),
    Kind.TUNABLE_WHITE: ("warm", "cool"),
}


def convert(color: Color, channels: int) -> Color:
    """Convert a colour to RGB (3 `channels`) or RGBW (4), keeping its top value.

    Home Assistant's own conversion keeps the strongest value too.
    """
    if len(color) == channels or not any(color):
        return (*color, 0)[:channels]
    if channels == len(Kind.RGBW.channels):
        white = min(color)
        mixed = [*(value - white for value in color), white]
    else:
        mixed = [value + color[-1] for value in color[:-1]]
    scale = max(color) / max(mixed)
    return tuple(round(value * scale) for value in mixed)


def is_black(color: Color) -> bool:
    """Return whether a colour gives no light."""
    return bool(color) and not any(color)
