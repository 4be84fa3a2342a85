"""The actions: play a pattern, notify and dismiss."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT
from homeassistant.const import ATTR_ID
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv

from .actions.launch import async_all_shown, async_launch, commit
from .actions.targets import async_resolve_targets
from .const import DOMAIN
from .fields import values
from .fields.catalog import DEFAULT_BASE
from .fields.limits import TARGET_FIELDS, check_size
from .fields.pattern import (
    ATTR_DURATION,
    ATTR_REPEAT,
    FIELDS,
    HOUR,
    build,
    read_overrides,
)
from .light import LumissilLight
from .lighting.built_in import CUSTOM, OFF
from .lighting.effect import DEFAULT_PRIORITY, TOP_PRIORITY, Effect, Notification
from .lighting.pattern import Finish, Pattern
from .lighting.state import LightState
from .runtime.errors import bad_input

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
MOST_NOTIFICATIONS = 32

# The handlers read the fields, because a schema's errors cannot be translated.
_TARGETS = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.ALLOW_EXTRA)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for action, handler, response in (
        ("play_pattern", _async_play, SupportsResponse.OPTIONAL),
        ("notify", _async_notify, SupportsResponse.OPTIONAL),
        ("dismiss", _async_dismiss, SupportsResponse.NONE),
    ):
        schema = vol.All(partial(_checked, ACTION_FIELDS[action]), _TARGETS)
        hass.services.async_register(DOMAIN, action, handler, schema, response)


def _checked(known: Collection[str], data: dict[str, Any]) -> dict[str, Any]:
    """Refuse unknown fields and long values."""
    for field, value in data.items():
        if field not in known and field not in TARGET_FIELDS:
            raise bad_input("unknown_field", field=field, valid=", ".join(known))
        # The catalog checks a name, since one that is stored may have any length.
        if not (field == ATTR_EFFECT and isinstance(value, str)):
            check_size(field, value)
    return data


async def _async_play(call: ServiceCall) -> ServiceResponse:
    lights = await _async_begin(call)
    overrides = read_overrides(call.data)
    if ATTR_FINISH in call.data:
        overrides[ATTR_FINISH] = values.choice(
            ATTR_FINISH, call.data[ATTR_FINISH], Finish
        )
    stagger = values.seconds(ATTR_STAGGER, call.data.get(ATTR_STAGGER, 0), HOUR)
    if _base(lights[0], call)[0] == OFF and overrides.keys() <= {ATTR_BRIGHTNESS}:
        return await _async_steady(lights, overrides.get(ATTR_BRIGHTNESS))
    now = lights[0].coordinator.now()
    effects = []
    for index, light in enumerate(lights):
        pattern = _pattern_for(light, call, overrides)
        pattern = replace(pattern, delay=round(pattern.delay + index * stagger, 6))
        lag = index * stagger if stagger and len(lights) > 1 else None
        effects.append(Effect(name=CUSTOM, pattern=pattern, start=now, stagger=lag))
    return await async_launch(
        lights,
        effects,
        lambda light, state, effect: state.playing(effect, light.fixture),
    )


async def _async_steady(
    lights: Collection[LumissilLight], brightness: int | None
) -> ServiceResponse:
    states = {light: light.coordinator.state(light.key) for light in lights}
    commit(
        {
            light: state.without_effect().turned_on(brightness, None, None)
            for light, state in states.items()
        }
    )
    await async_all_shown({light.coordinator for light in lights})
    return {}


async def _async_notify(call: ServiceCall) -> ServiceResponse:
    lights = await _async_begin(call)
    data = call.data
    overrides = read_overrides(data)
    sticky = values.switch(ATTR_STICKY, data.get(ATTR_STICKY, False))
    asked_priority = data.get(ATTR_PRIORITY, DEFAULT_PRIORITY)
    priority = int(values.number(ATTR_PRIORITY, asked_priority, 0, TOP_PRIORITY))
    now = lights[0].coordinator.now()
    notifications = []
    for light in lights:
        pattern = replace(_pattern_for(light, call, overrides), finish=Finish.RESTORE)
        told = sticky or ATTR_REPEAT in data or ATTR_DURATION in data
        if not (told or pattern.repeat or pattern.duration):
            pattern = replace(pattern, repeat=DEFAULT_CYCLES)
        notifications.append(
            Notification(
                pattern=pattern,
                start=now,
                id=_id(data),
                priority=priority,
                sticky=sticky,
            )
        )
    return await async_launch(lights, notifications, _notified)


def _notified(light: LumissilLight, state: LightState, new: Notification) -> LightState:
    state = state.notified(new)
    if (
        sum(not waiting.internal for waiting in state.notifications)
        > MOST_NOTIFICATIONS
    ):
        raise bad_input(
            "too_many_notifications", light=light.entity_id, most=MOST_NOTIFICATIONS
        )
    return state


async def _async_dismiss(call: ServiceCall) -> None:
    lights = await _async_begin(call)
    notification_id = _id(call.data)
    commit(
        {lt: lt.coordinator.state(lt.key).dismissed(notification_id) for lt in lights}
    )
    # A chip that is away comes back without the notification, which is all that counts.
    with suppress(HomeAssistantError):
        await async_all_shown({light.coordinator for light in lights})


async def _async_begin(call: ServiceCall) -> list[LumissilLight]:
    """Return the targets."""
    lights = await async_resolve_targets(call)
    for light in lights:
        light.async_set_context(call.context)
    return lights


def _id(data: Mapping[str, Any]) -> str | None:
    return values.text(ATTR_ID, data[ATTR_ID]) if ATTR_ID in data else None


def _base(light: LumissilLight, call: ServiceCall) -> tuple[str, Pattern]:
    typed = values.text(ATTR_EFFECT, call.data.get(ATTR_EFFECT, DEFAULT_BASE))
    return light.coordinator.catalog.find(typed, light.coordinator.state(light.key))


def _pattern_for(
    light: LumissilLight, call: ServiceCall, overrides: Mapping[str, Any]
) -> Pattern:
    return build(_base(light, call)[1], overrides)
