"""Everything that is wanted of one light, and the commands that change it.

Each command returns a changed copy. It changes only what it names: whatever else is
under way goes on.
"""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import NamedTuple, Protocol, Self

from .built_in import CUSTOM
from .color import FULL, Color, is_black
from .effect import Effect, Notification
from .fade import Fade
from .fixture import DEFAULT_GAMMA, Fixture
from .pattern import Finish, Pattern
from .placement import Placement


class EffectChange(Protocol):
    """A function that returns a changed effect or notification of the same type."""

    def __call__[T: Effect](self, effect: T, /) -> T:
        """Return a changed copy of an effect or a notification, of the same type."""


class LightState(NamedTuple):
    """The wanted state of one light. It is immutable, so threads can share it."""

    color: Color
    on: bool = False
    brightness: int = FULL
    effect: Effect | None = None
    # The fade of the brightness. A light that is off fades towards 0.
    fade: Fade | None = None
    color_fade: Fade | None = None
    # The lowest rank comes first, and within a rank the oldest.
    notifications: tuple[Notification, ...] = ()
    # What the effect named `custom` plays: an action's last pattern, and its pixels.
    last_custom: Pattern | None = None
    last_placement: Placement | None = None
    # While the colour is black: the last one that gave light.
    lit_color: Color | None = None
    # While the effect is one that ends by itself: the state to go back to.
    before: LightState | None = None

    @property
    def showing(self) -> Effect | None:
        """Return the highest notification, or else the light's own effect, if any."""
        return self.notifications[-1] if self.notifications else self.effect

    @property
    def next_end(self) -> float:
        """Return the earliest time at which the effect or a notification is over."""
        end = self.effect.end if self.effect else inf
        for notification in self.notifications:
            end = min(end, notification.end)
        return end

    @property
    def effects(self) -> list[Effect]:
        """Return all of the light's effects and notifications, visible or hidden."""
        to_restore = self.before.effect if self.before else None
        effects = (self.effect, to_restore, *self.notifications)
        return [effect for effect in effects if effect]

    @property
    def fades(self) -> list[Fade]:
        """Return the fades of the brightness and the colour, even if they are over."""
        return [fade for fade in (self.fade, self.color_fade) if fade]

    def brightness_at(self, time: float) -> float:
        """Return the brightness at a time, which may be in the middle of a fade."""
        target = self.brightness if self.on else 0
        return self.fade.value((target,), time)[0] if self.fade else target

    def color_at(self, time: float) -> Color:
        """Return the colour at a time, which may be in the middle of a fade."""
        if self.color_fade is None:
            return self.color
        # White light mixes in mireds, and coloured light after the gamma curve.
        exponent = -1 if len(self.color) == 1 else DEFAULT_GAMMA
        return tuple(map(round, self.color_fade.value(self.color, time, exponent)))

    def turned_on(
        self, brightness: int | None, color: Color | None, fade: Fade | None
    ) -> Self:
        """Return the light turned on. A new colour stops an effect that has colours."""
        state = self
        while color is not None and state.effect and state.effect.pattern.colors:
            state = state._with_effect_interrupted()
        if color is None and not self.on:
            color = self.lit_color
        if color is not None:
            starts_dark = fade is not None and not self.brightness_at(fade.start)
            state = state._with_color(color, None if starts_dark else fade)
        brightness_fade = state.fade
        if brightness or not self.on:
            brightness_fade = self._fade_from_current_brightness(fade)
        before = state.before
        if before:
            before = before.turned_on(brightness, color, fade)
        return state._replace(
            on=True,
            brightness=brightness or state.brightness,
            fade=brightness_fade,
            before=before,
        )

    def turned_off(self, fade: Fade | None) -> Self:
        """Return the light turned off, with no effect and no passing notification."""
        staying = tuple(n for n in self.notifications if n.kind.survives_turn_off)
        return self.without_effect()._replace(
            on=False,
            fade=self._fade_from_current_brightness(fade),
            notifications=staying,
        )

    def without_effect(self, fade: Fade | None = None) -> Self:
        """Return the light with its effect stopped, showing its steady colour."""
        if self.effect is None:
            return self
        state = self._with_effect_interrupted()._replace(effect=None)
        return state._with_color(self.color, fade) if fade else state

    def with_effect(
        self,
        effect: Effect,
        fixture: Fixture,
        color: Color | None = None,
        fade: Fade | None = None,
    ) -> Self:
        """Return the light turned on with an effect, and at the effect's brightness."""
        pattern = replace(effect.pattern, brightness=None)
        before = None
        if pattern.length < inf:
            before = self.after_effect(fixture)._replace(notifications=())
        state = self.without_effect().turned_on(effect.pattern.brightness, color, fade)
        if effect.name == CUSTOM:
            # Played again on this light alone, it has no place in a chase.
            delay = round(max(0.0, pattern.delay - (effect.stagger or 0.0)), 6)
            state = state._replace(
                last_custom=replace(pattern, delay=delay),
                last_placement=effect.placement,
            )
        started = replace(effect, pattern=pattern).in_step_with(self.effect)
        return state._replace(effect=started, before=before)

    def with_notification(self, new: Notification) -> Self:
        """Return the light with a notification added, or replaced if it has its id."""
        kept = [old for old in self.notifications if not new.replaces(old)]
        replaced = (old for old in self.notifications if new.replaces(old))
        # A bar on some pixels has nothing to do with what shows on the others.
        hidden = None if new.placement and new.placement.is_picked else self.showing
        new = new.in_step_with(next(replaced, hidden))
        stack = sorted([*kept, new], key=lambda n: (n.rank, n.start))
        return self._replace(notifications=tuple(stack))

    def without_notifications(
        self, ends: Callable[[Notification], bool] = lambda _: True
    ) -> Self:
        """Return the light without the notifications that `ends` picks, or any."""
        kept = tuple(n for n in self.notifications if not ends(n))
        return self if kept == self.notifications else self._replace(notifications=kept)

    def with_each_effect(self, change: EffectChange) -> Self:
        """Return the light with a function applied to each effect and notification."""
        if not self.effects:
            return self
        return self._replace(
            effect=change(self.effect) if self.effect else None,
            before=self.before.with_each_effect(change) if self.before else None,
            notifications=tuple(map(change, self.notifications)),
        )

    def with_fitted_pattern(self, pattern: Pattern) -> Self:
        """Return the light with the pattern of its top notification or effect replaced.

        `pattern` is the same one, with its times rounded to those that the chip can
        play.
        """
        if self.notifications:
            *rest, top = self.notifications
            return self._replace(notifications=(*rest, replace(top, pattern=pattern)))
        if self.effect:
            return self._replace(effect=replace(self.effect, pattern=pattern))
        return self

    def at(self, now: float, fixture: Fixture) -> Self:
        """Return the state at a time, without the patterns that have ended by then."""
        if now < self.next_end:
            return self
        running = tuple(n for n in self.notifications if now < n.end)
        state = self._replace(notifications=running)
        if state.effect and now >= state.effect.end:
            return state.after_effect(fixture)
        return state

    def after_effect(self, fixture: Fixture) -> Self:
        """Return the state that follows when the effect ends, as its `finish` says.

        A light with no effect, or with an endless one, is returned unchanged.
        """
        before = self.before
        if self.effect is None or before is None:
            return self
        pattern = self.effect.pattern
        state = self._with_effect_interrupted()
        if pattern.finish is Finish.RESTORE:
            return state._replace(on=before.on, fade=before.fade)
        if pattern.finish is Finish.DARK:
            return state._replace(on=False, fade=None)
        if pattern.level is not None or not pattern.colors:
            return state._replace(effect=self.effect.final_bar)
        last_color = pattern.colors[pattern.moment(pattern.length).color]
        if fixture.kind.has_color:
            color = fixture.pattern_color(last_color, self.color)
            return state._with_color(color, None)
        return state if any(last_color) else state._replace(on=False, fade=None)

    def without_fades(self) -> Self:
        """Return the state with its fades skipped to their ends."""
        before = self.before.without_fades() if self.before else None
        return self._replace(fade=None, color_fade=None, before=before)

    def without_timed_changes(self, fixture: Fixture) -> Self:
        """Return the state once every fade and every pattern with an end is over."""
        endless = tuple(n for n in self.notifications if n.end == inf)
        state = self.after_effect(fixture).without_fades()
        return state._replace(notifications=endless)

    def _with_effect_interrupted(self) -> Self:
        """Return the light with its effect ended early.

        After `finish: restore`, the earlier brightness and effect come back.
        """
        before = self.before
        finish = self.effect.pattern.finish if self.effect else None
        if before is None or finish is not Finish.RESTORE:
            return self._replace(effect=None, before=None)
        return self._replace(
            brightness=before.brightness,
            fade=before.fade if before.on else None,
            effect=before.effect,
            before=None,
        )

    def _with_color(self, color: Color, fade: Fade | None) -> Self:
        """Return the light with a new colour, to which it fades if a fade is given."""
        if fade:
            fade = fade._replace(origin=self.color_at(fade.start))
        lit_color = None
        if is_black(color):
            lit_color = self.lit_color or self.color
        return self._replace(color=color, color_fade=fade, lit_color=lit_color)

    def _fade_from_current_brightness(self, fade: Fade | None) -> Fade | None:
        """Return a fade that starts from the brightness that the light has by then."""
        if fade is None:
            return None
        return fade._replace(origin=(self.brightness_at(fade.start),))
