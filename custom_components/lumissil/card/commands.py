"""The card's WebSocket commands."""

from collections.abc import Awaitable, Callable
from functools import partial
from math import inf
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import (
    ERR_SERVICE_VALIDATION_ERROR,
    ActiveConnection,
)
from homeassistant.components.websocket_api.const import WebSocketCommandHandler
from homeassistant.const import ATTR_ENTITY_ID, ATTR_ID, CONF_NAME
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..actions.dismissal import async_dismiss_where
from ..const import ATTR_NOTIFICATION, ATTR_PRIORITY, DOMAIN
from ..entity import LumissilLightEntity
from ..fields.errors import bad_input
from ..fields.pattern import ATTR_DURATION
from ..lighting.effect import TOP_PRIORITY
from ..runtime.reloads import async_wait_for_reloads
from .draft import read_draft, shortest_draft_of
from .lights import async_find_light
from .preview import async_preview
from .saving import async_save
from .view import TRIAL_ID, handle_of
from .watch import Watch

SHORTEST_TRIAL, LONGEST_TRIAL = 10, 30
_TRIAL_CYCLES = 2
_ENTITY_ID = vol.All(str, vol.Length(max=255), cv.entity_id)
_DRAFT: VolDictType = {vol.Required("draft"): dict}

type Message = dict[str, Any]
type Answer = Callable[[LumissilLightEntity, ActiveConnection, Message], Awaitable[Any]]


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the commands."""
    saving: VolDictType = {
        vol.Required(CONF_NAME): str,
        vol.Optional("update", default=False): bool,
    }
    commands: dict[str, tuple[WebSocketCommandHandler, VolDictType]] = {
        "watch": (_watch, {}),
        "preview": (_about_a_light(_preview, POLICY_READ), _DRAFT),
        "try": (_about_a_light(_try, POLICY_CONTROL), _DRAFT),
        "dismiss": (
            _about_a_light(_dismiss, POLICY_CONTROL),
            {vol.Required(ATTR_NOTIFICATION): str},
        ),
        "save": (
            websocket_api.require_admin(_about_a_light(_save, POLICY_READ)),
            _DRAFT | saving,
        ),
    }
    for name, (handler, fields) in commands.items():
        command = websocket_api.websocket_command(
            {
                vol.Required("type"): f"{DOMAIN}/{name}",
                vol.Required(ATTR_ENTITY_ID): _ENTITY_ID,
                **fields,
            }
        )
        websocket_api.async_register_command(hass, command(handler))


def _check_permission(connection: ActiveConnection, msg: Message, policy: str) -> None:
    if not connection.user.permissions.check_entity(msg[ATTR_ENTITY_ID], policy):
        raise Unauthorized(entity_id=msg[ATTR_ENTITY_ID], permission=policy)


def _about_a_light(answer: Answer, policy: str) -> WebSocketCommandHandler:
    async def handle(
        hass: HomeAssistant, connection: ActiveConnection, msg: Message
    ) -> None:
        _check_permission(connection, msg, policy)
        await async_wait_for_reloads(hass)
        try:
            if not (light := async_find_light(hass, msg[ATTR_ENTITY_ID])):
                raise bad_input("no_targets")
            connection.send_result(msg["id"], await answer(light, connection, msg))
        except ServiceValidationError as error:
            # Core would log it, and a draft is often wrong for a moment.
            connection.send_error(
                msg["id"],
                ERR_SERVICE_VALIDATION_ERROR,
                str(error),
                translation_domain=error.translation_domain,
                translation_key=error.translation_key,
                translation_placeholders=error.translation_placeholders,
            )

    return websocket_api.async_response(handle)


@callback
def _watch(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    _check_permission(connection, msg, POLICY_READ)
    watch = Watch(hass, msg[ATTR_ENTITY_ID], partial(connection.send_event, msg["id"]))
    connection.send_result(msg["id"])
    task = hass.async_create_background_task(watch.async_run(), f"{DOMAIN} watch")
    connection.subscriptions[msg["id"]] = task.cancel


async def _preview(
    light: LumissilLightEntity, _: ActiveConnection, msg: Message
) -> Message:
    return await async_preview(light, read_draft(msg["draft"]))


async def _try(
    light: LumissilLightEntity, connection: ActiveConnection, msg: Message
) -> None:
    """Play it as a notification, which ends by itself whatever the page does."""
    pattern = read_draft(msg["draft"])
    seconds = min(max(_TRIAL_CYCLES * pattern.cycle, SHORTEST_TRIAL), LONGEST_TRIAL)
    data = shortest_draft_of(pattern) | {
        ATTR_ENTITY_ID: light.entity_id,
        ATTR_ID: TRIAL_ID,
        ATTR_PRIORITY: TOP_PRIORITY,
        ATTR_DURATION: min(seconds, pattern.duration or inf),
    }
    if not pattern.brightness:
        data["brightness"] = light.wanted.brightness
    await light.hass.services.async_call(
        DOMAIN, "notify", data, blocking=True, context=connection.context(msg)
    )


async def _dismiss(
    light: LumissilLightEntity, connection: ActiveConnection, msg: Message
) -> None:
    async_dismiss_where(
        light.coordinator,
        [light.key],
        lambda held: handle_of(held) == msg[ATTR_NOTIFICATION],
        connection.context(msg),
    )
    await light.coordinator.async_flush(ignore_errors=True)


async def _save(
    light: LumissilLightEntity, _: ActiveConnection, msg: Message
) -> Message:
    entry, pattern = light.coordinator.config_entry, read_draft(msg["draft"])
    problem = await async_save(
        light.hass, entry, msg[CONF_NAME], pattern, update=msg["update"]
    )
    return {"error": problem and {"key": problem[0], "facts": problem[1]}}
