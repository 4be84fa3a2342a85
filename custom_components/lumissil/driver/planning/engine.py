"""Decides which of a chip's lights get its engine. Pure, so any thread may ask."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from ...lighting.chip_state import ChipState
from ...lighting.curve import Curve
from ...lighting.effect import Effect
from ...lighting.pattern import Engine, Motion, Pattern
from ...lighting.reason import Reason
from ..chips.base import Chip
from ..chips.program import CannotPlayError, Program, is_forced

# For each light with a pattern. Those with no reason are in the program's order.
type Reasons = dict[str, Reason | None]


def share_engine(
    chip: Chip, curves: Mapping[str, Curve], now: float, new: Collection[str] = ()
) -> tuple[Program | None, Reasons]:
    """Give the engine to as many curves as it can play together, the oldest first."""
    effects = {key: curve.effect for key, curve in curves.items() if curve.effect}
    if not (chip.model.engine_outputs and chip.uses_engine):
        why = Reason.ENGINE_OFF if chip.model.engine_outputs else Reason.NO_ENGINE
        return None, dict.fromkeys(effects, why)

    def offer(*keys: str) -> Program:
        return _program(chip, {key: curves[key] for key in keys}, effects, now, new)

    def why_not(*keys: str) -> Reason | None:
        try:
            offer(*keys)
        except CannotPlayError as error:
            return error.reason
        return None

    reasons: Reasons = {}
    members: list[str] = []
    program = None
    for team in _teams(effects):
        own = {key: why_not(key) for key in team}
        if any(own.values()) or (len(team) > 1 and why_not(*team)):
            reasons |= {key: reason or Reason.IN_STEP for key, reason in own.items()}
            continue
        try:
            program = offer(*members, *team)
        except CannotPlayError:
            reasons |= dict.fromkeys(team, Reason.NEIGHBOR)
        else:
            members += team
    if (
        members
        and chip.engine_is_chip_wide
        and any(curve.lit(now) for key, curve in curves.items() if key not in members)
    ):
        return None, reasons | dict.fromkeys(members, Reason.NEIGHBOR)
    return program, reasons | dict.fromkeys(members)


def predict_curves(
    chip: Chip, wanted: ChipState, new: Mapping[str, Effect], now: float
) -> dict[str, Curve]:
    """Return the curves that some effects will have when they come into view."""
    curves = {}
    for key, state in wanted.states.items():
        # A new effect's fade only puts the engine off, so it is not held against it.
        settled = state.without_fades() if key in new else state
        effect = new.get(key) or state.showing
        master = wanted.master
        curves[key] = Curve.of(
            wanted.fixtures[key], chip.steps, master, settled, effect, now
        )
    program, reasons = share_engine(chip, curves, now, new)
    fitted = dict(
        zip(members_of(reasons), program.patterns if program else (), strict=True)
    )
    return {
        key: curves[key]._replace(
            pattern=fitted.get(key, curves[key].pattern), reason=reasons[key]
        )
        for key in new
    }


def members_of(reasons: Reasons) -> list[str]:
    """Return the lights that the engine gets."""
    return [key for key, reason in reasons.items() if reason is None]


def _program(
    chip: Chip,
    curves: Mapping[str, Curve],
    effects: Mapping[str, Effect],
    now: float,
    new: Collection[str],
) -> Program:
    for key, curve in curves.items():
        if bar := _bar(curve, effects[key], now):
            raise CannotPlayError(bar)
        # Starting the engine for one light would begin another's count again.
        if curve.pattern.repeat and len({effects[k].start for k in curves}) > 1:
            raise CannotPlayError(Reason.NEIGHBOR)
    program = chip.program([*curves.values()])
    for (key, curve), fitted in zip(curves.items(), program.patterns, strict=True):
        fixed = effects[key].needs_fixed_times and key not in new
        if fixed and fitted != curve.pattern:
            raise CannotPlayError(Reason.TIMES)
    return program


def _bar(curve: Curve, effect: Effect, now: float) -> Reason | None:
    """Return what rules the engine out before the chip is even asked."""
    pattern = curve.pattern
    bars = {
        Reason.REQUESTED: pattern.engine is Engine.HOST,
        Reason.FLICKER: pattern.flicker,
        Reason.PIXELS: pattern.motion is not Motion.NONE or pattern.level is not None,
        Reason.STEADY: pattern.never_dims and len(set(curve.peaks)) == 1,
        Reason.IN_STEP: effect.across_chips,
        Reason.FADING: curve.fading(now),
        Reason.DARK: not curve.lit(now),
    }
    return next((reason for reason, applies in bars.items() if applies), None)


def _teams(effects: Mapping[str, Effect]) -> Iterable[list[str]]:
    """Group the effects that one call started, which must share a clock."""
    teams: dict[tuple[bool, float, Pattern], list[str]] = defaultdict(list)
    for key, effect in effects.items():
        unstaggered = replace(effect.pattern, delay=0.0)
        teams[not is_forced(effect.pattern), effect.start, unstaggered].append(key)
    return [teams[rank] for rank in sorted(teams, key=lambda rank: rank[:2])]
