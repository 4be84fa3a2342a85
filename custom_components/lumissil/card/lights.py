"""Finds our lights by their entity ids."""

from homeassistant.components.light import DATA_COMPONENT
from homeassistant.core import HomeAssistant, callback

from ..entity import LumissilLightEntity


@callback
def async_find_light(hass: HomeAssistant, entity_id: str) -> LumissilLightEntity | None:
    """Return the light with an entity id, if it is one of ours and is loaded."""
    component = hass.data.get(DATA_COMPONENT)
    entity = component.get_entity(entity_id) if component else None
    return entity if isinstance(entity, LumissilLightEntity) else None
