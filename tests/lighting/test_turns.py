"""Notifications that tie, and take turns."""

from itertools import groupby

import pytest
from pytest import approx

from ..rig.parts import ENGINE_MODELS

COLORS = "rgb"
BLINK = {"effect": "blink", "sticky": True}
SOLID = {"effect": "solid", "sticky": True}


async def add_led(rig, model="sn3193", turn_seconds=4, **user_input):
    led = await rig.add_led(model, **user_input)
    await led.unit.set_options(turn_seconds=turn_seconds)
    return led


def letter(pixel):
    """Return "r", "g" or "b" for the strongest colour of a pixel."""
    return COLORS[pixel.index(max(pixel))]


async def pulses(led, seconds):
    """Let time pass, and return the colour of each pulse as a letter."""
    return "".join(map(letter, await led.watch_pulses(seconds)))


def turns(pixels):
    """Return each colour that a steady pixel had, and for how many seconds."""
    return [
        (color, round(len(list(run)) / 100, 1))
        for color, run in groupby(pixels, letter)
    ]


async def test_the_newest_shows_by_default(rig):
    led = await rig.add_led("sn3193")
    await led.notify(color="red", **BLINK)
    await rig.wait(1)
    await led.notify(color="blue", **BLINK)
    assert await pulses(led, 13) == "b" * 10


async def test_the_length_of_a_turn_must_be_a_number(rig):
    dialog = await (await rig.add_chip("sn3193")).options()
    await dialog.submit(turn_seconds="nan")
    assert dialog.errors == {"turn_seconds": "not_a_number"}


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "sn3218"])
async def test_two_alerts_take_turns_of_whole_pulses(rig, model):
    led = await add_led(rig, model)
    await led.notify(color="red", **BLINK)
    await rig.wait(0.9)
    await led.notify(color="blue", **BLINK)
    start = rig.now
    on_engine = set()
    for _ in range(46):
        await rig.wait(0.5)
        on_engine.add(led.on_engine)
    assert "".join(map(letter, led.pulses(start)))[:18] == "bbbrrr" * 3
    assert on_engine == {model in ENGINE_MODELS}
    # No pulse is cut short, and the colours never mix.
    assert led.largest_jump(start) < 0.35
    assert not any(red and blue for red, _, blue in led.curve(start))


@pytest.mark.parametrize(
    ("effect", "turn_seconds", "expected"),
    [
        # One whole breath, although that is longer than the turn.
        ("breathe", 2, "brbr"),
        # The long dark time is cut short.
        ("beacon", 2, "br" * 4),
        ("heartbeat", 3, "bbbbrrrr" * 2),
        ("blink_fast", 0.01, "br" * 8),
    ],
)
async def test_a_turn_ends_between_pulses(rig, effect, turn_seconds, expected):
    led = await add_led(rig, "sn3218", turn_seconds)
    await led.notify(color="red", effect=effect, sticky=True)
    await rig.wait(0.3)
    await led.notify(color="blue", effect=effect, sticky=True)
    start = rig.now
    assert (await pulses(led, 20)).startswith(expected)
    assert led.largest_jump(start) < 0.35


async def test_a_pulse_that_is_far_too_long_is_cut(rig):
    led = await add_led(rig)
    for color in ("red", "blue"):
        await led.notify(color=color, rise=0, hold=60, fall=0, gap=1, sticky=True)
    assert turns(await led.watch(12)) == [("b", 4), ("r", 4), ("b", 4)]


async def test_a_new_one_shows_at_once_and_all_get_their_turn(rig):
    led = await add_led(rig)
    await led.notify(id="red", color="red", **SOLID)
    await led.notify(id="blue", color="blue", **SOLID)
    await rig.wait(1)
    await led.notify(id="green", color="lime", **SOLID)
    assert turns(await led.watch(13)) == [("g", 4), ("r", 4), ("b", 4), ("g", 1)]
    # One that waits leaves without disturbing the turn. One that shows ends its turn.
    await led.dismiss(id="red")
    assert turns(await led.watch(4)) == [("g", 3), ("b", 1)]
    await led.dismiss(id="blue")
    assert turns(await led.watch(9)) == [("g", 9)]


async def test_only_the_highest_rank_takes_turns(rig):
    led = await add_led(rig)
    await led.notify(color="red", **SOLID)
    await rig.wait(1)
    await led.notify(color="blue", **SOLID)
    await led.notify(id="high", color="lime", priority=51, **SOLID)
    assert turns(await led.watch(9)) == [("g", 9)]
    await led.notify(id="high", color="lime", urgent=True, **SOLID)
    assert turns(await led.watch(9)) == [("g", 9)]
    await led.dismiss(id="high")
    assert turns(await led.watch(9)) == [("b", 4), ("r", 4), ("b", 1)]


async def test_a_flash_takes_no_turns(rig):
    led = await add_led(rig, turn_seconds=1)
    await led.notify(color="red", priority=100, **SOLID)
    await rig.wait(1)
    await led.on(flash="long", rgb_color=(0, 0, 255))
    assert await pulses(led, 10) == "b" * 8


async def test_a_bar_that_keeps_changing_does_not_jump_the_queue(rig):
    led = await add_led(rig)
    await led.notify(color="red", **SOLID)
    await rig.wait(1)
    start = rig.now
    for level in range(80, 92):
        await led.notify(id="bar", color="blue", level=level, **SOLID)
        await rig.wait(1)
    assert turns(led.curve(start)) == [("b", 4), ("r", 4), ("b", 4)]


async def test_each_pixel_has_its_own_turns(rig):
    ring = await add_led(rig, "is31fl3236a", layout="strip")
    await ring.notify(pixels="1-2", color="red", **SOLID)
    await rig.wait(1)
    await ring.notify(pixels="2-3", color="blue", **SOLID)
    rows = [ring.pixels(level) for level in await ring.watch(12)]
    assert [turns(row[pixel] for row in rows) for pixel in range(3)] == [
        [("r", 12)],
        [("b", 4), ("r", 4), ("b", 4)],
        [("b", 12)],
    ]


async def test_the_lights_of_several_chips_take_their_turns_together(rig):
    leds = [await add_led(rig, model) for model in ("sn3193", "sn3218")]
    for color in ("red", "blue"):
        await rig.call("lumissil.notify", *leds, color=color, **BLINK)
        await rig.wait(0.7)
    await rig.wait(60)
    first, second = (led.curve(rig.now - 8) for led in leds)
    assert {letter(level) for level in first if any(level)} == {"r", "b"}
    for one, other in zip(first, second, strict=True):
        assert one == approx(other, abs=0.3)


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_turns_do_not_disturb_a_neighbours_effect(rig, model):
    led, neighbor, *_ = await rig.add_singles(model)
    await led.unit.set_options(turn_seconds=3)
    await neighbor.on(effect="breathe")
    await led.notify(effect="blink", sticky=True)
    await led.notify(effect="breathe_fast", sticky=True)
    await rig.wait(1)
    start = rig.now
    await rig.wait(60)
    assert neighbor.largest_jump(start) < 0.05
    assert len(neighbor.pulses(start)) == approx(60 / 4.94, abs=2)


async def test_a_long_turn_follows_the_times_that_the_engine_really_uses(rig):
    led = await add_led(rig, "is31fl3197", turn_seconds=45)
    await led.notify(color="red", **BLINK)
    await led.notify(color="blue", **BLINK)
    start = rig.now
    assert (await pulses(led, 100))[:71] == "b" * 35 + "r" * 35 + "b"
    assert led.largest_jump(start) < 0.35


async def test_turns_write_no_states_fire_no_events_and_save_nothing(rig):
    led = await add_led(rig)
    # The chip plays one of them, and the host the other.
    await led.notify(id="door", color="red", **BLINK)
    await led.notify(id="mail", color="blue", effect="candle", sticky=True)
    await rig.wait(200)
    path = rig.storage / f"lumissil.{led.unit.entry_id}"
    saved_at = path.stat().st_mtime_ns
    events = rig.listen("*")
    on_engine = set()
    for _ in range(30):
        await rig.wait(1)
        on_engine.add(led.on_engine)
    assert on_engine == {True, False}
    assert (events, path.stat().st_mtime_ns) == ([], saved_at)


async def test_turns_go_on_after_a_fault_a_reload_and_a_restart(rig):
    led = await add_led(rig)
    await led.notify(id="door", color="red", **BLINK)
    await rig.wait(1)
    await led.notify(id="mail", color="blue", **BLINK)
    led.chip.lose_power()
    await rig.wait(5)
    assert "bbbrrrbbb" in await pulses(led, 20)
    await led.unit.reload()
    assert "bbbrrrbbb" in await pulses(led, 20)
    await rig.restart()
    assert "bbbrrrbbb" in await pulses(led, 20)
    await led.unit.set_options(turn_seconds=0)
    assert set(await pulses(led, 10)) == {"b"}


async def test_the_chip_keeps_the_newest_while_home_assistant_is_down(rig):
    led = await add_led(rig)
    await led.notify(id="door", color="red", **BLINK)
    await rig.wait(1)
    await led.notify(id="mail", color="blue", **BLINK)
    await rig.wait(5)
    await rig.stop()
    assert await pulses(led, 13) == "b" * 10
