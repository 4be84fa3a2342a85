"""Starts effects or notifications on several lights at once.

All the new states are worked out and checked before any light changes. So if one light
must refuse its pattern, the action changes none of them.
"""

import asyncio
from collections.abc import Mapping
from dataclasses import replace
from math import inf

from homeassistant.core import Context
from homeassistant.util.json import JsonObjectType

from ..const import ATTR_ENGINE
from ..coordinator import LumissilCoordinator
from ..entity import LumissilLightEntity
from ..events import Cause
from ..fields.errors import bad_input
from ..fields.pattern import ATTR_DURATION, ATTR_PULSES, ATTR_REPEAT, TIMES
from ..lighting.curve import Curve
from ..lighting.effect import Effect, Notification
from ..lighting.pattern import Engine
from ..lighting.reason import Reason
from ..lighting.state import LightState

MOST_NOTIFICATIONS = 32

type Effects = Mapping[LumissilLightEntity, Effect]


async def async_launch(
    effects: Effects,
    context: Context,
    other_changes: Mapping[LumissilLightEntity, LightState] | None = None,
) -> JsonObjectType:
    """Start an effect on each of some lights, and return the action's response.

    The response says whether the chip or Home Assistant plays each effect, and with
    which times. `other_changes` has new states for further lights, which change at the
    same time.
    """
    states = dict(other_changes or {})
    curves: dict[str, Curve] = {}
    for coordinator, new_effects in _group_by_chip(effects).items():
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
            if effect.pattern.engine is Engine.CHIP:
                _check_chip_can_play(light, curve)
            pattern = curve.pattern if effect.needs_fixed_times else effect.pattern
            states[light] = _state_with_effect(light, replace(effect, pattern=pattern))
    await async_set_states(states, context)
    return {
        light.entity_id: _response_for(light, curves[light.key]) for light in effects
    }


async def async_set_states(
    states: Mapping[LumissilLightEntity, LightState], context: Context
) -> None:
    """Give some lights new states, and wait until their chips have been written.

    If a chip fails, its error is raised only after the other chips are done.
    """
    for light, state in states.items():
        light.coordinator.async_set_light(light.key, state, Cause.command(context))
    flushes = (chip.async_flush() for chip in {light.coordinator for light in states})
    for result in await asyncio.gather(*flushes, return_exceptions=True):
        if result is not None:
            raise result


def _group_by_chip(effects: Effects) -> Mapping[LumissilCoordinator, Effects]:
    """Group effects by chip, and mark those that must stay in step across chips."""
    has_several_chips = len({light.coordinator for light in effects}) > 1
    by_chip: dict[LumissilCoordinator, dict[LumissilLightEntity, Effect]] = {}
    for light, effect in effects.items():
        chip_effects = by_chip.setdefault(light.coordinator, {})
        if has_several_chips and effect.pattern.engine is Engine.AUTO:
            chip_effects[light] = replace(effect, across_chips=True)
        else:
            chip_effects[light] = replace(effect, across_chips=False)
    return by_chip


def _check_chip_can_play(light: LumissilLightEntity, predicted: Curve) -> None:
    """Raise an error with the reason, unless the chip can play an effect by itself."""
    if predicted.reason is None:
        return
    # An automation must not fail only because the master brightness is 0 at night.
    if predicted.reason is Reason.DARK and not light.coordinator.master:
        return
    raise bad_input(f"chip_cannot_{predicted.reason}", light=light.entity_id)


def _state_with_effect(light: LumissilLightEntity, effect: Effect) -> LightState:
    """Return a light's state with an effect or a notification added to it.

    Raise if the light would then have too many notifications.
    """
    state = light.coordinator.light_state(light.key)
    if not isinstance(effect, Notification):
        return state.with_effect(effect, light.fixture)
    state = state.with_notification(effect)
    if sum(n.kind.is_from_user for n in state.notifications) > MOST_NOTIFICATIONS:
        raise bad_input(
            "too_many_notifications", light=light.entity_id, most=MOST_NOTIFICATIONS
        )
    return state


def _response_for(light: LumissilLightEntity, predicted: Curve) -> JsonObjectType:
    """Return one light's part of an action's response, from the predicted effect.

    It says whether the chip or Home Assistant plays the effect, and with which times.
    """
    pattern = predicted.pattern
    reason = predicted.reason
    for layer in light.curve.layers if light.curve else ():
        if layer.effect is None or layer.effect.start != predicted.start:
            continue
        # The prediction leaves out these two reasons, which soon pass.
        if layer.reason in (Reason.HANDOVER, Reason.FADING):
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
