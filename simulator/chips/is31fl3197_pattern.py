"""The IS31FL3197's pattern engine, as a function of its registers and of time.

After a delay (TS), the engine plays pulses: a rise (T1), a hold (T2), a fall (T3) and a
gap (TP). A crossfade (TC) may take the place of the fall, gap and rise between two
colours. A round is each enabled colour's pulses in turn. A loop is some rounds and a
pause (T4), and the pattern is some loops.
"""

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
    """The engine's current step, and the fraction of that step that is over."""

    step: Step
    share: float = 0.0
    running: bool = True


@dataclass(frozen=True)
class Playing:
    """The running pattern engine, from the moment that a write to 2Dh started it."""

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
        """Return no times, because this chip has no breathing mark pin."""
        return []

    def position(self, now: float) -> Position:
        """Return which step of the pattern the engine is in at a time."""
        time = (now - self.start) * self.readings.clock_rate - self._seconds[Phase.TS]
        if time < 0 or not self._pulses:
            return Position(Step(Phase.TS, 0))
        rise = Step(Phase.T1, self._pulses[0])
        middle, last = self._rounds
        rounds = self.registers[0x29] >> 4 if self.readings.rounds_span_colors else 1
        rounds = 0 if self._endless_color else rounds
        before_last = (rounds - 1) * self._duration(middle) if rounds else inf
        loop = self._duration([rise, *last]) + before_last
        count = self.registers[0x2A]
        loops = (count & 0x7F) * (16 if count & 0x80 else 1)
        end = loop * loops if loops else inf
        holds_lit = self.registers[0x06] == 0x03
        if holds_lit:
            if time >= end - self._duration(self._closing_steps):
                return Position(Step(Phase.T2, self._pulses[-1]), running=False)
        elif time >= end:
            return Position(Step(Phase.T4, self._pulses[-1]), running=False)
        time = time % loop - self._seconds[Phase.T1]
        if time < 0:
            return Position(rise, 1 + time / self._seconds[Phase.T1])
        if time < before_last:
            return self._position_in(middle, time % self._duration(middle))
        return self._position_in(last, time - before_last)

    @cached_property
    def _seconds(self) -> dict[Phase, float]:
        """Return the length of each phase, decoded from the time registers."""
        pairs = {0x22: (Phase.T1, Phase.TS), 0x23: (Phase.T3, Phase.T2)}
        dark = (Phase.T4, Phase.TP)
        pairs[0x24] = dark if self.readings.t4_is_high_nibble else (dark[1], dark[0])
        seconds = {Phase.TC: SECONDS[max(4, self.registers[0x26])]}
        for register, (high, low) in pairs.items():
            seconds[high] = SECONDS[self.registers[register] >> 4]
            seconds[low] = SECONDS[self.registers[register] & 15]
        return seconds

    @cached_property
    def _pulse_counts(self) -> dict[int, int]:
        """Return how many pulses each enabled colour has in a round. 0 is endless."""
        enabled = (color for color in range(3) if self.registers[0x27] >> color & 1)
        each = 1 if self.readings.rounds_span_colors else self.registers[0x29] >> 4
        return {c: (self.registers[0x28] >> 2 * c & 3) * each for c in enabled}

    @cached_property
    def _endless_color(self) -> list[int]:
        """Return a list of the first colour that pulses for ever, or an empty list."""
        return [color for color, count in self._pulse_counts.items() if not count][:1]

    @cached_property
    def _pulses(self) -> list[int]:
        """Return the colour of each pulse in one round, in order."""
        counted = [
            color for color, count in self._pulse_counts.items() for _ in range(count)
        ]
        return self._endless_color or counted

    @cached_property
    def _closing_steps(self) -> list[Step]:
        """Return the steps that end a loop, from the last fall to the pause."""
        if self.readings.last_tp_runs:
            phases = [Phase.T3, Phase.TP, Phase.T4]
        else:
            phases = [Phase.T3, Phase.T4]
        return [Step(phase, self._pulses[-1]) for phase in phases]

    @cached_property
    def _rounds(self) -> tuple[list[Step], list[Step]]:
        """Return the steps of a round that another follows, and of the last round.

        Both begin at the first hold (T2), after the rise that leads into it.
        """
        pulses = self._pulses
        steps: list[Step] = []
        for index, color in enumerate(pulses):
            following = pulses[(index + 1) % len(pulses)]
            steps.append(Step(Phase.T2, color))
            last = [*steps, *self._closing_steps]
            leaving = following != color or index == len(pulses) - 1
            if leaving and self.registers[0x25] >> color & 1:
                steps.append(Step(Phase.TC, color, following))
            else:
                steps += [Step(Phase.T3, color), Step(Phase.TP, color)]
                steps.append(Step(Phase.T1, following))
        return steps, last

    def _duration(self, steps: Sequence[Step]) -> float:
        """Return how many seconds some steps take in all."""
        return sum(self._seconds[step.phase] for step in steps)

    def _position_in(self, steps: Sequence[Step], time: float) -> Position:
        """Return the position that is `time` seconds into a sequence of steps."""
        for step in steps:
            if time < (seconds := self._seconds[step.phase]):
                return Position(step, time / seconds)
            time -= seconds
        return Position(steps[-1], 1.0)
