"""The card is told where a board's LEDs are, and which colours they have."""

from math import hypot

import pytest

from custom_components.lumissil.config.boards import BOARDS

RED, WHITE = [255, 0, 0], [255, 255, 255]


async def leds_of(page, light):
    board = (await page.watch(light, effects=False))["light"]["board"]
    return board["leds"] if board else None


@pytest.mark.parametrize(
    "board", ["pimoroni_rgb_matrix_5x5", "pimoroni_rgb_matrix_5x5_0x77"]
)
async def test_the_matrix_is_a_snake_of_columns(rig, page, board):
    unit = await rig.add_board(board, "is31fl3731", BOARDS[board].address)
    places = [(led["x"], led["y"]) for led in await leds_of(page, unit.lights[0])]
    assert places[3:7] == [(0, 3), (0, 4), (1, 4), (1, 3)]
    assert sorted(places) == [(x, y) for x in range(5) for y in range(5)]


@pytest.mark.parametrize("board", ["pimoroni_piglow", "pimoroni_piglow_pixels"])
async def test_a_renamed_piglow_has_three_legs_from_red_to_white(rig, page, board):
    unit = await rig.add_board(board, "sn3218", 0x54)
    rig.hass.config_entries.async_update_entry(unit.entry, title="Shelf")
    await rig.wait(1)
    leds = [led for light in unit.lights for led in await leds_of(page, light)]
    assert len({(led["x"], led["y"]) for led in leds}) == 18
    for leg in (leds[:6], leds[6:12], leds[12:]):
        assert (leg[0]["color"], leg[-1]["color"]) == (RED, WHITE)
        distances = [hypot(led["x"], led["y"]) for led in leg]
        assert distances == sorted(distances, reverse=True)


async def test_a_piglow_with_lights_of_its_users_own_is_known_by_its_title(rig, page):
    unit = await rig.add_board("pimoroni_piglow_pixels", "sn3218", 0x54)
    await unit.remove_subentry(unit.lights[0].key)
    middle = await unit.add_light("single", 13, name="Middle")
    mixed = await unit.add_light("rgb", 7, 6, 5, name="Mixed")
    assert [led["color"] for led in await leds_of(page, middle)] == [WHITE]
    assert await leds_of(page, mixed) is None


@pytest.mark.parametrize("board", ["sn3218", "pimoroni_automation_hat"])
async def test_other_lights_on_the_same_chip_are_no_piglow(rig, page, board):
    if board in BOARDS:
        unit = await rig.add_board(board, "sn3218", 0x54)
    else:
        unit = await rig.add_chip(board, layout="channels")
    assert await leds_of(page, unit.lights[6]) is None
