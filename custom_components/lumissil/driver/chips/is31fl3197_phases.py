"""Works out how an IS31FL3197's engine behaves, from the phases that it reports.

The chip check plays `PROBE` and records the phases. They settle what the datasheet
leaves open.
"""

from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from ...lighting.pattern import Engine, Pattern

# Two rounds of two colours, with two dark times that cannot be confused.
PROBE = Pattern(
    colors=((255, 0, 0), (0, 255, 0)),
    delay=0.51,
    rise=0.13,
    hold=0.26,
    fall=0.13,
    gap=0.26,
    pulses=2,
    pause=1.04,
    engine=Engine.CHIP,
)


class Phase(IntEnum):
    """The phases of a pattern that the check needs, as register 0Fh numbers them."""

    T1 = 1
    TP = 4
    T4 = 5


class Findings(NamedTuple):
    """How a chip's engine played the probe pattern."""

    t4_is_high_nibble: bool
    rounds_span_colors: bool
    last_tp_runs: bool
    clock_rate: float


def findings_from(changes: Sequence[tuple[float, int | None, int]]) -> Findings | None:
    """Work out an IS31FL3197's timing behaviour from its run of a test pattern.

    Each of `changes` is the time, the number and the colour of a new phase that the
    chip reported. Return None if they lack a whole loop.
    """
    phases = [phase for _, phase, _ in changes]
    if not {*Phase} <= {*phases[:-1]}:
        return None
    first = phases.index(Phase.T1)
    t4 = phases.index(Phase.T4)
    loop = changes[first : t4 + 2]
    seconds = {a[1]: b[0] - a[0] for a, b in pairwise(loop)}
    colors = [color for _, phase, color in loop[:-1] if phase == Phase.T1]
    if len(colors) < 2 or Phase.TP not in seconds:
        return None
    in_order = seconds[Phase.T4] > seconds[Phase.TP]
    tp, after = (PROBE.gap, PROBE.pause) if in_order else (PROBE.pause, PROBE.gap)
    lit = len(colors) * (PROBE.rise + PROBE.hold + PROBE.fall)
    nominal = lit + phases[first:t4].count(Phase.TP) * tp + after
    return Findings(
        t4_is_high_nibble=in_order,
        rounds_span_colors=colors[0] != colors[1],
        last_tp_runs=phases[t4 - 1] == Phase.TP,
        clock_rate=nominal / (loop[-1][0] - loop[0][0]),
    )
