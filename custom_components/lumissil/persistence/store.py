"""Saves a chip's state soon after each change, but sparingly."""

from collections.abc import Callable, Mapping
from math import inf

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import LOGGER
from ..lighting.fixture import Fixture
from ..timing.deadline import Deadline
from .file import StateFile
from .state_format import SavedChip, decode_chip, encode_chip
from .wall_clock import WallClock

SAVE_DELAY_SECONDS = 3
# To spare SD cards, changes that never stop are saved once a minute after a burst.
SUSTAINED_SECONDS = 60
BURST_SAVES = 20
# The wait after a failed write doubles each time, up to this.
LONGEST_RETRY_SECONDS = 300

_UNREADABLE = (
    HomeAssistantError,
    vol.Invalid,
    LookupError,
    TypeError,
    ValueError,
    NotImplementedError,
)


class StateStore:
    """Loads and saves one chip's state. It lasts through the chip's reloads."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        get_state: Callable[[], SavedChip],
    ) -> None:
        """Create the store of a chip's state. `get_state` returns what to save."""
        self._hass = hass
        self._entry = entry
        self._get_state = get_state
        self._file = StateFile(hass, entry)
        # What the file holds, with timestamps, or None if that is not known.
        self._in_file: SavedChip | None = None
        self._next_save = Deadline(hass.loop, self._start_save)
        self._next_save_allowed = -inf
        self._retry_delay: float = SAVE_DELAY_SECONDS
        self.wall_clock = WallClock(hass)
        # The name of the copy that was kept, if the file could not be read whole.
        self.damaged_copy: str | None = None

    async def async_load(self, fixtures: Mapping[str, Fixture]) -> SavedChip:
        """Return the saved state, with defaults for whatever cannot be read."""
        saved = SavedChip.default(fixtures)
        try:
            data = await self._file.async_load()
            errors: list[Exception] = []
            if data is not None:
                saved, errors = decode_chip(data, fixtures)
        except _UNREADABLE as error:
            errors = [error]
        if errors:
            LOGGER.warning(
                "Saved state of %s is damaged: %r", self._entry.title, errors
            )
            self.damaged_copy = await self._file.async_keep_copy()
        elif not self._file.last_write_failed:
            self._in_file = saved
        times = self.wall_clock.restore(saved.times)
        return saved.with_times(times.__getitem__)

    @callback
    def async_schedule_save(self) -> None:
        """Schedule a save of the state file. Later changes do not postpone it."""
        if self._next_save.time == inf:
            soonest = self._hass.loop.time() + SAVE_DELAY_SECONDS
            self._next_save.move_to(max(soonest, self._next_save_allowed))

    async def async_save(self) -> None:
        """Write the state file now if it is out of date, and retry later on failure."""
        self._next_save.cancel()
        state = self._get_state().with_times(self.wall_clock.to_timestamp)
        if state == self._in_file:
            return
        self._in_file = state
        self._count_save()
        await self._file.async_save(encode_chip(state))
        if not self._file.last_write_failed:
            self._retry_delay = SAVE_DELAY_SECONDS
            return
        self._in_file = None
        if not self._hass.is_stopping:
            self._next_save.move_to(self._hass.loop.time() + self._retry_delay)
            self._retry_delay = min(2 * self._retry_delay, LONGEST_RETRY_SECONDS)

    async def async_save_at_stop(self) -> None:
        """Write the state file as Home Assistant stops, even if it seems up to date."""
        self._in_file = None
        await self.async_save()

    async def async_remove(self) -> None:
        """Delete the state file, and cancel any save that is pending."""
        self._next_save.cancel()
        await self._file.async_remove()

    def _count_save(self) -> None:
        """Count one save against the rate limit, which regains one each minute."""
        full_burst = self._hass.loop.time() - BURST_SAVES * SUSTAINED_SECONDS
        self._next_save_allowed = (
            max(self._next_save_allowed, full_burst) + SUSTAINED_SECONDS
        )

    def _start_save(self, _: float) -> None:
        """Start the save that has become due."""
        self._hass.async_create_task(self.async_save())
