"""The sensors for the notification that shows, and for bus errors."""

from typing import override

from homeassistant.components.sensor import (
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import MAX_LENGTH_STATE_STATE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LumissilConfigEntry
from .entity import LumissilChipEntity

PARALLEL_UPDATES = 0

NO_NOTIFICATION = "none"
NOTIFICATION = SensorEntityDescription(
    key="notification", translation_key="notification"
)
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
    """Set up a chip's Notification and Bus errors sensors."""
    coordinator = entry.runtime_data
    async_add_entities(
        [
            NotificationSensor(coordinator, NOTIFICATION),
            BusErrorSensor(coordinator, BUS_ERRORS),
        ]
    )


class LumissilSensor(LumissilChipEntity, SensorEntity):
    """A sensor of the chip."""

    @property
    @override
    def _view(self) -> object:
        """Return the sensor's value, as its state is written only if that changes."""
        return self.native_value


class NotificationSensor(LumissilSensor):
    """Names the highest notification that shows on a chip."""

    @property
    @override
    def native_value(self) -> str:
        """Return the id of the highest notification on any of the chip's lights."""
        showing = [held[-1] for held in self.coordinator.notifications.values()]
        if not showing:
            return NO_NOTIFICATION
        highest = max(showing, key=lambda n: (n.rank, n.start))
        return highest.label[:MAX_LENGTH_STATE_STATE]


class BusErrorSensor(LumissilSensor):
    """Counts failed transactions, also those that a retry made good."""

    # The count matters most while the chip is away.
    _needs_the_chip = False

    @property
    @override
    def native_value(self) -> int:
        """Return how many I2C transfers have failed since the chip was last set up."""
        return self.coordinator.data.bus_errors
