"""Reads single values as people type them.

Each function takes the field's name and its value. If the value is invalid, it raises a
translated error that names the field.
"""

from collections.abc import Mapping
from contextlib import suppress
from enum import StrEnum
from math import isfinite
import re
from typing import Any

import voluptuous as vol

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.helpers import config_validation as cv
from homeassistant.util.color import color_name_to_rgb

from ..lighting.color import FULL, Color
from .errors import bad_input

MOST_COLORS = 16

_UNITS = {"": 1, "ms": 0.001, "s": 1, "sec": 1, "min": 60, "h": 3600}
_WITH_UNIT = re.compile(r"([-+]?[\d.]+)\s*([a-z]*)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d{1,2}(?!\d))")
_HEX = re.compile(r"#?([0-9a-f]{6})|#([0-9a-f]{3})")
_NUMBERS = re.compile(r"(?:rgbw?)?[(\[]?([\d\s,.]+)[)\]]?")
# The zero-width space, the word joiner, the byte order mark and the soft hyphen.
_INVISIBLE = re.compile("[\u200b\u2060\ufeff\u00ad]")
# Read from the end, a closing bracket shields the commas before it, in linear time.
_PART_BACKWARDS = re.compile(r"(?:[)\]][^(\[]*|[^,;])+")


def seconds(field: str, value: Any, longest: float) -> float:
    """Read a field's time in seconds, from a number, "500 ms" or "00:01:30"."""
    original = value
    # This is out of range, so a value that cannot be read is refused below.
    time = -1.0
    with suppress(vol.Invalid, TypeError, ValueError, OverflowError):
        if isinstance(value, str):
            value = _DECIMAL_COMMA.sub(".", value.strip().lower())
            if (match := _WITH_UNIT.fullmatch(value)) and match[2] in _UNITS:
                value = float(match[1]) * _UNITS[match[2]]
        elif isinstance(value, Mapping):
            value = dict(value)
        if not isinstance(value, bool):
            time = cv.time_period(value).total_seconds()
    if not 0 <= time <= longest:
        raise bad_input(
            "invalid_time", field=field, value=original, longest=f"{longest:g}"
        )
    return time


def number(field: str, value: Any, low: int, high: int, *, whole: bool = True) -> float:
    """Read a field's number, and raise unless it is from `low` to `high`."""
    with suppress(TypeError, ValueError, OverflowError):
        read = float(value.strip(" %") if isinstance(value, str) else value)
        is_in_range = isfinite(read) and low <= read <= high
        is_unwanted_fraction = whole and not read.is_integer()
        if is_in_range and not is_unwanted_fraction and not isinstance(value, bool):
            return read
    key = "invalid_count" if whole else "invalid_number"
    raise bad_input(key, field=field, value=value, low=low, high=high)


def choice[T: StrEnum](field: str, value: Any, choices: type[T]) -> T:
    """Read a field's value as a member of an enum, in any letter case."""
    try:
        return choices(str(value).strip().lower())
    except ValueError:
        valid = ", ".join(choices)
        raise bad_input(
            "invalid_choice", field=field, value=value, valid=valid
        ) from None


def switch(field: str, value: Any) -> bool:
    """Read a field's value as a boolean, also from words such as "on" and "no"."""
    try:
        return cv.boolean(value)
    except vol.Invalid:
        valid = "true, false"
        raise bad_input(
            "invalid_choice", field=field, value=value, valid=valid
        ) from None


def text(field: str, value: Any) -> str:
    """Read a field's value as text that is not empty. A number counts as text."""
    if not isinstance(value, str | int | float) or not plain_spaces(str(value)):
        raise bad_input("invalid_text", field=field)
    return plain_spaces(str(value))


def plain_spaces(text: str) -> str:
    """Return text without the odd and invisible spaces that pasting brings along."""
    return " ".join(_INVISIBLE.sub("", text).split())


def state(field: str, value: Any) -> str:
    """Read a field's value as an entity's state. True and False mean on and off.

    YAML turns an unquoted on or off into a boolean.
    """
    if isinstance(value, bool):
        return STATE_ON if value else STATE_OFF
    return text(field, value)


def colors(field: str, value: Any) -> tuple[Color, ...]:
    """Read a field that has one colour or several, as a list or separated by commas."""
    if not isinstance(value, list | tuple) or not value or _are_numbers(value):
        value = [value]
    each = [one for item in value for one in _split_colors(item)]
    if len(each) > MOST_COLORS:
        raise bad_input("too_many_colors", field=field, most=MOST_COLORS)
    return tuple(color(field, one) for one in each)


def _split_colors(value: Any) -> list[Any]:
    """Split a text of colours such as "red, blue", but not one such as "255, 0, 0"."""
    if not isinstance(value, str) or _NUMBERS.fullmatch(value.strip().lower()):
        return [value]
    parts = _PART_BACKWARDS.findall(value[::-1])
    return [part[::-1] for part in reversed(parts) if part.strip()] or [""]


def _are_numbers(values: list[Any] | tuple[Any, ...]) -> bool:
    """Return whether a list holds only short numbers, as the parts of a colour are."""
    return all(
        re.fullmatch(r"-?\d{1,3}(\.\d*)?", str(value).strip()) for value in values
    )


def color(field: str, value: Any) -> Color:
    """Read one RGB or RGBW colour from a name, a hex code, or three or four numbers."""
    if value is None or value == "":
        # YAML reads an unquoted #ff8800 as a comment.
        raise bad_input("empty_color", field=field)
    parts = value
    if isinstance(value, str):
        word = value.strip().lower()
        if match := _HEX.fullmatch(word):
            digits = match[1] or "".join(digit * 2 for digit in match[2])
            return tuple(bytes.fromhex(digits))
        with suppress(ValueError):
            return tuple(color_name_to_rgb(re.sub(r"[_-]", "", word)))
        if match := _NUMBERS.fullmatch(word):
            parts = match[1].replace(",", " ").split()
    if isinstance(parts, list | tuple) and len(parts) in (3, 4) and _are_numbers(parts):
        read = tuple(round(float(part)) for part in parts)
        if all(0 <= part <= FULL for part in read):
            return read
    raise bad_input("invalid_color", field=field, value=value)
