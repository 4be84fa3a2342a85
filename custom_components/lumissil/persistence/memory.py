"""Carries a chip's state through reloads, restarts and corrections of the clock."""

import asyncio
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from math import inf
from typing import Protocol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..config.chip import LightConfig, lights_of
from ..config.registry import async_is_disabled, chip_unique_id
from ..const import DOMAIN, MASTER_BRIGHTNESS_KEY
from ..driver.controller import Controller
from ..events import AUTOMATIC, SILENT, Cause
from ..issues import async_report_damaged_state
from ..lighting.row_edits import RowEdit, row_edits_of, with_row_edits
from ..lighting.state import LightState
from .alert_record import AlertRecord, Phase
from .clock_watch import ClockWatch
from .startup import RestoredLights, state_after_reload, state_after_restart
from .state_format import SavedChip, saved_part
from .store import StateStore

_DATA_MEMORIES: HassKey[dict[str, ChipMemory]] = HassKey(f"{DOMAIN}_memories")


class StateOwner(Protocol):
    """The coordinator, as far as its memory needs to know it."""

    @property
    def snapshot(self) -> SavedChip:
        """Return the current state of the chip's lights, to save or to reload with."""

    def async_set_light(self, key: str, state: LightState, cause: Cause) -> None:
        """Change a light's wanted state."""


class ChipMemory:
    """Gives each new coordinator of a chip the state that the last one had.

    The file is read only once. After that, the latest coordinator has the truth, even
    while it is unloaded, so a reload loses nothing.
    """

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Create the object that keeps and saves a chip's state, with no I/O yet."""
        self._hass = hass
        self._entry = entry
        self._owner: StateOwner | None = None
        self._loaded: SavedChip | None = None
        self._alerts: dict[str, AlertRecord] = {}
        self._gauges_off: frozenset[str] = frozenset()
        self.on_clock_set: Callable[[], None] | None = None
        self._controller: Controller | None = None
        self._restored = RestoredLights({})
        self._store = StateStore(hass, entry, self._state_to_save)
        self._clock_watch = ClockWatch(
            hass.loop,
            self._store.wall_clock,
            is_needed=self._is_anything_timed,
            on_jump=self._correct_times,
        )

    @property
    def is_loaded(self) -> bool:
        """Return whether the chip's state file has been read."""
        return self._loaded is not None

    @property
    def alerts(self) -> Mapping[str, AlertRecord]:
        """Return the state of each of the chip's alerts that is not idle."""
        return self._alerts

    @property
    def gauges_off(self) -> frozenset[str]:
        """Return the ids of the chip's gauges whose switches are off."""
        return self._gauges_off

    @property
    def _latest(self) -> SavedChip:
        """Return the lights' state: the latest coordinator's, or else the file's."""
        assert self._loaded is not None
        return self._loaded if self._owner is None else self._owner.snapshot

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
        self._restored = RestoredLights(states)
        self._alerts = {
            key: record
            for key, record in saved.alerts.items()
            if key in self._entry.subentries
        }
        self._gauges_off = saved.gauges_off.intersection(self._entry.subentries)
        self._loaded = replace(saved, states=states)

    @callback
    def async_set_alert(self, key: str, record: AlertRecord) -> None:
        """Store the state of one of the chip's alerts, and save it soon."""
        if record.phase is Phase.IDLE:
            self.async_forget(key)
        elif record != self._alerts.get(key):
            self._alerts[key] = record
            self._store.async_schedule_save()
            self._clock_watch.start_if_needed()

    @callback
    def async_set_gauge_off(self, key: str) -> None:
        """Store that one of the chip's gauges is switched off, and save that soon."""
        self._gauges_off |= {key}
        self._store.async_schedule_save()

    @callback
    def async_forget(self, key: str) -> None:
        """Drop whatever is stored about an alert or a gauge, and save that soon."""
        if key in self._alerts or key in self._gauges_off:
            self._alerts.pop(key, None)
            self._gauges_off -= {key}
            self._store.async_schedule_save()

    async def async_recall(self, lights: Mapping[str, LightConfig]) -> SavedChip:
        """Return the state that a chip starts with after a reload or a restart."""
        await self.async_load()
        last = self._latest
        chip = self._state_after_reload(last, lights)
        if edits := _row_edits_between(last, chip):
            chip = replace(chip, states=_with_row_edits(chip, edits))
            self._apply_to_other_chips(edits)
        # With its entity disabled, nobody could turn the master brightness up again.
        master_id = chip_unique_id(self._entry, MASTER_BRIGHTNESS_KEY)
        if async_is_disabled(self._hass, Platform.NUMBER, master_id):
            return replace(chip, master=100.0)
        return chip

    @callback
    def async_follow(self, owner: StateOwner) -> None:
        """Make a new coordinator the source of the chip's state, and save that soon."""
        self._owner = owner
        self._store.async_schedule_save()

    def keep_controller(self, controller: Controller | None) -> None:
        """Keep the controller that still knows what the chip shows, for a reload."""
        self._controller = controller

    def take_controller(self) -> Controller | None:
        """Return the controller from before the reload, if any, and forget it."""
        controller = self._controller
        self._controller = None
        return controller

    @callback
    def async_note_command(self, key: str) -> None:
        """Note that a light got a command, so its state from start-up no longer counts.

        If the system clock turns out to have been wrong at start-up, restored states
        are worked out again with the right time. That must not undo the command.
        """
        self._restored.forget(key)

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
            no_lights = SavedChip.default({})
            self._apply_to_other_chips(_row_edits_between(self._latest, no_lights))
        self._clock_watch.stop()
        await self._store.async_remove()
        async_report_damaged_state(self._hass, self._entry, None)

    def _state_after_reload(
        self, last: SavedChip, lights: Mapping[str, LightConfig]
    ) -> SavedChip:
        """Adapt the chip's last state to lights that were added, edited or deleted."""
        fixtures = {key: light.fixture for key, light in lights.items()}
        states = dict(SavedChip.default(fixtures).states)
        for key in fixtures.keys() & last.states.keys():
            if last.fixtures[key] != fixtures[key]:
                self._restored.forget(key)
            states[key] = state_after_reload(
                last.states[key], last.fixtures[key], fixtures[key]
            )
        return replace(last, fixtures=fixtures, states=states)

    def _apply_to_other_chips(self, edits: Collection[RowEdit]) -> None:
        """Tell the other chips that lights on this one have gained or lost pixels.

        Effects that run along lights of several chips need each light's new position.
        """
        for memory in self._hass.data[_DATA_MEMORIES].values():
            if memory is not self and memory.is_loaded:
                memory.async_edit_rows(edits)

    @callback
    def async_edit_rows(self, edits: Collection[RowEdit]) -> None:
        """Correct effects that span several lights, after another chip's were resized.

        Each of this chip's lights gets its new position in the joined row of pixels.
        """
        self._set_states(_with_row_edits(self._latest, edits), SILENT)

    def _set_states(self, states: Mapping[str, LightState], cause: Cause) -> None:
        """Give the lights new states, in their coordinator if they have one yet."""
        latest = self._latest
        if self._owner is None:
            self._loaded = replace(latest, states=states)
            return
        for key, state in states.items():
            if state != latest.states[key]:
                self._owner.async_set_light(key, state, cause)

    def _state_to_save(self) -> SavedChip:
        """Return the part of the chip's state that belongs in its state file."""
        chip = self._latest
        states = {key: saved_part(state) for key, state in chip.states.items()}
        return replace(
            chip, states=states, alerts=dict(self._alerts), gauges_off=self._gauges_off
        )

    def _is_anything_timed(self) -> bool:
        """Return whether a wrong clock would make something end at the wrong time."""
        if self._restored or self._alerts:
            return True
        return any(state.next_end < inf for state in self._latest.states.values())

    def _correct_times(self, new_times: Mapping[float, float]) -> None:
        """Correct the restored times after the system clock was set, and save them.

        `new_times` maps each time that was restored with the wrong clock to the right
        one.
        """
        now = self._hass.loop.time()
        states = {
            key: self._restored.corrected(key, state, new_times, now)
            for key, state in self._latest.states.items()
        }
        self._alerts = {
            key: record.with_times(lambda time: new_times.get(time, time))
            for key, record in self._alerts.items()
        }
        self._set_states(states, AUTOMATIC)
        if self.on_clock_set is not None:
            self._hass.loop.call_soon(self.on_clock_set)
        self._store.async_schedule_save()


def _row_edits_between(old: SavedChip, new: SavedChip) -> set[RowEdit]:
    """Return how resized or deleted lights change the effects that span several.

    Such an effect runs along its lights as along one row of pixels.
    """
    edits = set()
    for key, fixture in old.fixtures.items():
        pixels = new.fixtures[key].pixels if key in new.fixtures else 0
        edits |= row_edits_of(old.states[key], pixels - fixture.pixels)
    return edits


def _with_row_edits(
    chip: SavedChip, edits: Collection[RowEdit]
) -> dict[str, LightState]:
    """Return lights' states with the effects that span resized lights corrected.

    Each light gets its new position in the row of pixels that such an effect runs
    along.
    """
    return {
        key: with_row_edits(state, chip.fixtures[key].pixels, edits)
        for key, state in chip.states.items()
    }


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
