"""Everything that is wanted of one light, and the commands that change it."""

from dataclasses import replace
from math import inf
from typing import NamedTuple, Self

from .color import FULL, Color
from .effects import CUSTOM
from .fade import Fade
from .fixture import Fixture
from .pattern import Finish, Pattern
from .play import Before, Effect, Notification, Play


class LightState(NamedTuple):
    """An immutable value, so that the event loop and the bus thread can share it."""

    color: Color
    on: bool = False
    brightness: int = FULL
    effect: Effect | None = None
    fade: Fade | None = None
    # In rising order of priority and age: the last one shows.
    notifications: tuple[Notification, ...] = ()
    last_custom: Pattern | None = None

    @property
    def showing(self) -> Play | None:
        """Return the pattern that is in view."""
        return self.notifications[-1] if self.notifications else self.effect

    @property
    def next_end(self) -> float:
        """Return when the first of its patterns is over."""
        end = self.effect.end if self.effect else inf
        for notification in self.notifications:
            end = min(end, notification.end)
        return end

    def turned_on(
        self, brightness: int | None, color: Color | None, fade: Fade | None
    ) -> Self:
        """Turn on, keeping the effect unless a new colour displaces its own."""

        def unless_displaced(effect: Effect | None) -> Effect | None:
            displaced = effect and color is not None and effect.pattern.colors
            return None if displaced else effect

        effect = unless_displaced(self.effect)
        if effect and (before := effect.before):
            level = brightness or before.brightness
            kept = Before(True, level, unless_displaced(before.effect))
            effect = replace(effect, before=kept)
        return self._replace(
            on=True,
            brightness=brightness or self.brightness,
            color=self.color if color is None else color,
            effect=effect,
            fade=fade,
        )

    def turned_off(self, fade: Fade | None) -> Self:
        """Turn off, which ends the effect and all but the sticky notifications."""
        sticky = tuple(n for n in self.notifications if n.sticky)
        return self._replace(on=False, effect=None, fade=fade, notifications=sticky)

    def without_effect(self) -> Self:
        """Stop the effect, leaving the steady colour."""
        return self._replace(effect=None)

    def playing(self, effect: Effect, fixture: Fixture) -> Self:
        """Turn on with an effect, whose brightness becomes the light's."""
        pattern = replace(effect.pattern, brightness=None)
        before = None
        if pattern.length < inf:
            base = self.finished(fixture)
            before = Before(base.on, base.brightness, base.effect)
        delay = round(max(0.0, pattern.delay - (effect.stagger or 0.0)), 6)
        replay = replace(pattern, delay=delay)
        return self._replace(
            on=True,
            brightness=effect.pattern.brightness or self.brightness,
            effect=replace(effect, pattern=pattern, before=before),
            fade=None,
            last_custom=replay if effect.name == CUSTOM else self.last_custom,
        )

    def notified(self, new: Notification) -> Self:
        """Add a notification, above those of the same priority."""
        kept = [old for old in self.notifications if not new.replaces(old)]
        stack = sorted([*kept, new], key=lambda notification: notification.priority)
        return self._replace(notifications=tuple(stack))

    def dismissed(self, notification_id: str | None) -> Self:
        """End one notification, or all."""
        kept = (n for n in self.notifications if notification_id not in (None, n.id))
        return self._replace(notifications=tuple(kept))

    def retimed(self, pattern: Pattern) -> Self:
        """Give the pattern in view the times that the chip will really use."""
        if self.notifications:
            *rest, top = self.notifications
            return self._replace(notifications=(*rest, replace(top, pattern=pattern)))
        return self._replace(
            effect=self.effect and replace(self.effect, pattern=pattern)
        )

    def at(self, now: float, fixture: Fixture) -> Self:
        """Return the state once the patterns that are over by now have gone."""
        if now < self.next_end:
            return self
        waiting = tuple(n for n in self.notifications if now < n.end)
        state = self._replace(notifications=waiting)
        if state.effect and now >= state.effect.end:
            return state.finished(fixture)
        return state

    def finished(self, fixture: Fixture) -> Self:
        """Return the state after the effect's end, if it has one."""
        if not self.effect or not (before := self.effect.before):
            return self
        pattern = self.effect.pattern
        state = self._replace(effect=None, fade=None)
        if pattern.finish is Finish.RESTORE:
            return state._replace(
                on=before.on,
                brightness=before.brightness,
                effect=before.effect,
                fade=None if pattern.colors else self.fade,
            )
        if pattern.finish is Finish.DARK:
            return state._replace(on=False)
        if not pattern.colors:
            return state
        last = pattern.colors[pattern.moment(pattern.length).color]
        return state._replace(
            on=any(last) or fixture.kind.has_color,
            color=fixture.adopt(last, self.color),
        )

    def unattended(self, fixture: Fixture) -> Self:
        """Return the state with everything over that needs someone to end it."""
        endless = tuple(n for n in self.notifications if n.end == inf)
        return self.finished(fixture)._replace(fade=None, notifications=endless)
