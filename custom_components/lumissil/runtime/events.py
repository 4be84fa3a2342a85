"""Tells automations which notifications have ended, and which chips are back."""

from enum import StrEnum

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_ENTITY_ID, ATTR_ID, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, EVENT_CONNECTED, EVENT_NOTIFICATION_ENDED
from ..lighting.state import LightState


class Ending(StrEnum):
    """Why a notification has ended."""

    EXPIRED = "expired"
    DISMISSED = "dismissed"


@callback
def async_announce_ends(
    hass: HomeAssistant, key: str, old: LightState, new: LightState, why: Ending
) -> None:
    """Fire an event for each of users' notifications that is gone, and not replaced."""
    for was in old.notifications:
        if was.internal or any(n is was or n.replaces(was) for n in new.notifications):
            continue
        light = er.async_get(hass).async_get_entity_id(Platform.LIGHT, DOMAIN, key)
        hass.bus.async_fire(
            EVENT_NOTIFICATION_ENDED,
            {ATTR_ENTITY_ID: light, ATTR_ID: was.id, "reason": why.value},
        )


@callback
def async_announce_connected(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Fire an event for a chip whose lights take commands again."""
    hass.bus.async_fire(EVENT_CONNECTED, {ATTR_CONFIG_ENTRY_ID: entry.entry_id})
