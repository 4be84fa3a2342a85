"""Shows the legend on a phone, with three alerts and a timer."""

from ..steps import RING, fill_the_ring, show_a_card
from .camera import photograph, save


def play(user):
    fill_the_ring(user)
    user.pick_up_a_phone({"width": 390, "height": 740}, device_scale_factor=2)
    user.dashboard.emulate_media(color_scheme="dark")
    card = show_a_card(user, view="legend", rings=[RING])
    # By then, the timer's bar is no longer full.
    card.get_by_text("4:10 left").or_(card.get_by_text("4:0")).first.wait_for()
    save(photograph(card), "legend")
