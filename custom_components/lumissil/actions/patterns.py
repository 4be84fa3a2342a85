"""Reads the calls of `play_pattern`, `notify` and `dismiss`."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT
from homeassistant.const import ATTR_ID
from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError

from ..entity import LumissilLightEntity
from ..fields import values
from ..fields.catalog import DEFAULT_BASE
from ..fields.pattern import (
    ATTR_DURATION,
    ATTR_REPEAT,
    FIELDS,
    HOUR,
    build,
    read_overrides,
)
from ..lighting.built_in import CUSTOM, OFF
from ..lighting.effect import DEFAULT_PRIORITY, TOP_PRIORITY, Effect, Notification
from ..lighting.pattern import Finish, Pattern
from .launch import async_launch, async_show
from .targets import async_resolve_targets

ATTR_FINISH = "finish"
ATTR_PRIORITY = "priority"
ATTR_STAGGER = "stagger"
ATTR_STICKY = "sticky"

ACTION_FIELDS = {
    "play_pattern": (ATTR_EFFECT, *FIELDS, ATTR_FINISH, ATTR_STAGGER),
    "notify": (ATTR_EFFECT, *FIELDS, ATTR_ID, ATTR_PRIORITY, ATTR_STICKY),
    "dismiss": (ATTR_ID,),
}
DEFAULT_CYCLES = 3


async def async_play_pattern(call: ServiceCall) -> ServiceResponse:
    """Turn lights on with a pattern as their effect."""
    lights, data = await async_resolve_targets(call), call.data
    overrides = read_overrides(data)
    if ATTR_FINISH in data:
        overrides[ATTR_FINISH] = values.choice(ATTR_FINISH, data[ATTR_FINISH], Finish)
    stagger = values.seconds(ATTR_STAGGER, data.get(ATTR_STAGGER, 0), HOUR)
    if _base(lights[0], data)[0] == OFF and overrides.keys() <= {ATTR_BRIGHTNESS}:
        brightness = overrides.get(ATTR_BRIGHTNESS)
        steady = {lt: lt.coordinator.state(lt.key).without_effect() for lt in lights}
        await async_show(
            {lt: s.turned_on(brightness, None, None) for lt, s in steady.items()}
        )
        return {}
    now, effects = lights[0].coordinator.now(), {}
    for index, light in enumerate(lights):
        pattern = build(_base(light, data)[1], overrides)
        pattern = replace(pattern, delay=round(pattern.delay + index * stagger, 6))
        lag = index * stagger if stagger and len(lights) > 1 else None
        effects[light] = Effect(name=CUSTOM, pattern=pattern, start=now, stagger=lag)
    return await async_launch(effects)


async def async_notify(call: ServiceCall) -> ServiceResponse:
    """Show a pattern over lights."""
    lights, data = await async_resolve_targets(call), call.data
    overrides = read_overrides(data) | {ATTR_FINISH: Finish.RESTORE}
    sticky = values.switch(ATTR_STICKY, data.get(ATTR_STICKY, False))
    asked_priority = data.get(ATTR_PRIORITY, DEFAULT_PRIORITY)
    priority = int(values.number(ATTR_PRIORITY, asked_priority, 0, TOP_PRIORITY))
    now, notifications = lights[0].coordinator.now(), {}
    for light in lights:
        pattern = build(_base(light, data)[1], overrides)
        told = sticky or ATTR_REPEAT in data or ATTR_DURATION in data
        if not (told or pattern.repeat or pattern.duration):
            pattern = replace(pattern, repeat=DEFAULT_CYCLES)
        notifications[light] = Notification(
            pattern=pattern, start=now, id=_id(data), priority=priority, sticky=sticky
        )
    return await async_launch(notifications)


async def async_dismiss(call: ServiceCall) -> None:
    """End one notification, or all."""
    lights, notification_id = await async_resolve_targets(call), _id(call.data)
    states = {
        lt: lt.coordinator.state(lt.key).dismissed(notification_id) for lt in lights
    }
    # A chip that is away comes back without the notification, which is all that counts.
    with suppress(HomeAssistantError):
        await async_show(states)


def _id(data: Mapping[str, Any]) -> str | None:
    return values.text(ATTR_ID, data[ATTR_ID]) if ATTR_ID in data else None


def _base(light: LumissilLightEntity, data: Mapping[str, Any]) -> tuple[str, Pattern]:
    typed = values.text(ATTR_EFFECT, data.get(ATTR_EFFECT, DEFAULT_BASE))
    return light.coordinator.catalog.find(typed, light.coordinator.state(light.key))
