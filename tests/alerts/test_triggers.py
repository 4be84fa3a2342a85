"""The triggers "notification started" and "notification ended"."""

import pytest

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    trigger,
)
from homeassistant.setup import async_setup_component

from .home import DOOR


async def automate(rig, name, **config):
    """Add an automation with one of our triggers, and return the list of its runs."""
    variables = ("notification_id", "reason", "entity_id", "entity_ids")
    data = {key: f"{{{{ trigger.{key} | default(none) }}}}" for key in variables}
    automation = {
        "mode": "parallel",
        "triggers": [{"trigger": f"lumissil.notification_{name}", **config}],
        "actions": [{"event": "ran", "event_data": data}],
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
    await rig.settle()
    return rig.listen("ran")


async def test_an_alert_on_four_lights_triggers_once(rig, led, alert):
    runs = await automate(rig, "started")
    await rig.set_state(DOOR, "on")
    await led.unit.edit(alert, color=[0, 0, 255])
    await led.on(flash="short")
    await rig.settle()
    assert runs == [
        {
            "notification_id": "Door",
            "reason": None,
            "entity_id": led.entity_id,
            "entity_ids": [light.entity_id for light in led.unit.lights],
        }
    ]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, [("my mail", "dismissed"), (None, "expired")]),
        (None, [("my mail", "dismissed"), (None, "expired")]),
        ({"id": None, "reason": None}, [("my mail", "dismissed"), (None, "expired")]),
        ({"id": "", "reason": "Expired"}, [(None, "expired")]),
        ({"id": " my\u00a0mail"}, [("my mail", "dismissed")]),
        ({"id": "my mail", "reason": "expired"}, []),
    ],
)
async def test_an_end_by_id_and_reason(rig, led, options, expected):
    runs = await automate(rig, "ended", options=options)
    await led.notify(id="my mail", sticky=True)
    await led.notify(id="my mail", sticky=True, color="red")
    await led.notify(duration=1)
    await led.dismiss(id="my mail")
    await rig.wait(2)
    assert [(run["notification_id"], run["reason"]) for run in runs] == expected


@pytest.mark.parametrize("sort", ["entity", "light", "chip", "area", "group"])
async def test_only_the_target_triggers(rig, led, sort):
    desk = await rig.add_led("sn3193")
    registry = er.async_get(rig.hass)
    area = ar.async_get(rig.hass).async_create("Study").id
    device_id = registry.async_get(desk.entity_id).device_id
    dr.async_get(rig.hass).async_update_device(device_id, area_id=area)
    chip_entity = registry.async_get(desk.unit.entity_id("sensor", "notification"))
    target = {
        "entity": {"entity_id": desk.entity_id},
        "light": {"device_id": device_id},
        "chip": {"device_id": chip_entity.device_id},
        "area": {"area_id": area},
        "group": {"entity_id": await rig.add_group("study", desk)},
    }[sort]
    runs = await automate(rig, "started", target=target)
    await led.notify(id="hall")
    await rig.call("lumissil.notify", led, desk, id="both")
    await rig.settle()
    assert [(run["notification_id"], run["entity_ids"]) for run in runs] == [
        ("both", [desk.entity_id])
    ]


async def test_an_automation_that_is_off_does_not_run(rig, led):
    runs = await automate(rig, "started")
    await rig.call("automation.turn_off", "automation.automation_0")
    await led.notify()
    await rig.settle()
    assert runs == []


async def test_the_automation_editor_is_offered_both(rig, led):
    await automate(rig, "started")
    offered = await trigger.async_get_all_descriptions(rig.hass)
    assert [*offered["lumissil.notification_started"]["fields"]] == ["id"]
    assert [*offered["lumissil.notification_ended"]["fields"]] == ["id", "reason"]


@pytest.mark.parametrize("sort", ["switch", "device", "id", "former id"])
async def test_one_alert_is_picked_by_its_switch_or_its_name(rig, led, alert, sort):
    other = await led.unit.add_alert("Other")
    device_id = er.async_get(rig.hass).async_get(alert).device_id
    config = {
        "switch": {"target": {"entity_id": alert}},
        "device": {"target": {"device_id": device_id}},
        "id": {"options": {"id": "GATE"}},
        "former id": {"options": {"id": "door"}},
    }[sort]
    runs = await automate(rig, "ended", **config)
    await led.unit.edit(alert, name="Gate")
    await rig.call("switch.turn_on", alert, other)
    await led.notify(id="mail")
    await led.unit.dismiss_all()
    await rig.settle()
    assert [(run["notification_id"], len(run["entity_ids"])) for run in runs] == [
        ("Gate", 4)
    ]


async def test_two_alerts_of_one_name_trigger_once_each(rig, led, alert):
    desk = await rig.add_led("sn3193")
    await desk.unit.add_alert("Door", while_entity=DOOR)
    runs = await automate(rig, "started")
    await rig.set_state(DOOR, "on")
    assert [len(run["entity_ids"]) for run in runs] == [4, 1]
