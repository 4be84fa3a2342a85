"""Everything that is wanted of one light, and the commands that change it.

A command changes only what it names: whatever else is under way goes on.
"""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import NamedTuple, Self

from .built_in import CUSTOM
from .color import FULL, Color, is_black
from .effect import Effect, Notification
from .fade import Fade
from .fixture import DEFAULT_GAMMA, Fixture
from .pattern import Finish, Pattern


class LightState(NamedTuple):
    """An immutable value, so that the event loop and the bus thread can share it."""

    color: Color
    on: bool = False
    brightness: int = FULL
    effect: Effect | None = None
    # Of the brightness, to which being off is 0.
    fade: Fade | None = None
    color_fade: Fade | None = None
    # In rising order of priority and age: the last one shows.
    notifications: tuple[Notification, ...] = ()
    last_custom: Pattern | None = None
    last_row: tuple[int, int] | None = None
    # While the colour is black: the last one that gave light.
    lit_color: Color | None = None
    # While the effect is one that ends: the `on`, brightness, fade and effect below it.
    before: LightState | None = None

    @property
    def showing(self) -> Effect | None:
        """Return the pattern that is in view."""
        return self.notifications[-1] if self.notifications else self.effect

    @property
    def next_end(self) -> float:
        """Return when the first of its patterns is over."""
        end = self.effect.end if self.effect else inf
        for notification in self.notifications:
            end = min(end, notification.end)
        return end

    @property
    def effects(self) -> list[Effect]:
        """Return all its effects and notifications, in view or not."""
        below = self.before and self.before.effect
        return [e for e in (self.effect, below, *self.notifications) if e]

    @property
    def fades(self) -> list[Fade]:
        """Return its fades, which may be over."""
        return [fade for fade in (self.fade, self.color_fade) if fade]

    def brightness_at(self, time: float) -> float:
        """Return the brightness as far as its fade has brought it."""
        target = self.brightness if self.on else 0
        return self.fade.value((target,), time)[0] if self.fade else target

    def color_at(self, time: float) -> Color:
        """Return the colour as far as its fade has brought it."""
        if self.color_fade is None:
            return self.color
        # White light mixes in mireds, and coloured light after the gamma curve.
        exponent = -1 if len(self.color) == 1 else DEFAULT_GAMMA
        return tuple(map(round, self.color_fade.value(self.color, time, exponent)))

    def turned_on(
        self, brightness: int | None, color: Color | None, fade: Fade | None
    ) -> Self:
        """Turn on, keeping the effect unless a new colour displaces its own."""
        state = self
        while color is not None and state.effect and state.effect.pattern.colors:
            state = state._interrupted()
        if color is None and not self.on:
            color = self.lit_color
        if color is not None:
            is_dark = fade and not self.brightness_at(fade.start)
            state = state._colored(color, None if is_dark else fade)
        return state._replace(
            on=True,
            brightness=brightness or state.brightness,
            fade=self._from_here(fade) if brightness or not self.on else state.fade,
            before=state.before and state.before.turned_on(brightness, color, fade),
        )

    def turned_off(self, fade: Fade | None) -> Self:
        """Turn off, which ends the effect and all but the sticky notifications."""
        return self.without_effect()._replace(
            on=False,
            fade=self._from_here(fade),
            notifications=tuple(n for n in self.notifications if n.sticky),
        )

    def without_effect(self, fade: Fade | None = None) -> Self:
        """Stop the effect, leaving the steady colour."""
        if self.effect is None:
            return self
        state = self._interrupted()._replace(effect=None)
        return state._colored(self.color, fade) if fade else state

    def with_effect(
        self,
        effect: Effect,
        fixture: Fixture,
        color: Color | None = None,
        fade: Fade | None = None,
    ) -> Self:
        """Turn on with an effect, whose brightness becomes the light's."""
        pattern = replace(effect.pattern, brightness=None)
        before = None
        if pattern.length < inf:
            before = self.after_effect(fixture)._replace(notifications=())
        delay = round(max(0.0, pattern.delay - (effect.stagger or 0.0)), 6)
        replay = replace(pattern, delay=delay)
        lit = self.without_effect().turned_on(effect.pattern.brightness, color, fade)
        return lit._replace(
            effect=replace(effect, pattern=pattern).in_step_with(self.effect),
            before=before,
            last_custom=replay if effect.name == CUSTOM else self.last_custom,
            last_row=effect.row if effect.name == CUSTOM else self.last_row,
        )

    def with_notification(self, new: Notification) -> Self:
        """Add a notification, above those of the same priority."""
        kept = [old for old in self.notifications if not new.replaces(old)]
        replaced = (old for old in self.notifications if new.replaces(old))
        new = new.in_step_with(next(replaced, self.showing))
        stack = sorted([*kept, new], key=lambda n: (n.rank, n.start))
        return self._replace(notifications=tuple(stack))

    def without_notifications(
        self, ends: Callable[[Notification], bool] = lambda _: True
    ) -> Self:
        """End some notifications, or all."""
        kept = tuple(n for n in self.notifications if not ends(n))
        return self if kept == self.notifications else self._replace(notifications=kept)

    def with_fitted_pattern(self, pattern: Pattern) -> Self:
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
            return state.after_effect(fixture)
        return state

    def after_effect(self, fixture: Fixture) -> Self:
        """Return the state after the effect's end, if it has one."""
        if not self.effect or not (before := self.before):
            return self
        pattern, state = self.effect.pattern, self._interrupted()
        if pattern.finish is Finish.RESTORE:
            return state._replace(on=before.on, fade=before.fade)
        if pattern.finish is Finish.DARK:
            return state._replace(on=False, fade=None)
        if pattern.level is not None or not pattern.colors:
            return state._replace(effect=self.effect.still_bar)
        last = pattern.colors[pattern.moment(pattern.length).color]
        if fixture.kind.has_color:
            return state._colored(fixture.pattern_color(last, self.color), None)
        return state if any(last) else state._replace(on=False, fade=None)

    def without_fades(self) -> Self:
        """Return the state with its fades at their targets."""
        before = self.before and self.before.without_fades()
        return self._replace(fade=None, color_fade=None, before=before)

    def without_timed_changes(self, fixture: Fixture) -> Self:
        """Return the state with everything over that needs someone to end it."""
        endless = tuple(n for n in self.notifications if n.end == inf)
        return (
            self.after_effect(fixture).without_fades()._replace(notifications=endless)
        )

    def _interrupted(self) -> Self:
        """End the effect early. One that was to restore gives back what it borrowed."""
        before = self.before
        if not (
            self.effect and before and self.effect.pattern.finish is Finish.RESTORE
        ):
            return self._replace(effect=None, before=None)
        return self._replace(
            brightness=before.brightness,
            fade=before.fade if before.on else None,
            effect=before.effect,
            before=None,
        )

    def _colored(self, color: Color, fade: Fade | None) -> Self:
        return self._replace(
            color=color,
            color_fade=fade and fade._replace(origin=self.color_at(fade.start)),
            lit_color=(self.lit_color or self.color) if is_black(color) else None,
        )

    def _from_here(self, fade: Fade | None) -> Fade | None:
        return fade and fade._replace(origin=(self.brightness_at(fade.start),))
