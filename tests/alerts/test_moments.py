"""Alerts that a trigger raises, and that end after a duration."""

import pytest

from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from .home import DARK, DOOR, RED, add_entity, add_red_alert, is_in, seconds

BELL = "event.bell"
WASHER = "sensor.washer"
MAIL = {"trigger": "event", "event_type": "mail"}
FINISHED = {"trigger": "state", "entity_id": WASHER, "from": "run", "to": "end"}


async def post(rig):
    await rig.settle()
    rig.hass.bus.async_fire("mail")
    await rig.settle()


async def wash(rig):
    for state in ("run", "end"):
        await rig.set_state(WASHER, state)


async def test_a_doorbell_rings_for_a_while_but_not_when_it_comes_back(
    rig, led, activity
):
    async def report(state):
        await rig.set_state(BELL, state, device_class="doorbell", event_type="ring")

    await report("unknown")
    rang = {"trigger": "doorbell.rang", "target": {"entity_id": BELL}}
    alert = await add_red_alert(led, triggers=[rang], duration=seconds(30))
    for _ in range(2):
        await report(last_ring := dt_util.utcnow().isoformat())
        await rig.wait(29)
        assert led.level == RED
    assert rig.hass.states.get(alert).attributes["causes"] == [BELL]
    await rig.wait(2)
    assert led.level == DARK
    await report("unavailable")
    await report(last_ring)
    assert led.level == DARK
    assert [line["message"] for line in activity] == [
        "was raised by a trigger (bell)",
        "was raised by a trigger (bell)",
        "ended because its time was up",
    ]


@pytest.mark.parametrize("field", ["conditions", "while_entity"])
async def test_the_washer_has_finished_until_its_door_opens(rig, led, field):
    await rig.set_state(WASHER, "off")
    await rig.set_state(DOOR, "off")
    closed = {
        "conditions": {"conditions": [is_in(DOOR, "off")]},
        "while_entity": {"while_entity": DOOR, "while_state": "off"},
    }[field]
    await add_red_alert(led, triggers=[FINISHED], **closed)
    assert led.level == DARK
    await wash(rig)
    await rig.restart()
    assert led.level == RED
    for door, level in (("off", RED), ("unavailable", RED), ("on", DARK)):
        await rig.set_state(DOOR, door)
        assert led.level == level
    for door in ("on", "unavailable"):
        await rig.set_state(DOOR, door)
        await wash(rig)
        await rig.set_state(DOOR, "off")
        assert led.level == DARK
    await wash(rig)
    assert led.level == RED


async def test_a_change_can_fire_the_trigger_and_meet_the_condition(rig, led):
    await rig.set_state(WASHER, "off")
    await add_red_alert(led, is_in(WASHER, "end"), triggers=[FINISHED])
    await wash(rig)
    assert led.level == RED


async def test_it_stays_until_it_is_acknowledged_and_each_firing_is_new(rig, led):
    alert = await add_red_alert(led, triggers=[MAIL])
    for _ in range(2):
        await post(rig)
        await rig.wait(100)
        await rig.cut_power()
        await led.unit.reload()
        await led.unit.edit(alert, name="Mail")
        assert led.level == RED
        await led.unit.dismiss_all()
        await rig.restart()
        assert led.level == DARK
        assert rig.hass.states.get(alert).attributes["status"] == "idle"


@pytest.mark.parametrize(("downtime", "level"), [(10, RED), (40, DARK)])
async def test_the_duration_runs_on_through_a_restart(rig, led, downtime, level):
    await add_red_alert(led, triggers=[MAIL], duration=seconds(30))
    await post(rig)
    await rig.restart(downtime)
    assert led.level == level
    await rig.wait(21)
    assert led.level == DARK


async def test_the_switch_begins_the_duration_anew(rig, led):
    alert = await add_red_alert(led, duration=seconds(30))
    for _ in range(2):
        await rig.call("switch.turn_on", alert)
        await rig.wait(29)
        assert led.level == RED
    await rig.wait(2)
    assert (led.level, rig.state(alert)) == (DARK, "off")


async def test_a_duration_without_triggers_acknowledges(rig, led):
    await rig.set_state(DOOR, "on")
    times = {"duration": seconds(5), "remind_after": seconds(20)}
    await add_red_alert(led, while_entity=DOOR, **times)
    for wait, level in ((4, RED), (2, DARK), (20, RED), (5, DARK)):
        await rig.wait(wait)
        assert led.level == level


async def test_the_delays_and_the_reminder_apply_to_a_firing(rig, led):
    await rig.set_state(DOOR, "on")
    times = {
        "delay_on": seconds(10),
        "delay_off": seconds(5),
        "remind_after": seconds(20),
    }
    alert = await add_red_alert(led, is_in(DOOR), triggers=[MAIL], **times)

    async def levels_around(count):
        await rig.wait(count - 1)
        before = led.level
        await rig.wait(2)
        return before, led.level

    await post(rig)
    assert await levels_around(10) == (DARK, RED)
    await rig.call("switch.turn_off", alert)
    assert await levels_around(20) == (DARK, RED)
    await rig.set_state(DOOR, "off")
    assert await levels_around(5) == (RED, DARK)
    await rig.set_state(DOOR, "on")
    assert await levels_around(30) == (DARK, DARK)


async def test_a_counted_effect_plays_for_each_firing(rig, led):
    await led.unit.save_effect("Twice", effect="blink", repeat=2)
    alert = await led.unit.add_alert("Mail", triggers=[MAIL], effect="Twice")
    for _ in range(2):
        await post(rig)
        assert len(await led.watch_pulses(6)) == 2
        assert rig.state(alert) == "off"


async def test_edited_and_deleted_triggers_are_detached(rig, led):
    await rig.set_state(WASHER, "off")
    alert = await add_red_alert(led, triggers=[MAIL])
    await led.unit.edit(alert, triggers=[FINISHED])
    await post(rig)
    assert led.level == DARK
    await wash(rig)
    assert led.level == RED
    await led.unit.edit(alert, triggers=[MAIL])
    await led.unit.remove_subentry(rig.key_of(alert))
    await post(rig)
    assert led.level == DARK
    assert "mail" not in rig.hass.bus.async_listeners()


async def test_no_trigger_fires_while_home_assistant_starts(rig, led):
    rig.hass.set_state(CoreState.starting)
    await add_red_alert(led, triggers=[MAIL])
    await post(rig)
    assert led.level == DARK
    rig.hass.set_state(CoreState.running)
    rig.hass.bus.async_fire("homeassistant_started")
    await rig.settle()
    await post(rig)
    assert led.level == RED


async def test_triggers_that_no_longer_load_are_reported(rig, led):
    alert = await add_red_alert(led, name="Mail", triggers=[MAIL])
    led.unit.store_fields(rig.key_of(alert), triggers=[{"trigger": "gone.rang"}])
    await rig.wait(1)
    assert "Mail" in rig.issues["triggers_broken"]
    await led.unit.edit(alert, triggers=[MAIL])
    await post(rig)
    assert (rig.issues, led.level) == ({}, RED)


@pytest.mark.parametrize("through", ["its start", "its end", "an automation"])
async def test_an_alert_that_fires_its_own_trigger_is_stopped(rig, led, through):
    own = {"trigger": "event", "event_type": "lumissil_alert_changed"}
    if through == "its end":
        own = {"trigger": "lumissil.notification_ended"}
    elif through == "an automation":
        automation = {"triggers": [own], "actions": [{"event": "mail"}]}
        config = {"automation": automation | {"mode": "queued"}}
        assert await async_setup_component(rig.hass, "automation", config)
        own = FINISHED
        await add_entity(rig, WASHER, "off")
    await add_red_alert(led, triggers=[MAIL, own], duration=seconds(1))
    await post(rig)
    await rig.wait(20)
    assert ([*rig.issues], led.level) == (["feeds_itself"], DARK)


async def test_much_mail_is_no_loop(rig, led):
    await add_red_alert(led, triggers=[MAIL])
    for _ in range(20):
        await post(rig)
    assert (rig.issues, led.level) == ({}, RED)
