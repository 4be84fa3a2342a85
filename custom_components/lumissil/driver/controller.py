"""Keeps one chip showing what is wanted, through faults and power losses."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
import logging
from math import inf
from typing import NamedTuple

from ..lighting.fixture import Fixture
from ..lighting.pattern import Pattern
from ..lighting.state import LightState
from .chips.base import Chip, Frame
from .errors import DriverError, Problem
from .linux.pins import SETTLE_SECONDS, MarkPin, ShutdownPin
from .planning.engine import Verdict
from .planning.parking import cast_unattended, signalling
from .planning.planner import Director
from .watchdog import Watchdog

_LOGGER = logging.getLogger(__name__)

RETRY_SECONDS = (1.0, 2.0, 4.0)
_SHARED_PIN_POLL_SECONDS = 0.05


class Wish(NamedTuple):
    """All that is wanted of a chip. A higher serial outdates the lower ones."""

    serial: int
    fixtures: Mapping[str, Fixture]
    states: Mapping[str, LightState]


class Report(NamedTuple):
    """How far the chip has followed the wishes."""

    serial: int
    error: DriverError | None
    verdicts: Mapping[str, Verdict]
    bus_errors: int


@dataclass(frozen=True, kw_only=True)
class Hookup:
    """What surrounds a chip."""

    name: str
    refresh_interval: float = 0
    sdb: ShutdownPin | None = None
    mark: MarkPin | None = None


class Controller:
    """Runs on the bus thread. Other threads only set `wish`."""

    def __init__(
        self,
        chip: Chip,
        hookup: Hookup,
        wish: Wish,
        report: Callable[[Report], None],
        before_reload: Controller | None = None,
    ) -> None:
        """Do no I/O yet. Fades and engines go on from before a reload, if any."""
        self.chip = chip
        self.wish = wish
        self.served: Wish | None = None
        self.due = self.frame_due = inf
        self._hookup = hookup
        self._send = report
        self._report: Report | None = None
        self._director: Director = Director(chip)
        if before_reload and before_reload.chip.steps == chip.steps:
            chip.resume(before_reload.chip)
            self._director = before_reload._director.moved_to(chip)  # noqa: SLF001
        self._watchdog = Watchdog(
            chip, self._director, hookup.refresh_interval, hookup.mark
        )
        if self._director.awake:
            self._watchdog.check_unseen()
        self._error: DriverError | None = None
        self._failures = 0
        self._held_by_sdb = hookup.sdb is not None
        self._waited_for_sdb = False

    def serve(self, now: float) -> None:
        """Do all that is due, and report if anything changed."""
        wish = self.wish
        commanded, self.served = wish is not self.served, wish
        if self._error is None or now >= self.due:
            try:
                if self._held_by_sdb and not self._raise_sdb(now):
                    self.due = now + _SHARED_PIN_POLL_SECONDS
                    return
                self._drive(wish, now, commanded=commanded)
            except DriverError as error:
                self._fail(error, now)
            except Exception as error:
                # The thread also serves the other chips on the bus, so it must live.
                if self._error is None:
                    _LOGGER.exception("Unexpected error")
                self._fail(DriverError(Problem.UNEXPECTED, repr(error)), now)
        errors = self.chip.device.errors.total()
        report = Report(wish.serial, self._error, self._director.verdicts, errors)
        if report != self._report:
            self._report = report
            self._send(report)

    def park(self, wish: Wish, signal: Pattern | None, now: float) -> None:
        """Leave the chip with a look that it can keep up alone."""
        if self._held_by_sdb:
            return
        lights = wish.fixtures, wish.states
        if signal:
            lights = signalling(self.chip, lights, signal, now)
        self.chip.mark_wired = False
        with suppress(DriverError):
            # No refresh will follow, so a power loss that nobody saw must heal now.
            self._watchdog.distrust(now)
            cast_unattended(self._director, lights, now)
            self.chip.show(self._director.frame(now))

    def close(self) -> None:
        """Give back what only this chip uses."""
        if self._hookup.mark:
            self._hookup.mark.close()

    def _drive(self, wish: Wish, now: float, *, commanded: bool) -> None:
        director, watchdog = self._director, self._watchdog
        watchdog.before_write(now, commanded=commanded)
        if commanded or now >= director.cast_due:
            overruns = watchdog.count_overruns(now)
            director.cast(wish.fixtures, wish.states, now, count_overruns=overruns)
        self.chip.show(director.frame(now, watchdog.breath))
        watchdog.after_write(now, commanded=commanded)
        self._error, self._failures = None, 0
        self.frame_due = director.frame_due
        self.due = min(max(director.cast_due, watchdog.overrun_poll_at), watchdog.due)

    def _fail(self, error: DriverError, now: float) -> None:
        self.chip.shadow.forget()
        self._director.restart()
        self._error = error
        self.frame_due = inf
        self.due = now + RETRY_SECONDS[min(self._failures, len(RETRY_SECONDS) - 1)]
        self._failures += 1

    def _raise_sdb(self, now: float) -> bool:
        """Make the chip dark while it cannot light up, then let it; return if done."""
        sdb, chip = self._hookup.sdb, self.chip
        assert sdb is not None
        if not sdb.is_high():
            self._waited_for_sdb = True
            try:
                chip.show(Frame([0] * chip.model.outputs, {}, awake=False))
            except DriverError as error:
                # Only the 3197's datasheet promises an answer while SDB is low.
                if error.problem is not Problem.NO_ANSWER:
                    raise
            if not sdb.allow(self._hookup.name, now):
                return False
        chip.device.wait(SETTLE_SECONDS)
        if self._waited_for_sdb:
            chip.shadow.forget()
            self._director.restart()
        self._held_by_sdb = False
        return True
