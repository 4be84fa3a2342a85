"""Programs for the chips' engines, and the rules that both compilers share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...lighting.pattern import Engine, Pattern
from ...lighting.reason import Reason

_TOLERANCE_SHARE = 0.1
_TOLERANCE_SECONDS = 0.04
_ROUNDING = 1e-9


class CannotPlayError(Exception):
    """A chip's engine cannot play some curves, so Home Assistant has to."""

    def __init__(self, reason: Reason) -> None:
        """Create the error, with the reason why the chip cannot play a pattern."""
        super().__init__(reason)
        self.reason = reason


class Marks(NamedTuple):
    """When a program should raise the V_BM pin, and how many times (0 for ever)."""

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
        """Return the longest of the patterns that the chip plays together by itself."""
        return max(self.patterns, key=lambda p: (p.counted_length, p.cycle))

    @property
    def needs_marks(self) -> bool:
        """Return whether Home Assistant must count or recolour the chip's own pulses.

        It does that each time the chip's V_BM pin signals the end of a pulse.
        """
        return self.marks is not None and (
            self.marks.breaths > 0 or len(self.colors) > 1
        )


def tolerable(error: float, seconds: float) -> bool:
    """Return whether a time of `seconds` may be off by `error`, and look right."""
    return abs(error) <= max(_TOLERANCE_SECONDS, _TOLERANCE_SHARE * seconds) + _ROUNDING


def is_forced(pattern: Pattern) -> bool:
    """Return whether the user asked the chip itself to play a pattern, even roughly."""
    return pattern.engine is Engine.CHIP


def snap(pattern: Pattern, seconds: float, steps: Sequence[float]) -> float:
    """Round one of a pattern's times to the nearest of `steps`, the chip's own times.

    Raise `CannotPlayError` if that is too far off, unless the user asked that the chip
    play the pattern anyway.
    """
    nearest = min(steps, key=lambda step: abs(step - seconds))
    if not is_forced(pattern) and not tolerable(nearest - seconds, nearest):
        raise CannotPlayError(Reason.TIMES)
    return nearest
