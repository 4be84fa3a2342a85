"""Everything that is wanted of one chip."""

from collections.abc import Mapping
from typing import NamedTuple

from .fixture import Fixture
from .state import LightState


class ChipState(NamedTuple):
    """Its lights and their states, by key. A higher serial outdates the lower ones."""

    fixtures: Mapping[str, Fixture]
    states: Mapping[str, LightState]
    serial: int = 0
    # In percent. It multiplies every brightness but that of an urgent notification.
    master: float = 100


NO_LIGHTS = ChipState({}, {})
