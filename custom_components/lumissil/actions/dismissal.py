"""Ends notifications because a user or an automation says so."""

from collections.abc import Callable, Collection

from homeassistant.core import Context, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN
from ..coordinator import LumissilCoordinator
from ..events import Cause
from ..lighting.effect import Notification

# It carries the indicator's subentry id, and the context of the command.
SIGNAL_DISMISS: SignalType[str, Context | None] = SignalType(f"{DOMAIN}_dismiss")


@callback
def async_dismiss_where(
    coordinator: LumissilCoordinator,
    keys: Collection[str],
    is_meant: Callable[[Notification], bool],
    context: Context | None = None,
) -> None:
    """Dismiss the notifications that `is_meant` picks, on some of a chip's lights.

    `keys` has the lights' subentry ids. An indicator's notification is not touched
    here: the indicator is told, and takes it off all its lights.
    """
    for key in [key for key in coordinator.notifications if key in keys]:
        held = coordinator.light_state(key).notifications
        meant = [one for one in held if one.kind.ends_when_named and is_meant(one)]
        for indicator_id in filter(None, (one.indicator_id for one in meant)):
            async_dispatcher_send(
                coordinator.hass, SIGNAL_DISMISS, indicator_id, context
            )
        if others := [one for one in meant if one.indicator_id is None]:
            state = coordinator.light_state(key).without_notifications(
                others.__contains__
            )
            coordinator.async_set_light(key, state, Cause.command(context))
