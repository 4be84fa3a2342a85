"""The IS31FL3197's pattern engine, as a function of its registers and of time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from math import inf
from typing import NamedTuple

from ..readings import Readings

# fmt: off
SECONDS = (
    0.03, 0.13, 0.26, 0.38, 0.51, 0.77, 1.04, 1.60,
    2.10, 2.60, 3.10, 4.20, 5.20, 6.20, 7.30, 8.30,
)
# fmt: on
EXPONENTS = (2.4, 3.5, 1.0, 2.4)


class Phase(IntEnum):
    """The parts of a pattern, numbered as 0Fh reports them."""

    TS = 0
    T1 = 1
    T2 = 2
    T3 = 3
    TP = 4
    T4 = 5
    TC = 6


class Step(NamedTuple):
    """One phase of one colour."""

    phase: Phase
    color: int
    next_color: int = 0


class Position(NamedTuple):
    """Where the engine is, and how much of that step is over."""

    step: Step
    share: float = 0.0
    running: bool = True


@dataclass(frozen=True)
class Playing:
    """The engine, from the moment that 2Dh started it."""

    start: float
    # The milliamps of the three colours, for each output that is in pattern mode.
    peaks: Mapping[int, tuple[float, ...]]
    # 06h, and 22h to 2Ah.
    registers: Mapping[int, int]
    readings: Readings

    def currents(self, now: float) -> Mapping[int, float]:
        """Return the milliamps of the outputs that are in pattern mode."""
        (phase, color, next_color), share, _ = self.position(now)
        if phase is Phase.TC:
            return {
                output: peak[color] + (peak[next_color] - peak[color]) * share
                for output, peak in self.peaks.items()
            }
        level = {Phase.T1: share, Phase.T2: 1.0, Phase.T3: 1 - share}.get(phase, 0.0)
        level **= EXPONENTS[self.registers[0x29] >> 2 & 3]
        return {output: peak[color] * level for output, peak in self.peaks.items()}

    def marks(self, after: float, until: float) -> list[float]:
        """Return nothing, because this chip has no mark pin."""
        return []

    def position(self, now: float) -> Position:
        """Return where the engine is at a time."""
        time = (now - self.start) * self.readings.clock_rate - self._seconds[Phase.TS]
        if time < 0 or not self._pulses:
            return Position(Step(Phase.TS, 0))
        rise, middle, last = Step(Phase.T1, self._pulses[0]), *self._rounds
        rounds = self.registers[0x29] >> 4 if self.readings.rounds_span_colors else 1
        rounds = 0 if self._endless_color else rounds
        before_last = (rounds - 1) * self._length(middle) if rounds else inf
        loop = self._length([rise, *last]) + before_last
        count = self.registers[0x2A]
        end = loop * ((count & 0x7F) * (16 if count & 0x80 else 1) or inf)
        if self.registers[0x06] == 0x03:
            if time >= end - self._length(self._ending):
                return Position(Step(Phase.T2, self._pulses[-1]), running=False)
        elif time >= end:
            return Position(Step(Phase.T4, self._pulses[-1]), running=False)
        time = time % loop - self._seconds[Phase.T1]
        if time < 0:
            return Position(rise, 1 + time / self._seconds[Phase.T1])
        if time < before_last:
            return self._walk(middle, time % self._length(middle))
        return self._walk(last, time - before_last)

    @cached_property
    def _seconds(self) -> dict[Phase, float]:
        pairs = {0x22: (Phase.T1, Phase.TS), 0x23: (Phase.T3, Phase.T2)}
        dark = (Phase.T4, Phase.TP)
        pairs[0x24] = dark if self.readings.t4_is_high_nibble else (dark[1], dark[0])
        seconds = {Phase.TC: SECONDS[max(4, self.registers[0x26])]}
        for register, (high, low) in pairs.items():
            seconds[high] = SECONDS[self.registers[register] >> 4]
            seconds[low] = SECONDS[self.registers[register] & 15]
        return seconds

    @cached_property
    def _cycles(self) -> dict[int, int]:
        enabled = (color for color in range(3) if self.registers[0x27] >> color & 1)
        each = 1 if self.readings.rounds_span_colors else self.registers[0x29] >> 4
        return {c: (self.registers[0x28] >> 2 * c & 3) * each for c in enabled}

    @cached_property
    def _endless_color(self) -> list[int]:
        return [color for color, count in self._cycles.items() if not count][:1]

    @cached_property
    def _pulses(self) -> list[int]:
        counted = [color for color, count in self._cycles.items() for _ in range(count)]
        return self._endless_color or counted

    @cached_property
    def _ending(self) -> list[Step]:
        phases = [
            Phase.T3,
            *([Phase.TP] if self.readings.last_tp_runs else []),
            Phase.T4,
        ]
        return [Step(phase, self._pulses[-1]) for phase in phases]

    @cached_property
    def _rounds(self) -> tuple[list[Step], list[Step]]:
        """Return, from the first T2 on, a round that another follows and the last."""
        pulses, steps = self._pulses, list[Step]()
        for index, color in enumerate(pulses):
            following = pulses[(index + 1) % len(pulses)]
            steps.append(Step(Phase.T2, color))
            last = [*steps, *self._ending]
            leaving = following != color or index == len(pulses) - 1
            if leaving and self.registers[0x25] >> color & 1:
                steps.append(Step(Phase.TC, color, following))
            else:
                steps += [Step(Phase.T3, color), Step(Phase.TP, color)]
                steps.append(Step(Phase.T1, following))
        return steps, last

    def _length(self, steps: Sequence[Step]) -> float:
        return sum(self._seconds[step.phase] for step in steps)

    def _walk(self, steps: Sequence[Step], time: float) -> Position:
        for step in steps:
            if time < (seconds := self._seconds[step.phase]):
                return Position(step, time / seconds)
            time -= seconds
        return Position(steps[-1], 1.0)
