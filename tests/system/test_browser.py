"""A newcomer's first minutes, in Chromium. Each step leaves a screenshot."""

import re
import shutil
import time

from playwright.sync_api import expect, sync_playwright
import pytest

from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system

PATIENCE_SECONDS = 90
FULL = "22.91"
FLOW = "dialog-data-entry-flow"
# A key that has no translation shows as itself.
RAW_KEY = re.compile(
    r"component\.lumissil|Translation error|\{\w+\}|\b[a-z]+(_[a-z0-9]+)+\b"
)
MEANT_AS_SHOWN = re.compile(r"lumissil\.\w+|light\.\w+|/url: .*")


class User:
    """Works in one tab, and watches the simulated SN3218 in another."""

    def __init__(self, browser, instance, folder):
        self.origin, self.folder, self.steps = instance.origin, folder, 0
        context = browser.new_context(
            viewport={"width": 1280, "height": 1100}, locale="en"
        )
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        self.dashboard = context.new_page()
        self.dashboard.goto(instance.url)
        self.card("0x54").get_by_text("Idle").wait_for()
        self.page = context.new_page()

    def card(self, address):
        return self.dashboard.locator(f"simulated-chip[data-address='{address}']")

    def sees(self, *milliamps, address="0x54"):
        """Wait until the first outputs draw these currents."""
        lines = (f"OUT{output} {mA} mA" for output, mA in enumerate(milliamps, 1))
        wanted, led = r"\s+".join(lines), self.card(address).locator(".led").first
        # Playwright's own polling slows to once a second, and can miss every blink.
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not re.search(wanted, shown := led.inner_text()):
            assert time.monotonic() < deadline, shown
            time.sleep(0.03)

    def open(self, path, part):
        """Use a new tab: a closing dialog goes back in history, and aborts a load."""
        context = self.page.context
        self.page.close()
        self.page = context.new_page()
        self.page.goto(f"{self.origin}/{path}")
        self.turn_to(part)

    def turn_to(self, part):
        """Look only here: until a dialog has loaded, the page behind it can match."""
        self.part = self.page.locator(part)

    def reads(self, text):
        """Wait for some text, and check that all around it is translated."""
        self.part.get_by_text(text).first.wait_for()
        self.page.wait_for_timeout(500)
        self.steps += 1
        self.page.screenshot(path=self.folder / f"step-{self.steps:02}.png")
        assert not RAW_KEY.search(MEANT_AS_SHOWN.sub("", self.part.aria_snapshot()))

    def press(self, name, role="button"):
        self.part.get_by_role(role, name=name).last.click()

    def pick(self, field, choice):
        self.press(field)
        self.part.get_by_role("menuitem", name=choice, exact=True).click()


@pytest.fixture
def user(home_assistant, tmp_path):
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with (
        home_assistant(ROOT / ".venv" / "newest" / "bin" / "python") as instance,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        user = User(browser, instance, tmp_path)
        yield user
        user.page.screenshot(path=tmp_path / "last.png")
        browser.close()


def breathe_from_the_dashboard(user):
    user.dashboard.get_by_role("button", name="Effect").first.click()
    user.dashboard.get_by_role("menuitem", name="Breathe", exact=True).click()
    expect(user.card("0x69").locator("#driver")).to_have_text("Chip's engine")
    user.sees(*[r"4\.\d\d"] * 3, address="0x69")
    user.sees(*["0.00"] * 3, address="0x69")


def add_a_chip(user):
    user.open("config/integrations/dashboard/add?domain=lumissil", "dialog-box")
    user.press("OK")
    user.turn_to(FLOW)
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
    user.open("config/integrations/integration/lumissil", "ha-config-integration-page")
    user.press("Add light")
    user.turn_to("dialog-pick-config-entry")
    user.part.get_by_role("listitem").filter(has_text="SN3218").click()
    user.turn_to(FLOW)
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
    user.part.get_by_text("Shows a pattern over lights").first.click()
    user.turn_to("ha-target-picker")
    user.press("Add target")
    user.part.locator("input:focus").fill("light.desk")
    user.part.locator("ha-combo-box-item").get_by_text("Desk", exact=True).first.click()
    user.turn_to("ha-service-control")
    user.part.locator("input[type=color]").fill("#00ff00", force=True)
    # Endless, because a busy machine could miss the usual three blinks.
    repeat = user.part.locator("ha-settings-row", has_text="How many cycles")
    repeat.locator("ha-checkbox").click()
    repeat.locator("input[type=number]").fill("0")
    user.part.get_by_text("Timing").click()
    user.reads("Crossfade")
    user.turn_to("partial-panel-resolver")
    user.press("Perform action")
    user.sees("0.00", FULL, "0.00")


def test_from_an_empty_chip_to_a_notification(user):
    breathe_from_the_dashboard(user)
    add_a_chip(user)
    add_a_light(user)
    pick_a_colour_and_an_effect(user)
    send_a_notification(user)
