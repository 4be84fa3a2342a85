"""Effects that users save in the UI."""

import re

import pytest
from pytest import approx

from homeassistant.helpers.service import async_get_cached_service_description
from homeassistant.setup import async_setup_component

from ..rig import refused

DOORBELL = {"effect": "blink_fast", "colors": ["red", "0, 0, 255", " "]}
RED, BLUE = approx((1, 0, 0), abs=0.005), approx((0, 0, 1), abs=0.005)


@pytest.fixture
def model():
    return "is31fl3197"


async def test_it_is_listed_and_plays(led):
    await led.unit.save_effect("  Door  bell ", **DOORBELL)
    assert led.attributes["effect_list"][-1] == "Door bell"
    await led.on(effect="DOORBELL")
    assert (led.attributes["effect"], led.on_engine) == ("Door bell", True)
    assert await led.watch_pulses(1) == [RED, BLUE]
    await led.notify(effect="door-bell", color="blue", repeat=1)
    assert await led.watch_pulses(0.5) == [BLUE]


async def test_one_that_ends_gives_the_light_back(led):
    await led.unit.save_effect("Twice", effect="blink", repeat=2, brightness_pct=100)
    await led.on(brightness=1)
    before = led.level
    await led.on(effect="Twice")
    assert len(await led.watch_pulses(4)) == 2
    assert (led.level, led.attributes["effect"]) == (before, "off")
    await led.notify(effect="Twice")
    assert len(await led.watch_pulses(9)) == 2


async def test_editing_and_deleting_reach_a_running_effect_on_any_chip(rig, led):
    other = await rig.add_led("is31fl3206")
    key = await led.unit.save_effect("Doorbell", **DOORBELL)
    await rig.call(
        "light.turn_on", await rig.add_group("both", led, other), effect="Doorbell"
    )
    dialog = await led.unit.subentry_dialog("effect", key)
    assert dialog.values["colors"] == ["red", "0, 0, 255"]
    assert (
        await dialog.submit(
            name="Doorbell", effect="blink", colors=["blue"], hold=0.6, engine="host"
        )
    ).done
    for light in (led, other):
        assert max(await light.watch(3), key=max) == BLUE
        assert max(await light.watch(3))[0] == 0
    await led.unit.remove_subentry(key)
    for light in (led, other):
        assert light.attributes["effect"] == "off"
        assert await light.watch(1) == [approx((1, 1, 1), abs=0.001)] * 100
    with refused("unknown_effect"):
        await other.on(effect="Doorbell")


@pytest.mark.parametrize(
    ("typed", "errors"),
    [
        ({"name": " "}, {"name": "no_name"}),
        ({"name": "--"}, {"name": "no_name"}),
        ({"name": "Breathe Slow"}, {"name": "name_taken"}),
        ({"name": "Rainbow"}, {"name": "name_taken"}),
        ({"name": "Solid"}, {"name": "name_taken"}),
        ({"name": "custom"}, {"name": "name_taken"}),
        ({"name": "door bell"}, {"name": "name_taken"}),
        ({"colors": ["reed"]}, {"base": "invalid_color"}),
        ({"colors": ["red"] * 17}, {"base": "too_many_colors"}),
        ({"pulses": 1.5}, {"base": "invalid_count"}),
        ({"rise": float("nan")}, {"base": "invalid_time"}),
        ({"duration": 0}, {"base": "too_short"}),
        ({"rise": 0, "hold": 0, "fall": 0}, {"base": "never_lit"}),
        ({"effect": "candle", "gap": 1}, {"base": "takes_no_times"}),
    ],
)
async def test_a_bad_one_is_refused_and_stays_in_the_form(led, typed, errors):
    await led.unit.save_effect("Doorbell", **DOORBELL)
    dialog = await led.unit.subentry_dialog("effect")
    await dialog.submit(**{"name": "New", "delay": 3} | typed)
    assert (dialog.errors, dialog.values["delay"]) == (errors, 3)
    assert led.attributes["effect_list"][-1] == "Doorbell"


async def test_the_form_has_a_picker_and_folds_the_rest(led):
    dialog = await led.unit.subentry_dialog("effect")
    assert [*map(str, dialog.result["data_schema"].schema)] == [
        *("name", "effect", "color", "brightness_pct", "repeat", "timing", "more")
    ]
    folded = {"timing": {"hold": 1.04}, "more": {"colors": ["blue"]}}
    assert (
        await dialog.submit(name="A", effect="blink", color=[255, 0, 0], **folded)
    ).done
    await led.on(effect="A")
    assert await led.watch_pulses(3.6) == [RED, BLUE]
    dialog = await led.unit.subentry_dialog(
        "effect", list(led.unit.entry.subentries)[-1]
    )
    shown = [dialog.values[field] for field in ("color", "colors", "hold")]
    assert shown == [[255, 0, 0], ["blue"], 1.04]


async def test_the_actions_editor_lists_them(rig, led):
    def listed():
        play, notify = (
            async_get_cached_service_description(rig.hass, "lumissil", action)
            for action in ("play_pattern", "notify")
        )
        assert play["fields"]["effect"] == notify["fields"]["effect"]
        assert notify["target"]["entity"] == [{"domain": ["light"]}]
        return play["fields"]["effect"]["selector"]["select"]["options"]

    key = await led.unit.save_effect("Doorbell", **DOORBELL)
    assert listed()[-3:] == ["rainbow", "solid", "Doorbell"]
    await led.unit.remove_subentry(key)
    assert listed()[-2:] == ["rainbow", "solid"]


@pytest.mark.parametrize("name", ["breathe", "Off", "custom", "door-bell"])
async def test_a_rename_from_outside_is_listed_once_and_reported(rig, led, name):
    await led.unit.save_effect("Doorbell", **DOORBELL)
    key = await led.unit.save_effect("Other", effect="blink")
    for title, issues in ((name, ["name_clash"]), ("Other", [])):
        led.unit.store_title(key, title)
        await rig.hass.async_block_till_done()
        listed = [re.sub(r"\W", "", e.lower()) for e in led.attributes["effect_list"]]
        assert (len({*listed}), [*rig.issues]) == (len(listed), issues)
        await led.on(effect="off")
        assert len({*await led.watch(2)}) == 1


async def edit(unit, key, **changes):
    """Submit a saved effect's form with some fields changed, and return the dialog."""
    dialog = await unit.subentry_dialog("effect", key)
    await dialog.submit(**dialog.values | changes)
    await unit.rig.settle()
    return dialog


async def save_steady(unit, name, color, **fields):
    return await unit.save_effect(name, effect="solid", colors=[color], **fields)


async def shown_by(led, effect):
    """Start an effect on a light that is off, and return the light's level."""
    await led.off()
    await led.on(effect=effect)
    return led.level


async def test_one_stored_under_a_built_in_name_keeps_working(rig, led):
    key = await save_steady(led.unit, "Mine", "red")
    assert (await edit(led.unit, key, name="Rainbow")).errors == {"name": "name_taken"}
    led.unit.store_title(key, "Rainbow")
    await rig.restart()
    assert (await shown_by(led, "rainbow"), rig.issues) == (RED, {})
    assert (await edit(led.unit, key, colors=["blue"])).done
    assert led.level == BLUE
    assert (await edit(led.unit, key, name="Mine")).done
    await led.on(effect="Rainbow")
    assert led.attributes["effect"] == "rainbow"


async def test_a_former_name_works_in_scenes_actions_and_alerts(rig, led):
    other = await rig.add_led("sn3193")
    key = await save_steady(led.unit, "Doorbell", "red")
    alert = await led.unit.add_alert("Door", effect="Doorbell")
    await led.on(effect="Doorbell")
    assert await async_setup_component(rig.hass, "scene", {})
    await edit(led.unit, key, name="Bell")
    assert (led.level, led.attributes["effect"]) == (RED, "Bell")
    await edit(led.unit, key, name="Gong")
    assert led.attributes["effect_list"][-2:] == ["police", "Gong"]
    await led.off()
    scene = {led.entity_id: {"state": "on", "effect": "Doorbell"}}
    await rig.call("scene.apply", entities=scene)
    assert (led.level, led.attributes["effect"]) == (RED, "Gong")

    await led.off()
    await rig.restart()
    await rig.call("switch.turn_on", alert)
    assert await led.watch(1) == [RED] * 100
    await other.notify(effect="bell")
    assert other.level == RED


async def test_a_former_name_works_until_it_is_taken(led):
    first = await save_steady(led.unit, "Doorbell", "red")
    led.unit.store_title(first, "Bell")
    assert await shown_by(led, "Doorbell") == RED
    second = await save_steady(led.unit, "door bell", "blue")
    assert await shown_by(led, "Doorbell") == BLUE
    await led.unit.remove_subentry(second)
    with refused("unknown_effect", "Bell"):
        await led.on(effect="Doorbell")


async def test_each_chip_keeps_its_own_of_two_with_one_name(rig, led):
    other = await rig.add_led("sn3193")
    key = await save_steady(led.unit, "Doorbell", "red")
    await save_steady(other.unit, "Doorbell", "blue")
    await other.on(effect="Doorbell")
    await edit(led.unit, key, brightness_pct=10)
    assert other.level == BLUE
    await edit(led.unit, key, name="Bell", brightness_pct=100)
    assert [await shown_by(one, "Doorbell") for one in (led, other)] == [RED, BLUE]


async def test_a_new_brightness_reaches_the_lights_that_play_it(rig, led):
    other, bystander = [await rig.add_led("sn3193") for _ in range(2)]
    key = await save_steady(led.unit, "Glow", "red", brightness_pct=20)
    await rig.call("light.turn_on", led, other, effect="Glow")
    await bystander.on(rgb_color=[0, 0, 255], brightness=20)
    untouched = bystander.level
    await other.play(effect="blink", repeat=1)
    await edit(led.unit, key, name="Glare", brightness_pct=100)
    assert (led.level, led.attributes["brightness"]) == (RED, 255)
    await rig.wait(2)
    assert (other.level, bystander.level) == (RED, untouched)

    await led.on(brightness=128)
    dimmed = led.level[0]
    await edit(led.unit, key, colors=["blue"])
    assert led.level == approx((0, 0, dimmed), abs=0.005)


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ({"level_to": 5}, '"Level at the end" works only together with the field "Le'),
        ({"rise": 0, "hold": 0.01, "fall": 0, "gap": 0}, '"Rise + Hold + Fall + Gap"'),
        ({"colors": ["reed"]}, 'in the field "More colors"'),
        ({"name": "n" * 300}, 'The field "Name" is too long'),
    ],
)
async def test_an_error_names_a_field_by_its_label(led, typed, text):
    dialog = await led.unit.subentry_dialog("effect")
    assert text in (await dialog.submit(**{"name": "New"} | typed)).text
