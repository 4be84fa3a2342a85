"""Everything that is wanted of one chip."""

from collections.abc import Mapping
from typing import NamedTuple

from .fixture import Fixture
from .state import LightState


class ChipState(NamedTuple):
    """The wiring and the wanted state of each of a chip's lights, by its key."""

    fixtures: Mapping[str, Fixture]
    states: Mapping[str, LightState]
    # It rises with each change, so that a report can say which state it is about.
    serial: int = 0
    # In percent. It multiplies every brightness but that of an urgent notification.
    master: float = 100
    # How long notifications that tie on a pixel show in turn. With 0 the newest shows.
    turn_seconds: float = 0


NO_LIGHTS = ChipState({}, {})
