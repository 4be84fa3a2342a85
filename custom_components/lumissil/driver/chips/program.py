"""What passes between a pattern and a chip's engine."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ...lighting.color import Color
from ...lighting.fixture import Fixture, Levels
from ...lighting.pattern import Engine, Pattern

_TOLERANCE_SHARE = 0.1
_TOLERANCE_SECONDS = 0.04
_ROUNDING = 1e-9


class Reason(StrEnum):
    """Why the host renders a pattern."""

    NO_ENGINE = "no_engine"
    REQUESTED = "requested"
    FLICKER = "flicker"
    STEADY = "steady"
    OUTPUT = "output"
    TIMES = "times"
    COLORS = "colors"
    CROSSFADE = "crossfade"
    PULSES = "pulses"
    COUNT = "count"
    DIMMED = "dimmed"
    DARK = "dark"
    NEIGHBOR = "neighbor"
    IN_STEP = "in_step"
    FADING = "fading"
    HANDOVER = "handover"


class CannotPlayError(Exception):
    """The engine cannot play what it was offered."""

    def __init__(self, reason: Reason) -> None:
        """Keep the reason."""
        super().__init__(reason)
        self.reason = reason


class Voice(NamedTuple):
    """One light's pattern, with the outputs' levels for each of its colours."""

    fixture: Fixture
    colors: tuple[Color, ...]
    peaks: tuple[Levels, ...]
    pattern: Pattern

    @property
    def forced(self) -> bool:
        """Return whether the user wants the chip even where it is less exact."""
        return self.pattern.engine is Engine.CHIP

    def step(self, seconds: float, steps: Sequence[float]) -> float:
        """Return the engine's nearest time, if it is near enough."""
        nearest = min(steps, key=lambda step: abs(step - seconds))
        if not self.forced and not tolerable(nearest - seconds, nearest):
            raise CannotPlayError(Reason.TIMES)
        return nearest


class Marks(NamedTuple):
    """When V_BM should rise, and how often in all (0 for ever)."""

    first: float
    period: float
    gap: float
    breaths: int = 0


@dataclass(frozen=True, kw_only=True)
class Program:
    """Register values with which an engine plays some voices."""

    # One for each voice, with the times that the engine really uses.
    patterns: tuple[Pattern, ...]
    outputs: frozenset[int]
    # These take a restart to change.
    timing: Mapping[int, int]
    # These do not. The host swaps them breath by breath if there are several.
    colors: tuple[Mapping[int, int], ...]
    marks: Marks | None = None

    @property
    def needs_marks(self) -> bool:
        """Return whether the host must act on each mark."""
        return self.marks is not None and (
            self.marks.breaths > 0 or len(self.colors) > 1
        )


def tolerable(error: float, seconds: float) -> bool:
    """Return whether an error in a time is too small to matter."""
    return abs(error) <= max(_TOLERANCE_SECONDS, _TOLERANCE_SHARE * seconds) + _ROUNDING
