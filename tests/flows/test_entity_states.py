"""A typed state is refused only if it can never work, and then always."""

from importlib import import_module

import pytest

from homeassistant.helpers import entity_registry as er

from ..rig import refused
from custom_components.lumissil.fields.entity_states import async_closed_states

RED = (1, 0, 0)
DARK = (0, 0, 0)
LOOK = {"effect": "solid", "color": [255, 0, 0]}
ENTITIES = {
    "alarm_control_panel.house": ("disarmed", {}),
    "binary_sensor.door": ("off", {"device_class": "door"}),
    "button.restart": ("unknown", {}),
    "climate.hall": ("off", {"hvac_modes": ["off", "heat"]}),
    "cover.garage": ("closed", {}),
    "device_tracker.phone": ("home", {}),
    "event.doorbell": ("2026-01-01T10:00:00.000+00:00", {"event_types": ["ring"]}),
    "input_datetime.wake": ("07:00:00", {}),
    "lock.gate": ("locked", {}),
    "media_player.radio": ("off", {}),
    "person.guest": ("home", {}),
    "scene.evening": ("unavailable", {}),
    "sensor.co2": ("800", {"unit_of_measurement": "ppm"}),
    "sensor.code": ("00", {}),
    "sensor.energy": ("0.125", {"unit_of_measurement": "kWh"}),
    "sensor.index": ("unknown", {"device_class": "aqi"}),
    "sensor.last_ring": ("unknown", {"device_class": "timestamp"}),
    "sensor.pollen": ("low", {}),
    "sensor.program": ("eco", {"device_class": "enum", "options": ["eco", "hot"]}),
    "todo.shopping": ("0", {}),
    "water_heater.tank": ("eco", {"operation_list": ["eco", "gas"]}),
    "weather.home": ("sunny", {}),
}


@pytest.fixture
def model():
    return "sn3193"


async def put(rig, entity_id, state=None):
    """Give one of the entities a state, by default its first."""
    first, attributes = ENTITIES[entity_id]
    await rig.set_state(entity_id, state or first, **attributes)


@pytest.mark.parametrize(
    ("language", "entity_id", "typed", "state"),
    [
        ("en", "sensor.code", "U4", "U4"),
        ("en", "sensor.code", "5,5", "5.5"),
        ("en", "sensor.pollen", "<5", "<5"),
        ("de", "sensor.pollen", "Aus", "Aus"),
        ("en", "device_tracker.phone", "bedroom", "bedroom"),
        ("en", "person.guest", "bedroom", "bedroom"),
        ("en", "media_player.radio", "casting", "casting"),
        ("en", "water_heater.tank", "boost", "boost"),
        ("en", "weather.home", "sandstorm", "sandstorm"),
        ("en", "weather.home", "Partly cloudy", "partlycloudy"),
        ("en", "input_datetime.wake", "06:30:00", "06:30:00"),
        ("en", "event.doorbell", "Unavailable", "unavailable"),
        ("de", "alarm_control_panel.house", "Ausgelöst", "triggered"),
        # The user's language need not be the system's.
        ("en", "binary_sensor.door", "Ouvert", "on"),
        ("en", "person.guest", "Abwesend", "not_home"),
        ("de", "sensor.co2", "1.200,5 ppm", "1200.5"),
        ("de", "sensor.co2", "1.200.000", "1200000"),
        ("fr", "sensor.co2", "1\u202f200\u00a0ppm", "1200"),
        ("sv", "sensor.co2", "\u22125,5", "-5.5"),
        ("de", "sensor.energy", "0,250 kWh", "0.25"),
        ("de", "sensor.energy", "1.125", "1.125"),
        ("en", "sensor.co2", "1,200.5", "1200.5"),
    ],
)
async def test_a_state_that_can_come(rig, led, language, entity_id, typed, state):
    rig.hass.config.language = language
    await put(rig, entity_id)
    await led.unit.add_alert("A", while_entity=entity_id, while_state=typed, **LOOK)
    assert led.level == DARK
    await put(rig, entity_id, state)
    assert led.level == RED


@pytest.mark.parametrize(
    ("language", "entity_id", "typed", "error", "mention"),
    [
        (
            "en",
            "alarm_control_panel.house",
            "Armed",
            "impossible_state",
            ": Armed away",
        ),
        ("en", "cover.garage", "stopped", "impossible_state", "Open, Opening."),
        ("de", "binary_sensor.door", "auf", "impossible_state", "Geschlossen"),
        ("en", "climate.hall", "cool", "impossible_state", "Off, Heat."),
        ("en", "sensor.program", "cold", "impossible_state", "eco, hot."),
        ("en", "event.doorbell", "on", "state_is_last_use", '"Triggers"'),
        ("en", "event.doorbell", "ring", "state_is_last_use", '"Triggers"'),
        ("en", "button.restart", "pressed", "state_is_last_use", '"Triggers"'),
        ("en", "scene.evening", "on", "state_is_last_use", '"Triggers"'),
        ("en", "input_datetime.wake", "6:30 AM", "state_is_no_time", "07:00:00"),
        ("en", "sensor.last_ring", "on", "state_is_no_time", "a date or a time"),
        ("en", "sensor.index", "bad", "state_is_no_number", "a number"),
        ("en", "todo.shopping", "on", "state_is_no_number", "a number"),
        ("en", "sensor.code", "> 5", "state_is_comparison", "Numeric state"),
        ("it", "lock.gate", "In apertura", "unclear_state", "opening, unlocking"),
        ("de", "sensor.co2", "1.200 ppm", "unclear_state", "1200, 1.20."),
        ("de", "sensor.co2", "1,125", "unclear_state", "1125, 1.1250."),
        ("en", "sensor.co2", "1.200", "unclear_state", "1200, 1.20."),
        ("en", "sensor.energy", "1,125 kWh", "unclear_state", "1125, 1.1250."),
    ],
)
async def test_a_state_that_cannot(
    rig, led, language, entity_id, typed, error, mention
):
    rig.hass.config.language = language
    await put(rig, entity_id)
    dialog = await led.unit.subentry_dialog("alert")
    await dialog.submit(name="A", while_entity=entity_id, while_state=typed)
    assert dialog.errors == {"while_state": error}
    assert mention in dialog.text

    condition = {"condition": "state", "entity_id": entity_id, "state": typed}
    await put(rig, "sensor.co2")
    for kind, fields in (("alert", {}), ("gauge", {"source": "sensor.co2"})):
        dialog = await led.unit.subentry_dialog(kind)
        await dialog.submit(name="A", conditions=[condition], **fields)
        assert dialog.errors == {"conditions": error}

    with refused(error, mention):
        await led.notify(while_entity=entity_id, while_state=typed)
    assert led.level == DARK


async def test_an_integrations_own_labels(rig, led):
    entity_id = (
        er.async_get(rig.hass)
        .async_get_or_create("sensor", "moon", "1", translation_key="phase")
        .entity_id
    )
    await rig.set_state(entity_id, "new_moon")
    await led.unit.add_alert(
        "A", while_entity=entity_id, while_state="Vollmond", **LOOK
    )
    await rig.set_state(entity_id, "full_moon")
    assert led.level == RED


async def test_the_closed_lists_are_cores(rig):
    for domain, name in {
        "alarm_control_panel": "AlarmControlPanelState",
        "climate": "HVACMode",
        "cover": "CoverState",
        "lawn_mower": "LawnMowerActivity",
        "lock": "LockState",
        "vacuum": "VacuumActivity",
        "valve": "ValveState",
    }.items():
        states = getattr(import_module(f"homeassistant.components.{domain}"), name)
        closed = await async_closed_states(rig.hass, f"{domain}.any")
        assert set(closed) == set(states), domain


async def test_a_closed_list_has_the_dashboards_labels(rig):
    door = "binary_sensor.door"
    await put(rig, door)
    assert await async_closed_states(rig.hass, door) == {"off": "Closed", "on": "Open"}
    assert await async_closed_states(rig.hass, "sensor.code") is None
    await put(rig, door, "ajar")
    assert await async_closed_states(rig.hass, door) is None
