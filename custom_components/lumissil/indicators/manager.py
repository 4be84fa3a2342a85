"""Runs the alerts and gauges of all chips, and keeps them as they are stored.

They do not belong to a coordinator. They run on while a chip reloads, and can show on
the lights of any chip. Whenever anything is edited, `async_sync` compares what runs
with what is stored.
"""

from collections.abc import Iterator
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_SOURCE, Platform
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..config.registry import async_is_disabled
from ..const import ATTR_WHILE_ENTITY, DOMAIN, SUBENTRY_ALERT, SUBENTRY_GAUGE
from ..coordinator import LumissilCoordinator
from ..events import SILENT, Cause
from ..fields.catalog import Catalog, all_saved_effects
from ..lighting.state import LightState
from ..listeners import KeyedListeners
from ..persistence.memory import SIGNAL_CLOCK_SET, async_get_memory
from .alert import Alert
from .config import AlertConfig, GaugeConfig, IndicatorConfig
from .entities import EntityTracker
from .feedback import FeedbackGuard
from .gauge import Gauge
from .indicator import Indicator, Shared
from .lights import LightDirectory
from .ties import TieWatch

_DATA_MANAGER: HassKey[AlertManager] = HassKey(f"{DOMAIN}_alerts")
# For each type of subentry that the manager runs: the field that holds one entity.
ENTITY_FIELDS = {SUBENTRY_ALERT: ATTR_WHILE_ENTITY, SUBENTRY_GAUGE: CONF_SOURCE}


class AlertManager:
    """Owns every alert and gauge, and watches the tied notifications."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Create the manager of all alerts and gauges, without starting any."""
        self._hass = hass
        self.indicators: dict[str, Indicator[Any]] = {}
        self.switches = KeyedListeners()
        self.lights = LightDirectory(hass)
        self._tracker = EntityTracker(hass, self._follow_rename)
        self._ties = TieWatch(self._tracker, self.lights)
        self._shared = Shared(
            hass=hass,
            tracker=self._tracker,
            lights=self.lights,
            feedback=FeedbackGuard(),
            switches=self.switches,
        )
        self._unsubscribes: list[CALLBACK_TYPE] = []

    @callback
    def async_start(self) -> None:
        """Listen for the end of start-up, a set clock, and disabled entities."""
        self._unsubscribes = [
            self._tracker.async_start(),
            async_dispatcher_connect(self._hass, SIGNAL_CLOCK_SET, self.async_sync),
            self._hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED,
                self._handle_disabling,
                self._is_own_entity_disabled_or_enabled,
            ),
        ]

    @callback
    def async_stop(self) -> None:
        """Stop all alerts and gauges. Leave the lights and the saved state alone."""
        while self._unsubscribes:
            self._unsubscribes.pop()()
        for indicator in self.indicators.values():
            indicator.async_stop()
        self._ties.async_stop()

    @callback
    def async_attach(self, coordinator: LumissilCoordinator) -> None:
        """Put the alerts and gauges on a newly loaded chip, before its first write."""
        self.async_sync()
        self.lights.coordinators[coordinator.config_entry.entry_id] = coordinator
        coordinator.on_notifications_changed = self._handle_notifications
        for indicator in list(self.indicators.values()):
            # They began before the restart or the reload, so they are no news.
            indicator.async_show(SILENT)
        self._ties.async_update_watch()
        self._ties.async_end_those_over()

    @callback
    def async_detach(self, entry: ConfigEntry) -> None:
        """Forget the coordinator of a chip that is being removed."""
        self.async_sync()
        self.lights.coordinators.pop(entry.entry_id, None)
        self._ties.async_update_watch()

    @callback
    def async_sync(self) -> None:
        """Start, change and remove alerts and gauges, so that they are as stored."""
        if self._hass.is_stopping:
            return
        entries = self._hass.config_entries.async_entries(
            DOMAIN, include_disabled=False
        )
        stored = list(self._enabled_subentries(entries))
        keys = {subentry.subentry_id for _, subentry in stored}
        for key in self.indicators.keys() - keys:
            self.indicators.pop(key).async_remove()
        if not stored:
            return
        self.lights.async_read(entries)
        effects = all_saved_effects(self._hass)
        catalogs = {entry.entry_id: Catalog(entry, effects) for entry in entries}
        for entry, subentry in stored:
            key = subentry.subentry_id
            if subentry.subentry_type == SUBENTRY_GAUGE:
                self._run(Gauge, entry, key, GaugeConfig.of(subentry))
            else:
                config = AlertConfig.of(subentry, catalogs[entry.entry_id])
                self._run(Alert, entry, key, config)

    def _run[ConfigT: IndicatorConfig](
        self,
        kind: type[Indicator[ConfigT]],
        entry: ConfigEntry,
        key: str,
        config: ConfigT,
    ) -> None:
        """Start an alert or a gauge, or give the running one its configuration."""
        if key in self.indicators:
            self.indicators[key].async_configure(config)
        else:
            self.indicators[key] = kind(self._shared, entry, key, config)
            self.indicators[key].async_start()

    def _enabled_subentries(
        self, entries: list[ConfigEntry]
    ) -> Iterator[tuple[ConfigEntry, ConfigSubentry]]:
        """Yield each alert and gauge that should run, with its chip's entry."""
        for entry in entries:
            if not async_get_memory(self._hass, entry).is_loaded:
                continue
            for key, subentry in entry.subentries.items():
                if subentry.subentry_type not in ENTITY_FIELDS:
                    continue
                if not async_is_disabled(self._hass, Platform.SWITCH, key):
                    yield entry, subentry

    @callback
    def _is_own_entity_disabled_or_enabled(
        self, data: er.EventEntityRegistryUpdatedData
    ) -> bool:
        """Return whether a registry event disables or enables one of our entities."""
        if data["action"] != "update" or "disabled_by" not in data["changes"]:
            return False
        entity = er.async_get(self._hass).async_get(data["entity_id"])
        return entity is not None and entity.platform == DOMAIN

    @callback
    def _handle_disabling(self, _: Event[er.EventEntityRegistryUpdatedData]) -> None:
        """Update the alerts and gauges after an entity is disabled or enabled."""
        self.async_sync()

    def _handle_notifications(
        self, key: str, old: LightState, new: LightState, cause: Cause
    ) -> None:
        """Handle a change of a light's notifications: end the alerts that it lost.

        Also update which `while_entity` entities are watched.
        """
        if any(held.tie for held in (*old.notifications, *new.notifications)):
            self._ties.async_update_watch()
        remaining = {held.indicator_id for held in new.notifications}
        for held in old.notifications:
            if held.indicator_id is not None and held.indicator_id not in remaining:
                self._end_owner(held.indicator_id, key, cause)

    def _end_owner(self, owner: str, key: str, cause: Cause) -> None:
        """Acknowledge an alert, or switch off a gauge, that a light no longer shows.

        `owner` is the id of the alert or gauge, and `key` that of the light. Nothing
        happens if the owner removed its own notification, or the light was disabled.
        """
        indicator = self.indicators.get(owner)
        if indicator is None or not indicator.display.note_end(key):
            return
        # Disabling one of its lights does not acknowledge an alert.
        if not async_is_disabled(self._hass, Platform.LIGHT, key):
            indicator.async_handle_end(cause)

    def _follow_rename(self, old_entity_id: str, new_entity_id: str) -> None:
        """Store a renamed entity's new id in the alerts and gauges that watch it.

        Entity ids inside conditions are not changed.
        """
        self._ties.async_follow_rename(old_entity_id, new_entity_id)
        config_entries = self._hass.config_entries
        for entry in config_entries.async_entries(DOMAIN):
            for subentry in list(entry.subentries.values()):
                field = ENTITY_FIELDS.get(subentry.subentry_type)
                if field is None or subentry.data.get(field) != old_entity_id:
                    continue
                alert = self.indicators.get(subentry.subentry_id)
                if isinstance(alert, Alert):
                    alert.async_follow_rename(new_entity_id)
                data = {**subentry.data, field: new_entity_id}
                config_entries.async_update_subentry(entry, subentry, data=data)


@callback
@singleton(_DATA_MANAGER)
def async_get_alert_manager(hass: HomeAssistant) -> AlertManager:
    """Return the one manager of all chips' alerts and gauges."""
    return AlertManager(hass)
