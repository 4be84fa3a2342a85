"""Checks a chip by asking what its LEDs show, and offers the cures."""

from collections.abc import Mapping, Sequence
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import ConfigSubentryFlow, SubentryFlowResult
from homeassistant.core import callback
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import CONF_ON_CRASH, CONF_ON_STOP, CONF_USE_ENGINE
from ..driver.chips.is31fl3197 import Is31fl3197
from ..lighting.built_in import BUILT_IN
from ..runtime.errors import as_plain_text
from ..runtime.hub import async_get_hub
from ..stored.config import ChipConfig, LightConfig, lights_of
from .check_questions import (
    BREATHES,
    COLOR_ORDER,
    STEADY,
    Question,
    color_questions,
    engine_questions,
)
from .check_run import CLOCK, MEASURED, CheckRun
from .forms import Fields, FormError, problem_of
from .wiring import free_outputs, read_wiring, wiring_fields

CONF_ANSWER = "answer"
CONF_ENGINE_OFF = "engine_off"
CONF_REWIRE = "rewire"
AGAIN = "again"

_WIRING_FACTS = (STEADY.fact, COLOR_ORDER)
# The driver copes with the others either way.
_ENGINE_FACTS = (
    BREATHES.fact,
    "engine_dims",
    "colors_in_turn",
    "one_pulse",
    *MEASURED[:2],
    CLOCK,
)


class CheckFlow(ConfigSubentryFlow):
    """Asks at most eight questions, and ends with a report in place of a subentry."""

    _run: CheckRun | None = None
    _key: str
    _light: LightConfig
    _questions: list[Question]
    _seen: dict[str, str]
    _report: str

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Pick the light that tells most, and ask the first question."""
        run = self._run = CheckRun(self.hass, self._get_entry())
        try:
            coordinator = run.coordinator
        except FormError:
            return self.async_abort(reason="chip_unavailable")
        chip, lights = coordinator.link.chip, coordinator.lights
        if not coordinator.enabled_lights:
            return self.async_abort(reason="no_lights")

        def reach(key: str) -> tuple[bool, int]:
            fixture = lights[key].fixture
            on_engine = not {*fixture.outputs}.isdisjoint(chip.model.engine_outputs)
            return on_engine, len(fixture.kind.channels)

        self._key = max(coordinator.enabled_lights, key=reach)
        self._light, self._seen = lights[self._key], {}
        fixture = self._light.fixture
        self._questions = [STEADY, *color_questions(fixture)]
        about_engine = (
            engine_questions(chip, fixture) if chip.model.engine_outputs else []
        )
        run.facts = {question.fact: None for question in self._questions + about_engine}
        if isinstance(chip, Is31fl3197):
            run.facts |= dict.fromkeys(MEASURED)
        self._questions += about_engine
        return await self._async_go_on(run)

    async def _async_answer(self, user_input: dict[str, Any]) -> SubentryFlowResult:
        assert self._run is not None
        facts, answer = self._run.facts, user_input[CONF_ANSWER]
        if answer != AGAIN:
            question = self._questions.pop(0)
            confirmed = answer == question.confirming
            facts[question.fact] = confirmed and facts[question.fact] is not False
            if question.fact == COLOR_ORDER:
                self._seen[question.confirming] = answer
            if not confirmed and question.fact in (STEADY.fact, BREATHES.fact):
                self._questions = []
        return await self._async_go_on(self._run)

    async_step_steady = async_step_color = async_step_breathes = _async_answer
    async_step_dims = async_step_in_turn = async_step_pulses = _async_answer
    async_step_blinks = _async_answer

    async def _async_go_on(self, run: CheckRun) -> SubentryFlowResult:
        try:
            while self._questions:
                if await run.async_show(self._questions[0], self._key):
                    return self._ask(self._questions[0])
                self._questions.pop(0)
            if CLOCK in run.facts and run.facts[BREATHES.fact]:
                await run.async_measure(self._key)
            self._report = run.report()
        except FormError:
            return self.async_abort(reason="chip_unavailable")
        run.stop()
        async_get_hub(self.hass).checks[self._get_entry().entry_id] = self._report
        cures: Fields = {}
        for cure, facts in (
            (CONF_REWIRE, _WIRING_FACTS),
            (CONF_ENGINE_OFF, _ENGINE_FACTS),
        ):
            if False in map(run.facts.get, facts):
                cures[vol.Optional(cure, default=True)] = BooleanSelector()
        return self._form("cure", cures) if cures else self._end()

    def _ask(self, question: Question) -> SubentryFlowResult:
        answers = SelectSelectorConfig(
            options=[*question.answers, AGAIN],
            translation_key=CONF_ANSWER,
            mode=SelectSelectorMode.LIST,
        )
        # With no default the form would pick the first, and a hasty click confirm it.
        answer = vol.Required(CONF_ANSWER, default=AGAIN)
        return self._form(question.step, {answer: SelectSelector(answers)})

    async def async_step_cure(self, user_input: dict[str, Any]) -> SubentryFlowResult:
        """Turn the engine off, and go on to the wiring, as the user wishes."""
        entry = self._get_entry()
        if user_input.get(CONF_ENGINE_OFF):
            options = {
                key: value
                for key, value in entry.options.items()
                if not (key in (CONF_ON_STOP, CONF_ON_CRASH) and value in BUILT_IN)
            }
            options[CONF_USE_ENGINE] = False
            self.hass.config_entries.async_update_entry(entry, options=options)
        return (
            await self.async_step_wiring()
            if user_input.get(CONF_REWIRE)
            else self._end()
        )

    async def async_step_wiring(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the outputs, in the order that the answers point to."""
        entry, error = self._get_entry(), None
        if not (subentry := entry.subentries.get(self._key)):
            return self._end()
        model, kind = (
            ChipConfig.of(entry.data).model,
            lights_of(entry)[self._key].fixture.kind,
        )
        free = free_outputs(entry, self._key)
        if user_input is not None:
            try:
                data = read_wiring(model, kind, free, subentry.data, user_input)
            except FormError as found:
                error = found
            else:
                self.hass.config_entries.async_update_subentry(
                    entry, subentry, data=data
                )
                return self._end()
        values = user_input or _reordered(kind.channels, subentry.data, self._seen)
        return self._form(
            "wiring", wiring_fields(model, kind, free, subentry.data), values, error
        )

    def _form(
        self,
        step_id: str,
        fields: Fields,
        values: dict[str, Any] | None = None,
        error: FormError | None = None,
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            **problem_of(error, name=as_plain_text(self._light.name)),
        )

    def _end(self) -> SubentryFlowResult:
        return self.async_abort(
            reason="checked", description_placeholders={"report": self._report}
        )

    @callback
    @override
    def async_remove(self) -> None:
        """Give the lights back, however the dialog ends."""
        if self._run:
            self._run.stop()


def _reordered(
    channels: Sequence[str], saved: Mapping[str, Any], seen: Mapping[str, str]
) -> dict[str, Any]:
    """Give each colour the outputs that were seen to show it, if the answers fit."""
    unasked = [channel for channel in channels if channel not in seen]
    unseen = [channel for channel in channels if channel not in seen.values()]
    if len(unasked) != len(unseen):
        return {channel: saved[channel] for channel in channels}
    shows = {**seen, **dict(zip(unasked, unseen, strict=True))}
    return {color: saved[channel] for channel, color in shows.items()}
