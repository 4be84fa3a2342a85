"""Ends notifications because a user or an automation says so."""

from collections.abc import Callable, Collection

from homeassistant.core import Context, callback

from ..coordinator import LumissilCoordinator
from ..events import Cause
from ..lighting.effect import Notification


@callback
def async_dismiss_where(
    coordinator: LumissilCoordinator,
    keys: Collection[str],
    is_meant: Callable[[Notification], bool],
    context: Context | None = None,
) -> None:
    """Dismiss the notifications that `is_meant` picks, on some of a chip's lights.

    `keys` has the lights' subentry ids. If a notification belongs to an alert, the
    alert manager notices, and ends the alert on its other lights too.
    """

    def is_dismissed(notification: Notification) -> bool:
        """Return whether to dismiss a notification. Those of open dialogs stay."""
        return is_meant(notification) and notification.kind.ends_when_named

    for key in [key for key in coordinator.notifications if key in keys]:
        state = coordinator.light_state(key).without_notifications(is_dismissed)
        coordinator.async_set_light(key, state, Cause.command(context))
