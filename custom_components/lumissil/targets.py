"""Resolves an action's targets to our lights, in order.

Core's entity actions lose the order, and skip unavailable lights and groups' members.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import DATA_COMPONENT
from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_EXCLUDE,
    ENTITY_MATCH_ALL,
    ENTITY_MATCH_NONE,
)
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
    ours = await _async_our_lights(hass)
    excluded = set(_select(hass, call.data.get(CONF_EXCLUDE) or {}, ours))
    lights = [ours[e] for e in _select(hass, call.data, ours) if e not in excluded]
    if not lights:
        raise bad_input("no_targets")
    for light in lights:
        if user and not user.permissions.check_entity(light.entity_id, POLICY_CONTROL):
            raise Unauthorized(
                context=call.context,
                entity_id=light.entity_id,
                permission=POLICY_CONTROL,
            )
    return lights


async def _async_our_lights(hass: HomeAssistant) -> dict[str, LumissilLight]:
    entries = hass.config_entries.async_entries(DOMAIN)
    # While a chip reloads, its lights are missing for a moment.
    while reloading := [entry for entry in entries if entry.setup_lock.locked()]:
        async with reloading[0].setup_lock:
            pass
    component = hass.data.get(DATA_COMPONENT)
    return {
        entity.entity_id: entity
        for entity in (component.entities if component else ())
        if isinstance(entity, LumissilLight)
    }


def _select(
    hass: HomeAssistant, target: Mapping[str, Any], ours: Mapping[str, LumissilLight]
) -> list[str]:
    written = target.get(ATTR_ENTITY_ID, [])
    if written in (ENTITY_MATCH_ALL, ENTITY_MATCH_NONE):
        written = sorted(ours) if written == ENTITY_MATCH_ALL else []
    selection = TargetSelection(dict(target))
    selected = async_extract_referenced_entity_ids(hass, selection)
    selected.log_missing({e for e in written if not hass.states.get(e)}, LOGGER)
    indirect = selected.indirectly_referenced | {
        entity_id
        for entity_id, light in ours.items()
        if light.chip_device_id in selection.device_ids
    }
    expanded = _expand(hass, [*written, *sorted(indirect)], set())
    return [entity_id for entity_id in expanded if entity_id in ours]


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
