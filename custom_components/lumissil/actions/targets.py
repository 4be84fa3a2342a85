"""Resolves an action's targets to our lights, in order.

Core's entity actions would lose the order, which a chase needs. They would also skip
unavailable lights, and the members of groups.
"""

from collections.abc import Iterable, Mapping
import re
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light import DATA_COMPONENT
from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_EXCLUDE,
    ENTITY_MATCH_ALL,
    ENTITY_MATCH_NONE,
)
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..config.reloads import async_wait_for_reloads
from ..const import LOGGER
from ..entity import LumissilLightEntity
from ..fields.errors import bad_input
from .groups import async_expand_groups


async def async_resolve_targets(call: ServiceCall) -> list[LumissilLightEntity]:
    """Return the lights that a call targets, if its user may control them all.

    Lights that the call lists come first, in its order. A group's members are in the
    group's order. Lights from areas, devices and labels are sorted by entity id.
    """
    hass = call.hass
    user = await async_calling_user(call)
    # While a chip reloads, its lights are missing for a moment.
    await async_wait_for_reloads(hass)
    lights = async_lights_in_target(hass, call.data, log_missing=True)
    if not lights:
        raise bad_input("no_targets")
    for entity_id in lights:
        check_permission(call, user, entity_id, POLICY_CONTROL)
    return list(lights.values())


async def async_calling_user(call: ServiceCall) -> User | None:
    """Return the user who made a call, or None if Home Assistant itself did."""
    if not call.context.user_id:
        return None
    user = await call.hass.auth.async_get_user(call.context.user_id)
    if user is None:
        raise UnknownUser(context=call.context)
    return user


def check_permission(
    call: ServiceCall, user: User | None, entity_id: str, policy: str
) -> None:
    """Raise `Unauthorized` if a call's user may not read or control an entity."""
    if user is not None and not user.permissions.check_entity(entity_id, policy):
        raise Unauthorized(context=call.context, entity_id=entity_id, permission=policy)


@callback
def async_lights_in_target(
    hass: HomeAssistant, target: Mapping[str, Any], *, log_missing: bool = False
) -> dict[str, LumissilLightEntity]:
    """Return this integration's loaded lights in a target, in order, by entity id."""
    ours = _our_lights(hass)
    excluded = _select(hass, target.get(CONF_EXCLUDE) or {}, ours, log_missing=False)
    selected = _select(hass, target, ours, log_missing=log_missing)
    return {key: ours[key] for key in selected if key not in excluded}


def _our_lights(hass: HomeAssistant) -> dict[str, LumissilLightEntity]:
    """Return all of this integration's loaded light entities, by entity id."""
    component = hass.data.get(DATA_COMPONENT)
    return {
        entity.entity_id: entity
        for entity in (component.entities if component else ())
        if isinstance(entity, LumissilLightEntity)
    }


def _select(
    hass: HomeAssistant,
    target: Mapping[str, Any],
    ours: Mapping[str, LumissilLightEntity],
    *,
    log_missing: bool,
) -> list[str]:
    """Return the ids of our lights in a target, with its groups and chips expanded."""
    written = target.get(ATTR_ENTITY_ID, [])
    if written == ENTITY_MATCH_ALL:
        written = _in_natural_order(ours)
    elif written == ENTITY_MATCH_NONE:
        written = []
    selection = TargetSelection(dict(target))
    selected = async_extract_referenced_entity_ids(hass, selection)
    if log_missing:
        selected.log_missing({e for e in written if not hass.states.get(e)}, LOGGER)
    indirect = selected.indirectly_referenced | {
        entity_id
        for entity_id, light in ours.items()
        if light.chip_device_id in selected.referenced_devices
        and _is_targeted_through_chip(hass, light, selection)
    }
    expanded = async_expand_groups(hass, [*written, *_in_natural_order(indirect)])
    return [light.entity_id for light in expanded if light.entity_id in ours]


def _in_natural_order(entity_ids: Iterable[str]) -> list[str]:
    """Sort entity ids with numbers as numbers, so that `out2` precedes `out10`."""

    def sort_key(entity_id: str) -> tuple[list[str | int], str]:
        """Split an entity id into text and numbers, which is the key to sort it by."""
        # Text and numbers alternate, and the first part is always text.
        parts = re.split(r"(\d+)", entity_id)
        return [int(part) if part.isdigit() else part for part in parts], entity_id

    return sorted(entity_ids, key=sort_key)


def _is_targeted_through_chip(
    hass: HomeAssistant, light: LumissilLightEntity, selection: TargetSelection
) -> bool:
    """Return whether a target that includes a chip's device includes this light too.

    It does not if the chip is targeted only by area, and the light has its own area.
    """
    devices = dr.async_get(hass)
    chip = devices.async_get(light.chip_device_id)
    if chip and (chip.id in selection.device_ids or chip.labels & selection.label_ids):
        return True
    entry = light.registry_entry
    if entry is None:
        return True
    if entry.area_id:
        return False
    own_device = devices.async_get(entry.device_id or "")
    return own_device is None or not own_device.area_id
