"""The check's questions: what each shows, and which fact it settles.

First all lights are lit together. Then the lights of each kind show one colour at a
time. Last come the questions about the chip's engine, which need only one light.

A *fact* is one statement about the wiring or the chip, which an answer confirms or
contradicts.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto

from ...driver.chips.base import Chip
from ...driver.chips.is31fl319x import Is31fl319x
from ...driver.chips.is31fl3197 import Is31fl3197
from ...driver.chips.is31fl3197_phases import PROBE
from ...lighting.built_in import BUILT_IN
from ...lighting.color import FULL, Color, Kind
from ...lighting.fixture import Fixture
from ...lighting.pattern import Engine, Pattern
from ..overlay import GLOW

YES = "yes"
NO = "no"
# Answers for when several lights do not all show the same.
ONLY_SOME = "some"
DIFFERENT_COLORS = "different"

_DIM = 60
_BREATHE = replace(BUILT_IN["breathe_fast"], engine=Engine.CHIP)
_POLICE = replace(BUILT_IN["police"], engine=Engine.CHIP)
# If the engine fails to stop, the long gap lets it pulse again before we end it.
_ONE_PULSE = replace(_BREATHE, delay=2.08, gap=6, repeat=1)
# If each latch restarts the engine, this never gets past its delay.
_DELAYED_BLINK = replace(BUILT_IN["blink"], delay=2.08, engine=Engine.CHIP)


class Fact(StrEnum):
    """What a check can find out. The values are the keys in the technical report."""

    STEADY_LIGHT = auto()
    COLOR_ORDER = auto()
    ENGINE_BREATHES = auto()
    ENGINE_DIMS = auto()
    COLORS_IN_TURN = auto()
    ONE_PULSE = auto()
    PWM_SETS_3191_PEAK = auto()
    DATA_UPDATE_KEEPS_BREATH = auto()
    TIME_UPDATE_RESTARTS = auto()
    T4_IS_HIGH_NIBBLE = auto()
    ROUNDS_SPAN_COLORS = auto()
    LAST_TP_RUNS = auto()
    CLOCK_WITHIN_15_PERCENT = auto()


# An IS31FL3197 reports its engine's phase, so these facts need no answer from the user.
MEASURED_FACTS = (
    Fact.T4_IS_HIGH_NIBBLE,
    Fact.ROUNDS_SPAN_COLORS,
    Fact.LAST_TP_RUNS,
    Fact.CLOCK_WITHIN_15_PERCENT,
)


class Latch(Enum):
    """The update register of an IS31FL319x that a question writes over and over.

    A write there latches (applies) the levels or the times. The datasheets do not say
    clearly whether that restarts a running effect.
    """

    LEVELS = auto()
    TIMES = auto()


@dataclass(frozen=True, kw_only=True)
class CheckQuestion:
    """A pattern to show on some lights, and the answer that confirms a fact."""

    step_id: str
    fact: Fact
    pattern: Pattern
    # The subentry ids of the lights that show the pattern. All others are dark.
    lights: tuple[str, ...]
    answers: tuple[str, ...] = (YES, NO)
    expected: str = YES
    # One more answer, which is offered if there are several lights.
    mixed_answer: str | None = None
    latch: Latch | None = None

    @property
    def is_measurement(self) -> bool:
        """Return whether this test reads its result from the chip, and asks no user."""
        return self.fact in MEASURED_FACTS

    @property
    def facts(self) -> tuple[Fact, ...]:
        """Return the statements about the chip or wiring that this question tests."""
        return MEASURED_FACTS if self.is_measurement else (self.fact,)

    @property
    def choices(self) -> list[str]:
        """Return the answers from which the user picks one."""
        if self.mixed_answer and len(self.lights) > 1:
            return [*self.answers, self.mixed_answer]
        return list(self.answers)

    def color_for(self, fixture: Fixture) -> Color:
        """Return the colour in which a light shows this question's pattern."""
        kind = fixture.kind
        if self.fact is Fact.COLOR_ORDER:
            if kind is Kind.TUNABLE_WHITE:
                return (fixture.kelvin[kind.channels.index(self.expected)],)
            return tuple(FULL if c == self.expected else 0 for c in kind.channels)
        if kind is Kind.RGBW and self.pattern.engine is Engine.CHIP:
            # Its white LED would be on an IS31FL3197's OUT4, which has no engine.
            return (FULL, FULL, FULL, 0)
        return fixture.white


def steady_question(lights: tuple[str, ...]) -> CheckQuestion:
    """Return the chip check's first question: whether the lights light up at all."""
    return CheckQuestion(
        step_id="steady",
        fact=Fact.STEADY_LIGHT,
        pattern=GLOW,
        lights=lights,
        mixed_answer=ONLY_SOME,
    )


def color_question(kind: Kind, channel: str, lights: tuple[str, ...]) -> CheckQuestion:
    """Return the step of the chip check that asks which colour the user sees.

    During that step, only one colour channel of the given lights is lit.
    """
    return CheckQuestion(
        step_id="color",
        fact=Fact.COLOR_ORDER,
        pattern=GLOW,
        lights=lights,
        answers=(*kind.channels, "other"),
        expected=channel,
        mixed_answer=DIFFERENT_COLORS,
    )


def further_questions(
    chip: Chip, fixtures: Mapping[str, Fixture]
) -> list[CheckQuestion]:
    """Return the chip check's remaining questions, for the lights that light up.

    They test the order of the colours, and the effects that the chip plays by itself.
    """
    on_engine = engine_questions(chip, fixtures) if chip.uses_engine else []
    flashes_blue = any(question.fact is Fact.COLORS_IN_TURN for question in on_engine)
    on_colors = []
    for kind in (Kind.RGB, Kind.RGBW, Kind.TUNABLE_WHITE):
        if lights := tuple(key for key in fixtures if fixtures[key].kind is kind):
            # Red and blue in turn prove that blue works, which saves a question.
            channels = kind.channels[:-1] if flashes_blue else kind.channels
            on_colors += [color_question(kind, channel, lights) for channel in channels]
    return on_colors + on_engine


def engine_questions(
    chip: Chip, fixtures: Mapping[str, Fixture]
) -> list[CheckQuestion]:
    """Return the questions that test the effects which a chip plays by itself.

    They all use the one light that shows them best. A chip with no built-in pattern
    engine gets none.
    """
    candidates = [
        key
        for key, fixture in fixtures.items()
        if any(output in chip.model.engine_outputs for output in fixture.outputs)
    ]
    if not candidates:
        return []
    light = max(candidates, key=lambda key: len(fixtures[key].kind.channels))
    breathes = CheckQuestion(
        step_id="breathes", fact=Fact.ENGINE_BREATHES, pattern=_BREATHE, lights=(light,)
    )
    dims = replace(
        breathes,
        step_id="dims",
        fact=Fact.PWM_SETS_3191_PEAK if chip.model.outputs == 1 else Fact.ENGINE_DIMS,
        pattern=replace(_BREATHE, brightness=_DIM),
    )
    if isinstance(chip, Is31fl3197):
        measure = replace(
            breathes, step_id="measure", fact=MEASURED_FACTS[0], pattern=PROBE
        )
        return [breathes, dims, measure]
    assert isinstance(chip, Is31fl319x)
    in_turn = replace(
        breathes, step_id="in_turn", fact=Fact.COLORS_IN_TURN, pattern=_POLICE
    )
    pulses = replace(
        breathes,
        step_id="pulses",
        fact=Fact.ONE_PULSE,
        pattern=_ONE_PULSE,
        answers=("none", "one", "more"),
        expected="one",
    )
    blinks = replace(breathes, step_id="blinks", pattern=_DELAYED_BLINK)
    return [
        breathes,
        in_turn if fixtures[light].kind.has_color else dims,
        pulses,
        replace(blinks, fact=Fact.DATA_UPDATE_KEEPS_BREATH, latch=Latch.LEVELS),
        replace(blinks, fact=Fact.TIME_UPDATE_RESTARTS, latch=Latch.TIMES, expected=NO),
    ]
