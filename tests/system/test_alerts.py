"""Alerts and gauges set up by mouse, in Chromium. Each step leaves a screenshot."""

from playwright.sync_api import expect
import pytest

from .steps import (
    fill,
    lit_on_the_ring,
    open_a_chips_form,
    pick_a_color,
    pick_an_entity,
    submit,
    tile,
)
from .user import until

pytestmark = pytest.mark.system

LIT = r"[1-9]\.\d\d"
DARK = "0.00"


def add_an_alert_for_stale_air(user):
    open_a_chips_form(user, "Add alert", "SN3193")
    fill(user, "Name", "Stale air")
    user.press("Add condition")
    chooser = user.page.locator("add-automation-element-dialog")
    chooser.locator("input").first.fill("numeric state")
    chooser.get_by_text("Numeric state", exact=True).first.click()
    condition = user.part.locator("ha-automation-condition-numeric_state")
    pick_an_entity(user, condition.locator("ha-entity-picker"), "CO2")
    user.part.get_by_role("spinbutton", name="Above").fill("1200")
    user.pick("Effect *", "Solid")
    pick_a_color(user, "#ff0000")
    for light in ("SN3193 RGB", "IS31FL3197 RGB"):
        user.part.get_by_role("button", name="Add", exact=True).click()
        user.page.locator("ha-combo-box-item").get_by_text(light).first.click()
    user.part.get_by_text("Delays and reminder").click()
    for field, seconds in (("Raise after", "5"), ("Remind after", "8")):
        duration = user.part.locator("ha-selector-duration", has_text=field)
        duration.get_by_role("spinbutton", name="ss").fill(seconds)
        duration.get_by_role("spinbutton", name="ss").blur()
    user.reads("Remind after")
    submit(user)


def sees_on_both_chips(user, red):
    for address in ("0x69", "0x50"):
        user.sees(red, DARK, DARK, address=address)


def live_with_stale_air(user):
    slider = tile(user, "Air in the room").get_by_role("slider")
    slider.click(position={"x": slider.bounding_box()["width"] * 0.8, "y": 10})
    sees_on_both_chips(user, LIT)
    tile(user, "Drop out").click()
    expect(tile(user, "CO2")).to_contain_text("Unavailable")
    sees_on_both_chips(user, LIT)
    tile(user, "Drop out").click()
    tile(user, "Dismiss").click()
    sees_on_both_chips(user, DARK)
    sees_on_both_chips(user, LIT)
    user.open("logbook?entity_id=switch.stale_air", "ha-panel-logbook")
    for line in ("was raised because CO2 changed", "was acknowledged", "as a reminder"):
        user.part.get_by_text(line).first.wait_for()
    user.photograph(user.page)


def share_the_ring(user):
    open_a_chips_form(user, "Add alert", "IS31FL3236A")
    fill(user, "Name", "Kitchen")
    pick_an_entity(user, user.part.locator("ha-entity-picker"), "Kitchen window")
    fill(user, "…is in this state", "ajar")
    user.pick("Effect *", "Solid")
    fill(user, "Pixels", "2")
    user.press("Submit")
    user.part.get_by_text('never has the state "ajar"').wait_for()
    user.photograph(user.page)
    user.press("…is in this state")
    user.page.locator("ha-combo-box-item").get_by_text("On", exact=True).click()
    submit(user)
    open_a_chips_form(user, "Add gauge", "IS31FL3236A")
    user.reads("Color when full")
    fill(user, "Name", "Laundry")
    pick_an_entity(user, user.part.locator("ha-entity-picker"), "Laundry timer")
    fill(user, "Pixels", "4-12")
    submit(user)
    tile(user, "Kitchen window").click()
    tile(user, "Laundry timer").click()
    wanted = [False, True, False] + [True] * 9
    until(lambda: lit_on_the_ring(user), wanted.__eq__)


def test_alerts_and_gauges_by_mouse(user):
    user.open_dashboard()
    add_an_alert_for_stale_air(user)
    live_with_stale_air(user)
    share_the_ring(user)
