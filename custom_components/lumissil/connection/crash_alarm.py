"""An effect that the chip starts by itself if Home Assistant is killed or hangs.

While all of a chip's lights are dark, its engine is given the effect with its longest
delay. Home Assistant resets that delay every few seconds, so the effect starts only if
Home Assistant stops doing so.
"""

from collections.abc import Callable, Collection, Mapping
from math import inf

from ..driver.chips.base import Chip
from ..driver.controller import Report
from ..driver.planning.standalone import with_delayed_effect
from ..lighting.chip_state import ChipState
from ..lighting.light_curve import LightCurve
from ..lighting.pattern import Pattern

TICK_SECONDS = 1.0
# Even an IS31FL3197 with a fast clock then outlasts a stall of 5 s.
_RENEW_AT_SHARE_OF_DELAY = 0.2


class CrashAlarm:
    """Arms the crash alarm, and keeps resetting its delay.

    This runs on the event loop, so the alarm also starts if the event loop hangs.
    """

    def __init__(
        self, chip: Chip, pattern: Pattern, lights: Callable[[], Collection[str]]
    ) -> None:
        """Create a chip's crash alarm, not yet armed.

        The chip starts `pattern` by itself if Home Assistant stops resetting its delay.
        `lights` returns the keys of the lights that may play it.
        """
        self._chip = chip
        self._pattern = pattern
        self._lights = lights
        self._report: Report | None = None
        self._dark: Mapping[str, LightCurve] = {}
        self._renew_at = -inf
        # While the alarm is armed: the serial of the dark state that it replaces.
        self.armed_for: int | None = None

    def filter_report(self, report: Report) -> Report:
        """Keep the driver's report of what the lights show, and return it to pass on.

        While the crash alarm waits in the chip, it is left out of the result. The
        entities then show the lights as dark, which is how they look.
        """
        self._report = report
        if report.serial != self.armed_for:
            return report
        if any(curve.reason for curve in report.curves.values()):
            # After a fault the host plays the alarm, which is of no use in a crash.
            self._renew_at = -inf
        return report._replace(curves=self._dark)

    def arm_if_due(self, wanted: ChipState, now: float) -> ChipState | None:
        """Return a chip state that arms the crash alarm or resets its delay.

        Return None if neither is due.
        """
        if wanted.serial != self.armed_for:
            if not self._is_dark(wanted, now):
                return None
        elif now < self._renew_at:
            return None
        self.armed_for = wanted.serial
        self._renew_at = now + self._chip.model.longest_delay * _RENEW_AT_SHARE_OF_DELAY
        states = {key: self._dark[key].state for key in self._lights()}
        return with_delayed_effect(
            self._chip, wanted._replace(states=states), self._pattern, now
        )

    def _is_dark(self, wanted: ChipState, now: float) -> bool:
        """Return whether all the chip's lights stay dark until the next command.

        If they do, remember their dark state, to report it while the alarm is armed.
        """
        report = self._report
        if report is None or report.serial != wanted.serial or not wanted.master:
            return False
        curves = report.curves.values()
        if report.error or any(c.lit(now) or c.next_change(now) < inf for c in curves):
            return False
        self._dark = report.curves
        return True
