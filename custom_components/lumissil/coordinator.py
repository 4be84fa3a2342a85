"""Owns the wanted state of one chip's lights, and the driver's last report.

A command changes the wanted state at once, through `async_set_light`. All the changes
of one turn of the event loop go to the driver together. The entities write their
states when the driver reports back, so they never show what the LED does not.
"""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import inf
from typing import Any, override

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed
from homeassistant.util.signal_type import SignalType

from .config.chip import ChipConfig, lights_of
from .config.registry import async_is_disabled
from .connection.availability import async_report_availability, async_report_problem
from .connection.batch import WriteBatch
from .connection.errors import chip_error
from .connection.kept_controllers import async_keep_controller, async_take_controller
from .connection.link import Link
from .const import CONF_ON_STOP, CONF_TURN_SECONDS, DOMAIN, LOGGER, ON_STOP_OFF
from .driver.controller import Controller, Report
from .driver.planning.engine import predict_curves
from .events import (
    AUTOMATIC,
    Cause,
    Ending,
    async_fire_connected,
    async_fire_notification_events,
)
from .fields.catalog import Catalog, all_saved_effects
from .lighting.built_in import BUILT_IN
from .lighting.chip_state import NO_LIGHTS, ChipState
from .lighting.curve import Curve
from .lighting.effect import Effect, Notification
from .lighting.fixture import Fixture
from .lighting.state import LightState
from .persistence.memory import ChipMemory
from .persistence.state_format import SavedChip
from .timing.clock import async_get_clock
from .timing.deadline import Deadline

type LumissilConfigEntry = ConfigEntry[LumissilCoordinator]

# Sent when a notification with a `while_entity` comes onto a light, or leaves it.
SIGNAL_TIES_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_ties_changed")


class LumissilCoordinator(DataUpdateCoordinator[Report]):
    """Takes commands for a chip's lights. Its data is the driver's last report."""

    config_entry: LumissilConfigEntry
    link: Link

    def __init__(
        self, hass: HomeAssistant, entry: LumissilConfigEntry, memory: ChipMemory
    ) -> None:
        """Create a chip's coordinator from its config entry, without any I/O.

        The memory holds what lasts through the chip's reloads.
        """
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.data = Report(serial=-1, error=None, curves={}, bus_errors=0)
        self.last_update_success = False
        self.lights = lights_of(entry)
        self.memory = memory
        self.catalog = Catalog(entry, all_saved_effects(hass))
        self.fixtures = {key: light.fixture for key, light in self.lights.items()}
        # Who caused the changes that entities have yet to write, by light.
        # `chip_key` has the last cause of all.
        self.contexts: dict[str, Context] = {}
        self._master = 100.0
        self._states: dict[str, LightState] = {}
        # Each light's wanted state, as its entity shows it.
        self.states: Mapping[str, LightState] = self._states
        self._notifications: dict[str, tuple[Notification, ...]] = {}
        # The entities that are not lights listen under this key.
        self.chip_key = entry.entry_id
        self._chip_summary: object = None
        # Core would call the entities of all 144 lights for a change of one.
        self._listeners_by_key: dict[str, list[CALLBACK_TYPE]] = defaultdict(list)
        self._clock = async_get_clock(hass)
        self._batch = WriteBatch(hass.loop, self._clock, self._write)
        self._next_end = Deadline(hass.loop, self._expire_all)

    @property
    def now(self) -> float:
        """Return the start time for effects and fades that are commanded now."""
        return self._clock.now

    @property
    def master(self) -> float:
        """Return the master brightness, in percent."""
        return self._master

    @property
    def notifications(self) -> Mapping[str, tuple[Notification, ...]]:
        """Return the notifications of those few lights that hold any."""
        return self._notifications

    @property
    def enabled_lights(self) -> list[str]:
        """Return the lights whose entities the user has not disabled."""
        return [
            key
            for key in self.lights
            if not async_is_disabled(self.hass, Platform.LIGHT, key)
        ]

    @property
    def snapshot(self) -> SavedChip:
        """Return the state of the configured lights, for a reload or a restart."""
        return SavedChip(
            fixtures={key: self.fixtures[key] for key in self.lights},
            states={key: self._states[key] for key in self.lights},
            master=self._master,
        )

    def light_state(self, key: str) -> LightState:
        """Return a light's state without what has just ended, to build a command on."""
        state = self._states[key]
        return state.at(self.now, self.fixtures[key]) if state.showing else state

    def predict_curves(
        self, states: Mapping[str, LightState], new: Mapping[str, Effect], now: float
    ) -> dict[str, Curve]:
        """Predict whether the chip or Home Assistant would play some new effects.

        The result also has the times that would really be played. `states` replaces the
        present states of some lights, for this prediction only.
        """
        wanted = self._chip_state()._replace(states={**self._states, **states})
        return predict_curves(self.link.chip, wanted, new, now)

    @callback
    def async_set_light(self, key: str, state: LightState, cause: Cause) -> None:
        """Change a light's wanted state, fire its events, and schedule the write."""
        self._schedule_write(key, cause.context)
        if self._states[key].showing:
            self._expire(key, self.now)
        self._replace_state(key, state, cause)
        if cause.ending is Ending.DISMISSED:
            self.memory.lights.note_command(key)

    @callback
    def async_set_master(self, percent: float, context: Context | None = None) -> None:
        """Change the master brightness, and schedule the write."""
        self._master = percent
        self._schedule_write(None, context)

    @callback
    def async_set_extra_light(
        self, key: str, light: tuple[Fixture, LightState] | None
    ) -> None:
        """Add or replace a temporary light that has no entity, or remove it with None.

        The dialog that finds a light's wiring uses one to light a single output.
        """
        # The bus thread still reads the old mapping.
        self.fixtures = {k: f for k, f in self.fixtures.items() if k != key}
        self._states.pop(key, None)
        self._notifications.pop(key, None)
        if light is not None:
            self.fixtures[key], state = light
            self._store_state(key, state)
        self._schedule_write(key, None)

    @callback
    def async_set_catalog(self, catalog: Catalog) -> None:
        """Take a new list of saved effects, and update the lights that play them."""
        if catalog.has_same_effects(self.catalog):
            return
        self.catalog = catalog
        for key in self.lights:
            state = self.light_state(key)
            if (relinked := catalog.relink(state)) is not state:
                self.async_set_light(key, relinked, AUTOMATIC)
        self.async_update_listeners()

    async def async_flush(self, *, ignore_errors: bool = False) -> None:
        """Wait until pending changes are written, and raise if the chip is away.

        With `ignore_errors`, the changes count as made, and show when the chip is back.
        """
        serial = self._batch.latest_serial
        is_connected = self.last_update_success and not self.link.closed
        if is_connected and self.data.serial < serial:
            await self.link.done(serial)
        else:
            # The changes' events are fired in the next turn of the loop.
            await asyncio.sleep(0)
        if self.data.error is None:
            return
        if not ignore_errors:
            raise chip_error(self.data.error, self.link.config)
        self.async_update_listeners()

    async def async_restore(self) -> None:
        """Restore the lights' state, and take a share of the bus thread.

        Nothing is written to the chip yet.
        """
        restored = await self.memory.async_recall(self.fixtures)
        self._master = restored.master
        self._states.update(restored.states)
        enabled = self.enabled_lights
        for key in self.lights:
            self._expire(key, self.now)
            state = self.catalog.relink(self._states[key])
            if key not in enabled:
                state = state.turned_off(None).without_notifications()
            self._replace_state(key, state, AUTOMATIC)
        self.link = Link(
            self.hass,
            self.config_entry,
            on_report=self._handle_report,
            before_reload=async_take_controller(self.hass, self.config_entry),
            enabled_lights=lambda: self.enabled_lights,
        )
        self.memory.lights.follow(self)
        self.memory.async_schedule_save()
        self._schedule_next_end()

    async def async_connect(self) -> None:
        """Connect to the chip and send the initial state."""
        await self.link.async_open(self._chip_state())

    async def async_unload(self) -> None:
        """Disconnect from the chip. Turn it dark if it was disabled or moved."""
        entry = self.config_entry
        has_moved = ChipConfig.of(entry.data).unique_id != self.link.config.unique_id
        if has_moved:
            # What has stopped answering at the old address may not be our chip.
            await self._async_close(NO_LIGHTS if self.last_update_success else None)
        elif entry.disabled_by:
            await self._async_close(NO_LIGHTS)
        else:
            async_keep_controller(self.hass, entry, await self._async_close(None))
        await self.memory.async_save()
        async_report_problem(self.hass, entry, None)

    async def async_stop(self) -> None:
        """Leave the chip as its `on_stop` option says, since Home Assistant stops."""
        on_stop = self.config_entry.options.get(CONF_ON_STOP, "")
        keys = [] if on_stop == ON_STOP_OFF else self.enabled_lights
        last_state = self._chip_state()._replace(
            fixtures={key: self.fixtures[key] for key in keys},
            states={key: self._states[key] for key in keys},
        )
        await self._async_close(last_state, on_stop)

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: str | None = None
    ) -> Callable[[], Any]:
        """Listen to every report, or with a light's key or `chip_key` to that part."""
        if context is None:
            return super().async_add_listener(update_callback)
        listeners = self._listeners_by_key[context]
        listeners.append(update_callback)
        return partial(listeners.remove, update_callback)

    @callback
    @override
    def async_update_listeners(self, keys: Iterable[str] | None = None) -> None:
        """Update the entities of some lights or all, and the chip's own if need be."""
        super().async_update_listeners()
        # Most commands change nothing that the chip's own entities show.
        summary = (self._master, self.data.bus_errors, self._notifications.copy())
        if keys is None or summary != self._chip_summary:
            self._chip_summary = summary
            keys = (self.chip_key, *(self.lights if keys is None else keys))
        for key in keys:
            for listener in self._listeners_by_key.get(key, ()):
                listener()

    @override
    async def _async_update_data(self) -> Report:
        """Wait for pending writes, and return the driver's latest report.

        Only `homeassistant.update_entity` calls this, since the driver pushes its
        reports.
        """
        try:
            await self.async_flush()
        except HomeAssistantError as error:
            raise UpdateFailed(error) from error
        return self.data

    async def _async_close(
        self, last_state: ChipState | None, effect: str = ""
    ) -> Controller | None:
        """Stop driving the chip, and return its controller if a reload can reuse it.

        If `last_state` is given, the chip is left showing that, or else playing the
        built-in effect named `effect` by itself.
        """
        if self.link.closed:
            return None
        self._next_end.cancel()
        return await self.link.async_close(last_state, BUILT_IN.get(effect))

    def _chip_state(self) -> ChipState:
        """Return a copy of the whole chip's wanted state, for the bus thread."""
        return ChipState(
            fixtures=self.fixtures,
            states=self._states.copy(),
            serial=self._batch.serial,
            master=self._master,
            turn_seconds=self.config_entry.options.get(CONF_TURN_SECONDS, 0),
        )

    def _replace_state(self, key: str, state: LightState, cause: Cause) -> None:
        """Store a light's state, and fire the events for its notifications."""
        old = self._states[key]
        self._store_state(key, state)
        if state.notifications is old.notifications:
            return
        if cause.fires_events:
            # Automations may run at once, and must not find a change half made.
            self.hass.loop.call_soon(
                async_fire_notification_events, self.hass, key, old, state, cause
            )
        if any(held.tie for held in (*old.notifications, *state.notifications)):
            async_dispatcher_send(self.hass, SIGNAL_TIES_CHANGED)

    def _store_state(self, key: str, state: LightState) -> None:
        """Store a light's state, and keep the index of notifications up to date."""
        self._states[key] = state
        if state.notifications:
            self._notifications[key] = state.notifications
        else:
            self._notifications.pop(key, None)

    def _schedule_write(self, key: str | None, context: Context | None) -> None:
        """Schedule a write to the chip, and note who caused it."""
        self._batch.schedule_write(key)
        if context is not None:
            self.contexts[key or self.chip_key] = context
            self.contexts[self.chip_key] = context

    def _write(self, changed_lights: set[str], commanded_at: float) -> None:
        """Send the wanted state to the driver, and schedule a save.

        `commanded_at` is the time of the first of the changes to `changed_lights`.
        """
        if self.link.closed:
            return
        showing = {
            key: effect
            for key in changed_lights & self._states.keys()
            if (effect := self._states[key].showing)
        }
        if showing:
            self._fit_counted_patterns(showing, commanded_at)
        self.link.send(self._chip_state())
        will_end = any(self._states[key].next_end < inf for key in showing)
        if will_end or self._next_end.time < inf:
            self._schedule_next_end()
        self.memory.async_schedule_save()

    def _fit_counted_patterns(self, showing: Mapping[str, Effect], now: float) -> None:
        """Round new patterns that have a repeat count to the times the chip will use.

        The time at which each one ends is then known exactly.
        """
        counted = {
            key: effect
            for key, effect in showing.items()
            if effect.pattern.repeat
            and effect.start >= now
            and not self._is_playing(key, effect)
        }
        if not counted:
            return
        for key, curve in self.predict_curves({}, counted, now).items():
            fitted = self._states[key].with_fitted_pattern(curve.pattern)
            self._store_state(key, fitted)

    def _is_playing(self, key: str, effect: Effect) -> bool:
        """Return whether the driver has reported that a light plays this effect."""
        curve = self.data.curves.get(key)
        return curve is not None and curve.effect is effect

    def _schedule_next_end(self) -> None:
        """Set the timer for the first effect or notification that will be over."""
        ends = [state.next_end for state in self._states.values()]
        self._next_end.move_to(min(ends, default=inf))
        self.memory.async_start_clock_checks()

    def _expire_all(self, now: float) -> None:
        """Remove the effects and notifications that have ended from all lights.

        The driver has already ended them on the LEDs.
        """
        for key in self._states:
            self._expire(key, now)
        self._schedule_next_end()
        self.memory.async_schedule_save()
        self.async_update_listeners()

    def _expire(self, key: str, now: float) -> None:
        """Drop a light's effect and notifications that are over."""
        old = self._states[key]
        if (state := old.at(now, self.fixtures[key])) is not old:
            self._replace_state(key, state, AUTOMATIC)

    @callback
    def _handle_report(self, report: Report) -> None:
        """Take the driver's report of what the LEDs show, and update the entities.

        If the chip has failed or come back, this also tells the log and Repairs.
        """
        last = self.data
        is_back = report.error is None and not self.last_update_success
        self.data = report
        self.last_update_success = report.error is None
        if report.error is not last.error:
            async_report_availability(
                self.hass,
                self.config_entry,
                self.link.config,
                last_error=last.error,
                error=report.error,
            )
        if last.error or report.error:
            self.async_update_listeners()
        else:
            self.async_update_listeners(report.changed_lights)
        if report.serial >= self._batch.latest_serial:
            self.contexts.clear()
        # The set-up fires this event itself, unless the chip's first reply comes later.
        if is_back and self.config_entry.state is ConfigEntryState.LOADED:
            async_fire_connected(self.hass, self.config_entry)
