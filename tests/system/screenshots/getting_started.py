"""Follows docs/getting-started.md, step by step."""

from ..steps import (
    FLOW,
    fill,
    open_a_chips_form,
    pick_a_color,
    pick_an_entity,
    submit,
    tile,
)
from ..test_browser import FULL
from ..test_check import DARK, GLOW, answer
from ..user import until
from .camera import photograph, save_framed, save_the_dialog

INTEGRATION = "Lumissil LED (IS31FL, SN3193)"
# Without the sidebar, down to the row of buttons.
TOP_OF_THE_PAGE = {"x": 264, "y": 60, "width": 900, "height": 200}


def add_the_chip(user):
    user.open("config/integrations/dashboard", "ha-config-integrations-dashboard")
    user.press("Add integration")
    user.turn_to("dialog-add-integration")
    user.part.locator("input").first.fill("Lumissil")
    user.part.get_by_text(INTEGRATION).click()
    user.turn_to(FLOW)
    user.pick("Chip or board", "SN3218 (18 outputs)")
    save_the_dialog(user, "start-chip")
    user.press("Submit")
    user.reads("Set up the SN3218")
    user.pick("Lights", "None yet")
    save_the_dialog(user, "start-set-up")
    user.press("Submit")
    user.press("Skip and finish")
    user.turn_to("ha-config-device-page")
    user.part.get_by_text(INTEGRATION).click()
    user.turn_to("ha-config-integration-page")
    user.reads("Check the chip")
    user.page.wait_for_timeout(2000)
    user.page.mouse.wheel(0, -10000)
    user.page.wait_for_timeout(1000)
    save_framed(photograph(user.page, clip=TOP_OF_THE_PAGE), "start-buttons")


def add_the_light(user):
    open_a_chips_form(user, "Add light", "SN3218")
    fill(user, "Name", "Status")
    user.part.locator("ha-switch").click()
    save_the_dialog(user, "start-light")
    user.press("Submit")
    user.reads("OUT1 is lit")
    user.press("Blue", role="radio")
    save_the_dialog(user, "start-find")
    answer(user, "OUT1 is lit", (GLOW, DARK, DARK), "Blue")
    answer(user, "OUT2 is lit", (DARK, GLOW, DARK), "Green")
    answer(user, "OUT3 is lit", (DARK, DARK, GLOW), "Red")
    answer(user, "OUT4 is lit", (DARK, DARK, DARK), "Stop looking")
    user.reads("Advanced")
    save_the_dialog(user, "start-wiring")
    submit(user)


def add_the_alert(user):
    open_a_chips_form(user, "Add alert", "SN3218")
    fill(user, "Name", "Front door")
    pick_an_entity(user, user.part.locator("ha-entity-picker"), "Door open")
    pick_a_color(user, "#ff0000")
    user.page.set_viewport_size({"width": 1400, "height": 1500})
    save_the_dialog(user, "start-alert")
    submit(user)


def sees_it_blink(user):
    user.sees(DARK, DARK, FULL)
    user.sees(DARK, DARK, DARK)


def sees_it_rest(user):
    until(user.chip("0x54").locator("#driver").inner_text, "Idle".__eq__)


def open_the_door_and_acknowledge(user):
    tile(user, "Door open").click()
    sees_it_blink(user)
    user.open("config/integrations/integration/lumissil", "ha-config-integration-page")
    # The row's link lies over its text.
    user.part.get_by_text("SN3218 alert").click(force=True)
    user.turn_to("ha-config-device-page")
    user.reads("was raised because Door open changed")
    page = photograph(
        user.page, clip=TOP_OF_THE_PAGE | {"y": 0, "width": 1136, "height": 420}
    )
    save_framed(page, "start-switch")
    user.part.locator("ha-entity-toggle").click()
    sees_it_rest(user)
    tile(user, "Door open").click()
    tile(user, "Door open").get_by_text("Off").wait_for()
    tile(user, "Door open").click()
    sees_it_blink(user)
    tile(user, "Door open").click()
    sees_it_rest(user)


def play(user):
    user.dashboard.get_by_role("tab", name="Getting started").click()
    add_the_chip(user)
    add_the_light(user)
    add_the_alert(user)
    open_the_door_and_acknowledge(user)
