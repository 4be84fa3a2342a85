"""Starts effects or notifications on several lights at once, or on none."""

import asyncio
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from math import inf

from homeassistant.core import Context
from homeassistant.util.json import JsonObjectType

from ..const import ATTR_ENGINE
from ..coordinator import LumissilCoordinator
from ..entity import LumissilLightEntity
from ..fields.errors import bad_input
from ..fields.pattern import ATTR_DURATION, ATTR_PULSES, ATTR_REPEAT, TIMES
from ..lighting.curve import Curve
from ..lighting.effect import Effect, Notification
from ..lighting.pattern import Engine
from ..lighting.reason import Reason
from ..lighting.state import LightState
from ..runtime.events import Cause

MOST_NOTIFICATIONS = 32

type Effects = Mapping[LumissilLightEntity, Effect]


async def async_launch(
    effects: Effects,
    context: Context,
    other_changes: Mapping[LumissilLightEntity, LightState] | None = None,
) -> JsonObjectType:
    """Start each light's effect, and return who plays it with which times.

    `other_changes` has new states for further lights, which change at the same time.
    """
    across_chips = len({light.coordinator for light in effects}) > 1
    chips: dict[LumissilCoordinator, dict[LumissilLightEntity, Effect]] = defaultdict(
        dict
    )
    for light, effect in effects.items():
        must_stay_in_step = across_chips and effect.pattern.engine is Engine.AUTO
        chips[light.coordinator][light] = replace(
            effect, across_chips=must_stay_in_step
        )
    states = dict(other_changes or {})
    curves: dict[str, Curve] = {}
    for coordinator, new_effects in chips.items():
        curves |= coordinator.predict_curves(
            {
                light.key: _state_with_effect(light, effect)
                for light, effect in new_effects.items()
            },
            {light.key: effect for light, effect in new_effects.items()},
            coordinator.now,
        )
        for light, effect in new_effects.items():
            curve = curves[light.key]
            # An automation must not fail only because the night has made it dark.
            is_dimmed_to_zero = curve.reason is Reason.DARK and not coordinator.master
            if (
                curve.reason
                and effect.pattern.engine is Engine.CHIP
                and not is_dimmed_to_zero
            ):
                raise bad_input(f"chip_cannot_{curve.reason}", light=light.entity_id)
            pattern = curve.pattern if effect.needs_fixed_times else effect.pattern
            states[light] = _state_with_effect(light, replace(effect, pattern=pattern))
    await async_set_states(states, context)
    return {
        light.entity_id: _response_for(light, curves[light.key]) for light in effects
    }


async def async_set_states(
    states: Mapping[LumissilLightEntity, LightState], context: Context
) -> None:
    """Want new states. A dead chip is reported only once the others show theirs."""
    for light, state in states.items():
        light.coordinator.async_set_light(light.key, state, Cause.command(context))
    flushes = (chip.async_flush() for chip in {light.coordinator for light in states})
    for result in await asyncio.gather(*flushes, return_exceptions=True):
        if result is not None:
            raise result


def _state_with_effect(light: LumissilLightEntity, effect: Effect) -> LightState:
    state = light.coordinator.light_state(light.key)
    if not isinstance(effect, Notification):
        return state.with_effect(effect, light.fixture)
    state = state.with_notification(effect)
    if (
        sum(not (held.internal or held.owner) for held in state.notifications)
        > MOST_NOTIFICATIONS
    ):
        raise bad_input(
            "too_many_notifications", light=light.entity_id, most=MOST_NOTIFICATIONS
        )
    return state


def _response_for(light: LumissilLightEntity, predicted: Curve) -> JsonObjectType:
    """Return an action's response for one light: who plays, and with which times."""
    pattern = predicted.pattern
    reason = predicted.reason
    for layer in light.curve.layers if light.curve else ():
        is_new_effect = layer.effect and layer.effect.start == predicted.start
        if is_new_effect and layer.reason in (Reason.HANDOVER, Reason.FADING):
            reason = layer.reason
    description: JsonObjectType = {
        ATTR_ENGINE: (Engine.HOST if reason else Engine.CHIP).value
    }
    if reason:
        description["reason"] = reason.value
    description |= {field: getattr(pattern, field) for field in TIMES}
    return description | {
        ATTR_PULSES: pattern.pulses,
        ATTR_REPEAT: pattern.repeat,
        "cycle": round(pattern.cycle, 6),
        ATTR_DURATION: round(pattern.length, 6) if pattern.length < inf else None,
    }
