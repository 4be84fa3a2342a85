"""Patterns that have been started: effects and notifications."""

from dataclasses import dataclass, replace
from typing import Self

from .built_in import CUSTOM, SOLID
from .color import Color
from .pattern import Pattern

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
    # In a chase: how much of the delay is this light's distance from the first.
    stagger: float | None = None
    # Where lights are joined: this one's first pixel, and how many they have in all.
    row: tuple[int, int] | None = None
    # How far the pattern had come at the start, if it goes on from an earlier bar.
    phase: float = 0.0

    @property
    def end(self) -> float:
        """Return when it is over; infinity if never."""
        pattern = self.pattern
        return self.start + min(pattern.counted_length - self.phase, pattern.length)

    @property
    def still_bar(self) -> Effect | None:
        """Return its bar, if it has one, at its last level and with no effect in it."""
        pattern = self.pattern
        if pattern.level is None:
            return None
        level = pattern.level if pattern.level_to is None else pattern.level_to
        bar = replace(SOLID, colors=pattern.colors[-1:], level=level)
        return Effect(name=CUSTOM, pattern=bar, start=self.start, row=self.row)

    def in_step_with(self, last: Effect | None) -> Self:
        """Return it in step with the bar that it replaces, so that nothing blinks."""
        if last is None or None in (self.pattern.level, last.pattern.level):
            return self
        pattern = self.pattern
        one, other = (
            replace(
                p, colors=(), brightness=None, duration=None, level=0, level_to=None
            )
            for p in (pattern, last.pattern)
        )
        if one != other or (pattern.is_steady and not pattern.delay):
            return self
        phase = self.start - last.start + last.phase
        lead = pattern.delay + (pattern.rise if pattern.seamless else 0)
        if pattern.repeat and phase > lead:
            phase = lead + (phase - lead) % pattern.cycle
        return replace(self, phase=phase)

    @property
    def needs_fixed_times(self) -> bool:
        """Return whether snapping its times later would move its end or its place."""
        return self.pattern.repeat > 0 or self.stagger is not None


@dataclass(frozen=True, kw_only=True)
class Notification(Effect):
    """An effect that shows over the light's state, and leaves it alone."""

    id: str | None = None
    priority: int = DEFAULT_PRIORITY
    sticky: bool = False
    # Flashes and the like are ours: users' ids and limits do not apply to them.
    internal: bool = False
    color: Color | None = None
    # It ranks above all that are not, and ignores the master brightness.
    urgent: bool = False
    # It ends when this entity leaves this state.
    while_entity: str | None = None
    while_state: str = "on"
    # The key of the alert that it shows.
    alert: str | None = None

    @property
    def label(self) -> str:
        """Return what it is shown as."""
        return self.id or UNNAMED

    @property
    def rank(self) -> tuple[bool, int]:
        """Return what decides, before their age, which of several shows."""
        return self.urgent, self.priority

    def replaces(self, other: Notification) -> bool:
        """Return whether this takes the other's place."""
        if self.alert or other.alert:
            return self.alert == other.alert
        same = (self.id, self.internal) == (other.id, other.internal)
        return same and self.id is not None
