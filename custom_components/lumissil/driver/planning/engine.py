"""Decides which of a chip's curves get its engine. Pure, so any thread may ask.

The engine is the part of a chip that plays patterns by itself. All outputs share it, so
it cannot always take every curve. The curves that one action started form a group,
which stays together so that it stays in step. The groups are offered to the chip one
after the other, and each gets the engine if the chip can play it beside those before.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...lighting.chip_state import ChipState
from ...lighting.curve import Curve
from ...lighting.effect import Effect, Notification
from ...lighting.light_curve import LightCurve
from ...lighting.pattern import Engine, Motion, Pattern
from ...lighting.reason import Reason
from ..chips.base import Chip
from ..chips.program import CannotPlayError, Program, is_forced


class LayerKey(NamedTuple):
    """Names one layer of one light, among all the curves of a chip."""

    light: str
    first_pixel: int

    @classmethod
    def of(cls, light: str, layer: Curve) -> LayerKey:
        """Return the key that identifies one visible part of a light, on its chip.

        `light` is the light's key. A layer is the pixels that show one effect or
        colour.
        """
        return cls(light, layer.placement.pixels[0])


type Curves = Mapping[LayerKey, Curve]
# For each curve with a pattern, why the host plays it. Those with None get the engine,
# and are in the order of the program's patterns.
type Reasons = dict[LayerKey, Reason | None]


def layers_of(lights: Mapping[str, LightCurve]) -> dict[LayerKey, Curve]:
    """Return all visible parts of some lights, each showing one effect or colour."""
    return {
        LayerKey.of(key, layer): layer
        for key, light in lights.items()
        for layer in light.layers
    }


def share_engine(
    chip: Chip, curves: Curves, now: float, new: Collection[LayerKey] = ()
) -> tuple[Program | None, Reasons]:
    """Choose the effects that the chip will play by itself, the oldest first.

    Its built-in pattern engine gets as many as it can play together. Return the
    register values for those, and why Home Assistant must play each of the others. The
    effects in `new` have not started, so their times may still be rounded.
    """
    effects = {key: curve.effect for key, curve in curves.items() if curve.effect}
    if unusable := _why_no_engine(chip):
        return None, dict.fromkeys(effects, unusable)

    def offer(*keys: LayerKey) -> Program:
        """Compile the effects with these keys, for the chip to play together by itself.

        Raise `CannotPlayError` if it cannot.
        """
        return _program(chip, {key: curves[key] for key in keys}, effects, now, new)

    def why_not(*keys: LayerKey) -> Reason | None:
        """Return why the chip cannot play these effects together by itself, or None."""
        try:
            offer(*keys)
        except CannotPlayError as error:
            return error.reason
        return None

    reasons: Reasons = {}
    members: list[LayerKey] = []
    program = None
    for group in _groups(effects):
        alone = {key: why_not(key) for key in group}
        if any(alone.values()) or (len(group) > 1 and why_not(*group)):
            reasons |= {key: reason or Reason.IN_STEP for key, reason in alone.items()}
            continue
        try:
            program = offer(*members, *group)
        except CannotPlayError:
            reasons |= dict.fromkeys(group, Reason.NEIGHBOR)
        else:
            members += group
    others = (curve for key, curve in curves.items() if key not in members)
    if members and chip.engine_is_chip_wide and any(c.lit(now) for c in others):
        return None, reasons | dict.fromkeys(members, Reason.NEIGHBOR)
    return program, reasons | dict.fromkeys(members)


def predict_curves(
    chip: Chip, wanted: ChipState, new: Mapping[str, Effect], now: float
) -> dict[str, Curve]:
    """Predict how some lights' new effects will be played once they are visible.

    Each result has the times after any rounding by the chip, and the reason if Home
    Assistant has to play the effect in place of the chip.
    """
    # Without an engine to share, the other lights make no difference.
    keys = new.keys() if _why_no_engine(chip) else wanted.states.keys()
    lights = {key: _with_on_top(chip, wanted, key, new.get(key), now) for key in keys}
    curves = layers_of(lights)
    new_keys = [LayerKey.of(key, lights[key].layers[0]) for key in new]
    program, reasons = share_engine(chip, curves, now, new_keys)
    patterns = program.patterns if program else ()
    fitted = dict(zip(members_of(reasons), patterns, strict=True))
    return {
        key.light: curves[key]._replace(
            pattern=fitted.get(key, curves[key].pattern), reason=reasons.get(key)
        )
        for key in new_keys
    }


def members_of(reasons: Reasons) -> list[LayerKey]:
    """Return the keys of the effects that the chip is to play by itself.

    Those are the ones with no reason why Home Assistant must play them.
    """
    return [key for key, reason in reasons.items() if reason is None]


def _why_no_engine(chip: Chip) -> Reason | None:
    """Return why a chip can play nothing at all by itself, if that is so."""
    if not chip.model.engine_outputs:
        return Reason.NO_ENGINE
    return None if chip.uses_engine else Reason.ENGINE_OFF


def _with_on_top(
    chip: Chip, wanted: ChipState, key: str, effect: Effect | None, now: float
) -> LightCurve:
    """Return what a light would show if nothing hid the given effect, if any."""
    state = wanted.states[key]
    if effect:
        # A fade only delays the engine, so it is not held against a new effect.
        state = state.without_fades()
    if isinstance(effect, Notification):
        state = state._replace(notifications=(*state.notifications, effect))
    elif effect:
        state = state._replace(effect=effect, notifications=())
    return LightCurve.of(wanted.fixtures[key], chip.steps, wanted.master, state, now)


def _program(
    chip: Chip,
    curves: Curves,
    effects: Mapping[LayerKey, Effect],
    now: float,
    new: Collection[LayerKey],
) -> Program:
    """Compile effects into register values, for the chip to play together by itself.

    Raise `CannotPlayError` if it cannot. Those in `new` have not started, so their
    times may be rounded even if they have a repeat count or must stay in step.
    """
    for key, curve in curves.items():
        if reason := _needs_host(curve, effects[key], now):
            raise CannotPlayError(reason)
        # Starting the engine for one light would begin another's count again.
        if curve.pattern.repeat and len({effects[k].start for k in curves}) > 1:
            raise CannotPlayError(Reason.NEIGHBOR)
    program = chip.program(list(curves.values()))
    for (key, curve), fitted in zip(curves.items(), program.patterns, strict=True):
        if key in new or not effects[key].needs_fixed_times:
            continue
        if fitted != curve.pattern:
            raise CannotPlayError(Reason.TIMES)
    return program


def _needs_host(curve: Curve, effect: Effect, now: float) -> Reason | None:
    """Return why only Home Assistant can play an effect, or None if a chip may."""
    pattern = curve.pattern
    checks = {
        Reason.REQUESTED: pattern.engine is Engine.HOST,
        Reason.FLICKER: pattern.flicker,
        Reason.PIXELS: pattern.motion is not Motion.NONE or pattern.level is not None,
        Reason.STEADY: pattern.never_dims and len(set(curve.peaks)) == 1,
        Reason.IN_STEP: effect.across_chips,
        Reason.FADING: curve.fading(now),
        Reason.DARK: not curve.lit(now),
    }
    return next((reason for reason, applies in checks.items() if applies), None)


def _groups(effects: Mapping[LayerKey, Effect]) -> Iterable[list[LayerKey]]:
    """Group the effects that one action started, since they must stay in step.

    The groups that the user asked the chip itself to play come first, then the oldest.
    """
    groups: dict[tuple[bool, float, Pattern], list[LayerKey]] = defaultdict(list)
    for key, effect in effects.items():
        unstaggered = replace(effect.pattern, delay=0.0)
        groups[not is_forced(effect.pattern), effect.start, unstaggered].append(key)
    return [groups[rank] for rank in sorted(groups, key=lambda rank: rank[:2])]
