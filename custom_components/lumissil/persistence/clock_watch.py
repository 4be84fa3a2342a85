"""Notices when the system clock is set, while restored effects depend on it."""

import asyncio
from collections.abc import Callable, Mapping
from math import inf

from ..timing.deadline import Deadline
from .wall_clock import WallClock


class ClockWatch:
    """Checks the system clock for jumps, as long as something timed depends on it."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        wall_clock: WallClock,
        *,
        is_needed: Callable[[], bool],
        on_jump: Callable[[Mapping[float, float]], None],
    ) -> None:
        """Create a watch for jumps of the system clock, without starting it.

        After a jump, `on_jump` is given the corrected value of each restored time.

        It watches only while `is_needed` returns True.
        """
        self._wall_clock = wall_clock
        self._is_needed = is_needed
        self._on_jump = on_jump
        self._next_check = Deadline(loop, self._check_and_repeat)

    def start_if_needed(self) -> None:
        """Start checking the system clock for jumps, if anything depends on it."""
        if self._next_check.time == inf and self._is_needed():
            self._check_and_repeat()

    def stop(self) -> None:
        """Stop checking the system clock for jumps."""
        self._next_check.cancel()

    def _check_and_repeat(self, _: float | None = None) -> None:
        """Check the system clock for a jump, and schedule another check if needed."""
        if self._is_needed():
            self._next_check.move_to(self._wall_clock.next_check)
        self.check()

    def check(self) -> None:
        """Check whether the system clock has jumped, and call `on_jump` if it has."""
        if (new_times := self._wall_clock.detect_jump()) is not None:
            self._on_jump(new_times)
