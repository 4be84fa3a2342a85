"""What a chip is left showing when the host goes away."""

from dataclasses import replace
from math import inf

from ...lighting.built_in import BUILT_IN, listed_for
from ...lighting.chip_state import ChipState
from ...lighting.color import FULL, Color, Kind
from ...lighting.curve import Curve
from ...lighting.effect import Effect, Notification
from ...lighting.fixture import Fixture, Wire
from ...lighting.pattern import Engine, Pattern
from ...lighting.reason import Reason
from ...lighting.state import LightState
from ..chips.base import Chip
from .engine import layers_of, predict_curves
from .planner import Planner


def plan_standalone(planner: Planner, wanted: ChipState, now: float) -> None:
    """Have the planner keep only what the chip can show once Home Assistant stops.

    Each pattern that needs Home Assistant gives way to what it hides, until none is
    left.
    """
    fixtures = wanted.fixtures
    states = {
        key: state.at(now, fixtures[key]).without_timed_changes(fixtures[key])
        for key, state in wanted.states.items()
    }
    # No chip can take turns by itself, so the newest notification stays.
    wanted = wanted._replace(turn_seconds=0)
    while True:
        planner.plan(wanted._replace(states=states.copy()), now, last=True)
        hosted = {
            key: curve
            for key, curve in layers_of(planner.curves).items()
            if _needs_frames(curve, now)
        }
        if not hosted:
            return
        # One that is only kept out by a neighbour may get the engine in the next round.
        culprits = [
            key for key, curve in hosted.items() if curve.reason is not Reason.NEIGHBOR
        ]
        for key in culprits or hosted:
            states[key.light] = _without(states[key.light], hosted[key].effect)


def _needs_frames(curve: Curve, now: float) -> bool:
    """Return whether Home Assistant must keep sending levels for an effect to move."""
    if curve.reason is None or not curve.lit(now):
        return False
    _, still_for = curve.sample(now)
    return still_for < inf


def _without(state: LightState, effect: Effect | None) -> LightState:
    """Return a light's state without one notification, or without its own effect.

    If its own effect is a progress bar, that stays, but no longer moves.
    """
    if isinstance(effect, Notification):
        return state.without_notifications(lambda held: held is effect)
    return state._replace(effect=state.effect.final_bar if state.effect else None)


def standalone_effects(chip: Chip) -> list[str]:
    """Return the built-in effects that the chip can play without Home Assistant."""
    kind = Kind.RGB if len(chip.model.engine_outputs) > 1 else Kind.SINGLE
    fixture = Fixture(kind, tuple(Wire(n, n) for n in range(len(kind.channels))))
    wanted = ChipState({"": fixture}, {"": LightState(fixture.white, on=True)})

    def plays_alone(name: str) -> bool:
        """Return whether the chip can play a built-in effect by itself."""
        effect = Effect(pattern=BUILT_IN[name], start=0)
        return not predict_curves(chip, wanted, {"": effect}, 0)[""].reason

    return list(filter(plays_alone, listed_for(kind)))


def with_standalone_effect(
    chip: Chip, wanted: ChipState, pattern: Pattern, now: float
) -> ChipState:
    """Return a state in which the chip plays one pattern by itself, wherever it can.

    LEDs on outputs that its built-in pattern engine does not reach are left out.
    """
    colored = Effect(pattern=replace(pattern, engine=Engine.CHIP), start=now)
    # Without colours to blend, a crossfade would be a steady light.
    plain = replace(colored, pattern=replace(colored.pattern, crossfade=0.0))
    fixtures = {}
    states = {}
    for key, state in wanted.states.items():
        fixture = wanted.fixtures[key].limited_to(chip.model.engine_outputs)
        color = _visible_color(fixture, state, chip.steps)
        if color is not None:
            fixtures[key] = fixture
            states[key] = LightState(
                color=color,
                on=True,
                brightness=state.brightness,
                effect=colored if fixture.kind.has_color else plain,
            )
    return wanted._replace(fixtures=fixtures, states=states)


def _visible_color(fixture: Fixture, state: LightState, steps: int) -> Color | None:
    """Return the light's colour, or a white if that would light none of its LEDs.

    Return None if white would not either. `steps` is the chip's highest output level.
    """
    colors = [state.color, fixture.white]
    if fixture.kind.has_color:
        colors.append((FULL,) * len(state.color))
    for color in colors:
        if any(fixture.levels(color, state.brightness, steps)):
            return color
    return None


def with_delayed_effect(
    chip: Chip, wanted: ChipState, pattern: Pattern, now: float
) -> ChipState:
    """Return a state in which the chip waits as long as it can, then plays a pattern.

    The chip does both by itself, so the pattern shows even if Home Assistant crashes.
    """
    pattern = replace(pattern, delay=chip.model.longest_delay)
    armed = with_standalone_effect(chip, wanted, pattern, now)
    effects = {key: state.effect for key, state in armed.states.items() if state.effect}
    curves = predict_curves(chip, armed, effects, now)
    if any(curve.reason for curve in curves.values()):
        # A 3193 makes its colours from the outputs' delays, which are taken now.
        plain = replace(pattern, colors=pattern.colors[:1], crossfade=0.0)
        return with_standalone_effect(chip, wanted, plain, now)
    return armed
