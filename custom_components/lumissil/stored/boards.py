"""Ready-made boards."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from ..const import CONF_CURRENT
from ..lighting.color import Kind
from .config import conf_balance
from .layouts import Lights, light


@dataclass(frozen=True)
class Board:
    """A product with a chip on it."""

    title: str
    model: str
    address: int
    lights: Lights
    options: Mapping[str, Any] = field(default_factory=dict)


def _bgr(*triples: int) -> list[int]:
    """Return the outputs of a backlight whose triples are wired blue, green, red."""
    return [3 * triple - offset for triple in triples for offset in range(3)]


def _zones(*triples: int, **settings: Any) -> Lights:
    return {
        f"zone {zone}": light(Kind.RGB, _bgr(triple), **settings)
        for zone, triple in enumerate(triples, 1)
    }


# The vendor's white is PWM 177, 155, 249.
_DISPLAY_O_TRON_WHITE = {"red_balance": 69, "green_balance": 61, "blue_balance": 98}
_PIGLOW_COLORS = ("red", "orange", "yellow", "green", "blue", "white")
_PIGLOW_LEGS = ((7, 8, 9, 6, 5, 10), (18, 17, 16, 14, 12, 11), (1, 2, 3, 4, 15, 13))
# Red, green and blue of each pixel. The 5x5 matrix has the first 25, as a snake.
# fmt: off
_LED_SHIM = (
    119, 70, 86, 118, 69, 102, 117, 85, 101, 116, 84, 100,
    115, 83, 99, 114, 82, 98, 113, 81, 97, 135, 22, 38,
    134, 21, 37, 133, 20, 36, 132, 19, 35, 131, 18, 51,
    130, 34, 50, 129, 33, 49, 128, 48, 64, 122, 42, 58,
    123, 26, 59, 124, 27, 43, 125, 28, 44, 126, 29, 45,
    127, 30, 46, 16, 96, 112, 9, 90, 106, 10, 91, 107,
    11, 92, 108, 12, 93, 109, 13, 77, 110, 14, 78, 94,
)
# fmt: on
_MATRIX = {"matrix": light(Kind.RGB, _LED_SHIM[: 3 * 25])}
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
        {"RGB": light(Kind.RGB, [1, 2, 3], **{CONF_CURRENT: "50"})},
    ),
    "pimoroni_automation_hat": Board(
        "Automation HAT",
        "sn3218",
        0x54,
        {
            name: light(Kind.SINGLE, [output], **{conf_balance("white"): 6})
            for output, name in enumerate(_AUTOMATION_HAT, 1)
        },
    ),
    "pimoroni_display_o_tron_3000": Board(
        "Display-o-Tron 3000",
        "sn3218",
        0x54,
        {
            "backlight": light(
                Kind.RGB, [7, 8, 9, 4, 5, 6, 1, 2, 3], **_DISPLAY_O_TRON_WHITE
            ),
            "bar": light(Kind.SINGLE, range(10, 19), **{conf_balance("white"): 4}),
        },
    ),
    "pimoroni_display_o_tron_hat": Board(
        "Display-o-Tron HAT",
        "sn3218",
        0x54,
        _zones(1, 2, 3, 4, 5, 6, **_DISPLAY_O_TRON_WHITE),
    ),
    "pimoroni_display_o_tron_hat_pixels": Board(
        "Display-o-Tron HAT",
        "sn3218",
        0x54,
        {"backlight": light(Kind.RGB, _bgr(1, 2, 3, 4, 5, 6), **_DISPLAY_O_TRON_WHITE)},
    ),
    "pimoroni_gfx_hat": Board("GFX HAT", "sn3218", 0x54, _zones(3, 2, 1, 6, 5, 4)),
    "pimoroni_gfx_hat_pixels": Board(
        "GFX HAT",
        "sn3218",
        0x54,
        {"backlight": light(Kind.RGB, _bgr(3, 2, 1, 6, 5, 4))},
    ),
    "pimoroni_led_shim": Board(
        "LED SHIM", "is31fl3731", 0x75, {"strip": light(Kind.RGB, _LED_SHIM)}
    ),
    "pimoroni_piglow": Board(
        "PiGlow",
        "sn3218",
        0x54,
        {
            f"leg {leg} {color}": light(Kind.SINGLE, [output])
            for leg, outputs in enumerate(_PIGLOW_LEGS, 1)
            for color, output in zip(_PIGLOW_COLORS, outputs, strict=True)
        },
    ),
    "pimoroni_piglow_pixels": Board(
        "PiGlow", "sn3218", 0x54, {"legs": light(Kind.SINGLE, [*chain(*_PIGLOW_LEGS)])}
    ),
    "pimoroni_rgb_matrix_5x5": Board("5x5 RGB", "is31fl3731", 0x74, _MATRIX),
    "pimoroni_rgb_matrix_5x5_0x77": Board("5x5 RGB", "is31fl3731", 0x77, _MATRIX),
    "pimoroni_speaker_phat": Board(
        "Speaker pHAT",
        "sn3218",
        0x54,
        {"bar": light(Kind.SINGLE, [1, 2, 3, 5, 7, 9, 11, 13, 15, 17])},
    ),
    "waveshare_lcd1602": Board(
        "LCD1602",
        "sn3193",
        0x6B,
        {"backlight": light(Kind.SINGLE, [1])},
        {"max_current": "42"},
    ),
}
