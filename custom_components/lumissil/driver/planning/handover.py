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
        """Create the hand-over state for a chip whose engine plays nothing yet."""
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
        """Assume that the engine has stopped, and that the chip shows nothing."""
        self.program = None
        self._in_view = set()

    def as_played(self, light: LightCurve) -> LightCurve:
        """Return a light whose layers have the times that the engine last gave them."""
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
        """Let the engine go on with a program, start it, or set `due` to start later.

        With `last`, no host will be there later, so the program starts even mid-cycle.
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
        """Return a curve with the times and the start that the engine last gave it."""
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
        """Return whether the engine can go on as it is, with new colours at most."""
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
        """Return whether the engine may start now, and not at the next cycle.

        A new pattern may restart its neighbours. One that is only uncovered may not.
        """
        timings = _visible_timings(members)
        disturbs_nobody = timings.isdisjoint(self._in_view)
        has_new_pattern = any(timing not in self._known for _, timing in timings)
        return disturbs_nobody or has_new_pattern

    def _start(
        self, chip: Chip, members: Curves, now: float, *, at_any_cost: bool
    ) -> None:
        """Start the engine on what is left of some curves, unless that spoils one."""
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
        """Note the times with which the engine plays some curves, and drop old ones."""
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
    """Return the timing of each curve's effect, together with its light's key."""
    return {
        (key.light, _timing(curve.effect))
        for key, curve in curves.items()
        if curve.effect
    }


def _goes_on(old: Curve, new: Curve) -> bool:
    """Return whether a curve is the same run of a pattern, on no further pixels."""
    if old.start != new.start or old.pattern != new.pattern:
        return False
    return set(new.placement.pixels) <= set(old.placement.pixels)


def _needs_fixed_times(curve: Curve) -> bool:
    """Return whether a curve has a count or a place in a chase to keep."""
    return curve.effect is not None and curve.effect.needs_fixed_times


def _stagger(curve: Curve) -> float | None:
    """Return how far a curve trails the first light of its chase, if it is in one."""
    return curve.effect.stagger if curve.effect else None


def _lag(curve: Curve) -> float:
    """Return the seconds from the start of a chase's cycle to that of this curve's."""
    cycle = curve.pattern.cycle
    return round((_stagger(curve) or 0.0) % cycle, 6) % round(cycle, 6)


def _next_cycle_start(curve: Curve, now: float) -> float:
    """Return the time at which the next cycle begins, of the curve or of its chase."""
    origin = curve.start - _lag(curve)
    return origin + curve.pattern.next_cycle(now - origin + PAST_THE_EDGE)


def _must_keep_phase(curve: Curve, now: float) -> bool:
    """Return whether starting a curve afresh would spoil a count, chase or delay."""
    return _needs_fixed_times(curve) or now - curve.start < curve.pattern.delay


def _remainder(curve: Curve, now: float, *, at_any_cost: bool) -> Pattern | None:
    """Return the pattern with which an engine that starts now finishes a curve.

    Return None if the engine cannot take over at this moment.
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
    """Return the coming start of a cycle at which starting the engine shows least."""
    if any(curve.pattern.repeat and _stagger(curve) is not None for curve in curves):
        # The lights of a counted chase never have the same count left.
        return inf
    if in_phase := [curve for curve in curves if _must_keep_phase(curve, now)]:
        return max(_next_cycle_start(curve, now) for curve in in_phase)

    def brightest(time: float) -> float:
        """Return the level of the brightest of the curves at a time, from 0 to 1."""
        return max(curve.pattern.moment(time - curve.start).level for curve in curves)

    return min((_next_cycle_start(curve, now) for curve in curves), key=brightest)
