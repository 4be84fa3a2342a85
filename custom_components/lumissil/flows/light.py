"""The dialog that adds or edits a light."""

from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.core import callback
from homeassistant.helpers.selector import BooleanSelector, TextSelector

from ..config.chip import ChipConfig
from ..const import CONF_KIND
from ..driver.chips.base import Model
from ..issues import as_plain_text
from ..lighting.color import Kind
from .finder import CONF_COLOR, WiringFinder
from .forms import Fields, FormError, choice
from .subentry import NamedSubentryFlow, read_name
from .wiring import free_outputs, read_wiring, suggest_wiring, wiring_fields

CONF_FIND_WIRING = "find_wiring"


class LightFlow(NamedSubentryFlow):
    """Asks for a light's name and kind, and then for its outputs."""

    _name: str
    _kind: Kind
    _finder: WiringFinder | None = None

    @property
    def _model(self) -> Model:
        """Return the model of the chip that the light belongs to."""
        return ChipConfig.of(self._get_entry().data).model

    @property
    def _free_outputs(self) -> list[str]:
        """Return the outputs that no other light uses."""
        return free_outputs(self._get_entry(), self._edited_id)

    @property
    def _edited_id(self) -> str | None:
        """Return the subentry id of the light that is being edited, if any."""
        return self.edited.subentry_id if self.edited else None

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the light's name and kind, and whether to search for its wiring."""
        if not (free := self._free_outputs):
            return self.async_abort(reason="no_free_outputs")
        if user_input is None:
            return self._kind_form(self.saved, None)
        try:
            self._name = read_name(user_input)
            self._kind = Kind(user_input[CONF_KIND])
            self._check_name()
            if len(self._kind.channels) > len(free):
                raise FormError("too_few_outputs", CONF_KIND, free=str(len(free)))
            if user_input.get(CONF_FIND_WIRING):
                self._finder = WiringFinder(
                    self.hass,
                    self._get_entry(),
                    kind=self._kind,
                    free=free,
                    edited_id=self._edited_id,
                )
                return await self._async_find_form(self._finder)
        except FormError as error:
            return self._kind_form(user_input, error)
        return await self.async_step_wiring()

    def _check_name(self) -> None:
        """Raise if the light is given the name of another light on the chip."""
        is_new = self._name != self.saved.get(CONF_NAME)
        if is_new and self._name.casefold() in map(str.casefold, self.other_names):
            raise FormError("name_taken", CONF_NAME)

    def _kind_form(
        self, values: dict[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        """Return the first form, with the kinds of light that the chip can drive."""
        kinds = [kind for kind in Kind if len(kind.channels) <= self._model.outputs]
        fits_rgb = len(self._free_outputs) >= len(Kind.RGB.channels)
        default_kind = Kind.RGB if fits_rgb else Kind.SINGLE
        fields: Fields = {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Required(CONF_KIND, default=default_kind.value): choice(
                CONF_KIND, kinds
            ),
            vol.Optional(CONF_FIND_WIRING, default=False): BooleanSelector(),
        }
        return self.form(self.first_step, fields, values, error)

    async def async_step_find(
        self, user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        """Take the colour that one output shows, and light the next output."""
        finder = self._finder
        assert finder is not None
        error = None
        try:
            if user_input is not None:
                finder.record_answer(user_input[CONF_COLOR])
        except FormError as not_counted:
            error = not_counted
        if not finder.is_done:
            try:
                return await self._async_find_form(finder, error)
            except FormError as cannot_light:
                error = cannot_light
        finder.async_stop()
        return self._wiring_form(finder.found, error)

    async def _async_find_form(
        self, finder: WiringFinder, error: FormError | None = None
    ) -> SubentryFlowResult:
        """Light one output, and return the form that asks which colour it shows."""
        if finder.output not in self._free_outputs:
            raise FormError("output_taken", output=finder.output)
        await finder.async_light_output()
        name = as_plain_text(self._name)
        return self.form(
            "find", finder.fields, {}, error, name=name, output=finder.output
        )

    async def async_step_wiring(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the outputs of each colour, and save the light."""
        free = self._free_outputs
        if user_input is None:
            return self._wiring_form(suggest_wiring(self._kind, free, self.saved), None)
        try:
            data = read_wiring(self._model, self._kind, free, self.saved, user_input)
        except FormError as error:
            return self._wiring_form(user_input, error)
        try:
            # Another dialog may have taken the name since the first form.
            self._check_name()
        except FormError as error:
            return self._kind_form(
                {CONF_NAME: self._name, CONF_KIND: self._kind}, error
            )
        return self.save(self._name, data)

    def _wiring_form(
        self, values: dict[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        """Return the wiring form, filled in with some values."""
        fields = wiring_fields(self._model, self._kind, self._free_outputs, self.saved)
        return self.form(
            "wiring", fields, values, error, name=as_plain_text(self._name)
        )

    @callback
    @override
    def async_remove(self) -> None:
        """Turn off any output lit in the search for the wiring, as the dialog ends."""
        if self._finder:
            self._finder.async_stop()
