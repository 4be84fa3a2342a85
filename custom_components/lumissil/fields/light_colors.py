"""Reads the colour fields that people copy from `light.turn_on`."""

import re
from typing import Any

from homeassistant.util import color as color_util

from ..lighting.color import FULL, Color
from . import values
from .errors import bad_input

# The highest that each of a field's numbers may be.
_HIGHEST_NUMBERS = {
    "hs_color": (360, 100),
    "xy_color": (1, 1),
    "rgbww_color": (FULL,) * 5,
}
_READ_LIKE_COLOR_FIELD = ("color_name", "rgb_color", "rgbw_color")
_KELVIN = "color_temp_kelvin"
LIGHT_COLOR_FIELDS = (*_READ_LIKE_COLOR_FIELD, *_HIGHEST_NUMBERS, _KELVIN)


def read_light_color(field: str, value: Any) -> Color:
    """Read a colour field of `light.turn_on`, such as `hs_color`, as RGB or RGBW."""
    if field in _READ_LIKE_COLOR_FIELD:
        return values.color(field, value)
    if field == _KELVIN:
        kelvin = values.number(field, value, 1000, 40_000, whole=False)
        return tuple(map(round, color_util.color_temperature_to_rgb(kelvin)))
    parts = re.findall(r"[^\s,()\[\]]+", value) if isinstance(value, str) else value
    highest = _HIGHEST_NUMBERS[field]
    if not isinstance(parts, list | tuple) or len(parts) != len(highest):
        raise bad_input("invalid_numbers", field=field, value=value, count=len(highest))
    first, second, *rest = (
        values.number(field, part, 0, high, whole=False)
        for part, high in zip(parts, highest, strict=True)
    )
    if field == "hs_color":
        return color_util.color_hs_to_RGB(first, second)
    if field == "xy_color":
        return color_util.color_xy_to_RGB(first, second)
    blue, cold, warm = rest
    return tuple(map(round, (first, second, blue, min(cold + warm, FULL))))
