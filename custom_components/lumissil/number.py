"""The number entity for a chip's master brightness."""

from typing import override

from homeassistant.components.number import (
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.const import PERCENTAGE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import MASTER_BRIGHTNESS_KEY
from .coordinator import LumissilConfigEntry
from .entity import LumissilChipEntity
from .fields import values

PARALLEL_UPDATES = 0

MASTER_BRIGHTNESS = NumberEntityDescription(
    key=MASTER_BRIGHTNESS_KEY,
    translation_key="master_brightness",
    mode=NumberMode.SLIDER,
    native_unit_of_measurement=PERCENTAGE,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up a chip's master brightness entity."""
    async_add_entities([MasterBrightness(entry.runtime_data, MASTER_BRIGHTNESS)])


class MasterBrightness(LumissilChipEntity, NumberEntity):
    """Dims everything that a chip shows, except urgent notifications."""

    _needs_the_chip = False

    @property
    @override
    def native_value(self) -> float:
        """Return the master brightness in percent."""
        master = self.coordinator.master
        return int(master) if master.is_integer() else master

    @property
    @override
    def _view(self) -> object:
        """Return the master brightness, as the entity is written only if it changes."""
        return self.coordinator.master

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Set the master brightness in percent, and wait until the chip is written."""
        # Core's own check of the range lets NaN through.
        percent = values.number("value", value, 0, 100, whole=False)
        self.coordinator.async_set_master(percent, self._context)
        await self.coordinator.async_flush(ignore_errors=True)

    @override
    async def async_will_remove_from_hass(self) -> None:
        """Go back to full brightness if the entity is being disabled.

        Otherwise the lights would stay dimmed, and nobody could change that.
        """
        await super().async_will_remove_from_hass()
        if self.registry_entry and self.registry_entry.disabled:
            self.coordinator.async_set_master(100.0)
