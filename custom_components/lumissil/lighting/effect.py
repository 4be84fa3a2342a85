"""Patterns that have been started: effects and notifications."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from .built_in import CUSTOM, SOLID
from .color import Color
from .fixture import Fixture
from .notification_kind import NotificationKind
from .pattern import Pattern
from .placement import Placement

DEFAULT_PRIORITY = 50
TOP_PRIORITY = 100
UNNAMED = "unnamed"


@dataclass(frozen=True, kw_only=True)
class Effect:
    """A pattern and the time at which it began."""

    pattern: Pattern
    start: float
    name: str = ""
    # Chips' clocks drift apart, so only the host can keep several chips in step.
    across_chips: bool = False
    # In a chase: the part of the delay by which this light trails the first one.
    stagger: float | None = None
    # None is the whole of one light. Only a notification can have picked pixels.
    placement: Placement | None = None
    # The seconds already played at the start, if it goes on from an earlier bar.
    phase: float = 0.0

    @property
    def end(self) -> float:
        """Return the time at which the effect is over, or infinity if it never is."""
        pattern = self.pattern
        return self.start + min(pattern.counted_length - self.phase, pattern.length)

    @property
    def needs_fixed_times(self) -> bool:
        """Return whether the pattern's times must not be rounded after its start.

        Other times would move the end of a pattern with a repeat count, or break up a
        chase, in which several lights play the pattern one after another.
        """
        return self.pattern.repeat > 0 or self.stagger is not None

    @property
    def final_bar(self) -> Effect | None:
        """Return the steady progress bar that this effect leaves when it ends.

        Return None if the effect is not a progress bar.
        """
        pattern = self.pattern
        if pattern.level is None:
            return None
        level = pattern.level if pattern.level_to is None else pattern.level_to
        bar = replace(SOLID, colors=pattern.colors[-1:], level=level)
        return Effect(
            name=CUSTOM, pattern=bar, start=self.start, placement=self.placement
        )

    def placement_on(self, fixture: Fixture) -> Placement:
        """Return which of a light's pixels the effect covers, and in which order."""
        if self.placement is None:
            return fixture.whole
        return self.placement.fitted_to(fixture.pixels)

    def in_step_with(self, replaced: Effect | None) -> Self:
        """Return this progress bar, pulsing in step with the bar that it replaces.

        A bar whose level is updated then does not blink. Other effects are unchanged.
        """
        pattern = self.pattern
        if replaced is None or not _are_bars_with_same_pulse(pattern, replaced.pattern):
            return self
        if pattern.is_steady and not pattern.delay:
            return self
        phase = self.start - replaced.start + replaced.phase
        lead_in = pattern.lead_in
        if pattern.repeat and phase > lead_in:
            # The new bar is to play its whole count.
            phase = lead_in + (phase - lead_in) % pattern.cycle
        return replace(self, phase=phase)


class Tie(NamedTuple):
    """The entity and the state for which a notification lasts (`while_entity`)."""

    source: str
    value: str


@dataclass(frozen=True, kw_only=True)
class Notification(Effect):
    """An effect that shows over the light's state, and does not change that state."""

    kind: NotificationKind
    id: str | None = None
    # The subentry id of the indicator that it shows. Its `id` is then only a name.
    indicator_id: str | None = None
    priority: int = DEFAULT_PRIORITY
    # The colour to use, in place of the light's own, if the pattern has none.
    color: Color | None = None
    # It ranks above all that are not, and ignores the master brightness.
    urgent: bool = False
    tie: Tie | None = None

    @property
    def identity(self) -> tuple[str, str] | None:
        """Return what all versions of the notification share, or None without an id.

        A light holds one notification of each identity. A user's id never clashes with
        an indicator's or with one of our own.
        """
        if self.indicator_id is not None:
            return "indicator", self.indicator_id
        if self.id is None:
            return None
        return "user" if self.kind.is_from_user else "own", self.id

    @property
    def label(self) -> str:
        """Return the name under which sensors and attributes list the notification."""
        return self.id or UNNAMED

    @property
    def rank(self) -> tuple[bool, int]:
        """Return the sort key by which a higher notification hides a lower one."""
        return self.urgent, self.priority

    def ties_with(self, other: Notification) -> bool:
        """Return whether two notifications have equal priority and urgency.

        They may then show alternately. Some kinds, such as a flash, never do.
        """
        return (
            self.rank == other.rank and self.kind.takes_turns and other.kind.takes_turns
        )

    def is_update_of(self, old: Notification) -> bool:
        """Return whether this notification only updates an old one, and is not new.

        That includes a progress bar with a new level, and an edit that kept the start.
        """
        if not self.replaces(old):
            return self == old
        both_bars = self.pattern.level is not None and old.pattern.level is not None
        return both_bars or self.start == old.start

    def replaces(self, other: Notification) -> bool:
        """Return whether this notification is a new version of the other one."""
        identity = self.identity
        return identity is not None and identity == other.identity


def _are_bars_with_same_pulse(one: Pattern, other: Pattern) -> bool:
    """Return whether two patterns are progress bars that pulse with the same times."""
    if one.level is None or other.level is None:
        return False
    return _pulse_of(one) == _pulse_of(other)


def _pulse_of(bar: Pattern) -> Pattern:
    """Return a progress bar's pattern with only its rhythm, to compare it by.

    Its colours, brightness, level and duration are left out.
    """
    return replace(
        bar, colors=(), brightness=None, duration=None, level=0, level_to=None
    )
