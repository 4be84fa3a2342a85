"""Someone in front of the demo, in a browser."""

import os
import re
import shutil
import time

BROWSER = os.environ.get("LUMISSIL_BROWSER", "chromium")
PATIENCE_SECONDS = 90
# A key that has no translation shows as itself.
RAW_KEY = re.compile(
    r"component\.lumissil|Translation error|\{\w+\}|\b[a-z]+(_[a-z0-9]+)+\b"
)
MEANT_AS_SHOWN = re.compile(r"lumissil\.\w+|light\.\w+|/url: .*")


def launch_the_browser(playwright):
    """Start Debian's Chromium, or its Firefox if the environment asks for that."""
    if BROWSER == "firefox":
        path = shutil.which("firefox-esr")
        return playwright.firefox.launch(channel="moz-firefox", executable_path=path)
    return playwright.chromium.launch(executable_path=shutil.which("chromium"))


def until(look, is_right):
    """Return the first sight that is right.

    Playwright's own polling slows to once a second, and can miss every blink.
    """
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_right(seen := look()):
        assert time.monotonic() < deadline, seen
        time.sleep(0.03)
    return seen


class User:
    """Works in one tab, and watches the simulated chips in another."""

    def __init__(self, browser, instance, folder):
        self.origin, self.folder, self.steps = instance.origin, folder, 0
        self.browser, self.url, self.errors = browser, instance.url, []
        context = self._new_context(viewport={"width": 1400, "height": 1100})
        self.dashboard, self.page = context.new_page(), context.new_page()

    def _new_context(self, **options):
        context = self.browser.new_context(locale="en", **options)
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.on("weberror", lambda event: self.errors.append(event.error.stack))
        return context

    def pick_up_a_phone(self, size, **options):
        """Go on with the dashboard on a touch screen of some size."""
        self.dashboard.close()
        phone = self._new_context(
            viewport=size, has_touch=True, is_mobile=True, **options
        )
        self.dashboard = phone.new_page()
        self.dashboard.goto(self.url)
        self.dashboard.locator("lumissil-card").first.wait_for()

    def open_dashboard(self):
        if BROWSER == "firefox":
            # Its buttons take keys only in the tab that is in front.
            self.dashboard.bring_to_front()
        self.dashboard.goto(self.url)
        self.chip("0x54").get_by_text("Idle").wait_for()
        # Drawing all that plays at first sight takes a whole core, with no GPU.
        self.call("light.turn_off", entity_id="all")

    def call(self, action, **data):
        self.dashboard.locator("home-assistant").evaluate(
            "(root, call) => root.hass.callService(...call)", [*action.split("."), data]
        )

    def chip(self, address):
        return self.dashboard.locator(f"simulated-chip[data-address='{address}']")

    def sees(self, *milliamps, address="0x54"):
        """Wait until the first outputs draw these currents."""
        lines = (f"OUT{output} {mA} mA" for output, mA in enumerate(milliamps, 1))
        wanted, led = r"\s+".join(lines), self.chip(address).locator(".led").first
        until(led.inner_text, lambda shown: re.search(wanted, shown))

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
        self.photograph(self.page)
        assert not RAW_KEY.search(MEANT_AS_SHOWN.sub("", self.part.aria_snapshot()))

    def photograph(self, page):
        self.steps += 1
        page.screenshot(path=self.folder / f"step-{self.steps:02}.png")

    def press(self, name, role="button"):
        self.part.get_by_role(role, name=name).last.click()

    def pick(self, field, choice):
        self.press(field)
        self.part.get_by_role("menuitem", name=choice, exact=True).click()
