"""Check the chip, with an owner who answers from the simulated LED alone."""

import asyncio
from itertools import groupby
import re

import pytest
from pytest import approx

from ..rig import ENGINE_MODELS
from custom_components.lumissil.diagnostics import async_get_config_entry_diagnostics
from simulator.readings import CONTRARY, LIKELY, Readings


class Owner:
    """Looks at the chip's first outputs, where LEDs of some colours are soldered."""

    def __init__(self, unit, colors=("red", "green", "blue")):
        self.unit, self.rig, self.colors = unit, unit.rig, colors
        self.questions, self.brightest = 0, 0

    async def watch(self, seconds):
        start = self.rig.now
        await self.rig.wait(seconds)
        times = (start + n / 50 for n in range(50 * seconds))
        return [self.unit.chip.history.at(t)[: len(self.colors)] for t in times]

    async def answer(self, step):
        seen = await self.watch({"pulses": 8, "blinks": 5}.get(step, 3))
        peak, before = max(map(max, seen)), self.brightest
        self.brightest = peak
        lit = [[*run] for on, run in groupby(seen, lambda s: max(s) > peak / 2) if on]
        tints = [self.colors[s.index(max(s))] for s in (max(r, key=max) for r in lit)]
        if step == "color":
            return tints[0] if tints else "other"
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

    async def check(self):
        dialog = await self.unit.subentry_dialog("check")
        while dialog.step not in (None, "cure"):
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


def contradicted(dialog):
    return {fact for fact, found in facts(dialog).items() if found == "contradicted"}


async def test_a_good_chip_confirms_all_and_gets_its_lights_back(rig, led):
    await led.on(effect="blink", brightness=128)
    await led.unit.set_master(50)
    owner, start, state = Owner(led.unit), rig.now, led.attributes
    dialog = await owner.check()
    assert (owner.questions <= 8, rig.now - start < 60) == (True, True)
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
    await led.on(effect="heartbeat")
    assert (len(await led.watch_pulses(3.6)), led.on_engine) == (4, False)
    options = (await led.unit.options()).values
    assert (options["on_stop"], options["refresh_interval"]) == ("keep", 7)
    assert facts(await Owner(led.unit).check())["engine_breathes"] == "not tried"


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
