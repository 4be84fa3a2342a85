"""Seeing and ending notifications, and the master brightness."""

import pytest
from pytest import approx

from ..rig import refused


@pytest.fixture
def model():
    return "is31fl3206"


async def shown(led):
    return max(await led.watch(1.4), key=sum)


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
