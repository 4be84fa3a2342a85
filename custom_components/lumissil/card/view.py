"""What the card is told about a light, besides its clip."""

from dataclasses import replace
from math import inf
from typing import Any

from ..entity import LumissilLightEntity
from ..lighting.built_in import SOLID
from ..lighting.color import FULL, Color
from ..lighting.curve import Curve
from ..lighting.effect import Notification
from ..lighting.pattern import Pattern
from .draft import draft_of
from .picture import picture_of
from .screen import Screen

TRIAL_ID = "effect designer"


def handle_of(notification: Notification) -> str:
    """Return what tells it from the others, even if it has no id."""
    return str(hash(notification))


def describe_light(light: LumissilLightEntity, now: float) -> dict[str, Any]:
    """Return who plays what, and the notifications, the highest first."""
    curve = light.curve if light.available else None
    return {
        "available": light.available,
        "has_color": light.fixture.kind.has_color,
        "pixels": light.fixture.pixels,
        "master": light.coordinator.master,
        "engine": curve and curve.engine,
        "reason": curve and curve.reason,
        "notifications": [
            {
                "handle": handle_of(held),
                "name": held.id,
                "color": _color_of(held, light),
                "urgent": held.urgent,
                "trial": held.id == TRIAL_ID,
                "left": held.end - now if held.end < inf else None,
            }
            for held in reversed(light.wanted.notifications)
        ],
    }


def listed_effects(light: LumissilLightEntity) -> dict[str, Pattern]:
    """Return the patterns of its effect list."""
    catalog = light.coordinator.catalog
    return {name: catalog.get(name) or SOLID for name in light.effect_list or ()}


def describe_effect(name: str, pattern: Pattern, *, saved: bool) -> dict[str, Any]:
    """Return an effect's tile, and the draft that starts from it."""
    return {
        "name": name,
        "saved": saved,
        "picture": picture_of(pattern),
        "draft": draft_of(pattern),
    }


def _color_of(notification: Notification, light: LumissilLightEntity) -> Color:
    fixture, pattern = light.fixture, replace(notification.pattern, brightness=FULL)
    bright = replace(notification, pattern=pattern)
    peaks = Curve.of(fixture, FULL, 100, light.wanted, bright).peaks
    return Screen(fixture, FULL).colors(next(filter(any, peaks), peaks[0]))[0]
