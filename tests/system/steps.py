"""Steps in the demo that several browser tests and the screenshots take."""

import re

FLOW = "dialog-data-entry-flow"


def ask_home_assistant(user, method, *arguments):
    """Call a method of the frontend's `hass` object, and return its result."""
    return user.dashboard.locator("home-assistant").evaluate(
        "(root, [method, values]) => root.hass[method](...values)", [method, arguments]
    )


def complete_a_flow(user, kind, handler, *answers):
    path = f"config/config_entries/{kind}"
    result = ask_home_assistant(user, "callApi", "POST", path, {"handler": handler})
    path += f"/{result['flow_id']}"
    for answer in answers:
        result = ask_home_assistant(user, "callApi", "POST", path, answer)
    assert result["type"] == "create_entry", result
    return result


def show_a_card(user, **options):
    """Make a card the only one on the dashboard, and return it."""
    config = {"views": [{"cards": [{"type": "custom:lumissil-card", **options}]}]}
    message = {"type": "lovelace/config/save", "url_path": "led-demo", "config": config}
    ask_home_assistant(user, "callWS", message)
    user.dashboard.reload()
    card = user.dashboard.locator("lumissil-card")
    card.locator("canvas").first.wait_for()
    return card


def open_the_form_for_a_new_chip(user):
    user.open("config/integrations/dashboard/add?domain=lumissil", "dialog-box")
    user.press("OK")
    user.turn_to(FLOW)


def open_a_chips_form(user, button, chip):
    user.open("config/integrations/integration/lumissil", "ha-config-integration-page")
    user.press(button)
    user.turn_to("dialog-pick-config-entry")
    user.part.get_by_role("listitem").filter(has_text=chip).click()
    user.turn_to(FLOW)


def pick_an_entity(user, picker, name):
    picker.click()
    user.page.locator("input:focus").fill(name)
    user.page.locator("ha-combo-box-item").get_by_text(name, exact=True).first.click()
    # As the list closes, it takes the focus back.
    user.page.wait_for_timeout(1000)


def fill(user, field, text):
    user.part.get_by_role("textbox", name=field).fill(text)


def pick_a_color(user, color):
    user.press("Pick a color")
    user.part.locator("input[type=color]").fill(color, force=True)


def submit(user):
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def tile(user, name):
    return user.dashboard.locator("hui-tile-card", has_text=name)


def lit_on_the_ring(user):
    """Return which pixels are lit at all."""
    pixels = user.chip("0x3c").locator(".led").all_text_contents()
    return [bool(re.search(r"[1-9][\d.]* mA|[1-9]0 mA", pixel)) for pixel in pixels]
