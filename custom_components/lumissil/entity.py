"""Base entity for the Lumissil LED integration."""

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import LumissilCoordinator


def chip_device_info(coordinator: LumissilCoordinator) -> DeviceInfo:
    """Describe the chip."""
    entry, model = coordinator.config_entry, coordinator.link.config.model
    return DeviceInfo(
        identifiers={(DOMAIN, entry.entry_id)},
        manufacturer="Lumissil",
        model=model.name,
        name=entry.title,
    )


class LumissilChipEntity(CoordinatorEntity[LumissilCoordinator]):
    """An entity that belongs to the chip as a whole."""

    _attr_has_entity_name = True

    def __init__(
        self, coordinator: LumissilCoordinator, description: EntityDescription
    ) -> None:
        """Initialize the entity."""
        super().__init__(coordinator)
        self.entity_description = description
        self._attr_unique_id = f"{coordinator.config_entry.entry_id}_{description.key}"
        self._attr_device_info = chip_device_info(coordinator)
