"""Checks what is at an address before a chip is set up, writing to no register."""

from .chips.base import Chip
from .errors import DriverError, Problem
from .linux.pins import SETTLE_SECONDS, ShutdownPin


def seems_foreign(chip: Chip) -> bool:
    """Return whether something answers a read where a write-only chip should be."""
    return not chip.readable and chip.device.answers_read()


def probe(chip: Chip, sdb: ShutdownPin | None) -> None:
    """Raise unless a chip answers and, if it has an ID, is the expected model."""
    held_low = sdb is not None and not sdb.is_high()
    try:
        _ping_and_identify(chip)
    except DriverError as error:
        if sdb is None or not held_low or error.problem is not Problem.NO_ANSWER:
            raise
        # Only the 3197's datasheet promises an answer while SDB is low.
        sdb.allow("", 0.0)
        chip.device.wait(SETTLE_SECONDS)
        _ping_and_identify(chip)


def _ping_and_identify(chip: Chip) -> None:
    """Raise unless a chip acknowledges its address and has the right ID, if any."""
    chip.device.ping()
    chip.identify()
