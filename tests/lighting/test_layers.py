"""Notifications that cover only some pixels."""

import pytest
from pytest import approx

from ..rig import refused

RED, GREEN, BLUE, WHITE, DARK = (1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 1), (0, 0, 0)
STEADY = {"effect": "solid", "sticky": True}


@pytest.fixture
async def ring(rig):
    return await rig.add_led("is31fl3236a", layout="strip")


def lit(led, level=None):
    """Return the numbers of the pixels that give light."""
    return [number for number, pixel in enumerate(led.pixels(level), 1) if any(pixel)]


async def add_row(rig, model, *outputs):
    """Add a chip with one light, which has a single-colour pixel on each output."""
    unit = await rig.add_chip(model, layout="none")
    dialog = await (await unit.subentry_dialog("light")).submit(name="A", kind="single")
    assert (await dialog.submit(white=list(map(str, outputs)))).done
    return unit.lights[0]


@pytest.mark.parametrize(
    ("pixels", "expected"),
    [
        (5, [5]),
        (5.0, [5]),
        ("5", [5]),
        ("1-3", [1, 2, 3]),
        ("1,4,7", [1, 4, 7]),
        (" 1, 4 ; 10 - 12 ", [1, 4, 10, 11, 12]),
        ("8-6", [6, 7, 8]),
        ("1-12/4", [1, 5, 9]),
        ([2, "4-5", 2], [2, 4, 5]),
        # What a template makes of the text 1,4,7.
        ((1, 4, 7), [1, 4, 7]),
    ],
)
async def test_pixels_are_read_as_people_type_them(ring, pixels, expected):
    await ring.notify(pixels=pixels, **STEADY)
    assert lit(ring) == expected


@pytest.mark.parametrize(
    ("pixels", "error"),
    [
        *((bad, "invalid_pixels") for bad in (0, -1, 1.5, "3-", "all", True, {1: 2})),
        *((empty, "no_pixels") for empty in ("", " , ", [])),
        *((far, "pixel_beyond_row") for far in (13, "1-13", "1-99999999999999")),
    ],
)
async def test_bad_pixels_are_refused(ring, pixels, error):
    with refused(error):
        await ring.notify(pixels=pixels, **STEADY)
    assert ring.unit.dark


async def test_the_error_gives_the_length_of_the_joined_row(rig, ring):
    led = await rig.add_led("sn3193")
    with refused("pixel_beyond_row", "pixel 14", "ends at pixel 13"):
        await rig.call("lumissil.notify", ring, led, pixels=14)


async def test_each_pixel_shows_the_highest_that_covers_it(ring):
    await ring.on()
    await ring.notify(id="high", pixels="3-4", color="red", priority=60, **STEADY)
    await ring.notify(id="low", pixels="1-3", color="lime", **STEADY)
    await ring.notify(id="new", pixels=1, color="blue", **STEADY)
    assert ring.pixels() == [BLUE, GREEN, RED, RED, *[WHITE] * 8]
    await ring.dismiss(id="high")
    assert ring.pixels() == [BLUE, GREEN, GREEN, *[WHITE] * 9]
    await ring.notify(id="below", color="red", priority=1, **STEADY)
    assert ring.pixels() == [BLUE, GREEN, GREEN, *[RED] * 9]


@pytest.mark.parametrize(
    "command",
    [{"effect": "comet"}, {"effect": "breathe"}, {"brightness": 200, "transition": 4}],
)
async def test_the_lights_own_state_runs_on_around_and_beneath(rig, ring, command):
    twin = await rig.add_led("is31fl3236a", layout="strip")
    await rig.call("light.turn_on", ring, twin, **command)
    await rig.wait(0.5)
    await ring.notify(pixels="4-6", color="red", effect="solid", duration=1)
    for _ in range(9):
        await rig.wait(0.1)
        assert ring.pixels()[3:6] == [RED] * 3
        assert ring.level[:3] == approx(twin.level[:3], abs=0.15)
        assert ring.level[6:12] == approx(twin.level[6:12], abs=0.15)
    for _ in range(9):
        await rig.wait(0.2)
        assert ring.level == approx(twin.level, abs=0.15)


async def test_turning_off_fades_each_pixel_from_what_it_shows(rig, ring):
    await ring.on(rgb_color=(0, 0, 255))
    await ring.notify(pixels=1, color="red", **STEADY)
    await ring.notify(pixels=2, color="lime", effect="solid", duration=60)
    await ring.off(transition=2)
    await rig.wait(1)
    half = 0.5**2.2
    assert ring.pixels()[:3] == [
        RED,
        approx((0, half, 0), abs=0.02),
        approx((0, 0, half), abs=0.02),
    ]
    await rig.wait(1.1)
    assert lit(ring) == [1]


async def test_a_bar_runs_along_the_pixels_in_the_order_given(rig, ring):
    await ring.notify(id="bar", pixels="12-1", level=25, **STEADY)
    assert lit(ring) == [10, 11, 12]
    await ring.notify(id="bar", pixels="4-12", level=50, color="red", **STEADY)
    assert ring.pixels()[3:9] == [*[RED] * 4, approx((0.22, 0, 0), abs=0.01), DARK]
    # A higher notification hides a pixel of the bar, and does not move the others.
    await ring.notify(pixels=5, color="blue", **STEADY)
    assert ring.pixels()[3:7] == [RED, BLUE, RED, RED]
    assert lit(ring) == [4, 5, 6, 7, 8]


async def test_a_timer_empties_its_pixels(rig, ring):
    await ring.on(rgb_color=(0, 0, 255))
    await ring.notify(
        pixels="4-12", effect="solid", color="red", level=100, level_to=0, duration=90
    )
    await rig.wait(60.1)
    assert ring.pixels()[:5] == [*[BLUE] * 3, RED, RED]
    assert lit(ring) == [1, 2, 3, 4, 5, 6]
    await rig.wait(30)
    assert ring.pixels() == [BLUE] * 12


async def test_a_bar_on_one_plain_led_is_a_brightness(rig):
    led = await rig.add_led("is31fl3191")
    await led.notify(pixels=1, level=50, **STEADY)
    assert led.level == approx((0.5**2.2,), abs=0.01)


async def test_motion_runs_along_the_pixels_in_the_order_given(ring):
    await ring.notify(pixels="9,2,7,4", effect="spin", sticky=True)
    heads = []
    for level in await ring.watch(3.2):
        red = level[:12]
        if max(red) > 0.7 and red.index(max(red)) + 1 not in heads[-1:]:
            heads.append(red.index(max(red)) + 1)
    assert heads[heads.index(9) :][:8] == [9, 2, 7, 4] * 2


async def test_pixels_count_along_the_joined_targets(rig, ring):
    led = await rig.add_led("sn3193")
    response = await rig.ask("lumissil.notify", led, ring, id="a", pixels=3, **STEADY)
    assert (list(response), lit(ring), led.level) == ([ring.entity_id], [2], DARK)
    assert led.attributes["notifications"] == []
    # The same id moves the notification, also to another light.
    await rig.call("lumissil.notify", led, ring, id="a", pixels=1, **STEADY)
    assert (lit(ring), led.level) == ([], WHITE)
    await rig.call("lumissil.notify", led, ring, pixels="2,1,13", level=66.7, **STEADY)
    assert (ring.pixels()[0], led.level) == (WHITE, WHITE)
    assert max(ring.pixels()[11]) < 0.01


async def test_the_master_brightness_spares_only_the_urgent_pixels(ring):
    await ring.on()
    await ring.notify(pixels=1, color="red", urgent=True, priority=0, **STEADY)
    await ring.notify(pixels="1-2", color="lime", priority=100, **STEADY)
    await ring.unit.set_master(50)
    half = approx(0.5**2.2, abs=0.01)
    assert ring.pixels()[:3] == [RED, (0, half, 0), (half,) * 3]
    await ring.unit.set_master(0)
    assert ring.pixels() == [RED, *[DARK] * 11]


async def test_the_pixels_are_the_same_after_a_restart(rig, ring):
    await ring.notify(id="window", pixels=2, color="red", **STEADY)
    await ring.notify(id="bar", pixels="12-4", level=40, color="blue", **STEADY)
    before = ring.level
    await rig.wait(30)
    await rig.cut_power()
    assert ring.level == before
    assert lit(ring) == [2, 9, 10, 11, 12]


@pytest.mark.parametrize(
    "damage", [{"pixels": []}, {"pixels": [2, 1]}, {"positions": [0]}, {"length": 1}]
)
async def test_damaged_pixels_in_the_saved_state_are_reported(rig, ring, damage):
    await ring.notify(id="window", pixels="2-3", **STEADY)
    await rig.stop()
    with rig.editing_saved_state(ring.unit) as saved:
        (window,) = saved["data"]["lights"][ring.key]["notifications"]
        window["placement"] |= damage
    await rig.start()
    (warning,) = rig.take_warnings()
    assert ("damaged" in warning, [*rig.issues]) == (True, ["damaged_state"])
    assert (ring.state, lit(ring)) == ("off", [])


async def test_what_is_left_shows_after_an_edit_shortens_the_light(rig):
    row = await add_row(rig, "sn3218", 1, 2, 3, 4, 5, 6)
    await row.notify(id="part", pixels="3-5", **STEADY)
    await row.notify(id="gone", pixels=6, effect="blink", sticky=True)
    dialog = await row.unit.subentry_dialog("light", row.key)
    await dialog.submit(name="A", kind="single")
    assert (await dialog.submit(white=["1", "2", "3", "4"])).done
    for _ in range(2):
        assert [n for n, mA in enumerate(row.chip.currents, 1) if mA] == [3, 4]
        await rig.restart()


async def test_28_steady_notifications_on_the_led_shim_need_no_writes(rig):
    unit = await rig.add_board("pimoroni_led_shim", "is31fl3731", 0x75)
    await unit.set_options(refresh_interval=0)
    (shim,) = unit.lights
    for pixel in range(1, 29):
        color = "red" if pixel % 2 else "blue"
        await shim.notify(id=str(pixel), pixels=pixel, color=color, **STEADY)
    assert rig.bus.log
    rig.bus.log.clear()
    await rig.wait(60)
    assert not rig.bus.log
    assert [pixel.index(max(pixel)) for pixel in shim.pixels()] == [0, 2] * 14


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
async def test_the_engine_plays_a_notification_on_one_pixel(rig, model):
    row = await add_row(rig, model, 1, 2, 3)
    response = await row.notify(pixels=2, effect="blink", sticky=True)
    assert (response["engine"], row.on_engine) == ("chip", True)
    assert await row.watch_pulses(3.9) == [approx(GREEN, abs=0.01)] * 3
    # Only the IS31FL3197 can keep some outputs steady beside its engine.
    await row.on()
    levels = await row.watch(3)
    assert row.on_engine == (model == "is31fl3197")
    assert all(level[::2] == approx((1, 1), abs=0.01) for level in levels[1:])
    assert (min(levels)[1], max(levels)[1]) == approx((0, 1), abs=0.01)


async def test_a_stop_leaves_the_pixels_that_need_no_host(rig, ring):
    await ring.on(rgb_color=(0, 0, 255))
    await ring.notify(id="a", pixels="1-2", color="red", **STEADY)
    await ring.notify(id="b", pixels="2-3", color="lime", effect="blink", sticky=True)
    await ring.notify(id="c", pixels=4, color="white", priority=99, **STEADY)
    await rig.stop()
    assert ring.pixels() == [RED, RED, BLUE, WHITE, *[BLUE] * 8]
