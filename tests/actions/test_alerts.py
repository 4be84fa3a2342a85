"""Seeing and ending notifications, tying them to a state, and alerts."""

import logging

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_component import EntityComponent
from homeassistant.setup import async_setup_component

from ..rig import refused

DOOR = "binary_sensor.door"
RED, BLUE, DARK = (1, 0, 0), (0, 0, 1), (0, 0, 0)


@pytest.fixture
def model():
    return "is31fl3206"


@pytest.fixture
async def alert(rig, led):
    await rig.set_state(DOOR, "off")
    return await led.unit.add_alert("Door", color=[255, 0, 0], while_entity=DOOR)


async def shown(led):
    return max(await led.watch(1.4), key=sum)


async def agree(rig, led, switch, *, raised):
    assert await shown(led) == (RED if raised else DARK)
    assert rig.state(switch) == ("on" if raised else "off")
    assert led.unit.notification == ("Door" if raised else "none")
    for light in led.unit.lights:
        assert light.attributes["notifications"] == ["Door"] * raised


async def test_the_sensor_the_list_and_the_button(rig, led):
    other, ended = led.unit.lights[1], rig.listen("lumissil_notification_ended")
    await led.notify(id="mail", sticky=True, priority=10)
    await led.notify(id="mail", sticky=True, priority=20)
    await led.notify(effect="blink", duration=2)
    await other.notify(id="fire", sticky=True, priority=0, urgent=True, duration=1)
    await other.on(flash="short")
    assert led.attributes["notifications"] == ["unnamed", "mail"]
    for showing in ("fire", "unnamed", "mail"):
        await rig.wait(0.01)
        assert led.unit.notification == showing
        await rig.wait(1.4)
    await led.unit.dismiss_all()
    assert (led.unit.notification, led.unit.dark) == ("none", True)
    assert ended == [
        {"entity_id": other.entity_id, "id": "fire", "reason": "expired"},
        {"entity_id": led.entity_id, "id": None, "reason": "expired"},
        {"entity_id": led.entity_id, "id": "mail", "reason": "dismissed"},
    ]
    info = rig.hass.states.get(led.entity_id).state_info
    assert "notifications" in info["unrecorded_attributes"]


@pytest.mark.parametrize(
    ("typed", "state"),
    [({}, "on"), ({"while_state": False}, "off"), ({"while_state": " Open"}, "open")],
)
async def test_a_tied_notification_ends_by_itself(rig, led, typed, state):
    ended = rig.listen("lumissil_notification_ended")
    await rig.set_state(DOOR, state)
    await led.notify(effect="blink", color="red", while_entity=DOOR, **typed)
    await led.off()
    await rig.wait(60)
    assert await shown(led) == RED
    await rig.set_state(DOOR, "other")
    assert (await shown(led), [event["reason"] for event in ended]) == (
        DARK,
        ["expired"],
    )
    assert await rig.ask("lumissil.notify", led, while_entity=DOOR, **typed) == {}
    assert await shown(led) == DARK


@pytest.mark.parametrize("state", ["on", "off"])
@pytest.mark.parametrize("how", ["reload", "restart"])
async def test_the_entity_is_followed_through_downtime(rig, led, how, state):
    await rig.set_state(DOOR, "on")
    await led.notify(effect="blink", rise=0, color="red", while_entity=DOOR)
    if how == "reload":
        await rig.hass.config_entries.async_unload(led.unit.entry_id)
        await rig.set_state(DOOR, state)
        await led.unit.reload()
    else:
        await rig.stop()
        mark = len(led.chip.history)
        await rig.start({DOOR: state})
        assert (RED in led.levels_since(mark)) == (state == "on")
    assert await shown(led) == (RED if state == "on" else DARK)
    await rig.set_state(DOOR, "off")
    assert led.unit.dark


async def test_a_tie_needs_an_entity_that_exists(led):
    with refused("unknown_entity", DOOR):
        await led.notify(while_entity=DOOR)
    with refused("needs_field", "while_entity"):
        await led.notify(while_state="on")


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


async def test_the_form_refuses_what_would_not_work(rig, led, alert):
    dialog = await led.unit.subentry_dialog("alert")
    assert (await dialog.submit(name="door")).errors == {"name": "name_taken"}
    assert (await dialog.submit(name="A", priority=1.5)).errors == {
        "priority": "not_whole"
    }
    empty = await rig.add_chip("sn3193", layout="none")
    assert "no light" in (await empty.subentry_dialog("alert")).text


@pytest.mark.parametrize("model", ["is31fl3191", "sn3193", "is31fl3197", "sn3218"])
async def test_the_master_brightness_dims_all_but_the_urgent(rig, model, led):
    await led.on(brightness=51, rgb_color=[255, 165, 0])
    dim = led.level
    await led.on(brightness=255)
    bright, attributes = led.level, led.attributes
    await led.unit.set_master(20)
    assert (led.level, led.attributes) == (dim, attributes)
    await led.notify(effect="blink", id="mail", sticky=True, priority=100)
    assert await shown(led) == approx(dim, abs=0.004)
    assert led.on_engine == (model in ("sn3193", "is31fl3197"))
    mark = len(led.chip.history)
    await rig.restart()
    await led.unit.set_master(0)
    await rig.wait(4)
    await rig.cut_power()
    assert max(led.levels_since(mark)) <= dim
    assert (led.state, led.chip.idle) == ("on", True)
    smoke = await led.unit.add_alert("Smoke", urgent=True, priority=0)
    await rig.call("switch.turn_on", smoke)
    assert await shown(led) == approx(bright, abs=0.004)
    with refused("invalid_number"):
        await led.unit.set_master(float("nan"))


async def test_a_fade_goes_on_through_a_new_master_brightness(rig, led):
    await led.on(brightness=255, transition=20)
    await rig.wait(10)
    await led.unit.set_master(50)
    await rig.wait(6)
    assert led.level[0] == approx(0.4**2.2, abs=0.005)


async def test_notify_staggers(rig, led):
    second, start = led.unit.lights[1], rig.now
    await rig.call("lumissil.notify", led, second, effect="blink", stagger=0.4)
    await rig.wait(6)
    lags = [b - a for a, b in zip(led.rises(start), second.rises(start), strict=True)]
    assert lags == approx([0.4] * 3, abs=0.03)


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
    assert (rig.state(alert), await shown(led)) == ("off", BLUE if comes else DARK)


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
