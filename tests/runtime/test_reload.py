"""A reload, which a change of lights or options brings, goes unseen."""

import asyncio
from datetime import timedelta

import pytest
from pytest import approx

from homeassistant.core import callback
from homeassistant.helpers.event import async_track_state_change_event


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
async def test_reload_does_not_blink_an_effect(rig, led):
    await led.on(effect="breathe_slow")
    await rig.wait(4.3)
    start = rig.now - 0.05
    await led.unit.set_options(refresh_interval=20)
    await rig.wait(1)
    assert led.largest_jump(start) < 0.2


async def test_reload_does_not_jump_a_fade(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(brightness=255, transition=4)
    await rig.wait(2)
    start = rig.now - 0.05
    await led.unit.set_options(refresh_interval=20)
    assert max(led.level) == approx(0.5**2.2, abs=0.02)
    await rig.wait(2.1)
    assert (led.largest_jump(start) < 0.05, led.level) == (True, (1, 1, 1))


async def test_a_reload_keeps_notifications_that_have_no_id(rig, led):
    ended = rig.listen("lumissil_notification_ended")
    await led.notify(effect="solid", sticky=True, priority=10)
    await led.notify(effect="solid", brightness=128, duration=10)
    await led.unit.reload()
    assert led.level[0] == approx(0.22, abs=0.01)
    assert (led.attributes["notifications"], ended) == (["unnamed"] * 2, [])
    await rig.wait(10.1)
    assert led.level[0] == approx(1, abs=0.001)
    assert [(event["id"], event["reason"]) for event in ended] == [(None, "expired")]


async def test_dismiss_during_a_reload(rig):
    led, other = await rig.add_led("sn3193"), await rig.add_led("is31fl3206")
    await rig.call("lumissil.notify", led, other, id="door", sticky=True)
    gone = asyncio.Event()
    async_track_state_change_event(
        rig.hass, led.entity_id, callback(lambda _: gone.set())
    )
    reloading = asyncio.create_task(led.unit.reload())
    await gone.wait()
    assert led.state == "unavailable"
    await rig.call("lumissil.dismiss", led, other, id="door")
    await reloading
    await rig.wait(1)
    for light in (led, other):
        assert (light.attributes["notifications"], light.unit.dark) == ([], True)


async def test_clock_step_then_reload_keeps_a_notification(rig):
    led = await rig.add_led("sn3193")
    await led.notify(id="mail", duration=3600)
    await rig.wait(5)
    rig.clock.wall_origin += timedelta(hours=2)
    await rig.wait(5)
    await led.unit.reload()
    assert led.attributes.get("notification") == "mail"


@pytest.mark.both_readings
@pytest.mark.parametrize("effect", ["off", "blink"])
async def test_a_reload_mends_a_chip_that_lost_power(rig, led, effect):
    await led.unit.set_options(refresh_interval=0)
    await led.on(effect=effect)
    await rig.wait(0.5)
    led.chip.lose_power()
    await led.unit.reload()
    assert max(await led.watch(2))[0] == approx(1, abs=0.001)
    assert led.on_engine == (effect == "blink" and led.unit.part.has_engine)


async def test_a_lower_limit_reaches_a_running_engine_at_once(rig):
    led = await rig.add_led("sn3193", max_current="42")
    await led.on(effect="breathe")
    await rig.wait(2.2)
    await led.unit.set_options(max_current="5")
    assert (led.chip.currents, led.on_engine) == (approx((5,) * 3, abs=0.03), True)
