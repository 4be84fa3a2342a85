"""Lets a dialog show something on top of lights, without changing their state.

An overlay is a notification that belongs to an open dialog.
"""

from collections.abc import Callable
from dataclasses import replace

from homeassistant.core import callback

from ..coordinator import LumissilCoordinator
from ..events import Cause
from ..lighting.built_in import SOLID
from ..lighting.effect import Notification
from ..lighting.notification_kind import NotificationKind

# Nothing tells a flow that its browser tab was closed, so its overlays time out.
OVERLAY_SECONDS = 120
# For looking straight at an LED, and gentle on one whose rating is unknown.
GLOW = replace(SOLID, brightness=160)

_DARK = replace(SOLID, colors=((0, 0, 0),), duration=OVERLAY_SECONDS)


def is_overlay(notification: Notification) -> bool:
    """Return whether a notification is a test display of an open dialog."""
    return notification.kind is NotificationKind.OVERLAY


def dark_overlay(overlay_id: str, now: float) -> Notification:
    """Return a notification that makes a light dark while a dialog is open.

    It is urgent, so it ignores the master brightness and hides ordinary notifications.
    Its priority is below any that a user can give, so their urgent ones still show.
    """
    return Notification(
        pattern=_DARK,
        start=now,
        id=overlay_id,
        priority=-2,
        kind=NotificationKind.OVERLAY,
        urgent=True,
    )


@callback
def async_remove_overlays(
    coordinator: LumissilCoordinator, matches: Callable[[Notification], bool]
) -> None:
    """Remove a dialog's test displays from all of a chip's lights.

    Those are notifications, and only the ones for which `matches` is true are removed.
    """
    for key in list(coordinator.notifications):
        state = coordinator.light_state(key)
        uncovered = state.without_notifications(
            lambda notification: is_overlay(notification) and matches(notification)
        )
        if uncovered is not state:
            coordinator.async_set_light(key, uncovered, Cause.command())
