"""Notifications that `notify` ties to an entity's state."""

import pytest

from homeassistant.auth.models import Group
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er

from ..rig import refused
from .home import DARK, DOOR, RED, add_entity, rename, shown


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


@pytest.mark.parametrize("gap", ["unavailable", "unknown"])
@pytest.mark.parametrize("seconds", [0.05, 3600])
async def test_a_tied_notification_outlasts_a_drop_out(rig, led, gap, seconds):
    await rig.set_state(DOOR, "on")
    await led.notify(effect="solid", color="red", urgent=True, while_entity=DOOR)
    mark = len(led.chip.history)
    await rig.set_state(DOOR, gap)
    await rig.wait(seconds)
    await rig.set_state(DOOR, "on")
    assert (led.level, led.levels_since(mark)) == (RED, [])
    await rig.set_state(DOOR, "off")
    assert led.level == DARK


async def test_a_tie_to_unavailable_ends_when_the_entity_is_back(rig, led):
    await rig.set_state(DOOR, "unavailable")
    tie = {"while_entity": DOOR, "while_state": "Unavailable"}
    await led.notify(effect="solid", color="red", **tie)
    await rig.wait(600)
    assert led.level == RED
    await rig.set_state(DOOR, "off")
    assert led.level == DARK


async def test_an_entity_without_a_value_starts_no_tied_notification(rig, led):
    await rig.set_state(DOOR, "unavailable")
    assert await rig.ask("lumissil.notify", led, while_entity=DOOR) == {}
    assert await shown(led) == DARK


async def test_a_tie_takes_the_dashboards_spelling(rig, led):
    await rig.set_state(DOOR, "on", device_class="door")
    await led.notify(effect="solid", color="red", while_entity=DOOR, while_state="Open")
    assert led.level == RED
    with refused("impossible_state", "Closed, Open"):
        await led.notify(while_entity=DOOR, while_state="ajar")
    await rig.set_state(DOOR, "off", device_class="door")
    assert led.level == DARK


async def test_one_entity_ends_only_its_own_notifications(rig, led):
    for name, color in (("door", "red"), ("gate", "blue")):
        await rig.set_state(f"binary_sensor.{name}", "on")
        tie = {"id": name, "while_entity": f"binary_sensor.{name}"}
        await led.notify(effect="solid", color=color, **tie)
    await rig.set_state("binary_sensor.gate", "off")
    assert (led.level, led.attributes["notifications"]) == (RED, ["door"])


async def test_a_tie_ends_when_its_entity_is_deleted(rig, led):
    await add_entity(rig, DOOR, "on")
    await led.notify(effect="solid", color="red", while_entity=DOOR)
    er.async_get(rig.hass).async_remove(DOOR)
    rig.hass.states.async_remove(DOOR)
    await rig.settle()
    assert led.level == DARK


async def test_a_tie_needs_the_right_to_read_its_entity(rig, led):
    await rig.set_state(DOOR, "on")
    await rig.hass.auth.async_create_user("Owner")
    user = await rig.hass.auth.async_create_user("Guest")
    policy = {"entities": {"entity_ids": {led.entity_id: True}}}
    user.groups = [Group(name="Guests", policy=policy)]
    user.invalidate_cache()
    context = Context(user_id=user.id)
    with pytest.raises(Unauthorized):
        await led.notify(effect="solid", while_entity=DOOR, context=context)
    assert led.level == DARK
    await led.notify(effect="solid", color="red", context=context)
    assert led.level == RED


async def test_a_rename_leaves_the_other_notifications_alone(rig, led):
    await led.notify(id="mail", sticky=True)
    for name in ("door", "gate"):
        await add_entity(rig, f"binary_sensor.{name}", "on")
        await led.notify(id=name, while_entity=f"binary_sensor.{name}")
    rename(rig, DOOR, "binary_sensor.front")
    await rig.settle()
    await rig.set_state("binary_sensor.front", "off")
    assert {*led.attributes["notifications"]} == {"mail", "gate"}
