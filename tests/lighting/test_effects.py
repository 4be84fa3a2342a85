"""The built-in effects, on the chips' engines and on the host."""

import pytest
from pytest import approx

from ..rig import ENGINE_MODELS, refused

# Each effect's cycle in seconds, and its pulses in a cycle.
EFFECTS = {
    "breathe": (4.94, 1),
    "breathe_slow": (9.88, 1),
    "breathe_fast": (1.43, 1),
    "blink": (1.3, 1),
    "blink_fast": (0.52, 1),
    "beacon": (4.68, 1),
    "heartbeat": (1.82, 2),
    "police": (1.04, 2),
    "colorloop": (6.24, None),
    "colorloop_slow": (24.96, None),
}
RED, GREEN, BLUE = (1, 0, 0), (0, 1, 0), (0, 0, 1)


def runs_on_engine(model, effect):
    if model == "is31fl3191":
        return effect != "heartbeat" and not effect.startswith("colorloop")
    return model == "is31fl3197" or (model == "sn3193" and effect != "heartbeat")


@pytest.mark.both_readings
@pytest.mark.parametrize("effect", EFFECTS)
async def test_every_effect_plays_on_every_chip(rig, model, led, effect):
    cycle, pulses = EFFECTS[effect]
    await led.on(effect=effect)
    on_engine = runs_on_engine(model, effect)
    assert led.attributes["effect"] == effect
    assert led.attributes["engine"] == ("chip" if on_engine else "host")
    assert led.on_engine == on_engine
    start, mark = rig.now, len(led.chip.history)
    # Short of two cycles, since a 3197 may skip the last gap of each.
    await rig.wait(2 * cycle - (0.3 if effect == "heartbeat" else 0))
    assert (len(led.chip.history) == mark) == on_engine
    if pulses:
        assert len(led.pulses(start)) == 2 * pulses
    assert max(map(max, led.curve(start, step=0.002))) == approx(1, abs=0.06)


@pytest.mark.both_readings
@pytest.mark.parametrize("effect", EFFECTS)
@pytest.mark.parametrize("model", ENGINE_MODELS)
async def test_the_engines_curve_is_the_hosts(rig, model, led, effect):
    """Compare one cycle, as the eye sees it, at the times that the chip reports."""
    used = await led.play(effect=effect)
    cycle, start = used.pop("cycle"), rig.now
    await rig.wait(cycle)
    by_chip = led.curve(start)
    times = ("delay", "rise", "hold", "fall", "gap", "crossfade", "pause")
    await led.play(effect=effect, engine="host", **{time: used[time] for time in times})
    by_host = await led.watch(cycle)
    assert not led.on_engine
    exponent, limit = 1 / 2.2, 0.1
    if model == "sn3193" and effect.startswith("colorloop"):
        # This wheel is made of curved ramps, at most 0.29 below a straight blend.
        exponent, limit = 1, 0.29
    # A 3197 may skip the cycle's last gap, and a host frame lasts 17 ms.
    for index, levels in enumerate(by_chip[:-14]):
        nearby = by_host[max(0, index - 2) : index + 3]
        for output, level in enumerate(levels):
            seen = [near[output] ** exponent for near in nearby]
            assert min(seen) - limit <= level**exponent <= max(seen) + limit


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
async def test_effects_with_their_own_colours(rig, led):
    await led.on(rgb_color=[255, 128, 0])
    await led.on(effect="police")
    assert led.attributes["color_mode"] == "brightness"
    assert await led.watch_pulses(2) == [approx(c, abs=0.01) for c in (RED, BLUE) * 2]
    await led.on(effect="colorloop")
    curve = await led.watch(8.5)
    assert [curve[n] for n in (210, 420, 630, 840)] == [
        approx(color, abs=0.09) for color in (RED, GREEN, BLUE, RED)
    ]
    await led.on(rgb_color=[0, 255, 0])
    assert led.attributes["effect"] == "off"
    assert led.level == approx(GREEN, abs=0.001)


async def test_candle_flickers_irregularly(led):
    await led.on(effect="candle")
    curve = [level[0] for level in await led.watch(20)]
    assert 0.15 < min(curve) < 0.5 < 0.8 < max(curve) <= 1
    assert curve[:200] != curve[200:400]


@pytest.mark.both_readings
async def test_a_new_brightness_keeps_the_effect_and_never_exceeds_itself(rig, led):
    await led.on(brightness_pct=31)
    ceiling = max(led.level)
    await led.on(brightness_pct=30, effect="breathe")
    await rig.wait(1)
    mark = len(led.chip.history)
    await led.on(brightness_pct=31)
    curve = [*await led.watch(10), *led.levels_since(mark)]
    assert led.attributes["effect"] == "breathe"
    assert min(map(max, curve)) == 0
    assert ceiling - 0.005 < max(map(max, curve)) <= ceiling * 1.001


@pytest.mark.both_readings
@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_a_new_colour_keeps_the_effect_on_the_engine(led):
    await led.on(effect="blink", rgb_color=[255, 0, 0])
    await led.on(rgb_color=[0, 255, 0])
    assert await led.watch_pulses(2.5) == [approx(GREEN)] * 2
    assert led.on_engine


@pytest.mark.both_readings
async def test_leaving_an_effect_does_not_flash_its_peak(rig, led):
    await led.on(effect="beacon")
    await rig.wait(2)
    mark = len(led.chip.history)
    await led.on(effect="off", brightness=20)
    assert max(map(max, led.levels_since(mark))) == max(led.level) < 0.01
    await led.on(effect="beacon", brightness=255)
    await rig.wait(2)
    mark = len(led.chip.history)
    await led.off()
    assert not any(map(any, led.levels_since(mark)))
    await led.on()
    assert led.attributes["effect"] == "off"


@pytest.mark.parametrize(
    ("typed", "effect"),
    [
        ("Breathe Slow", "breathe_slow"),
        (" BLINK-fast", "blink_fast"),
        ("Color loop", "colorloop"),
        ("None", "off"),
        ("static", "off"),
        (False, "off"),
    ],
)
async def test_names_match_as_people_type_them(rig, typed, effect):
    led = await rig.add_led("sn3193")
    await led.on(effect="beacon")
    await led.on(effect=typed)
    assert (led.attributes["effect"], led.on_engine) == (effect, effect != "off")


async def test_an_unknown_name_lists_the_valid_ones(led):
    with refused("unknown_effect", "disco", "breathe_slow", "police"):
        await led.on(effect="disco", brightness=9)
    assert (led.state, led.unit.dark) == ("off", True)


async def test_colour_effects_are_listed_on_colour_lights_only(rig):
    rgb, single = (await rig.add_chip("is31fl3197")).lights
    assert single.attributes["effect_list"] == [
        "off",
        *("breathe", "breathe_slow", "breathe_fast", "blink", "blink_fast"),
        *("beacon", "heartbeat", "candle"),
    ]
    assert rgb.attributes["effect_list"][9:] == [
        "colorloop",
        "colorloop_slow",
        "police",
    ]


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_a_flash_does_not_blink_the_neighbor(rig, model):
    a, b, *_ = await rig.add_singles(model)
    await rig.call("light.turn_on", a, b, effect="breathe_slow")
    await rig.wait(3)
    start = rig.now
    await b.on(flash="short")
    await rig.wait(3)
    assert a.largest_jump(start) < 0.2


async def test_engine_stays_with_one_light(rig):
    a, b, c, _ = await rig.add_singles("is31fl3197")
    await a.on(effect="breathe")
    await rig.wait(1)
    await b.on(effect="blink")
    await rig.wait(1)
    await a.on(brightness=200, transition=1)
    owners = []
    for _ in range(5):
        await rig.wait(12)
        owners.append((a.on_engine, b.on_engine))
        await c.off()
    assert owners == [(True, False)] * 5
