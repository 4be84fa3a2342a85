"""Patterns as registers of the 319x breathing engine.

Each output waits T0 once, then repeats one breath: rise T1, hold T2, fall T3, dark T4.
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
    wait: float
    rise: float
    hold: float
    fall: float
    dark: float

    def registers(self, output: int) -> dict[int, int]:
        return {
            T0 + output: WAITS.index(self.wait) << 4,
            T1_T2 + output: RAMPS.index(self.rise) << 5 | HOLDS.index(self.hold) << 1,
            T3_T4 + output: RAMPS.index(self.fall) << 5 | WAITS.index(self.dark) << 1,
        }

    def marks(self, count: int = 0) -> Marks:
        lit = self.rise + self.hold + self.fall
        return Marks(self.wait + lit, lit + self.dark, self.dark, count)


def program_breathing(
    curves: Sequence[Curve], *, dims: bool, mark_wired: bool
) -> Program:
    """Return a program that runs alone or else, if V_BM is wired, one that is fed."""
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
        control, marks = MARK_ENABLE | marked, breaths[marked].marks()
    return _program(patterns, control, breaths, (colors,), marks)


def _breathing_mode(pattern: Pattern) -> int:
    if not pattern.repeat:
        return ENDLESS
    if pattern.crossfade:
        raise CannotPlayError(Reason.CROSSFADE)
    once = pattern.beats if pattern.stays_lit else pattern.pulses
    if pattern.repeat * once > 1:
        raise CannotPlayError(Reason.COUNT)
    return RISE_AND_STAY if pattern.stays_lit else ONE_PULSE


def _snap_times(curve: Curve, control: int) -> Pattern:
    """Snap the times that the engine uses, and leave the others as they were asked."""
    asked, step = curve.pattern, partial(snap, curve.pattern)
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
    """Time one output, which must be lit in one of the colours, or alike in all."""
    lit = [index for index, level in enumerate(levels) if level]
    fall = pattern.crossfade or pattern.fall
    if len(lit) > 1:
        if len(set(levels)) > 1 or pattern.pause or pattern.crossfade:
            raise CannotPlayError(Reason.COLORS)
        if control != ENDLESS:
            raise CannotPlayError(Reason.COUNT)
        return _Breath(pattern.delay, pattern.rise, pattern.hold, fall, pattern.gap)
    if control == RISE_AND_STAY:
        return _Breath(pattern.delay, pattern.rise, 0.0, RAMPS[0], 0.0)
    wait = round(pattern.delay + sum(lit) * pattern.beat, 6)
    period = pattern.color_count * pattern.beat + pattern.pause
    dark = round(period - pattern.rise - pattern.hold - fall, 6)
    dark = dark if control == ENDLESS else 0.0
    if wait not in WAITS or dark not in WAITS:
        raise CannotPlayError(Reason.COLORS)
    return _Breath(wait, pattern.rise, pattern.hold, fall, dark)


def _host_can_assist(pattern: Pattern) -> bool:
    """Return whether plain breaths will do, with time for a new colour between."""
    odd_pause = pattern.pause and pattern.beats > 1
    dark = pattern.gap + pattern.pause
    return dark > RAMPS[0] / 2 and not (
        pattern.delay or pattern.crossfade or pattern.stays_lit or odd_pause
    )


def _host_assisted_program(curves: Sequence[Curve]) -> Program:
    """Breathe for ever, while the host changes the colour and counts at each mark."""
    plain = [c._replace(pattern=replace(c.pattern, colors=())) for c in curves]
    patterns = tuple(
        replace(_snap_times(one, ENDLESS), colors=curve.pattern.colors)
        for one, curve in zip(plain, curves, strict=True)
    )
    (breath, count, rounds), *others = {
        (
            _Breath(0.0, p.rise, p.hold, p.fall, round(p.gap + p.pause, 6)),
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
    """Pick the output to mark: no source says that a dark one moves V_BM."""
    return max(outputs, key=lambda o: sum(color[PWM + o] > 0 for color in colors))


def _program(
    patterns: tuple[Pattern, ...],
    control: int,
    breaths: dict[int, _Breath],
    colors: tuple[dict[int, int], ...],
    marks: Marks | None,
) -> Program:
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
