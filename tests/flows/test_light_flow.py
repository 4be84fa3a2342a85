"""Adding and editing lights, and finding their wiring."""

import pytest
from pytest import approx

from homeassistant.helpers import device_registry as dr, entity_registry as er


@pytest.fixture
async def unit(rig):
    return await rig.add_chip("is31fl3197", layout="none")


async def wiring(unit, kind, **typed):
    dialog = await unit.subentry_dialog("light")
    return await dialog.submit(name="New", kind=kind, **typed)


def lit(unit):
    return [output for output, current in enumerate(unit.chip.currents, 1) if current]


async def test_only_free_outputs_are_offered(unit):
    await unit.add_light("single", 2)
    dialog = await wiring(unit, "rgb")
    assert dialog.choices("red") == {"1": "OUT1", "3": "OUT3", "4": "OUT4"}
    assert [dialog.values[c] for c in ("red", "green", "blue")] == [["1"], ["3"], ["4"]]
    assert (await wiring(unit, "rgbw")).errors == {"kind": "too_few_outputs"}
    await dialog.submit(red=["1"], green=["3"], blue=["4"])
    assert "Every output" in (await unit.subentry_dialog("light")).text


@pytest.mark.parametrize(
    ("typed", "errors"),
    [
        ({"cool": []}, {"cool": "no_output"}),
        ({"cool": ["1"]}, {"cool": "output_repeated"}),
        ({"cool": ["4"]}, {"cool": "output_taken"}),
        ({"warm_kelvin": 6500}, {"warm_kelvin": "warm_not_below_cool"}),
        ({"cool_kelvin": 5000.5}, {"cool_kelvin": "not_whole"}),
    ],
)
async def test_bad_wiring_stays_in_the_form(unit, typed, errors):
    dialog = await wiring(unit, "tunable_white")
    await unit.add_light("single", 4)
    await dialog.submit(
        **{"warm": ["1"], "cool": ["2"], "advanced": {"gamma": 3}} | typed
    )
    assert (dialog.errors, dialog.values["gamma"], len(unit.lights)) == (errors, 3, 1)


async def test_a_name_is_needed_and_stays_text(unit):
    dialog = await unit.subentry_dialog("light")
    assert (await dialog.submit(name="  ", kind="single")).errors == {"name": "no_name"}
    assert r"\*\*a\*\* \<b\>" in (await dialog.submit(name="**a** <b>")).text


async def test_editing_keeps_the_entity_and_darkens_the_old_outputs(unit):
    led = await unit.add_light("rgb", 1, 2, 3, current="50", gamma=1)
    await led.on(brightness=128, rgb_color=[255, 0, 0])
    entity_id = led.entity_id
    dialog = await unit.subentry_dialog("light", led.key)
    assert dialog.values == {"name": "Lamp", "kind": "rgb", "find_wiring": False}
    await dialog.submit(name="Status", kind="rgb")
    assert (dialog.values["blue"], dialog.values["current"]) == (["3"], "50")
    assert (await dialog.submit(red=["4"], green=["2"], blue=["3"])).done
    assert unit.chip.currents == approx((0, 0, 0, 2.5), abs=0.01)
    assert (led.entity_id, led.attributes["friendly_name"]) == (entity_id, "Status")
    dialog = await unit.subentry_dialog("light", led.key)
    await dialog.submit(name="Status", kind="single")
    await dialog.submit(white=["1"])
    assert lit(unit) == [1]


@pytest.mark.parametrize(
    ("model", "milliamps"),
    [
        ("is31fl3197", {"25": 2.5, "50": 5, "75": 7.5, "100": 10}),
        ("is31fl3206", {"58": 13.42, "75": 17.25, "92": 21.08, "100": 23}),
        ("is31fl3236", {"25": 5.75, "33": 7.67, "50": 11.5, "100": 23}),
    ],
)
async def test_each_light_has_its_own_current(rig, model, milliamps):
    unit = await rig.add_chip(model, layout="none")
    for output, percent in enumerate(milliamps, 1):
        await (await unit.add_light("single", output, current=percent)).on()
    assert unit.chip.currents[:4] == approx([*milliamps.values()], rel=0.005)


async def test_the_finder_fills_in_the_form_and_leaves_other_lights_alone(rig, model):
    if model == "is31fl3191":
        model = "is31fl3193d"
    unit = await rig.add_chip(model, layout="none")
    other = await unit.add_light("single", 2)
    await other.on(effect="blink")
    start = rig.now
    dialog = await wiring(unit, "tunable_white", find_wiring=True)
    for output, seen in ((1, "cool"), (3, "warm")):
        await rig.wait(1.3)
        assert ({*lit(unit)} - {2}, f"OUT{output} " in dialog.text) == ({output}, True)
        await dialog.submit(color=seen)
    if dialog.step == "find":
        assert dialog.values == {"color": "done"}
        await dialog.submit()
    await rig.wait(2.5)
    assert (dialog.values["warm"], dialog.values["cool"]) == (["3"], ["1"])
    assert ({*lit(unit)} - {2}, len(other.pulses(start))) == (set(), 4)


async def test_an_abandoned_finder_leaves_nothing_lit(rig, unit):
    dialog = await wiring(unit, "rgb", find_wiring=True)
    assert 0 < unit.chip.currents[0] < 2.5
    await dialog.close()
    await rig.wait()
    assert unit.chip.idle
    await wiring(unit, "rgb", find_wiring=True)
    await rig.wait(121)
    assert unit.chip.idle
    await wiring(unit, "rgb", find_wiring=True)
    await rig.stop()
    assert unit.chip.idle


async def test_fetching_the_finders_form_again_skips_no_output(unit):
    dialog = await wiring(unit, "rgb", find_wiring=True)
    before = (dialog.text, unit.chip.currents)
    await dialog.fetch_again()
    assert (dialog.text, unit.chip.currents) == before


async def test_the_finder_stops_at_an_output_that_was_taken_meanwhile(unit):
    dialog = await wiring(unit, "rgb", find_wiring=True)
    await unit.add_light("single", 2)
    await dialog.submit(color="blue")
    assert (dialog.errors, dialog.values["blue"]) == ({"base": "output_taken"}, ["1"])
    assert unit.dark


async def test_the_finder_needs_the_chip(rig, unit):
    unit.chip.present = False
    assert (await wiring(unit, "rgb", find_wiring=True)).errors == {
        "base": "chip_unavailable"
    }
    unit.chip.present = True
    await rig.wait(2)
    assert (unit.dark, len(rig.take_warnings())) == (True, 1)
    await rig.hass.config_entries.async_unload(unit.entry_id)
    assert "unavailable" in (await wiring(unit, "rgb", find_wiring=True)).text


async def test_abandoned_finder_stays_dark_at_stop(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    await unit.set_options(on_stop="blink")
    dialog = await unit.subentry_dialog("light")
    await dialog.submit(name="Lamp", kind="single", find_wiring=True)
    await rig.wait(130)
    assert unit.dark
    await rig.stop()
    await rig.wait(0.4)
    assert unit.dark


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
@pytest.mark.parametrize("abandoned", [False, True])
async def test_the_finder_rewires_a_light_that_has_every_output(rig, led, abandoned):
    await led.on(rgb_color=[255, 0, 0])
    dialog = await led.unit.subentry_dialog("light", led.key)
    await dialog.submit(name="GRB", kind="rgb", find_wiring=True)
    if abandoned:
        await rig.wait(121)
        await rig.wait(1)
        assert led.level == approx((1, 0, 0), abs=0.001)
        return
    for output, color in enumerate(("green", "red", "blue"), 1):
        assert lit(led.unit) == [output]
        await dialog.submit(color=color)
    assert (
        await dialog.submit(**{c: dialog.values[c] for c in ("red", "green", "blue")})
    ).done
    assert lit(led.unit) == [2]


async def test_a_light_of_another_kind_is_offered_its_own_outputs_first(rig):
    unit = await rig.add_chip("sn3218", layout="none")
    led = await unit.add_light("rgb", 7, 8, 9)
    dialog = await unit.subentry_dialog("light", led.key)
    await dialog.submit(name="Lamp", kind="tunable_white")
    assert (dialog.values["warm"], dialog.values["cool"]) == (["7"], ["8"])
    assert [*dialog.choices("warm")][:4] == ["7", "8", "9", "1"]
    dialog = await unit.subentry_dialog("light", led.key)
    await dialog.submit(name="Lamp", kind="single", find_wiring=True)
    assert lit(unit) == [7]


@pytest.mark.parametrize(
    ("typed", "outputs"),
    [
        (("1-3", "4-6", "7-9"), [1, 2, 3, 4, 5, 6, 7, 8, 9]),
        (("7-1/3", "8-2/3", "9-3/3"), [7, 4, 1, 8, 5, 2, 9, 6, 3]),
        (("4-5", "6-7", "8-9"), [1, 4, 5, 2, 6, 7, 3, 8, 9]),
    ],
)
async def test_a_range_beside_an_output_that_is_filled_in(rig, typed, outputs):
    unit = await rig.add_chip("sn3218", layout="none")
    dialog = await wiring(unit, "rgb")
    ranges = zip(("red", "green", "blue"), typed, strict=True)
    await dialog.submit(**{c: [*dialog.values[c], text] for c, text in ranges})
    assert dialog.done, dialog.text
    [led] = unit.lights
    for pixel in (1, 2, 3):
        await led.notify(id="a", effect="solid", color="white", pixels=pixel)
        assert lit(unit) == sorted(outputs[pixel - 1 :: 3])


async def test_a_new_name_replaces_those_of_the_device_and_the_entity(rig, unit):
    led = await unit.add_light("single", 1)
    entity = er.async_get(rig.hass).async_update_entity(led.entity_id, name="Entity")
    dr.async_get(rig.hass).async_update_device(entity.device_id, name_by_user="Device")
    for name, keeps_users_names in (("Lamp", True), ("Status", False)):
        dialog = await unit.subentry_dialog("light", led.key)
        await dialog.submit(name=name, kind="single")
        await dialog.submit(white=["1"])
        assert ("Entity" in led.attributes["friendly_name"]) == keeps_users_names
    device = dr.async_get(rig.hass).async_get(entity.device_id)
    assert (device.name_by_user, led.attributes["friendly_name"]) == (None, "Status")


async def test_two_lights_cannot_get_one_name(unit):
    late = await wiring(unit, "single")
    await unit.add_light("single", 1, name="new")
    assert (await wiring(unit, "single")).errors == {"name": "name_taken"}
    assert (await late.submit(white=["2"])).errors == {"name": "name_taken"}
    assert len(unit.lights) == 1


async def test_lights_that_have_one_name_are_told_apart(rig, unit):
    first, second = [await unit.add_light("single", output) for output in (1, 2)]
    unit.store_title(second.key, "Lamp")
    await rig.settle()
    check = await unit.subentry_dialog("check")
    assert "Look at both lights." in check.text
    await check.submit(answer="some")
    assert [*check.choices("lights").values()] == ["Lamp (OUT1)", "Lamp (OUT2)"]
    await check.close()
    dialog = await unit.subentry_dialog("light", first.key)
    assert (await dialog.submit(name="Lamp", kind="single")).step == "wiring"


@pytest.mark.parametrize("closes", [False, True])
async def test_an_earlier_finder_leaves_a_later_ones_output_lit(rig, unit, closes):
    earlier = await wiring(unit, "rgb", find_wiring=True)
    await rig.wait(100)
    await wiring(unit, "rgb", find_wiring=True)
    if closes:
        await earlier.close()
    await rig.wait(100)
    assert lit(unit) == [1]
    await rig.wait(21)
    assert unit.dark


async def test_the_finder_shows_an_output_again(rig, unit):
    dialog = await wiring(unit, "rgb", find_wiring=True)
    await rig.wait(121)
    await dialog.submit(color="again")
    assert (lit(unit), dialog.errors) == ([1], {})
    await rig.wait(121)
    await dialog.submit(color="none")
    assert (lit(unit), dialog.errors) == ([1], {"base": "output_went_dark"})
    await (await wiring(unit, "rgb", find_wiring=True)).submit(color="none")
    assert lit(unit) == [2]
    await dialog.submit(color="red")
    assert (lit(unit), dialog.errors) == ([1], {"base": "output_went_dark"})
