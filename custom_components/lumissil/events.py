"""Tells automations which notifications start and end, and which chips are back."""

from enum import StrEnum
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_ENTITY_ID, ATTR_ID, Platform
from homeassistant.core import Context, HomeAssistant, callback

from .config.registry import async_entity_id
from .const import (
    ATTR_REASON,
    ATTR_SWITCH,
    EVENT_CONNECTED,
    EVENT_NOTIFICATION_ENDED,
    EVENT_NOTIFICATION_STARTED,
)
from .lighting.effect import Notification
from .lighting.state import LightState


class Ending(StrEnum):
    """Why a notification has ended."""

    EXPIRED = "expired"
    DISMISSED = "dismissed"


class Cause(NamedTuple):
    """Why a light's state changes, for the events and for Activity."""

    # The reason to give for any notification that the change ends.
    ending: Ending
    context: Context | None = None
    fires_events: bool = True

    @classmethod
    def command(cls, context: Context | None = None) -> Cause:
        """Return the cause of a change that a user or an automation asked for."""
        return cls(Ending.DISMISSED, context)


# For changes that nobody asked for, such as a notification's time running out.
AUTOMATIC = Cause(Ending.EXPIRED)
# For changes that only restore an earlier state, and so must fire no events.
SILENT = Cause(Ending.EXPIRED, fires_events=False)


def _only_in(state: LightState, other: LightState) -> list[Notification]:
    """Return the announced notifications that are in `state`, but not in `other`.

    A notification and a new version of it count as the same.
    """
    in_other = {*map(id, other.notifications)}
    return [
        notification
        for notification in state.notifications
        if notification.kind.is_announced
        and id(notification) not in in_other
        and not any(map(notification.replaces, other.notifications))
    ]


@callback
def async_fire_notification_events(
    hass: HomeAssistant, key: str, old: LightState, new: LightState, cause: Cause
) -> None:
    """Fire an event for each notification that a change has ended or started."""
    for notification in _only_in(old, new):
        data = _event_data(hass, key, notification) | {ATTR_REASON: cause.ending.value}
        hass.bus.async_fire(EVENT_NOTIFICATION_ENDED, data, context=cause.context)
    for notification in _only_in(new, old):
        data = _event_data(hass, key, notification)
        hass.bus.async_fire(EVENT_NOTIFICATION_STARTED, data, context=cause.context)


def _event_data(
    hass: HomeAssistant, key: str, notification: Notification
) -> dict[str, str | None]:
    """Return a notification's light and id, and any indicator's switch."""
    data = {
        ATTR_ENTITY_ID: async_entity_id(hass, Platform.LIGHT, key),
        ATTR_ID: notification.id,
    }
    if (indicator_id := notification.indicator_id) is not None:
        data[ATTR_SWITCH] = async_entity_id(hass, Platform.SWITCH, indicator_id)
    return data


@callback
def async_fire_connected(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Fire `lumissil_connected`, which says that a chip's lights take commands."""
    hass.bus.async_fire(EVENT_CONNECTED, {ATTR_CONFIG_ENTRY_ID: entry.entry_id})
