"""The chips, written from their datasheets. They share no constant with the driver."""

from collections.abc import Callable

from ..readings import Readings
from .base import Chip
from .is31fl319x import Is31fl3191, Is31fl3193d, Sn3193
from .is31fl3197 import Is31fl3197
from .is31fl3206 import Is31fl3206
from .is31fl3236 import Is31fl3236, Is31fl3236a
from .is31fl3731 import Is31fl3731
from .sn3218 import Sn3218

CHIPS: dict[str, type[Chip]] = {
    "is31fl3191": Is31fl3191,
    "is31fl3193": Sn3193,
    "is31fl3193d": Is31fl3193d,
    "sn3193": Sn3193,
    "is31fl3197": Is31fl3197,
    "is31fl3206": Is31fl3206,
    "sn3218": Sn3218,
    "is31fl3218": Sn3218,
    "is31fl3236": Is31fl3236,
    "is31fl3236a": Is31fl3236a,
    "is31fl3731": Is31fl3731,
}


def make_chip(
    model: str, address: int, readings: Readings, clock: Callable[[], float]
) -> Chip:
    """Create a simulated chip of a model, with its address pin wired for `address`."""
    if CHIPS[model] is Is31fl3197:
        return Is31fl3197(readings, clock, address)
    return CHIPS[model](readings, clock)
