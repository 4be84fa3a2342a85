"""What the check of a chip shows, and which fact each answer settles."""

from dataclasses import replace
from typing import NamedTuple

from ..driver.chips.base import Chip
from ..driver.chips.is31fl319x import Is31fl319x
from ..lighting.built_in import BUILT_IN, SOLID
from ..lighting.color import FULL, Color, Kind
from ..lighting.fixture import Fixture
from ..lighting.pattern import Engine, Pattern

YES_OR_NO = ("yes", "no")
DIM = 60

_BREATHE = replace(BUILT_IN["breathe_fast"], engine=Engine.CHIP)
_POLICE = replace(BUILT_IN["police"], engine=Engine.CHIP)
# The gap keeps the host from ending it, should the engine not stop by itself.
_ONE_PULSE = replace(_BREATHE, delay=2.08, gap=6, repeat=1)
# It never gets past its delay if each latch begins it again.
_LATE_BLINK = replace(BUILT_IN["blink"], delay=2.08, engine=Engine.CHIP)


class Question(NamedTuple):
    """Something to show, and the answer that confirms a fact."""

    step: str
    fact: str
    pattern: Pattern
    answers: tuple[str, ...] = YES_OR_NO
    confirming: str = "yes"
    color: Color | None = None
    # Whether the times, or else the levels, are latched again and again meanwhile.
    latches_times: bool | None = None


STEADY = Question("steady", "steady_light", SOLID)
BREATHES = Question("breathes", "engine_breathes", _BREATHE)
COLOR_ORDER = "color_order"


def color_questions(fixture: Fixture) -> list[Question]:
    """Light one colour at a time. The last follows from the others."""
    channels, questions = fixture.kind.channels, []
    for index, channel in enumerate(channels[:-1][:2]):
        color = tuple(FULL * (n == index) for n in range(len(channels)))
        if fixture.kind is Kind.TUNABLE_WHITE:
            color = fixture.kelvin[:1]
        answers = (*channels, "other")
        questions.append(Question("color", COLOR_ORDER, SOLID, answers, channel, color))
    return questions


def engine_questions(chip: Chip, fixture: Fixture) -> list[Question]:
    """Return those about the facts that matter on this model."""
    dims = Question("dims", "engine_dims", replace(_BREATHE, brightness=DIM))
    if not isinstance(chip, Is31fl319x):
        # An RGBW light's own white would be on OUT4, which has no engine.
        color = (FULL, FULL, FULL, 0) if fixture.kind is Kind.RGBW else None
        return [question._replace(color=color) for question in (BREATHES, dims)]
    if chip.model.outputs == 1:
        dims = dims._replace(fact="pwm_sets_3191_peak")
    in_turn = Question("in_turn", "colors_in_turn", _POLICE)
    blinks = Question("blinks", "", _LATE_BLINK)
    return [
        BREATHES,
        in_turn if fixture.kind.has_color else dims,
        Question("pulses", "one_pulse", _ONE_PULSE, ("none", "one", "more"), "one"),
        blinks._replace(fact="data_update_keeps_breath", latches_times=False),
        blinks._replace(
            fact="time_update_restarts", confirming="no", latches_times=True
        ),
    ]
