"""Handles the actions `play_pattern`, `notify` and `dismiss`."""

import asyncio
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT
from homeassistant.const import ATTR_ID
from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.util.ulid import ulid_now

from ..const import (
    ATTR_PIXELS,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
)
from ..entity import LumissilLightEntity
from ..fields import values
from ..fields.catalog import default_base
from ..fields.former_names import async_renamed_indicators
from ..fields.pattern import (
    ATTR_DURATION,
    ATTR_REPEAT,
    FIELDS,
    HOUR,
    build,
    read_overrides,
)
from ..fields.ranges import read_pixels
from ..lighting.built_in import CUSTOM, OFF
from ..lighting.effect import DEFAULT_PRIORITY, TOP_PRIORITY, Effect, Notification
from ..lighting.notification_kind import NotificationKind
from ..lighting.pattern import Finish, Pattern
from ..lighting.pixels import lay_out, row_length
from ..lighting.placement import Placement
from ..lighting.state import LightState
from .dismissal import async_dismiss_where
from .launch import async_launch, async_set_states
from .targets import async_resolve_targets
from .tie import async_read_tie, async_tie_may_hold

ATTR_FINISH = "finish"
ATTR_STAGGER = "stagger"
ATTR_STICKY = "sticky"

ACTION_FIELDS = {
    "play_pattern": (ATTR_EFFECT, *FIELDS, ATTR_FINISH, ATTR_STAGGER),
    "notify": (
        ATTR_EFFECT,
        *FIELDS,
        ATTR_STAGGER,
        ATTR_ID,
        ATTR_PIXELS,
        ATTR_PRIORITY,
        ATTR_STICKY,
        ATTR_URGENT,
        ATTR_WHILE_ENTITY,
        ATTR_WHILE_STATE,
    ),
    "dismiss": (ATTR_ID,),
}
DEFAULT_CYCLES = 3


async def async_play_pattern(call: ServiceCall) -> ServiceResponse:
    """Handle `lumissil.play_pattern`: turn lights on with a pattern as their effect."""
    lights = await async_resolve_targets(call)
    data = call.data
    overrides = read_overrides(data)
    if ATTR_FINISH in data:
        overrides[ATTR_FINISH] = values.choice(ATTR_FINISH, data[ATTR_FINISH], Finish)
    effects = _build_effects(_read_placements(lights, data), data, overrides)
    base_name, _ = _find_base_effect(lights[0], data)
    if base_name == OFF and overrides.keys() <= {ATTR_BRIGHTNESS}:
        brightness = overrides.get(ATTR_BRIGHTNESS)
        states = {light: _steady_state(light, brightness) for light in lights}
        await async_set_states(states, call.context)
        return {}
    return await async_launch(effects, call.context)


async def async_notify(call: ServiceCall) -> ServiceResponse:
    """Handle `lumissil.notify`: show a pattern on lights, and keep their own state."""
    data = call.data
    # This waits, so it comes before the lights' states are read.
    tie = await async_read_tie(call)
    lights = await async_resolve_targets(call)
    placements = _read_placements(lights, data)
    effects = _build_effects(
        placements, data, read_overrides(data) | {ATTR_FINISH: Finish.RESTORE}
    )
    sticky = values.switch(ATTR_STICKY, data.get(ATTR_STICKY, tie is not None))
    priority = data.get(ATTR_PRIORITY, DEFAULT_PRIORITY)
    notification = partial(
        Notification,
        kind=NotificationKind.STICKY if sticky else NotificationKind.PASSING,
        id=_read_id(data),
        priority=int(values.number(ATTR_PRIORITY, priority, 0, TOP_PRIORITY)),
        urgent=values.switch(ATTR_URGENT, data.get(ATTR_URGENT, False)),
        tie=tie,
    )
    if tie is not None and not async_tie_may_hold(call.hass, tie):
        return {}
    is_open_ended = sticky or tie is not None
    length_is_given = ATTR_REPEAT in data or ATTR_DURATION in data
    for light, effect in effects.items():
        pattern = effect.pattern
        fields = {**vars(effect), "name": ""}
        if not (is_open_ended or length_is_given or pattern.repeat or pattern.duration):
            fields["pattern"] = replace(pattern, repeat=DEFAULT_CYCLES)
        effects[light] = notification(**fields)
    left_out = [light for light in lights if light not in placements]
    other_changes = _states_without_notification(left_out, _read_id(data))
    return await async_launch(effects, call.context, other_changes=other_changes)


async def async_dismiss(call: ServiceCall) -> None:
    """Handle `lumissil.dismiss`: end the notification with an id, or all of them."""
    lights = await async_resolve_targets(call)
    notification_id = _read_id(call.data)
    renamed = async_renamed_indicators(call.hass, notification_id or "")

    def is_meant(notification: Notification) -> bool:
        """Return whether the `dismiss` action applies to a notification.

        With an id, it applies to the one that has that id, or had it as its name. With
        none, it applies to all but the pinned ones, such as a gauge's.
        """
        if notification_id is None:
            return notification.kind.ends_with_all
        has_id = notification_id == values.plain_spaces(notification.id or "")
        return has_id or notification.indicator_id in renamed

    chips = {light.coordinator for light in lights}
    for chip in chips:
        keys = {light.key for light in lights if light.coordinator is chip}
        async_dismiss_where(chip, keys, is_meant, call.context)
    await asyncio.gather(*(chip.async_flush(ignore_errors=True) for chip in chips))


def _steady_state(light: LumissilLightEntity, brightness: int | None) -> LightState:
    """Return a light's state once it is turned on with no effect."""
    state = light.coordinator.light_state(light.key).without_effect()
    return state.turned_on(brightness, color=None, fade=None)


def _build_effects(
    placements: Mapping[LumissilLightEntity, Placement | None],
    data: Mapping[str, Any],
    overrides: Mapping[str, Any],
) -> dict[LumissilLightEntity, Effect]:
    """Build each light's effect from a call's fields, all with the same start time.

    With `stagger`, each light is delayed more than the one before it.

    `overrides` has the pattern's attributes that the call changes.
    """
    stagger = values.seconds(ATTR_STAGGER, data.get(ATTR_STAGGER, 0), HOUR)
    now = next(iter(placements)).coordinator.now
    effects = {}
    for index, (light, placement) in enumerate(placements.items()):
        _, base = _find_base_effect(light, data)
        pattern = build(base, overrides)
        pattern = replace(pattern, delay=round(pattern.delay + index * stagger, 6))
        lag = index * stagger if stagger and len(placements) > 1 else None
        effects[light] = Effect(
            name=CUSTOM, pattern=pattern, start=now, stagger=lag, placement=placement
        )
    return effects


def _read_placements(
    lights: Sequence[LumissilLightEntity], data: Mapping[str, Any]
) -> dict[LumissilLightEntity, Placement | None]:
    """Return the lights that a call's `pixels` cover, with the pixels on each.

    Without that field, all pixels of every light are covered.
    """
    fixtures = {light: light.fixture for light in lights}
    picked = None
    if ATTR_PIXELS in data:
        length = row_length([*fixtures.values()])
        picked = read_pixels(ATTR_PIXELS, data[ATTR_PIXELS], length)
    return lay_out(fixtures, picked, row_id=ulid_now())


def _states_without_notification(
    lights: Sequence[LumissilLightEntity], notification_id: str | None
) -> dict[LumissilLightEntity, LightState]:
    """Return new states for the lights that have the notification with this id.

    The new states lack it. That is how a notification moves to other lights' pixels.
    """
    if notification_id is None:
        return {}
    moved = Notification(
        kind=NotificationKind.PASSING, id=notification_id, pattern=Pattern(), start=0
    )
    states = {}
    for light in lights:
        state = light.coordinator.light_state(light.key)
        if any(map(moved.replaces, state.notifications)):
            states[light] = state.without_notifications(moved.replaces)
    return states


def _read_id(data: Mapping[str, Any]) -> str | None:
    """Return the notification id in a call's fields, or None if there is none."""
    return values.text(ATTR_ID, data[ATTR_ID]) if ATTR_ID in data else None


def _find_base_effect(
    light: LumissilLightEntity, data: Mapping[str, Any]
) -> tuple[str, Pattern]:
    """Return the name and the pattern of the effect that a call starts from."""
    effect_name = values.text(ATTR_EFFECT, data.get(ATTR_EFFECT, default_base(data)))
    return light.coordinator.catalog.find(
        effect_name, light.coordinator.light_state(light.key)
    )
