"""What a chip is left showing when the host goes away."""

from dataclasses import replace
from math import inf

from ...lighting.built_in import BUILT_IN, listed_for
from ...lighting.chip_state import ChipState
from ...lighting.color import FULL, Kind
from ...lighting.effect import Effect
from ...lighting.fixture import Fixture, Wire
from ...lighting.pattern import Engine, Pattern
from ...lighting.reason import Reason
from ...lighting.state import LightState
from ..chips.base import Chip
from .engine import predict_curves
from .planner import Planner


def plan_standalone(planner: Planner, wanted: ChipState, now: float) -> None:
    """Plan only what needs no host: a pattern that does yields to the one below."""
    fixtures = wanted.fixtures
    states = {
        key: state.at(now, fixtures[key]).without_timed_changes(fixtures[key])
        for key, state in wanted.states.items()
    }
    while True:
        planner.plan(wanted._replace(states=states.copy()), now, last=True)
        hosted = {
            key: curve.reason
            for key, curve in planner.curves.items()
            if curve.reason and curve.lit(now) and curve.sample(now)[1] < inf
        }
        if not hosted:
            return
        culprits = [key for key, why in hosted.items() if why is not Reason.NEIGHBOR]
        for key in culprits or hosted:
            states[key] = _one_pattern_down(states[key])


def _one_pattern_down(state: LightState) -> LightState:
    if state.notifications:
        return state._replace(notifications=state.notifications[:-1])
    return state._replace(effect=state.effect and state.effect.final_bar)


def standalone_effects(chip: Chip) -> list[str]:
    """Return the built-in effects that the chip can play with no host."""
    kind = Kind.RGB if len(chip.model.engine_outputs) > 1 else Kind.SINGLE
    fixture = Fixture(kind, tuple(Wire(n, n) for n in range(len(kind.channels))))
    wanted = ChipState({"": fixture}, {"": LightState(fixture.white, on=True)})

    def plays_alone(name: str) -> bool:
        effect = Effect(pattern=BUILT_IN[name], start=0)
        return not predict_curves(chip, wanted, {"": effect}, 0)[""].reason

    return list(filter(plays_alone, listed_for(kind)))


def with_standalone_effect(
    chip: Chip, wanted: ChipState, pattern: Pattern, now: float
) -> ChipState:
    """Return the lights playing a pattern, as far as the engine reaches them."""
    colored = Effect(pattern=replace(pattern, engine=Engine.CHIP), start=now)
    # Without colours to blend, a crossfade would be a steady light.
    plain = replace(colored, pattern=replace(colored.pattern, crossfade=0.0))
    fixtures, states = {}, {}
    for key, state in wanted.states.items():
        fixture = wanted.fixtures[key].limited_to(chip.model.engine_outputs)
        colors = [state.color, fixture.white, (FULL,) * len(state.color)]
        for color in colors[: 3 if fixture.kind.has_color else 2]:
            if any(fixture.levels(color, state.brightness, chip.steps)):
                signal = colored if fixture.kind.has_color else plain
                fixtures[key] = fixture
                states[key] = LightState(color, True, state.brightness, signal)
                break
    return wanted._replace(fixtures=fixtures, states=states)


def with_delayed_effect(
    chip: Chip, wanted: ChipState, pattern: Pattern, now: float
) -> ChipState:
    """Return the lights waiting out the engine's longest delay, to play a pattern."""
    pattern = replace(pattern, delay=chip.model.longest_delay)
    armed = with_standalone_effect(chip, wanted, pattern, now)
    effects = {key: state.effect for key, state in armed.states.items() if state.effect}
    if any(
        curve.reason for curve in predict_curves(chip, armed, effects, now).values()
    ):
        # A 3193 makes its colours from the outputs' delays, which are taken now.
        plain = replace(pattern, colors=pattern.colors[:1], crossfade=0.0)
        return with_standalone_effect(chip, wanted, plain, now)
    return armed
