"""Describes in Activity what raised an alert, and who or what ended it."""

from collections.abc import Callable
from typing import Any

from homeassistant.components.logbook import (
    LOGBOOK_ENTRY_ENTITY_ID,
    LOGBOOK_ENTRY_MESSAGE,
    LOGBOOK_ENTRY_NAME,
)
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME, ATTR_STATE
from homeassistant.core import Event, HomeAssistant, callback

from .const import ATTR_REASON, DOMAIN, EVENT_ALERT_CHANGED
from .indicators.activity import ATTR_CAUSE_NAMES, ATTR_SOURCE_NAME, Why
from .persistence.alert_record import Phase

# Core cannot translate these. Activity adds the user or the automation to a command.
_RAISED = {
    Why.ENTITY: "was raised because {source_name} changed to {source_state}",
    Why.CONDITIONS: "was raised because its conditions were met",
    Why.TRIGGER: "was raised by a trigger",
    Why.COMMAND: "was raised with its switch",
    Why.REMINDER: "came back as a reminder",
}
_ENDED = {
    Why.ENTITY: "ended because {source_name} changed to {source_state}",
    Why.CONDITIONS: "ended because its conditions were no longer met",
    Why.COMMAND: "was acknowledged",
    Why.EFFECT_OVER: "ended because its effect was over",
    Why.DURATION: "ended because its time was up",
    Why.EDIT: "ended because it was edited",
    Why.PROBLEM: "ended because of a problem that Repairs describes",
}


@callback
def async_describe_events(
    hass: HomeAssistant,
    async_describe_event: Callable[[str, str, Callable[[Event], dict[str, Any]]], None],
) -> None:
    """Tell the logbook how to describe the event of an alert that has changed."""
    async_describe_event(DOMAIN, EVENT_ALERT_CHANGED, _describe)


@callback
def _describe(event: Event) -> dict[str, Any]:
    """Return the logbook entry for an alert that was raised or has ended."""
    messages = _RAISED if event.data[ATTR_STATE] == Phase.RAISED else _ENDED
    message = messages[event.data[ATTR_REASON]].format_map(event.data)
    names = event.data.get(ATTR_CAUSE_NAMES)
    if names and names != [event.data.get(ATTR_SOURCE_NAME)]:
        message += f" ({', '.join(names)})"
    return {
        LOGBOOK_ENTRY_NAME: event.data[ATTR_NAME],
        LOGBOOK_ENTRY_MESSAGE: message,
        LOGBOOK_ENTRY_ENTITY_ID: event.data[ATTR_ENTITY_ID],
    }
