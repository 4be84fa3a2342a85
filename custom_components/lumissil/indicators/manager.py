"""Runs the indicators of all chips, and keeps them as they are stored.

They do not belong to a coordinator. They run on while a chip reloads, and can show on
the lights of any chip. Whenever anything is edited, `async_sync` compares what runs
with what is stored.
"""

from collections.abc import Callable, Iterator
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_SOURCE, Platform
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import (
    async_dispatcher_connect,
    async_dispatcher_send,
)
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..actions.dismissal import SIGNAL_DISMISS
from ..conditions.entities import SIGNAL_ENTITY_RENAMED, async_track_entities
from ..config.registry import async_is_disabled
from ..const import (
    ATTR_WHILE_ENTITY,
    DOMAIN,
    INDICATOR_SUBENTRIES,
    LOGGER,
    SUBENTRY_ALERT,
    SUBENTRY_GAUGE,
    SUBENTRY_STATUS,
)
from ..coordinator import SIGNAL_TIES_CHANGED, LumissilCoordinator
from ..events import SILENT
from ..fields.catalog import Catalog, all_saved_effects
from ..issues import IndicatorProblem, ProblemKind, async_report_indicator
from ..persistence.memory import SIGNAL_CLOCK_SET, async_get_memory
from .alert import Alert
from .config import AlertConfig, GaugeConfig, StatusConfig
from .feedback import FeedbackGuard
from .gauge import Gauge
from .indicator import SIGNAL_INDICATOR_CHANGED, Indicator
from .lights import LightDirectory
from .status import Status
from .ties import TiedNotifications

_DATA_MANAGER: HassKey[IndicatorManager] = HassKey(f"{DOMAIN}_indicators")
# For each type of subentry: its class, and the function that reads its configuration.
_KINDS: dict[str, tuple[type[Indicator[Any]], Callable[..., Any]]] = {
    SUBENTRY_ALERT: (Alert, AlertConfig.of),
    SUBENTRY_GAUGE: (Gauge, GaugeConfig.of),
    SUBENTRY_STATUS: (Status, StatusConfig.of),
}


class IndicatorManager:
    """Owns every indicator, and follows the tied notifications."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Initialize the manager, without starting anything."""
        self._hass = hass
        self.indicators: dict[str, Indicator[Any]] = {}
        self.lights = LightDirectory(hass)
        self._ties = TiedNotifications(hass, self.lights)
        self._feedback = FeedbackGuard()
        # The subentries that cannot run, with their chips and the reason.
        self._failed: dict[str, tuple[ConfigEntry, IndicatorProblem]] = {}

    @property
    def failures(self) -> dict[str, IndicatorProblem]:
        """Return the problem of each indicator that cannot run at all."""
        return {key: problem for key, (_, problem) in self._failed.items()}

    @callback
    def async_start(self) -> None:
        """Listen, for as long as Home Assistant runs, for what concerns indicators."""
        hass = self._hass
        async_track_entities(hass)
        async_dispatcher_connect(hass, SIGNAL_CLOCK_SET, self.async_sync)
        async_dispatcher_connect(hass, SIGNAL_DISMISS, self._dismiss)
        async_dispatcher_connect(hass, SIGNAL_ENTITY_RENAMED, self._follow_rename)
        async_dispatcher_connect(hass, SIGNAL_TIES_CHANGED, self._ties.async_sync)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._follow_disabling)

    @callback
    def async_stop(self) -> None:
        """Stop all indicators, as Home Assistant stops. Alerts stay on the lights."""
        for indicator in self.indicators.values():
            indicator.async_stop()
        self._ties.async_sync()

    @callback
    def async_attach(self, coordinator: LumissilCoordinator) -> None:
        """Put the indicators on a newly loaded chip, before its first write."""
        self.async_sync()
        self.lights.coordinators[coordinator.config_entry.entry_id] = coordinator
        for indicator in list(self.indicators.values()):
            # They began before the restart or the reload, so they are no news.
            indicator.async_show(SILENT)
            indicator.async_update()
        self._ties.async_sync()
        self._ties.async_end_those_over()

    @callback
    def async_detach(self, entry: ConfigEntry) -> None:
        """Remove the indicators of a deleted chip, and forget its coordinator."""
        self.async_sync()
        self.lights.coordinators.pop(entry.entry_id, None)
        self._ties.async_sync()

    @callback
    def async_sync(self) -> None:
        """Start, change and remove indicators, so that they are as stored."""
        if self._hass.is_stopping:
            return
        entries = self._hass.config_entries.async_entries(
            DOMAIN, include_disabled=False
        )
        stored = list(self._enabled_subentries(entries))
        keys = {subentry.subentry_id for _, subentry in stored}
        for key in self.indicators.keys() - keys:
            self.indicators.pop(key).async_remove()
        for key in self._failed.keys() - keys:
            self._forget_failure(key)
        if not stored:
            return
        self.lights.async_read(entries)
        effects = all_saved_effects(self._hass)
        catalogs = {entry.entry_id: Catalog(entry, effects) for entry in entries}
        for entry, subentry in stored:
            try:
                self._run(entry, subentry, catalogs[entry.entry_id])
            except Exception as error:  # noqa: BLE001 - Each indicator fails alone.
                self._note_failure(entry, subentry, error)

    def _run(
        self, entry: ConfigEntry, subentry: ConfigSubentry, catalog: Catalog
    ) -> None:
        """Start an indicator, or give the running one its configuration."""
        key = subentry.subentry_id
        kind, read_config = _KINDS[subentry.subentry_type]
        config = read_config(subentry, catalog)
        if key in self._failed:
            self._forget_failure(key)
        if key not in self.indicators:
            self.indicators[key] = kind(
                self._hass, entry, key, config, self.lights, self._feedback
            )
        self.indicators[key].async_configure(config)

    def _note_failure(
        self, entry: ConfigEntry, subentry: ConfigSubentry, error: Exception
    ) -> None:
        """Remove an indicator that cannot run, and name it in Repairs."""
        key = subentry.subentry_id
        LOGGER.debug("%s cannot run", subentry.title, exc_info=error)
        if key in self.indicators:
            self.indicators.pop(key).async_remove()
        problem = IndicatorProblem(ProblemKind.INVALID_SETTINGS, str(error))
        self._failed[key] = (entry, problem)
        async_report_indicator(self._hass, entry, key, problem)
        async_dispatcher_send(self._hass, SIGNAL_INDICATOR_CHANGED, key)

    def _forget_failure(self, key: str) -> None:
        """Delete the repair issue of an indicator that was corrected or removed."""
        entry, _ = self._failed.pop(key)
        async_report_indicator(self._hass, entry, key, None)
        async_dispatcher_send(self._hass, SIGNAL_INDICATOR_CHANGED, key)

    def _enabled_subentries(
        self, entries: list[ConfigEntry]
    ) -> Iterator[tuple[ConfigEntry, ConfigSubentry]]:
        """Yield each indicator that should run, with its chip's entry."""
        for entry in entries:
            if not async_get_memory(self._hass, entry).is_loaded:
                continue
            for key, subentry in entry.subentries.items():
                if subentry.subentry_type not in INDICATOR_SUBENTRIES:
                    continue
                if not async_is_disabled(self._hass, Platform.SWITCH, key):
                    yield entry, subentry

    @callback
    def _dismiss(self, key: str, context: Context | None) -> None:
        """Pass a dismissal on to the indicator that owns the notification."""
        self.indicators[key].async_dismiss(context)

    @callback
    def _follow_disabling(
        self, event: Event[er.EventEntityRegistryUpdatedData]
    ) -> None:
        """Update the indicators if one of our entities is disabled or enabled."""
        data = event.data
        if data["action"] == "update" and "disabled_by" in data["changes"]:
            entity = er.async_get(self._hass).async_get(data["entity_id"])
            if entity is not None and entity.platform == DOMAIN:
                self.async_sync()

    @callback
    def _follow_rename(self, old_entity_id: str, new_entity_id: str) -> None:
        """Store a renamed entity's new id wherever it is an entity field's value.

        As in an automation, ids inside conditions and triggers are not changed.
        """
        self._ties.async_follow_rename(old_entity_id, new_entity_id)
        config_entries = self._hass.config_entries
        for entry in config_entries.async_entries(DOMAIN):
            for key, subentry in list(entry.subentries.items()):
                # Storing one updates all, so each must hear of it just before its turn.
                if indicator := self.indicators.get(key):
                    indicator.async_follow_rename(old_entity_id, new_entity_id)
                for field in (ATTR_WHILE_ENTITY, CONF_SOURCE):
                    if subentry.data.get(field) == old_entity_id:
                        data = {**subentry.data, field: new_entity_id}
                        config_entries.async_update_subentry(entry, subentry, data=data)


@callback
@singleton(_DATA_MANAGER)
def async_get_indicator_manager(hass: HomeAssistant) -> IndicatorManager:
    """Return the one manager of all chips' indicators."""
    return IndicatorManager(hass)
