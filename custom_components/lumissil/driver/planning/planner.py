"""Turns the lights' states into frames, handing patterns to and from the engine.

The host takes over at once, and hands back when a cycle begins. No I/O, no clock.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import inf
from typing import Self

from ...lighting.fixture import Fixture
from ...lighting.pattern import Pattern
from ...lighting.state import LightState
from ..chips.base import Chip, Frame
from ..chips.program import CannotPlayError, Program, Reason, tolerable
from .engine import Cue, Plan, Verdict, cue_for, plan
from .handover import PAST_THE_EDGE, SLACK_SECONDS, next_opening, remainder
from .track import Timeline, Track, timeline_of


@dataclass(frozen=True)
class Run:
    """A program that the engine was started with."""

    number: int
    start: float
    program: Program
    members: Mapping[str, Cue]

    @property
    def lead(self) -> Pattern:
        """Return the pattern with which the run takes longest."""
        return max(self.program.patterns, key=lambda p: (p.counted_length, p.cycle))


class Director:
    """Everything that one chip's lights show."""

    def __init__(self, chip: Chip) -> None:
        """Start out with no lights."""
        self._chip = chip
        self._fixtures: Mapping[str, Fixture] = {}
        self._tracks: dict[str, Track] = {}
        self._currents: dict[int, int] = {}
        self._timelines: dict[Timeline, Timeline] = {}
        self._in_view: dict[str, Timeline] = {}
        self._known: set[Timeline] = set()
        self._hand_back_at = inf
        self._runs = 0
        self.awake = False
        self.run: Run | None = None
        self.verdicts: Mapping[str, Verdict] = {}
        self.cast_due = inf
        self.frame_due = inf

    def moved_to(self, chip: Chip) -> Self:
        """Go on with a new driver for the same chip."""
        self._chip = chip
        if self.run and self.run.program.needs_marks:
            # The marks of the reload's moment are lost, and with them the count.
            self.run = None
        return self

    def restart(self) -> None:
        """Count on nothing running, and start what can be started at the next cast."""
        self.run = None
        self._in_view = {}
        self.cast_due = -inf

    def cast(
        self,
        fixtures: Mapping[str, Fixture],
        states: Mapping[str, LightState],
        now: float,
        *,
        count_overruns: bool = False,
        last: bool = False,
    ) -> None:
        """Work out each light's look, and who plays it.

        After the last cast there is no host to hand back later, so nothing waits.
        """
        if fixtures is not self._fixtures:
            self._rewire(fixtures)
        finishing = self.run.members if self.run and count_overruns else {}
        cues, lit = {}, set()
        for key, track in self._tracks.items():
            if not (key in finishing and track.ends_as(states[key], now)):
                track.follow(states[key], now)
            if play := track.state.showing:
                track.retime(self._timelines)
                cues[key] = cue_for(track.look, play, now, under_way=True)
            if track.look.lit(now):
                lit.add(key)
        self.awake = bool(lit)
        self._assign(plan(self._chip, cues, lit), now, last=last)
        self._in_view = {key: timeline_of(cue.play) for key, cue in cues.items()}
        self._known = {line for t in self._tracks.values() for line in t.timelines()}
        changes = [track.next_change(now) for track in self._tracks.values()]
        self.cast_due = min([self._hand_back_at, *changes])

    def frame(self, now: float, breath: int = 0) -> Frame:
        """Return what the chip should be doing, and note when that next changes."""
        levels = [0] * self._chip.model.outputs
        run, still = self.run, inf
        for key, track in self._tracks.items():
            if run and key in run.members:
                continue
            values, still_for = track.look.sample(now)
            still = min(still, still_for)
            for output, value in zip(track.fixture.outputs, values, strict=True):
                levels[output] = round(value)
        self.frame_due = now + still + PAST_THE_EDGE if self.awake else inf
        if run is None:
            return Frame(levels, self._currents, self.awake)
        return Frame(levels, self._currents, True, run.program, run.number, breath)

    def _rewire(self, fixtures: Mapping[str, Fixture]) -> None:
        kept = {k: t for k, t in self._tracks.items() if t.fixture == fixtures.get(k)}
        self._fixtures = fixtures
        self._tracks = {
            key: kept.get(key) or Track(fixture, self._chip.steps)
            for key, fixture in fixtures.items()
        }
        self._currents = {
            output: fixture.current_percent
            for fixture in fixtures.values()
            for output in fixture.outputs
        }

    def _assign(self, wanted: Plan, now: float, *, last: bool) -> None:
        opening = 0 <= now - self._hand_back_at < SLACK_SECONDS
        self._hand_back_at = inf
        if wanted.program is None:
            self.run = None
        elif self.run and _continues(self.run, wanted.program, wanted.members):
            program = replace(wanted.program, patterns=self.run.program.patterns)
            self.run = replace(self.run, program=program, members=wanted.members)
        else:
            self.run = None
            if last or opening or self._may_start_at_once(wanted.members):
                self._start(wanted.members, now, at_any_cost=last)
            if self.run is None:
                self._hand_back_at = next_opening(wanted.members.values(), now)
        verdicts = dict(wanted.verdicts)
        if self.run is None:
            for key, cue in wanted.members.items():
                verdicts[key] = Verdict(cue.voice.pattern, Reason.HANDOVER)
        self.verdicts = verdicts

    def _may_start_at_once(self, cues: Mapping[str, Cue]) -> bool:
        """Let a new pattern restart its neighbours, but not one that is uncovered."""
        lines = {key: timeline_of(cue.play) for key, cue in cues.items()}
        disturbs_nobody = lines.items().isdisjoint(self._in_view.items())
        return disturbs_nobody or not self._known.issuperset(lines.values())

    def _start(self, cues: Mapping[str, Cue], now: float, *, at_any_cost: bool) -> None:
        voices = []
        for cue in cues.values():
            if (pattern := remainder(cue, now, at_any_cost=at_any_cost)) is None:
                return
            voices.append(cue.voice._replace(pattern=pattern))
        try:
            program = self._chip.program(voices)
        except CannotPlayError:
            return
        members = {}
        for (key, cue), voice, fit in zip(
            cues.items(), voices, program.patterns, strict=True
        ):
            if cue.times_are_fixed and not tolerable(
                fit.delay - voice.pattern.delay, 0
            ):
                return
            members[key] = cue._replace(voice=voice._replace(pattern=fit), start=now)
        self._timelines = {
            line: moved
            for line, moved in self._timelines.items()
            if line in self._known
        } | {
            timeline_of(cue.play): (cue.voice.pattern, now) for cue in members.values()
        }
        for track in self._tracks.values():
            track.retime(self._timelines)
        self._runs += 1
        self.run = Run(self._runs, now, program, members)


def _continues(run: Run, program: Program, cues: Mapping[str, Cue]) -> bool:
    """Return whether the engine can go on as it is, with new colours at most."""
    if run.lead.repeat and program.colors != run.program.colors:
        # Should a latch restart the cycle, the count would be out.
        return False
    return program.timing.items() <= run.program.timing.items() and all(
        (old := run.members.get(key))
        and (old.start, old.voice.pattern) == (cue.start, cue.voice.pattern)
        for key, cue in cues.items()
    )
