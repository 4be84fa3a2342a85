"""Resolves an action's targets to our lights, in order.

Core's entity actions lose the order, and skip unavailable lights and groups' members.
"""

from collections.abc import Iterable, Mapping
import re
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
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import LOGGER
from ..entity import LumissilLightEntity
from ..fields.errors import bad_input
from ..runtime.reloads import async_wait_for_reloads
from .groups import async_expand


async def async_resolve_targets(call: ServiceCall) -> list[LumissilLightEntity]:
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


async def _async_our_lights(hass: HomeAssistant) -> dict[str, LumissilLightEntity]:
    # While a chip reloads, its lights are missing for a moment.
    await async_wait_for_reloads(hass)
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
) -> list[str]:
    written = target.get(ATTR_ENTITY_ID, [])
    if written in (ENTITY_MATCH_ALL, ENTITY_MATCH_NONE):
        written = _in_natural_order(ours) if written == ENTITY_MATCH_ALL else []
    selection = TargetSelection(dict(target))
    selected = async_extract_referenced_entity_ids(hass, selection)
    selected.log_missing({e for e in written if not hass.states.get(e)}, LOGGER)
    indirect = selected.indirectly_referenced | {
        entity_id
        for entity_id, light in ours.items()
        if light.chip_device_id in selected.referenced_devices
        and _goes_with_its_chip(hass, light, selection)
    }
    expanded = async_expand(hass, [*written, *_in_natural_order(indirect)])
    return [light.entity_id for light in expanded if light.entity_id in ours]


def _in_natural_order(entity_ids: Iterable[str]) -> list[str]:
    """Sort entity ids with numbers as numbers, so that `out2` precedes `out10`."""

    def sort_key(entity_id: str) -> tuple[list[str | int], str]:
        # Text and numbers alternate, and the first part is always text.
        parts = re.split(r"(\d+)", entity_id)
        return [int(part) if part.isdigit() else part for part in parts], entity_id

    return sorted(entity_ids, key=sort_key)


def _goes_with_its_chip(
    hass: HomeAssistant, light: LumissilLightEntity, selection: TargetSelection
) -> bool:
    """Return False for a light whose own area outranks that of its chip."""
    devices, entry = dr.async_get(hass), light.registry_entry
    chip = devices.async_get(light.chip_device_id)
    if chip and (chip.id in selection.device_ids or chip.labels & selection.label_ids):
        return True
    own = entry and devices.async_get(entry.device_id or "")
    return not any(placed and placed.area_id for placed in (entry, own))
