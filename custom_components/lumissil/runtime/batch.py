"""Collects the changes of one turn of the event loop into one write to the chip."""

import asyncio
from collections.abc import Callable

from .clock import CommandClock


class WriteBatch:
    """Runs one write for all the changes of a turn, and numbers the writes."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        clock: CommandClock,
        write: Callable[[set[str], float], None],
    ) -> None:
        """Take the function that writes.

        It is given the lights that have changed, and the time of the first change.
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
        """Return the number of the write that includes every change so far."""
        return self.serial + 1 if self._is_scheduled else self.serial

    def schedule_write(self, changed_light: str | None = None) -> None:
        """Write in the next turn of the event loop, with whatever else changes."""
        if changed_light is not None:
            self._changed_lights.add(changed_light)
        if not self._is_scheduled:
            self._is_scheduled = True
            self._loop.call_soon(self._run_write, self._clock.now)

    def _run_write(self, first_change: float) -> None:
        changed_lights = self._changed_lights
        self._changed_lights = set()
        self._is_scheduled = False
        self.serial += 1
        self._write(changed_lights, first_change)
