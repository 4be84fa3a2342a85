"""Previewing, trying, copying and saving a draft."""

from contextlib import nullcontext
import json

import pytest
from pytest import approx

from homeassistant.util.yaml import parse_yaml

from ..rig.translations import INTEGRATION
from .page import CARD_TEXTS, RefusedError, colors_at
from custom_components.lumissil.fields.catalog import saved_effects
from custom_components.lumissil.lighting.built_in import BUILT_IN

DRAFT = {"colors": ["#ff0000"], "rise": 0.2, "hold": 0.7, "fall": 0.2, "gap": 0.8}
RED, GREEN = approx((1, 0, 0), abs=0.005), approx((0, 1, 0), abs=0.005)


async def test_a_preview_changes_nothing(page, led):
    await led.unit.set_master(0)
    preview = await page.ask("preview", led, draft=DRAFT)
    assert colors_at(preview["clip"], 1.9 + 0.5) == [approx((255, 0, 0), abs=2)]
    assert colors_at(preview["clip"], 1.5) == [(0, 0, 0)]
    await led.unit.set_master(100)
    assert (led.state, led.unit.dark) == ("off", True)


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_snapped_times_play_on_the_engine(page, led):
    draft = DRAFT | {"hold": 12}
    preview = await page.ask("preview", led, draft=draft)
    assert preview["reason"] == "times"
    draft |= preview["snapped"]
    preview = await page.ask("preview", led, draft=draft)
    assert (preview["reason"], preview["snapped"]) == (None, None)
    await page.ask("try", led, draft=draft)
    assert led.on_engine


@pytest.mark.parametrize(
    ("model", "fields", "reason"),
    [
        ("is31fl3206", {}, "no_engine"),
        ("sn3193", {"engine": "host"}, "requested"),
        ("sn3193", {"colors": ["orange", "blue"]}, "colors"),
    ],
)
async def test_no_snap_is_offered_where_it_would_not_help(page, led, fields, reason):
    preview = await page.ask("preview", led, draft=DRAFT | fields)
    assert (preview["reason"], preview["snapped"]) == (reason, None)


async def test_trying_gives_the_light_back_with_the_page_closed(rig, page, led):
    await led.on(rgb_color=[0, 255, 0])
    await page.ask("try", led, draft=DRAFT)
    page.close()
    assert await led.watch_pulses(9.4) == [RED] * 5
    await rig.wait(1)
    assert await led.watch(3) == [GREEN] * 300


async def test_even_the_longest_trial_is_short(rig, page, led):
    await page.ask("try", led, draft={"rise": 0, "hold": 3600, "duration": 9999})
    await rig.wait(29)
    assert not led.unit.dark
    await rig.wait(2)
    assert led.unit.dark


async def test_saving_makes_and_updates_what_the_form_edits(page, led):
    draft = DRAFT | {"brightness_pct": 100, "motion": "forward", "duration": 60}
    assert await page.ask("save", led, name=" Mine ", draft=draft) == {"error": None}
    await led.on(effect="Mine")
    assert await led.watch_pulses(3.8) == [RED] * 2
    draft["colors"] = ["lime"]
    await page.ask("save", led, name="Mine", draft=draft, update=True)
    assert [*saved_effects(led.unit.entry)] == ["Mine"]
    dialog = await led.unit.subentry_dialog("effect", [*led.unit.entry.subentries][-1])
    assert dialog.values["color"] == [0, 255, 0]
    assert (await dialog.submit(**dialog.values)).done
    await led.on(effect="Mine")
    assert await led.watch_pulses(3.8) == [GREEN] * 2


@pytest.mark.parametrize(("title", "typed"), [("Mine", "Mine "), ("Mine ", "Mine")])
async def test_spaces_around_a_name_do_not_stop_an_update(rig, page, led, title, typed):
    entry = led.unit.entry
    key = await led.unit.save_effect("Mine", effect="blink")
    # Home Assistant's own dialog for renaming keeps the spaces.
    rig.hass.config_entries.async_update_subentry(
        entry, entry.subentries[key], title=title
    )
    result = await page.ask("save", led, name=typed, draft=DRAFT, update=True)
    assert result == {"error": None}
    await led.on(effect="Mine")
    assert await led.watch_pulses(3.8) == [RED] * 2


@pytest.mark.parametrize(
    ("fields", "master", "refused"),
    [
        ({"engine": "chip", "colors": ["orange", "blue"]}, 100, True),
        ({"engine": "auto", "colors": ["orange", "blue"]}, 100, False),
        ({"engine": "chip"}, 100, False),
        ({"engine": "chip"}, 0, False),
    ],
)
async def test_the_preview_foretells_a_refusal(page, led, fields, master, refused):
    await led.unit.set_master(master)
    draft = DRAFT | fields
    assert (await page.ask("preview", led, draft=draft))["refused"] == refused
    with pytest.raises(RefusedError, match="chip_cannot") if refused else nullcontext():
        await page.ask("try", led, draft=draft)


async def test_each_effect_is_saved_as_it_was_offered(rig, page):
    ring = await rig.add_led("is31fl3206", layout="strip")
    fields = {"colors": ["1, 2, 3, 4"], "brightness_pct": 37, "level": 0, "delay": 2}
    await ring.unit.save_effect("Odd", effect="candle", **fields)
    for effect in (await page.watch(ring))["effects"][1:]:
        await page.ask("save", ring, name=f"{effect['name']} 2", draft=effect["draft"])
    saved = saved_effects(ring.unit.entry)
    for name, pattern in (BUILT_IN | {"Odd": saved["Odd"]}).items():
        assert saved[f"{name} 2"] == pattern


@pytest.mark.parametrize(
    ("name", "key"),
    [
        (" ", "no_name"),
        ("Blink", "name_taken"),
        ("Mine", "name_taken"),
        ("x" * 256, "too_long"),
    ],
)
async def test_saving_keeps_the_forms_rules(rig, page, led, name, key):
    await led.unit.save_effect("Mine", effect="blink")
    assert (await page.ask("save", led, name=name, draft=DRAFT))["error"]["key"] == key
    assert saved_effects(led.unit.entry) == {"Mine": BUILT_IN["blink"]}
    assert rig.hass.config_entries.subentries.async_progress() == []


async def test_the_yaml_plays_and_suits_the_visual_editor(rig, page, led):
    preview = await page.ask("preview", led, draft=DRAFT | {"duration": 65.5})
    step = parse_yaml(preview["yaml"])
    assert step["data"]["color"] == [255, 0, 0]
    assert step["data"]["duration"] == {"hours": 0, "minutes": 1, "seconds": 5.5}
    await rig.call(step["action"], **step["target"], **step["data"])
    assert await led.watch_pulses(3.8) == [RED] * 2


@pytest.mark.parametrize(
    ("draft", "key"),
    [
        ({"rise": -1}, "invalid_time"),
        ({"rise": 0, "hold": 0, "fall": 0}, "never_lit"),
        ({"colors": ["red"] * 17}, "too_many_colors"),
        ({"colors": ["red"] * 999}, "too_many_items"),
        ({"effect": "x" * 256}, "too_long"),
        ({"effect": ["blink"]}, "unknown_effect"),
        ({"entity_id": "all"}, "unknown_field"),
    ],
)
async def test_a_bad_draft_is_refused_and_not_logged(page, led, draft, key):
    for command, more in (("preview", {}), ("try", {}), ("save", {"name": "New"})):
        with pytest.raises(RefusedError, match=key):
            await page.ask(command, led, draft=draft, **more)
    assert (led.unit.dark, saved_effects(led.unit.entry)) == (True, {})


async def test_another_integrations_light_is_refused(rig, page, led):
    group = await rig.add_group("both", led)
    assert (await page.watch(group))["light"] is None
    with pytest.raises(RefusedError, match="no_targets"):
        await page.ask("try", group, draft=DRAFT)


async def test_deleting_takes_only_a_saved_effect_of_that_chip(rig, page, led):
    other = await rig.add_chip("is31fl3206")
    await other.save_effect("Theirs", effect="blink")
    await led.unit.save_effect("Mine", effect="blink")
    await led.on(effect="Mine")
    view = await page.watch(led)
    for name in ("Theirs", "blink", led.attributes["friendly_name"]):
        assert await page.ask("delete", led, name=name) == {"deleted": False}
    assert await page.ask("delete", led, name="Mine") == {"deleted": True}
    await rig.wait(0.5)
    assert "Mine" not in [effect["name"] for effect in view["effects"]]
    assert led.attributes["effect"] == "off"
    assert [*saved_effects(other.entry)] == ["Theirs"]


async def test_the_card_and_the_forms_share_a_reserved_name_for_no_effect(page, led):
    name = json.loads(CARD_TEXTS.read_text())["effects.solid"]
    forms = json.loads((INTEGRATION / "translations" / "en.json").read_text())
    assert name == forms["selector"]["effect"]["options"]["solid"]
    result = await page.ask("save", led, name=name, draft=DRAFT)
    assert result["error"]["key"] == "name_taken"
