"""Transitions."""

from itertools import pairwise

import pytest
from pytest import approx


def seen(level):
    return 255 * level[0] ** (1 / 2.2)


async def test_a_new_target_goes_on_from_the_level_shown(rig, led):
    await led.on(brightness=200)
    target = led.level
    await led.on(brightness=10)
    way = 254 - seen(led.level)
    await led.on(brightness=254)
    await led.on(brightness=10, transition=20)
    assert led.attributes["brightness"] == 10
    down = await led.watch(10)
    assert [seen(down[n]) for n in (0, 250, 500, 999)] == approx(
        [254 - way * eighths / 8 for eighths in (0, 1, 2, 4)], abs=2
    )
    await led.on(brightness=200, transition=4)
    up = await led.watch(4.01)
    assert seen(up[0]) == approx(seen(down[-1]), abs=1.5)
    assert all(0 <= b[0] - a[0] < 0.01 for a, b in pairwise(up))
    assert led.level == target


async def test_turning_off_during_a_fade_stays_dark(rig, led):
    await led.on(transition=45)
    await rig.wait(5)
    assert not led.unit.dark
    await led.off()
    assert not any(map(any, await led.watch(50)))


async def test_a_slow_turn_off_is_off_at_once_and_writes_no_more_state(rig, led):
    await led.on()
    await led.off(transition=90)
    assert led.state == "off"
    changes = []
    rig.hass.bus.async_listen("state_changed", changes.append)
    await rig.wait(45)
    assert seen(led.level) == approx(128, abs=2)
    await rig.wait(45.01)
    assert (led.unit.dark, led.chip.idle, changes) == (True, True, [])


async def test_a_change_of_colour_neither_dips_nor_overshoots(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(rgb_color=[255, 0, 0])
    await led.on(rgb_color=[0, 0, 255], transition=2)
    curve = await led.watch(2.1)
    assert all(sum(level) == approx(1, abs=0.005) for level in curve)
    assert curve[100] == approx((0.5, 0, 0.5), abs=0.02)


@pytest.mark.both_readings
async def test_a_fade_out_of_an_effect_starts_where_the_led_is(rig, led):
    await led.on(effect="breathe")
    await rig.wait(1.5)
    before = led.level
    await led.off(transition=2)
    assert led.level == approx(before, abs=0.06)
    curve = await led.watch(2.1)
    assert curve == sorted(curve, reverse=True)
    assert led.unit.dark


async def test_a_brightness_fade_keeps_the_effect_and_hands_it_back(rig):
    led = await rig.add_led("sn3193")
    await led.on(effect="blink")
    await led.on(brightness=100, transition=3)
    peaks = [peak[0] for peak in await led.watch_pulses(1.3)]
    assert (len(peaks), led.attributes["engine"]) == (1, "host")
    await rig.wait(2.65)
    assert led.attributes["engine"] == "chip"
    assert seen((await led.watch_pulses(1.2))[0]) == approx(100, abs=1)


async def test_default_transition_applies_unless_one_is_given(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    led = await unit.add_light("single", 1, default_transition=2)
    await led.on()
    await rig.wait(1)
    assert seen(led.level) == approx(128, abs=4)
    await led.off(transition=0)
    assert unit.dark


async def test_fade_outlasts_a_finite_pattern(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(brightness=20)
    await led.play(effect="blink", repeat=2)
    await led.on(brightness=255, transition=60)
    await rig.wait(4)
    assert 0 < max(led.level) < 0.1


async def test_scene_with_an_effect_fades(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(effect="blink", brightness=20)
    await led.on(effect="blink", brightness=255, transition=60)
    assert 0 < max(max(await led.watch(2))) < 0.1


async def test_fade_from_dark_to_dark_is_idle(rig):
    led = await rig.add_led("sn3193")
    await led.off(transition=600)
    await rig.wait(1)
    assert led.chip.idle


async def test_fade_from_dark_to_dark_leaves_the_engine(rig):
    a, b, _ = await rig.add_singles("sn3193")
    await a.on(effect="breathe")
    await b.off(transition=600)
    await rig.wait(10)
    assert a.on_engine


async def test_the_same_brightness_with_no_transition_ends_a_fade(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(brightness=255, transition=10)
    await rig.wait(2)
    await led.on(brightness=255)
    assert led.level == (1, 1, 1)
