"""Checks what a user has built in Home Assistant's trigger builder."""

from typing import Any

from homeassistant.const import (
    CONF_EVENT,
    CONF_OPTIONS,
    CONF_PLATFORM,
    CONF_TARGET,
    CONF_TRIGGERS,
)
from homeassistant.core import HomeAssistant

from ..conditions.targets import async_resolve_target
from ..conditions.tree import CONDITION_ERRORS
from ..conditions.triggers import (
    async_attach_triggers,
    async_entities_of,
    async_read_triggers,
)
from ..const import DOMAIN
from .conditions import async_check_references, is_too_deep
from .forms import FormError

MOST_TRIGGERS = 20


async def async_check_triggers(hass: HomeAssistant, triggers: Any) -> set[str]:
    """Validate a form's triggers, attach them for a moment, and return their entities.

    Raise a `FormError` if one can never work.
    """
    if is_too_deep(triggers):
        raise FormError("triggers_too_deep", CONF_TRIGGERS)
    try:
        configs = await async_read_triggers(hass, triggers)
        if len(configs) > MOST_TRIGGERS:
            raise FormError("too_many_triggers", CONF_TRIGGERS, most=str(MOST_TRIGGERS))
        # A webhook can be attached only once, and the running alert may hold it.
        tried = [one for one in configs if one[CONF_PLATFORM] != "webhook"]
        if tried or not configs:
            detach = await async_attach_triggers(hass, tried, DOMAIN, lambda *_: None)
            detach()
    except CONDITION_ERRORS as error:
        raise FormError(
            "invalid_triggers", CONF_TRIGGERS, error=str(error)[:200]
        ) from error
    entity_ids: set[str] = set()
    for config in configs:
        event = (config.get(CONF_OPTIONS) or config).get(CONF_EVENT)
        if config[CONF_PLATFORM] == "homeassistant" and event == "start":
            raise FormError("start_trigger", CONF_TRIGGERS)
        named = async_entities_of(hass, config)
        lost = async_resolve_target(hass, config.get(CONF_TARGET)).lost
        async_check_references(hass, CONF_TRIGGERS, named, lost)
        entity_ids |= named
    return entity_ids
