"""Raising, acknowledging and editing an alert."""

from itertools import pairwise
import logging

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_component import EntityComponent
from homeassistant.setup import async_setup_component

from ..rig import refused
from .home import BLUE, DARK, DOOR, RED, add_red_alert, shown


async def agree(rig, led, switch, *, raised):
    assert await shown(led) == (RED if raised else DARK)
    assert rig.state(switch) == ("on" if raised else "off")
    assert led.unit.notification == ("Door" if raised else "none")
    for light in led.unit.lights:
        assert light.attributes["notifications"] == ["Door"] * raised


@pytest.mark.parametrize("how", ["switch", "button", "dismiss", "dismiss by name"])
async def test_an_acknowledged_alert_waits_for_the_next_time(rig, led, alert, how):
    await agree(rig, led, alert, raised=False)
    await rig.set_state(DOOR, "on")
    await led.off()
    await rig.restart(states={DOOR: "on"})
    await agree(rig, led, alert, raised=True)
    ended = rig.listen("lumissil_notification_ended")
    if how == "switch":
        await rig.call("switch.turn_off", alert)
    elif how == "button":
        await led.unit.dismiss_all()
    else:
        await led.dismiss(**{"id": "Door"} if "name" in how else {})
    await agree(rig, led, alert, raised=False)
    assert [(event["id"], event["reason"]) for event in ended] == [
        ("Door", "dismissed")
    ] * 4
    await led.unit.reload()
    await rig.restart(states={DOOR: "on"})
    await agree(rig, led, alert, raised=False)
    for state in ("off", "on", "off"):
        await rig.set_state(DOOR, state)
        await agree(rig, led, alert, raised=state == "on")


async def test_an_alert_follows_what_happened_during_a_restart(rig, led, alert):
    for state in ("on", "off"):
        await rig.restart(states={DOOR: state})
        await agree(rig, led, alert, raised=state == "on")


async def test_a_scene_raises_an_alert_and_an_edit_reaches_it(rig, led, alert):
    assert await async_setup_component(rig.hass, "scene", {})
    await rig.hass.async_block_till_done()
    await rig.call("scene.apply", entities={alert: "on"})
    await agree(rig, led, alert, raised=True)
    second, key = led.unit.lights[1], list(led.unit.entry.subentries)[-1]
    effect = await led.unit.save_effect("Slow", effect="blink", colors=["blue"])
    dialog = await led.unit.subentry_dialog("alert", key)
    assert (await dialog.submit(name="Gate", effect="Slow", lights=[second.key])).done
    assert (await shown(led), await shown(second)) == (DARK, BLUE)
    assert (rig.state(alert), led.unit.notification) == ("on", "Gate")
    await led.unit.remove_subentry(effect)
    assert await shown(second) == (1, 1, 1)
    await led.unit.remove_subentry(second.key)
    assert (rig.state(alert), led.unit.dark) == ("off", True)
    with refused("alert_has_no_lights"):
        await rig.call("switch.turn_on", alert)
    dialog = await led.unit.subentry_dialog("alert", key)
    assert (dialog.values["effect"], dialog.values["lights"]) == ("blink", [])


@pytest.mark.parametrize("how", ["delete", "disable"])
async def test_an_alert_that_is_gone_is_dark(rig, led, alert, how):
    await rig.set_state(DOOR, "on")
    if how == "delete":
        await led.unit.remove_subentry(list(led.unit.entry.subentries)[-1])
    else:
        disabler = er.RegistryEntryDisabler.USER
        er.async_get(rig.hass).async_update_entity(alert, disabled_by=disabler)
        await rig.wait(31)
    assert (await shown(led), led.unit.notification) == (DARK, "none")


class Gate(Entity):
    _attr_unique_id = _attr_name = "gate"
    _attr_state = "on"
    _attr_should_poll = False


async def test_a_renamed_entity_is_followed(rig, led):
    gate, other = Gate(), led.unit.lights[1]
    await EntityComponent(logging.getLogger(), "cover", rig.hass).async_add_entities(
        [gate]
    )
    alert = await led.unit.add_alert(
        "Gate", while_entity="cover.gate", lights=[led.key]
    )
    await other.notify(effect="blink", while_entity="cover.gate")
    er.async_get(rig.hass).async_update_entity("cover.gate", new_entity_id="cover.new")
    await rig.hass.async_block_till_done()
    assert (rig.state(alert), await shown(led), await shown(other)) == (
        "on",
        (1, 1, 1),
        (1, 1, 1),
    )
    await rig.set_state("cover.new", "off")
    assert (rig.state(alert), await shown(led), await shown(other)) == (
        "off",
        DARK,
        DARK,
    )


async def test_a_chip_that_was_away_shows_what_the_switch_says(rig, led, alert):
    await rig.set_state(DOOR, "on")
    for raised in (False, True):
        led.chip.present = False
        await rig.wait(2)
        if raised:
            await rig.set_state(DOOR, "off")
            await rig.set_state(DOOR, "on")
        else:
            await rig.call("switch.turn_off", alert)
        led.chip.present = True
        await rig.wait(5)
        await agree(rig, led, alert, raised=raised)
    assert len(rig.take_warnings()) == 2


@pytest.mark.parametrize("comes", [True, False])
async def test_an_entity_that_loads_late_is_waited_for(rig, led, alert, comes):
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    await led.notify(effect="blink", color="blue", while_entity=DOOR, priority=0)
    await rig.restart(states={DOOR: "unavailable"})
    await rig.wait(20)
    if comes:
        await rig.set_state(DOOR, "on")
    await rig.wait(200)
    assert (rig.state(alert), await shown(led)) == ("off", BLUE)
    await rig.set_state(DOOR, "off")
    assert await shown(led) == DARK


async def test_an_edit_to_another_entity_is_not_acknowledged(rig, led, alert):
    await rig.set_state(DOOR, "on")
    await rig.set_state("binary_sensor.smoke", "on")
    await rig.call("switch.turn_off", alert)
    dialog = await led.unit.subentry_dialog(
        "alert", list(led.unit.entry.subentries)[-1]
    )
    await dialog.submit(
        name="Door", color=[255, 0, 0], while_entity="binary_sensor.smoke"
    )
    await agree(rig, led, alert, raised=True)


@pytest.mark.parametrize("edit", ["effect", "add alert", "edit alert", "delete alert"])
async def test_an_edit_disturbs_nothing_else(rig, led, alert, edit):
    second = led.unit.lights[1]
    other = await led.unit.add_alert("Other")
    await rig.set_state(DOOR, "on")
    await second.notify(effect="solid", color="blue", priority=99, duration=60)
    changes = rig.listen("state_changed")
    events = rig.listen("lumissil_connected")
    if edit == "effect":
        await led.unit.save_effect("Slow", effect="blink")
    elif edit == "add alert":
        await led.unit.add_alert("Third")
    elif edit == "edit alert":
        await led.unit.edit(other, name="Renamed", priority=3)
    else:
        await led.unit.remove_subentry(rig.key_of(other))
    await rig.wait(1)
    assert (await shown(led), second.level, events) == (RED, BLUE, [])
    assert alert not in [change["entity_id"] for change in changes]
    states = [change["new_state"] for change in changes if change["new_state"]]
    assert "unavailable" not in [state.state for state in states]


async def test_a_renamed_alert_has_a_renamed_switch(rig, led, alert):
    await led.unit.edit(alert, name="Gate")
    assert rig.hass.states.get(alert).name == "Gate"


async def test_an_edit_of_the_look_keeps_the_acknowledgement(rig, led, alert):
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    await led.unit.edit(alert, color=[0, 0, 255], effect="solid")
    assert (rig.state(alert), led.level) == ("off", DARK)
    await rig.call("switch.turn_on", alert)
    assert led.level == BLUE
    await rig.set_state(DOOR, "off")
    assert (rig.state(alert), led.level) == ("off", DARK)


@pytest.mark.parametrize(
    ("door", "smoke", "stays"),
    [("on", "on", True), ("on", "off", False), ("off", "off", True)],
    ids=["still true", "now false", "raised by hand"],
)
async def test_an_edit_of_the_entity_while_raised(rig, led, alert, door, smoke, stays):
    await rig.set_state("binary_sensor.smoke", smoke)
    await rig.set_state(DOOR, door)
    await rig.call("switch.turn_on", alert)
    ended = rig.listen("lumissil_notification_ended")
    await led.unit.edit(alert, while_entity="binary_sensor.smoke")
    await agree(rig, led, alert, raised=stays)
    assert bool(ended) != stays


async def test_an_alert_has_its_own_brightness(rig, led):
    alert = await add_red_alert(led, brightness_pct=50)
    await rig.call("switch.turn_on", alert)
    assert led.level == approx((0.5**2.2, 0, 0), abs=0.005)
    await led.unit.save_effect("Dim", effect="solid", brightness_pct=40)
    await led.unit.edit(alert, effect="Dim")
    assert led.level == approx((0.2**2.2, 0, 0), abs=0.005)
    await led.unit.edit(alert, brightness_pct=1)
    assert 0 < led.level[0] < 0.01
    await led.unit.save_effect("Faint", effect="solid", brightness_pct=1)
    await led.unit.edit(alert, effect="Faint")
    assert 0 < led.level[0] < 0.01


async def test_an_effect_that_ends_acknowledges_its_alert(rig, led):
    await rig.set_state(DOOR, "on")
    await led.unit.save_effect("Twice", effect="blink", repeat=2)
    alert = await led.unit.add_alert("Door", effect="Twice", while_entity=DOOR)
    assert len(await led.watch_pulses(10)) == 2
    await rig.restart(states={DOOR: "on"})
    assert (rig.state(alert), await shown(led)) == ("off", DARK)


async def test_an_alert_with_no_entity_waits_for_its_switch(rig, led):
    alert = await add_red_alert(led)
    assert led.level == DARK
    await rig.call("switch.turn_off", alert)
    for action, level in (("on", RED), ("off", DARK), ("on", RED)):
        await rig.call(f"switch.turn_{action}", alert)
        await rig.restart()
        assert (rig.state(alert), led.level) == (action, level)


async def test_raising_a_raised_alert_does_not_restart_its_effect(rig, led, alert):
    start = rig.now
    await rig.set_state(DOOR, "on")
    await rig.wait(2.3)
    await rig.call("switch.turn_on", alert)
    await rig.wait(3)
    gaps = [later - earlier for earlier, later in pairwise(led.rises(start))]
    assert gaps == approx([gaps[0]] * len(gaps), abs=0.03)


async def test_the_switch_works_while_the_chip_is_away(rig, led, alert):
    led.chip.present = False
    await rig.wait(15)
    await rig.call("switch.turn_on", alert)
    await rig.wait(2)
    assert (rig.state(alert), led.state) == ("on", "unavailable")
    led.chip.present = True
    await rig.wait(5)
    await agree(rig, led, alert, raised=True)
    assert len(rig.take_warnings()) == 1


@pytest.mark.parametrize("damage", ["the file", "its record"])
async def test_damaged_state_acknowledges_nothing(rig, led, alert, damage):
    await rig.set_state(DOOR, "on")
    key = rig.key_of(alert)
    await rig.stop()
    with rig.editing_saved_state(led.unit) as saved:
        if damage == "the file":
            saved["data"] = 3
        else:
            saved["data"]["alerts"][key]["phase"] = "lost"
    await rig.start({DOOR: "on"})
    await agree(rig, led, alert, raised=True)
    assert "damaged" in rig.take_warnings()[0]


async def test_a_light_that_joins_an_alerts_bar_can_be_saved(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    first = await unit.add_light("single", 1)
    second = await unit.add_light("single", 2, name="Second")
    await unit.save_effect("Bar", effect="blink", level=100)
    alert = await unit.add_alert("Tank", effect="Bar", lights=[first.key])
    await rig.call("switch.turn_on", alert)
    await rig.wait(5)
    await second.on(effect="Bar")
    await unit.edit(alert, lights=[first.key, second.key])
    await rig.restart()
    assert (rig.issues, second.attributes["effect"]) == ({}, "Bar")
    assert second.attributes["notification"] == "Tank"
    assert (await shown(first), await shown(second)) == ((1,), (1,))


async def test_dismissing_all_acknowledges_every_alert_on_a_light(rig, led):
    await led.notify(id="mail", sticky=True, priority=0)
    alerts = [await add_red_alert(led, name=name) for name in ("One", "Two")]
    await rig.call("switch.turn_on", *alerts)
    await led.unit.dismiss_all()
    await rig.wait()
    assert ([rig.state(alert) for alert in alerts], led.level) == (["off", "off"], DARK)
