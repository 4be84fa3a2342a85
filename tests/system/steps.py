"""Steps in the demo that several browser tests take."""

import re

FLOW = "dialog-data-entry-flow"


def open_a_chips_form(user, button, chip):
    user.open("config/integrations/integration/lumissil", "ha-config-integration-page")
    user.press(button)
    user.turn_to("dialog-pick-config-entry")
    user.part.get_by_role("listitem").filter(has_text=chip).click()
    user.turn_to(FLOW)


def tile(user, name):
    return user.dashboard.locator("hui-tile-card", has_text=name)


def lit_on_the_ring(user):
    """Return which pixels are lit at all."""
    pixels = user.chip("0x3c").locator(".led").all_text_contents()
    return [bool(re.search(r"[1-9][\d.]* mA|[1-9]0 mA", pixel)) for pixel in pixels]
