"""Ready-made boards, and the lights that a new chip starts with."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..const import CONF_CURRENT, CONF_KIND
from ..lighting.color import Kind
from .config import conf_balance

LAYOUT_CHANNELS = "channels"
LAYOUT_NONE = "none"

# The data of light subentries, by what follows the chip's title in their names.
type Lights = Mapping[str, Mapping[str, Any]]


def _light(kind: Kind, *outputs: int, **settings: Any) -> dict[str, Any]:
    """Describe a light from its outputs, counted from 1, in the kind's own order."""
    wiring = zip(kind.channels, outputs, strict=True)
    return {CONF_KIND: kind.value, **{c: [str(o)] for c, o in wiring}, **settings}


def layouts_for(outputs: int) -> list[str]:
    """Return the layouts that fit a number of outputs, the default first."""
    groups = [k.value for k in (Kind.RGB, Kind.RGBW) if len(k.channels) <= outputs]
    return [*groups, LAYOUT_CHANNELS, LAYOUT_NONE]


def lay_out(layout: str, outputs: int) -> Lights:
    """Group a chip's outputs in order. Those left over become single lights."""
    if layout == LAYOUT_NONE:
        return {}
    lights, grouped = {}, 0
    if layout != LAYOUT_CHANNELS:
        kind = Kind(layout)
        size = len(kind.channels)
        grouped = outputs - outputs % size
        for number, first in enumerate(range(1, grouped, size), 1):
            name = f"{kind.name} {number}" if grouped > size else kind.name
            lights[name] = _light(kind, *range(first, first + size))
    for output in range(grouped + 1, outputs + 1):
        lights[f"OUT{output}" if outputs > 1 else "LED"] = _light(Kind.SINGLE, output)
    return lights


@dataclass(frozen=True)
class Board:
    """A product with a chip on it."""

    title: str
    model: str
    address: int
    lights: Lights
    options: Mapping[str, Any] = field(default_factory=dict)


def _zones(*triples: int, **settings: Any) -> Lights:
    """Describe a backlight whose triples are each wired blue, green, red."""
    return {
        f"zone {zone}": _light(
            Kind.RGB, *range(3 * triple, 3 * triple - 3, -1), **settings
        )
        for zone, triple in enumerate(triples, 1)
    }


# The vendor's white is PWM 177, 155, 249.
_DISPLAY_O_TRON_WHITE = {"red_balance": 69, "green_balance": 61, "blue_balance": 98}
_PIGLOW_COLORS = ("red", "orange", "yellow", "green", "blue", "white")
_PIGLOW_LEGS = ((7, 8, 9, 6, 5, 10), (18, 17, 16, 14, 12, 11), (1, 2, 3, 4, 15, 13))
_AUTOMATION_HAT = (
    *(f"analog {number}" for number in (1, 2, 3)),
    *(f"output {number}" for number in (1, 2, 3)),
    *(f"relay {number} {contact}" for number in (1, 2, 3) for contact in ("NO", "NC")),
    *(f"input {number}" for number in (3, 2, 1)),
    "warn",
    "comms",
    "power",
)

# Each current and balance is the one that the vendor's own code uses.
BOARDS = {
    "arduino_giga_display": Board(
        "GIGA Display",
        "is31fl3197",
        0x50,
        {"RGB": _light(Kind.RGB, 1, 2, 3, **{CONF_CURRENT: "50"})},
    ),
    "pimoroni_automation_hat": Board(
        "Automation HAT",
        "sn3218",
        0x54,
        {
            name: _light(Kind.SINGLE, output, **{conf_balance("white"): 6})
            for output, name in enumerate(_AUTOMATION_HAT, 1)
        },
    ),
    "pimoroni_display_o_tron_hat": Board(
        "Display-o-Tron HAT",
        "sn3218",
        0x54,
        _zones(1, 2, 3, 4, 5, 6, **_DISPLAY_O_TRON_WHITE),
    ),
    "pimoroni_gfx_hat": Board("GFX HAT", "sn3218", 0x54, _zones(3, 2, 1, 6, 5, 4)),
    "pimoroni_piglow": Board(
        "PiGlow",
        "sn3218",
        0x54,
        {
            f"leg {leg} {color}": _light(Kind.SINGLE, output)
            for leg, outputs in enumerate(_PIGLOW_LEGS, 1)
            for color, output in zip(_PIGLOW_COLORS, outputs, strict=True)
        },
    ),
    "waveshare_lcd1602": Board(
        "LCD1602",
        "sn3193",
        0x6B,
        {"backlight": _light(Kind.SINGLE, 1)},
        {"max_current": "42"},
    ),
}
