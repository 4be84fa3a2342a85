"""Check the chip, with an owner who answers from the simulated LED alone."""

import asyncio
from itertools import groupby, permutations
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er
from homeassistant.loader import async_get_loaded_integration
from homeassistant.util.yaml import load_yaml

from ..rig import ENGINE_MODELS
from ..rig.translations import INTEGRATION
from custom_components.lumissil.diagnostics import async_get_config_entry_diagnostics
from simulator.readings import CONTRARY, LIKELY, Readings

RGB = ("red", "green", "blue")
RGBW = (*RGB, "white")


class Owner:
    """Answers the questions by looking at LEDs that are on the chip's first outputs.

    `colors` has the colour of the LED on each output, or None for a dead one.
    """

    def __init__(self, unit, colors=RGB):
        self.unit = unit
        self.rig = unit.rig
        self.colors = colors
        self.questions = 0
        self.brightest = 0
        self.titles = []

    async def watch(self, seconds):
        start = self.rig.now
        await self.rig.wait(seconds)
        times = (start + n / 50 for n in range(50 * seconds))
        return [self.light_from(self.unit.chip.history.at(t)) for t in times]

    def light_from(self, currents):
        leds = zip(currents, self.colors, strict=False)
        return tuple(current if color else 0 for current, color in leds)

    async def answer(self, step):
        seen = await self.watch({"pulses": 8, "blinks": 5}.get(step, 3))
        peak = max(map(max, seen))
        before = self.brightest
        self.brightest = peak
        lit = [[*run] for on, run in groupby(seen, lambda s: max(s) > peak / 2) if on]
        tints = [self.colors[s.index(max(s))] for s in (max(r, key=max) for r in lit)]
        if step == "color":
            leds = zip(self.colors, seen[-1], strict=True)
            shown = {color for color, current in leds if current} or {"other"}
            return shown.pop() if len(shown) == 1 else "different"
        if step == "pulses":
            return ("none", "one", "more")[min(len(lit), 2)]
        yes = {
            "steady": peak and len({*seen}) == 1,
            "breathes": len(lit) > 1 and len({*seen}) > 5,
            "dims": 0 < peak < before / 2,
            "in_turn": len({*tints}) == 2,
            "blinks": len(lit) > 1,
        }[step]
        return "yes" if yes else "no"

    async def check(self, dialog=None, until="cure"):
        dialog = dialog or await self.unit.subentry_dialog("check")
        while dialog.step not in (None, "cure", "pick_alike", until):
            self.titles += re.findall(r"\((\d+ of \d+)\)", dialog.text)
            assert not re.search(r"\b[0-9A-F]{2}h\b|register", dialog.text)
            self.questions += 1
            await self.submit(dialog, await self.answer(dialog.step))
        return dialog

    async def submit(self, dialog, answer):
        submit = asyncio.create_task(dialog.submit(answer=answer))
        while not submit.done():
            await self.rig.wait(0.02)
        await submit


def facts(dialog):
    return dict(re.findall(r"(?m)^(\w+): (.*)", dialog.text))


def verdict(dialog):
    return dialog.result["description_placeholders"]["verdict"]


def contradicted(dialog):
    return {fact for fact, found in facts(dialog).items() if found == "contradicted"}


async def test_a_good_chip_confirms_all_and_gets_its_lights_back(rig, led):
    await led.on(effect="blink", brightness=128)
    await led.unit.set_master(50)
    owner, start, state = Owner(led.unit), rig.now, led.attributes
    dialog = await owner.check()
    assert (owner.questions <= 8, rig.now - start < 60) == (True, True)
    count = owner.questions
    assert owner.titles == [f"{n} of {count}" for n in range(1, count + 1)]
    assert dialog.text.startswith("## Result of the check\n\n**Everything works.**")
    assert "not tried" not in dialog.text
    assert (facts(dialog)["steady_light"], contradicted(dialog)) == ("confirmed", set())
    assert facts(dialog)["Adapter"] == rig.bus.name
    assert max(map(max, led.curve(start))) <= 1
    assert max(await led.watch(3))[0] == approx(0.048, abs=0.005)
    assert led.attributes == state
    diagnostics = await async_get_config_entry_diagnostics(rig.hass, led.unit.entry)
    assert "steady_light: confirmed" in diagnostics["check"]


@pytest.mark.parametrize(
    ("model", "readings", "expected"),
    [
        ("is31fl3191", Readings(pwm_sets_3191_peak=False), {"pwm_sets_3191_peak"}),
        (
            "is31fl3191",
            Readings(data_update_restarts=True),
            {"data_update_keeps_breath"},
        ),
        ("sn3193", Readings(data_update_restarts=True), {"data_update_keeps_breath"}),
        ("sn3193", Readings(time_update_restarts=False), {"time_update_restarts"}),
        ("sn3193", CONTRARY, {"time_update_restarts", "data_update_keeps_breath"}),
        ("is31fl3197", CONTRARY, {"last_tp_runs"}),
        ("is31fl3197", Readings(clock_rate=0.9), set()),
    ],
)
async def test_what_the_driver_copes_with_is_only_reported(readings, led, expected):
    dialog = await Owner(led.unit).check()
    assert contradicted(dialog) == expected
    assert "Everything works" in verdict(dialog)
    assert ("small detail" in verdict(dialog)) == bool(expected)
    assert float(facts(dialog).get("clock_rate", 1)) == approx(
        readings.clock_rate, abs=0.02
    )


@pytest.mark.parametrize("model", ["is31fl3197"])
@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        (Readings(t4_is_high_nibble=False), {"t4_is_high_nibble"}),
        (Readings(rounds_span_colors=False), {"rounds_span_colors"}),
        (Readings(clock_rate=1.3), {"clock_within_15_percent"}),
        (
            Readings(
                t4_is_high_nibble=False, rounds_span_colors=False, last_tp_runs=False
            ),
            {"t4_is_high_nibble", "rounds_span_colors", "last_tp_runs"},
        ),
    ],
)
async def test_a_wrong_engine_is_turned_off(led, expected):
    await led.unit.set_options(on_stop="blink", refresh_interval=7)
    dialog = await Owner(led.unit).check()
    assert dialog.values == {"engine_off": True}
    assert contradicted(await dialog.submit()) == expected
    assert "Home Assistant now plays them all" in verdict(dialog)
    await led.on(effect="heartbeat")
    assert (len(await led.watch_pulses(3.6)), led.on_engine) == (4, False)
    options = (await led.unit.options()).values
    assert (options["on_stop"], options["refresh_interval"]) == ("keep", 7)
    dialog = await Owner(led.unit).check()
    assert facts(dialog)["engine_breathes"] == "not tried"
    assert "could not try all the effects" in verdict(dialog)


@pytest.mark.parametrize("model", ["sn3193", "is31fl3206"])
async def test_colours_in_another_order_are_rewired(led):
    dialog = await Owner(led.unit, ("green", "blue", "red")).check()
    await dialog.submit(rewire=True)
    wiring = {color: dialog.values[color] for color in ("red", "green", "blue")}
    assert (await dialog.submit(**wiring | {"red": []})).errors == {"red": "no_output"}
    assert contradicted(await dialog.submit(**wiring)) == {"color_order"}
    await led.on(rgb_color=[255, 0, 0])
    assert [bool(mA) for mA in led.chip.currents[:3]] == [False, False, True]


async def test_an_rgbw_light_tries_the_engine_through_an_automations_turn_off(rig):
    led = await rig.add_led("is31fl3197", layout="rgbw")
    owner = Owner(led.unit, ("red", "green", "blue", "white"))
    assert "not tried" not in (await owner.check()).text
    dialog = await led.unit.subentry_dialog("check")
    while dialog.step != "dims":
        await led.off()
        await dialog.submit(answer=await owner.answer(dialog.step))
    await owner.submit(dialog, "no")
    assert dialog.values == {"engine_off": True}


async def test_a_tunable_white_and_answers_that_do_not_fit(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    led = await unit.add_light("tunable_white", 1, 2)
    dialog = await Owner(unit, ("other", "cool")).check()
    await dialog.submit()
    assert (dialog.values["warm"], dialog.values["cool"]) == (["1"], ["2"])
    await unit.remove_subentry(led.key)
    assert contradicted(await dialog.submit(warm=["2"], cool=["1"])) == {"color_order"}


@pytest.mark.parametrize("model", ["sn3193"])
async def test_a_dark_led_ends_the_questions(led):
    led.chip.set_sdb(high=False)
    owner = Owner(led.unit)
    dialog = await (await owner.check()).submit(rewire=False)
    assert (owner.questions, contradicted(dialog)) == (1, {"steady_light"})
    assert facts(dialog)["one_pulse"] == "not tried"
    assert "SDB" in verdict(dialog)


@pytest.mark.parametrize("model", ENGINE_MODELS)
@pytest.mark.parametrize("how", ["close", "abandon", "reload", "stop"])
@pytest.mark.parametrize("readings", [LIKELY])
async def test_the_lights_come_back_however_it_ends(rig, model, led, how):
    await led.on(brightness=128)
    before, owner = led.level, Owner(led.unit)
    dialog = await led.unit.subentry_dialog("check")
    await dialog.submit(answer="again")
    while dialog.step != ("dims" if model == "is31fl3197" else "blinks"):
        await dialog.submit(answer=await owner.answer(dialog.step))
    await {"close": dialog.close, "reload": led.unit.reload, "stop": rig.stop}.get(
        how, lambda: rig.wait(121)
    )()
    await rig.wait()
    assert {*await led.watch(3)} == {before}


@pytest.mark.parametrize("model", ["sn3193"])
async def test_it_says_why_it_cannot_start(rig, led):
    empty = await rig.add_chip("is31fl3206", layout="none")
    assert "no enabled light" in (await empty.subentry_dialog("check")).text
    led.chip.present = False
    assert "unavailable" in (await led.unit.subentry_dialog("check")).text
    await rig.hass.config_entries.async_unload(led.unit.entry_id)
    assert "unavailable" in (await led.unit.subentry_dialog("check")).text
    assert len(rig.take_warnings()) == 1


async def color_shown(led, colors, **data):
    """Turn on a light alone, and return the colours of the LEDs that it lights."""
    await led.on(**data)
    shown = [c for c, mA in zip(colors, led.chip.currents, strict=False) if mA]
    await led.off()
    return shown


async def test_one_check_corrects_six_lights_and_says_so_in_a_sentence(rig):
    unit = await rig.add_chip("sn3218")
    colors = ("blue", "green", "red") * 6
    owner = Owner(unit, colors)
    dialog = await owner.check()
    assert owner.titles == ["1 of 4", "2 of 4", "3 of 4", "4 of 4"]
    assert "you saw blue, green, red in place of red, green, blue" in dialog.text
    assert "SDB" not in dialog.text
    assert verdict(await dialog.submit()) == (
        "**The colors of all 6 lights were swapped, and are now corrected.**"
    )
    for led in unit.lights:
        assert await color_shown(led, colors, color_name="red") == ["red"]
    assert "Everything works" in verdict(await Owner(unit, colors).check())


@pytest.mark.parametrize("colors", [*permutations(RGBW)][1:], ids="-".join)
async def test_every_wrong_order_of_an_rgbw_light_is_corrected(rig, colors):
    unit = await rig.add_chip("is31fl3206", layout="none")
    led = await unit.add_light("rgbw", 1, 2, 3, 4)
    await (await Owner(unit, colors).check()).submit()
    for color in RGBW:
        rgbw = [255 * (color == channel) for channel in RGBW]
        assert await color_shown(led, colors, rgbw_color=rgbw) == [color]


async def test_a_strip_keeps_the_order_of_its_pixels(rig):
    led = await rig.add_led("is31fl3206", layout="strip")
    await (await Owner(led.unit, ("green", "red", "blue") * 4).check()).submit()
    await led.play(effect="solid", color="red", level=50)
    assert [n + 1 for n, mA in enumerate(led.chip.currents) if mA] == [2, 5]


async def test_lights_that_differ_each_get_their_own_order(rig):
    unit = await rig.add_chip("is31fl3206")
    bgr = RGB[::-1]
    colors = (*bgr, *RGB, *bgr, "red", "blue", "green")
    keys = [led.key for led in unit.lights]
    owner = Owner(unit, colors)
    dialog = await owner.check()
    assert [*dialog.choices("lights")] == keys
    assert (await dialog.submit()).step == "color"
    await (await owner.check(dialog)).submit(lights=[keys[0], keys[2]])
    await owner.check(dialog)
    assert [*dialog.choices("lights")] == [keys[1], keys[3]]
    await (await owner.check(await dialog.submit(lights=[keys[3]]))).submit()
    assert verdict(dialog).count("are now corrected") == 2
    assert "RGB 2" not in verdict(dialog)
    for led in unit.lights:
        for color in RGB:
            assert await color_shown(led, colors, color_name=color) == [color]


async def test_lights_of_several_kinds_are_all_checked(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    await unit.add_light("rgb", 1, 2, 3)
    desk = await unit.add_light("tunable_white", 4, 5, name="*Desk*")
    await unit.add_light("single", 6)
    colors = (*RGB, "cool", "warm", "white")
    dialog = await (await Owner(unit, colors).check()).submit()
    assert r"The colors of \*Desk\* were swapped" in verdict(dialog)
    assert await color_shown(desk, colors, color_temp_kelvin=2700) == ["warm"]


async def test_some_dark_lights_are_named_and_the_rest_are_checked(rig):
    unit = await rig.add_chip("is31fl3236")
    dialog = await unit.subentry_dialog("check")
    assert all(unit.chip.currents)
    await dialog.submit(answer="some")
    assert (await dialog.fetch_again()).step == "pick_dark"
    await dialog.submit(lights=[led.key for led in unit.lights[4:]])
    assert not any(unit.chip.currents[12:])
    await (await Owner(unit, RGB * 4).check(dialog)).submit()
    assert "RGB 10 and 2 more" in verdict(dialog)
    assert "SDB" not in verdict(dialog)
    assert facts(dialog)["color_order"] == "confirmed"


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
@pytest.mark.parametrize("dead", RGB)
async def test_a_dead_led_is_found_and_the_engine_is_not_blamed(led, dead):
    colors = [None if color == dead else color for color in RGB]
    dialog = await Owner(led.unit, colors).check()
    assert dialog.values == {"rewire": True}
    assert "may be broken" in verdict(await dialog.submit(rewire=False))


@pytest.mark.parametrize("model", ["sn3193"])
async def test_blue_is_asked_about_if_the_engine_cannot_flash_it(rig, led):
    owner = Owner(led.unit, ("red", "green", None))
    dialog = await owner.check(until="breathes")
    entry = led.unit.entry
    options = {**entry.options, "use_engine": False}
    rig.hass.config_entries.async_update_entry(entry, options=options)
    await rig.wait(1)
    await owner.check(await dialog.submit(answer="again"))
    assert "missing or mixed" in dialog.text


async def test_a_wiring_of_the_users_own_is_not_called_correct(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    await unit.add_light("rgb", 1, 2, 3)
    colors = ("red", "green", None, "blue")
    dialog = await (await Owner(unit, colors).check()).submit()
    assert (await dialog.fetch_again()).step == "wiring"
    await dialog.submit(red=["1"], green=["2"], blue=["4"])
    assert "Run the check again" in verdict(dialog)
    assert "Everything works" in verdict(await Owner(unit, colors).check())


@pytest.mark.parametrize("model", ["sn3193"])
async def test_corrections_that_are_declined_become_advice(led):
    owner = Owner(led.unit, ("green", "red", "blue"))
    dialog = await owner.check(until="breathes")
    await owner.check(await dialog.submit(answer="no"))
    await dialog.submit(reorder=False, engine_off=False)
    assert "run the check again" in verdict(dialog)
    assert 'turn off "Let the chip play effects"' in verdict(dialog)
    await led.on(color_name="red", effect="blink")
    assert (await led.watch_pulses(1), led.on_engine) == ([(1, 0, 0)], True)


@pytest.mark.parametrize("model", ["sn3193"])
async def test_the_link_to_a_new_issue_needs_a_repository(rig, led):
    integration = async_get_loaded_integration(rig.hass, "lumissil")
    integration.issue_tracker = "https://example.com/OWNER"
    assert "http" not in (await Owner(led.unit).check()).text
    integration.issue_tracker = "https://example.com/you/lumissil/issues"
    dialog = await Owner(led.unit).check()
    url = urlsplit(re.search(r"\]\(([^()\s]+)\)", dialog.text)[1])
    query = parse_qs(url.query)
    assert url.path == "/you/lumissil/issues/new"
    assert f"```\n{query['check'][0]}\n```" in dialog.text
    templates = INTEGRATION.parents[1] / ".github" / "ISSUE_TEMPLATE"
    template = load_yaml(templates / query.pop("template")[0])
    assert query.keys() <= {"title", *(field["id"] for field in template["body"])}


async def test_a_light_that_the_engine_cannot_drive_is_not_asked_about_it(rig):
    unit = await rig.add_chip("is31fl3197", layout="none")
    await unit.add_light("rgb", 2, 3, 4)
    owner = Owner(unit, (None, *RGB))
    dialog = await owner.check()
    assert (owner.questions, facts(dialog)["engine_breathes"]) == (4, "not tried")


@pytest.mark.parametrize("model", ["is31fl3197"])
async def test_an_engine_that_reports_no_phases_is_not_measured(led):
    led.chip.misread[0x0F] = 0
    dialog = await Owner(led.unit).check()
    assert facts(dialog)["last_tp_runs"] == "not tried"
    assert "could not try all the effects" in verdict(dialog)


# What a home does while the dialog is open.


@pytest.mark.parametrize("model", ["sn3193"])
async def test_notifications_and_dismissals_leave_the_question_in_view(rig, led):
    dialog = await Owner(led.unit).check(until="color")
    shown = led.level
    await led.notify(effect="blink", color="blue", priority=100, duration=60)
    assert {*await led.watch(2)} == {shown}
    await led.dismiss()
    await led.dismiss(id="check_question")
    await led.unit.dismiss_all()
    assert {*await led.watch(2)} == {shown}
    assert "(3 of 8)" in (await dialog.submit(answer="red")).text


@pytest.mark.parametrize("model", ["sn3193"])
async def test_an_urgent_notification_takes_over_and_the_question_comes_again(led):
    owner = Owner(led.unit)
    dialog = await owner.check(until="blinks")
    await owner.submit(dialog, await owner.answer("blinks"))
    await led.notify(effect="beacon", color="red", urgent=True, id="smoke")
    assert len(await led.watch_pulses(10)) > 1
    assert (await dialog.submit(answer="yes")).errors == {"base": "covered"}
    assert len(await led.watch_pulses(10)) > 1
    await led.dismiss(id="smoke")
    assert (await dialog.submit(answer="yes")).errors == {"base": "was_covered"}
    assert contradicted(await owner.check(dialog)) == set()


@pytest.mark.parametrize("model", ["is31fl3197"])
@pytest.mark.parametrize(
    ("event", "error"), [("urgent", "was_covered"), ("unplugged", "chip_unavailable")]
)
async def test_a_disturbed_measurement_is_made_again(rig, led, event, error):
    owner = Owner(led.unit)
    dialog = await owner.check(until="dims")
    measuring = asyncio.create_task(dialog.submit(answer="yes"))
    await rig.wait(2)
    if event == "urgent":
        await led.notify(effect="blink", urgent=True, duration=1)
    else:
        led.chip.present = False
    await rig.wait(0.5)
    led.chip.present = True
    await rig.wait(15)
    await measuring
    assert (dialog.step, dialog.errors) == ("measure", {"base": error})
    measuring = asyncio.create_task(dialog.submit())
    await rig.wait(15)
    assert "Everything works" in verdict(await measuring)
    assert [line for line in rig.take_warnings() if "unavailable" not in line] == []


@pytest.mark.parametrize("model", ["is31fl3206"])
@pytest.mark.parametrize("step", ["color", "pick_alike"])
@pytest.mark.parametrize(
    "event", ["reload", "time-out", "delete", "disable", "unplug", "second check"]
)
async def test_an_answer_to_a_question_out_of_view_is_not_counted(
    rig, led, step, event
):
    unit = led.unit
    owner = Owner(unit, RGB * 4)
    dialog = await owner.check(until="color")
    if step == "pick_alike":
        await dialog.submit(answer="different")
    await rig.wait(1)
    if event == "reload":
        await unit.reload()
    elif event == "time-out":
        await rig.wait(121)
    elif event == "delete":
        await unit.remove_subentry(led.key)
    elif event == "disable":
        er.async_get(rig.hass).async_update_entity(
            led.entity_id, disabled_by=er.RegistryEntryDisabler.USER
        )
        await rig.wait(31)
    elif event == "unplug":
        for present in (False, True):
            unit.chip.present = present
            await rig.wait(15)
        rig.take_warnings()
    else:
        await (await unit.subentry_dialog("check")).close()
    wrong = {"answer": "blue"} if step == "color" else {"lights": [led.key]}
    assert (await dialog.submit(**wrong)).errors == {"base": "interrupted"}
    assert "Everything works" in verdict(await owner.check(dialog))


@pytest.mark.parametrize("model", ["sn3193"])
async def test_each_form_can_be_fetched_again(led):
    owner = Owner(led.unit, RGB[::-1])
    dialog = await led.unit.subentry_dialog("check")
    while dialog.step != "cure":
        text = dialog.text
        assert (await dialog.fetch_again()).text == text
        await dialog.submit(answer=await owner.answer(dialog.step))
    assert (await dialog.fetch_again()).values == {"reorder": True, "rewire": False}


@pytest.mark.parametrize("model", ["sn3193"])
@pytest.mark.parametrize("step", ["color", "cure"])
@pytest.mark.parametrize("event", ["light deleted", "light rewired", "chip deleted"])
async def test_answers_about_a_light_that_has_changed_are_dropped(
    rig, led, step, event
):
    dialog = await Owner(led.unit, RGB[::-1]).check(until=step)
    if event == "light deleted":
        await led.unit.remove_subentry(led.key)
    elif event == "chip deleted":
        await rig.hass.config_entries.async_remove(led.unit.entry_id)
    else:
        edit = await led.unit.subentry_dialog("light", led.key)
        await edit.submit(name="Lamp", kind="rgb")
        await edit.submit(red=["3"], green=["2"], blue=["1"])
    await dialog.submit(**{"answer": "blue"} if step == "color" else {})
    early = {"light deleted": "no enabled light", "chip deleted": "unavailable"}
    assert (early if step == "color" else {}).get(
        event, "edited or deleted"
    ) in dialog.text
    if event == "light rewired":
        assert await color_shown(led, RGB[::-1], color_name="red") == ["red"]
