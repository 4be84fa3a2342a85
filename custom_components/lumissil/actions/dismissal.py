"""Ends notifications because a user or an automation says so."""

from collections.abc import Callable, Collection

from homeassistant.core import Context, callback

from ..coordinator import LumissilCoordinator
from ..lighting.effect import Notification
from ..runtime.events import Cause


def is_overlay(notification: Notification) -> bool:
    """Return whether a notification belongs to an open dialog, which alone ends it."""
    return notification.internal and notification.sticky


@callback
def async_dismiss_where(
    coordinator: LumissilCoordinator,
    keys: Collection[str],
    is_meant: Callable[[Notification], bool],
    context: Context | None = None,
) -> None:
    """End some notifications on some lights.

    The alerts' manager hears of that, and ends an alert on its other lights too.
    """

    def is_dismissed(notification: Notification) -> bool:
        return is_meant(notification) and not is_overlay(notification)

    for key in [key for key in coordinator.notifications if key in keys]:
        state = coordinator.light_state(key).without_notifications(is_dismissed)
        coordinator.async_set_light(key, state, Cause.command(context))
