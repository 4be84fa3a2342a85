"""Resolves an action's targets to our lights, in order.

Core's entity actions lose the order, and skip unavailable lights and groups' members.
"""

from collections.abc import Iterable, Iterator

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import DATA_COMPONENT
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, ENTITY_MATCH_NONE
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers.group import expand_entity_ids
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from .const import DOMAIN, LOGGER
from .errors import bad_input
from .light import LumissilLight


async def async_resolve_targets(call: ServiceCall) -> list[LumissilLight]:
    """Return the lights in the order written, then each group's, then by entity id."""
    hass = call.hass
    user = None
    if call.context.user_id and not (
        user := await hass.auth.async_get_user(call.context.user_id)
    ):
        raise UnknownUser(context=call.context)
    entries = hass.config_entries.async_entries(DOMAIN)
    # While a chip reloads, its lights are missing for a moment.
    while reloading := [entry for entry in entries if entry.setup_lock.locked()]:
        async with reloading[0].setup_lock:
            pass
    component = hass.data.get(DATA_COMPONENT)
    ours = {
        entity.entity_id: entity
        for entity in (component.entities if component else ())
        if isinstance(entity, LumissilLight)
    }
    written = call.data.get(ATTR_ENTITY_ID, [])
    if written in (ENTITY_MATCH_ALL, ENTITY_MATCH_NONE):
        written = sorted(ours) if written == ENTITY_MATCH_ALL else []
    selected = async_extract_referenced_entity_ids(hass, TargetSelection(call.data))
    entity_ids = _expand(
        hass, [*written, *sorted(selected.indirectly_referenced)], set()
    )
    lights = [ours[entity_id] for entity_id in entity_ids if entity_id in ours]
    if not lights:
        raise bad_input("no_targets")
    selected.log_missing({e for e in written if not hass.states.get(e)}, LOGGER)
    for light in lights:
        if user and not user.permissions.check_entity(light.entity_id, POLICY_CONTROL):
            raise Unauthorized(
                context=call.context,
                entity_id=light.entity_id,
                permission=POLICY_CONTROL,
            )
    return lights


def _expand(hass: HomeAssistant, ids: Iterable[str], seen: set[str]) -> Iterator[str]:
    for entity_id in expand_entity_ids(hass, ids):
        if entity_id in seen:
            continue
        seen.add(entity_id)
        yield entity_id
        # Ask the entity, because an unavailable group's state lists no members.
        component = hass.data.get(DATA_COMPONENT)
        if component and (entity := component.get_entity(entity_id)):
            members = (entity.extra_state_attributes or {}).get(ATTR_ENTITY_ID)
            if isinstance(members, list | tuple):
                yield from _expand(hass, members, seen)
