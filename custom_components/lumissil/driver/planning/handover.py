"""Hands patterns from the host to the chip's engine, at a moment when it does not show.

The host can join a pattern anywhere, so it takes over at once whenever the engine
cannot go on. An engine can only start at the beginning of a cycle, and only for all of
its outputs together. So a program that the engine could play meets one of three fates:

- It is already running, apart from its colours, and goes on.
- It starts now, if one of its patterns is new or none of them was in view.
- It waits, and the host plays its patterns until the next cycle begins.

An engine rounds a pattern's times, and starts its own clock. `Handover` remembers both,
so that the host can later go on from the very point that the engine has reached.
docs/architecture.md has the state diagram.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from math import inf

from ...lighting.curve import Curve
from ...lighting.effect import Effect
from ...lighting.light_curve import LightCurve
from ...lighting.pattern import Pattern
from ..chips.base import Chip
from ..chips.program import CannotPlayError, Program, tolerable
from .engine import Curves, layers_of

# An engine that starts this late still counts as starting on time.
SLACK_SECONDS = 0.1
# Wake just after a segment's end, so that rounding cannot land just before it.
PAST_THE_EDGE = 1e-6

# A pattern, and the time at which it began.
type Timing = tuple[Pattern, float]


class Handover:
    """Keeps track of the program that one chip's engine runs, and starts new ones."""

    def __init__(self) -> None:
        """Create the record of which patterns a chip plays by itself: none yet."""
        self.program: Program | None = None
        # The curves that the program plays.
        self.members: Curves = {}
        # When the engine is to take over from the host, or infinity if it is not.
        self.due = inf
        # From an effect's timing as it was asked for, to what the engine made of it.
        self._played: dict[Timing, Timing] = {}
        # At the last plan: each light's visible effects, and all that any light held.
        self._in_view: set[tuple[str, Timing]] = set()
        self._known: set[Timing] = set()
        self._programs_started = 0

    def restart(self) -> None:
        """Assume that the chip has stopped playing its pattern, and shows nothing."""
        self.program = None
        self._in_view = set()

    def as_played(self, light: LightCurve) -> LightCurve:
        """Return a light with its patterns timed as the chip last really played them.

        The chip rounds the times, and may have started later than was asked for.
        """
        if not self._played:
            return light
        return light._replace(layers=tuple(map(self._layer_as_played, light.layers)))

    def offer(
        self,
        chip: Chip,
        program: Program | None,
        members: Curves,
        now: float,
        *,
        last: bool,
    ) -> None:
        """Let the chip go on playing patterns by itself, start them, or put that off.

        `program` has the register values that play the effects `members`, or is None if
        the chip is to play nothing. If starting now would show, `due` is set to a
        better time. With `last`, Home Assistant is stopping, so they start even
        mid-cycle.
        """
        is_due = 0 <= now - self.due < SLACK_SECONDS
        self.due = inf
        running = self.program
        self.program = None
        if program is None:
            return
        if running and self._continues(running, program, members):
            self.members = members
            self.program = replace(
                program,
                patterns=running.patterns,
                start=running.start,
                serial=running.serial,
            )
        elif last or is_due or self._may_start_at_once(members):
            self._start(chip, members, now, at_any_cost=last)
        if self.program is None:
            self.due = _next_opening(members.values(), now)

    def note_shown(self, lights: Mapping[str, LightCurve]) -> None:
        """Note what the lights show and hold, to tell later which patterns are new."""
        self._in_view = _visible_timings(layers_of(lights))
        self._known = {
            _timing(effect)
            for light in lights.values()
            for effect in light.state.effects
        }

    def _layer_as_played(self, curve: Curve) -> Curve:
        """Return an effect with the times and start that the chip last gave it.

        The chip rounds the times, and may have started later than was asked for.
        """
        if curve.effect is None:
            return curve
        played = self._played.get(_timing(curve.effect))
        if played is None:
            return curve
        pattern, start = played
        if curve.start > max(start, curve.effect.start):
            # A new turn has begun the pattern afresh since then.
            return curve
        return curve._replace(pattern=pattern, start=start)

    def _continues(self, running: Program, program: Program, members: Curves) -> bool:
        """Return whether the chip's running pattern can go on without a restart.

        It can if `program`, the new register values for the effects `members`, differs
        from `running` in its colours at most.
        """
        if running.lead.repeat and program.colors != running.colors:
            # Should a latch restart the cycle, the count would be out.
            return False
        if not program.timing.items() <= running.timing.items():
            return False
        return all(
            key in self.members and _goes_on(self.members[key], curve)
            for key, curve in members.items()
        )

    def _may_start_at_once(self, members: Curves) -> bool:
        """Return whether the chip may start playing some effects now, even mid-cycle.

        A new pattern may restart those on the chip's other lights. One that only comes
        back into view may not, and waits for the next cycle.
        """
        timings = _visible_timings(members)
        disturbs_nobody = timings.isdisjoint(self._in_view)
        has_new_pattern = any(timing not in self._known for _, timing in timings)
        return disturbs_nobody or has_new_pattern

    def _start(
        self, chip: Chip, members: Curves, now: float, *, at_any_cost: bool
    ) -> None:
        """Choose the register values with which the chip takes over some effects now.

        Nothing starts if that would spoil a repeat count, a delay or the timing between
        lights. With `at_any_cost`, the effects may start even in the middle of a cycle.
        """
        rests = {}
        for key, curve in members.items():
            if (pattern := _remainder(curve, now, at_any_cost=at_any_cost)) is None:
                return
            rests[key] = curve._replace(pattern=pattern)
        try:
            program = chip.program(list(rests.values()))
        except CannotPlayError:
            return
        started = {}
        for (key, rest), fitted in zip(rests.items(), program.patterns, strict=True):
            delay_error = fitted.delay - rest.pattern.delay
            if _needs_fixed_times(rest) and not tolerable(delay_error, 0):
                return
            started[key] = rest._replace(pattern=fitted, start=now)
        self._remember_played(started.values())
        self._programs_started += 1
        self.members = started
        self.program = replace(program, start=now, serial=self._programs_started)

    def _remember_played(self, started: Iterable[Curve]) -> None:
        """Note the rounded times and the start with which the chip plays some effects.

        Notes on effects that no light has any more are dropped.
        """
        self._played = {
            asked: played
            for asked, played in self._played.items()
            if asked in self._known
        }
        for curve in started:
            if curve.effect:
                self._played[_timing(curve.effect)] = (curve.pattern, curve.start)


def _timing(effect: Effect) -> Timing:
    """Return an effect's pattern and start, as they were asked for."""
    return effect.pattern, effect.start


def _visible_timings(curves: Curves) -> set[tuple[str, Timing]]:
    """Return the light's key, the pattern and the start of each visible effect."""
    return {
        (key.light, _timing(curve.effect))
        for key, curve in curves.items()
        if curve.effect
    }


def _goes_on(old: Curve, new: Curve) -> bool:
    """Return whether `new` is the same run of a pattern as `old`, on no more pixels."""
    if old.start != new.start or old.pattern != new.pattern:
        return False
    return set(new.placement.pixels) <= set(old.placement.pixels)


def _needs_fixed_times(curve: Curve) -> bool:
    """Return whether an effect's times must not change once it has started.

    That is so if it has a repeat count, or if several lights play it one after another.
    """
    return curve.effect is not None and curve.effect.needs_fixed_times


def _stagger(curve: Curve) -> float | None:
    """Return the seconds by which a light's effect trails that of the first light.

    This is for a chase, in which several lights play a pattern one after another.
    Return None for any other effect.
    """
    return curve.effect.stagger if curve.effect else None


def _lag(curve: Curve) -> float:
    """Return how many seconds after the first light's cycles this light's begin.

    This is for a chase, in which several lights play a pattern one after another. The
    result is less than one cycle, and is 0 for any other effect.
    """
    cycle = curve.pattern.cycle
    return round((_stagger(curve) or 0.0) % cycle, 6) % round(cycle, 6)


def _next_cycle_start(curve: Curve, now: float) -> float:
    """Return the time at which an effect's pattern next begins a cycle.

    If several lights play the pattern one after another (a chase), that is the next
    cycle of the first light.
    """
    origin = curve.start - _lag(curve)
    return origin + curve.pattern.next_cycle(now - origin + PAST_THE_EDGE)


def _must_keep_phase(curve: Curve, now: float) -> bool:
    """Return whether restarting an effect in the middle of a cycle would spoil it.

    It would if the effect has a repeat count, is still in its delay, or is played by
    several lights one after another.
    """
    return _needs_fixed_times(curve) or now - curve.start < curve.pattern.delay


def _remainder(curve: Curve, now: float, *, at_any_cost: bool) -> Pattern | None:
    """Return the rest of a running effect, as a pattern for the chip to start now.

    Return None if the chip cannot take over from Home Assistant at this moment. With
    `at_any_cost`, it may do so even in the middle of a cycle.
    """
    pattern = curve.pattern
    elapsed = now - curve.start
    if elapsed < SLACK_SECONDS:
        return pattern
    cycle_start = _next_cycle_start(curve, now - SLACK_SECONDS)
    cycle_begins_now = cycle_start <= now + 2 * PAST_THE_EDGE
    if _must_keep_phase(curve, now) and not (cycle_begins_now or at_any_cost):
        return None
    if not pattern.repeat:
        return replace(pattern, delay=_lag(curve))
    cycles_done = max(0, pattern.cycles_begun(elapsed + 2 * PAST_THE_EDGE) - 1)
    if cycles_done >= pattern.repeat or _stagger(curve) is not None:
        return None
    return replace(pattern, delay=_lag(curve), repeat=pattern.repeat - cycles_done)


def _next_opening(curves: Collection[Curve], now: float) -> float:
    """Return when the chip can least visibly take over effects from Home Assistant.

    That is the start of a coming cycle, or infinity if there is no such moment.
    """
    if any(curve.pattern.repeat and _stagger(curve) is not None for curve in curves):
        # The lights of a counted chase never have the same count left.
        return inf
    if in_phase := [curve for curve in curves if _must_keep_phase(curve, now)]:
        return max(_next_cycle_start(curve, now) for curve in in_phase)

    def brightest(time: float) -> float:
        """Return the level of the brightest of the effects at a time, from 0 to 1.

        The darkest moment is the best one for the chip to take them over.
        """
        return max(curve.pattern.moment(time - curve.start).level for curve in curves)

    return min((_next_cycle_start(curve, now) for curve in curves), key=brightest)
