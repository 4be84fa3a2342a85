"""A newcomer's first minutes, in Chromium. Each step leaves a screenshot."""

import re
import time

from playwright.sync_api import expect
import pytest

from .steps import (
    lit_on_the_ring,
    open_a_chips_form,
    open_the_form_for_a_new_chip,
    pick_a_color,
    tile,
)
from .user import until

pytestmark = pytest.mark.system

FULL = "22.91"
RING = "light.is31fl3236a_strip"


def breathe_from_the_dashboard(user):
    user.open_dashboard()
    card = user.dashboard.locator("lumissil-card").first
    card.get_by_role("button", name="IS31FL3191 LED").click()
    card.get_by_role("button", name="Breathe", exact=True).click()
    expect(user.chip("0x68").locator("#driver")).to_have_text("Playing by itself")
    user.sees(r"4\.\d\d", address="0x68")
    user.sees("0.00", address="0x68")


def add_a_chip(user):
    open_the_form_for_a_new_chip(user)
    user.reads("Add an LED driver")
    user.pick("Chip or board", "Waveshare LCD1602 I2C Module")
    user.press("Submit")
    user.reads("A chip at 0x6b on /dev/i2c-1 is already set up")
    user.pick("Chip or board", "SN3218 (18 outputs)")
    user.press("Submit")
    user.reads("Set up the SN3218")
    user.pick("Lights", "None yet")
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def add_a_light(user):
    open_a_chips_form(user, "Add light", "SN3218")
    user.reads("Add a light")
    user.part.get_by_role("textbox", name="Name").fill("Desk")
    user.part.locator("ha-switch").click()
    user.press(re.compile("Submit|Next"))
    for output, color in enumerate(("Blue", "Green", "Red")):
        user.reads(f"OUT{output + 1} is lit")
        user.sees(*(r"8\.\d\d" if n == output else "0.00" for n in range(3)))
        user.press(color, role="radio")
        user.press(re.compile("Submit|Next"))
    user.reads("OUT4 is lit")
    user.press(re.compile("Submit|Next"))
    user.part.get_by_text("Advanced").click()
    user.reads("Default transition")
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))
    user.sees("0.00", "0.00", "0.00")


def pick_a_colour_and_an_effect(user):
    user.open("led-demo?more-info-entity-id=light.desk", "ha-more-info-dialog")
    user.press("Set favorite color 8")
    user.sees(r"\d\.\d\d", r"\d\.\d\d", FULL)
    user.press("Effect")
    user.reads("Breathe slow")
    user.press("Police", role="menuitem")
    user.sees(FULL, "0.00", "0.00")
    user.sees("0.00", "0.00", FULL)


def send_a_notification(user):
    user.open("config/tools/action", "ha-service-picker")
    user.part.click()
    user.part.locator("input:focus").fill("lumissil notify")
    user.part.get_by_text("Shows a pattern on lights").first.click()
    user.turn_to("ha-target-picker")
    user.press("Add target")
    user.part.locator("input:focus").fill("light.desk")
    user.part.locator("ha-combo-box-item").get_by_text("Desk", exact=True).first.click()
    user.turn_to("ha-service-control")
    user.part.locator("input[type=color]").first.fill("#00ff00", force=True)
    # Endless, because a busy machine could miss the usual three blinks.
    repeat = user.part.locator(
        "ha-settings-row", has_text="The pattern plays this many times"
    )
    repeat.locator("ha-checkbox").click()
    repeat.locator("input[type=number]").fill("0")
    user.part.get_by_text("Timing").click()
    user.reads("Crossfade")
    user.turn_to("partial-panel-resolver")
    user.press("Perform action")
    user.sees("0.00", FULL, "0.00")


def add_an_alert(user):
    open_a_chips_form(user, "Add alert", "SN3193")
    user.reads("Raise it while this entity")
    user.part.get_by_role("textbox", name="Name").fill("Front door")
    pick_a_color(user, "#00ff00")
    user.part.locator("ha-entity-picker").click()
    user.page.locator("ha-combo-box-item").get_by_text("Door open").first.click()
    user.reads("Door open")
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def acknowledge_it_and_dim_all_but_the_smoke(user):
    card, bright = user.dashboard.locator("lumissil-card").first, r"4\.\d\d"
    card.get_by_role("button", name="SN3193 RGB").click()
    tile(user, "Door open").click()
    expect(tile(user, "Showing")).to_contain_text("Front door")
    user.sees("0.00", bright, "0.00", address="0x69")
    user.photograph(user.dashboard)
    card.get_by_role("button", name="Dismiss Front door").click()
    expect(tile(user, "Showing")).to_contain_text("None")
    expect(tile(user, "Door open")).to_contain_text("On")

    slider = tile(user, "Master brightness").get_by_role("slider")
    slider.click(position={"x": slider.bounding_box()["width"] / 4, "y": 10})
    expect(card).to_contain_text(re.compile(r"Master brightness 2\d %"))
    tile(user, "Door open").click()
    expect(tile(user, "Door open")).to_contain_text("Off")
    tile(user, "Door open").click()
    expect(tile(user, "Showing")).to_contain_text("Front door")
    user.sees("0.00", r"0\.[1-3]\d", "0.00", address="0x69")
    led, end = user.chip("0x69").locator(".led"), time.monotonic() + 2
    while time.monotonic() < end:
        assert not re.search(r"[1-9]\.\d\d mA", led.inner_text())
    tile(user, "Smoke").filter(has_not_text="Showing").click()
    user.sees(bright, "0.00", "0.00", address="0x69")
    expect(card.get_by_role("listitem")).to_contain_text(["Smoke alarm", "Front door"])
    user.photograph(user.dashboard)


def sees_the_ring_spin(user):
    for pixel in (3, 9):
        until(
            lambda: lit_on_the_ring(user),
            lambda lit, pixel=pixel: lit[pixel] and not lit[0] and sum(lit) <= 5,
        )


def count_down_over_a_spinning_ring(user):
    user.open(f"led-demo?more-info-entity-id={RING}", "ha-more-info-dialog")
    user.press("Effect")
    user.press("Spin", role="menuitem")
    sees_the_ring_spin(user)
    user.page.goto("about:blank")
    tile(user, "Count down on the ring").click()
    for counts in (range(9, 13), range(5, 9)):
        bars = [[pixel < count for pixel in range(12)] for count in counts]
        until(lambda: lit_on_the_ring(user), bars.__contains__)
    user.photograph(user.dashboard)
    expect(tile(user, "Count down on the ring")).to_contain_text("Idle")
    sees_the_ring_spin(user)
    user.call("light.turn_off", entity_id=RING)


def test_a_newcomers_first_minutes(user):
    breathe_from_the_dashboard(user)
    count_down_over_a_spinning_ring(user)
    add_an_alert(user)
    acknowledge_it_and_dim_all_but_the_smoke(user)
    add_a_chip(user)
    add_a_light(user)
    pick_a_colour_and_an_effect(user)
    send_a_notification(user)
