"""What a chip's engine makes of some curves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...lighting.pattern import Engine, Pattern
from ...lighting.reason import Reason

_TOLERANCE_SHARE = 0.1
_TOLERANCE_SECONDS = 0.04
_ROUNDING = 1e-9


class CannotPlayError(Exception):
    """The engine cannot play what it was offered."""

    def __init__(self, reason: Reason) -> None:
        """Keep the reason."""
        super().__init__(reason)
        self.reason = reason


class Marks(NamedTuple):
    """When V_BM should rise, and how often in all (0 for ever)."""

    first: float
    period: float
    gap: float
    breaths: int = 0


@dataclass(frozen=True, kw_only=True)
class Program:
    """Register values with which an engine plays some curves."""

    # One for each curve, with the times that the engine really uses.
    patterns: tuple[Pattern, ...]
    outputs: frozenset[int]
    # These take a restart to change.
    timing: Mapping[int, int]
    # These do not. The host swaps them breath by breath if there are several.
    colors: tuple[Mapping[int, int], ...]
    marks: Marks | None = None
    # Once it runs. A new serial starts the engine from the beginning.
    start: float = 0.0
    serial: int = 0

    @property
    def lead(self) -> Pattern:
        """Return the pattern with which it takes longest."""
        return max(self.patterns, key=lambda p: (p.counted_length, p.cycle))

    @property
    def needs_marks(self) -> bool:
        """Return whether the host must act on each mark."""
        return self.marks is not None and (
            self.marks.breaths > 0 or len(self.colors) > 1
        )


def tolerable(error: float, seconds: float) -> bool:
    """Return whether an error in a time is too small to matter."""
    return abs(error) <= max(_TOLERANCE_SECONDS, _TOLERANCE_SHARE * seconds) + _ROUNDING


def is_forced(pattern: Pattern) -> bool:
    """Return whether the user wants the chip even where it is less exact."""
    return pattern.engine is Engine.CHIP


def snap(pattern: Pattern, seconds: float, steps: Sequence[float]) -> float:
    """Return the engine's nearest to one of a pattern's times, if it is near enough."""
    nearest = min(steps, key=lambda step: abs(step - seconds))
    if not is_forced(pattern) and not tolerable(nearest - seconds, nearest):
        raise CannotPlayError(Reason.TIMES)
    return nearest
