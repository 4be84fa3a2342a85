"""Collects the changes of one turn of the event loop into one write to the chip."""

import asyncio
from collections.abc import Callable

from ..timing.clock import CommandClock


class WriteBatch:
    """Makes one write for all the changes in one turn of the event loop.

    Each write has a serial number, so that a caller can wait for its own change.
    """

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        clock: CommandClock,
        write: Callable[[set[str], float], None],
    ) -> None:
        """Create a batcher that calls `write` once for a loop iteration's changes.

        `write` is given the lights that have changed, and the time of the first change.
        """
        self._loop = loop
        self._clock = clock
        self._write = write
        self._changed_lights: set[str] = set()
        self._is_scheduled = False
        # The number of the last write.
        self.serial = 0

    @property
    def latest_serial(self) -> int:
        """Return the sequence number of the write that includes all changes so far."""
        return self.serial + 1 if self._is_scheduled else self.serial

    def schedule_write(self, changed_light: str | None = None) -> None:
        """Schedule one write to the chip, for all changes in this loop iteration."""
        if changed_light is not None:
            self._changed_lights.add(changed_light)
        if not self._is_scheduled:
            self._is_scheduled = True
            self._loop.call_soon(self._run_write, self._clock.peek())

    def _run_write(self, first_change: float) -> None:
        """Write the collected changes to the chip, and begin a new batch.

        `first_change` is the time at which the earliest of them was made.
        """
        changed_lights = self._changed_lights
        self._changed_lights = set()
        self._is_scheduled = False
        self.serial += 1
        self._write(changed_lights, first_change)
