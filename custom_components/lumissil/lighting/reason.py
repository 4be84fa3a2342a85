"""Why a chip does not play a pattern by itself."""

from enum import StrEnum


class Reason(StrEnum):
    """Why Home Assistant plays a pattern, and not the chip by itself."""

    NO_ENGINE = "no_engine"
    ENGINE_OFF = "engine_off"
    REQUESTED = "requested"
    FLICKER = "flicker"
    PIXELS = "pixels"
    STEADY = "steady"
    OUTPUT = "output"
    TIMES = "times"
    COLORS = "colors"
    CROSSFADE = "crossfade"
    PULSES = "pulses"
    COUNT = "count"
    DIMMED = "dimmed"
    DARK = "dark"
    NEIGHBOR = "neighbor"
    IN_STEP = "in_step"
    FADING = "fading"
    HANDOVER = "handover"
