"""Statuses, moments, a countdown, a room and a repair, set up by mouse in the demo."""

import re

from playwright.sync_api import expect, sync_playwright
import pytest

from .steps import (
    FLOW,
    fill,
    open_a_chips_form,
    pick_a_color,
    pick_an_entity,
    submit,
    tile,
)
from .user import PATIENCE_SECONDS, User, launch_the_browser, until
from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system

RING = "IS31FL3236A"
PANEL = "alarm_control_panel.alarm_panel"


def ask(user, **message):
    """Send a WebSocket command as the dashboard's user, and return the result."""
    root = user.dashboard.locator("home-assistant")
    return root.evaluate("(root, message) => root.hass.callWS(message)", message)


def state_of(user, entity_id):
    root = user.dashboard.locator("home-assistant")
    return root.evaluate("(root, id) => root.hass.states[id]?.state", entity_id)


def ring(user):
    """Return which of red, green and blue are lit on each pixel, such as "RG"."""
    pixels = user.chip("0x3c").locator(".led").all_text_contents()
    currents = [
        re.findall(r"([\d.]+) mA", re.sub(r"OUT\d+ ", " ", one)) for one in pixels
    ]
    return [
        "".join(color for color, mA in zip("RGB", pixel, strict=True) if float(mA))
        for pixel in currents
    ]


def sees_on_the_ring(user, first, *colors):
    until(lambda: ring(user)[first - 1 :][: len(colors)], list(colors).__eq__)


def start_with_a_source(user, button, name, source, pixels):
    open_a_chips_form(user, button, RING)
    fill(user, "Name", name)
    pick_an_entity(user, user.part.locator("ha-entity-picker").first, source)
    fill(user, "Pixels", pixels)


def add_a_trigger(user, trigger, target):
    user.part.get_by_text("Triggers and duration").click()
    user.press("Add trigger")
    chooser = user.page.locator("add-automation-element-dialog")
    chooser.locator("input").first.fill(trigger)
    chooser.get_by_text(trigger, exact=True).first.click()
    pick_an_entity(user, user.part.get_by_role("button", name="Add target"), target)


def add_the_statuses(user):
    start_with_a_source(user, "Add status", "Alarm", "Alarm panel", "1")
    user.press("Submit")
    user.reads("Here is a look for each state")
    submit(user)
    start_with_a_source(user, "Add status", "Price", "Power price", "2")
    for limits, color in (
        ({"Below": "15"}, "#00ff00"),
        ({"Above": "30.5"}, "#ff0000"),
        ({}, "#ffff00"),
    ):
        user.part.locator("ha-selector-object").get_by_role(
            "button", name="Add"
        ).click()
        row = user.page.locator("dialog-form")
        for field, limit in limits.items():
            row.get_by_role("textbox", name=field).fill(limit)
        row.locator("input[type=color]").fill(color, force=True)
        row.get_by_role("button", name="Add").click()
        expect(row.get_by_role("dialog")).to_have_count(0)
    user.reads("> 30.5")
    submit(user)


def add_the_doorbell_and_the_washer(user):
    open_a_chips_form(user, "Add alert", "SN3193")
    fill(user, "Name", "Doorbell")
    add_a_trigger(user, "Button pressed", "Doorbell")
    duration = user.part.locator("ha-selector-duration", has_text="Duration")
    duration.get_by_role("spinbutton", name="ss").fill("30")
    pick_a_color(user, "#0000ff")
    user.reads("Pick a color")
    submit(user)
    start_with_a_source(user, "Add gauge", "Washing", "Washer finish time", "3-12")
    submit(user)
    start_with_a_source(user, "Add alert", "Washed", "Washer door", "3-12")
    fill(user, "…is in this state", "Off")
    add_a_trigger(user, "Timer finished", "Washer")
    user.pick("Effect *", "Solid")
    pick_a_color(user, "#00ff00")
    submit(user)


def live_in_the_household(user):
    looks = []
    for action in ("arm_home", "arm_away", "arm_night", "trigger", "disarm"):
        before = ring(user)[0]
        user.call(f"alarm_control_panel.alarm_{action}", entity_id=PANEL)
        looks.append(until(lambda: ring(user)[0], before.__ne__))
    assert all(looks)
    for price, color in ((40, "R"), (10, "G"), (20, "RG")):
        user.call(
            "input_number.set_value", entity_id="input_number.power_price", value=price
        )
        sees_on_the_ring(user, 2, color)
    tile(user, "Doorbell").click()
    user.sees("0.00", "0.00", r"[1-9]\.\d\d", address="0x69")
    user.call("timer.start", entity_id="timer.washer", duration=6)
    until(lambda: ring(user)[2:], lambda bar: "R" in bar[0] and not bar[-1])
    sees_on_the_ring(user, 3, *["G"] * 10)
    user.photograph(user.dashboard)
    return ring(user)


def share_a_room_and_a_name(user):
    """Add an alert with its sensor's name, which Assist and its room must skip."""
    ask(user, type="input_boolean/create", name="Iron")
    ask(
        user,
        type="homeassistant/expose_entity",
        assistants=["conversation"],
        entity_ids=["input_boolean.iron"],
        should_expose=True,
    )
    open_a_chips_form(user, "Add alert", "IS31FL3206")
    fill(user, "Name", "Iron")
    pick_an_entity(user, user.part.locator("ha-entity-picker").first, "Iron")
    submit(user)
    room = ask(user, type="config/area_registry/create", name="Utility")["area_id"]
    for device in ask(user, type="config/device_registry/list"):
        if "IS31FL3206" in (device["model"] or ""):
            ask(
                user,
                type="config/device_registry/update",
                device_id=device["id"],
                area_id=room,
            )
    user.call("homeassistant.turn_on", area_id=room)
    until(lambda: state_of(user, "light.is31fl3206_rgb_1"), "on".__eq__)
    assert state_of(user, "switch.iron") == "off"
    ask(user, type="conversation/process", text="turn on the iron")
    until(lambda: state_of(user, "switch.iron"), "on".__eq__)
    assert state_of(user, "input_boolean.iron") == "on"
    user.call("homeassistant.turn_off", area_id=room)
    until(lambda: state_of(user, "light.is31fl3206_rgb_1"), "off".__eq__)
    assert state_of(user, "switch.iron") == "on"


def replace_the_deleted_sensor(user):
    ask(user, type="input_boolean/delete", input_boolean_id="iron")
    user.open("config/repairs", "ha-config-repairs-dashboard")
    user.part.get_by_role("listitem").filter(has_text="Iron: something").click()
    user.turn_to(FLOW)
    user.part.get_by_role("listitem").filter(has_text="Pick another").click()
    user.part.get_by_text("Edit the alert").first.wait_for()
    pick_an_entity(user, user.part.locator("ha-entity-picker").first, "Kitchen window")
    user.press("Submit")
    until(
        lambda: ask(user, type="repairs/list_issues")["issues"],
        lambda issues: "lumissil" not in [issue["domain"] for issue in issues],
    )


def open_the_household(browser, instance, folder):
    user = User(browser, instance, folder)
    user.dashboard.goto(f"{user.url}/household")
    user.chip("0x3c").locator(".led").first.wait_for()
    return user


def test_a_household_by_mouse(home_assistant, tmp_path):
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    python = ROOT / ".venv" / "newest" / "bin" / "python"
    with sync_playwright() as playwright:
        browser = launch_the_browser(playwright)
        with home_assistant(python) as instance:
            user = open_the_household(browser, instance, tmp_path)
            user.call("light.turn_off", entity_id="all")
            add_the_statuses(user)
            add_the_doorbell_and_the_washer(user)
            shown = live_in_the_household(user)
            share_a_room_and_a_name(user)
            replace_the_deleted_sensor(user)
            until(lambda: state_of(user, "switch.doorbell"), "off".__eq__)
            user.page.context.close()
        with home_assistant(python) as instance:
            user = open_the_household(browser, instance, tmp_path)
            sees_on_the_ring(user, 1, *shown)
            tile(user, "Washer door").click()
            sees_on_the_ring(user, 3, *[""] * 10)
        browser.close()
