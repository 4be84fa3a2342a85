"""The built-in effects, and how effect names are matched."""

import re

from .color import Kind
from .pattern import Motion, Pattern

OFF = "off"
CUSTOM = "custom"
SOLID_NAME = "solid"

_RED = (255, 0, 0)
_GREEN = (0, 255, 0)
_BLUE = (0, 0, 255)
_WHEEL = (_RED, _GREEN, _BLUE)
_MEANS_OFF = frozenset({OFF, "none", SOLID_NAME, "static", "false"})

# Every time is a step of the 319x engine, and within tolerance of one of the 3197's.
BUILT_IN = {
    "breathe": Pattern(),
    "breathe_slow": Pattern(rise=4.16, hold=0.52, fall=4.16, gap=1.04),
    "breathe_fast": Pattern(rise=0.52, hold=0.13, fall=0.52, gap=0.26),
    "blink": Pattern(rise=0.13, hold=0.52, fall=0.13, gap=0.52),
    "blink_fast": Pattern(rise=0.13, hold=0.13, fall=0.13, gap=0.13),
    "beacon": Pattern(rise=0.13, hold=0.13, fall=0.26, gap=4.16),
    "heartbeat": Pattern(rise=0.13, hold=0, fall=0.13, gap=0.13, pulses=2, pause=1.04),
    "candle": Pattern(rise=0, hold=2, fall=0, gap=0, flicker=True),
    "colorloop": Pattern(colors=_WHEEL, rise=2.08, hold=0, crossfade=2.08),
    "colorloop_slow": Pattern(colors=_WHEEL, rise=8.32, hold=0, crossfade=8.32),
    "police": Pattern(colors=(_RED, _BLUE), rise=0.13, hold=0.26, fall=0.13, gap=0),
    "spin": Pattern(rise=0.26, hold=0, fall=0.26, gap=1.04, motion=Motion.FORWARD),
    "comet": Pattern(rise=0.13, hold=0, fall=1.04, gap=0.52, motion=Motion.FORWARD),
    "scanner": Pattern(rise=0.13, hold=0, fall=0.26, gap=2.08, motion=Motion.BOUNCE),
    "rainbow": Pattern(
        colors=_WHEEL, rise=2.08, hold=0, crossfade=2.08, motion=Motion.FORWARD
    ),
}

# What `effect: off` starts from where a pattern is needed, as in a notification.
SOLID = Pattern(rise=0, hold=1, fall=0, gap=0)
BASES = BUILT_IN | {SOLID_NAME: SOLID}


def listed_for(kind: Kind, pixels: int = 1) -> list[str]:
    """Return the built-in effects that are worth offering on a kind of light."""
    return [
        name
        for name, pattern in BUILT_IN.items()
        if (kind.has_color or not pattern.colors)
        and (pixels > 1 or pattern.motion is Motion.NONE)
    ]


def name_key(name: str) -> str:
    """Return an effect's name for matching: without letter case, spaces or hyphens."""
    key = re.sub(r"[\s_-]+", "", name.casefold())
    return OFF if key in _MEANS_OFF else key
