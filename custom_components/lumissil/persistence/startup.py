"""The state with which a light begins, after a restart or a reload."""

from collections.abc import Mapping
from math import inf

from ..config.chip import LightConfig
from ..const import OnStart
from ..lighting.color import Color, Kind
from ..lighting.effect import Effect, Notification
from ..lighting.fixture import Fixture
from ..lighting.notification_kind import NotificationKind
from ..lighting.state import LightState
from .state_format import with_starts


def state_after_restart(
    saved: LightState, light: LightConfig, now: float
) -> LightState:
    """Return a light's saved state, changed as its `on_start` setting says.

    That setting restores the last state after a restart, or turns the light on or off.
    """
    if light.on_start is OnStart.RESTORE:
        return saved
    # Notifications that are over stay for now, so that their end can be announced.
    state = saved.at(now, light.fixture)._replace(notifications=saved.notifications)
    if light.on_start is OnStart.ON:
        return state.turned_on(None, None, None)
    return state.without_effect()._replace(on=False)


def state_after_reload(state: LightState, old: Fixture, new: Fixture) -> LightState:
    """Return a light's running state, fitted to wiring that may have been edited."""

    def ends_at_reload(notification: Notification) -> bool:
        """Return whether a notification must end when its chip is reloaded.

        A dialog's test display always does, and a flash does if the wiring was edited.
        """
        # A flash can go on, unless its colour is one for another kind of light.
        if notification.kind is NotificationKind.FLASH:
            return old != new
        # A dialog that covers the light cannot uncover it across a reload.
        return notification.kind is NotificationKind.OVERLAY

    state = state.without_notifications(ends_at_reload)
    if old == new:
        return state

    def fitted(color: Color) -> Color:
        """Return a colour that the light can still show after its wiring was edited."""
        if old.kind is not new.kind:
            return new.white
        return new.clamp(color[0]) if new.kind is Kind.TUNABLE_WHITE else color

    state = state.without_fades()
    before = state.before
    if before is not None:
        before = before._replace(color=fitted(before.color), lit_color=None)
    return state._replace(
        color=fitted(state.color),
        lit_color=state.lit_color if old.kind is new.kind else None,
        before=before,
    )


class RestoredLights:
    """Corrects the restored effects and notifications when the clock is set.

    While the clock is wrong, they can seem to be over. So each light's restored state
    is kept until its first command, and what ended too early comes back.
    """

    def __init__(self, states: Mapping[str, LightState]) -> None:
        """Keep the restored states of the lights that have something timed to end."""
        self._restored = {
            key: state for key, state in states.items() if state.next_end < inf
        }

    def __bool__(self) -> bool:
        """Return whether any restored effect could come back if the clock is set.

        While the system clock is wrong, a restored effect can seem to be over too
        early.
        """
        return bool(self._restored)

    def forget(self, key: str) -> None:
        """Drop a light's restored state, because a command has changed the light."""
        self._restored.pop(key, None)

    def corrected(
        self, key: str, state: LightState, new_times: Mapping[float, float], now: float
    ) -> LightState:
        """Return a light's state, corrected after the system clock was set.

        `new_times` maps each start time that was restored with the wrong clock to the
        right one. Effects and notifications that ended too early come back.
        """

        def new_start(effect: Effect) -> float:
            """Return an effect's start time, corrected after the clock was set."""
            # An endless effect would only jump.
            if effect.end == inf:
                return effect.start
            return new_times.get(effect.start, effect.start)

        state = with_starts(state, new_start)
        if (old := self._restored.get(key)) is None:
            return state
        new = self._restored[key] = with_starts(old, new_start)
        for was, notification in zip(old.notifications, new.notifications, strict=True):
            ended_early = was.end <= now < notification.end
            if ended_early and notification not in state.notifications:
                state = state.with_notification(notification)
        if old.effect and new.effect and old.effect.end <= now < new.effect.end:
            state = new._replace(notifications=state.notifications)
        return state
