"""A small picture of a pattern: a few of its cycles on one pixel."""

from dataclasses import replace
from functools import lru_cache
from math import sqrt

from ..lighting.color import FULL, Kind
from ..lighting.curve import Curve
from ..lighting.effect import Effect
from ..lighting.fixture import Fixture, Wire
from ..lighting.pattern import Pattern
from ..lighting.state import LightState
from .clip import record_track
from .keyframes import Keyframe

_PIXEL = Fixture(Kind.RGB, tuple(Wire(channel, channel) for channel in range(3)))
_STEPS = 4095
_SAMPLES = 200
_MOST_CYCLES = 6
_MOST_BEATS = 24
# Quick patterns get more cycles, or they would look just like slow ones.
_CYCLES_IF_ONE_SECOND = 4.5


@lru_cache(maxsize=64)
def picture_of(pattern: Pattern) -> list[Keyframe]:
    """Return a pattern's colours over a few cycles, for a thumbnail on the card.

    A pattern with no colours of its own is drawn in white.
    """
    pattern = replace(pattern, delay=0, repeat=0, level=None, level_to=None)
    state = LightState(_PIXEL.white, on=True, brightness=FULL)
    curve = Curve.of(_PIXEL, _STEPS, 100, state, Effect(pattern=pattern, start=0))
    cycles = round(_CYCLES_IF_ONE_SECOND / sqrt(pattern.cycle))
    length = min(max(cycles, 1), _MOST_CYCLES) * pattern.cycle
    if pattern.beats > _MOST_BEATS:
        length = _MOST_BEATS * pattern.beat
    start = pattern.rise if pattern.seamless else 0
    return record_track(curve, start, length, length / _SAMPLES)
