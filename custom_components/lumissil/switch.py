"""A switch for each alert."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .actions.alerts import async_end, async_raise, async_raised
from .const import SUBENTRY_ALERT
from .coordinator import LumissilConfigEntry
from .entity import LumissilSubentryEntity
from .fields.errors import bad_input
from .runtime.events import Ending

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the switches."""
    for key, subentry in entry.subentries.items():
        if subentry.subentry_type == SUBENTRY_ALERT:
            switch = AlertSwitch(entry.runtime_data, key, SUBENTRY_ALERT)
            async_add_entities([switch], config_subentry_id=key)


class AlertSwitch(LumissilSubentryEntity, SwitchEntity):
    """On while its alert is raised."""

    _attr_translation_key = "alert"
    _needs_the_chip = False

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the lights hold the alert."""
        return self.key in async_raised(self.coordinator)

    @property
    @override
    def _view(self) -> object:
        return self.is_on

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Raise the alert."""
        coordinator = self.coordinator
        async_raise(coordinator, coordinator.config_entry.subentries[self.key])
        if not self.is_on:
            raise bad_input("alert_has_no_lights", alert=self.entity_id)
        await coordinator.async_flush()

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """End the alert, until its entity next enters its state."""
        async_end(self.coordinator, self.key, Ending.DISMISSED)
        await self.coordinator.async_flush(ignore_errors=True)
