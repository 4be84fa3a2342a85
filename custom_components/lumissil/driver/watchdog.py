"""Finds out, or makes sure, that a chip still holds what it was given."""

import logging
from math import inf

from .breath_counter import BreathCounter
from .chips.base import Chip
from .chips.program import Program
from .linux.pins import MarkPin
from .planning.handover import SLACK_SECONDS
from .planning.planner import Planner

_LOGGER = logging.getLogger(__name__)

CHECKS_PER_REWRITE = 30
_AFTER_ERROR_SECONDS = 0.05
_SILENT_PROGRAMS_BEFORE_GIVING_UP = 2
# How long a slow engine may take to finish its count, as a share of the expected time.
_LONGEST_OVERRUN = 0.15
_OVERRUN_POLL_SECONDS = 0.03


class Watchdog:
    """The refresh, the healing after an error, and the breathing mark."""

    def __init__(
        self, chip: Chip, planner: Planner, interval: float, pin: MarkPin | None
    ) -> None:
        """Refresh every `interval` seconds, or never if that is 0."""
        self._chip = chip
        self._planner = planner
        self._interval = interval or inf
        self._pin = pin
        chip.mark_wired = pin is not None
        self._check_at = inf
        self._checks = 0
        self._errors_seen = 0
        self._doubted = False
        self._serial = 0
        self._watch: BreathCounter | None = None
        self._silent_programs = 0
        self.overrun_poll_at = -inf

    @property
    def due(self) -> float:
        """Return when there is next something to look at."""
        return min(self._check_at, self._watch.due if self._watch else inf)

    @property
    def breath(self) -> int:
        """Return how many breaths the running program has had, if it has marks."""
        program = self._planner.program
        current = program is not None and program.serial == self._serial
        return self._watch.breath if self._watch and current else 0

    def before_write(self, now: float, *, commanded: bool) -> None:
        """Look at the chip if it is time, so that the coming write mends it."""
        self.overrun_poll_at = -inf
        marks = self._pin.read() if self._pin else ()
        if self._watch and self._planner.program and not self._watch.poll(marks, now):
            self._miss_mark(self._watch)
        next_write_is_whole = self._doubted and (commanded or not self._planner.program)
        if now >= self._check_at or next_write_is_whole:
            self._check(now)

    def after_write(self, now: float, *, commanded: bool) -> None:
        """Plan the next look."""
        program = self._planner.program
        if (program.serial if program else 0) != self._serial:
            self._begin(program, now)
        elif self._watch and commanded:
            self._watch.excuse(now)
        if not self._planner.awake:
            self._check_at = inf
        elif self._check_at == inf:
            self._check_at = now + self._interval
        errors = self._chip.device.failures
        if errors != self._errors_seen and not self._watch:
            self._doubted = True
        self._errors_seen = errors
        if self._doubted:
            self._check_at = self._unseen_moment(now)

    def count_overruns(self, now: float) -> bool:
        """Return whether an engine with a slow clock has yet to finish its count."""
        program = self._planner.program
        if program is None or not program.lead.repeat or program.lead.duration:
            return False
        length = program.lead.counted_length
        late = now - program.start - length
        if not -2 * SLACK_SECONDS < late < length * _LONGEST_OVERRUN:
            return False
        if not (self._watch.counting if self._watch else self._chip.counting()):
            return False
        self.overrun_poll_at = now + _OVERRUN_POLL_SECONDS
        return True

    def check_unseen(self) -> None:
        """Check the chip at the next write, but a running breath only at its end."""
        self._check_at, self._checks = -inf, CHECKS_PER_REWRITE

    def distrust(self, now: float) -> None:
        """Check the chip now, as thoroughly as after an error."""
        self._doubted = True
        self._check(now)

    def _check(self, now: float) -> None:
        chip, running = self._chip, self._planner.program is not None
        doubted, self._doubted = self._doubted, False
        self._check_at = now + self._interval
        if chip.readable and (running or not doubted):
            if not chip.check():
                self._planner.restart()
        elif doubted or not running:
            chip.shadow.forget()
            if running:
                self._planner.restart()
        else:
            # Rewriting a running pattern may skip a beat, so mostly only knock.
            chip.check()
            self._checks += 1
            self._doubted = self._checks >= CHECKS_PER_REWRITE and not self._watch

    def _unseen_moment(self, now: float) -> float:
        """Return when a rewrite will not show: soon, or at the cycle's expected end."""
        program = self._planner.program
        if program is None or self._chip.readable:
            return now + _AFTER_ERROR_SECONDS
        return program.start + program.lead.next_cycle(now - program.start)

    def _begin(self, program: Program | None, now: float) -> None:
        if self._watch and self._watch.heard:
            self._silent_programs = 0
        self._serial = program.serial if program else 0
        self._checks = 0
        self._watch = None
        if self._pin and program and program.marks:
            # Leaving the last program may have raised the pin.
            self._pin.read()
            self._watch = BreathCounter(program, program.marks, now)

    def _miss_mark(self, watch: BreathCounter) -> None:
        self._silent_programs += not watch.heard
        if self._silent_programs >= _SILENT_PROGRAMS_BEFORE_GIVING_UP:
            _LOGGER.warning(
                "The %s at %#04x sends no breathing mark, so the mark is not used until"
                " the next reload. Check the wire from V_BM",
                self._chip.model.name,
                self._chip.device.address,
            )
            self._chip.mark_wired = False
        self._chip.shadow.forget()
        self._planner.restart()
