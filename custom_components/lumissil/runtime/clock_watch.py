"""Notices when the computer's clock is set, while that matters."""

import asyncio
from collections.abc import Callable, Mapping
from math import inf

from ..stored.wall_clock import WallClock
from .deadline import Deadline


class ClockWatch:
    """Checks the clock now and then, as long as something timed depends on it."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        wall_clock: WallClock,
        *,
        is_needed: Callable[[], bool],
        on_jump: Callable[[Mapping[float, float]], None],
    ) -> None:
        """Take the function that is given each restored time's corrected value."""
        self._wall_clock = wall_clock
        self._is_needed = is_needed
        self._on_jump = on_jump
        self._next_check = Deadline(loop, self._check_and_repeat)

    def start_if_needed(self) -> None:
        """Begin to check, unless that is under way or nothing is timed."""
        if self._next_check.time == inf and self._is_needed():
            self._check_and_repeat()

    def stop(self) -> None:
        """Make no more checks."""
        self._next_check.cancel()

    def _check_and_repeat(self, _: float | None = None) -> None:
        if self._is_needed():
            self._next_check.move_to(self._wall_clock.next_check)
        self.check()

    def check(self) -> None:
        """Check once, now."""
        if (new_times := self._wall_clock.detect_jump()) is not None:
            self._on_jump(new_times)
