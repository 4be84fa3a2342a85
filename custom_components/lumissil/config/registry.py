"""Looks up our own entities in the entity registry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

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
