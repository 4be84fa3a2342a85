"""A switch for each alert, gauge and status."""

import asyncio
from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
    ConfigSubentry,
)
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import ATTR_CAUSES, ATTR_STATUS, DOMAIN, INDICATOR_SUBENTRIES
from .coordinator import LumissilConfigEntry, LumissilCoordinator
from .entity import LumissilSubentryEntity
from .fields.errors import bad_input
from .indicators.alert import Alert
from .indicators.indicator import SIGNAL_SWITCH_CHANGED, Indicator
from .indicators.manager import async_get_indicator_manager

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a switch for each indicator, also for those that are added later."""
    names: dict[str, str] = {}

    @callback
    def add_and_rename_switches() -> None:
        """Add a switch for each new indicator, and rename those that changed."""
        for key, subentry in entry.subentries.items():
            if subentry.subentry_type not in INDICATOR_SUBENTRIES:
                continue
            last_name = names.get(key)
            names[key] = subentry.title
            if last_name is None:
                switch = IndicatorSwitch(entry.runtime_data, subentry)
                async_add_entities([switch], config_subentry_id=key)
            elif last_name != subentry.title:
                _async_rename_device(hass, entry, subentry)

    @callback
    def follow_edit(change: ConfigEntryChange, changed: ConfigEntry) -> None:
        """Add and rename switches when this chip's config entry has changed."""
        if changed is entry and entry.state is ConfigEntryState.LOADED:
            add_and_rename_switches()

    add_and_rename_switches()
    entry.async_on_unload(
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, follow_edit)
    )


@callback
def _async_rename_device(
    hass: HomeAssistant, entry: ConfigEntry, subentry: ConfigSubentry
) -> None:
    """Give a subentry's device, and with it its switch, the subentry's new name."""
    device_id = dr.async_get_device_id_by_identifier(
        hass, (DOMAIN, subentry.subentry_id), config_entry_id=entry.entry_id
    )
    dr.async_get(hass).async_update_device(device_id, name=subentry.title)


class IndicatorSwitch(LumissilSubentryEntity, SwitchEntity):
    """On while its alert is raised, or while its gauge or status may show."""

    _needs_the_chip = False

    def __init__(
        self, coordinator: LumissilCoordinator, subentry: ConfigSubentry
    ) -> None:
        """Initialize the switch."""
        super().__init__(coordinator, subentry.subentry_id, subentry.subentry_type)
        self._attr_translation_key = subentry.subentry_type
        self._indicators = async_get_indicator_manager(coordinator.hass).indicators
        # Voice assistants, and calls to an area or a floor, skip a hidden entity. Core
        # reads this only for a new entity, so existing switches stay as they are.
        indicator = self._indicators.get(self.key)
        self._attr_entity_registry_visible_default = (
            isinstance(indicator, Alert) and not indicator.config.has_cause
        )

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the alert is raised, or the gauge or status may show."""
        indicator = self._indicators.get(self.key)
        return indicator is not None and indicator.is_on

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """Return an alert's status and its causes."""
        alert = self._indicators.get(self.key)
        if not isinstance(alert, Alert):
            return None
        record = alert.record
        return {ATTR_STATUS: record.phase.value, ATTR_CAUSES: [*record.latest_causes]}

    @override
    async def async_added_to_hass(self) -> None:
        """Subscribe the switch to its indicator's changes, and not to the chip's."""
        signal = SIGNAL_SWITCH_CHANGED.format(self.key)
        self.async_on_remove(
            async_dispatcher_connect(self.hass, signal, self._write_state)
        )

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Raise the alert, or let the gauge or status show."""
        indicator = self._running_indicator()
        if not indicator.display.parts:
            raise bad_input("alert_has_no_lights", alert=self.entity_id)
        indicator.async_turn_on(self._context)
        await _async_wait_for_chips(indicator)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Acknowledge the alert, or hide the gauge or status."""
        indicator = self._running_indicator()
        indicator.async_dismiss(self._context)
        await _async_wait_for_chips(indicator)

    def _running_indicator(self) -> Indicator[Any]:
        """Return the switch's indicator, or raise if its settings cannot be read."""
        if self.key not in self._indicators:
            raise bad_input("indicator_not_running", name=self.entity_id)
        return self._indicators[self.key]

    @callback
    def _write_state(self, context: Context | None) -> None:
        """Write the switch's state, with the context of whatever has changed it."""
        self.async_set_context(context or Context())
        self.async_write_ha_state()


async def _async_wait_for_chips(indicator: Indicator[Any]) -> None:
    """Wait until the chips that answer show a change, and the switch shows it too."""
    # The indicator has the switch write its state in the loop's next turn.
    await asyncio.sleep(0)
    for coordinator in indicator.display.coordinators:
        await coordinator.async_flush(ignore_errors=True)
