"""Finds our lights by their entity ids or their keys."""

from collections.abc import Iterable

from homeassistant.components.light import DATA_COMPONENT
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback

from ..config.registry import async_entity_id
from ..entity import LumissilLightEntity


@callback
def async_find_light(hass: HomeAssistant, entity_id: str) -> LumissilLightEntity | None:
    """Return the light with an entity id, if it is one of ours and is loaded."""
    component = hass.data.get(DATA_COMPONENT)
    entity = component.get_entity(entity_id) if component else None
    return entity if isinstance(entity, LumissilLightEntity) else None


@callback
def async_find_lights(
    hass: HomeAssistant, keys: Iterable[str]
) -> dict[str, LumissilLightEntity]:
    """Return the loaded ones among the lights with some subentry ids, by those ids."""
    lights = {}
    for key in keys:
        entity_id = async_entity_id(hass, Platform.LIGHT, key)
        if entity_id and (light := async_find_light(hass, entity_id)):
            lights[key] = light
    return lights
