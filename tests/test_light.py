"""Brightness, colour, flashes, scenes and groups."""

from itertools import pairwise

import pytest
from pytest import approx

from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component

from .rig import refused

color_models = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])


async def test_brightness_is_never_dark_and_never_falls(led):
    levels = []
    for brightness in range(1, 256):
        await led.on(brightness=brightness, rgb_color=[255, 120, 0])
        levels.append(led.level)
    assert levels[0][0] > 0
    for before, after in pairwise(levels):
        assert all(a >= b for a, b in zip(after, before, strict=True))
    assert levels[-1][0] == approx(1, abs=0.001)
    await led.off()
    assert led.unit.dark


@color_models
async def test_level_follows_gamma_and_balance_on_any_wiring(rig, model):
    unit = await rig.add_chip(model, layout="none")
    led = await unit.add_light("rgb", 3, 1, 2, gamma=2, green_balance=50)
    await led.on(brightness=204, rgb_color=[255, 255, 51])
    green, blue, red = (mA / unit.part.milliamps for mA in unit.chip.currents[:3])
    assert (red, green, blue) == approx((0.64, 0.32, 0.0256), abs=0.005)


async def test_the_3197_dims_in_twelve_bits(rig):
    led = await rig.add_led("is31fl3197")
    await led.on(brightness=1)
    assert led.level == approx((1 / 4096,) * 3)


@color_models
async def test_the_floor_keeps_the_hue(led):
    await led.on(brightness=1, rgb_color=[255, 230, 30])
    red, green, blue = led.level
    assert (red > 0, green, blue) == (True, red, 0)


@color_models
async def test_black_is_on_and_dark(led):
    await led.on(rgb_color=[0, 0, 0])
    assert (led.state, led.unit.dark, led.chip.idle) == ("on", True, True)


@pytest.mark.parametrize("model", ["is31fl3197", "is31fl3206"])
async def test_rgbw(rig, model):
    led = await rig.add_led(model, layout="rgbw")
    await led.on()
    assert led.level == approx((0, 0, 0, 1), abs=0.001)
    await led.on(rgbw_color=[255, 0, 0, 255])
    assert led.level == approx((1, 0, 0, 1), abs=0.001)
    assert led.attributes["rgbw_color"] == (255, 0, 0, 255)


async def test_one_colour_may_have_several_outputs(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    dialog = await unit.subentry_dialog("light")
    await dialog.submit(name="Backlight", kind="single")
    await dialog.submit(white=["12", "2"])
    await unit.lights[0].on()
    assert [n for n, lit in enumerate(unit.chip.currents, 1) if lit] == [2, 12]


@color_models
async def test_tunable_white_is_even_across_its_range(rig, model):
    unit = await rig.add_chip(model, layout="none")
    led = await unit.add_light("tunable_white", 2, 1)
    mixes = []
    for kelvin in (2000, 2700, 3000, 3815, 5000, 6500, 9000):
        await led.on(color_temp_kelvin=kelvin)
        assert sum(led.level) == approx(1, abs=0.005)
        assert led.attributes["color_temp_kelvin"] == min(max(kelvin, 2700), 6500)
        mixes.append(led.level[1])
    assert mixes == sorted(mixes)
    assert (mixes[0], mixes[3], mixes[-1]) == approx((0, 0.5, 1), abs=0.005)
    await led.on(color_temp_kelvin=2700, transition=2)
    assert all(sum(level) == approx(1, abs=0.01) for level in await led.watch(2.1))
    await led.on(effect="blink")
    assert await led.watch_pulses(2.5) == [approx((1, 0), abs=0.005)] * 2


@pytest.mark.parametrize("effect", ["off", "breathe", "colorloop"])
async def test_the_same_colour_and_scene_give_the_same_output(rig, led, effect):
    assert await async_setup_component(rig.hass, "scene", {})
    await led.on(brightness=128, rgb_color=[255, 0, 0])
    await led.on(rgb_color=[255, 0, 0])
    assert led.level[0] == approx((128 / 255) ** 2.2, abs=0.003)
    await led.on(effect=effect)
    attributes, first = led.attributes, await led.watch(3)
    for _ in range(5):
        await rig.call("scene.create", scene_id="s", snapshot_entities=[led.entity_id])
        await led.on(brightness=3, rgb_color=[0, 9, 200], effect="off")
        await rig.call("scene.turn_on", "scene.s")
        assert led.attributes == attributes
        assert (await led.watch(3))[250] == approx(first[250], abs=0.01)


@pytest.mark.both_readings
@pytest.mark.parametrize(("flash", "blinks"), [("short", 1), ("long", 8)])
async def test_a_flash_leaves_the_light_as_it_was(led, flash, blinks):
    await led.on(brightness_pct=40, rgb_color=[0, 0, 255])
    blue = led.level
    await led.off()
    await led.on(flash=flash, rgb_color=[255, 0, 0])
    assert led.state == "off"
    red = (max(blue), 0, 0)[: len(blue)]
    assert await led.watch_pulses(12) == [approx(red, abs=0.005)] * blinks
    assert (led.state, led.unit.dark) == ("off", True)
    await led.on()
    assert led.level == blue


async def test_turning_off_with_a_flash(led):
    await led.on()
    await led.off(flash="short")
    assert len(await led.watch_pulses(3)) == 1
    assert (led.state, led.unit.dark) == ("off", True)


async def test_solid_with_a_colour_ends_the_effect_of_a_groups_members(rig):
    leds = [await rig.add_led(model) for model in ("sn3193", "is31fl3206")]
    group = await rig.add_group("all", *leds)
    await rig.call("light.turn_on", group, effect="colorloop")
    await rig.call("light.turn_on", group, effect="Solid", rgb_color=[0, 255, 0])
    for led in leds:
        assert {*await led.watch(1)} == {(0, 1, 0)}
        assert led.attributes["effect"] == "off"


async def test_identify_blinks_every_light_and_changes_no_state(rig, model):
    unit = await rig.add_chip(model)
    await unit.lights[0].on(brightness=30, rgb_color=[255, 0, 0])
    before, start = unit.chip.currents, rig.now
    await rig.call("button.press", unit.entity_id("button", "identify"))
    await rig.wait(4)
    assert {len(led.pulses(start + 0.01)) for led in unit.lights} == {5}
    assert unit.chip.currents == before


async def test_identify_says_when_there_is_no_light(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    with refused("no_lights"):
        await rig.call("button.press", unit.entity_id("button", "identify"))


async def test_each_light_has_a_device_below_the_chips(rig):
    unit = await rig.add_chip("is31fl3197")
    devices, entities = dr.async_get(rig.hass), er.async_get(rig.hass)
    chip = entities.async_get(unit.entity_id("button", "identify")).device_id
    assert devices.async_get(chip).model == "IS31FL3197 at 0x50 on /dev/i2c-1"
    found = {
        led.entity_id: devices.async_get(entities.async_get(led.entity_id).device_id)
        for led in unit.lights
    }
    assert {name: (d.model, d.via_device_id) for name, d in found.items()} == {
        "light.is31fl3197_rgb": ("IS31FL3197 OUT1, OUT2, OUT3", chip),
        "light.is31fl3197_out4": ("IS31FL3197 OUT4", chip),
    }
