"""The alert's form accepts what people type, and nothing that can never work."""

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import StateSelector

from .home import (
    CO2,
    CO2_IS_HIGH,
    DARK,
    DOOR,
    RED,
    add_entity,
    add_red_alert,
    group,
    is_in,
    seconds,
    template,
)

ENTITIES = {
    DOOR: ("off", {"device_class": "door"}),
    CO2: ("800", {"unit_of_measurement": "ppm"}),
    "cover.garage": ("closed", {}),
    "input_number.level": ("1.0", {}),
    "input_select.mode": ("Day", {"options": ["Day", "Night"]}),
    "person.guest": ("home", {}),
    "zone.work": ("0", {"friendly_name": "Work"}),
    "sensor.washer": ("running", {}),
}


@pytest.fixture(autouse=True)
async def entities(rig):
    for entity_id, (state, attributes) in ENTITIES.items():
        await rig.set_state(entity_id, state, **attributes)


def nested(levels):
    """Return a condition inside some levels of groups."""
    return group("and", nested(levels - 1)) if levels else is_in(DOOR)


@pytest.mark.parametrize(
    ("entity_id", "typed", "state"),
    [
        (DOOR, "Open", "on"),
        (DOOR, " ON ", "on"),
        (DOOR, "", "on"),
        ("cover.garage", "Open", "open"),
        ("input_number.level", "5", "5.0"),
        ("input_number.level", "5,5", "5.5"),
        (CO2, "1,200 ppm", "1200"),
        ("input_select.mode", "night", "Night"),
        ("person.guest", "Away", "not_home"),
        ("person.guest", "work", "Work"),
        ("sensor.washer", "Done", "done"),
    ],
)
async def test_a_state_as_people_type_it(rig, led, entity_id, typed, state):
    await add_red_alert(led, while_entity=entity_id, while_state=typed)
    assert led.level == DARK
    await rig.set_state(entity_id, state, **ENTITIES[entity_id][1])
    assert led.level == RED


@pytest.mark.parametrize(
    ("entity_id", "typed", "state"),
    [("input_number.level", "5", "5.0"), ("cover.garage", "Open", "open")],
)
async def test_a_state_in_a_condition(rig, led, entity_id, typed, state):
    await add_red_alert(led, is_in(entity_id, typed))
    await rig.set_state(entity_id, state)
    assert led.level == RED


async def test_a_wrong_state_brings_the_entitys_own_as_a_list(rig, led):
    dialog = await led.unit.subentry_dialog("alert")
    await dialog.submit(name="Garage", while_entity="cover.garage", priority=7)
    assert dialog.errors == {"while_state": "impossible_state"}
    assert "Closed, Closing, Open, Opening" in dialog.text
    selector = dialog.fields["while_state"]
    assert isinstance(selector, StateSelector)
    assert selector.config["entity_id"] == "cover.garage"
    assert (dialog.values["name"], dialog.values["priority"]) == ("Garage", 7)
    assert (await dialog.submit(**dialog.values | {"while_state": "open"})).done


@pytest.mark.parametrize(
    ("fields", "field", "error"),
    [
        ({"name": "door"}, "name", "name_taken"),
        ({"priority": 1.5}, "priority", "not_whole"),
        ({"while_entity": "lock.none"}, "while_entity", "unknown_entity"),
        ({"while_state": "open"}, "while_entity", "state_needs_entity"),
        ({"while_entity": CO2}, "while_state", "state_is_no_number"),
        (
            {"while_entity": CO2, "while_state": "> 1200"},
            "while_state",
            "state_is_comparison",
        ),
        (
            {"while_entity": "input_select.mode", "while_state": "Dusk"},
            "while_state",
            "impossible_state",
        ),
        ({"pixels": "5"}, "pixels", "pixel_beyond_row"),
        ({"pixels": "first"}, "pixels", "invalid_pixels"),
        ({"delay_on": {"hours": 9000}}, "delay_on", "invalid_time"),
    ],
)
async def test_wrong_fields(rig, led, fields, field, error):
    await led.unit.add_alert("Door")
    before = dict(led.unit.entry.subentries)
    dialog = await led.unit.subentry_dialog("alert")
    assert (await dialog.submit(**{"name": "New"} | fields)).errors == {field: error}
    assert led.unit.entry.subentries == before


@pytest.mark.parametrize(
    ("conditions", "error"),
    [
        ([is_in("lock.none", "locked")], "unknown_entity"),
        ([template("{{ is_state('lock.none', 'locked') }}")], "unknown_entity"),
        ([is_in("cover.garage")], "impossible_state"),
        ([is_in(DOOR, "Open")], "state_misspelled"),
        ([is_in("input_number.level", "5", **{"for": 5})], "state_misspelled"),
        ([{**CO2_IS_HIGH, "below": 1200}], "empty_range"),
        ([{**CO2_IS_HIGH, "entity_id": "sensor.washer"}], "invalid_conditions"),
        ([{"condition": "numeric_state", "entity_id": CO2}], "invalid_conditions"),
        ([{"condition": "nonsense"}], "invalid_conditions"),
        ([template("{{ 1 / 0 }}")], "invalid_conditions"),
        ([template("{{ open")], "invalid_conditions"),
        ("door", "invalid_conditions"),
        ([is_in(DOOR, enabled="{{ states('sun.sun') }}")], "invalid_conditions"),
        ([{"condition": "trigger", "id": "1"}], "trigger_condition"),
        ([group("or")], "empty_conditions"),
        ([group("or", is_in(DOOR), group("and"))], "empty_conditions"),
        ([is_in(DOOR, enabled=False)], "empty_conditions"),
        ([is_in(DOOR)] * 51, "too_many_conditions"),
        ([nested(6)], "conditions_too_deep"),
        ([nested(200)], "conditions_too_deep"),
    ],
)
async def test_conditions_that_can_never_work(rig, led, conditions, error):
    dialog = await led.unit.subentry_dialog("alert")
    await dialog.submit(name="New", conditions=conditions)
    assert dialog.errors == {"conditions": error}


async def test_the_largest_conditions_work(rig, led):
    await add_red_alert(led, nested(5), *[is_in(DOOR)] * 49)
    await rig.set_state(DOOR, "on")
    assert led.level == RED


async def test_conditions_are_kept_as_they_were_built(rig, led):
    conditions = [is_in(DOOR, **{"for": seconds(5)}), template("{{ true }}")]
    alert = await add_red_alert(led, *conditions, delay_on=seconds(3), pixels=" ")
    await rig.restart(states={DOOR: "off"})
    dialog = await led.unit.subentry_dialog("alert", rig.key_of(alert))
    assert dialog.values["conditions"] == conditions
    assert dialog.values["delay_on"] == seconds(3)


async def test_an_entity_may_be_given_by_its_registry_id(rig, led):
    await add_entity(rig, "binary_sensor.gate", "on")
    registry_id = er.async_get(rig.hass).async_get("binary_sensor.gate").id
    await add_red_alert(led, while_entity=registry_id)
    assert led.level == RED


@pytest.mark.parametrize("field", ["while_entity", "conditions"])
async def test_an_alert_cannot_watch_its_own_switch(rig, led, field):
    alert = await add_red_alert(led)
    dialog = await led.unit.subentry_dialog("alert", rig.key_of(alert))
    value = alert if field == "while_entity" else [is_in(alert)]
    await dialog.submit(name="Alert", **{field: value})
    assert dialog.errors == {"base": "watches_itself"}


async def test_an_alert_needs_a_light(rig):
    empty = await rig.add_chip("sn3193", layout="none")
    assert "no light" in (await empty.subentry_dialog("alert")).text
    led = await rig.add_led("is31fl3206")
    dialog = await empty.subentry_dialog("alert")
    assert (await dialog.submit(name="New")).errors == {"lights": "no_usable_light"}
    assert (await dialog.submit(name="New", lights=[led.key])).done
