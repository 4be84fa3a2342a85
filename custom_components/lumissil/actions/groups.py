"""Finds the members of light groups."""

from collections.abc import Iterable, Iterator

from homeassistant.components.light import DATA_COMPONENT, LightEntity
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.group import expand_entity_ids


@callback
def async_expand_groups(
    hass: HomeAssistant, entity_ids: Iterable[str]
) -> list[LightEntity]:
    """Return the light entities for some ids, each group followed by its members."""
    component = hass.data.get(DATA_COMPONENT)
    seen: set[str] = set()

    def walk(ids: Iterable[str]) -> Iterator[LightEntity]:
        """Yield each light that is not yet seen, and then its members if it has any."""
        for entity_id in expand_entity_ids(hass, ids):
            if entity_id in seen or not component:
                continue
            seen.add(entity_id)
            # Ask the entity, because an unavailable group's state lists no members.
            if light := component.get_entity(entity_id):
                yield light
                members = (light.extra_state_attributes or {}).get(ATTR_ENTITY_ID)
                if isinstance(members, list | tuple):
                    yield from walk(members)

    return [*walk(entity_ids)]


@callback
def async_group_mates(hass: HomeAssistant, entity_id: str) -> Iterator[LightEntity]:
    """Yield the members of every light group to which the given light belongs."""
    for light in hass.data[DATA_COMPONENT].entities:
        # The first in the list is the group itself.
        members = async_expand_groups(hass, [light.entity_id])[1:]
        if any(member.entity_id == entity_id for member in members):
            yield from members
