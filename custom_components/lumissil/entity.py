"""Base entities for the Lumissil LED integration."""

from typing import override

from homeassistant.components.light import LightEntity
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .config.registry import chip_unique_id
from .const import DOMAIN
from .coordinator import LumissilCoordinator
from .lighting.light_curve import LightCurve
from .lighting.state import LightState

MOST_OUTPUTS_NAMED = 18


class LumissilEntity(CoordinatorEntity[LumissilCoordinator]):
    """An entity that writes its state only if it, of all on the chip, has changed."""

    _attr_has_entity_name = True
    _written: object = None
    # Core drops calls to unavailable entities, so those that can wait stay available.
    _needs_the_chip = True

    @property
    @override
    def available(self) -> bool:
        """Return whether the chip answers, or the entity also works without it."""
        return self.coordinator.last_update_success or not self._needs_the_chip

    @property
    def _view(self) -> object:
        """Return all that the entity's state shows, to tell whether it has changed."""
        return None

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        """Write the entity's state, if anything that it shows has changed."""
        view = (self.coordinator.last_update_success, self._view)
        if view == self._written:
            return
        self._written = view
        if context := self.coordinator.contexts.get(self.coordinator_context):
            self.async_set_context(context)
        self.async_write_ha_state()


class LumissilChipEntity(LumissilEntity):
    """An entity that belongs to the chip as a whole."""

    def __init__(
        self, coordinator: LumissilCoordinator, description: EntityDescription
    ) -> None:
        """Create an entity on the chip's own device, from its description."""
        super().__init__(coordinator, coordinator.chip_key)
        self.entity_description = description
        entry = coordinator.config_entry
        self._attr_unique_id = chip_unique_id(entry, description.key)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})


class LumissilSubentryEntity(LumissilEntity):
    """A subentry's one entity, with a device of its own below the chip's."""

    _attr_name = None

    def __init__(self, coordinator: LumissilCoordinator, key: str, model: str) -> None:
        """Create a subentry's entity, on a device of its own below the chip's."""
        super().__init__(coordinator, coordinator.chip_key)
        self.key = self._attr_unique_id = key
        entry = coordinator.config_entry
        self.chip_device_id = dr.async_get_device_id_by_identifier(
            coordinator.hass, (DOMAIN, entry.entry_id), config_entry_id=entry.entry_id
        )
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, key)},
            model=f"{coordinator.link.config.model.name} {model}",
            name=entry.subentries[key].title,
            via_device_id=self.chip_device_id,
        )


class LumissilLightEntity(LumissilSubentryEntity, LightEntity):
    """An entity for one or more outputs."""

    def __init__(self, coordinator: LumissilCoordinator, key: str) -> None:
        """Create a light's entity, with its outputs named in its device's model."""
        self.fixture = coordinator.lights[key].fixture
        outputs = ", ".join(f"OUT{output + 1}" for output in self.fixture.outputs)
        if (count := len(self.fixture.outputs)) > MOST_OUTPUTS_NAMED:
            outputs = f"({count} outputs)"
        super().__init__(coordinator, key, outputs)
        self.coordinator_context = key

    @property
    def wanted(self) -> LightState:
        """Return the light's wanted state: on or off, colour, effect, notifications."""
        return self.coordinator.states[self.key]

    @property
    def curve(self) -> LightCurve | None:
        """Return what the driver last reported that the LED shows."""
        return self.coordinator.data.curves.get(self.key)
