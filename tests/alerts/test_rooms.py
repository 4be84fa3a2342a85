"""Alerts among voice assistants, and among calls to a whole room."""

from unittest.mock import Mock

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.setup import async_setup_component

from .home import CO2, DOOR, add_entity

IRON = "switch.iron"
GARAGE = "cover.garage_door"
PANEL = "alarm_control_panel.alarm"
SENTENCES = (
    "turn off the iron",
    "close the garage door",
    "is the front door open",
    "is the alarm armed",
    "what is the temperature",
    "which switches are on",
)


@pytest.fixture(autouse=True)
async def core_actions(rig):
    assert await async_setup_component(rig.hass, "homeassistant", {})


@pytest.fixture
async def say(rig):
    """Return a function that gives Assist's answer, and the entities it acted on."""
    # Core's web server would listen on every address, and Assist does not need it.
    rig.hass.config.components.add("http")
    rig.hass.http = Mock(spec=["register_view"])
    assert await async_setup_component(rig.hass, "conversation", {})
    calls = rig.listen("call_service")

    async def say(text):
        calls.clear()
        result = await rig.ask("conversation.process", text=text)
        await rig.settle()
        targets = [call["service_data"].get("entity_id") for call in calls]
        return result["response"]["speech"]["plain"]["speech"], [*filter(None, targets)]

    return say


async def test_assist_answers_as_it_did_without_alerts(rig, led, say):
    # No integration provides these entities, so their actions do nothing.
    for action in (("switch", "turn_off"), ("cover", "close_cover")):
        rig.hass.services.async_register(*action, callback(lambda _: None))
    home = (
        (IRON, "on", "Iron", None),
        (GARAGE, "open", "Garage door", "garage"),
        (DOOR, "on", "Front door", "door"),
        (PANEL, "armed_away", "Alarm", None),
        ("sensor.temperature", "21", "Temperature", "temperature"),
    )
    for entity_id, state, name, sort in home:
        await add_entity(rig, entity_id, state, friendly_name=name, device_class=sort)
        er.async_get(rig.hass).async_update_entity(entity_id, name=name)
        async_expose_entity(rig.hass, "conversation", entity_id, should_expose=True)
    before = [await say(sentence) for sentence in SENTENCES]
    assert [targets[0] for _, targets in before[:2]] == [IRON, GARAGE]
    assert before[2][0] == "Yes"

    unit = led.unit
    await unit.add_alert("Iron", while_entity=IRON)
    await unit.add_alert("Garage door", while_entity=GARAGE, while_state="open")
    await unit.add_alert(
        "Front door", triggers=[{"trigger": "state", "entity_id": DOOR}]
    )
    await unit.add_alert("Alarm armed", while_entity=PANEL, while_state="armed_away")
    await unit.add_status("Alarm", source=PANEL, looks=[{"color": [0, 0, 255]}])
    await unit.add_gauge("Temperature", source="sensor.temperature")
    assert [await say(sentence) for sentence in SENTENCES] == before


async def test_assist_reaches_an_alert_by_hand_and_an_exposed_one(rig, led, alert, say):
    dinner = await led.unit.add_alert("Dinner")
    await say("turn on dinner")
    await say("turn on door")
    assert (rig.state(dinner), rig.state(alert)) == ("on", "off")
    async_expose_entity(rig.hass, "conversation", alert, should_expose=True)
    await say("turn on door")
    assert rig.state(alert) == "on"


@pytest.mark.parametrize("sort", ["area_id", "floor_id", "device_id"])
async def test_a_call_to_the_room_leaves_them_alone(rig, led, alert, sort):
    await rig.set_state(CO2, "50")
    gauge = await led.unit.add_gauge("Air", source=CO2)
    status = await led.unit.add_status("Any", source=CO2, looks=[{"above": 1}])
    dinner = await led.unit.add_alert("Dinner")
    floor = fr.async_get(rig.hass).async_create("Ground").floor_id
    area = ar.async_get(rig.hass).async_create("Kitchen", floor_id=floor).id
    devices = dr.async_get(rig.hass)
    ours = [d.id for d in dr.async_entries_for_config_entry(devices, led.unit.entry_id)]
    for device_id in ours:
        devices.async_update_device(device_id, area_id=area)
    target = {sort: {"area_id": area, "floor_id": floor, "device_id": ours}[sort]}

    async def after(action):
        await rig.call(f"homeassistant.{action}", **target)
        return [rig.state(one) for one in (led.entity_id, dinner, alert, gauge, status)]

    assert await after("turn_on") == ["on", "on", "off", "on", "on"]
    await rig.set_state(DOOR, "on")
    assert await after("turn_off") == ["off", "off", "on", "on", "on"]
    assert {*led.attributes["notifications"]} == {"Door", "Air", "Any"}
    await rig.call("homeassistant.turn_off", alert, gauge, status)
    assert led.unit.dark


async def test_a_switch_that_exists_is_not_hidden(rig, led, alert):
    er.async_get(rig.hass).async_update_entity(alert, hidden_by=None)
    dinner = await led.unit.add_alert("Dinner")
    await led.unit.edit(dinner, while_entity=DOOR)
    await rig.restart()
    registry = er.async_get(rig.hass)
    assert not any(registry.async_get(switch).hidden for switch in (alert, dinner))
