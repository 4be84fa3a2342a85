"""Fires the event from which Activity tells what raised an alert, and what ended it."""

from enum import StrEnum

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_NAME,
    ATTR_STATE,
    ATTR_UNIT_OF_MEASUREMENT,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, State, callback

from ..config.registry import async_entity_id
from ..const import ATTR_CAUSES, ATTR_REASON, EVENT_ALERT_CHANGED
from ..fields.entity_states import async_state_label
from ..persistence.alert_record import AlertRecord, Phase

ATTR_CAUSE_NAMES = "cause_names"
ATTR_SOURCE_NAME = "source_name"
ATTR_SOURCE_STATE = "source_state"


class Why(StrEnum):
    """What has raised or ended an alert."""

    ENTITY = "entity"
    CONDITIONS = "conditions"
    TRIGGER = "trigger"
    COMMAND = "command"
    REMINDER = "reminder"
    EFFECT_OVER = "effect_over"
    DURATION = "duration"
    EDIT = "edit"
    PROBLEM = "problem"


@callback
def async_fire_alert_changed(
    hass: HomeAssistant,
    *,
    key: str,
    name: str,
    record: AlertRecord,
    why: Why,
    source: State | None,
    context: Context | None,
) -> None:
    """Fire the event that tells the logbook that an alert was raised or has ended.

    `source` is the new state of the watched entity that caused this, if one did.
    """
    data: dict[str, object] = {
        ATTR_ENTITY_ID: async_entity_id(hass, Platform.SWITCH, key),
        ATTR_NAME: name,
        ATTR_STATE: record.phase.value,
        ATTR_REASON: why.value,
        ATTR_CAUSES: list(record.latest_causes),
    }
    if why is Why.ENTITY and source is not None:
        data[ATTR_SOURCE_NAME] = source.name
        data[ATTR_SOURCE_STATE] = async_state_with_unit(hass, source)
    is_by_home = why in (Why.ENTITY, Why.CONDITIONS, Why.TRIGGER)
    if record.phase is Phase.RAISED and is_by_home:
        states = filter(None, map(hass.states.get, record.latest_causes))
        data[ATTR_CAUSE_NAMES] = [state.name for state in states]
    hass.bus.async_fire(EVENT_ALERT_CHANGED, data, context=context)


@callback
def async_state_with_unit(hass: HomeAssistant, state: State) -> str:
    """Return an entity's state as the dashboard shows it: "Open", or "1300 ppm"."""
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or ""
    return f"{async_state_label(hass, state)} {unit}".strip()
