"""A command changes only what it names."""

import asyncio

import pytest
from pytest import approx

from homeassistant.components.light import (
    DATA_COMPONENT,
    ColorMode,
    LightEntity,
    LightEntityFeature,
)
from homeassistant.setup import async_setup_component

from ..rig import refused

pytestmark = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
BLUE = (0, 0, 255)
# None of them names the brightness or the colour that the light is to keep.
BYSTANDERS = {
    "bare": ("light.turn_on", {}),
    "transition": ("light.turn_on", {"transition": 1}),
    "effect": ("light.turn_on", {"effect": "blink"}),
    "no effect": ("light.turn_on", {"effect": "off", "transition": 1}),
    "flash": ("light.turn_on", {"flash": "short", "brightness": 255}),
    "pattern": ("lumissil.play_pattern", {"effect": "blink", "engine": "auto"}),
    "count": (
        "lumissil.play_pattern",
        {"effect": "blink", "repeat": 2, "brightness": 255, "color": "red"},
    ),
    "lit": ("lumissil.play_pattern", {"effect": "blink", "repeat": 1, "finish": "lit"}),
    "notify": ("lumissil.notify", {"effect": "blink"}),
    "dismiss": ("lumissil.dismiss", {}),
}


def seen(level):
    return 255 * sum(level) ** (1 / 2.2)


async def peak(led):
    return max(await led.watch(1.3), key=sum)


@pytest.mark.parametrize("effect", ["candle", "blink", "police"])
async def test_an_effect_fades_in_from_off(rig, led, effect):
    await led.on(effect=effect, rgb_color=BLUE, brightness=255, transition=20)
    assert (seen(await peak(led)) < 22, led.attributes["effect"]) == (True, effect)
    await rig.wait(8.7)
    curve = [*map(seen, await led.watch(1.3))]
    assert min(curve) + 10 < max(curve) == approx(128, abs=18)
    await rig.wait(12)
    assert led.on_engine == (effect != "candle" and led.unit.part.has_engine)


@pytest.mark.parametrize(
    "command",
    [
        *BYSTANDERS.values(),
        ("light.turn_on", {"rgb_color": (0, 255, 0)}),
        ("light.turn_on", {"rgb_color": (0, 255, 0), "transition": 2}),
    ],
    ids=[*BYSTANDERS, "colour", "colour fade"],
)
async def test_a_brightness_goes_on_fading(rig, led, command):
    await led.on(brightness=40, rgb_color=BLUE)
    await led.on(brightness=255, transition=90)
    await rig.wait(20)
    await rig.call(command[0], led, **command[1])
    await rig.wait(9)
    level = await peak(led)
    assert seen(level) == approx(40 + 215 * 30 / 90, abs=4)
    assert level.index(max(level)) == (1 if "rgb_color" in command[1] else 2)


@pytest.mark.parametrize(
    "command",
    [*BYSTANDERS.values(), ("light.turn_on", {"brightness": 255, "transition": 2})],
    ids=[*BYSTANDERS, "brightness"],
)
async def test_a_colour_goes_on_fading(rig, led, command):
    await led.on(brightness=255, rgb_color=(255, 0, 0))
    await led.on(rgb_color=BLUE, transition=90)
    await rig.wait(20)
    await rig.call(command[0], led, **command[1])
    await rig.wait(9)
    assert await peak(led) == approx((2 / 3, 0, 1 / 3), abs=0.02)


@pytest.mark.parametrize(
    "commands",
    [
        [("light.turn_off", {}), ("light.turn_on", {})],
        [("light.turn_on", {"rgb_color": BLUE})],
        [("lumissil.play_pattern", {"effect": "blink", "repeat": 1})],
        *([command] for command in BYSTANDERS.values()),
    ],
)
async def test_a_borrowed_brightness_comes_back(rig, led, commands):
    await led.on(brightness=26, rgb_color=BLUE)
    before = led.level
    await led.play(effect="blink", color="red", repeat=3, brightness=255)
    await rig.wait(1)
    for action, data in commands:
        await rig.call(action, led, **data)
    await rig.wait(9)
    assert await peak(led) == approx(before, abs=0.004)
    assert led.attributes["brightness"] == 26


async def test_an_effect_outlasts_a_pattern_that_a_colour_cuts_short(rig, led):
    await led.on(effect="blink")
    await led.play(effect="police", repeat=30)
    await led.on(rgb_color=BLUE)
    assert led.attributes["effect"] == "blink"
    assert await led.watch_pulses(2.5) == [approx((0, 0, 1))] * 2


@pytest.mark.parametrize("command", [BYSTANDERS["bare"], BYSTANDERS["pattern"]])
async def test_black_is_not_what_a_light_comes_back_on_with(rig, led, command):
    await led.on(rgb_color=BLUE)
    await led.on(rgb_color=(0, 0, 0))
    await led.on(rgb_color=(0, 0, 0))
    await led.off()
    await rig.call(command[0], led, **command[1])
    assert await peak(led) == approx((0, 0, 1), abs=0.001)


async def test_a_scene_restores_a_group_in_which_one_member_plays(rig, led):
    assert await async_setup_component(rig.hass, "scene", {})
    other = await rig.add_led("sn3218")
    group = await rig.add_group("both", led, other)
    await led.play(effect="blink")
    await rig.hass.async_block_till_done()
    await rig.call("scene.create", scene_id="s", snapshot_entities=[group])
    await rig.call("light.turn_off", group)
    await rig.call("scene.turn_on", "scene.s")
    assert len(await led.watch_pulses(2.5)) == 2
    assert {*other.curve(rig.now - 2)} == {(1, 1, 1)}


class Strip(LightEntity):
    _attr_name = "Strip"
    _attr_is_on = False
    _attr_color_mode = ColorMode.RGB
    _attr_supported_color_modes = frozenset({ColorMode.RGB})
    _attr_supported_features = LightEntityFeature.EFFECT
    _attr_effect_list = ("Fireworks",)

    async def async_turn_on(self, **kwargs):
        self._attr_is_on = True


async def test_another_members_effect_is_a_steady_light(rig, led):
    await rig.hass.data[DATA_COMPONENT].async_add_entities([Strip()])
    with refused("unknown_effect"):
        await led.on(effect="Fireworks")
    group = await rig.add_group("all", await rig.add_group("ours", led), "light.strip")
    await led.on(effect="blink")
    await rig.call("light.turn_on", group, effect="Fireworks", rgb_color=BLUE)
    assert await led.watch(2) == [approx((0, 0, 1), abs=0.001)] * 200
    with refused("unknown_effect"):
        await rig.call("light.turn_on", group, effect="Disco")


@pytest.mark.parametrize("turns", [0, 1, 2, 3, 5, 8, 13, 40])
async def test_a_stop_in_the_middle_of_a_reload_still_darkens(rig, led, turns):
    await led.on(effect="candle")
    rig.hass.config_entries.async_update_entry(
        led.unit.entry, options={"on_stop": "off"}
    )
    for _ in range(turns):
        await asyncio.sleep(0)
    await rig.stop(at_once=True)
    assert not any(map(any, await led.watch(2)))
