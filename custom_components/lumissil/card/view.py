"""Describes a light and its effects for the card."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any

from homeassistant.const import Platform

from ..config.registry import async_entity_id, async_is_disabled, chip_unique_id
from ..entity import LumissilLightEntity
from ..lighting.built_in import SOLID
from ..lighting.color import FULL, Color
from ..lighting.effect import Effect, Notification
from ..lighting.fixture import Fixture
from ..lighting.look import Painter
from ..lighting.pattern import Pattern
from .board import describe_board
from .clip import Checkpoint
from .draft import draft_of
from .picture import picture_of
from .recorder import shown_curve
from .screen import Screen

# The id of the notification with which the designer tries a draft.
TRIAL_ID = "effect designer"
# The id of the one with which the legend shows an indicator's look.
SAMPLE_ID = "legend"


def handle_of(notification: Notification) -> str:
    """Return a text that identifies a notification, even one that has no id."""
    # A bar may be replaced many times a second, and must still be dismissible.
    return str(hash(notification.identity or notification))


def name_notification(notification: Notification) -> dict[str, Any]:
    """Return a notification's name, and whether it is the designer's trial."""
    return {"name": notification.id, "trial": notification.id == TRIAL_ID}


def pixel_numbers(pixels: Sequence[int], fixture: Fixture) -> list[int] | None:
    """Return some of a light's pixels counted from 1, or None for the whole light."""
    return None if len(pixels) == fixture.pixels else [pixel + 1 for pixel in pixels]


def describe_light(light: LumissilLightEntity) -> dict[str, Any]:
    """Describe a light for the dashboard card: its LEDs and its notifications.

    It also says whether the chip or Home Assistant plays the visible pattern.
    """
    curve = shown_curve(light)
    return {
        "available": light.available,
        "has_color": light.fixture.kind.has_color,
        "pixels": light.fixture.pixels,
        "board": describe_board(light),
        "master": light.coordinator.master,
        "master_entity_id": _master_entity_id(light),
        "engine": None if curve is None else curve.engine,
        "reason": None if curve is None else curve.reason,
        "notifications": [
            _describe_notification(notification, light)
            for notification in reversed(light.wanted.notifications)
        ],
    }


def visible_effects(light: LumissilLightEntity) -> list[Effect | None]:
    """Return the notifications and the effect that some pixel of a light shows now."""
    curve = shown_curve(light)
    return [] if curve is None else [layer.effect for layer in curve.layers]


def is_dark(notification: Notification, light: LumissilLightEntity) -> bool:
    """Return whether a notification is on top but gives no light, like an empty bar."""
    curve = shown_curve(light)
    layers = [] if curve is None else curve.layers
    own = [layer for layer in layers if layer.effect == notification]
    return bool(own) and not any(layer.lit(light.hass.loop.time()) for layer in own)


def listed_effects(light: LumissilLightEntity) -> dict[str, Pattern]:
    """Return the pattern of each effect in a light's effect list, by name."""
    catalog = light.coordinator.catalog
    return {name: catalog.get(name) or SOLID for name in light.effect_list or ()}


def describe_effects(
    patterns: Mapping[str, Pattern], saved_names: Container[str], checkpoint: Checkpoint
) -> list[dict[str, Any]]:
    """Describe effects for the card: each one's name, thumbnail and editable fields.

    `checkpoint` is called often, so that the work can be paused or cancelled.
    """
    effects = []
    for name, pattern in patterns.items():
        checkpoint()
        effects.append(
            {
                "name": name,
                "saved": name in saved_names,
                "picture": picture_of(pattern),
                "draft": draft_of(pattern),
            }
        )
    return effects


def _master_entity_id(light: LumissilLightEntity) -> str | None:
    """Return the entity id of the chip's master brightness, unless it is disabled."""
    unique_id = chip_unique_id(light.coordinator.config_entry, "master_brightness")
    if async_is_disabled(light.hass, Platform.NUMBER, unique_id):
        return None
    return async_entity_id(light.hass, Platform.NUMBER, unique_id)


def _describe_notification(
    notification: Notification, light: LumissilLightEntity
) -> dict[str, Any]:
    """Describe a notification, for one row of the card's list."""
    seconds_left = notification.end - light.hass.loop.time()
    curve = shown_curve(light)
    turns = () if curve is None else curve.turns
    pixels = notification.placement_on(light.fixture).pixels
    return {
        "handle": handle_of(notification),
        **name_notification(notification),
        "color": _color_of(notification, light),
        "priority": notification.priority,
        "urgent": notification.urgent,
        "showing": notification in visible_effects(light),
        "dark": is_dark(notification, light),
        "takes_turns": any(notification in turn.queue for turn in turns),
        "pixels": pixel_numbers(pixels, light.fixture),
        "left": seconds_left if seconds_left < inf else None,
    }


def _color_of(notification: Notification, light: LumissilLightEntity) -> Color:
    """Return the screen colour of a notification's first pulse that gives light."""
    bright = replace(
        notification, pattern=replace(notification.pattern, brightness=FULL)
    )
    painter = Painter(light.fixture, steps=FULL, master=100)
    peaks = painter.notification_look(light.wanted, bright).peaks
    first_lit = next(filter(any, peaks), peaks[0])
    return Screen(light.fixture, FULL).colors(first_lit)[0]
