"""Patterns that have been started: effects and notifications."""

from dataclasses import dataclass

from .color import Color
from .pattern import Pattern

DEFAULT_PRIORITY = 50
TOP_PRIORITY = 100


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

    @property
    def end(self) -> float:
        """Return when it is over; infinity if never."""
        return self.start + self.pattern.length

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

    def replaces(self, other: Notification) -> bool:
        """Return whether this takes the other's place."""
        same = (self.id, self.internal) == (other.id, other.internal)
        return same and self.id is not None
