"""The card's WebSocket commands."""

from collections.abc import Awaitable, Callable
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
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.typing import VolDictType

from ..actions.dismissal import async_dismiss_where
from ..config.reloads import async_wait_for_reloads
from ..const import ATTR_NOTIFICATION, ATTR_PRIORITY, DOMAIN
from ..entity import LumissilLightEntity
from ..fields.errors import bad_input
from ..indicators.manager import async_get_indicator_manager
from ..lighting.effect import TOP_PRIORITY
from .draft import read_draft, shortest_draft_of, trial_of
from .feed import Message
from .legend.sample import async_show_sample
from .legend.subscription import LegendSubscription
from .lights import async_find_light
from .preview import async_preview
from .saving import async_delete_effect, async_save_effect
from .subscription import LightSubscription
from .view import TRIAL_ID, handle_of

# Enough for six chips of 144 lights on one dashboard.
MOST_WATCHES_PER_CONNECTION = 1000
MOST_LEGENDS_PER_CONNECTION = 20
_MOST_CHIPS = 1000
_ENTITY_ID = vol.All(str, vol.Length(max=255), cv.entity_id)
_DRAFT: VolDictType = {vol.Required("draft"): dict}
_NAME: VolDictType = {vol.Required(CONF_NAME): str}

type LightCommand = Callable[
    [LumissilLightEntity, ActiveConnection, Message], Awaitable[Any]
]


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the card's WebSocket commands."""
    websocket_api.async_register_command(hass, _legend)
    websocket_api.async_register_command(hass, _show)
    # Each of these names a light.
    commands: dict[str, tuple[WebSocketCommandHandler, VolDictType]] = {
        "watch": (_watch, {vol.Optional("effects", default=True): bool}),
        "preview": (_handler_for(_preview, POLICY_READ), _DRAFT),
        "try": (_handler_for(_try, POLICY_CONTROL), _DRAFT),
        "dismiss": (
            _handler_for(_dismiss, POLICY_CONTROL),
            {vol.Required(ATTR_NOTIFICATION): str},
        ),
        "save": (
            websocket_api.require_admin(_handler_for(_save, POLICY_READ)),
            {**_DRAFT, **_NAME, vol.Optional("update", default=False): bool},
        ),
        "delete": (
            websocket_api.require_admin(_handler_for(_delete, POLICY_READ)),
            _NAME,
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
    """Raise `Unauthorized` unless the user has a right to the message's light."""
    if not connection.user.permissions.check_entity(msg[ATTR_ENTITY_ID], policy):
        raise Unauthorized(entity_id=msg[ATTR_ENTITY_ID], permission=policy)


def _handler_for(command: LightCommand, policy: str) -> WebSocketCommandHandler:
    """Return a WebSocket handler that runs a command on the message's light."""

    async def handle(
        hass: HomeAssistant, connection: ActiveConnection, msg: Message
    ) -> None:
        """Check the user's right, find the light, and send the result or the error."""
        _check_permission(connection, msg, policy)
        await async_wait_for_reloads(hass)
        try:
            if not (light := async_find_light(hass, msg[ATTR_ENTITY_ID])):
                raise bad_input("no_targets")
            connection.send_result(msg["id"], await command(light, connection, msg))
        except ServiceValidationError as error:
            # Core would log the error, and a draft is often wrong for a moment.
            connection.send_error(
                msg["id"],
                ERR_SERVICE_VALIDATION_ERROR,
                str(error),
                translation_domain=error.translation_domain,
                translation_key=error.translation_key,
                translation_placeholders=error.translation_placeholders,
            )

    return websocket_api.async_response(handle)


def _has_room(
    connection: ActiveConnection, msg: Message, kind: type, most: int
) -> bool:
    """Return whether one more subscription of a kind is allowed, or send an error."""
    if sum(isinstance(each, kind) for each in connection.subscriptions.values()) < most:
        return True
    # The card has a translation for each code of our own.
    reason = f"A connection can have at most {most} such subscriptions"
    connection.send_error(msg["id"], "too_many_watches", reason)
    return False


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/legend",
        vol.Optional("chips", default=list): vol.All(
            [str], vol.Length(max=_MOST_CHIPS)
        ),
    }
)
@callback
def _legend(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Subscribe a card to the indicators of the chips with some device ids, or all."""
    entry_ids = set()
    for device_id in msg["chips"]:
        if (entry_id := _entry_id_of_chip(hass, device_id)) is None:
            connection.send_error(msg["id"], "unknown_chip", "There is no such chip")
            return
        entry_ids.add(entry_id)
    if _has_room(connection, msg, LegendSubscription, MOST_LEGENDS_PER_CONNECTION):
        connection.send_result(msg["id"])
        connection.subscriptions[msg["id"]] = LegendSubscription(
            hass, connection, msg["id"], entry_ids or None
        )


def _entry_id_of_chip(hass: HomeAssistant, device_id: str) -> str | None:
    """Return the config entry id of the chip that a device is, or belongs to."""
    devices = dr.async_get(hass)
    for entry in hass.config_entries.async_entries(DOMAIN):
        own = dr.async_entries_for_config_entry(devices, entry.entry_id)
        if any(device.id == device_id for device in own):
            return entry.entry_id
    return None


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/show",
        vol.Required("key"): str,
        vol.Optional("look", default=0): vol.All(int, vol.Range(min=0)),
    }
)
@websocket_api.require_admin
@websocket_api.async_response
async def _show(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Show one of an indicator's looks on its LEDs, and say whether it can be seen."""
    await async_wait_for_reloads(hass)
    indicator = async_get_indicator_manager(hass).indicators.get(msg["key"])
    if indicator is None or msg["look"] >= len(indicator.looks):
        connection.send_error(msg["id"], "unknown_look", "There is no such look")
        return
    _, pattern = indicator.looks[msg["look"]]
    seen = await async_show_sample(hass, indicator, pattern, connection.context(msg))
    connection.send_result(msg["id"], {"seen": seen})


@callback
def _watch(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Subscribe a dashboard card to a light's description, effects and animation."""
    _check_permission(connection, msg, POLICY_READ)
    if not _has_room(connection, msg, LightSubscription, MOST_WATCHES_PER_CONNECTION):
        return
    connection.send_result(msg["id"])
    subscription = LightSubscription(
        connection, msg["id"], msg[ATTR_ENTITY_ID], wants_effects=msg["effects"]
    )
    subscription.async_start(hass)


async def _preview(
    light: LumissilLightEntity, _: ActiveConnection, msg: Message
) -> Message:
    """Return a preview of the effect that is being edited in the card's designer.

    It has an animation, and says whether the chip or Home Assistant would play it.
    """
    return await async_preview(light, read_draft(msg["draft"]))


async def _try(
    light: LumissilLightEntity, connection: ActiveConnection, msg: Message
) -> None:
    """Play the effect that is being edited in the card's designer on the real light.

    It plays as a notification, which ends by itself whatever the page does.
    """
    pattern = trial_of(read_draft(msg["draft"]))
    data = shortest_draft_of(pattern) | {
        ATTR_ENTITY_ID: light.entity_id,
        ATTR_ID: TRIAL_ID,
        ATTR_PRIORITY: TOP_PRIORITY,
    }
    if not pattern.brightness:
        data["brightness"] = light.wanted.brightness
    await light.hass.services.async_call(
        DOMAIN, "notify", data, blocking=True, context=connection.context(msg)
    )


async def _dismiss(
    light: LumissilLightEntity, connection: ActiveConnection, msg: Message
) -> None:
    """Dismiss the one of a light's notifications that the card's message names."""
    async_dismiss_where(
        light.coordinator,
        [light.key],
        lambda notification: handle_of(notification) == msg[ATTR_NOTIFICATION],
        connection.context(msg),
    )
    await light.coordinator.async_flush(ignore_errors=True)


async def _save(
    light: LumissilLightEntity, _: ActiveConnection, msg: Message
) -> Message:
    """Save the effect from the card's designer on the chip, and return any error."""
    error = await async_save_effect(
        light.hass,
        light.coordinator.config_entry,
        msg[CONF_NAME],
        read_draft(msg["draft"]),
        update=msg["update"],
    )
    return {"error": error}


async def _delete(
    light: LumissilLightEntity, _: ActiveConnection, msg: Message
) -> Message:
    """Delete an effect that is saved on the light's chip, and say if there was one."""
    entry = light.coordinator.config_entry
    return {"deleted": async_delete_effect(light.hass, entry, msg[CONF_NAME])}
