"""lumissil.notify and lumissil.dismiss."""

import pytest
from pytest import approx

from ..rig import refused

RED, GREEN, BLUE = (approx(c, abs=0.005) for c in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
color_models = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])


async def shown(led):
    """Return the brightest colour of the next second and a half."""
    return max(await led.watch(1.5), key=sum)


@color_models
@pytest.mark.both_readings
async def test_three_red_pulses_then_the_effect_comes_back(rig, led):
    await led.on(effect="breathe", rgb_color=[0, 0, 255], brightness=128)
    before = led.attributes
    used = await led.notify(effect="blink", color="red")
    assert led.attributes == before | {
        "engine": used["engine"],
        "notification": "unnamed",
        "notifications": ["unnamed"],
    }
    assert await led.watch_pulses(3.7) == [RED] * 3
    await rig.wait(6.3)
    assert led.attributes == before
    assert max(await led.watch(5)) == approx((0, 0, 0.22), abs=0.005)
    assert led.on_engine == led.unit.part.has_engine


@color_models
@pytest.mark.both_readings
async def test_two_that_overlap_give_back_the_first_effect(rig, led):
    await led.on(effect="blink", rgb_color=[0, 255, 0])
    await led.notify(effect="blink", color="red", duration=6)
    await rig.wait(1)
    await led.notify(effect="blink", color="blue", duration=2)
    assert await shown(led) == BLUE
    await rig.wait(0.6)
    assert await shown(led) == RED
    await rig.wait(1.5)
    assert await shown(led) == GREEN


@color_models
async def test_priorities_ids_and_dismissal(rig, led):
    await led.notify(effect="blink", color="red", id="fire", priority=90, sticky=True)
    await led.notify(effect="blink", color="blue", id="mail", sticky=True)
    await led.notify(effect="blink", color="white", id=7, duration=1)
    assert (await shown(led), led.attributes["notification"]) == (RED, "fire")
    assert led.on_engine == led.unit.part.has_engine
    await led.dismiss(id="fire")
    assert (await shown(led), led.attributes["notification"]) == (BLUE, "mail")
    await led.notify(effect="blink", color="lime", id="mail", priority=0, sticky=True)
    await led.dismiss(id="unknown")
    assert await shown(led) == GREEN
    await led.dismiss()
    assert (led.state, led.unit.dark) == ("off", True)
    assert "notification" not in led.attributes


@color_models
async def test_turning_on_and_off_underneath(led):
    await led.notify(effect="blink", color="red", id="door", sticky=True)
    await led.notify(effect="blink", color="blue", repeat=0)
    await led.off()
    assert await shown(led) == RED
    await led.on(rgb_color=[0, 255, 0])
    assert (await shown(led), led.state) == (RED, "on")
    await led.dismiss(id="door")
    assert led.level == GREEN


async def test_it_is_visible_on_a_dim_black_or_dark_light(led):
    await led.on(brightness=2, rgb_color=[0, 0, 0])
    await led.off()
    await led.notify(effect="blink")
    assert await led.watch_pulses(9) == [approx((1,) * len(led.outputs), abs=0.005)] * 3


async def test_a_solid_notification_is_steady(rig, led):
    await led.notify(effect=False, color="red", sticky=True)
    assert {*await led.watch(5)} == {led.level}
    assert led.level[0] == approx(1, abs=0.001)


async def test_at_most_32_wait(rig):
    led, other = await rig.add_led("sn3193"), await rig.add_led("is31fl3206")
    for number in range(32):
        await led.notify(id=number, sticky=True)
    await led.notify(id=31, sticky=True)
    await led.on(flash="short")
    with refused("too_many_notifications", led.entity_id, "32"):
        await rig.call("lumissil.notify", other, led)
    await rig.wait(1)
    assert other.unit.dark


async def test_dismiss_works_on_an_unavailable_light(rig, led):
    await led.notify(id="door", sticky=True)
    led.chip.present = False
    await rig.wait(10.1)
    assert led.state == "unavailable"
    await led.dismiss()
    led.chip.present = True
    await rig.wait(5)
    assert (led.state, led.unit.dark, led.chip.idle) == ("off", True, True)
    assert len(rig.take_warnings()) == 1


@pytest.mark.parametrize(
    "pasted", ["front\u00a0door", "front\u202fdoor\u200b", "\ufefffront  door"]
)
async def test_an_id_with_odd_spaces_is_the_same_as_with_plain_ones(rig, pasted):
    led = await rig.add_led("sn3193")
    for notified, dismissed in ((pasted, "front door"), ("front door", pasted)):
        await led.notify(id=notified, sticky=True, effect="solid")
        assert (led.unit.notification, led.unit.dark) == ("front door", False)
        await led.dismiss(id=dismissed)
        assert led.unit.dark
