"""Reads lists of numbers and ranges, such as 5, 12-7 or 1-34/3."""

import re
from typing import Any

from .errors import bad_input

# Longer than any row of joined lights. It keeps a range from filling the memory.
MOST_PIXELS = 10_000

_RANGE = re.compile(r"(\d+)(?:[-\u2013](\d+)(?:/([1-9]\d*))?)?")
_SPACES_IN_A_RANGE = re.compile(r"\s+(?=[-\u2013/])|(?<=[-\u2013/])\s+")
_PART = re.compile(r"[^\s,;]+")


class TooHighError(ValueError):
    """A list of ranges is well formed, but has a number that is too high."""

    def __init__(self, number: int) -> None:
        """Create the error for a list of ranges, with the number that is too high."""
        super().__init__(number)
        self.number = number


def read_ranges(text: str, highest: int) -> list[int]:
    """Return the numbers in a text such as "5, 12-7", as written and each only once.

    Raise ValueError unless all of them are from 1 to `highest`.
    """
    numbers: list[int] = []
    for part in _PART.findall(_SPACES_IN_A_RANGE.sub("", text)):
        match = _RANGE.fullmatch(part)
        if match is None:
            raise ValueError(part)
        first = int(match[1])
        last = int(match[2] or first)
        if min(first, last) < 1:
            raise ValueError(part)
        if max(first, last) > highest:
            raise TooHighError(max(first, last))
        direction = 1 if first <= last else -1
        numbers += range(first, last + direction, direction * int(match[3] or 1))
    return list(dict.fromkeys(numbers))


def read_pixels(field: str, value: Any, row_length: int | None = None) -> list[int]:
    """Read pixel numbers, counted from 1, from a text, a number or a list of either.

    If `row_length` is given, which is how many pixels the lights have together, a
    higher number is an error.
    """
    items = value if isinstance(value, list | tuple | range) else [value]
    try:
        text = ",".join(map(_as_text, items))
        pixels = read_ranges(text, MOST_PIXELS if row_length is None else row_length)
    except ValueError as error:
        if isinstance(error, TooHighError) and row_length is not None:
            raise bad_input(
                "pixel_beyond_row", field=field, value=error.number, length=row_length
            ) from None
        raise bad_input("invalid_pixels", field=field, value=value) from None
    if not pixels:
        raise bad_input("no_pixels", field=field)
    return pixels


def _as_text(item: Any) -> str:
    """Return an item of a list of pixels as text. A template may give 5.0 for 5."""
    if isinstance(item, float) and item.is_integer():
        return str(int(item))
    return str(item)
