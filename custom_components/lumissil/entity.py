"""Base entity for the Lumissil LED integration."""

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import LumissilCoordinator


class LumissilChipEntity(CoordinatorEntity[LumissilCoordinator]):
    """An entity that belongs to the chip as a whole."""

    _attr_has_entity_name = True

    def __init__(
        self, coordinator: LumissilCoordinator, description: EntityDescription
    ) -> None:
        """Initialize the entity."""
        super().__init__(coordinator)
        self.entity_description = description
        entry_id = coordinator.config_entry.entry_id
        self._attr_unique_id = f"{entry_id}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry_id)})
