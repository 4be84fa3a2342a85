"""The bus-error sensor."""

from typing import override

from homeassistant.components.sensor import (
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LumissilConfigEntry
from .entity import LumissilChipEntity

PARALLEL_UPDATES = 0

BUS_ERRORS = SensorEntityDescription(
    key="bus_errors",
    translation_key="bus_errors",
    entity_category=EntityCategory.DIAGNOSTIC,
    entity_registry_enabled_default=False,
    state_class=SensorStateClass.TOTAL_INCREASING,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the sensor."""
    async_add_entities([BusErrorSensor(entry.runtime_data, BUS_ERRORS)])


class BusErrorSensor(LumissilChipEntity, SensorEntity):
    """Counts failed transactions, also those that a retry made good."""

    @property
    @override
    def available(self) -> bool:
        """Stay available, since the count matters most while the chip is not."""
        return True

    @property
    @override
    def native_value(self) -> int:
        """Return the count since the last set-up."""
        return self.coordinator.data.bus_errors
