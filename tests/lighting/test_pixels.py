"""Rings, strips and bars."""

from itertools import groupby, pairwise

import pytest
from pytest import approx

from ..rig import refused

RED, DARK = (1, 0, 0), (0, 0, 0)
MOVING = ["spin", "comet", "scanner", "rainbow"]


@pytest.fixture
async def ring(rig):
    return await rig.add_led("is31fl3236a", layout="strip")


def seen(led, level=None):
    return [max(pixel) ** (1 / 2.2) for pixel in led.pixels(level)]


def heads(rows):
    """Return the pixels at which the light was brightest, one after the other."""
    return [head for head, _ in groupby(row.index(max(row)) for row in rows)]


async def test_the_form_keeps_the_order_and_reads_ranges(rig):
    unit = await rig.add_chip("is31fl3731", layout="none")
    dialog = await (await unit.subentry_dialog("light")).submit(name="A", kind="rgb")
    assert "in the order" in dialog.text
    typed = {"red": ["9", "OUT1", "5"], "green": ["20 - 14 / 3"], "blue": ["142-144"]}
    for bad in ("0", "1-145", "3-", "x", "1-9/0"):
        await dialog.submit(**typed | {"blue": [bad]})
        assert dialog.errors == {"blue": "invalid_outputs"}
    assert (await dialog.submit(**typed)).done
    await unit.lights[0].play(level=66.6667, color="white")
    lit = [n for n, mA in enumerate(unit.chip.currents, 1) if mA > 1]
    assert lit == [1, 9, 17, 20, 142, 143]


async def test_only_lights_with_pixels_list_the_moving_effects(rig, ring):
    assert ring.attributes["effect_list"][-4:] == MOVING
    unit = await rig.add_chip("is31fl3206", layout="none")
    dialog = await (await unit.subentry_dialog("light")).submit(name="A", kind="rgb")
    await dialog.submit(red=["1", "2"], green=["3"], blue=["4"])
    assert "spin" not in unit.lights[0].attributes["effect_list"]
    await unit.lights[0].on(effect="spin")
    assert {len({*level}) for level in await unit.lights[0].watch(2)} == {1}


@pytest.mark.parametrize("effect", ["blink", "candle", "colorloop"])
async def test_the_other_effects_show_on_all_pixels_alike(ring, effect):
    await ring.on(effect=effect)
    assert {len({*ring.pixels(level)}) for level in await ring.watch(3)} == {1}


@pytest.mark.parametrize(
    ("fields", "steps"),
    [
        ({"effect": "spin"}, {1}),
        ({"effect": "comet"}, {1}),
        ({"effect": "spin", "motion": "backward"}, {11}),
        ({"effect": "scanner"}, {1, 11}),
        ({"rise": 0, "hold": 0.05, "fall": 0, "gap": 2, "motion": "forward"}, {1}),
    ],
)
async def test_one_head_glides_along(ring, fields, steps):
    assert (await ring.play(**fields))["reason"] == "no_engine"
    rows = [seen(ring, level) for level in await ring.watch(2.9)]
    way = heads(rows)
    assert ({*way}, {(b - a) % 12 for a, b in pairwise(way)}) == ({*range(12)}, steps)
    assert len(steps) == 1 or all(abs(b - a) == 1 for a, b in pairwise(way))
    assert all(min(row) == 0 and max(row) > 0.45 for row in rows)
    for before, after in pairwise(rows):
        assert after == approx(before, abs=0.2)


async def test_a_comet_has_its_tail_behind_it(rig, ring):
    await ring.on(effect="comet")
    await rig.wait(1.25)
    row = seen(ring)
    head = row.index(max(row))
    assert row[head - 1] > row[head - 3] > row[head - 5] > row[head + 2] == 0


@pytest.mark.parametrize(("motion", "turns"), [("forward", {1}), ("bounce", {1, 11})])
async def test_the_rainbow_shows_the_whole_wheel_and_turns(ring, motion, turns):
    await ring.play(effect="rainbow", motion=motion)
    curve = [ring.pixels(level) for level in await ring.watch(13)]
    assert all(min(map(max, zip(*pixels, strict=True))) > 0.85 for pixels in curve)
    way = heads([[red for red, _, _ in pixels] for pixels in curve])
    assert {(b - a) % 12 for a, b in pairwise(way)} == turns


async def test_colours_with_no_dark_between_them_glide_too(ring):
    await ring.play(effect="solid", colors=["red", "blue"], motion="forward")
    reds = [level[0] for level in await ring.watch(2)]
    assert max(abs(b - a) for a, b in pairwise(reds)) < 0.2
    assert (min(reds), max(reds)) == (0, 1)


async def test_colours_that_meet_on_the_way_back_do_not_flicker(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    dialog = await (await unit.subentry_dialog("light")).submit(name="A", kind="rgb")
    await dialog.submit(
        red=["1", "4", "7"], green=["2", "5", "8"], blue=["3", "6", "9"]
    )
    (led,) = unit.lights
    times = {"rise": 1, "hold": 0.3, "fall": 1, "gap": 0.3}
    used = await led.play(colors=["red", "blue"], motion="bounce", **times)
    middle = [led.pixels(level)[1] for level in await led.watch(2 * used["cycle"])]
    for before, after in pairwise(middle):
        assert after == approx(before, abs=0.1)
    assert [*map(max, zip(*middle, strict=True))] == [1, 0, 1]


async def test_a_count_is_exact_on_every_pixel(rig, ring):
    used = await ring.play(effect="spin", repeat=3)
    curve = await ring.watch(used["duration"] + 0.1)
    for pixel in range(12):
        assert (
            sum(lit for lit, _ in groupby(level[pixel] > 0.5 for level in curve)) == 3
        )
    assert ring.state == "off"


@pytest.mark.parametrize("effect", MOVING)
@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_one_pixel_plays_them_on_its_engine(led, effect):
    await led.on(effect=effect)
    assert (led.on_engine, led.attributes["effect"]) == (True, effect)
    assert max(map(max, await led.watch(3))) > 0.9


async def test_a_saved_effect_wins_its_name(ring):
    key = await ring.unit.save_effect("Mine", effect="solid", colors=["red"], level=50)
    ring.unit.store_title(key, "Spin")
    await ring.rig.settle()
    listed = ring.attributes["effect_list"]
    assert (listed.count("Spin"), "spin" in listed) == (1, False)
    await ring.on(effect="spin")
    assert ring.pixels() == [RED] * 6 + [DARK] * 6


async def test_targets_join_into_one_row_across_chips(rig):
    leds = [
        *(await rig.add_singles("is31fl3206"))[8::-1],
        *await rig.add_singles("sn3193"),
    ]
    await rig.call("lumissil.play_pattern", *leds, level=87.5)
    assert [seen(led)[0] for led in leds] == approx([1] * 10 + [0.5, 0], abs=0.01)
    await rig.call("lumissil.play_pattern", *leds, effect="spin")
    start = rig.now
    await rig.wait(2)
    rows = zip(*([level for (level,) in led.curve(start)] for led in leds), strict=True)
    assert {(b - a) % 12 for a, b in pairwise(heads(rows))} == {1}
    with refused("chip_cannot_pixels"):
        await rig.call("lumissil.play_pattern", *leds[9:], effect="spin", engine="chip")


async def test_an_alerts_lights_are_one_row(rig):
    unit = await rig.add_chip("is31fl3206")
    await unit.save_effect("Half", effect="solid", level=50)
    await rig.call("switch.turn_on", await unit.add_alert("Tank", effect="Half"))
    assert [max(led.level) for led in unit.lights] == [1, 1, 0, 0]


@pytest.mark.parametrize(
    ("level", "row"),
    [
        (54, [1] * 6 + [0.48] + [0] * 5),
        (25, [1] * 3 + [0] * 9),
        (100, [1] * 12),
        (0, [0] * 12),
    ],
)
async def test_a_bar_is_still(rig, ring, level, row):
    await ring.unit.set_options(refresh_interval=0)
    await ring.play(level=level, color="red")
    assert seen(ring) == approx(row, abs=0.01)
    await rig.wait(5)
    rig.bus.log.clear()
    wake_ups = rig.clock.wake_ups
    await rig.wait(600)
    assert (rig.bus.log, rig.clock.wake_ups, ring.chip.idle) == (
        [],
        wake_ups,
        not level,
    )


async def test_the_least_level_shows_in_its_colour(ring):
    await ring.play(level=0.001, color="orange", brightness=5)
    assert ring.pixels()[:2] == [approx((2 / 255, 1 / 255, 0)), DARK]


@pytest.mark.parametrize("effect", ["solid", "breathe", "colorloop"])
@pytest.mark.parametrize(
    ("action", "more"),
    [("play_pattern", {}), ("notify", {"id": "bar"}), ("notify", {"duration": 30})],
)
async def test_a_new_level_blinks_nothing(rig, ring, action, more, effect):
    await rig.call(f"lumissil.{action}", ring, effect=effect, level=50, **more)
    await rig.wait(2.2)
    for level in (75, 30):
        mark, before = len(ring.chip.history), ring.pixels()[0]
        await rig.call(f"lumissil.{action}", ring, effect=effect, level=level, **more)
        for shown in (*ring.levels_since(mark), ring.level):
            assert ring.pixels(shown)[0] == approx(before, abs=0.03)
        assert ring.pixels()[-1] == DARK
        await rig.wait(0.3)


async def test_a_countdown_goes_on_through_a_restart_over_a_spin(rig, ring):
    await ring.on(effect="spin")
    await ring.notify(id="timer", level=100, level_to=0, duration=120)
    await rig.wait(15)
    assert sum(seen(ring)) == approx(10.5, abs=0.02)
    await ring.unit.reload()
    await rig.wait(15)
    await rig.restart(downtime=35)
    assert sum(seen(ring)) == approx(5.5, abs=0.02)
    await rig.wait(54.9)
    assert 0 < sum(seen(ring)) < 0.1
    await rig.wait(0.2)
    assert len({*heads([seen(ring, level) for level in await ring.watch(1.6)])}) == 12


@pytest.mark.parametrize(
    ("fields", "key", "mention"),
    [
        ({"level": 101}, "invalid_number", "level"),
        ({"level": 9, "level_to": 0}, "needs_field", "duration"),
        ({"level_to": 0, "duration": 9}, "needs_field", "level"),
        ({"motion": "up"}, "invalid_choice", "bounce"),
    ],
)
async def test_bad_input(ring, fields, key, mention):
    with refused(key, mention):
        await ring.play(**fields)
    assert ring.unit.dark


@pytest.mark.parametrize(
    ("board", "address", "light", "pixels", "first"),
    [
        ("pimoroni_led_shim", 0x75, 0, 28, {119: 255, 70: 255, 86: 255}),
        ("pimoroni_rgb_matrix_5x5", 0x74, 0, 25, {119: 255, 70: 255, 86: 255}),
        ("pimoroni_rgb_matrix_5x5_0x77", 0x77, 0, 25, {119: 255, 70: 255, 86: 255}),
        ("pimoroni_speaker_phat", 0x54, 0, 10, {1: 255}),
        ("pimoroni_display_o_tron_3000", 0x54, 0, 3, {7: 176, 8: 156, 9: 250}),
        ("pimoroni_display_o_tron_3000", 0x54, 1, 9, {10: 10}),
        ("pimoroni_display_o_tron_hat_pixels", 0x54, 0, 6, {3: 176, 2: 156, 1: 250}),
        ("pimoroni_gfx_hat_pixels", 0x54, 0, 6, {9: 255, 8: 255, 7: 255}),
        ("pimoroni_piglow_pixels", 0x54, 0, 18, {7: 255}),
    ],
)
async def test_boards_with_pixels(rig, board, address, light, pixels, first):
    model = "sn3218" if address == 0x54 else "is31fl3731"
    led = (await rig.add_board(board, model, address)).lights[light]
    await led.play(level=100 / pixels)
    shown = {n: round(mA / led.full * 255) for n, mA in enumerate(led.chip.currents, 1)}
    assert ({n: pwm for n, pwm in shown.items() if pwm}, len(led.pixels())) == (
        first,
        pixels,
    )


@pytest.mark.parametrize(
    ("fields", "lit"),
    [
        ({"level": 25}, 3),
        ({"level": 0}, 0),
        ({"level": 25, "effect": "candle"}, 3),
        ({"level": 0, "level_to": 50, "duration": 1, "finish": "lit"}, 6),
        ({"level": 25, "level_to": 25 + 4e-15, "duration": 1, "finish": "lit"}, 3),
    ],
)
async def test_a_bar_stays_a_bar_at_its_end_and_at_a_stop(rig, ring, fields, lit):
    await ring.play(color="red", **fields)
    await rig.wait(2)
    assert sum(map(any, ring.pixels())) == lit
    await rig.stop()
    assert ring.pixels() == [RED] * lit + [DARK] * (12 - lit)


async def test_a_replay_keeps_each_lights_place_in_the_row(rig):
    leds = await rig.add_singles("is31fl3206")
    await rig.call("lumissil.play_pattern", *leds, level=25)
    await rig.restart()
    await rig.call("light.turn_off", *leds)
    await rig.call("light.turn_on", *leds, effect="custom")
    assert [led.level for led in leds] == [(1,)] * 3 + [(0,)] * 9


async def test_a_delay_ends_together_all_along_the_row(rig):
    leds = [await rig.add_led("is31fl3206", layout="strip") for _ in range(2)]
    await rig.call("lumissil.play_pattern", *leds, effect="rainbow", delay=1)
    for seconds, lit in ((0.98, False), (0.04, True)):
        await rig.wait(seconds)
        assert [any(led.level) for led in leds] == [lit, lit]
