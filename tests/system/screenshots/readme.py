"""Puts three windows and a timer on the ring, for the README."""

from ..steps import (
    fill,
    lit_on_the_ring,
    open_a_chips_form,
    pick_a_color,
    pick_an_entity,
    submit,
    tile,
)
from ..user import until
from .camera import photograph, save

WINDOWS = {
    "Kitchen window": "#ff8800",
    "Bathroom window": "#00ffff",
    "Bedroom window": "#ff00ff",
}
# The dashboard's three columns, without the sidebar and the introduction.
COLUMNS = {"x": 280, "y": 142, "width": 1296, "height": 628}


def add_a_steady_alert(user, chip, entity, color, pixels=""):
    open_a_chips_form(user, "Add alert", chip)
    fill(user, "Name", entity)
    pick_an_entity(user, user.part.locator("ha-entity-picker"), entity)
    user.pick("Effect *", "Solid")
    pick_a_color(user, color)
    fill(user, "Pixels", pixels)
    submit(user)


def add_the_laundry_gauge(user):
    open_a_chips_form(user, "Add gauge", "IS31FL3236A")
    fill(user, "Name", "Laundry")
    pick_an_entity(user, user.part.locator("ha-entity-picker"), "Laundry timer")
    # Green throughout, so that the bar is not taken for a window.
    user.part.locator("input[type=color]").last.fill("#00ff00", force=True)
    fill(user, "Pixels", "4-12")
    submit(user)


def share_the_ring(user):
    for pixel, (window, color) in enumerate(WINDOWS.items(), 1):
        add_a_steady_alert(user, "IS31FL3236A", window, color, str(pixel))
    add_the_laundry_gauge(user)
    user.page.goto("about:blank")
    for name in (*WINDOWS, "Laundry timer"):
        tile(user, name).click()


def photograph_the_dashboard(user):
    page = user.dashboard
    page.set_viewport_size({"width": 1600, "height": 1100})
    page.get_by_role("tab", name="LED demo").click()
    # Two pixels of the timer's bar must have run out, which takes about a minute.
    until(lambda: lit_on_the_ring(user), ([True] * 10 + [False] * 2).__eq__)
    for light, look in {
        "sn3193_rgb": {"rgb_color": [0, 160, 255]},
        "is31fl3197_rgb": {"rgb_color": [255, 0, 60]},
        "is31fl3191_led": {},
        "led_shim_strip": {"effect": "rainbow"},
    }.items():
        user.call("light.turn_on", entity_id=f"light.{light}", **look)
    page.evaluate("scrollTo(0, 0)")
    page.wait_for_timeout(2000)
    save(photograph(page, clip=COLUMNS), "demo")


def play(user):
    share_the_ring(user)
    photograph_the_dashboard(user)
