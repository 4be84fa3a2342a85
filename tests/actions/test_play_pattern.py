"""lumissil.play_pattern."""

from itertools import product

import pytest
from pytest import approx

from ..rig import refused
from simulator.readings import Readings

RED, GREEN, BLUE = (approx(c, abs=0.005) for c in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
color_models = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])


async def test_the_response_gives_the_times_really_used(rig):
    led = await rig.add_led("sn3193")
    assert await led.play(rise=1, hold=0.5, fall=2, gap=0.25, delay=4) == {
        "engine": "chip",
        "rise": 1.04,
        "hold": 0.52,
        "fall": 2.08,
        "gap": 0.26,
        "crossfade": 0,
        "pause": 0,
        "delay": 4.16,
        "pulses": 1,
        "repeat": 0,
        "cycle": 3.9,
        "duration": None,
    }
    curve = await led.watch(6)
    assert (any(map(any, curve[:415])), curve[540]) == (False, (1, 1, 1))
    assert led.attributes["effect"] == "custom"


async def test_auto_is_exact_where_chip_snaps(rig):
    led = await rig.add_led("sn3193")
    exact = await led.play(rise=1.4)
    assert (exact["reason"], exact["rise"], led.on_engine) == ("times", 1.4, False)
    snapped = await led.play(rise=1.4, engine="chip")
    assert (snapped["rise"], led.on_engine) == (1.04, True)
    assert (await led.play(engine="Host"))["reason"] == "requested"


@pytest.mark.both_readings
@pytest.mark.parametrize(
    ("model", "fields", "engine", "count"),
    [
        ("sn3193", {"repeat": 1}, "chip", 1),
        ("is31fl3191", {"repeat": 1, "delay": 1.04}, "chip", 1),
        ("sn3193", {"repeat": 2}, "host", 2),
        ("sn3193", {"repeat": 1, "effect": "police"}, "chip", 2),
        ("is31fl3197", {"repeat": 7}, "chip", 7),
        ("is31fl3197", {"repeat": 127}, "chip", 127),
        ("is31fl3197", {"repeat": 144}, "chip", 144),
        ("is31fl3197", {"repeat": 131}, "host", 131),
        ("is31fl3197", {"repeat": 2, "pulses": 3, "pause": 1}, "chip", 6),
        ("is31fl3197", {"repeat": 2, "colors": ["red", "lime", "blue"]}, "chip", 6),
        ("is31fl3197", {"repeat": 1, "colors": ["red"] * 3 + ["blue"] * 2}, "chip", 5),
        ("is31fl3197", {"repeat": 1, "colors": ["red", "blue"] * 2}, "host", 4),
        ("is31fl3206", {"repeat": 5, "rise": 0, "hold": 0.03, "fall": 0}, "host", 5),
    ],
)
async def test_a_count_is_exact(led, fields, engine, count):
    used = await led.play(**{"effect": "blink_fast"} | fields)
    assert (used["engine"], led.on_engine) == (engine, engine == "chip")
    assert len(await led.watch_pulses(used["duration"] + 3)) == count
    assert (led.state, led.chip.idle) == ("off", True)


@pytest.mark.parametrize(
    "readings",
    [
        Readings(t4_is_high_nibble=nibble, rounds_span_colors=span, last_tp_runs=runs)
        for nibble, span, runs in product((True, False), repeat=3)
    ],
)
@pytest.mark.parametrize(
    ("fields", "colors"),
    [
        ({"effect": "beacon"}, [(1, 1, 1)]),
        ({"effect": "blink", "repeat": 6}, [(1, 1, 1)]),
        ({"effect": "police"}, [(1, 0, 0), (0, 0, 1)]),
    ],
)
async def test_a_3197_plays_these_under_every_reading(rig, fields, colors):
    led = await rig.add_led("is31fl3197")
    used, start = await led.play(**fields), rig.now
    assert led.on_engine
    pulses = await led.watch_pulses(6 * used["cycle"] - 0.2)
    assert pulses[: 6 * len(colors)] == [approx(c, abs=0.005) for c in colors * 6]
    rises = led.rises(start)[:: len(colors)]
    assert rises[5] - rises[0] == approx(5 * used["cycle"], rel=0.03)


@pytest.mark.parametrize("readings", [Readings(clock_rate=r) for r in (0.9, 1.1)])
async def test_a_3197_finishes_its_count_whatever_its_clock(rig):
    led = await rig.add_led("is31fl3197")
    used = await led.play(effect="blink_fast", repeat=20)
    assert len(await led.watch_pulses(used["duration"] * 1.2)) == 20
    assert led.chip.idle


@pytest.mark.both_readings
async def test_finish_restore_gives_the_effect_back(rig, led):
    await led.on(effect="breathe", brightness=200)
    await led.play(effect="blink", repeat=2, brightness=255)
    assert len(await led.watch_pulses(2.5)) == 2
    await rig.wait(0.3)
    assert (led.attributes["effect"], led.attributes["brightness"]) == ("breathe", 200)
    assert max(map(max, await led.watch(5))) == approx(0.586, abs=0.005)


async def test_finish_dark_and_duration(rig, led):
    await led.on()
    await led.play(duration=2, finish="dark")
    await rig.wait(1.99)
    assert (led.state, led.unit.dark) == ("on", False)
    await rig.wait(0.02)
    assert (led.state, led.unit.dark) == ("off", True)


@pytest.mark.both_readings
async def test_finish_lit_rises_and_stays(model, led):
    used = await led.play(rise=2.08, repeat=1, finish="lit", color="red")
    assert (used["engine"] == "chip") == led.unit.part.has_engine
    curve = [round(level[0], 2) for level in await led.watch(30)]
    assert (curve == sorted(curve), curve[0], curve[-1]) == (True, 0, 1)
    assert (led.state, led.attributes["effect"]) == ("on", "off")
    assert model == "is31fl3191" or led.attributes["rgb_color"] == (255, 0, 0)


@color_models
async def test_brightness_is_remembered_and_colours_are_not(rig, led):
    await led.on(rgb_color=[0, 255, 0], brightness=9)
    await led.play(effect="blink", colors=["red", "#00f"], brightness_pct=100)
    assert await led.watch_pulses(2.5) == [RED, BLUE]
    await led.on(effect="off")
    assert led.level == GREEN
    await led.on(effect="custom")
    assert await led.watch_pulses(2.5) == [RED, BLUE]


async def test_custom_needs_an_earlier_pattern(led):
    with refused("no_custom_pattern"):
        await led.on(effect="custom")


@pytest.mark.both_readings
async def test_the_3197_crossfades_three_colours(rig):
    led = await rig.add_led("is31fl3197")
    colors = ["red", "yellow", "blue"]
    used = await led.play(colors=colors, rise=0.51, hold=0.51, crossfade=1.04)
    assert used["engine"] == "chip"
    curve = await led.watch(7)
    assert [curve[n] for n in (80, 157, 312, 467, 540)] == [
        approx(level, abs=0.02)
        for level in ((1, 0, 0), (1, 0.5, 0), (0.5, 0.5, 0.5), (0.5, 0, 0.5), (1, 0, 0))
    ]


@pytest.mark.parametrize(("gamma", "curve"), [(1.2, 1), (2.2, 2.4), (3.2, 3.5)])
async def test_the_3197_gets_its_nearest_gamma_curve(rig, gamma, curve):
    unit = await rig.add_chip("is31fl3197", layout="none")
    led = await unit.add_light("single", 2, gamma=gamma)
    await led.play(rise=2.1)
    await rig.wait(0.03 + 1.05)
    assert led.level == approx((0.5**curve,), abs=0.002)


async def test_colours_on_other_kinds_of_light(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    single, rgb = (
        await unit.add_light("single", 1),
        await unit.add_light("rgb", 2, 3, 4),
    )
    rgbw = await unit.add_light("rgbw", 5, 6, 7, 8)
    await rig.call(
        "lumissil.play_pattern",
        *(single, rgb, rgbw),
        effect="blink",
        colors=["blue", "white", [0, 0, 0, 255]],
    )
    start = rig.now
    await rig.wait(3.8)
    assert single.pulses(start) == [(1,)] * 3
    assert rgb.pulses(start) == [(0, 0, 1), (1, 1, 1), (1, 1, 1)]
    assert rgbw.pulses(start) == [(0, 0, 1, 0), (0, 0, 0, 1), (0, 0, 0, 1)]


async def test_effect_off_is_a_steady_light(led):
    await led.on(effect="breathe")
    await led.rig.call("lumissil.play_pattern", led, effect=False, brightness=255)
    (level,) = {*await led.watch(2)}
    assert (led.attributes["effect"], min(level) > 0.99) == ("off", True)
    await led.play(effect="off", color="red", duration=5)
    assert {level[0] > 0.99 for level in await led.watch(4.9)} == {True}


@pytest.mark.parametrize(
    ("model", "fields", "reason"),
    [
        ("is31fl3206", {}, "no_engine"),
        ("sn3193", {"effect": "candle"}, "flicker"),
        ("sn3193", {"effect": "solid", "color": "red"}, "steady"),
        ("sn3193", {"effect": "heartbeat"}, "pulses"),
        ("sn3193", {"repeat": 3}, "count"),
        ("sn3193", {"colors": ["red", "orange"]}, "colors"),
        ("sn3193", {"effect": "colorloop", "pause": 1}, "crossfade"),
        ("sn3193", {"color": "black"}, "dark"),
        ("is31fl3197", {"pulses": 16, "pause": 1}, "pulses"),
        ("is31fl3197", {"effect": "colorloop", "repeat": 2}, "crossfade"),
    ],
)
async def test_engine_chip_says_why_it_cannot(led, fields, reason):
    with refused(f"chip_cannot_{reason}", led.entity_id):
        await led.play(engine="chip", **fields)
    await led.rig.wait(1)
    assert (led.state, led.unit.dark) == ("off", True)
    assert (await led.play(**fields))["reason"] == reason


async def test_engine_chip_with_neighbors_changes_no_target(rig):
    first, second, third = await rig.add_singles("sn3193")
    other = await rig.add_led("is31fl3197")
    await third.on()
    with refused("chip_cannot_neighbor"):
        await rig.call("lumissil.play_pattern", other, first, second, engine="chip")
    await rig.wait(1)
    assert (other.state, other.unit.dark, first.state) == ("off", True, "off")


async def test_new_colour_during_a_finite_pattern_ends_the_colorloop(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(effect="colorloop")
    await led.play(effect="blink", repeat=2)
    await led.on(rgb_color=[0, 0, 255])
    await rig.wait(4)
    assert (led.attributes["effect"], {*await led.watch(2)}) == ("off", {(0, 0, 1)})


@pytest.mark.parametrize("times", [(0.01, 0.2), (0.2, 0.01)], ids=["hold", "gap"])
async def test_short_pulses_are_counted_beside_a_moving_light(rig, times):
    a, b, *_ = await rig.add_singles("is31fl3206")
    await a.on(effect="candle")
    start = rig.now
    await b.play(rise=0, hold=times[0], fall=0, gap=times[1], repeat=20)
    await rig.wait(5)
    assert len(b.pulses(start, step=0.001)) == 20


@pytest.mark.parametrize("readings", [Readings(clock_rate=0.95)], ids=["slow"])
async def test_slow_engine_does_not_hold_up_a_neighbor(rig):
    a, _, _, d = await rig.add_singles("is31fl3197")
    used = await a.play(effect="blink", repeat=127)
    assert used["engine"] == "chip"
    await rig.wait(used["duration"] - 2)
    await d.notify(effect="solid", duration=2.5)
    await rig.wait(3.5)
    assert "notification" not in d.attributes
    assert d.level == (0,)


@pytest.mark.parametrize("readings", [Readings(clock_rate=0.95)], ids=["slow"])
async def test_slow_engine_count_survives_a_neighbors_command(rig):
    a, _, _, d = await rig.add_singles("is31fl3197")
    start = rig.now
    used = await a.play(effect="blink", repeat=60)
    await rig.wait(used["duration"] + 0.1)
    await d.on()
    await rig.wait(10)
    assert len(a.pulses(start)) == 60
