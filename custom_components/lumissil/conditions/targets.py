"""Finds the entities behind areas, floors, labels and devices, and which are lost."""

from typing import NamedTuple

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    floor_registry as fr,
    label_registry as lr,
)
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.helpers.typing import ConfigType

from .template_form import TemplateForm


class Target(NamedTuple):
    """What the `target` of a condition or a trigger stands for."""

    named: frozenset[str]
    members: frozenset[str]
    # The areas, floors, labels and devices that do not exist, such as "label alarm".
    lost: frozenset[str]


@callback
def async_resolve_target(
    hass: HomeAssistant, config: ConfigType | None, *, primary_only: bool = True
) -> Target:
    """Resolve a target as core does, which leaves out whatever it excludes."""
    selected = async_extract_referenced_entity_ids(
        hass,
        TargetSelection(config or {}),
        expand_group=False,
        primary_entities_only=primary_only,
    )
    lost = {
        "area": selected.missing_areas,
        "device": selected.missing_devices,
        "floor": selected.missing_floors,
        "label": selected.missing_labels,
    }
    return Target(
        named=frozenset(selected.referenced),
        members=frozenset(selected.indirectly_referenced - selected.referenced),
        lost=frozenset(f"{sort} {one}" for sort, ids in lost.items() for one in ids),
    )


@callback
def async_lost_in_template(hass: HomeAssistant, form: TemplateForm) -> frozenset[str]:
    """Return what a template takes the entities of, but what does not exist."""
    areas = ar.async_get(hass)
    floors = fr.async_get(hass)
    labels = lr.async_get(hass)
    look_ups = {
        "area": (
            areas.async_get_area,
            areas.async_get_area_by_name,
            areas.async_get_areas_by_alias,
        ),
        "device": (dr.async_get(hass).async_get,),
        "floor": (
            floors.async_get_floor,
            floors.async_get_floor_by_name,
            floors.async_get_floors_by_alias,
        ),
        "label": (labels.async_get_label, labels.async_get_label_by_name),
    }
    return frozenset(
        f"{sort} {name}"
        for sort, name in form.collections
        if sort in look_ups and not any(find(name) for find in look_ups[sort])
    )
