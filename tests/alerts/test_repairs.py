"""Renamed and deleted entities, and alerts that feed on their own result."""

import json

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from .home import (
    DARK,
    DOOR,
    RED,
    WINDOWS,
    add_entity,
    add_red_alert,
    is_in,
    rename,
    seconds,
)


async def test_entities_that_are_renamed_at_once_are_all_followed(rig, led):
    alerts = []
    for window in WINDOWS:
        await add_entity(rig, window, "on")
        alerts.append(await add_red_alert(led, name=window, while_entity=window))
    await rig.call("switch.turn_off", alerts[0])
    await rig.set_state(DOOR, "off")
    alerts.append(await add_red_alert(led, while_entity=DOOR))
    for window in WINDOWS:
        rename(rig, window, f"{window}_new")
    await rig.settle()
    assert [rig.state(alert) for alert in alerts] == ["off", "on", "on", "off"]
    await rig.restart(states={f"{window}_new": "on" for window in WINDOWS})
    assert [rig.state(alert) for alert in alerts] == ["off", "on", "on", "off"]
    for window in WINDOWS:
        await rig.set_state(f"{window}_new", "off")
    assert (led.level, rig.issues) == (DARK, {})


@pytest.mark.parametrize(
    ("field", "how"),
    [
        ("while_entity", "delete"),
        ("while_entity", "disable"),
        ("conditions", "delete"),
        ("conditions", "rename"),
    ],
)
async def test_an_entity_that_is_gone_is_reported(rig, led, field, how):
    def watching(entity_id):
        return {field: entity_id if field == "while_entity" else [is_in(entity_id)]}

    await add_entity(rig, DOOR, "on")
    alert = await add_red_alert(led, name="Front", **watching(DOOR))
    registry = er.async_get(rig.hass)
    if how == "rename":
        rename(rig, DOOR, "binary_sensor.gate")
    else:
        if how == "delete":
            registry.async_remove(DOOR)
        else:
            registry.async_update_entity(
                DOOR, disabled_by=er.RegistryEntryDisabler.USER
            )
        rig.hass.states.async_remove(DOOR)
    await rig.settle()
    assert "Front depends on binary\\_sensor" in rig.issues["entity_gone"]
    assert (rig.state(alert), led.level) == ("off", DARK)
    await rig.restart()
    await rig.wait(181)
    assert [*rig.issues] == ["entity_gone"]
    await rig.set_state("binary_sensor.gate", "on")
    await led.unit.edit(alert, **watching("binary_sensor.gate"))
    assert (rig.issues, led.level) == ({}, RED)


async def test_the_issue_goes_when_the_entity_is_back_or_the_alert_is_deleted(
    rig, led, alert
):
    for fix in ("back", "delete"):
        rig.hass.states.async_remove(DOOR)
        await rig.wait(179)
        assert rig.issues == {}
        await rig.wait(2)
        assert [*rig.issues] == ["entity_gone"]
        if fix == "back":
            await rig.set_state(DOOR, "off")
        else:
            await led.unit.remove_subentry(rig.key_of(alert))
        assert rig.issues == {}


async def test_an_alert_whose_last_light_goes_is_reported(rig, led):
    first, second, third, _ = led.unit.lights
    await rig.set_state(DOOR, "on")
    lights = [first.key, second.key]
    alert = await add_red_alert(led, name="Front", while_entity=DOOR, lights=lights)
    await led.unit.remove_subentry(first.key)
    assert (rig.issues, second.level) == ({}, RED)
    await led.unit.remove_subentry(second.key)
    assert "Front" in rig.issues["no_lights_left"]
    await led.unit.edit(alert, lights=[third.key])
    assert (rig.issues, third.level) == ({}, RED)


async def test_conditions_that_no_longer_load_are_reported(rig, led):
    await rig.set_state(DOOR, "on")
    alert = await add_red_alert(led, is_in(DOOR), name="Front")
    await rig.stop()
    path = rig.storage / "core.config_entries"
    path.write_text(path.read_text().replace('"state"', json.dumps("gone.is_on"), 1))
    await rig.start({DOOR: "on"})
    await rig.wait(31)
    assert "Front" in rig.issues["conditions_broken"]
    assert led.level == RED
    await led.unit.edit(alert, conditions=[is_in(DOOR, "off")])
    assert (rig.issues, led.level) == ({}, DARK)


@pytest.mark.parametrize("delay", [0, 2])
@pytest.mark.parametrize("through", ["the sensor", "a template sensor"])
async def test_an_alert_that_feeds_on_itself_is_stopped(rig, led, through, delay):
    watched = led.unit.entity_id("sensor", "notification")
    if through == "a template sensor":
        sensor = {"name": "Copy", "state": f"{{{{ states('{watched}') }}}}"}
        config = {"template": [{"sensor": [sensor]}]}
        assert await async_setup_component(rig.hass, "template", config)
        await rig.settle()
        watched = "sensor.copy"
    started = rig.listen("lumissil_notification_started")
    alert = await add_red_alert(
        led,
        name="Loop",
        lights=[led.key],
        while_entity=watched,
        while_state="none",
        delay_on=seconds(delay),
    )
    await rig.wait(60)
    assert "Loop" in rig.issues["feeds_itself"]
    assert (len(started), rig.state(alert), led.level) == (4, "off", DARK)
    await rig.set_state(DOOR, "on")
    await led.unit.edit(alert, while_entity=DOOR, while_state="on")
    await rig.wait(delay + 0.1)
    assert (rig.issues, led.level) == ({}, RED)


async def test_a_busy_door_and_an_alert_that_follows_another_are_no_loop(
    rig, led, alert
):
    second = await add_red_alert(led, while_entity=alert, priority=99)
    for state in ("on", "off") * 20 + ("on",):
        await rig.set_state(DOOR, state)
        assert rig.state(second) == state
    assert (rig.issues, led.level) == ({}, RED)


async def test_an_edit_does_not_hide_that_an_entity_is_gone(rig, led, alert):
    rig.hass.states.async_remove(DOOR)
    await rig.wait(181)
    led.unit.store_fields(rig.key_of(alert), while_state="off")
    assert [*rig.issues] == ["entity_gone"]


async def test_a_saved_effect_is_not_taken_for_an_alert_with_no_lights(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    await unit.save_effect("Slow", effect="blink")
    assert rig.issues == {}


async def test_an_entity_that_is_unloaded_and_then_deleted_is_reported(rig, led):
    await add_entity(rig, DOOR, "on")
    await add_red_alert(led, while_entity=DOOR)
    rig.hass.states.async_remove(DOOR)
    await rig.wait(5)
    assert (rig.issues, led.level) == ({}, RED)
    er.async_get(rig.hass).async_remove(DOOR)
    await rig.settle()
    assert ([*rig.issues], led.level) == (["entity_gone"], DARK)
