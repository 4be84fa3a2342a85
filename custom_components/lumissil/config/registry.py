"""Finds our own entities and devices in Home Assistant's registries."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..const import DOMAIN


def chip_unique_id(entry: ConfigEntry, key: str) -> str:
    """Return the unique id of an entity that belongs to a chip as a whole."""
    return f"{entry.entry_id}_{key}"


@callback
def async_entity_id(
    hass: HomeAssistant, platform: Platform, unique_id: str
) -> str | None:
    """Return the entity id of one of our entities, if it is registered."""
    return er.async_get(hass).async_get_entity_id(platform, DOMAIN, unique_id)


@callback
def async_is_disabled(hass: HomeAssistant, platform: Platform, unique_id: str) -> bool:
    """Return whether the user has disabled one of our entities."""
    entity_id = async_entity_id(hass, platform, unique_id)
    return entity_id is not None and er.async_get(hass).entities[entity_id].disabled


@callback
def async_drop_user_names(hass: HomeAssistant, entry: ConfigEntry, key: str) -> None:
    """Remove the names that the user gave a subentry's device and its main entity.

    They would hide the subentry's own name.
    """
    devices = dr.async_get(hass)
    if device := devices.async_get_device_by_identifier((DOMAIN, key), entry.entry_id):
        devices.async_update_device(device.id, name_by_user=None)
    entities = er.async_get(hass)
    for entity in er.async_entries_for_config_entry(entities, entry.entry_id):
        if entity.unique_id == key:
            entities.async_update_entity(entity.entity_id, name=None)
