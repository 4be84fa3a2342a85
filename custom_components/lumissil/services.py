"""Registers the integration's actions."""

from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import Any

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.yaml import load_yaml_dict

from .actions.patterns import (
    ACTION_FIELDS,
    async_dismiss,
    async_notify,
    async_play_pattern,
)
from .const import DOMAIN
from .fields.errors import bad_input
from .fields.limits import TARGET_FIELDS, check_size
from .lighting.built_in import BASES, name_key

_DESCRIPTIONS: HassKey[dict[str, Any]] = HassKey(f"{DOMAIN}_actions")
# The handlers read the fields, because a schema's errors cannot be translated.
_TARGETS = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.ALLOW_EXTRA)


async def async_setup_services(hass: HomeAssistant) -> None:
    """Load the actions' descriptions from services.yaml, and register the actions."""
    path = Path(__file__).with_name("services.yaml")
    hass.data[_DESCRIPTIONS] = await hass.async_add_executor_job(load_yaml_dict, path)
    _register_actions(hass)


@callback
def async_list_effects(hass: HomeAssistant, saved: list[str]) -> None:
    """Update the action editor's list of effects with the names of the saved ones."""
    descriptions = hass.data[_DESCRIPTIONS]
    # Both actions have the same field, through a YAML anchor.
    select = descriptions["notify"]["fields"][ATTR_EFFECT]["selector"]["select"]
    # A saved effect takes the place of a built-in one with the same name.
    names = {name_key(name): name for name in (*BASES, *saved)}
    options = list(names.values())
    if options != select["options"]:
        select["options"] = options
        # Registering again makes open pages fetch the descriptions again.
        _register_actions(hass)
        for action in ("play_pattern", "notify"):
            async_set_service_schema(hass, DOMAIN, action, descriptions[action])


def _register_actions(hass: HomeAssistant) -> None:
    """Register `play_pattern`, `notify` and `dismiss` with Home Assistant."""
    for action, handler, response in (
        ("play_pattern", async_play_pattern, SupportsResponse.OPTIONAL),
        ("notify", async_notify, SupportsResponse.OPTIONAL),
        ("dismiss", async_dismiss, SupportsResponse.NONE),
    ):
        schema = vol.All(partial(_check_fields, ACTION_FIELDS[action]), _TARGETS)
        hass.services.async_register(DOMAIN, action, handler, schema, response)


def _check_fields(known: Collection[str], data: dict[str, Any]) -> dict[str, Any]:
    """Return an action call's data, or raise if a field is unknown or too long."""
    for field, value in data.items():
        if field not in known and field not in TARGET_FIELDS:
            raise bad_input("unknown_field", field=field, valid=", ".join(known))
        # The catalog checks a name, since one that is stored may have any length.
        if not (field == ATTR_EFFECT and isinstance(value, str)):
            check_size(field, value)
    return data
