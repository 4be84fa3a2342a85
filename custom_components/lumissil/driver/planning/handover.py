"""When, and with which pattern, an engine can take over a play that is under way.

The host can join a pattern anywhere, but an engine only at a cycle's beginning.
"""

from collections.abc import Collection
from dataclasses import replace
from math import inf

from ...lighting.pattern import Pattern
from .engine import Cue

# An engine that starts this late still counts as starting on time.
SLACK_SECONDS = 0.1
# Wake just after a segment's end, so that rounding cannot land just before it.
PAST_THE_EDGE = 1e-6


def _lag(cue: Cue) -> float:
    """Return how long after its chase's cycle begins this light's does."""
    cycle = cue.voice.pattern.cycle
    return round((cue.play.stagger or 0.0) % cycle, 6) % round(cycle, 6)


def _next_boundary(cue: Cue, now: float) -> float:
    origin = cue.start - _lag(cue)
    return origin + cue.voice.pattern.next_cycle(now - origin + PAST_THE_EDGE)


def _is_pinned(cue: Cue, now: float) -> bool:
    """Return whether starting afresh would spoil a count, a chase or a delay."""
    return cue.play.needs_fixed_times or now - cue.start < cue.voice.pattern.delay


def remainder(cue: Cue, now: float, *, at_any_cost: bool) -> Pattern | None:
    """Return what is left to play if the engine starts now, if it may."""
    pattern, elapsed = cue.voice.pattern, now - cue.start
    if elapsed < SLACK_SECONDS:
        return pattern
    on_boundary = _next_boundary(cue, now - SLACK_SECONDS) <= now + 2 * PAST_THE_EDGE
    if _is_pinned(cue, now) and not (on_boundary or at_any_cost):
        return None
    done = max(0, pattern.cycles_begun(elapsed + 2 * PAST_THE_EDGE) - 1)
    if pattern.repeat and (done >= pattern.repeat or cue.play.stagger is not None):
        return None
    left = pattern.repeat and pattern.repeat - done
    return replace(pattern, delay=_lag(cue), repeat=left)


def next_opening(cues: Collection[Cue], now: float) -> float:
    """Return the coming start of a cycle at which a takeover shows least."""
    if any(cue.voice.pattern.repeat and cue.play.stagger is not None for cue in cues):
        return inf
    if pinned := [cue for cue in cues if _is_pinned(cue, now)]:
        return max(_next_boundary(cue, now) for cue in pinned)

    def brightest(time: float) -> float:
        return max(cue.voice.pattern.moment(time - cue.start).level for cue in cues)

    return min((_next_boundary(cue, now) for cue in cues), key=brightest)
