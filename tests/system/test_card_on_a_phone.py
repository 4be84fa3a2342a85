"""The card's boards, options and languages, in a browser, at the width of a phone."""

from itertools import groupby
from math import hypot

from playwright.sync_api import expect
import pytest
from pytest import approx

from .steps import ask_home_assistant, complete_a_flow, entry_id_of, show_a_card
from .user import until

pytestmark = pytest.mark.system

PHONE = {"width": 390, "height": 740}
HALL = "light.sn3193_rgb"
MATRIX = "light.5x5_rgb_matrix"
PIGLOW = [
    f"light.piglow_leg_{leg}_{color}"
    for leg in (1, 2, 3)
    for color in ("red", "orange", "yellow", "green", "blue", "white")
]
# The red, green and blue of each point of a part of a canvas, row by row.
READ_CANVAS = """(canvas, [x, y, width, height]) => {
    const { data } = canvas.getContext("2d").getImageData(x, y, width, height);
    return Array.from({ length: width * height }, (_, n) => {
        const [red, green, blue, alpha] = data.slice(4 * n, 4 * n + 4);
        return [red, green, blue].map((part) => (part * alpha) / 255);
    });
}"""


def see_the_piglow_as_a_spiral(user):
    board = {"model": "pimoroni_piglow", "bus": "/dev/i2c-1"}
    complete_a_flow(user, "flow", "lumissil", board)
    user.call("light.turn_on", entity_id=PIGLOW)
    card = show_a_card(user, entities=PIGLOW, name="Shelf", show_master_brightness=True)
    expect(card.get_by_role("heading", name="Shelf")).to_be_visible()
    expect(card.get_by_role("slider", name="Master")).to_be_in_viewport(ratio=1)
    canvas = card.locator("canvas")

    def center_of(name):
        led = card.get_by_title(f"PiGlow leg {name}").bounding_box()
        area = canvas.bounding_box()
        x = led["x"] + led["width"] / 2 - area["x"]
        y = led["y"] + led["height"] / 2 - area["y"]
        return x, y

    def lit_channels_of(name):
        x, y = center_of(name)
        # Off the middle, which is drawn whiter.
        [color] = canvas.evaluate(READ_CANVAS, [x + 6, y, 1, 1])
        return [part > 180 for part in color]

    names = ("1 red", "2 green", "3 blue", "3 white")
    colors = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]]
    until(lambda: [lit_channels_of(name) for name in names], colors.__eq__)
    tips = [center_of(f"{leg} red") for leg in (1, 2, 3)]
    sides = [
        hypot(x - tips[n - 1][0], y - tips[n - 1][1]) for n, (x, y) in enumerate(tips)
    ]
    assert sides == approx([sides[0]] * 3, rel=0.05)
    user.photograph(user.dashboard)
    return card


def pick_an_led_and_dim_the_chip(user, card):
    card.get_by_title("PiGlow leg 3 red").click()
    expect(card.get_by_role("heading", name="PiGlow leg 3 red")).to_be_visible()
    card.get_by_role("switch").click()
    expect(card).to_contain_text("Off")
    card.get_by_role("slider", name="Master").fill("40")
    expect(card).to_contain_text("Off · Master brightness 40 %")


def see_the_matrix_as_a_square(user):
    board = {"model": "pimoroni_rgb_matrix_5x5", "bus": "/dev/i2c-1"}
    complete_a_flow(user, "flow", "lumissil", board, {"confirm": True})
    user.call("light.turn_on", entity_id=MATRIX, color_name="lime")
    card = show_a_card(user, entities=[MATRIX], name="Window")
    expect(card.get_by_role("heading", name="Window")).to_be_visible()
    canvas = card.locator("canvas")

    def count_leds_across_and_down():
        width, height = canvas.evaluate("(canvas) => [canvas.width, canvas.height]")
        counts = []
        for line in ([0, height // 2, width, 1], [width // 2, 0, 1, height]):
            is_lit = [green > 240 for _, green, _ in canvas.evaluate(READ_CANVAS, line)]
            counts.append(sum(lit for lit, _ in groupby(is_lit)))
        return counts

    until(count_leds_across_and_down, [5, 5].__eq__)
    user.photograph(user.dashboard)
    card.get_by_role("button", name="Red", exact=True).click()
    slider = card.get_by_role("slider", name="Brightness")
    expect(slider).to_have_css("--color", "#ff0000")


def set_a_color_temperature(user):
    chip = {"entry_id": entry_id_of(user, "IS31FL3206")}
    listing = {"type": "config_entries/subentries/list", **chip}
    first = ask_home_assistant(user, "callWS", listing)[0]["subentry_id"]
    deletion = {"type": "config_entries/subentries/delete", "subentry_id": first}
    ask_home_assistant(user, "callWS", deletion | chip)
    complete_a_flow(
        user,
        "subentries/flow",
        [chip["entry_id"], "light"],
        {"name": "Desk", "kind": "tunable_white"},
        {"warm": ["1"], "cool": ["2"], "advanced": {}},
    )
    card = show_a_card(user, entities=["light.desk"], hide_effects=True)
    card.get_by_role("slider", name="Color temperature").fill("4000")
    expect(card).to_contain_text("On · 100 % · 4,000 K")
    expect(card.get_by_role("slider", name="Hue")).to_have_count(0)
    expect(card.get_by_role("button", name="Design")).to_have_count(0)


def lose_the_light(user):
    card = show_a_card(user, entities=["light.desk", "Desk lamp"])
    card.get_by_role("switch").wait_for()
    rename = {"entity_id": "light.desk", "new_entity_id": "light.table"}
    ask_home_assistant(
        user, "callWS", {"type": "config/entity_registry/update", **rename}
    )
    expect(card).to_contain_text("light.desk is gone: it has a new entity ID")
    card.get_by_role("button", name="desk lamp").click()
    expect(card).to_contain_text("desk lamp is gone")


def read_it_in_german(user):
    user.dashboard.evaluate("localStorage.selectedLanguage = JSON.stringify('de')")
    card = show_a_card(user, entities=[HALL])
    expect(card.get_by_role("slider", name="Helligkeit")).to_be_visible()
    expect(card).to_contain_text("Aus")


def test_boards_options_and_languages(user):
    user.open_dashboard()
    user.dashboard.set_viewport_size(PHONE)
    user.dashboard.emulate_media(color_scheme="dark")
    piglow = see_the_piglow_as_a_spiral(user)
    pick_an_led_and_dim_the_chip(user, piglow)
    see_the_matrix_as_a_square(user)
    set_a_color_temperature(user)
    lose_the_light(user)
    read_it_in_german(user)
