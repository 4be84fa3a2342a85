"""Compiles patterns into registers for the IS31FL3197's pattern engine.

The engine waits for TS once. A pulse rises for T1, holds for T2, falls for T3 and stays
dark for TP. Each of up to three colours pulses CCT times, that round repeats MTPLT
times, the dark time T4 follows, and this loop repeats PLT times. That nesting is
inferred, drivers differ on which nibble of 24h is T4, and whether the last TP runs
before T4 is unknown.

The compiler rounds each time to one of the engine's 16 steps, and spreads the pattern's
gap, pause and counts over TP, T4, the rounds and the loops. It prefers a form that
looks the same however those doubts turn out. There is only one engine, so all curves
must give the same timing. Their peaks are then reduced to 8 bits and stored as its
colours. Whatever does not fit raises `CannotPlayError`, and Home Assistant renders it.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import cycle, groupby
from typing import NamedTuple

from ...lighting.color import FULL
from ...lighting.curve import Curve
from ...lighting.pattern import Pattern
from ...lighting.reason import Reason
from .program import CannotPlayError, Program, is_forced, snap, tolerable

COLOR_HOLD = 0x06
COLORS = (0x10, 0x14, 0x17)
T1_TS = 0x22  # The datasheet's bit ranges overlap: each time is one nibble.
T3_T2 = 0x23
T4_TP = 0x24
CROSSFADE_ENABLE = 0x25
CROSSFADE_TIME = 0x26
COLOR_ENABLE = 0x27
COLOR_CYCLES = 0x28
MULTI_PULSE_GAMMA = 0x29
LOOP_TIMES = 0x2A

OUTPUTS = range(3)
FULL_LEVEL = 0xFF
HOLD_LIT = 0x03
MOST_COLOR_CYCLES = 3
MOST_ROUNDS = 15
MOST_LOOPS = 0x7F
LOOPS_TIMES_16 = 0x80
GAMMAS = {1.0: 0b10, 2.4: 0b00, 3.5: 0b01}
# fmt: off
TIMES = (
    0.03, 0.13, 0.26, 0.38, 0.51, 0.77, 1.04, 1.6,
    2.1, 2.6, 3.1, 4.2, 5.2, 6.2, 7.3, 8.3,
)
# fmt: on
SHORTEST = TIMES[0]
CROSSFADES = TIMES[4:]


class _Loops(NamedTuple):
    """The dark times TP and T4, and the counts of rounds and loops (0 for ever)."""

    between: float
    after: float
    rounds: int
    loops: int


def program_pattern(curves: Sequence[Curve], steps: int) -> Program:
    """Compile effects into register values, for an IS31FL3197 to play by itself.

    Raise `CannotPlayError` if its built-in pattern engine cannot play them together.
    `steps` is the level that stands for full brightness in the curves.
    """
    fits = [_snap_times(curve) for curve in curves]
    pattern, loops = fits[0]
    timing = _timing_registers(pattern, loops)
    if any(
        _timing_registers(*fit) != timing or fit[0].color_count != pattern.color_count
        for fit in fits[1:]
    ):
        raise CannotPlayError(Reason.NEIGHBOR)
    runs = _color_runs(curves, steps)
    if len(runs) > len(COLORS) or any(count > MOST_COLOR_CYCLES for _, count in runs):
        raise CannotPlayError(Reason.COLORS)
    enabled = (1 << len(runs)) - 1
    blended = enabled if _blends_endlessly(pattern) else enabled >> 1
    counts = [count for _, count in runs] + [1] * (len(COLORS) - len(runs))
    gamma = min(GAMMAS, key=lambda curve: abs(curve - curves[0].fixture.gamma))
    timing |= {
        CROSSFADE_ENABLE: blended if pattern.crossfade else 0,
        COLOR_ENABLE: enabled,
        COLOR_CYCLES: sum(count << 2 * index for index, count in enumerate(counts)),
        MULTI_PULSE_GAMMA: timing[MULTI_PULSE_GAMMA] | GAMMAS[gamma] << 2,
    }
    # Should a blend run into a colour that is not enabled, it finds the right one.
    stored = cycle(runs) if pattern.crossfade else runs
    return Program(
        patterns=tuple(fitted for fitted, _ in fits),
        outputs=frozenset(runs[0][0]),
        timing=dict(sorted(timing.items())),
        colors=(
            {
                first + output: level
                for first, (levels, _) in zip(COLORS, stored, strict=False)
                for output, level in sorted(levels.items())
            },
        ),
    )


def _blends_endlessly(pattern: Pattern) -> bool:
    """Return whether a pattern blends from its last colour to its first, for ever."""
    return pattern.seamless and not pattern.repeat


def _snap_times(curve: Curve) -> tuple[Pattern, _Loops]:
    """Round an effect's times to those that the IS31FL3197 can play by itself.

    Return the rounded pattern, and the chip's dark times and loop counts for it. Raise
    `CannotPlayError` if the pattern does not fit.
    """
    asked = curve.pattern
    step = partial(snap, asked)
    fit = replace(
        asked,
        delay=step(asked.delay, TIMES),
        rise=step(asked.rise, TIMES),
        hold=step(asked.hold, TIMES),
        crossfade=step(asked.crossfade, CROSSFADES) if asked.crossfade else 0.0,
    )
    if (
        asked.stays_lit
        and asked.repeat * asked.beats > 1
        and not is_forced(curve.pattern)
    ):
        # The datasheet does not say at the end of which loop the chip holds.
        raise CannotPlayError(Reason.COUNT)
    if _blends_endlessly(asked):
        # Endless rounds never reach T4, which might darken the blend.
        return fit, _Loops(between=SHORTEST, after=SHORTEST, rounds=0, loops=0)
    if asked.crossfade and (asked.pulses > 1 or (asked.seamless and asked.repeat > 1)):
        # The last colour would have to blend on in some rounds and fall in others.
        raise CannotPlayError(Reason.CROSSFADE)
    if asked.repeat == 1 and (asked.crossfade or asked.beats == 1):
        # The host ends the pattern, so the dark time after its one fall is free.
        fall = asked.fall if asked.stays_lit else step(asked.fall, TIMES)
        return replace(fit, fall=fall), _Loops(
            between=SHORTEST, after=SHORTEST, rounds=1, loops=1
        )
    return _snap_dark_times(replace(fit, fall=step(asked.fall, TIMES)))


def _snap_dark_times(fit: Pattern) -> tuple[Pattern, _Loops]:
    """Round a pattern's gap and pause to the IS31FL3197's dark times TP and T4.

    Return the rounded pattern, and the chip's dark times and loop counts for it. Raise
    `CannotPlayError` if the pattern does not fit.
    """
    rounds = fit.pulses * fit.repeat
    if fit.crossfade or fit.beats == 1:
        with suppress(CannotPlayError):
            after = snap(fit, fit.gap + fit.pause, TIMES)
            in_rounds = not fit.crossfade and rounds <= MOST_ROUNDS
            dark = after if in_rounds else round(after + SHORTEST, 6)
            gap = min(fit.gap, after) if fit.pause else dark
            fit = replace(fit, gap=gap, pause=round(dark - gap, 6))
            if in_rounds:
                return fit, _in_rounds(dark, rounds)
            return fit, _Loops(
                between=SHORTEST, after=after, rounds=1, loops=fit.repeat
            )
    gap = snap(fit, fit.gap, TIMES)
    if not fit.pause and gap > SHORTEST and rounds <= MOST_ROUNDS:
        return replace(fit, gap=gap), _in_rounds(gap, rounds)
    if fit.pulses > MOST_ROUNDS:
        raise CannotPlayError(Reason.PULSES)
    fit = replace(fit, gap=gap, pause=snap(fit, fit.pause, TIMES))
    if fit.repeat != 1 and not is_forced(fit) and not tolerable(gap, fit.cycle):
        raise CannotPlayError(Reason.PULSES)
    return fit, _Loops(
        between=gap, after=fit.pause, rounds=fit.pulses, loops=fit.repeat
    )


def _in_rounds(dark: float, rounds: int) -> _Loops:
    """Return IS31FL3197 loop settings that play a pattern's colours `rounds` times.

    0 means for ever. Every pulse is followed by `dark` seconds, and the chip's pause
    between loops (T4) never comes between two pulses.
    """
    return _Loops(between=dark, after=dark, rounds=rounds, loops=min(rounds, 1))


def _timing_registers(pattern: Pattern, loops: _Loops) -> dict[int, int]:
    """Return the IS31FL3197's registers for a pattern's times and repeat counts.

    The times must already be rounded to those that the chip has.
    """

    def nibbles(high: float, low: float) -> int:
        """Pack the chip's 4-bit codes for two times in seconds into one byte."""
        # A time that the engine never reaches is not snapped.
        high_code, low_code = (TIMES.index(t) if t in TIMES else 0 for t in (high, low))
        return high_code << 4 | low_code

    return {
        COLOR_HOLD: HOLD_LIT if pattern.stays_lit else 0,
        T1_TS: nibbles(pattern.rise, pattern.delay),
        T3_T2: nibbles(pattern.fall, pattern.hold),
        T4_TP: nibbles(loops.after, loops.between),
        CROSSFADE_TIME: nibbles(SHORTEST, pattern.crossfade),
        MULTI_PULSE_GAMMA: loops.rounds << 4,
        LOOP_TIMES: _loop_times(loops.loops),
    }


def _loop_times(loops: int) -> int:
    """Return the register value for a number of loops, or raise if there is none."""
    if loops <= MOST_LOOPS:
        return loops
    sixteens, rest = divmod(loops, 16)
    if rest or sixteens > MOST_LOOPS:
        raise CannotPlayError(Reason.COUNT)
    return LOOPS_TIMES_16 | sixteens


def _color_runs(
    curves: Sequence[Curve], steps: int
) -> list[tuple[dict[int, int], int]]:
    """Return each colour's levels by output, and how often it pulses in a row.

    Equal neighbours are merged if the effects have more colours than the IS31FL3197 can
    store. `steps` is the level that stands for full brightness in the curves.
    """
    colors: list[dict[int, int]] = [{} for _ in curves[0].peaks]
    for curve in curves:
        for index, color in enumerate(colors):
            color.update(_engine_levels(curve, index, steps))
    if len(colors) <= len(COLORS) or curves[0].pattern.crossfade:
        return [(color, 1) for color in colors]
    return [(color, len(list(run))) for color, run in groupby(colors)]


def _engine_levels(curve: Curve, index: int, steps: int) -> dict[int, int]:
    """Return an effect's colour number `index` as 8-bit levels, by output.

    The chip's built-in pattern engine takes only 8 bits, whereas the levels in `curve`
    go up to `steps`. They are rounded down, so that the effect is never brighter than
    the light. Raise `CannotPlayError` if the chip cannot show the colour.
    """
    fixture = curve.fixture
    color = curve.colors[index]
    peak = curve.peaks[index]
    outputs = fixture.outputs
    if any(level for o, level in zip(outputs, peak, strict=True) if o not in OUTPUTS):
        raise CannotPlayError(Reason.OUTPUT)
    levels = tuple(level * FULL_LEVEL // steps for level in peak)
    if levels != peak and not fixture.shows_truly(levels, color):
        if not is_forced(curve.pattern):
            raise CannotPlayError(Reason.DIMMED)
        full = max(fixture.levels(color, FULL, steps))
        brightness = FULL * (max(peak) / full) ** (1 / fixture.gamma)
        levels = fixture.levels(color, brightness, FULL_LEVEL)
    return {o: level for o, level in zip(outputs, levels, strict=True) if o in OUTPUTS}
