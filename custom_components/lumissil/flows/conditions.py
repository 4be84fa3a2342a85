"""Checks what a user has built in Home Assistant's condition builder."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from homeassistant.const import (
    CONF_ABOVE,
    CONF_ATTRIBUTE,
    CONF_BELOW,
    CONF_CONDITION,
    CONF_CONDITIONS,
    CONF_ENTITY_ID,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import ConfigType

from ..conditions.checks import (
    async_start_check,
    is_plain_state_condition,
    limits_of,
    states_of,
)
from ..conditions.entities import has_value
from ..conditions.tree import CONDITION_ERRORS, async_read_conditions
from ..fields.entity_states import (
    as_number,
    async_check_entity_exists,
    async_read_state,
)
from .forms import FormError, as_form_error

MOST_CONDITIONS = 50
MOST_LEVELS = 5
# Each level of groups is a mapping and a list, and a single condition has a few more.
_DEEPEST_DATA = 2 * MOST_LEVELS + 8


async def async_check_conditions(hass: HomeAssistant, conditions: Any) -> set[str]:
    """Validate a form's conditions, and return the entities that they use.

    Raise a `FormError` if the conditions can never work.
    """
    if is_too_deep(conditions):
        raise FormError("conditions_too_deep", CONF_CONDITIONS, most=str(MOST_LEVELS))
    entity_ids: set[str] = set()
    try:
        tree = await async_read_conditions(hass, conditions)
        if tree.depth > MOST_LEVELS:
            raise FormError(
                "conditions_too_deep", CONF_CONDITIONS, most=str(MOST_LEVELS)
            )
        singles = list(tree.singles())
        if len(singles) > MOST_CONDITIONS:
            raise FormError(
                "too_many_conditions", CONF_CONDITIONS, most=str(MOST_CONDITIONS)
            )
        if not all(group.members for group in (tree, *tree.groups())):
            raise FormError("empty_conditions", CONF_CONDITIONS)
        for config in singles:
            entity_ids |= await _async_check_single(hass, config)
    except CONDITION_ERRORS as error:
        raise FormError(
            "invalid_conditions", CONF_CONDITIONS, error=str(error)[:200]
        ) from error
    return entity_ids


async def _async_check_single(hass: HomeAssistant, config: ConfigType) -> set[str]:
    """Return the entities of one single condition, or raise if it can never work."""
    if config[CONF_CONDITION] == "trigger":
        raise FormError("trigger_condition", CONF_CONDITIONS)
    check = await async_start_check(hass, config, lambda: None)
    try:
        reading = check.read(was_true=False)
    finally:
        check.stop()
    async_check_references(hass, CONF_CONDITIONS, reading.named, reading.lost)
    if config[CONF_CONDITION] == "state" and CONF_ATTRIBUTE not in config:
        with as_form_error(CONF_CONDITIONS):
            await _async_check_states(hass, config)
    entity_ids = {*reading.named, *reading.members}
    if config[CONF_CONDITION] == "numeric_state":
        _check_range(config)
    have_values = all(has_value(hass.states.get(one)) for one in entity_ids)
    if reading.error is not None and have_values:
        raise FormError(
            "invalid_conditions", CONF_CONDITIONS, error=reading.error[:200]
        )
    return entity_ids


@callback
def async_check_references(
    hass: HomeAssistant, field: str, entity_ids: Collection[str], lost: Collection[str]
) -> None:
    """Raise a `FormError` if an entity does not exist, or a target is `lost`."""
    with as_form_error(field):
        for entity_id in sorted(entity_ids):
            async_check_entity_exists(hass, field, entity_id)
    if lost:
        raise FormError("unknown_target", field, value=min(lost)[:60])


async def _async_check_states(hass: HomeAssistant, config: ConfigType) -> None:
    """Raise if a `state` condition asks for a state that its entity never has."""
    (entity_id,) = config[CONF_ENTITY_ID]
    helpers = limits_of(config)
    for entered in map(str, states_of(config)):
        if entered in helpers:
            continue
        meant = await async_read_state(hass, entity_id, entered)
        if entity_id.startswith("input_number.") and as_number(meant) is not None:
            meant = str(float(meant))
        # Core compares letter by letter. We allow more only where we do the comparing.
        is_close = (
            as_number(entered) is not None or entered.casefold() == meant.casefold()
        )
        is_understood = is_close and is_plain_state_condition(config)
        if entered != meant and not is_understood:
            raise FormError(
                "state_misspelled", CONF_CONDITIONS, value=entered, meant=meant
            )


def _check_range(config: ConfigType) -> None:
    """Raise if a `numeric_state` condition leaves no number that would meet it."""
    above = config.get(CONF_ABOVE)
    below = config.get(CONF_BELOW)
    if (
        isinstance(above, int | float)
        and isinstance(below, int | float)
        and above >= below
    ):
        raise FormError(
            "empty_range", CONF_CONDITIONS, above=f"{above:g}", below=f"{below:g}"
        )


def is_too_deep(data: Any) -> bool:
    """Return whether lists and mappings are nested too deeply to be validated."""
    depth = 0
    level = [data]
    while level := [child for part in level for child in _children(part)]:
        depth += 1
    return depth > _DEEPEST_DATA


def _children(part: Any) -> Iterator[Any]:
    """Yield the values in a mapping or a list, and nothing for any other data."""
    if isinstance(part, Mapping):
        yield from part.values()
    elif isinstance(part, list | tuple):
        yield from part
