"""Turns a chip's state into frames, handing patterns to and from the engine.

The host takes over at once, and hands back when a cycle begins.
"""

from collections.abc import Mapping, Sequence, Set as AbstractSet
from dataclasses import replace
from math import inf
from typing import Self

from ...lighting.chip_state import NO_LIGHTS, ChipState
from ...lighting.curve import Curve
from ...lighting.effect import Effect
from ...lighting.fixture import Fixture
from ...lighting.pattern import Pattern
from ...lighting.reason import Reason
from ...lighting.state import LightState
from ..chips.base import Chip, Frame
from ..chips.program import CannotPlayError, Program, tolerable
from .engine import members_of, share_engine
from .frames import Frames
from .handover import PAST_THE_EDGE, SLACK_SECONDS, next_opening, remainder

# A pattern and when it began.
type Timing = tuple[Pattern, float]


class Planner:
    """Everything that one chip's lights show."""

    def __init__(self, chip: Chip) -> None:
        """Start out with no lights."""
        self._chip = chip
        self._wanted = NO_LIGHTS
        # The lights with a pattern or a fade, and the levels of all the others.
        self._busy: AbstractSet[str] = set()
        self._steady = [0] * chip.model.outputs
        self._currents: dict[int, int] = {}
        # From an effect's timing as it was asked for, to what the engine made of it.
        self._retimed: dict[Timing, Timing] = {}
        self._in_view: dict[str, Timing] = {}
        self._known: set[Timing] = set()
        self._members: Mapping[str, Curve] = {}
        self._hand_back_at = inf
        self._programs = 0
        self._frames = Frames((), self._steady)
        self.awake = False
        self.program: Program | None = None
        self.curves: dict[str, Curve] = {}
        self.plan_due = inf
        self.frame_due = inf

    def moved_to(self, chip: Chip) -> Self:
        """Go on with a new driver for the same chip."""
        self._chip = chip
        if self.program and self.program.needs_marks:
            # The marks of the reload's moment are lost, and with them the count.
            self.program = None
        return self

    def restart(self) -> None:
        """Count on nothing running, and start what can be started at the next plan."""
        self.program = None
        self._in_view = {}
        self.plan_due = -inf

    def plan(
        self,
        wanted: ChipState,
        now: float,
        *,
        count_overruns: bool = False,
        last: bool = False,
    ) -> None:
        """Work out each light's curve, and who plays it.

        After the last plan there is no host to hand back later, so nothing waits.
        """
        busy = self._follow(wanted, now, count_overruns=count_overruns)
        if not (busy or self._busy):
            # Most commands go from steady light to steady light.
            self.awake, self.plan_due = any(self._steady), inf
            self._frames = Frames((), self._steady)
            return
        self.awake = any(self._steady) or any(c.lit(now) for c in busy.values())
        program, reasons = None, dict[str, Reason | None]()
        if busy:
            program, reasons = share_engine(self._chip, self.curves | busy, now)
        members = {key: busy[key] for key in members_of(reasons)}
        self._run(program, members, now, last=last)
        if self.program is None:
            reasons |= dict.fromkeys(members, Reason.HANDOVER)
        for key, reason in reasons.items():
            busy[key] = self._as_played(busy[key])._replace(reason=reason)
        self.curves |= busy
        self._busy, self._in_view = busy.keys(), _timings(busy)
        self._known = {_timing(e) for c in busy.values() for e in c.state.effects}
        hosted = [c for k, c in busy.items() if not (self.program and k in members)]
        self._frames = Frames(hosted, self._steady)
        changes = [curve.next_change(now) for curve in busy.values()]
        self.plan_due = min([self._hand_back_at, *changes])

    def _follow(
        self, wanted: ChipState, now: float, *, count_overruns: bool
    ) -> dict[str, Curve]:
        """Bring the curves up to date, and return those with a pattern or a fade."""
        last, self._wanted = self._wanted, wanted
        stale: AbstractSet[str] = wanted.states.keys()
        if wanted.fixtures is not last.fixtures:
            self._rewire(wanted.fixtures)
        elif wanted.master == last.master:
            old, new = last.states, wanted.states.items()
            stale = self._busy | {key for key, state in new if state is not old[key]}
        finishing = self._members if self.program and count_overruns else {}
        # Reports and the shadow hold on to the old ones.
        self.curves, self._steady = self.curves.copy(), self._steady.copy()
        busy = {}
        for key in filter(stale.__contains__, self.curves):
            curve, state = self.curves[key], wanted.states[key]
            fixture = curve.fixture
            if key not in finishing or state.at(now, fixture) != curve.state.at(
                now, fixture
            ):
                curve = self.curves[key] = curve.following(state, wanted.master, now)
            if curve.effect or curve.fading(now):
                busy[key] = self._as_played(curve)
            for output, level in zip(fixture.outputs, curve.peaks[0], strict=True):
                self._steady[output] = 0 if key in busy else level
        return busy

    def frame(self, now: float, breath: int = 0) -> Frame:
        """Return what the chip should be doing."""
        return Frame(self.levels(now), self._currents, self.awake, self.program, breath)

    def levels(self, now: float) -> Sequence[int]:
        """Return the levels that the host plays, and note when they next change."""
        levels, still_for = self._frames.at(now)
        self.frame_due = now + still_for + PAST_THE_EDGE if self.awake else inf
        return levels

    def _rewire(self, fixtures: Mapping[str, Fixture]) -> None:
        kept = {k: c for k, c in self.curves.items() if c.fixture == fixtures.get(k)}
        self._steady = [0] * len(self._steady)
        self.curves = {
            key: kept.get(key)
            or Curve.of(fixture, self._chip.steps, 0, LightState(fixture.white), None)
            for key, fixture in fixtures.items()
        }
        self._currents = {
            output: fixture.current_percent
            for fixture in fixtures.values()
            for output in fixture.outputs
        }

    def _as_played(self, curve: Curve) -> Curve:
        if not (self._retimed and curve.effect):
            return curve
        pattern, start = self._retimed.get(
            _timing(curve.effect), (curve.pattern, curve.start)
        )
        return curve._replace(pattern=pattern, start=start)

    def _run(
        self,
        program: Program | None,
        members: Mapping[str, Curve],
        now: float,
        *,
        last: bool,
    ) -> None:
        opening = 0 <= now - self._hand_back_at < SLACK_SECONDS
        self._hand_back_at = inf
        running, self.program = self.program, None
        if program is None:
            return
        if running and self._continues(running, program, members):
            self._members = members
            self.program = replace(
                program,
                patterns=running.patterns,
                start=running.start,
                serial=running.serial,
            )
        elif last or opening or self._may_start_at_once(members):
            self._start(members, now, at_any_cost=last)
        if self.program is None:
            self._hand_back_at = next_opening(members.values(), now)

    def _continues(
        self, running: Program, program: Program, members: Mapping[str, Curve]
    ) -> bool:
        """Return whether the engine can go on as it is, with new colours at most."""
        if running.lead.repeat and program.colors != running.colors:
            # Should a latch restart the cycle, the count would be out.
            return False
        return program.timing.items() <= running.timing.items() and all(
            (old := self._members.get(key))
            and (old.start, old.pattern) == (curve.start, curve.pattern)
            for key, curve in members.items()
        )

    def _may_start_at_once(self, members: Mapping[str, Curve]) -> bool:
        """Let a new pattern restart its neighbours, but not one that is uncovered."""
        timings = _timings(members)
        disturbs_nobody = timings.items().isdisjoint(self._in_view.items())
        return disturbs_nobody or not self._known.issuperset(timings.values())

    def _start(
        self, members: Mapping[str, Curve], now: float, *, at_any_cost: bool
    ) -> None:
        rests = {}
        for key, curve in members.items():
            if (pattern := remainder(curve, now, at_any_cost=at_any_cost)) is None:
                return
            rests[key] = curve._replace(pattern=pattern)
        try:
            program = self._chip.program([*rests.values()])
        except CannotPlayError:
            return
        started = {}
        for (key, rest), fit in zip(rests.items(), program.patterns, strict=True):
            fixed = rest.effect and rest.effect.needs_fixed_times
            if fixed and not tolerable(fit.delay - rest.pattern.delay, 0):
                return
            started[key] = rest._replace(pattern=fit, start=now)
        self._retimed = {
            asked: played
            for asked, played in self._retimed.items()
            if asked in self._known
        } | {
            asked: (started[key].pattern, now)
            for key, asked in _timings(started).items()
        }
        self._programs += 1
        self._members = started
        self.program = replace(program, start=now, serial=self._programs)


def _timing(effect: Effect) -> Timing:
    return effect.pattern, effect.start


def _timings(curves: Mapping[str, Curve]) -> dict[str, Timing]:
    return {key: _timing(curve.effect) for key, curve in curves.items() if curve.effect}
