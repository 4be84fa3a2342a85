"""Turns the lights' states into frames, handing patterns to and from the engine.

The host can join a pattern anywhere, but an engine only at a cycle's beginning. So the
host takes over at once, and hands back when the next cycle begins. No I/O, no clock.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import inf

from ..lighting.fixture import Fixture
from ..lighting.pattern import Pattern
from ..lighting.state import LightState
from .chips.base import Chip, Frame
from .planner import Cue, Plan, Verdict, cue_for, plan
from .program import CannotPlayError, Program, Reason
from .track import Timeline, Track, timeline_of

# An engine that starts this late still counts as starting on time.
SLACK_SECONDS = 0.1
# Wake just after a segment's end, so that rounding cannot land just before it.
_PAST_THE_EDGE = 1e-6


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
        self._seen: dict[str, Timeline] = {}
        self._hand_back_at = inf
        self._runs = 0
        self.awake = False
        self.run: Run | None = None
        self.verdicts: Mapping[str, Verdict] = {}
        self.cast_due = inf
        self.frame_due = inf

    def restart(self) -> None:
        """Count on nothing running, and start what can be started at the next cast."""
        self.run = None
        self.start_without_waiting()

    def start_without_waiting(self) -> None:
        """Let the next cast start the engine in the middle of a cycle."""
        self._seen = {}
        self.cast_due = -inf

    def cast(
        self,
        fixtures: Mapping[str, Fixture],
        states: Mapping[str, LightState],
        now: float,
    ) -> None:
        """Work out each light's look, and who plays it."""
        if fixtures is not self._fixtures:
            self._rewire(fixtures)
        cues, lit, in_view = {}, set(), {}
        for key, track in self._tracks.items():
            track.follow(states[key], now)
            if play := track.state.showing:
                track.retime(self._timelines)
                cues[key] = cue_for(track.look, play, now, under_way=True)
                in_view[key] = timeline_of(play)
            if track.look.lit(now):
                lit.add(key)
        newcomers = {key for key, _ in in_view.items() - self._seen.items()}
        self._seen, self.awake = in_view, bool(lit)
        self._assign(plan(self._chip, cues, lit), newcomers, now)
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
        self.frame_due = now + still + _PAST_THE_EDGE if self.awake else inf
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

    def _assign(self, wanted: Plan, newcomers: set[str], now: float) -> None:
        hand_back = 0 <= now - self._hand_back_at < SLACK_SECONDS
        self._hand_back_at = inf
        if wanted.program is None:
            self.run = None
        elif self.run and _continues(self.run, wanted.program, wanted.members):
            program = replace(wanted.program, patterns=self.run.program.patterns)
            self.run = replace(self.run, program=program, members=wanted.members)
        else:
            self.run = None
            joined = bool(newcomers & wanted.members.keys())
            if hand_back or (joined and _can_interrupt(wanted.members, now)):
                self._start(wanted.members, newcomers, now)
            if self.run is None:
                self._hand_back_at = _next_opening(wanted.members, now)
        verdicts = dict(wanted.verdicts)
        if self.run is None:
            for key, cue in wanted.members.items():
                verdicts[key] = Verdict(cue.voice.pattern, Reason.HANDOVER)
        self.verdicts = verdicts

    def _start(self, cues: Mapping[str, Cue], newcomers: set[str], now: float) -> None:
        staggered = _staggered(cues)
        voices = []
        for key, cue in cues.items():
            pattern, elapsed = cue.voice.pattern, now - cue.start
            if not (staggered or (key in newcomers and elapsed < SLACK_SECONDS)):
                done = pattern.cycles_begun(elapsed + _PAST_THE_EDGE) - 1
                if done >= pattern.repeat > 0:
                    return
                left = pattern.repeat and pattern.repeat - max(done, 0)
                pattern = replace(pattern, delay=0.0, repeat=left)
            voices.append(cue.voice._replace(pattern=pattern))
        try:
            program = self._chip.program(voices)
        except CannotPlayError:
            return
        live = {line for track in self._tracks.values() for line in track.timelines()}
        self._timelines = {
            old: new for old, new in self._timelines.items() if old in live
        }
        members = {}
        for (key, cue), fitted in zip(cues.items(), program.patterns, strict=True):
            self._timelines[self._seen[key]] = (fitted, now)
            members[key] = cue._replace(
                voice=cue.voice._replace(pattern=fitted), start=now
            )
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


def _staggered(cues: Mapping[str, Cue]) -> bool:
    """Return whether some cues' delays are what keeps them apart."""
    delays = {(cue.start, cue.voice.pattern.delay) for cue in cues.values()}
    return len(delays) > len({start for start, _ in delays})


def _pinned(cue: Cue, now: float) -> bool:
    """Return whether starting afresh would spoil a count or cut a delay short."""
    pattern, elapsed = cue.voice.pattern, now - cue.start
    return elapsed >= SLACK_SECONDS and (pattern.repeat > 0 or elapsed < pattern.delay)


def _can_interrupt(cues: Mapping[str, Cue], now: float) -> bool:
    return not any(_pinned(cue, now) for cue in cues.values())


def _next_opening(cues: Mapping[str, Cue], now: float) -> float:
    """Return when the engine can next take over unseen."""
    lead = max(cues.values(), key=lambda cue: _pinned(cue, now))
    pattern = lead.voice.pattern
    if pattern.repeat and _staggered(cues):
        return inf
    return lead.start + pattern.next_cycle(now - lead.start + _PAST_THE_EDGE)
