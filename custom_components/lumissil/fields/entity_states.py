"""Reads an entity's state as people type it, and refuses one that it never has.

An entity's states are a closed list, numbers, dates and times, the time of its last
use, or else any text.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from math import isfinite
import re

from homeassistant.components.sensor import (
    ATTR_STATE_CLASS,
    NON_NUMERIC_DEVICE_CLASSES,
    SensorDeviceClass,
)
from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.translation import async_translate_state

from .errors import bad_input
from .state_labels import ENGLISH, Labels, async_load_labels
from .values import plain_spaces

NO_VALUE = frozenset({STATE_UNAVAILABLE, STATE_UNKNOWN})

# Core decides these domains' states, and has a label for each. In any other, such as
# `media_player` or `device_tracker`, an integration can bring states of its own.
_CLOSED_DOMAINS = frozenset(
    {
        *("alarm_control_panel", "alert", "assist_satellite", "automation"),
        *("binary_sensor", "calendar", "camera", "climate", "cover", "fan"),
        *("humidifier", "input_boolean", "lawn_mower", "light", "lock", "plant"),
        *("remote", "schedule", "script", "siren", "sun", "switch", "timer"),
        *("update", "vacuum", "valve"),
    }
)
# Core has labels for these too, but no entity is ever in them.
_UNUSED_STATES = {
    "alarm_control_panel": {"armed"},
    "cover": {"stopped"},
    "vacuum": {"on", "off"},
    "valve": {"stopped"},
}
# The attribute in which an entity of each domain lists all its states.
_LIST_ATTRIBUTES = {
    "climate": "hvac_modes",
    "input_select": "options",
    "select": "options",
    "sensor": "options",
}
_LAST_USE_DOMAINS = frozenset(
    {
        *("ai_task", "button", "conversation", "event", "image", "infrared"),
        *("input_button", "notify", "radio_frequency", "scene", "stt", "tag", "tts"),
        "wake_word",
    }
)
_NUMERIC_DOMAINS = ("counter", "input_number", "number", "todo", "zone")
_PLACE_DOMAINS = ("person", "device_tracker")
_TIME_DOMAINS = ("date", "datetime", "input_datetime", "time")
_NUMERIC_CLASSES = frozenset(SensorDeviceClass) - NON_NUMERIC_DEVICE_CLASSES
_TIME_CLASSES = NON_NUMERIC_DEVICE_CLASSES - {SensorDeviceClass.ENUM}

_COMPARISON = re.compile(r"([<>≤≥=]|!=|above |below ).*\d", re.IGNORECASE)
_DATE_OR_TIME = re.compile(r"\d{4}-\d\d-\d\d([T ][\d:.+-]+)?|\d\d:\d\d:\d\d")
# Spaces and apostrophes only ever group digits. Some languages have their own minus.
_PLAIN_DIGITS = str.maketrans("\u2212", "-", " '\u2019\u200e")
_GROUPED = re.compile(r"-?[1-9]\d{0,2}([.,])(\d{2,3}\1)*\d{3}(?!\1)([.,]\d+)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"(-?[1-9]\d{0,2})([.,])(\d{3})")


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
    """Return whether all of an entity's states are numbers, as a measurement's are.

    That a sensor says `00` now proves nothing: its next error code may be `U4`.
    """
    if state.domain != Platform.SENSOR:
        return state.domain in _NUMERIC_DOMAINS
    attributes = state.attributes
    return bool(
        attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        or attributes.get(ATTR_STATE_CLASS)
        or attributes.get(ATTR_DEVICE_CLASS) in _NUMERIC_CLASSES
    )


def may_be_number(state: State) -> bool:
    """Return whether an entity gives numbers, or may do so once it has a value."""
    if is_numeric(state) or as_number(state.state) is not None:
        return True
    device_class = state.attributes.get(ATTR_DEVICE_CLASS)
    return state.state in NO_VALUE and device_class not in NON_NUMERIC_DEVICE_CLASSES


async def async_closed_states(
    hass: HomeAssistant, entity_id: str
) -> dict[str, str] | None:
    """Return all the states of an entity, each with its label in the system's language.

    Return None if they are no closed list. `unavailable` and `unknown` are left out.
    """
    state = _state_of(hass, entity_id)
    return _closed_states(hass, state, await async_load_labels(hass, state))


async def async_read_state(hass: HomeAssistant, entity_id: str, text: str) -> str:
    """Turn a state as the user typed it, such as "Open", into the entity's own.

    For a door, that is `on`. Raise if the entity can never have the state, or if the
    text can mean several.
    """
    state = _state_of(hass, entity_id)
    for certain in (state.state, *NO_VALUE):
        if text.casefold() == certain.casefold():
            return certain
    if state.domain in _LAST_USE_DOMAINS:
        raise bad_input("state_is_last_use", entity=entity_id)
    if _is_date_or_time(state):
        return _read_date_or_time(state, text)
    if is_numeric(state):
        return _read_number(hass, state, text)
    labels = await async_load_labels(hass, state)
    closed = _closed_states(hass, state, labels)
    known = _known_states(hass, state, labels) if closed is None else closed
    if (meant := _find_state(hass, entity_id, text, known, labels)) is not None:
        return meant
    if closed is not None:
        valid = ", ".join(closed.values())
        raise bad_input("impossible_state", entity=entity_id, value=text, valid=valid)
    # A sensor with no unit may count something, or give codes.
    gives_number = (
        state.domain == Platform.SENSOR and as_number(state.state) is not None
    )
    is_number = as_number(_with_decimal_point(text)) is not None
    if gives_number and (is_number or _COMPARISON.match(text)):
        return _read_number(hass, state, text)
    return text


def _state_of(hass: HomeAssistant, entity_id: str) -> State:
    """Return an entity's state. One that has not loaded yet is unavailable."""
    return hass.states.get(entity_id) or State(entity_id, STATE_UNAVAILABLE)


def _closed_states(
    hass: HomeAssistant, state: State, labels: list[Labels]
) -> dict[str, str] | None:
    """Return an entity's states with their labels, or None if it can have others."""
    listed = state.attributes.get(_LIST_ATTRIBUTES.get(state.domain, ""))
    if isinstance(listed, list | tuple):
        states = [str(raw) for raw in listed]
    elif state.domain in _CLOSED_DOMAINS and labels:
        unused = _UNUSED_STATES.get(state.domain, ())
        states = [raw for raw in labels[-1].get(ENGLISH, ()) if raw not in unused]
    else:
        return None
    # An entity that is in a state which we do not know of may have more of them.
    if not states or state.state not in (*states, *NO_VALUE):
        return None
    shown: dict[str, str] = {}
    for source in reversed(labels):
        shown |= {**source.get(ENGLISH, {}), **source.get(hass.config.language, {})}
    return {raw: shown.get(raw, raw) for raw in states}


def _known_states(hass: HomeAssistant, state: State, labels: list[Labels]) -> set[str]:
    """Return the states that we know of, for an entity that can have others too."""
    known = {raw for source in labels for raw in source.get(ENGLISH, ())}
    if state.domain in _PLACE_DOMAINS:
        zones = hass.states.async_all("zone")
        known |= {zone.name for zone in zones if zone.object_id != "home"}
    return known


def _find_state(
    hass: HomeAssistant,
    entity_id: str,
    text: str,
    states: Collection[str],
    labels: list[Labels],
) -> str | None:
    """Return the state that a text names, if any. Raise if it names several."""
    if text in states:
        return text
    wanted = plain_spaces(text).casefold()
    for spellings in _spellings(hass.config.language, states, labels):
        meant = {
            raw
            for raw, spelling in spellings
            if raw in states and plain_spaces(spelling).casefold() == wanted
        }
        if len(meant) > 1:
            valid = ", ".join(sorted(meant))
            raise bad_input("unclear_state", entity=entity_id, value=text, valid=valid)
        if meant:
            return meant.pop()
    return None


def _spellings(
    language: str, states: Collection[str], labels: list[Labels]
) -> Iterator[Collection[tuple[str, str]]]:
    """Yield groups of states with a way to write each, the likeliest group first."""
    yield [(raw, raw) for raw in states]
    for likely in (language, ENGLISH):
        for source in labels:
            yield source.get(likely, {}).items()
    for source in labels:
        yield [pair for texts in source.values() for pair in texts.items()]


def _is_date_or_time(state: State) -> bool:
    """Return whether an entity's states are dates, times of day or both."""
    if state.domain == Platform.SENSOR:
        return state.attributes.get(ATTR_DEVICE_CLASS) in _TIME_CLASSES
    return state.domain in _TIME_DOMAINS


def _read_date_or_time(state: State, text: str) -> str:
    """Return a typed date or time, or raise unless it is written as the entity does."""
    has_value = state.state not in NO_VALUE
    is_alike = re.sub(r"\d", "0", text) == re.sub(r"\d", "0", state.state)
    if is_alike if has_value else _DATE_OR_TIME.fullmatch(text):
        return text
    example = state.state if has_value else "2030-12-31, 23:59:00"
    raise bad_input(
        "state_is_no_time", entity=state.entity_id, value=text, example=example
    )


def _read_number(hass: HomeAssistant, state: State, text: str) -> str:
    """Return a typed number as a state has it: with no unit, and a decimal point."""
    if _COMPARISON.match(text):
        raise bad_input("state_is_comparison", value=text)
    unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
    typed = plain_spaces(text).removeprefix(unit).removesuffix(unit).strip()
    if match := _THOUSANDS_OR_DECIMALS.fullmatch(typed.translate(_PLAIN_DIGITS)):
        return _read_thousands_or_decimals(hass, state, match)
    digits = _with_decimal_point(typed)
    if as_number(digits) is None:
        raise bad_input("state_is_no_number", entity=state.entity_id, value=text)
    return digits


def _with_decimal_point(text: str) -> str:
    """Return a number such as 1.200,5 or 1,200.5 as 1200.5."""
    digits = text.translate(_PLAIN_DIGITS)
    if grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    return digits.replace(",", ".")


def _read_thousands_or_decimals(
    hass: HomeAssistant, state: State, number: re.Match[str]
) -> str:
    """Read a number such as 1,200 or 1.200, or raise if it may be 1200 or 1.2."""
    before, separator, after = number.groups()
    is_english = hass.config.language.partition("-")[0] == ENGLISH
    has_three_decimals = len(state.state.partition(".")[2]) >= len(after)
    if separator == ".":
        if has_three_decimals or (is_english and not state.state.isdigit()):
            return number[0]
    elif is_english and not has_three_decimals:
        return before + after
    # With any other count of decimals, the number is clear.
    decimals = after[:-1] if after.endswith("0") else f"{after}0"
    valid = f"{before}{after}, {before}.{decimals}"
    raise bad_input(
        "unclear_state", entity=state.entity_id, value=number[0], valid=valid
    )
