"""How much input is allowed. It is checked before anything parses it."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from homeassistant.helpers import config_validation as cv

from .errors import bad_input


class Limit(NamedTuple):
    """The most that one field may hold, counting all that is nested in it."""

    characters: int
    items: int


TARGET_FIELDS = frozenset({*map(str, cv.ENTITY_SERVICE_FIELDS), "metadata"})
_USUAL = Limit(255, 200)
_LIMITS = {
    **dict.fromkeys(("conditions", "triggers", "looks"), Limit(10_000, 1000)),
    **dict.fromkeys(("color", "colors"), Limit(1000, 200)),
    "pixels": Limit(2000, 500),
    # A light's outputs, and the lights of a chip.
    **dict.fromkeys(
        ("red", "green", "blue", "white", "warm", "cool"), Limit(1000, 200)
    ),
    **dict.fromkeys((*TARGET_FIELDS, "lights"), Limit(50_000, 1000)),
}
_BITS_PER_DIGIT = 3


def check_size(field: str, value: Any) -> None:
    """Raise if a field's value has too many characters or items, nested ones too.

    It stops counting at the limit, so a huge value takes no longer than a small one.
    """
    limit = _LIMITS.get(field, _USUAL)
    characters = items = 0
    waiting = [value]
    while waiting:
        part = waiting.pop()
        if isinstance(part, str | bytes):
            characters += len(part)
        elif isinstance(part, int):
            characters += part.bit_length() // _BITS_PER_DIGIT
        elif isinstance(part, Collection):
            items += len(part)
            if items > limit.items:
                raise bad_input("too_many_items", field=field, most=limit.items)
            waiting += part
            waiting += part.values() if isinstance(part, Mapping) else ()
        if characters > limit.characters:
            start = part if isinstance(part, str) else "…"
            raise bad_input("too_long", field=field, value=start, most=limit.characters)
