"""When, and with which pattern, an engine can take over an effect that is under way.

The host can join a pattern anywhere, but an engine only at a cycle's beginning.
"""

from collections.abc import Collection
from dataclasses import replace
from math import inf

from ...lighting.curve import Curve
from ...lighting.pattern import Pattern

# An engine that starts this late still counts as starting on time.
SLACK_SECONDS = 0.1
# Wake just after a segment's end, so that rounding cannot land just before it.
PAST_THE_EDGE = 1e-6


def _stagger(curve: Curve) -> float | None:
    return curve.effect.stagger if curve.effect else None


def _lag(curve: Curve) -> float:
    """Return how long after its chase's cycle begins this light's does."""
    cycle = curve.pattern.cycle
    return round((_stagger(curve) or 0.0) % cycle, 6) % round(cycle, 6)


def _next_boundary(curve: Curve, now: float) -> float:
    origin = curve.start - _lag(curve)
    return origin + curve.pattern.next_cycle(now - origin + PAST_THE_EDGE)


def _is_pinned(curve: Curve, now: float) -> bool:
    """Return whether starting afresh would spoil a count, a chase or a delay."""
    fixed = curve.effect is not None and curve.effect.needs_fixed_times
    return fixed or now - curve.start < curve.pattern.delay


def remainder(curve: Curve, now: float, *, at_any_cost: bool) -> Pattern | None:
    """Return what is left to play if the engine starts now, if it may."""
    pattern, elapsed = curve.pattern, now - curve.start
    if elapsed < SLACK_SECONDS:
        return pattern
    on_boundary = _next_boundary(curve, now - SLACK_SECONDS) <= now + 2 * PAST_THE_EDGE
    if _is_pinned(curve, now) and not (on_boundary or at_any_cost):
        return None
    done = max(0, pattern.cycles_begun(elapsed + 2 * PAST_THE_EDGE) - 1)
    if pattern.repeat and (done >= pattern.repeat or _stagger(curve) is not None):
        return None
    left = pattern.repeat and pattern.repeat - done
    return replace(pattern, delay=_lag(curve), repeat=left)


def next_opening(curves: Collection[Curve], now: float) -> float:
    """Return the coming start of a cycle at which a takeover shows least."""
    if any(curve.pattern.repeat and _stagger(curve) is not None for curve in curves):
        return inf
    if pinned := [curve for curve in curves if _is_pinned(curve, now)]:
        return max(_next_boundary(curve, now) for curve in pinned)

    def brightest(time: float) -> float:
        return max(curve.pattern.moment(time - curve.start).level for curve in curves)

    return min((_next_boundary(curve, now) for curve in curves), key=brightest)
