"""All that one light shows over time: notifications layered over its own state.

Each pixel shows the highest notification that covers it, or else the light's own state.
The pixels that show the same thing make up one layer, which is a `Curve`. So the layers
never overlap, and the planner can give each of them to the chip or to the host. The
light's own curve is kept whole as well, so that its fades and its effect run on beneath
the notifications.
"""

from collections import defaultdict
from collections.abc import Sequence
from math import inf
from typing import NamedTuple, Self

from .curve import Curve, common_period
from .effect import Effect, Notification
from .fixture import Fixture
from .look import Peaks
from .pattern import Engine, Pattern
from .reason import Reason
from .state import LightState
from .turns import Turn


class LightCurve(NamedTuple):
    """One light's state as the levels of all its outputs over time."""

    state: LightState
    # The chip's master brightness in percent, and its length of a turn.
    master: float
    turn_seconds: float
    # The light's effect or steady colour on every pixel, whether visible or not.
    own: Curve
    # What is visible, with the highest notification first.
    layers: tuple[Curve, ...]
    turns: tuple[Turn, ...] = ()
    # Why the host plays the first layer's pattern, as shown to users.
    reason: Reason | None = None

    @classmethod
    def of(
        cls, fixture: Fixture, steps: int, master: float, state: LightState, now: float
    ) -> Self:
        """Return a light's output levels over time, worked out from its state alone.

        Of notifications with equal priority, only the newest shows. `steps` is the
        chip's highest output level, and `master` its master brightness in percent.
        """
        own = Curve.of(fixture, steps, master, state, state.effect, now)
        light = cls(state, master, turn_seconds=0, own=own, layers=(own,))
        return light.with_layers(light, now)

    @classmethod
    def dark(cls, fixture: Fixture, steps: int) -> Self:
        """Return a light that is off, and has never been given a state."""
        return cls.of(fixture, steps, master=0, state=LightState(fixture.white), now=0)

    def following(
        self, wanted: LightState, master: float, turn_seconds: float, now: float
    ) -> Self:
        """Return the light's output levels over time after it gets a new state.

        Fades go on without a jump, and notifications of equal priority keep their order
        of showing, for `turn_seconds` each. `master` is the master brightness in
        percent.
        """
        state = wanted.at(now, self.fixture)
        same_options = master == self.master and turn_seconds == self.turn_seconds
        if state is self.state and same_options and now < self.next_turn:
            return self
        own = self._own_curve_for(state, master, now)
        light = type(self)(state, master, turn_seconds, own, layers=(own,))
        return light.with_layers(self, now)

    @property
    def fixture(self) -> Fixture:
        """Return the wiring of the whole light."""
        return self.own.fixture

    @property
    def steps(self) -> int:
        """Return how many levels above dark the chip's outputs have."""
        return self.own.steps

    @property
    def effect(self) -> Effect | None:
        """Return the notification with the highest priority that a pixel shows now.

        If no notification shows, return the light's own effect, if it has one.
        """
        return self.layers[0].effect

    @property
    def pattern(self) -> Pattern:
        """Return the pattern of the top visible notification, or else of the light.

        It has the times that are really played, which the chip may have rounded.
        """
        return self.layers[0].pattern

    @property
    def engine(self) -> Engine | None:
        """Return whether the chip or Home Assistant plays the top visible pattern.

        Return None if the light shows no effect or notification.
        """
        if self.effect is None:
            return None
        return Engine.HOST if self.reason else Engine.CHIP

    @property
    def next_turn(self) -> float:
        """Return when the next of several equal-priority notifications is to show.

        Return infinity if no notifications alternate on this light.
        """
        return min(map(self._end_of, self.turns)) if self.turns else inf

    @property
    def repeats_from(self) -> float:
        """Return the time from which the light's levels repeat exactly, or infinity."""
        return max(layer.repeats_from for layer in self.layers)

    @property
    def period(self) -> float:
        """Return the seconds after which all that the light shows repeats itself.

        Return infinity if its pixels show patterns with different periods.
        """
        return common_period(self.layers)

    def next_change(self, now: float) -> float:
        """Return the next time at which the light changes without a command.

        That is when a pattern or a visible fade ends, or when one notification gives
        way to another of equal priority.
        """
        fade_end = self.own.look.fade_end if self.fading(now) else inf
        return min(self.state.next_end, self.next_turn, fade_end)

    def fading(self, now: float) -> bool:
        """Return whether the light is fading, and no notification hides that."""
        return self.layers[-1].fading(now)

    def lit(self, now: float) -> bool:
        """Return whether any of the light's pixels is lit, now or later."""
        return any(layer.lit(now) for layer in self.layers)

    def sample(self, now: float) -> tuple[Sequence[float], float]:
        """Return the outputs' levels at a time, and the seconds that they stay so."""
        if len(self.layers) == 1:
            return self.layers[0].sample(now)
        by_output: dict[int, float] = {}
        still_for = inf
        for layer in self.layers:
            levels, layer_still_for = layer.sample(now)
            by_output.update(zip(layer.fixture.outputs, levels, strict=True))
            still_for = min(still_for, layer_still_for)
        return [by_output[output] for output in self.fixture.outputs], still_for

    def with_layers(self, previous: LightCurve, now: float) -> Self:
        """Return the light with each pixel showing its highest notification, if any.

        Notifications of equal priority alternate, in the order that they had in
        `previous`, which is this light before the change.
        """
        notifications = self.state.notifications
        if not notifications:
            return self
        groups = _contenders(notifications, self.fixture, ties=self.turn_seconds > 0)
        uncovered = groups.pop((), None)
        turns = []
        # The pixels of each visible notification, by its index in the state.
        pixels_of: dict[int, list[int]] = defaultdict(list)
        for indexes, pixels in groups.items():
            winner = indexes[-1]
            if len(indexes) > 1:
                tied = [notifications[index] for index in indexes]
                turns.append(previous.turn_at(now, pixels, tied))
                winner = indexes[tied.index(turns[-1].queue[0])]
            pixels_of[winner] += pixels
        layers = [
            self._layer(notifications[index], sorted(pixels_of[index]), turns)
            for index in sorted(pixels_of, reverse=True)
        ]
        if uncovered:
            layers.append(self.own.limited_to(uncovered))
        return self._replace(layers=tuple(layers), turns=tuple(turns))

    def _own_curve_for(self, state: LightState, master: float, now: float) -> Curve:
        """Return the light's own effect or steady colour, once it has a new state."""
        origin = None
        if master == self.master:
            if state.fades:
                origin = self._fade_origin(state, now)
            elif _looks_alike_beneath_notifications(state, self.state):
                return self.own
        fixture = self.fixture
        return Curve.of(fixture, self.steps, master, state, state.effect, now, origin)

    def _layer(
        self, notification: Notification, pixels: Sequence[int], turns: Sequence[Turn]
    ) -> Curve:
        """Return a notification's levels over time, on the pixels where it shows.

        `turns` says where it alternates with others, which may restart its pattern.
        """
        curve = Curve.of(
            self.fixture, self.steps, self.master, self.state, notification
        ).limited_to(pixels)
        for turn in turns:
            # A notification that also shows outside its turn must keep its rhythm.
            if turn.pixels == pixels and turn.restarts_pattern:
                return curve._replace(start=turn.began)
        return curve

    def turn_at(
        self, now: float, pixels: Sequence[int], tied: Sequence[Notification]
    ) -> Turn:
        """Return which of some equal-priority notifications shows now on some pixels.

        The notifications in `tied` alternate. The result also has the order of the
        rest.
        """
        for turn in self.turns:
            if pixels[0] in turn.pixels:
                return turn.following(pixels, tied, self._end_of(turn), now)
        return Turn.first(pixels, tied, now)

    def _end_of(self, turn: Turn) -> float:
        """Return when a notification must give way to the next of equal priority."""
        pixel = turn.pixels[0]
        layer = next(layer for layer in self.layers if pixel in layer.placement.pixels)
        return turn.end(layer, self.turn_seconds)

    def _fade_origin(self, new: LightState, now: float) -> Peaks | None:
        """Return the output levels from which a new state fades on without a jump.

        Return None if the new state is meant to jump, or has other colours.
        """
        old = self.state
        asked_at = max(fade.start for fade in new.fades)
        if old.brightness_at(asked_at) != new.brightness_at(asked_at):
            return None
        if old.color_at(asked_at) != new.color_at(asked_at):
            return None
        known_fades = old.fades + (old.before.fades if old.before else [])
        has_new_fade = any(fade not in known_fades for fade in new.fades)
        if has_new_fade and new.effect is None:
            groups = _contenders(new.notifications, self.fixture, ties=False)
            if uncovered := groups.get(()):
                return [self._levels_to_fade_from(uncovered, now)]
        old_colors = old.effect.pattern.colors if old.effect else ()
        new_colors = new.effect.pattern.colors if new.effect else ()
        return self.own.peaks_at(now) if old_colors == new_colors else None

    def _levels_to_fade_from(self, pixels: Sequence[int], now: float) -> list[float]:
        """Return the output levels at which a new fade of the light begins.

        The given pixels begin at what they show now. The others, which notifications
        hide, begin at the light's own effect or colour.
        """
        shown, _ = self.sample(now)
        levels = list(self.own.sample(now)[0])
        for wire in self.fixture.wires_of(pixels):
            levels[wire] = shown[wire]
        return levels


def _looks_alike_beneath_notifications(new: LightState, old: LightState) -> bool:
    """Return whether a light's own effect, colour and brightness stay as they were.

    `new` must have no fade. If `old` has one, the light jumps to that fade's end.
    """
    return (
        new.effect is old.effect
        and (new.on, new.brightness, new.color) == (old.on, old.brightness, old.color)
        and not old.fades
    )


def _contenders(
    notifications: Sequence[Notification], fixture: Fixture, *, ties: bool
) -> dict[tuple[int, ...], list[int]]:
    """Group a light's pixels by the indexes of the notifications that may show there.

    That is the last one that covers the pixel or, with `ties`, all of the highest rank.
    The pixels that no notification covers are under the empty tuple.
    """
    on_pixel: list[tuple[int, ...]] = [()] * fixture.pixels
    for index, notification in enumerate(notifications):
        for pixel in notification.placement_on(fixture).pixels:
            below = on_pixel[pixel]
            if ties and below and notification.ties_with(notifications[below[-1]]):
                on_pixel[pixel] = (*below, index)
            else:
                on_pixel[pixel] = (index,)
    groups = defaultdict(list)
    for pixel, indexes in enumerate(on_pixel):
        groups[indexes].append(pixel)
    return groups
