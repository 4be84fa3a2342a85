"""The clock by which effects and fades start."""

import asyncio

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_DATA_CLOCK: HassKey[CommandClock] = HassKey(f"{DOMAIN}_clock")


class CommandClock:
    """Tells the event loop's time, but stands still for one turn of the loop.

    An action on several lights reaches them one after another. They all get the same
    start time from this clock, so their effects run in step.
    """

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Create a clock that reads its time from an event loop."""
        self._loop = loop
        self._time: float | None = None

    @property
    def now(self) -> float:
        """Return the event loop's time, frozen until the loop's next iteration.

        All lights of one action thus get the same start time.
        """
        if self._time is None:
            self._time = self._loop.time()
            self._loop.call_soon(self._end_turn)
        return self._time

    def peek(self) -> float:
        """Return the time that `now` has frozen, or else the event loop's own time.

        Unlike `now`, this does not freeze the time for the rest of the loop's
        iteration.
        """
        return self._loop.time() if self._time is None else self._time

    def _end_turn(self) -> None:
        """Forget the frozen time, so that `now` reads the event loop's clock again."""
        self._time = None


@callback
@singleton(_DATA_CLOCK)
def async_get_clock(hass: HomeAssistant) -> CommandClock:
    """Return the clock that gives effects on all chips their start times."""
    return CommandClock(hass.loop)
