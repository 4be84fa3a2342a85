"""The card, its designer and the legend under a finger, on a small phone."""

from playwright.sync_api import expect
import pytest

from .finger import Finger, middle_of
from .steps import ask_home_assistant, show_a_card
from .user import BROWSER, until

pytestmark = [
    pytest.mark.system,
    pytest.mark.skipif(BROWSER != "chromium", reason="Only Chromium takes gestures"),
]

SIZES = ({"width": 360, "height": 600}, {"width": 740, "height": 360})
LIGHT = "light.sn3193_rgb"
LONG_NAME = "The washing machine in the cellar has finished, so please empty it soon"
IS_CUT_OFF = "(p) => p.scrollWidth > p.clientWidth || p.scrollHeight > p.clientHeight"


def state_of_the_light(user):
    """Return the light's state and brightness, once earlier commands are through."""
    states = ask_home_assistant(user, "callWS", {"type": "get_states"})
    [state] = [state for state in states if state["entity_id"] == LIGHT]
    return state["state"], state["attributes"]["brightness"]


def bring_to_the_middle(element):
    element.evaluate("(element) => element.scrollIntoView({block: 'center'})")


def scroll_from_a_slider_and_drag_it(user, card, finger):
    user.call("light.turn_on", entity_id=LIGHT, brightness_pct=50)
    slider = card.get_by_role("slider", name="Brightness")
    expect(slider).to_have_value("50")
    bring_to_the_middle(slider)
    start = middle_of(slider, across=0.9)
    finger.swipe(start, (3, -80))
    until(lambda: middle_of(slider)[1], lambda y: y < start[1] - 30)
    assert state_of_the_light(user) == ("on", 128)

    finger.swipe(middle_of(slider), (80, 0), (-80, 0))
    user.call("light.turn_on", entity_id=LIGHT, brightness_pct=20)
    expect(slider).to_have_value("20")
    finger.swipe(middle_of(slider), (slider.bounding_box()["width"] / 2, 0))
    until(lambda: state_of_the_light(user), ("on", 255).__eq__)
    finger.tap(middle_of(slider))
    until(lambda: state_of_the_light(user), ("on", 128).__eq__)


def tap_dismiss_twice(user, card, finger):
    look = {"entity_id": LIGHT, "effect": "solid", "sticky": True}
    user.call("lumissil.notify", id=LONG_NAME, **look)
    assert not card.get_by_role("listitem").get_by_text(LONG_NAME).evaluate(IS_CUT_OFF)
    user.dashboard.evaluate("scrollTo(0, 0)")
    point = middle_of(card.get_by_role("button", name="Dismiss"))
    finger.tap(point)
    expect(card.get_by_role("listitem")).to_have_count(0)
    power = card.get_by_role("switch").bounding_box()
    assert power["y"] < point[1] < power["y"] + power["height"]
    finger.tap(point, after=0.4)
    user.dashboard.wait_for_timeout(700)
    assert state_of_the_light(user) == ("on", 128)


def reach_the_designers_buttons(user, card, finger):
    card.get_by_role("button", name="Design").tap()
    designer = card.get_by_role("dialog")
    hold = designer.get_by_role("spinbutton", name="Hold")
    before = hold.input_value()
    handle = designer.get_by_role("slider", name="Hold")
    bring_to_the_middle(handle)
    finger.swipe(middle_of(handle), (5, -100))
    save = designer.get_by_role("button", name="Save")
    height = user.dashboard.viewport_size["height"]

    def swipe_up():
        finger.swipe((middle_of(designer)[0], height * 0.7), (0, -height * 0.6))
        return middle_of(save)[1]

    until(swipe_up, lambda y: y < height - 30)
    expect(hold).to_have_value(before)
    user.photograph(user.dashboard)
    designer.get_by_role("button", name="Close").tap()
    expect(designer).to_have_count(0)


def tap_a_pixel_and_acknowledge_its_alert(user, legend):
    user.call("input_boolean.turn_on", entity_id="input_boolean.smoke")
    legend.get_by_role("button", name="SN3193 RGB", exact=True).tap()
    expect(legend.get_by_role("status")).to_have_text("SN3193 RGB can show:")
    legend.get_by_role("button", name="Acknowledge Smoke alarm").tap()
    expect(legend.get_by_role("listitem")).to_contain_text("Acknowledged")
    legend.get_by_role("button", name="Show all").press("Enter")
    user.call("input_boolean.turn_off", entity_id="input_boolean.smoke")


def test_the_card_by_touch(user):
    user.open_dashboard()
    user.pick_up_a_phone(SIZES[0])
    card = show_a_card(user, entities=[LIGHT])
    finger = Finger(user.dashboard)
    for size in SIZES:
        user.dashboard.set_viewport_size(size)
        scroll_from_a_slider_and_drag_it(user, card, finger)
        tap_dismiss_twice(user, card, finger)
        reach_the_designers_buttons(user, card, finger)
    legend = show_a_card(user, view="legend")
    for size in SIZES:
        user.dashboard.set_viewport_size(size)
        tap_a_pixel_and_acknowledge_its_alert(user, legend)
