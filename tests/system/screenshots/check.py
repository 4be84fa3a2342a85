"""Checks a chip whose colours are swapped, for docs/troubleshooting.md."""

from ..test_check import (
    add_the_chip_with_six_lights,
    check_up_to_the_colors,
    check_up_to_the_verdict,
)
from .camera import save_the_dialog


def play(user):
    add_the_chip_with_six_lights(user)
    check_up_to_the_colors(user)
    save_the_dialog(user, "check-question")
    check_up_to_the_verdict(user)
    save_the_dialog(user, "check-verdict")
