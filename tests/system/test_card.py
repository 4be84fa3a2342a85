"""The card and its designer, in a browser, beside the simulated SN3193."""

import json
import re

from playwright.sync_api import expect
import pytest
from pytest import approx

from homeassistant.util.yaml import parse_yaml

from .steps import ask_home_assistant, type_over
from .user import BROWSER, until

pytestmark = pytest.mark.system

LIGHT, CHIP = "light.sn3193_rgb", "0x69"
BRIGHT = r"4\.\d\d"
MARKUP = "<img src=x><b>Hi</b>"
# Off the middle, which is drawn whiter.
LENS = """(canvas) => {
    const radius = Math.min(canvas.height / 6, 20);
    const [x, y] = [canvas.width / 2 + radius * 0.85, canvas.height / 2];
    return [...canvas.getContext("2d").getImageData(x, y, 1, 1).data].slice(0, 3);
}"""
UNLIT = (30, 34, 43)


def shares_on(card):
    """Return the light of the card's first LED, as shares of the full current."""
    lens = card.locator("canvas").first.evaluate(LENS)
    lit = ((v - dark) / (255 - dark) for v, dark in zip(lens, UNLIT, strict=True))
    return [max(share, 0) ** 2.2 for share in lit]


def shares_of(user):
    shown = user.chip(CHIP).locator(".led").inner_text()
    return [float(mA) / 5 for mA in re.findall(r"([\d.]+) mA", shown)]


def open_it_by_its_resource_alone(user):
    """Take the card's script out of the page, as it is on Google Cast."""

    def without_the_script(route):
        response = route.fetch()
        page, count = re.subn(r"/lumissil/card\.js", "/missing.js", response.text())
        assert count
        route.fulfill(response=response, body=page)

    user.dashboard.route(user.url, without_the_script)
    user.open_dashboard()
    user.dashboard.get_by_role("button", name="Design").first.wait_for()
    user.dashboard.unroute_all()


def add_the_card(user):
    page = user.dashboard
    user.call("light.turn_on", entity_id=LIGHT, rgb_color=[0, 255, 0])
    page.get_by_role("button", name="Edit dashboard").click()
    page.get_by_role("button", name="Add card").nth(2).click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker .card", has_text="Lumissil LED").click()
    editor = page.locator("hui-dialog-edit-card")
    expect(editor.locator("ha-form")).to_contain_text("SN3193 RGB")
    expect(editor.locator("ha-form")).to_contain_text("Draw these as rings")
    user.photograph(page)
    for view, shown in (("Legend", "No alert is raised"), ("Controls", "Effects")):
        editor.get_by_role("radio", name=view).click()
        expect(editor.locator("lumissil-card")).to_contain_text(shown)
        expect(editor.get_by_role("radio", name=view)).to_be_checked()
    designer = editor.locator("lumissil-designer").get_by_role("dialog")
    close_button = designer.get_by_role("button", name="Close")
    for close in (close_button.click, lambda: close_button.press("Escape")):
        editor.get_by_role("button", name="Design").click()
        close()
        expect(designer).to_have_count(0)
    editor.get_by_role("button", name="Save").click()
    page.get_by_role("button", name="Done").click()
    expect(page.locator("lumissil-card")).to_have_count(3)
    return page.locator("lumissil-card").last


def design_try_and_save(user, card):
    card.get_by_role("button", name="Design").click()
    designer, mouse = card.get_by_role("dialog"), user.dashboard.mouse
    designer.get_by_role("button", name="Blink", exact=True).click()
    expect(designer).to_contain_text("The chip can play this by itself")
    designer.get_by_role("slider", name="Hold").hover()
    handle = designer.get_by_role("slider", name="Hold").bounding_box()
    mouse.down()
    mouse.move(handle["x"] + 330, handle["y"], steps=5)
    expect(designer).to_contain_text("no steps near these times")
    user.photograph(user.dashboard)
    mouse.up()
    designer.get_by_role("button", name="Add red").click()
    designer.get_by_role("button", name="Snap to the chip's steps").click()
    expect(designer).to_contain_text("The chip can play this by itself")
    hold = designer.get_by_role("spinbutton", name="Hold").input_value()
    assert hold in ("1.04", "2.08")

    designer.get_by_role("button", name="Try it").click()
    user.sees(BRIGHT, "0.00", "0.00", address=CHIP)
    user.call("input_boolean.turn_on", entity_id="input_boolean.smoke")
    expect(designer).to_contain_text("Nothing of it shows, because “Smoke alarm”")
    user.call("input_boolean.turn_off", entity_id="input_boolean.smoke")
    designer.get_by_role("button", name="Copy YAML").click()
    designer.get_by_role("button", name="Copied").wait_for()
    copied = parse_yaml(user.dashboard.evaluate("navigator.clipboard.readText()"))
    assert copied["data"].items() >= {("hold", float(hold)), ("rise", 0.13)}
    designer.get_by_role("button", name="Save").click()
    user.sees("0.00", BRIGHT, "0.00", address=CHIP)
    card.get_by_role("button", name="My effect").wait_for()


def pick_it_from_the_lights_own_dialog(user, card):
    card.get_by_role("heading", name="SN3193 RGB").click()
    dialog = user.dashboard.locator("ha-more-info-dialog")
    dialog.get_by_role("button", name="Effect").click()
    dialog.get_by_role("menuitem", name="My effect").click()
    dialog.get_by_role("button", name="Close").click()
    expect(card).to_contain_text("The chip plays this by itself")
    for shares in ([1, 0, 0], [0, 0, 0]):
        both = [approx(shares, abs=0.05)] * 2
        until(lambda: [shares_on(card), shares_of(user)], both.__eq__)


def see_a_notification_and_dismiss_it(user, card):
    look = {"effect": "solid", "color": [255, 0, 180], "brightness": 200}
    user.call("lumissil.notify", entity_id=LIGHT, id=MARKUP, duration=600, **look)
    expect(card.get_by_role("listitem")).to_contain_text(MARKUP)
    expect(card.get_by_role("listitem")).to_contain_text(re.compile(r"9:\d\d left"))
    user.sees(r"2\.9\d", "0.00", r"1\.3\d", address=CHIP)
    until(lambda: shares_on(card), lambda s: s == approx(shares_of(user), abs=0.05))
    card.get_by_role("button", name="Dismiss").click()
    user.sees(BRIGHT, "0.00", "0.00", address=CHIP)


def update_it_by_keyboard_on_a_phone(user, card):
    page = user.dashboard
    page.set_viewport_size({"width": 390, "height": 740})
    page.emulate_media(color_scheme="dark", reduced_motion="reduce")
    card.get_by_role("button", name="Design").click()
    designer = card.get_by_role("dialog")
    designer.get_by_role("slider", name="Rise").press("PageUp")
    expect(designer.get_by_role("spinbutton", name="Rise")).not_to_have_value("0.13")
    type_over(designer.get_by_role("spinbutton", name="Pulses"), "1.5")
    expect(designer).to_contain_text(
        'must be a whole number from 1 to 1000, but it is "1.5"'
    )
    expect(designer.get_by_role("button", name="Update")).to_be_disabled()
    type_over(designer.get_by_role("spinbutton", name="Pulses"), "1")
    designer.get_by_role("button", name="Remove color 1").press("Enter")
    designer.get_by_role("button", name="Add blue").press("Enter")
    name = designer.get_by_role("textbox", name="Name")
    name.fill("Blink")
    # Unlike a click, a key does not wait for the preview that enables the button.
    expect(designer.get_by_role("button", name="Save")).to_be_enabled()
    designer.get_by_role("button", name="Save").press("Enter")
    expect(designer.get_by_role("alert")).to_contain_text("has this name")
    user.photograph(page)
    name.fill("My effect ")
    name.press("Enter")
    user.sees("0.00", "0.00", BRIGHT, address=CHIP)
    if BROWSER == "firefox":
        # Playwright cannot make it ask for reduced motion.
        return
    # With reduced motion, the card stays lit while the LED is dark.
    until(lambda: shares_on(card), approx([0, 0, 1], abs=0.05).__eq__)
    user.sees("0.00", "0.00", "0.00", address=CHIP)
    assert shares_on(card) == approx([0, 0, 1], abs=0.05)


def keep_a_draft_and_delete_the_effect(user, card):
    page, designer = user.dashboard, card.get_by_role("dialog")
    address = page.url
    card.get_by_role("button", name="Design").click()
    type_over(designer.get_by_role("spinbutton", name="Pulses"), "7")
    for close in (lambda: page.keyboard.press("Escape"), page.go_back):
        close()
        expect(designer).to_have_count(0)
        page.wait_for_function("!history.state?.lumissilDesigner")
        assert page.url == address
        card.get_by_role("button", name="Design").click()
        expect(designer.get_by_role("spinbutton", name="Pulses")).to_have_value("7")
    # A restart of Home Assistant builds the dashboard anew, as a reload does.
    page.reload()
    designer = page.locator("lumissil-designer").get_by_role("dialog")
    expect(designer.get_by_role("spinbutton", name="Pulses")).to_have_value("7")
    designer.get_by_role("button", name="Delete My effect").click()
    user.photograph(page)
    designer.get_by_role("button", name="Delete", exact=True).click()
    expect(designer).to_have_count(0)
    expect(card.get_by_role("button", name="My effect", exact=True)).to_have_count(0)


def see_the_effect_deleted_elsewhere(user, card):
    effect = {"entity_id": LIGHT, "name": "Theirs"}
    save = {"type": "lumissil/save", "draft": {}, **effect}
    ask_home_assistant(user, "callWS", save)
    card.scroll_into_view_if_needed()
    card.get_by_role("button", name="Design").click()
    designer = card.get_by_role("dialog")
    designer.get_by_role("button", name="Theirs").click()
    designer.get_by_role("button", name="Delete Theirs").wait_for()
    ask_home_assistant(user, "callWS", {"type": "lumissil/delete", **effect})
    expect(designer.get_by_role("button", name="Delete")).to_have_count(0)
    expect(designer.get_by_role("button", name="Save")).to_be_enabled()
    user.dashboard.keyboard.press("Escape")


def pick_a_color_and_dismiss_an_alert_without_scrolling(user, card):
    user.call("input_boolean.turn_on", entity_id="input_boolean.smoke")
    card.evaluate("(card) => card.scrollIntoView({block: 'start'})")
    expect(card).to_contain_text("Showing “Smoke alarm”")
    user.photograph(user.dashboard)
    for name in ("Green", "Dismiss Smoke alarm"):
        expect(card.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)
        card.get_by_role("button", name=name).click()
    user.sees("0.00", BRIGHT, "0.00", address=CHIP)
    card.get_by_role("slider", name="Hue").fill("240")
    user.sees("0.00", "0.00", BRIGHT, address=CHIP)


def load_it_under_the_root_element_of_google_cast(user):
    page = user.dashboard.context.new_page()
    page.goto(f"{user.origin}/robots.txt")
    page.evaluate("import('/lumissil/card.js').then(() => null)")
    assert page.evaluate("!customElements.get('lumissil-card')")
    page.evaluate("customElements.define('hc-main', class extends HTMLElement {})")
    page.wait_for_function("!!customElements.get('lumissil-card')")
    page.close()


def test_from_the_card_picker_to_a_saved_effect(user):
    watches = set()

    def note(frame):
        message = json.loads(frame)
        if message["type"] == "lumissil/watch":
            watches.add(message["id"])
        watches.discard(message.get("subscription"))

    user.dashboard.context.grant_permissions(["clipboard-read", "clipboard-write"])
    user.dashboard.on("websocket", lambda socket: socket.on("framesent", note))
    user.dashboard.on("load", lambda _: watches.clear())
    open_it_by_its_resource_alone(user)
    card = add_the_card(user)
    design_try_and_save(user, card)
    pick_it_from_the_lights_own_dialog(user, card)
    see_a_notification_and_dismiss_it(user, card)
    update_it_by_keyboard_on_a_phone(user, card)
    keep_a_draft_and_delete_the_effect(user, card)
    see_the_effect_deleted_elsewhere(user, card)
    pick_a_color_and_dismiss_an_alert_without_scrolling(user, card)
    load_it_under_the_root_element_of_google_cast(user)

    # Playwright does not see Firefox's WebSocket frames.
    assert watches or BROWSER == "firefox"
    user.chip("0x6b").scroll_into_view_if_needed()
    until(lambda: user.dashboard.wait_for_timeout(10) or watches, set().__eq__)
