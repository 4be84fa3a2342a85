"""Makes sure that a chip still holds what it was given.

A chip that loses power forgets its registers and says nothing. So a lit chip gets a
health check at each refresh interval, and soon after any bus error:

- A chip that can be read is read back, and rewritten if it has lost its state.
- Any other is simply rewritten, which does not show while the host sets the levels.
- Rewriting a running engine can skip a pulse, so such a chip is mostly just pinged. It
  is rewritten after an error and at every 30th check, at the end of a cycle.
- If the chip's V_BM pin is wired, it marks each breath, and a missing mark shows that
  the engine has stopped.

The watchdog writes no levels itself. It clears the shadow or restarts the planner, and
the controller's next write then sends everything.
"""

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
    """Runs one chip's health checks, and counts the breaths that V_BM signals."""

    def __init__(
        self, chip: Chip, planner: Planner, interval: float, pin: MarkPin | None
    ) -> None:
        """Create a watchdog that checks a chip every `interval` seconds (0: never).

        `pin` is the chip's V_BM pin, if it is wired, which signals the end of each
        pulse.
        """
        self._chip = chip
        self._planner = planner
        self._interval = interval or inf
        self._pin = pin
        chip.mark_wired = pin is not None
        self._check_at = inf
        # Since the running program began.
        self._checks = 0
        self._errors_seen = 0
        self._needs_rewrite = False
        # That of the program which was last written, or 0.
        self._serial = 0
        self._counter: BreathCounter | None = None
        self._silent_programs = 0
        # While a slow engine finishes its count: when to ask it again.
        self.overrun_poll_at = -inf

    @property
    def due(self) -> float:
        """Return when to check the chip's health or read its end-of-pulse pin next."""
        return min(self._check_at, self._counter.due if self._counter else inf)

    @property
    def breath(self) -> int:
        """Return how many pulses of its pattern the chip has signalled as finished."""
        program = self._planner.program
        if self._counter is None or program is None or program.serial != self._serial:
            return 0
        return self._counter.breath

    def before_write(self, now: float, *, commanded: bool) -> None:
        """Check the chip if that is due, so that the coming write can repair it.

        `commanded` says that the write is for a new wanted state. A pending rewrite of
        all registers then need not wait for the end of a pattern's cycle.
        """
        self.overrun_poll_at = -inf
        marks = self._pin.read() if self._pin else ()
        if (
            self._counter
            and self._planner.program
            and not self._counter.poll(marks, now)
        ):
            self._handle_missing_mark(self._counter)
        may_rewrite_now = commanded or self._planner.program is None
        if now >= self._check_at or (self._needs_rewrite and may_rewrite_now):
            self._check(now)

    def after_write(self, now: float, *, commanded: bool) -> None:
        """Start watching any pattern that the chip has begun, and schedule a check.

        `commanded` says that the write was for a new wanted state, which may have
        restarted the current pulse.
        """
        program = self._planner.program
        if (program.serial if program else 0) != self._serial:
            self._follow_program(program, now)
        elif self._counter and commanded:
            self._counter.allow_restart(now)
        if not self._planner.awake:
            self._check_at = inf
        elif self._check_at == inf:
            self._check_at = now + self._interval
        errors = self._chip.device.failures
        if errors != self._errors_seen and not self._counter:
            self._needs_rewrite = True
        self._errors_seen = errors
        if self._needs_rewrite:
            self._check_at = self._rewrite_time(now)

    def count_overruns(self, now: float) -> bool:
        """Return whether the chip is still playing repeats that should be over by now.

        Its clock may be slow. If so, this also sets the time at which to ask again.
        """
        program = self._planner.program
        if program is None or not program.lead.repeat or program.lead.duration:
            return False
        length = program.lead.counted_length
        late = now - program.start - length
        if not -2 * SLACK_SECONDS < late < length * _LONGEST_OVERRUN:
            return False
        if not (self._counter.counting if self._counter else self._chip.counting()):
            return False
        self.overrun_poll_at = now + _OVERRUN_POLL_SECONDS
        return True

    def check_soon(self) -> None:
        """Ask for a health check at the next write, and for all registers to be resent.

        While the chip plays a pattern, they are resent at the end of a cycle.
        """
        self._check_at = -inf
        self._checks = CHECKS_PER_REWRITE

    def check_now(self, now: float) -> None:
        """Check the chip now, as thoroughly as after an error."""
        self._needs_rewrite = True
        self._check(now)

    def _check(self, now: float) -> None:
        """Run a health check, and arrange a rewrite if the chip may need one."""
        chip = self._chip
        running = self._planner.program is not None
        needs_rewrite = self._needs_rewrite
        self._needs_rewrite = False
        self._check_at = now + self._interval
        if chip.readable and (running or not needs_rewrite):
            if not chip.check():
                self._planner.restart()
        elif needs_rewrite or not running:
            chip.shadow.forget()
            if running:
                self._planner.restart()
        else:
            # Rewriting a running pattern may skip a beat, so mostly only ping.
            chip.check()
            self._checks += 1
            self._needs_rewrite = (
                self._checks >= CHECKS_PER_REWRITE and not self._counter
            )

    def _rewrite_time(self, now: float) -> float:
        """Return when all the chip's registers can be resent with no visible glitch.

        That is soon, or at the expected end of the cycle of the pattern that it plays.
        """
        program = self._planner.program
        if program is None or self._chip.readable:
            return now + _AFTER_ERROR_SECONDS
        return program.start + program.lead.next_cycle(now - program.start)

    def _follow_program(self, program: Program | None, now: float) -> None:
        """Start counting the pulses of any pattern that the chip has just begun.

        That works only if its V_BM pin is wired, which signals the end of each pulse.
        """
        if self._counter and self._counter.heard:
            self._silent_programs = 0
        self._serial = program.serial if program else 0
        self._checks = 0
        self._counter = None
        if self._pin and program and program.marks:
            # Leaving the last program may have raised the pin.
            self._pin.read()
            self._counter = BreathCounter(program, program.marks, now)

    def _handle_missing_mark(self, counter: BreathCounter) -> None:
        """Restart the chip's pattern, because its end-of-pulse signal is overdue.

        If the V_BM pin has stayed silent for two patterns, stop relying on it.
        """
        if not counter.heard:
            self._silent_programs += 1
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
