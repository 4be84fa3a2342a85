"""Decides which of a chip's lights get its engine. Pure, so any thread may ask."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...lighting.curve import Look
from ...lighting.effect import Play
from ...lighting.fixture import Fixture
from ...lighting.pattern import Engine, Pattern
from ...lighting.state import LightState
from ..chips.base import Chip
from ..chips.program import CannotPlayError, Program, Reason, Voice


class Cue(NamedTuple):
    """A pattern that is in view on a light."""

    voice: Voice
    # As it was asked for. The voice and the start are as the engine last made them.
    play: Play
    start: float
    # What rules the engine out before the chip is even asked.
    barred: Reason | None
    times_are_fixed: bool


class Verdict(NamedTuple):
    """The times with which a pattern plays, and why not on the chip, if so."""

    pattern: Pattern
    reason: Reason | None = None

    @property
    def engine(self) -> Engine:
        """Return who plays it."""
        return Engine.HOST if self.reason else Engine.CHIP


@dataclass(frozen=True)
class Plan:
    """The engine's program, the cues that it plays, and the verdict on every cue."""

    program: Program | None
    members: Mapping[str, Cue]
    verdicts: Mapping[str, Verdict]


def cue_for(look: Look, play: Play, now: float, *, under_way: bool) -> Cue:
    """Describe a look that has a pattern."""
    assert look.pattern is not None
    bars = {
        Reason.REQUESTED: look.pattern.engine is Engine.HOST,
        Reason.FLICKER: look.pattern.flicker,
        Reason.STEADY: look.pattern.never_dims and len(set(look.peaks)) == 1,
        Reason.IN_STEP: play.across_chips,
        Reason.FADING: look.fading(now),
        Reason.DARK: not look.lit(now),
    }
    return Cue(
        Voice(look.fixture, look.colors, look.peaks, look.pattern),
        play,
        look.start,
        next((reason for reason, applies in bars.items() if applies), None),
        under_way and play.needs_fixed_times,
    )


def plan(chip: Chip, cues: Mapping[str, Cue], lit: set[str]) -> Plan:
    """Give the engine to as many cues as it can play together, the oldest first."""
    reasons: dict[str, Reason] = {}
    members: dict[str, Cue] = {}
    program = None
    for team in _teams(cues):
        own = {key: _why_not(chip, [cue]) for key, cue in team.items()}
        if any(own.values()) or (len(team) > 1 and _why_not(chip, [*team.values()])):
            reasons |= {key: reason or Reason.IN_STEP for key, reason in own.items()}
            continue
        try:
            program = _program(chip, [*members.values(), *team.values()])
        except CannotPlayError:
            reasons |= dict.fromkeys(team, Reason.NEIGHBOR)
        else:
            members |= team
    if chip.engine_is_chip_wide and lit - members.keys():
        reasons |= dict.fromkeys(members, Reason.NEIGHBOR)
        program, members = None, {}
    verdicts = {
        key: Verdict(cues[key].voice.pattern, why) for key, why in reasons.items()
    }
    if program:
        verdicts |= zip(members, map(Verdict, program.patterns), strict=True)
    return Plan(program, members, verdicts)


def rehearse(
    chip: Chip,
    fixtures: Mapping[str, Fixture],
    states: Mapping[str, LightState],
    new: Mapping[str, Play],
    now: float,
) -> Mapping[str, Verdict]:
    """Return the verdicts that some plays will get when they come into view."""
    cues, lit = {}, set()
    for key, state in states.items():
        play = new.get(key) or state.showing
        # A new play's fade only puts the engine off, so it is not held against it.
        settled = state.without_fades() if key in new else state
        look = Look.of(fixtures[key], settled, play, chip.steps, now)
        if look.lit(now):
            lit.add(key)
        if play:
            cues[key] = cue_for(look, play, now, under_way=key not in new)
    verdicts = plan(chip, cues, lit).verdicts
    return {key: verdicts[key] for key in new}


def _teams(cues: Mapping[str, Cue]) -> list[dict[str, Cue]]:
    """Group the cues that one call started, which must share a clock."""
    teams: dict[tuple[bool, float, Pattern], dict[str, Cue]] = defaultdict(dict)
    for key, cue in cues.items():
        unstaggered = replace(cue.play.pattern, delay=0.0)
        teams[not cue.voice.forced, cue.play.start, unstaggered][key] = cue
    return [teams[rank] for rank in sorted(teams, key=lambda rank: rank[:2])]


def _why_not(chip: Chip, cues: Sequence[Cue]) -> Reason | None:
    try:
        _program(chip, cues)
    except CannotPlayError as error:
        return error.reason
    return None


def _program(chip: Chip, cues: Sequence[Cue]) -> Program:
    if not chip.model.engine_outputs:
        raise CannotPlayError(Reason.NO_ENGINE)
    for cue in cues:
        if cue.barred:
            raise CannotPlayError(cue.barred)
        # Starting the engine for one light would begin another's count again.
        if cue.voice.pattern.repeat and any(
            c.play.start != cue.play.start for c in cues
        ):
            raise CannotPlayError(Reason.NEIGHBOR)
    program = chip.program([cue.voice for cue in cues])
    for cue, fitted in zip(cues, program.patterns, strict=True):
        if cue.times_are_fixed and fitted != cue.voice.pattern:
            raise CannotPlayError(Reason.TIMES)
    return program
