"""Ready-made boards: their chips, their lights, and what they look like."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import batched, chain
from math import cos, radians, sin
from typing import Any

from ..const import CONF_CURRENT
from ..lighting.color import Color, Kind
from .chip import conf_balance
from .layouts import Lights, light


@dataclass(frozen=True, kw_only=True)
class BoardLed:
    """One LED package on a board."""

    # The chip's outputs that drive it, counted from 1.
    outputs: tuple[int, ...]
    # Rightwards and downwards, in units of the distance between neighbouring LEDs.
    x: float
    y: float
    # Set for an LED that has only one colour.
    color: Color | None = None


@dataclass(frozen=True, kw_only=True)
class Board:
    """A product with a chip on it."""

    title: str
    model: str
    address: int
    lights: Lights
    options: Mapping[str, Any] = field(default_factory=dict)
    # For the card, in the order of the lights and their pixels. A board whose LEDs are
    # white or RGB, and in a row, needs none.
    leds: tuple[BoardLed, ...] = ()


def _bgr(*triples: int) -> list[int]:
    """Return the output numbers, in RGB order, of LEDs wired blue, green, red.

    The LEDs are given by number: LED 1 is on outputs 1 to 3, LED 2 on 4 to 6.
    """
    return [3 * triple - offset for triple in triples for offset in range(3)]


def _zones(*triples: int, **settings: Any) -> Lights:
    """Return one RGB light for each of a backlight's LEDs, wired blue, green, red.

    `triples` has the LEDs' numbers: LED 1 is on outputs 1 to 3, LED 2 on 4 to 6.
    """
    return {
        f"zone {zone}": light(Kind.RGB, _bgr(triple), **settings)
        for zone, triple in enumerate(triples, 1)
    }


# The vendor's white is PWM 177, 155, 249.
_DISPLAY_O_TRON_WHITE = {"red_balance": 69, "green_balance": 61, "blue_balance": 98}
# Along each leg, from the outside in.
_PIGLOW_COLORS = {
    "red": (255, 0, 0),
    "orange": (255, 120, 0),
    "yellow": (255, 220, 0),
    "green": (0, 255, 0),
    "blue": (0, 70, 255),
    "white": (255, 255, 255),
}
# Each LED of the first leg: its distance from the middle, and its degrees clockwise
# from the top. They give the impression of the spiral, and were not measured.
_PIGLOW_SPIRAL = ((3.5, -32), (3.2, -13), (2.8, 7), (2.2, 28), (1.5, 52), (0.65, 80))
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
_MATRIX_SIDE = 5
_MATRIX_OUTPUTS = _LED_SHIM[: 3 * _MATRIX_SIDE**2]
_AUTOMATION_HAT = (
    *(f"analog {number}" for number in (1, 2, 3)),
    *(f"output {number}" for number in (1, 2, 3)),
    *(f"relay {number} {contact}" for number in (1, 2, 3) for contact in ("NO", "NC")),
    *(f"input {number}" for number in (3, 2, 1)),
    "warn",
    "comms",
    "power",
)


def _piglow_leds() -> tuple[BoardLed, ...]:
    """Return the PiGlow's LEDs: three legs that spiral inwards, in clockwise order."""
    leds = []
    for leg, outputs in enumerate(_PIGLOW_LEGS):
        for output, color, (distance, degrees) in zip(
            outputs, _PIGLOW_COLORS.values(), _PIGLOW_SPIRAL, strict=True
        ):
            angle = radians(degrees + 120 * leg)
            x = round(distance * sin(angle), 2)
            y = round(-distance * cos(angle), 2)
            leds.append(BoardLed(outputs=(output,), x=x, y=y, color=color))
    return tuple(leds)


def _matrix_5x5(address: int) -> Board:
    """Return the 5x5 matrix board, whose pixels run down one column and up the next."""
    leds = []
    for pixel, outputs in enumerate(batched(_MATRIX_OUTPUTS, 3, strict=True)):
        column, step = divmod(pixel, _MATRIX_SIDE)
        row = _MATRIX_SIDE - 1 - step if column % 2 else step
        leds.append(BoardLed(outputs=outputs, x=column, y=row))
    return Board(
        title="5x5 RGB",
        model="is31fl3731",
        address=address,
        lights={"matrix": light(Kind.RGB, _MATRIX_OUTPUTS)},
        leds=tuple(leds),
    )


# Each current and balance is the one that the vendor's own code uses.
BOARDS = {
    "arduino_giga_display": Board(
        title="GIGA Display",
        model="is31fl3197",
        address=0x50,
        lights={"RGB": light(Kind.RGB, [1, 2, 3], **{CONF_CURRENT: "50"})},
    ),
    "pimoroni_automation_hat": Board(
        title="Automation HAT",
        model="sn3218",
        address=0x54,
        lights={
            name: light(Kind.SINGLE, [output], **{conf_balance("white"): 6})
            for output, name in enumerate(_AUTOMATION_HAT, 1)
        },
    ),
    "pimoroni_display_o_tron_3000": Board(
        title="Display-o-Tron 3000",
        model="sn3218",
        address=0x54,
        lights={
            "backlight": light(
                Kind.RGB, [7, 8, 9, 4, 5, 6, 1, 2, 3], **_DISPLAY_O_TRON_WHITE
            ),
            "bar": light(Kind.SINGLE, range(10, 19), **{conf_balance("white"): 4}),
        },
    ),
    "pimoroni_display_o_tron_hat": Board(
        title="Display-o-Tron HAT",
        model="sn3218",
        address=0x54,
        lights=_zones(1, 2, 3, 4, 5, 6, **_DISPLAY_O_TRON_WHITE),
    ),
    "pimoroni_display_o_tron_hat_pixels": Board(
        title="Display-o-Tron HAT",
        model="sn3218",
        address=0x54,
        lights={
            "backlight": light(
                Kind.RGB, _bgr(1, 2, 3, 4, 5, 6), **_DISPLAY_O_TRON_WHITE
            )
        },
    ),
    "pimoroni_gfx_hat": Board(
        title="GFX HAT", model="sn3218", address=0x54, lights=_zones(3, 2, 1, 6, 5, 4)
    ),
    "pimoroni_gfx_hat_pixels": Board(
        title="GFX HAT",
        model="sn3218",
        address=0x54,
        lights={"backlight": light(Kind.RGB, _bgr(3, 2, 1, 6, 5, 4))},
    ),
    "pimoroni_led_shim": Board(
        title="LED SHIM",
        model="is31fl3731",
        address=0x75,
        lights={"strip": light(Kind.RGB, _LED_SHIM)},
    ),
    "pimoroni_piglow": Board(
        title="PiGlow",
        model="sn3218",
        address=0x54,
        lights={
            f"leg {leg} {color}": light(Kind.SINGLE, [output])
            for leg, outputs in enumerate(_PIGLOW_LEGS, 1)
            for color, output in zip(_PIGLOW_COLORS, outputs, strict=True)
        },
        leds=_piglow_leds(),
    ),
    "pimoroni_piglow_pixels": Board(
        title="PiGlow",
        model="sn3218",
        address=0x54,
        lights={"legs": light(Kind.SINGLE, [*chain(*_PIGLOW_LEGS)])},
        leds=_piglow_leds(),
    ),
    "pimoroni_rgb_matrix_5x5": _matrix_5x5(0x74),
    "pimoroni_rgb_matrix_5x5_0x77": _matrix_5x5(0x77),
    "pimoroni_speaker_phat": Board(
        title="Speaker pHAT",
        model="sn3218",
        address=0x54,
        lights={"bar": light(Kind.SINGLE, [1, 2, 3, 5, 7, 9, 11, 13, 15, 17])},
    ),
    "waveshare_lcd1602": Board(
        title="LCD1602",
        model="sn3193",
        address=0x6B,
        lights={"backlight": light(Kind.SINGLE, [1])},
        options={"max_current": "42"},
    ),
}
