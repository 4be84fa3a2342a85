"""A switch for each alert and each gauge."""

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

from .const import DOMAIN
from .coordinator import LumissilConfigEntry, LumissilCoordinator
from .entity import LumissilSubentryEntity
from .fields.errors import bad_input
from .indicators.indicator import Indicator
from .indicators.manager import ENTITY_FIELDS, async_get_alert_manager

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a switch for each alert and gauge, also for those that are added later."""
    names: dict[str, str] = {}

    @callback
    def add_and_rename_switches() -> None:
        """Add a switch for each new alert or gauge, and rename those that changed."""
        for key, subentry in entry.subentries.items():
            if subentry.subentry_type not in ENTITY_FIELDS:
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
    """On while its alert is raised, or while its gauge may show."""

    _needs_the_chip = False

    def __init__(
        self, coordinator: LumissilCoordinator, subentry: ConfigSubentry
    ) -> None:
        """Create the switch entity of an alert or a gauge."""
        super().__init__(coordinator, subentry.subentry_id, subentry.subentry_type)
        self._attr_translation_key = subentry.subentry_type
        self._manager = async_get_alert_manager(coordinator.hass)

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the alert is raised, or the gauge may show."""
        indicator = self._manager.indicators.get(self.key)
        return indicator is not None and indicator.is_on

    @override
    async def async_added_to_hass(self) -> None:
        """Subscribe the switch to its alert's or gauge's changes, not the chip's."""
        self.async_on_remove(self._manager.switches.add(self.key, self._write_state))

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn the switch on, which raises its alert or lets its gauge show."""
        indicator = self._manager.indicators[self.key]
        if not indicator.display.spots:
            raise bad_input("alert_has_no_lights", alert=self.entity_id)
        indicator.async_turn_on(self._context)
        await _async_wait_for_chips(indicator)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn the switch off, which acknowledges its alert or hides its gauge."""
        indicator = self._manager.indicators[self.key]
        indicator.async_turn_off(self._context)
        await _async_wait_for_chips(indicator)

    @callback
    def _write_state(self) -> None:
        """Write the switch's state, with the context of whatever has changed it."""
        if indicator := self._manager.indicators.get(self.key):
            self.async_set_context(indicator.context or Context())
            self.async_write_ha_state()


async def _async_wait_for_chips(indicator: Indicator[Any]) -> None:
    """Wait until the chips that answer show a change, and the switch shows it too."""
    await asyncio.sleep(0)
    for coordinator in indicator.display.coordinators:
        await coordinator.async_flush(ignore_errors=True)
