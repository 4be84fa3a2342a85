"""The owner of a chip with swapped colours checks it, in Chromium."""

import re

import pytest

from .steps import open_a_chips_form, open_the_form_for_a_new_chip
from .test_browser import FULL

pytestmark = pytest.mark.system

DARK = "0.00"
GLOW = r"8\.\d\d"


def add_the_chip_with_six_lights(user):
    open_the_form_for_a_new_chip(user)
    user.pick("Chip or board", "SN3218 (18 outputs)")
    user.press("Submit")
    user.reads("Set up the SN3218")
    user.press("Submit")
    user.press(re.compile("Finish|Skip"))


def answer(user, title, currents, choice):
    user.reads(title)
    user.sees(*currents)
    user.part.get_by_role("radio", name=choice, exact=True).click()
    user.press(re.compile("Submit|Next"))


def check_up_to_the_colors(user):
    open_a_chips_form(user, "Check the chip", "SN3218")
    answer(user, "Steady light (1 of 4)", (GLOW, GLOW, GLOW), "Yes")
    user.reads("Colors (2 of 4)")


def check_up_to_the_verdict(user):
    answer(user, "Colors (2 of 4)", (GLOW, DARK, DARK), "Blue")
    answer(user, "Colors (3 of 4)", (DARK, GLOW, DARK), "Green")
    answer(user, "Colors (4 of 4)", (DARK, DARK, GLOW), "Red")
    user.reads("you saw blue, green, red in place of red, green, blue")
    user.press(re.compile("Submit|Next"))
    verdict = "The colors of all 6 lights were swapped, and are now corrected."
    # The report below the verdict has keys, which `reads` would take as untranslated.
    user.part.get_by_text(verdict).wait_for()


def test_one_check_corrects_all_six_lights(user):
    user.open_dashboard()
    add_the_chip_with_six_lights(user)
    check_up_to_the_colors(user)
    check_up_to_the_verdict(user)
    user.call("light.turn_on", entity_id="light.sn3218_rgb_1", color_name="red")
    user.sees(DARK, DARK, FULL)
