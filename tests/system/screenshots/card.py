"""Shows the designer, and the card for three kinds of light, for docs/card.md."""

import re

from ..steps import open_the_form_for_a_new_chip
from .camera import photograph, save, save_framed

LIGHT = "light.sn3193_rgb"
# Three columns that are each as wide as a phone, below the dashboard's header.
COLUMNS = {"x": 280, "y": 64, "width": 1200, "height": 600}


def design_a_pink_pulse(user):
    user.call("light.turn_on", entity_id=LIGHT)
    card = user.dashboard.locator("lumissil-card").first
    card.get_by_role("button", name="Design").click()
    designer = card.get_by_role("dialog")
    designer.get_by_role("button", name="Breathe fast", exact=True).click()
    designer.get_by_role("spinbutton", name="Hold").fill("1.5")
    designer.get_by_role("button", name="Add pink").click()
    designer.get_by_role("button", name="Snap to the chip's steps").wait_for()
    user.dashboard.mouse.move(0, 0)
    user.dashboard.wait_for_timeout(1000)
    save_framed(photograph(designer), "designer")
    user.dashboard.keyboard.press("Escape")


def add_the_boards(user):
    open_the_form_for_a_new_chip(user)
    user.pick("Chip or board", "Pimoroni PiGlow")
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))
    open_the_form_for_a_new_chip(user)
    user.pick("Chip or board", "Pimoroni 5x5 RGB Matrix")
    user.press("Submit")
    user.reads("I am sure")
    user.part.locator("ha-switch, ha-checkbox").click()
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def lights_named(user, part):
    root = user.dashboard.locator("home-assistant")
    entity_ids = root.evaluate("(root) => Object.keys(root.hass.states)")
    return [e for e in entity_ids if e.startswith("light.") and part in e]


def show_three_cards(user):
    piglow = lights_named(user, "piglow")
    matrix = lights_named(user, "5x5")
    cards = [
        {"entities": [LIGHT], "name": "Hall"},
        {"entities": piglow, "name": "PiGlow"},
        {"entities": matrix, "name": "Matrix", "show_master_brightness": True},
    ]
    sections = [{"cards": [{"type": "custom:lumissil-card", **card}]} for card in cards]
    view = {"type": "sections", "max_columns": 3, "sections": sections}
    user.dashboard.locator("home-assistant").evaluate(
        "(root, message) => root.hass.callWS(message)",
        {
            "type": "lovelace/config/save",
            "url_path": "led-demo",
            "config": {"views": [view]},
        },
    )
    user.call(
        "light.turn_on", entity_id=LIGHT, rgb_color=[255, 136, 0], brightness_pct=70
    )
    user.call("light.turn_on", entity_id=piglow)
    user.call("light.turn_on", entity_id=matrix, effect="rainbow")
    washing = {"id": "Washing is done", "effect": "solid", "color": "blue"}
    user.call("lumissil.notify", entity_id=LIGHT, duration=600, **washing)
    user.open("led-demo", "hui-view")
    user.page.set_viewport_size({"width": 1504, "height": 900})
    user.page.emulate_media(color_scheme="dark")
    user.part.get_by_text("Rainbow · 100 %").wait_for()
    user.page.wait_for_timeout(5000)
    save(photograph(user.page, clip=COLUMNS), "card")


def play(user):
    design_a_pink_pulse(user)
    add_the_boards(user)
    show_three_cards(user)
