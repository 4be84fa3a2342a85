"""Compiles patterns into registers for the breathing engine of the 319x family.

Each output waits for T0 once, and then repeats one breath: it rises for T1, holds for
T2, falls for T3 and stays dark for T4. Each time is one of a few fixed steps. One mode
applies to the whole chip: breathe for ever, pulse once, or rise and stay lit.

The compiler picks the mode, rounds each time to the nearest step, and then times every
output. The engine knows nothing of colours, so a sequence of colours works only if each
output is lit in just one of them, and its T0 and T4 can place it there. If that fails
and the V_BM pin is wired, the chip plays plain breaths instead, and Home Assistant
changes the colour and counts at the end of each. Whatever else does not fit raises
`CannotPlayError`, and Home Assistant renders it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...lighting.curve import Curve
from ...lighting.pattern import Pattern
from ...lighting.reason import Reason
from .program import CannotPlayError, Marks, Program, is_forced, snap

BREATHING_CONTROL = 0x01
PWM = 0x04
T0 = 0x0A
T1_T2 = 0x10
T3_T4 = 0x16

ENDLESS = 0x00
RISE_AND_STAY = 0x20
ONE_PULSE = 0x30
MARK_ENABLE = 0x04
FULL_PWM = 0xFF

RAMPS = (0.13, 0.26, 0.52, 1.04, 2.08, 4.16, 8.32, 16.64)
HOLDS = (0.0, *RAMPS)
WAITS = (*HOLDS, 33.28, 66.56)


class _Breath(NamedTuple):
    """One output's times T0 to T4, in seconds."""

    wait: float
    rise: float
    hold: float
    fall: float
    dark: float

    def registers(self, output: int) -> dict[int, int]:
        """Return the three registers that make an output pulse with these times."""
        return {
            T0 + output: WAITS.index(self.wait) << 4,
            T1_T2 + output: RAMPS.index(self.rise) << 5 | HOLDS.index(self.hold) << 1,
            T3_T4 + output: RAMPS.index(self.fall) << 5 | WAITS.index(self.dark) << 1,
        }

    def marks(self, count: int = 0) -> Marks:
        """Return when the chip's V_BM pin will signal the end of each of these pulses.

        `count` is how often the pulse plays, or 0 for ever.
        """
        lit = self.rise + self.hold + self.fall
        return Marks(
            first=self.wait + lit, period=lit + self.dark, gap=self.dark, breaths=count
        )


def program_breathing(
    curves: Sequence[Curve], *, dims: bool, mark_wired: bool
) -> Program:
    """Compile effects into register values, for an IS31FL319x to play by itself.

    Raise `CannotPlayError` if it cannot. `dims` says whether the chip can pulse to less
    than full brightness. With `mark_wired`, its V_BM pin signals the end of each pulse,
    so the result may rely on Home Assistant to count pulses and change colours.
    """
    for curve in curves:
        if (
            not dims
            and not is_forced(curve.pattern)
            and max(map(max, curve.peaks)) < FULL_PWM
        ):
            raise CannotPlayError(Reason.DIMMED)
        if curve.pattern.pulses > 1 and curve.pattern.pause:
            raise CannotPlayError(Reason.PULSES)
    try:
        return _standalone_program(curves, mark_wired=mark_wired)
    except CannotPlayError:
        if not mark_wired or not all(
            _host_can_assist(curve.pattern) for curve in curves
        ):
            raise
    return _host_assisted_program(curves)


def _standalone_program(curves: Sequence[Curve], *, mark_wired: bool) -> Program:
    """Compile effects into register values that the chip plays with no help at all.

    Raise `CannotPlayError` if it cannot. With `mark_wired`, an endless pattern also
    signals the end of each pulse on the V_BM pin.
    """
    control, *others = {_breathing_mode(curve.pattern) for curve in curves}
    if others:
        raise CannotPlayError(Reason.NEIGHBOR)
    patterns = tuple(_snap_times(curve, control) for curve in curves)
    breaths: dict[int, _Breath] = {}
    colors: dict[int, int] = {}
    for curve, pattern in zip(curves, patterns, strict=True):
        for output, *levels in zip(curve.fixture.outputs, *curve.peaks, strict=True):
            breaths[output] = _breath_of_output(pattern, levels, control)
            colors[PWM + output] = max(levels)
    marks = None
    if mark_wired and control == ENDLESS:
        marked = _most_often_lit(breaths, [colors])
        control = MARK_ENABLE | marked
        marks = breaths[marked].marks()
    return _program(patterns, control, breaths, (colors,), marks)


def _breathing_mode(pattern: Pattern) -> int:
    """Return the chip-wide mode that plays a pattern, or raise if none does."""
    if not pattern.repeat:
        return ENDLESS
    if pattern.crossfade:
        raise CannotPlayError(Reason.CROSSFADE)
    once = pattern.beats if pattern.stays_lit else pattern.pulses
    if pattern.repeat * once > 1:
        raise CannotPlayError(Reason.COUNT)
    return RISE_AND_STAY if pattern.stays_lit else ONE_PULSE


def _snap_times(curve: Curve, control: int) -> Pattern:
    """Round an effect's times to those that an IS31FL319x can play by itself.

    `control` is the chip's mode: endless, one pulse, or rise and stay lit. Times that
    the mode does not use are left. Raise `CannotPlayError` if a time is too far off.
    """
    asked = curve.pattern
    step = partial(snap, asked)
    fit = replace(asked, delay=step(asked.delay, WAITS), rise=step(asked.rise, RAMPS))
    if control == RISE_AND_STAY:
        return fit
    fit = replace(fit, hold=step(asked.hold, HOLDS))
    if asked.crossfade:
        fit = replace(fit, crossfade=step(asked.crossfade, RAMPS))
        if asked.pause or fit.rise != fit.crossfade:
            raise CannotPlayError(Reason.CROSSFADE)
        return fit
    fit = replace(fit, fall=step(asked.fall, RAMPS))
    if asked.color_count > 1:
        return replace(fit, gap=step(asked.gap, WAITS))
    if control == ONE_PULSE:
        return fit
    dark = step(asked.gap + asked.pause, WAITS)
    gap = min(asked.gap, dark) if asked.pause else dark
    return replace(fit, gap=gap, pause=round(dark - gap, 6))


def _breath_of_output(pattern: Pattern, levels: Sequence[int], control: int) -> _Breath:
    """Return the pulse times with which one output plays its part of a pattern.

    `levels` has the output's level in each of the pattern's colours, and `control` is
    the chip's mode. Raise `CannotPlayError` unless the output is lit in only one
    colour, or equally in all of them.
    """
    lit = [index for index, level in enumerate(levels) if level]
    fall = pattern.crossfade or pattern.fall
    if len(lit) > 1:
        if len(set(levels)) > 1 or pattern.pause or pattern.crossfade:
            raise CannotPlayError(Reason.COLORS)
        if control != ENDLESS:
            raise CannotPlayError(Reason.COUNT)
        return _Breath(
            wait=pattern.delay,
            rise=pattern.rise,
            hold=pattern.hold,
            fall=fall,
            dark=pattern.gap,
        )
    if control == RISE_AND_STAY:
        return _Breath(
            wait=pattern.delay, rise=pattern.rise, hold=0.0, fall=RAMPS[0], dark=0.0
        )
    wait = round(pattern.delay + sum(lit) * pattern.beat, 6)
    period = pattern.color_count * pattern.beat + pattern.pause
    dark = round(period - pattern.rise - pattern.hold - fall, 6)
    dark = dark if control == ENDLESS else 0.0
    if wait not in WAITS or dark not in WAITS:
        raise CannotPlayError(Reason.COLORS)
    return _Breath(
        wait=wait, rise=pattern.rise, hold=pattern.hold, fall=fall, dark=dark
    )


def _host_can_assist(pattern: Pattern) -> bool:
    """Return whether the chip can pulse a pattern while Home Assistant recolours it.

    That takes plain, equal pulses, with a dark gap in which to change the colour.
    """
    odd_pause = pattern.pause > 0 and pattern.beats > 1
    dark = pattern.gap + pattern.pause
    return dark > RAMPS[0] / 2 and not (
        pattern.delay or pattern.crossfade or pattern.stays_lit or odd_pause
    )


def _host_assisted_program(curves: Sequence[Curve]) -> Program:
    """Compile effects into endless pulses that Home Assistant recolours and counts.

    The chip plays the pulses by itself, and signals the end of each on its V_BM pin.
    """
    plain = [c._replace(pattern=replace(c.pattern, colors=())) for c in curves]
    patterns = tuple(
        replace(_snap_times(one, ENDLESS), colors=curve.pattern.colors)
        for one, curve in zip(plain, curves, strict=True)
    )
    (breath, count, rounds), *others = {
        (
            _Breath(
                wait=0.0,
                rise=p.rise,
                hold=p.hold,
                fall=p.fall,
                dark=round(p.gap + p.pause, 6),
            ),
            p.repeat * p.beats,
            p.color_count,
        )
        for p in patterns
    }
    if others:
        raise CannotPlayError(Reason.NEIGHBOR)
    colors = tuple(
        {
            PWM + output: level
            for curve in curves
            for output, level in zip(
                curve.fixture.outputs, curve.peaks[index], strict=True
            )
        }
        for index in range(rounds)
    )
    breaths = {output: breath for curve in curves for output in curve.fixture.outputs}
    control = MARK_ENABLE | _most_often_lit(breaths, colors)
    return _program(patterns, control, breaths, colors, breath.marks(count))


def _most_often_lit(outputs: Iterable[int], colors: Sequence[dict[int, int]]) -> int:
    """Return the output that is lit in the most of a pattern's colours.

    The chip's V_BM pin will signal the end of that output's pulses. No source says that
    a dark output moves the pin.
    """
    return max(outputs, key=lambda o: sum(color[PWM + o] > 0 for color in colors))


def _program(
    patterns: tuple[Pattern, ...],
    control: int,
    breaths: dict[int, _Breath],
    colors: tuple[dict[int, int], ...],
    marks: Marks | None,
) -> Program:
    """Assemble the register values with which the chip plays patterns by itself.

    `control` is its mode, `breaths` each output's pulse times, `colors` each colour's
    levels, and `marks` when its V_BM pin will signal the end of a pulse.
    """
    timing = {BREATHING_CONTROL: control}
    for output, breath in breaths.items():
        timing |= breath.registers(output)
    return Program(
        patterns=patterns,
        outputs=frozenset(breaths),
        timing=dict(sorted(timing.items())),
        colors=colors,
        marks=marks,
    )
