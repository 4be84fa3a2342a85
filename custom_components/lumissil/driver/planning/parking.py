"""What a chip is left showing when the host goes away."""

from collections.abc import Mapping
from dataclasses import replace

from ...lighting.built_in import BUILT_IN, listed_for
from ...lighting.color import FULL, Kind
from ...lighting.effect import Effect
from ...lighting.fixture import Fixture, Wire
from ...lighting.pattern import Engine, Pattern
from ...lighting.state import LightState
from ..chips.base import Chip
from ..chips.program import Reason
from .engine import rehearse
from .planner import Director

type Lights = tuple[Mapping[str, Fixture], Mapping[str, LightState]]


def cast_unattended(director: Director, lights: Lights, now: float) -> None:
    """Cast only what needs no host: a pattern that does yields to the one below."""
    fixtures, wanted = lights
    states = {
        key: state.at(now, fixtures[key]).unattended(fixtures[key])
        for key, state in wanted.items()
    }
    while True:
        director.cast(fixtures, states, now, last=True)
        hosted = {key: v.reason for key, v in director.verdicts.items() if v.reason}
        if not hosted:
            return
        culprits = [key for key, why in hosted.items() if why is not Reason.NEIGHBOR]
        for key in culprits or hosted:
            state = states[key]
            states[key] = (
                state._replace(notifications=state.notifications[:-1])
                if state.notifications
                else state.without_effect()
            )


def signals_for(chip: Chip) -> list[str]:
    """Return the built-in effects that the chip can play with no host."""
    kind = Kind.RGB if len(chip.model.engine_outputs) > 1 else Kind.SINGLE
    fixture = Fixture(kind, tuple(Wire(n, n) for n in range(len(kind.channels))))
    fixtures, states = {"": fixture}, {"": LightState(fixture.white, on=True)}

    def plays_alone(name: str) -> bool:
        play = Effect(name=name, pattern=BUILT_IN[name], start=0)
        return not rehearse(chip, fixtures, states, {"": play}, 0)[""].reason

    return list(filter(plays_alone, listed_for(kind)))


def signalling(chip: Chip, lights: Lights, pattern: Pattern, now: float) -> Lights:
    """Return the lights playing a pattern, as far as the engine reaches them."""
    colored = Effect(name="", pattern=replace(pattern, engine=Engine.CHIP), start=now)
    # Without colours to blend, a crossfade would be a steady light.
    plain = replace(colored, pattern=replace(colored.pattern, crossfade=0.0))
    fixtures, states = {}, {}
    for key, state in lights[1].items():
        fixture = lights[0][key].only(chip.model.engine_outputs)
        colors = [state.color, fixture.white, (FULL,) * len(state.color)]
        for color in colors[: 3 if fixture.kind.has_color else 2]:
            if any(fixture.levels(color, state.brightness, chip.steps)):
                signal = colored if fixture.kind.has_color else plain
                fixtures[key] = fixture
                states[key] = LightState(color, True, state.brightness, signal)
                break
    return fixtures, states
