"""Keeps one chip showing what is wanted, through faults and power losses.

The event loop sets `wanted`. The scheduler calls `serve` when that has changed or `due`
has come, and `serve_frame` at `frame_due`. Each call asks the planner for a frame, and
writes it. After a failure the controller retries by itself, ever more slowly.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
import logging
from math import inf
from typing import NamedTuple

from ..lighting.chip_state import NO_LIGHTS, ChipState
from ..lighting.light_curve import LightCurve
from ..lighting.pattern import Pattern
from .chips.base import Chip, Frame
from .errors import DriverError, Problem
from .linux.pins import SETTLE_SECONDS, MarkPin, ShutdownPin
from .planning.planner import Planner
from .planning.standalone import plan_standalone, with_standalone_effect
from .watchdog import Watchdog

_LOGGER = logging.getLogger(__name__)

RETRY_SECONDS = (1.0, 2.0, 4.0)
_SHARED_PIN_POLL_SECONDS = 0.05


class Report(NamedTuple):
    """What the driver tells the event loop: which state the chip shows, or why not."""

    # That of the newest `ChipState` which was written or tried.
    serial: int
    error: DriverError | None
    curves: Mapping[str, LightCurve]
    bus_errors: int
    # The lights that show something else than in the report before.
    changed_lights: Sequence[str] = ()


class Controller:
    """Drives one chip, on the bus thread. Other threads may only set `wanted`."""

    def __init__(
        self,
        chip: Chip,
        report: Callable[[Report], None],
        *,
        name: str,
        refresh_interval: float = 0,
        sdb: ShutdownPin | None = None,
        mark: MarkPin | None = None,
        before_reload: Controller | None = None,
    ) -> None:
        """Create the controller that drives one chip, without any I/O yet.

        `report` is called with what the chip shows or why it fails, and
        `refresh_interval` is the seconds between health checks. `sdb` is the chip's
        shutdown pin, and `mark` its end-of-pulse pin V_BM. Fades and the chip's own
        patterns go on from `before_reload`, its controller before a reload.
        """
        self.chip = chip
        self.wanted = NO_LIGHTS
        self.served: ChipState | None = None
        self.due = inf
        self.frame_due = inf
        self._name = name
        self._sdb = sdb
        self._mark = mark
        self._send = report
        self._report: Report | None = None
        self._planner: Planner = Planner(chip)
        if before_reload and before_reload.chip.steps == chip.steps:
            chip.resume(before_reload.chip)
            self._planner = before_reload._planner.moved_to(chip)  # noqa: SLF001
        self._watchdog = Watchdog(chip, self._planner, refresh_interval, mark)
        if self._planner.awake:
            self._watchdog.check_soon()
        self._error: DriverError | None = None
        self._failures = 0
        self._held_by_sdb = sdb is not None
        self._waited_for_sdb = False

    def serve(self, now: float) -> None:
        """Write the chip's new state, run any timed work, and report any change."""
        wanted = self.wanted
        commanded = wanted is not self.served
        self.served = wanted
        if self._error is None or now >= self.due:
            try:
                if self._held_by_sdb and not self._raise_sdb(now):
                    self.due = now + _SHARED_PIN_POLL_SECONDS
                    return
                self._drive(wanted, now, commanded=commanded)
            except Exception as error:  # noqa: BLE001 - the thread serves other chips too
                self._fail(error, now)
        report = Report(
            serial=wanted.serial,
            error=self._error,
            curves=self._planner.curves,
            bus_errors=self.chip.device.failures,
        )
        if report != self._report:
            old = self._report.curves if self._report else {}
            changed = [k for k, new in report.curves.items() if new is not old.get(k)]
            self._report = report
            self._send(report._replace(changed_lights=changed))

    def serve_frame(self, now: float, round_start: float) -> None:
        """Write an animation's next levels to the chip, and do any other work due.

        `round_start` is when the bus's current pass over all animated chips was due. A
        frame that is a little late has the levels of the time when it was due. So the
        same moments of a cycle recur, and their frames are remembered.
        """
        device = self.chip.device
        planner = self._planner
        if now < self.frame_due:
            # A command has stopped the animation since this round of frames began.
            return
        if now < self.due and self.wanted is self.served and not self._error:
            failures = device.failures
            due = max(round_start, self.frame_due)
            try:
                self.chip.show_levels(planner.levels(due))
            except Exception as error:  # noqa: BLE001 - as above
                self._fail(error, now)
            if device.failures == failures and not self._error:
                self.frame_due = planner.frame_due
                return
        self.serve(now)

    def schedule_rewrite(self) -> None:
        """Forget the chip's cached registers, and have all of them written at once."""
        self.chip.shadow.forget()
        self._planner.restart()
        self._failures = 0
        self.due = -inf

    def leave_standalone(
        self, wanted: ChipState, effect: Pattern | None, now: float
    ) -> None:
        """Leave the chip showing what it can keep up without Home Assistant.

        That is `effect` if one is given, or else as much of `wanted` as possible.
        """
        if self._held_by_sdb:
            return
        if effect:
            wanted = with_standalone_effect(self.chip, wanted, effect, now)
        self.chip.mark_wired = False
        with suppress(DriverError):
            # No refresh will follow, so repair any unnoticed power loss now.
            self._watchdog.check_now(now)
            plan_standalone(self._planner, wanted, now)
            self.chip.show(self._planner.frame(now))

    def close(self) -> None:
        """Release the GPIO line on the chip's V_BM (end of pulse) pin.

        Other chips may share its SDB (shutdown) line, so that stays claimed.
        """
        if self._mark:
            self._mark.close()

    def _drive(self, wanted: ChipState, now: float, *, commanded: bool) -> None:
        """Bring the chip up to date with the wanted state, and schedule the next call.

        If only the levels of steady lights change, and no health check or retry is due,
        write those first. Next, run a health check if one is due. If the state is new
        (`commanded`), or a pattern or a fade has ended, decide anew what each light
        shows and whether the chip or Home Assistant plays it. Then write the registers
        that still differ.
        """
        planner = self._planner
        watchdog = self._watchdog
        if now < self.due and (levels := planner.levels_without_plan(wanted)):
            self.chip.show_levels(levels)
        watchdog.before_write(now, commanded=commanded)
        if commanded or now >= planner.plan_due:
            overruns = watchdog.count_overruns(now)
            planner.plan(wanted, now, count_overruns=overruns)
        self.chip.show(planner.frame(now, watchdog.breath))
        watchdog.after_write(now, commanded=commanded)
        self._error = None
        self._failures = 0
        self.frame_due = planner.frame_due
        self.due = min(max(planner.plan_due, watchdog.overrun_poll_at), watchdog.due)

    def _fail(self, error: Exception, now: float) -> None:
        """Note a failure, forget what the chip holds, and schedule a retry."""
        if not isinstance(error, DriverError):
            if self._error is None:
                _LOGGER.error("Unexpected error", exc_info=error)
            error = DriverError(Problem.UNEXPECTED, repr(error))
        self.chip.shadow.forget()
        self._planner.restart()
        self._error = error
        self.frame_due = inf
        self.due = now + RETRY_SECONDS[min(self._failures, len(RETRY_SECONDS) - 1)]
        self._failures += 1

    def _raise_sdb(self, now: float) -> bool:
        """Clear the chip while its SDB pin keeps it dark, and then raise that pin.

        Return False while the pin must stay low for another chip that shares it.
        """
        sdb = self._sdb
        chip = self.chip
        assert sdb is not None
        if not sdb.is_high():
            self._waited_for_sdb = True
            try:
                chip.show(Frame([0] * chip.model.outputs, {}, awake=False))
            except DriverError as error:
                # Only the 3197's datasheet promises an answer while SDB is low.
                if error.problem is not Problem.NO_ANSWER:
                    raise
            if not sdb.allow(self._name, now):
                return False
        chip.device.wait(SETTLE_SECONDS)
        if self._waited_for_sdb:
            chip.shadow.forget()
            self._planner.restart()
        self._held_by_sdb = False
        return True
