"""Registers the actions."""

from collections.abc import Collection
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import HomeAssistant, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv

from .actions.patterns import (
    ACTION_FIELDS,
    async_dismiss,
    async_notify,
    async_play_pattern,
)
from .const import DOMAIN
from .fields.errors import bad_input
from .fields.limits import TARGET_FIELDS, check_size

# The handlers read the fields, because a schema's errors cannot be translated.
_TARGETS = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.ALLOW_EXTRA)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for action, handler, response in (
        ("play_pattern", async_play_pattern, SupportsResponse.OPTIONAL),
        ("notify", async_notify, SupportsResponse.OPTIONAL),
        ("dismiss", async_dismiss, SupportsResponse.NONE),
    ):
        schema = vol.All(partial(_checked, ACTION_FIELDS[action]), _TARGETS)
        hass.services.async_register(DOMAIN, action, handler, schema, response)


def _checked(known: Collection[str], data: dict[str, Any]) -> dict[str, Any]:
    """Refuse unknown fields and long values."""
    for field, value in data.items():
        if field not in known and field not in TARGET_FIELDS:
            raise bad_input("unknown_field", field=field, valid=", ".join(known))
        # The catalog checks a name, since one that is stored may have any length.
        if not (field == ATTR_EFFECT and isinstance(value, str)):
            check_size(field, value)
    return data
