"""Owns the wanted state of one chip's lights."""

import asyncio
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from functools import partial
from itertools import compress
from math import inf
from operator import is_not
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator, UpdateFailed

from .const import CONF_ON_STOP, LOGGER, ON_STOP_OFF
from .driver.controller import Controller, Report
from .driver.errors import DriverError
from .driver.planning.engine import predict_curves
from .fields.catalog import Catalog, all_saved_effects
from .lighting.built_in import BUILT_IN
from .lighting.chip_state import NO_LIGHTS, ChipState
from .lighting.curve import Curve
from .lighting.effect import Effect, Notification
from .lighting.fixture import Fixture
from .lighting.pattern import Pattern
from .lighting.state import LightState
from .runtime.errors import chip_error
from .runtime.events import Ending, async_announce_connected, async_announce_ends
from .runtime.hub import async_get_hub
from .runtime.link import Link
from .runtime.repairs import async_report_damaged_state, async_report_problem
from .stored.config import ChipConfig, lights_of
from .stored.startup import first_state
from .stored.store import StateStore

type LumissilConfigEntry = ConfigEntry[LumissilCoordinator]


class LumissilCoordinator(DataUpdateCoordinator[Report]):
    """Takes commands for a chip's lights; its data is the driver's last report."""

    config_entry: LumissilConfigEntry
    link: Link

    def __init__(self, hass: HomeAssistant, entry: LumissilConfigEntry) -> None:
        """Read the configuration."""
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.data = Report(-1, None, {}, 0)
        self.last_update_success = False
        self.lights = lights_of(entry)
        self.catalog = Catalog(entry, all_saved_effects(hass))
        self.fixtures = {key: light.fixture for key, light in self.lights.items()}
        self.states: dict[str, LightState] = {}
        # Only the lights that hold any. A chip can have 144, and most hold none.
        self.notifications: dict[str, tuple[Notification, ...]] = {}
        self.master = 100.0
        self.triggered = frozenset[str]()
        self._store = StateStore(hass, entry, self.fixtures, self._wanted)
        self._light_listeners: dict[str, CALLBACK_TYPE] = {}
        self._serial = 0
        self._changed: set[str] = set()
        self._batch_time: float | None = None
        self._timer: asyncio.TimerHandle | None = None

    @property
    def enabled_lights(self) -> list[str]:
        """Return the lights whose entities the user has not disabled."""
        registry = er.async_get(self.hass)
        entities = er.async_entries_for_config_entry(
            registry, self.config_entry.entry_id
        )
        disabled = {entity.unique_id for entity in entities if entity.disabled}
        return [key for key in self.lights if key not in disabled]

    async def async_load(self) -> None:
        """Take up the state from before the reload, or else the saved one."""
        entry, saved = self.config_entry, await self._store.async_load()
        async_report_damaged_state(self.hass, entry, damaged=self._store.damaged)
        unloaded = async_get_hub(self.hass).unloaded
        last, controller = unloaded.pop(entry.entry_id, (None, None))
        self.master, self.triggered = (last or saved).master, (last or saved).triggered
        now, enabled = self.hass.loop.time(), self.enabled_lights
        for key, light in self.lights.items():
            state = first_state(key, light, saved.states[key], last, now)
            if key not in enabled:
                state = state.turned_off(None).without_notifications()
            self.keep(key, self.catalog.relink(state))
            if last and key in last.states:
                async_announce_ends(
                    self.hass, key, last.states[key], state, Ending.EXPIRED
                )
            self._expire(key, now)
        self._store.async_note_change()
        self._follow_ends()
        self.link = Link(
            self.hass,
            entry,
            self._handle_report,
            controller,
            lambda: self.enabled_lights,
        )

    async def async_start(self) -> None:
        """Show it."""
        await self.link.async_open(self._wanted())

    async def async_unload(self) -> None:
        """Let go of the chip; dark, unless a reload may carry on with it."""
        entry = self.config_entry
        moved = ChipConfig.of(entry.data).unique_id != self.link.config.unique_id
        # What has stopped answering at the old address may not be our chip.
        darken = self.last_update_success if moved else entry.disabled_by
        controller = await self._async_close(NO_LIGHTS if darken else None)
        left = self._wanted(), None if moved or darken else controller
        async_get_hub(self.hass).unloaded[entry.entry_id] = left
        async_report_problem(self.hass, entry, None)

    async def async_stop(self) -> None:
        """Leave the chip as `on_stop` says."""
        on_stop = self.config_entry.options.get(CONF_ON_STOP, "")
        keys = [] if on_stop == ON_STOP_OFF else self.enabled_lights
        fixtures = {key: self.fixtures[key] for key in keys}
        states = {key: self.states[key] for key in keys}
        last = self._wanted()._replace(fixtures=fixtures, states=states)
        await self._async_close(last, on_stop)

    async def _async_close(
        self, last: ChipState | None, signal: str = ""
    ) -> Controller | None:
        if self.link.closed:
            return None
        if self._timer:
            self._timer.cancel()
        controller = await self.link.async_close(last, BUILT_IN.get(signal))
        await self._store.async_save()
        return controller

    @callback
    def now(self) -> float:
        """Return one time for all the commands that go out together."""
        if self._batch_time is None:
            self._batch_time = self.hass.loop.time()
            self.hass.loop.call_soon(self._send)
        return self._batch_time

    @callback
    def state(self, key: str) -> LightState:
        """Return a light's state, for a command to build on."""
        return self.states[key].at(self.now(), self.fixtures[key])

    @callback
    def change(
        self, key: str, state: LightState, why: Ending = Ending.DISMISSED
    ) -> None:
        """Want a new state. The changes in one turn of the loop make one frame."""
        old = self._expire(key, self.now())
        self.keep(key, state)
        self._changed.add(key)
        async_announce_ends(self.hass, key, old, state, why)

    @callback
    def dismiss(self, keys: Collection[str], notification_id: str | None) -> None:
        """End a notification on some lights, or all."""
        self.dismiss_where(keys, lambda held: notification_id in (None, held.id))

    @callback
    def dismiss_where(
        self, keys: Collection[str], is_named: Callable[[Notification], bool]
    ) -> None:
        """End some notifications on some lights. An alert ends on every light."""
        held = (n for key in keys for n in self.states[key].notifications)
        alerts = {n.alert for n in held if n.alert and is_named(n)}
        for key in self.lights:
            ends = is_named if key in keys else lambda n: n.alert in alerts
            self.change(key, self.state(key).without_notifications(ends))

    @callback
    def set_master(self, percent: float) -> None:
        """Want a new master brightness."""
        self.now()
        self.master = percent

    async def async_shown(self) -> None:
        """Wait until the chip shows the changes, or raise why it cannot."""
        serial = self._serial + (self._batch_time is not None)
        if (
            self.last_update_success
            and not self.link.closed
            and self.data.serial < serial
        ):
            await self.link.done(serial)
        if error := self.data.error:
            raise chip_error(error, self.link.config)

    async def async_tried(self) -> None:
        """Wait likewise, for changes that may as well show when the chip is back."""
        with suppress(HomeAssistantError):
            await self.async_shown()
        self.async_update_listeners()

    @callback
    def predict_curves(
        self, states: Mapping[str, LightState], new: Mapping[str, Effect], now: float
    ) -> dict[str, Curve]:
        """Return who would play some new effects, without changing anything."""
        wanted = self._wanted()._replace(states={**self.states, **states})
        return predict_curves(self.link.chip, wanted, new, now)

    @callback
    def set_extra_light(
        self, key: str, light: tuple[Fixture, LightState] | None
    ) -> None:
        """Add, replace or remove a light that has no subentry."""
        self.now()
        self.fixtures = {k: f for k, f in self.fixtures.items() if k != key}
        self.states.pop(key, None)
        self.notifications.pop(key, None)
        if light:
            self.fixtures[key], state = light
            self.keep(key, state)
            self._changed.add(key)

    @callback
    def share_effects(self, shared: Mapping[str, Pattern]) -> None:
        """Follow a change in the effects that are saved on other chips."""
        if shared == self.catalog.shared:
            return
        self.catalog = Catalog(self.config_entry, shared)
        for key, state in self.states.items():
            if (linked := self.catalog.relink(state)) is not state:
                self.change(key, linked)

    @callback
    def keep(self, key: str, state: LightState) -> None:
        """Replace a light's state, and neither send nor announce anything."""
        self.states[key] = state
        if state.notifications:
            self.notifications[key] = state.notifications
        else:
            self.notifications.pop(key, None)

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: str | None = None
    ) -> Callable[[], Any]:
        """Listen to the chip, or as the entity of the light whose key is given."""
        if context is None:
            return super().async_add_listener(update_callback)
        self._light_listeners[context] = update_callback
        return partial(self._light_listeners.pop, context)

    @callback
    @override
    def async_update_listeners(self, keys: Iterable[str] | None = None) -> None:
        """Update the chip's listeners, and those of some lights or all."""
        super().async_update_listeners()
        for key in self.lights if keys is None else keys:
            if update := self._light_listeners.get(key):
                update()

    def _wanted(self) -> ChipState:
        return ChipState(
            self.fixtures, self.states.copy(), self._serial, self.master, self.triggered
        )

    @callback
    def _send(self) -> None:
        now, self._batch_time = self._batch_time, None
        if self.link.closed or now is None:
            return
        showing = {
            key: effect
            for key in self._changed
            if key in self.states and (effect := self.states[key].showing)
        }
        self._changed.clear()
        if showing:
            self._fix_counted_times(showing, now)
        self._serial += 1
        self.link.send(self._wanted())
        if self._timer or showing:
            self._follow_ends()
        self._store.async_note_change()

    def _fix_counted_times(self, showing: Mapping[str, Effect], now: float) -> None:
        """Snap new counted patterns now, so that the state knows when they end."""
        counted = {
            key: effect
            for key, effect in showing.items()
            if effect.start == now and effect.pattern.repeat
        }
        if counted:
            for key, curve in self.predict_curves({}, counted, now).items():
                self.keep(key, self.states[key].with_fitted_pattern(curve.pattern))

    def _follow_ends(self) -> None:
        if self._timer:
            self._timer.cancel()
        end = min([state.next_end for state in self.states.values()], default=inf)
        self._timer = self.hass.loop.call_at(end, self._end, end) if end < inf else None

    @callback
    def _end(self, end: float) -> None:
        """Let the state follow. The driver ends the pattern on the LED by itself."""
        now = max(end, self.hass.loop.time())
        for key in self.states:
            self._expire(key, now)
        self._follow_ends()
        self._store.async_note_change()
        self.async_update_listeners()

    def _expire(self, key: str, now: float) -> LightState:
        old = self.states[key]
        if (state := old.at(now, self.fixtures[key])) is not old:
            self.keep(key, state)
            async_announce_ends(self.hass, key, old, state, Ending.EXPIRED)
        return state

    @callback
    def _handle_report(self, report: Report) -> None:
        last, self.data = self.data, report
        self.last_update_success = report.error is None
        if report.error is not last.error:
            self._announce(last.error, report.error)
        if last.error or report.error:
            self.async_update_listeners()
        else:
            old, new = last.curves, report.curves
            differs = map(is_not, new.values(), map(old.get, new), strict=True)
            self.async_update_listeners(compress(new, differs))
        if last.error and not report.error:
            async_announce_connected(self.hass, self.config_entry)

    def _announce(
        self, last_error: DriverError | None, error: DriverError | None
    ) -> None:
        async_report_problem(self.hass, self.config_entry, error)
        if error is None:
            LOGGER.info("%s is back", self.name)
        elif last_error is None:
            reason = chip_error(error, self.link.config)
            LOGGER.warning("%s is unavailable: %s", self.name, reason)

    @override
    async def _async_update_data(self) -> Report:
        """Answer `homeassistant.update_entity`. The driver pushes all that it knows."""
        try:
            await self.async_shown()
        except HomeAssistantError as error:
            raise UpdateFailed(error) from error
        return self.data
