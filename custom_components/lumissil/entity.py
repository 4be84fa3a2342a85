"""Base entities for the Lumissil LED integration."""

from homeassistant.components.light import LightEntity
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import LumissilCoordinator
from .lighting.curve import Curve
from .lighting.state import LightState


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


class LumissilLightEntity(CoordinatorEntity[LumissilCoordinator], LightEntity):
    """An entity for one or more outputs, with a device of its own below the chip's."""

    _attr_has_entity_name = True
    _attr_name = None

    def __init__(self, coordinator: LumissilCoordinator, key: str) -> None:
        """Initialize the entity."""
        super().__init__(coordinator)
        self.key = self._attr_unique_id = key
        self.fixture = coordinator.lights[key].fixture
        entry_id = coordinator.config_entry.entry_id
        self.chip_device_id = dr.async_get_device_id_by_identifier(
            coordinator.hass, (DOMAIN, entry_id), config_entry_id=entry_id
        )
        outputs = ", ".join(f"OUT{output + 1}" for output in self.fixture.outputs)
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, key)},
            model=f"{coordinator.link.config.model.name} {outputs}",
            name=coordinator.lights[key].name,
            via_device_id=self.chip_device_id,
        )

    @property
    def wanted(self) -> LightState:
        """Return what is wanted of the light."""
        return self.coordinator.states[self.key]

    @property
    def curve(self) -> Curve | None:
        """Return what the driver last reported that the LED shows."""
        return self.coordinator.data.curves.get(self.key)
