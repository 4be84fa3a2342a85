"""Joins the state of a chip's lights and indicators to the chip's file."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..config.chip import lights_of
from ..config.registry import async_is_disabled, chip_unique_id
from ..const import DOMAIN, MASTER_BRIGHTNESS_KEY
from ..issues import async_report_damaged_state
from ..lighting.fixture import Fixture
from .clock_watch import ClockWatch
from .indicator_records import IndicatorRecords
from .light_memory import LightMemory
from .startup import state_after_restart
from .state_format import SavedChip, saved_part
from .store import StateStore

# Sent after the system clock was set, once a chip's saved times have been corrected.
SIGNAL_CLOCK_SET: SignalType[()] = SignalType(f"{DOMAIN}_clock_set")

_DATA_MEMORIES: HassKey[dict[str, ChipMemory]] = HassKey(f"{DOMAIN}_memories")


class ChipMemory:
    """Reads a chip's file once, and saves it. It lasts through the chip's reloads."""

    # It exists once the file has been read.
    lights: LightMemory

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Initialize the memory, with no I/O yet."""
        self._hass = hass
        self._entry = entry
        self.is_loaded = False
        self.indicators = IndicatorRecords(self._handle_indicator_change)
        self._store = StateStore(hass, entry, self._state_to_save)
        self._clock_watch = ClockWatch(
            hass.loop,
            self._store.wall_clock,
            is_needed=lambda: self.indicators.has_times or self.lights.has_times,
            on_jump=self._correct_times,
        )

    async def async_load(self) -> None:
        """Read the chip's state file once, and apply each light's start-up option."""
        if self.is_loaded:
            return
        lights = lights_of(self._entry)
        fixtures = {key: light.fixture for key, light in lights.items()}
        saved = await self._store.async_load(fixtures)
        async_report_damaged_state(self._hass, self._entry, self._store.damaged_copy)
        now = self._hass.loop.time()
        states = {
            key: state_after_restart(saved.states[key], light, now)
            for key, light in lights.items()
        }
        self.lights = LightMemory(replace(saved, states=states))
        self.indicators.restore(saved, self._entry.subentries)
        self.is_loaded = True

    async def async_recall(self, fixtures: Mapping[str, Fixture]) -> SavedChip:
        """Return the state that a chip's lights start with after a reload or restart.

        If any were resized or deleted, correct the rows that they share with others.
        """
        await self.async_load()
        chip = self.lights.recall(fixtures)
        self._edit_rows_of_other_chips(fixtures)
        # With its entity disabled, nobody could turn the master brightness up again.
        master_id = chip_unique_id(self._entry, MASTER_BRIGHTNESS_KEY)
        if async_is_disabled(self._hass, Platform.NUMBER, master_id):
            return replace(chip, master=100.0)
        return chip

    @callback
    def async_start_clock_checks(self) -> None:
        """Start watching for the system clock being set, if anything is timed."""
        self._clock_watch.start_if_needed()

    @callback
    def async_schedule_save(self) -> None:
        """Schedule a save of the chip's state to its file."""
        self._store.async_schedule_save()

    async def async_save(self) -> None:
        """Save the chip's state to its file now, if the chip has ever been set up."""
        if not self.is_loaded:
            return
        self._clock_watch.check()
        if self._hass.is_stopping:
            self._clock_watch.stop()
            await self._store.async_save_at_stop()
        else:
            await self._store.async_save()

    async def async_erase(self) -> None:
        """Delete all that is remembered of a chip that is being removed."""
        del self._hass.data[_DATA_MEMORIES][self._entry.entry_id]
        if self.is_loaded:
            self._edit_rows_of_other_chips(fixtures={})
        self._clock_watch.stop()
        await self._store.async_remove()
        async_report_damaged_state(self._hass, self._entry, None)

    def _edit_rows_of_other_chips(self, fixtures: Mapping[str, Fixture]) -> None:
        """Correct the rows that reach other chips, now that this one has new lights."""
        if not (edits := self.lights.row_edits_for(fixtures)):
            return
        for memory in self._hass.data[_DATA_MEMORIES].values():
            if memory is not self and memory.is_loaded:
                memory.lights.async_edit_rows(edits)

    def _handle_indicator_change(self) -> None:
        """Schedule a save, and watch the system clock if a record depends on it."""
        self.async_schedule_save()
        self.async_start_clock_checks()

    def _state_to_save(self) -> SavedChip:
        """Return the part of the chip's state that belongs in its state file."""
        chip = self.lights.latest
        states = {key: saved_part(state) for key, state in chip.states.items()}
        return self.indicators.added_to(replace(chip, states=states))

    def _correct_times(self, new_times: Mapping[float, float]) -> None:
        """Correct the restored times after the system clock was set, and save them.

        `new_times` maps each time that was restored with the wrong clock to the right
        one.
        """
        loop = self._hass.loop
        self.indicators.correct_times(new_times)
        self.lights.async_correct_times(new_times, loop.time())
        # The jump may have been noticed in the middle of an indicator's own change.
        loop.call_soon(async_dispatcher_send, self._hass, SIGNAL_CLOCK_SET)
        self.async_schedule_save()


@callback
def async_get_memory(hass: HomeAssistant, entry: ConfigEntry) -> ChipMemory:
    """Return the object that keeps and saves a chip's state, made on first use."""
    memories = hass.data.setdefault(_DATA_MEMORIES, {})
    if entry.entry_id not in memories:
        memories[entry.entry_id] = ChipMemory(hass, entry)
    return memories[entry.entry_id]


async def async_load_all(hass: HomeAssistant) -> None:
    """Read the file of every enabled chip, since its alerts may show on the others."""
    entries = hass.config_entries.async_entries(DOMAIN, include_disabled=False)
    loads = [async_get_memory(hass, entry).async_load() for entry in entries]
    # A chip that fails here tries again in its own set-up, which reports the error.
    await asyncio.gather(*loads, return_exceptions=True)


async def async_save_all(hass: HomeAssistant) -> None:
    """Save every chip's state now, also that of chips that are not loaded."""
    for memory in list(hass.data.get(_DATA_MEMORIES, {}).values()):
        await memory.async_save()
