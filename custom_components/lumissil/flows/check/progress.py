"""Keeps the questions and answers of one check, and decides what is asked next."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from ...driver.chips.base import Chip
from ...driver.chips.is31fl3197_phases import Findings
from ...lighting.fixture import Fixture
from .questions import (
    CheckQuestion,
    Fact,
    color_question,
    engine_questions,
    further_questions,
    steady_question,
)

_CLOCK_TOLERANCE = 0.15


class CheckProgress:
    """The questions that remain, and what the answers so far have shown."""

    def __init__(self, chip: Chip, fixtures: Mapping[str, Fixture]) -> None:
        """List the questions with which the user checks some lights' wiring and chip.

        `fixtures` has each light's wiring, by subentry id.
        """
        self._chip = chip
        self.fixtures = dict(fixtures)
        self.remaining = [
            steady_question(tuple(fixtures)),
            *further_questions(chip, fixtures),
        ]
        self.answered = 0
        # Each fact is confirmed (True), contradicted (False) or not tried (None).
        self.facts: dict[Fact, bool | None] = {
            fact: None
            for question in self.remaining + engine_questions(chip, fixtures)
            for fact in question.facts
        }
        self.clock_rate: float | None = None
        self.dark_lights: set[str] = set()
        # For each light, the colour that was seen while each of its channels was lit.
        self.seen_colors: dict[str, dict[str, str]] = {}

    @property
    def question(self) -> CheckQuestion:
        """Return the question that the chip's check is asking the user now."""
        return self.remaining[0]

    @property
    def total(self) -> int:
        """Return how many questions the user gets, as far as is known now."""
        return self.answered + sum(not q.is_measurement for q in self.remaining)

    def record_answer(self, answer: str) -> None:
        """Record what the user saw in the current test, and go to the next question."""
        question = self.question
        is_expected = answer == question.expected
        if question.fact is Fact.STEADY_LIGHT and not is_expected:
            self.record_dark_lights(question.lights)
            return
        self._finish_question(is_expected=is_expected)
        if question.fact is Fact.COLOR_ORDER:
            for key in question.lights:
                self.seen_colors.setdefault(key, {})[question.expected] = answer
        elif question.fact is Fact.ENGINE_BREATHES and not is_expected:
            self.remaining = []
            self._ask_for_missing_colors()
        elif question.fact is Fact.COLORS_IN_TURN and not is_expected:
            # The cause may be a dead LED, and not the engine.
            self._ask_for_missing_colors()

    def skip_question(self) -> None:
        """Skip a question whose test pattern the chip cannot play by itself."""
        if self.remaining.pop(0).fact is Fact.COLORS_IN_TURN:
            # That question was also the only one to light the blue LED.
            self._ask_for_missing_colors()

    def record_dark_lights(self, keys: Collection[str]) -> None:
        """Record which lights did not light up, and go on to check only the others."""
        self._finish_question(is_expected=False)
        self.dark_lights.update(keys)
        lit = {key: f for key, f in self.fixtures.items() if key not in keys}
        self.remaining = further_questions(self._chip, lit)

    def record_measurement(self, findings: Findings | None) -> None:
        """Record the measured timing of an IS31FL3197's own patterns, and move on."""
        self.remaining.pop(0)
        if findings is None:
            return
        self.clock_rate = findings.clock_rate
        self.facts |= {
            Fact.T4_IS_HIGH_NIBBLE: findings.t4_is_high_nibble,
            Fact.ROUNDS_SPAN_COLORS: findings.rounds_span_colors,
            Fact.LAST_TP_RUNS: findings.last_tp_runs,
            Fact.CLOCK_WITHIN_15_PERCENT: abs(self.clock_rate - 1) <= _CLOCK_TOLERANCE,
        }

    def split_lights(self, alike: Collection[str]) -> None:
        """Split the remaining colour questions, as the lights showed different colours.

        They are asked first about the lights in `alike`, and then about the rest.
        """
        lights = self.question.lights
        to_split = [
            question
            for question in self.remaining
            if question.fact is Fact.COLOR_ORDER and question.lights == lights
        ]
        picked = tuple(key for key in lights if key in alike)
        rest = tuple(key for key in lights if key not in alike)
        self.remaining = [
            *(replace(question, lights=picked) for question in to_split),
            *(replace(question, lights=rest) for question in to_split),
            *(question for question in self.remaining if question not in to_split),
        ]

    def unchanged_lights(self, current: Mapping[str, Fixture]) -> dict[str, Fixture]:
        """Return the lights being checked that still exist, with the same wiring."""
        return {
            key: fixture
            for key, fixture in self.fixtures.items()
            if key in current
            and current[key].kind is fixture.kind
            and current[key].outputs == fixture.outputs
        }

    def drop_changed_lights(self, current: Mapping[str, Fixture]) -> None:
        """Stop checking the lights that have been deleted, disabled or rewired."""
        self.fixtures = self.unchanged_lights(current)
        self.remaining = [
            replace(question, lights=lights)
            for question in self.remaining
            if (lights := tuple(key for key in question.lights if key in self.fixtures))
        ]

    def color_order(self, key: str) -> tuple[str, ...] | None:
        """Return the colour that each of a light's channels really shows.

        Return None if what the user saw is not the light's own colours in some order.
        """
        channels = self.fixtures[key].kind.channels
        seen = list(self.seen_colors[key].values())
        if len(seen) < len(channels):
            # The last channel was not asked about. It has the colour that is left.
            seen += [color for color in channels if color not in seen]
        return tuple(seen) if sorted(seen) == sorted(channels) else None

    def _finish_question(self, *, is_expected: bool) -> None:
        """Take the answered question off the list, and record its test's result.

        A test that has several questions fails if any answer is not the expected one.
        """
        fact = self.remaining.pop(0).fact
        self.answered += 1
        if self.facts.get(fact) is not False:
            self.facts[fact] = is_expected

    def _ask_for_missing_colors(self) -> None:
        """Add a question about each light's last colour, if that is still untested.

        That colour was left out because a later test pattern was expected to show it.
        """
        for key, fixture in self.fixtures.items():
            last = fixture.kind.channels[-1]
            if key in self.seen_colors and last not in self.seen_colors[key]:
                self.remaining.insert(0, color_question(fixture.kind, last, (key,)))
