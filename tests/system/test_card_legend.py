"""The card's legend, in a browser of a phone's size, by mouse and by keyboard."""

import re

from playwright.sync_api import expect
import pytest

from .steps import RING, fill_the_ring, lit_on_the_ring, show_a_card
from .user import until

pytestmark = pytest.mark.system

MARKED = "lumissil-pixel-buttons [aria-pressed=true]"


def read_it_at_a_glance(user, card):
    rows = card.get_by_role("listitem")
    expect(rows).to_contain_text(["Windows", "Front door", "Bedroom", "Laundry"])
    causes = "Kitchen window, Bathroom window"
    expect(rows.first).to_contain_text(re.compile(rf"Showing\s+{causes} · since \d"))
    expect(rows.first).to_contain_text("IS31FL3236A strip, Pixel 1")
    expect(rows.last).to_contain_text(re.compile(r"Showing\s+\d:\d\d left"))
    expect(rows.last).to_be_in_viewport(ratio=1)
    expect(card.get_by_role("status")).to_have_text("3 alerts are raised")
    user.photograph(user.dashboard)


def go_from_a_row_to_its_pixels_and_back(card):
    card.get_by_role("heading", name="Laundry").hover()
    expect(card.locator(MARKED)).to_have_text([str(n) for n in range(4, 13)])
    pixel = card.locator("lumissil-pixel-buttons").get_by_title("Pixel 5")
    pixel.click()
    expect(card.get_by_role("listitem")).to_contain_text(["Laundry", "Tea"])
    expect(card.locator(MARKED)).to_have_text(["5"])
    card.get_by_role("button", name="Show all").press("Enter")


def acknowledge(user, card):
    card.get_by_role("button", name="Acknowledge Front door").click()
    until(lambda: lit_on_the_ring(user)[:3], [True, False, True].__eq__)
    card.get_by_role("button", name="Acknowledge Windows").press("Enter")
    row = card.get_by_role("listitem").filter(has_text="Windows")
    expect(row).to_contain_text("Acknowledged")
    expect(row.get_by_role("button")).to_be_focused()


def show_a_look_and_go_to_edit_it(user, card):
    user.dashboard.keyboard.press("Enter")
    card.get_by_role("button", name="Show on LEDs").press("Enter")
    until(lambda: lit_on_the_ring(user)[0], bool)
    card.get_by_role("button", name="Show 2 idle").press("Enter")
    expect(card.get_by_role("heading", name="Smoke alarm")).to_be_visible()
    card.get_by_role("heading", name="Smoke alarm").hover()
    expect(card.locator(MARKED)).to_have_accessible_name("SN3193 RGB")
    user.photograph(user.dashboard)
    card.get_by_role("link", name="Edit").click()
    user.dashboard.locator("ha-config-integration-page").get_by_text(
        "Windows"
    ).first.wait_for()


def test_the_legend(user):
    user.open_dashboard()
    fill_the_ring(user)
    user.dashboard.set_viewport_size({"width": 360, "height": 600})
    ring = {"type": "custom:simulated-chip", "address": 0x3C}
    card = show_a_card(user, ring, view="legend", rings=[RING])
    read_it_at_a_glance(user, card)
    go_from_a_row_to_its_pixels_and_back(card)
    acknowledge(user, card)
    show_a_look_and_go_to_edit_it(user, card)
