"""One WebSocket subscription to a light, with its limits and its user's rights."""

from homeassistant.auth import EVENT_USER_UPDATED
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from .feed import NO_LIGHT, Message, async_subscribe


class LightSubscription:
    """Sends a light's messages to a connection, while its user may read the light."""

    def __init__(
        self,
        connection: ActiveConnection,
        message_id: int,
        entity_id: str,
        *,
        wants_effects: bool,
    ) -> None:
        """Create a card's WebSocket subscription to one light, without starting it."""
        self.wants_effects = wants_effects
        self._connection = connection
        self._message_id = message_id
        self._entity_id = entity_id
        self._on_stop: list[CALLBACK_TYPE] = []

    @callback
    def async_start(self, hass: HomeAssistant) -> None:
        """Subscribe to the light, and become one of the connection's subscriptions."""
        self._connection.subscriptions[self._message_id] = self
        self._on_stop = [
            async_subscribe(hass, self._entity_id, self),
            hass.bus.async_listen(EVENT_USER_UPDATED, self._async_stop_if_forbidden),
        ]

    @callback
    def __call__(self) -> None:
        """End a card's subscription, when the card unsubscribes or disconnects."""
        while self._on_stop:
            self._on_stop.pop()()

    @callback
    def async_send(self, message: Message) -> None:
        """Send a message to the card, unless its user has lost the right to it."""
        # A right can be lost with no event, as when a light leaves the user's area.
        self._async_stop_if_forbidden()
        if self._on_stop:
            self._connection.send_event(self._message_id, message)

    @callback
    def _async_stop_if_forbidden(self, *_: object) -> None:
        """Blank the card and unsubscribe it, if its user may not see the light."""
        user = self._connection.user
        may_read = user.permissions.check_entity(self._entity_id, POLICY_READ)
        if self._on_stop and not (user.is_active and may_read):
            self._connection.send_event(self._message_id, NO_LIGHT)
            self._connection.subscriptions.pop(self._message_id, None)
            self()
