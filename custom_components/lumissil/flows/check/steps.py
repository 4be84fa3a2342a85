"""The check's forms: one for each question, and then those for the corrections.

The check is a subentry flow only so that it gets a button beside "Add light". It
creates no subentry, and ends with an abort whose text holds the verdict and the report.
Home Assistant gives such a dialog no title, so that text begins with a heading.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import ConfigSubentryFlow, SubentryFlowResult
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ...config.chip import ChipConfig, distinct_light_names, lights_of
from ...config.reloads import async_wait_for_reloads
from ...connection.hub import async_get_hub
from ...const import CONF_ON_CRASH, CONF_ON_STOP, CONF_USE_ENGINE, SUBENTRY_CHECK
from ...coordinator import LumissilConfigEntry
from ...lighting.built_in import BUILT_IN
from ..forms import Fields, FormError, form_arguments
from ..wiring import free_outputs, read_wiring, wiring_fields
from .display import CheckDisplay
from .progress import CheckProgress
from .questions import DIFFERENT_COLORS, ONLY_SOME
from .report import new_issue_url, technical_report
from .verdict import CheckTexts, Fault, FaultKind, find_faults

CONF_ANSWER = "answer"
CONF_ENGINE_OFF = "engine_off"
CONF_LIGHTS = "lights"
CONF_REORDER = "reorder"
CONF_REWIRE = "rewire"
SHOW_AGAIN = "again"


class CheckFlow(ConfigSubentryFlow):
    """Asks the questions, offers corrections, and ends with a verdict."""

    _entry: LumissilConfigEntry
    _display: CheckDisplay | None = None
    _progress: CheckProgress
    _texts: CheckTexts
    _faults: list[Fault]
    # The fault of the one light whose wiring the user has chosen to edit by hand.
    _edited_fault: Fault | None = None
    _report: str

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Start the dialog that shows test patterns and asks the user what they see."""
        self._entry = self._get_entry()
        self._texts = await CheckTexts.async_load(self.hass, self._entry)
        self._display = CheckDisplay(self.hass, self._entry)
        await async_wait_for_reloads(self.hass)
        try:
            coordinator = self._display.coordinator
        except FormError:
            return self.async_abort(reason="chip_unavailable")
        fixtures = {
            key: coordinator.fixtures[key] for key in coordinator.enabled_lights
        }
        self._progress = CheckProgress(coordinator.link.chip, fixtures)
        result = await self._async_ask()
        if result.get("errors") == {"base": "chip_unavailable"}:
            return self.async_abort(reason="chip_unavailable")
        return result

    async def _async_step_question(
        self, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Take the user's answer about a test pattern, and ask the next question."""
        assert self._display is not None
        answer = (user_input or {}).get(CONF_ANSWER, SHOW_AGAIN)
        if answer == SHOW_AGAIN:
            return await self._async_ask()
        try:
            self._display.raise_if_interrupted()
        except FormError as error:
            return await self._async_ask(error)
        if answer == ONLY_SOME:
            return self._pick_form("pick_dark")
        if answer == DIFFERENT_COLORS:
            return self._pick_form("pick_alike")
        self._progress.record_answer(answer)
        return await self._async_ask()

    # Each question has a step of its own, because translations belong to steps.
    async_step_steady = _async_step_question
    async_step_color = _async_step_question
    async_step_breathes = _async_step_question
    async_step_dims = _async_step_question
    async_step_in_turn = _async_step_question
    async_step_pulses = _async_step_question
    async_step_blinks = _async_step_question
    async_step_measure = _async_step_question

    async def async_step_pick_dark(
        self, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Ask which lights stayed dark or flickered, and go on to check the others."""
        return await self._async_step_pick("pick_dark", user_input)

    async def async_step_pick_alike(
        self, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Ask which lights showed the same colour, to check those separately."""
        return await self._async_step_pick("pick_alike", user_input)

    async def _async_step_pick(
        self, step_id: str, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Handle a form in which the user picks some of the lights being checked.

        If none is picked, ask the last question again.
        """
        assert self._display is not None
        try:
            self._display.raise_if_interrupted()
        except FormError as error:
            return await self._async_ask(error)
        if user_input is None:
            return self._pick_form(step_id)
        if picked := user_input.get(CONF_LIGHTS):
            if step_id == "pick_dark":
                self._progress.record_dark_lights(picked)
            else:
                self._progress.split_lights(picked)
        return await self._async_ask()

    async def _async_ask(self, error: FormError | None = None) -> SubentryFlowResult:
        """Show the next test pattern on the LEDs, and the form that asks about it.

        After the last question, go on to offer corrections for the faults that were
        found.
        """
        assert self._display is not None
        progress = self._progress
        await async_wait_for_reloads(self.hass)
        try:
            coordinator = self._display.coordinator
        except FormError:
            return self.async_abort(reason="chip_unavailable")
        progress.drop_changed_lights(
            {key: coordinator.fixtures[key] for key in coordinator.enabled_lights}
        )
        if not progress.fixtures:
            reason = "lights_changed" if coordinator.enabled_lights else "no_lights"
            return self.async_abort(reason=reason)
        try:
            while progress.remaining:
                if not await self._display.async_show(progress.question):
                    progress.skip_question()
                elif progress.question.is_measurement:
                    progress.record_measurement(await self._display.async_measure())
                else:
                    return self._question_form(error)
        except FormError as cannot_show:
            return self._question_form(cannot_show)
        self._display.async_clear()
        self._report = technical_report(self.hass, coordinator.link, progress)
        async_get_hub(self.hass).checks[self._entry.entry_id] = self._report
        self._faults = find_faults(progress)
        return await self.async_step_cure(None)

    def _question_form(self, error: FormError | None) -> SubentryFlowResult:
        """Return the form that asks about the current test pattern, with its number."""
        question = self._progress.question
        fields: Fields = {}
        if not question.is_measurement:
            answers = SelectSelectorConfig(
                options=[*question.choices, SHOW_AGAIN],
                translation_key=CONF_ANSWER,
                mode=SelectSelectorMode.LIST,
            )
            # Without a default the form preselects "Yes", which a hasty click confirms.
            answer = vol.Required(CONF_ANSWER, default=SHOW_AGAIN)
            fields[answer] = SelectSelector(answers)
        return self._form(
            question.step_id,
            fields,
            error=error,
            name=self._texts.light_names(question.lights),
            number=str(self._progress.answered + 1),
            total=str(self._progress.total),
        )

    def _pick_form(self, step_id: str) -> SubentryFlowResult:
        """Return the form for picking some of the lights that show the test pattern."""
        options = [
            SelectOptionDict(value=key, label=name)
            for key, name in distinct_light_names(self._entry).items()
            if key in self._progress.question.lights
        ]
        lights = SelectSelectorConfig(
            options=options, multiple=True, mode=SelectSelectorMode.LIST
        )
        return self._form(step_id, {vol.Optional(CONF_LIGHTS): SelectSelector(lights)})

    async def async_step_cure(
        self, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Offer corrections for the faults that the check found, and apply them.

        Only those that the user chooses are applied.
        """
        self._forget_changed_lights()
        if not self._faults:
            return self._finish_with_verdict()
        if user_input is None:
            return self._corrections_form()
        to_edit = self._first_wiring_fault()
        if to_edit is not None and user_input.get(CONF_REWIRE):
            # The wiring form deals with one light, so that gets a fault of its own.
            self._edited_fault = replace(to_edit, lights=[to_edit.lights.pop(0)])
            self._faults.insert(0, self._edited_fault)
        wants_engine_off = user_input.get(CONF_ENGINE_OFF)
        wants_reorder = user_input.get(CONF_REORDER)
        for fault in self._faults:
            if fault is self._edited_fault:
                continue
            if fault.kind is FaultKind.ENGINE and wants_engine_off:
                self._turn_engine_off()
                fault.is_corrected = True
            elif fault.kind is FaultKind.SWAPPED_COLORS and wants_reorder:
                self._reorder_colors(fault)
        if self._edited_fault is None:
            return self._finish_with_verdict()
        return await self.async_step_wiring()

    def _corrections_form(self) -> SubentryFlowResult:
        """Return the form with a switch for each correction that fits the faults."""
        kinds = {fault.kind for fault in self._faults}
        defaults: dict[str, bool] = {}
        light_to_edit = ""
        if FaultKind.SWAPPED_COLORS in kinds:
            defaults[CONF_REORDER] = True
        if (to_edit := self._first_wiring_fault()) is not None:
            defaults[CONF_REWIRE] = to_edit.kind is FaultKind.WRONG_COLORS
            light_to_edit = self._texts.light_names(to_edit.lights[:1])
        if FaultKind.ENGINE in kinds:
            defaults[CONF_ENGINE_OFF] = True
        fields: Fields = {
            vol.Optional(field, default=default): BooleanSelector()
            for field, default in defaults.items()
        }
        problems = self._texts.problems(self._faults)
        return self._form("cure", fields, problems=problems, name=light_to_edit)

    def _first_wiring_fault(self) -> Fault | None:
        """Return the fault whose first light the user may edit by hand, if any."""
        faults = [fault for fault in self._faults if fault.lights]
        # Swapped colours come last, since we can correct those by ourselves.
        return min(
            faults, key=lambda f: f.kind is FaultKind.SWAPPED_COLORS, default=None
        )

    def _turn_engine_off(self) -> None:
        """Save the option that Home Assistant plays all effects in place of the chip.

        Also drop the options for effects at shutdown and after a crash, which the chip
        would have to play by itself.
        """
        options = {**self._entry.options, CONF_USE_ENGINE: False}
        for option in (CONF_ON_STOP, CONF_ON_CRASH):
            if options.get(option) in BUILT_IN:
                del options[option]
        self.hass.config_entries.async_update_entry(self._entry, options=options)

    def _reorder_colors(self, fault: Fault) -> None:
        """Save the corrected wiring of all lights whose colours are swapped alike."""
        for key in fault.lights:
            subentry = self._entry.subentries[key]
            self.hass.config_entries.async_update_subentry(
                self._entry, subentry, data=_reordered(subentry.data, fault)
            )
        fault.is_corrected = True

    async def async_step_wiring(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Let the user edit the outputs of a light that the check found miswired.

        The form suggests the wiring that follows from the colours that the user saw.
        """
        self._forget_changed_lights()
        fault = self._edited_fault
        if fault is None or not fault.lights:
            return self._finish_with_verdict()
        [key] = fault.lights
        subentry = self._entry.subentries[key]
        model = ChipConfig.of(self._entry.data).model
        kind = self._progress.fixtures[key].kind
        free = free_outputs(self._entry, key)
        suggested = _reordered(subentry.data, fault)
        error = None
        if user_input is not None:
            try:
                data = read_wiring(model, kind, free, subentry.data, user_input)
            except FormError as invalid:
                error = invalid
            else:
                if any(data[c] != subentry.data[c] for c in kind.channels):
                    fault.is_corrected = all(
                        data[c] == suggested[c] for c in kind.channels
                    )
                    fault.is_rewired_by_hand = not fault.is_corrected
                self.hass.config_entries.async_update_subentry(
                    self._entry, subentry, data=data
                )
                return self._finish_with_verdict()
        return self._form(
            "wiring",
            wiring_fields(model, kind, free, subentry.data),
            values=user_input or suggested,
            error=error,
            name=self._texts.light_names([key]),
        )

    def _forget_changed_lights(self) -> None:
        """Drop the faults of lights that were rewired or deleted in another dialog."""
        if self.hass.config_entries.async_get_entry(self._entry.entry_id) is None:
            raise AbortFlow("lights_changed")
        lights = lights_of(self._entry)
        current = {key: light.fixture for key, light in lights.items()}
        unchanged = self._progress.unchanged_lights(current)
        for fault in self._faults:
            if not fault.is_corrected:
                fault.lights = [key for key in fault.lights if key in unchanged]
        self._faults = [
            fault
            for fault in self._faults
            if fault.lights or fault.kind is FaultKind.ENGINE
        ]

    def _form(
        self,
        step_id: str,
        fields: Fields,
        *,
        values: Mapping[str, Any] | None = None,
        error: FormError | None = None,
        **placeholders: str,
    ) -> SubentryFlowResult:
        """Return a form, filled in with any values, and showing any error."""
        texts = f"config_subentries.{SUBENTRY_CHECK}.step.{step_id}"
        return self.async_show_form(
            step_id=step_id,
            **form_arguments(
                self.hass,
                texts,
                self.add_suggested_values_to_schema(vol.Schema(fields), values),
                error,
                **placeholders,
            ),
        )

    def _finish_with_verdict(self) -> SubentryFlowResult:
        """Close the check with its verdict, and the technical report below that."""
        model = ChipConfig.of(self._entry.data).model
        url = new_issue_url(self.hass, model.name, self._report)
        placeholders = {
            "verdict": self._texts.verdict(self._progress, self._faults),
            "report": self._report,
            "link": self._texts.sentence("report_link", url=url) if url else "",
        }
        return self.async_abort(reason="checked", description_placeholders=placeholders)

    @callback
    @override
    def async_remove(self) -> None:
        """Let the lights show their own state again, however the dialog ends."""
        if self._display is not None:
            self._display.async_close()


def _reordered(data: Mapping[str, Any], fault: Fault) -> dict[str, Any]:
    """Return a light's subentry data, with the outputs of swapped colours put right."""
    shown = fault.shown_colors or {}
    return {**data, **{color: data[channel] for channel, color in shown.items()}}
