"""Reads an entity's state as people type it, and refuses one that it never has."""

from contextlib import suppress
from math import isfinite
import re

from homeassistant.components.sensor import NON_NUMERIC_DEVICE_CLASSES
from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)
from homeassistant.core import HomeAssistant, State, callback, split_entity_id
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.translation import (
    async_get_translations,
    async_translate_state,
)
from homeassistant.loader import IntegrationNotFound, async_get_integration

from .errors import bad_input

NO_VALUE = frozenset({STATE_UNAVAILABLE, STATE_UNKNOWN})

_NUMERIC_DOMAINS = ("counter", "input_number", "number", "zone")
# Core translates a few states of these domains, but they can have any other.
_OPEN_DOMAINS = ("sensor", "group", "text", "input_text")
_PLACE_DOMAINS = ("person", "device_tracker")
# The attributes in which entities list their own states.
_LISTS_OF_STATES = ("options", "hvac_modes", "operation_list")
_COMPARISON = re.compile(r"([<>≤≥=]|!=|above |below ).*\d", re.IGNORECASE)


def as_number(text: str) -> float | None:
    """Return the text of a state as a number, or None if it is no finite number."""
    with suppress(ValueError):
        if isfinite(number := float(text)):
            return number
    return None


@callback
def async_check_entity_exists(hass: HomeAssistant, field: str, entity_id: str) -> None:
    """Raise unless an entity has a state, or is registered and enabled."""
    entry = er.async_get(hass).async_get(entity_id)
    if hass.states.get(entity_id) is None and (entry is None or entry.disabled):
        raise bad_input("unknown_entity", field=field, value=entity_id)


@callback
def async_state_label(hass: HomeAssistant, state: State) -> str:
    """Return an entity's state as the dashboard shows it, such as "Open" for `on`."""
    entry = er.async_get(hass).async_get(state.entity_id)
    return async_translate_state(
        hass,
        state.state,
        state.domain,
        entry.platform if entry else None,
        entry.translation_key if entry else None,
        state.attributes.get(ATTR_DEVICE_CLASS),
    )


@callback
def async_has_state(hass: HomeAssistant, state: State, wanted: str) -> bool:
    """Return whether an entity has the wanted state, by text, number or label."""
    if state.state.casefold() == wanted.casefold():
        return True
    if (number := as_number(wanted)) is not None:
        return number == as_number(state.state)
    return async_state_label(hass, state).casefold() == wanted.casefold()


def is_numeric(state: State) -> bool:
    """Return whether an entity's states are numbers, as those of a measurement are."""
    if state.domain in _NUMERIC_DOMAINS:
        return True
    return state.domain == "sensor" and (
        ATTR_UNIT_OF_MEASUREMENT in state.attributes
        or "state_class" in state.attributes
        or as_number(state.state) is not None
    )


def may_be_number(state: State) -> bool:
    """Return whether an entity gives numbers, or may do so once it has a value."""
    if is_numeric(state):
        return True
    device_class = state.attributes.get(ATTR_DEVICE_CLASS)
    return state.state in NO_VALUE and device_class not in NON_NUMERIC_DEVICE_CLASSES


async def async_read_state(hass: HomeAssistant, entity_id: str, text: str) -> str:
    """Turn a state as the user typed it, such as "Open", into the entity's own.

    For a door, that is `on`. Raise if the entity can never have the state.
    """
    state = hass.states.get(entity_id) or State(entity_id, STATE_UNAVAILABLE)
    for certain in (state.state, *NO_VALUE):
        if text.casefold() == certain.casefold():
            return certain
    labels = await _async_possible_states(hass, state)
    # A state's own name wins over another state's label.
    spellings = [(raw, raw) for raw in labels]
    spellings += [(label, raw) for raw in labels for label in labels[raw]]
    for spelling, raw in spellings:
        if text.casefold() == spelling.casefold():
            return raw
    if _COMPARISON.match(text):
        raise bad_input("state_is_comparison", value=text)
    if is_numeric(state) and not labels:
        return _read_number(state, text)
    # An entity that is in a state which we do not know of may have more of them.
    if labels and (state.state in labels or state.state in NO_VALUE):
        valid = ", ".join(names[0] if names else raw for raw, names in labels.items())
        raise bad_input("impossible_state", entity=entity_id, value=text, valid=valid)
    return text


def _read_number(state: State, text: str) -> str:
    """Return a typed number as a state has it: with no unit, and a decimal point."""
    unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
    digits = text.removesuffix(unit).replace(" ", "")
    # A comma before three digits separates thousands.
    digits = re.sub(r",(?=\d{3}(?!\d))", "", digits).replace(",", ".")
    if as_number(digits) is None:
        raise bad_input("state_is_no_number", entity=state.entity_id, value=text)
    return digits


async def _async_possible_states(
    hass: HomeAssistant, state: State
) -> dict[str, list[str]]:
    """Return the states that an entity can have, each with its translated labels.

    The result is empty if the entity can have any state.
    """
    labels = await _async_translated_states(hass, state)
    for attribute in _LISTS_OF_STATES:
        if isinstance(listed := state.attributes.get(attribute), list | tuple):
            return {str(raw): labels.get(str(raw), []) for raw in listed}
    if state.domain in _OPEN_DOMAINS:
        return {}
    if state.domain in _PLACE_DOMAINS:
        zones = hass.states.async_all("zone")
        return {zone.name: [] for zone in zones if zone.object_id != "home"} | labels
    return labels


async def _async_translated_states(
    hass: HomeAssistant, state: State
) -> dict[str, list[str]]:
    """Return the labels that Home Assistant's translations give an entity's states."""
    domain = split_entity_id(state.entity_id)[0]
    entry = er.async_get(hass).async_get(state.entity_id)
    device_class = state.attributes.get(ATTR_DEVICE_CLASS)
    # The most specific labels come first.
    sources = [(domain, "entity_component", key) for key in (device_class, "_") if key]
    if entry and entry.translation_key:
        own_key = f"{domain}.{entry.translation_key}"
        sources.insert(0, (entry.platform, "entity", own_key))
    labels: dict[str, list[str]] = {}
    for integration, category, key in sources:
        try:
            await async_get_integration(hass, integration)
        except IntegrationNotFound:
            continue
        prefix = f"component.{integration}.{category}.{key}.state."
        for language in dict.fromkeys((hass.config.language, "en")):
            texts = await async_get_translations(
                hass, language, category, [integration]
            )
            for path, label in texts.items():
                if path.startswith(prefix):
                    labels.setdefault(path.removeprefix(prefix), []).append(label)
    return labels
