"""Steps in the demo that several browser tests and the screenshots take."""

import re

FLOW = "dialog-data-entry-flow"
RING = "light.is31fl3236a_strip"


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


def entry_id_of(user, title):
    request = {"type": "config_entries/get", "domain": "lumissil"}
    entries = ask_home_assistant(user, "callWS", request)
    return next(entry["entry_id"] for entry in entries if entry["title"] == title)


def fill_the_ring(user):
    """Raise three alerts on the ring's first pixels, and run a timer on the others."""
    chip = entry_id_of(user, "IS31FL3236A")
    alerts = {
        "Windows": ([255, 136, 0], ["kitchen_window", "bathroom_window"]),
        "Front door": ([0, 160, 255], ["door"]),
        "Bedroom": ([255, 0, 255], ["bedroom_window"]),
    }
    for pixel, (name, (color, sensors)) in enumerate(alerts.items(), 1):
        entity_ids = [f"input_boolean.{sensor}" for sensor in sensors]
        is_open = {"condition": "state", "entity_id": entity_ids, "state": "on"}
        alert = {"name": name, "effect": "solid", "color": color, "pixels": str(pixel)}
        alert["conditions"] = [is_open | {"match": "any"}]
        complete_a_flow(user, "subentries/flow", [chip, "alert"], alert)
        for entity_id in entity_ids:
            user.call("input_boolean.turn_on", entity_id=entity_id)
    gauge = {"name": "Laundry", "source": "timer.laundry", "pixels": "4-12"}
    # Green throughout, so that the bar is not taken for a window.
    gauge["high_color"] = [0, 255, 0]
    complete_a_flow(user, "subentries/flow", [chip, "gauge"], gauge)
    user.call("timer.start", entity_id="timer.laundry")


def show_a_card(user, *others, **options):
    """Replace the dashboard with our card and perhaps others, and return ours."""
    cards = [{"type": "custom:lumissil-card", **options}, *others]
    config = {"views": [{"cards": cards}]}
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


def type_over(box, text):
    """Replace a number key by key, since `fill` only appends to it in Firefox."""
    box.press("Control+a")
    box.press_sequentially(text)


def submit(user):
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def tile(user, name):
    return user.dashboard.locator("hui-tile-card", has_text=name)


def lit_on_the_ring(user):
    """Return which pixels are lit at all."""
    pixels = user.chip("0x3c").locator(".led").all_text_contents()
    return [bool(re.search(r"[1-9][\d.]* mA|[1-9]0 mA", pixel)) for pixel in pixels]
