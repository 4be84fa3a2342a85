"""Tells whether an indicator's notification can be seen, and if not, why."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from ...entity import LumissilLightEntity
from ...lighting.effect import Notification
from ...lighting.light_curve import LightCurve
from ..recorder import shown_curve
from ..view import is_dark


class Sight(StrEnum):
    """How much there is to see of a notification that is on its lights."""

    SHOWING = "showing"
    TAKING_TURNS = "taking_turns"
    PARTLY_HIDDEN = "partly_hidden"
    HIDDEN = "hidden"
    DARK = "dark"
    UNAVAILABLE = "unavailable"


class Visibility(NamedTuple):
    """What is seen of a notification, and the others that cover any of its pixels."""

    sight: Sight
    covers: list[Notification]


def visibility_of(key: str, lights: Iterable[LumissilLightEntity]) -> Visibility:
    """Return what some lights show of the notification of the indicator with a key."""
    sights = set()
    covers = []
    for light in lights:
        if (curve := shown_curve(light)) is None:
            continue
        for held in curve.state.notifications:
            if held.indicator_id != key:
                continue
            covers += _covers(held, curve)
            if any(held in turn.queue for turn in curve.turns):
                sights.add(Sight.TAKING_TURNS)
            elif any(layer.effect == held for layer in curve.layers):
                sights.add(Sight.DARK if is_dark(held, light) else Sight.SHOWING)
    if covers:
        return Visibility(Sight.PARTLY_HIDDEN if sights else Sight.HIDDEN, covers)
    best = next((sight for sight in Sight if sight in sights), Sight.UNAVAILABLE)
    return Visibility(best, [])


def _covers(notification: Notification, curve: LightCurve) -> list[Notification]:
    """Return the notifications that hide any of this one's pixels.

    Those with which it takes turns do not count.
    """
    pixels = set(notification.placement_on(curve.fixture).pixels)
    for turn in curve.turns:
        if notification in turn.queue:
            pixels.difference_update(turn.pixels)
    return [
        layer.effect
        for layer in curve.layers
        if isinstance(layer.effect, Notification)
        and layer.effect != notification
        and not pixels.isdisjoint(layer.placement.pixels)
    ]
