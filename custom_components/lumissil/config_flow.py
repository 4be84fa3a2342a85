"""The config flow, which adds a chip or moves one to another bus or address."""

from collections.abc import Awaitable, Callable
from itertools import count
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryData,
    ConfigSubentryFlow,
    OptionsFlow,
    UnknownEntry,
)
from homeassistant.const import CONF_ADDRESS, CONF_MODEL
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import BooleanSelector

from .config.boards import BOARDS
from .config.chip import ChipConfig
from .config.layouts import Lights, lay_out, layouts_for
from .const import (
    CONF_BUS,
    CONF_LAYOUT,
    DOMAIN,
    SUBENTRY_ALERT,
    SUBENTRY_CHECK,
    SUBENTRY_EFFECT,
    SUBENTRY_GAUGE,
    SUBENTRY_LIGHT,
    SUBENTRY_STATUS,
    Pin,
)
from .driver.bus import Adapter, BusId
from .driver.chips import MODELS
from .driver.chips.base import Model
from .driver.chips.is31fl319x import MAX_CURRENT
from .flows.alert import AlertFlow
from .flows.check.steps import CheckFlow
from .flows.effect import EffectFlow
from .flows.forms import (
    Fields,
    FormError,
    check_sizes,
    choice,
    form_arguments,
    setting_field,
)
from .flows.gauge import GaugeFlow
from .flows.light import LightFlow
from .flows.options import ChipOptionsFlow
from .flows.pins import SECTION_PINS, async_pin_section, async_read_pins, without_pins
from .flows.place import Place, address_field, async_bus_field, async_pick_bus
from .flows.status import StatusFlow

CONF_CONFIRM = "confirm"

type Form = Callable[[FormError | None], Awaitable[ConfigFlowResult]]
type Submit = Callable[[dict[str, Any]], Awaitable[ConfigFlowResult]]


class LumissilConfigFlow(ConfigFlow, domain=DOMAIN):
    """Creates one config entry for each chip, once the chip has answered."""

    _model: Model
    _bus: tuple[Adapter, BusId]
    _place: Place
    _title: str
    _lights: Lights
    _risk: str
    # The form to which a chip that does not answer leads back.
    _last_form: Form
    _user_input: dict[str, Any] | None = None

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        """Return the flow for the chip-wide settings."""
        return ChipOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """Return the flows for lights, saved effects, indicators and the check."""
        return {
            SUBENTRY_LIGHT: LightFlow,
            SUBENTRY_EFFECT: EffectFlow,
            SUBENTRY_ALERT: AlertFlow,
            SUBENTRY_GAUGE: GaugeFlow,
            SUBENTRY_STATUS: StatusFlow,
            SUBENTRY_CHECK: CheckFlow,
        }

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Handle the first step of adding a chip, which asks for its model and bus."""
        return await self._async_show_or_submit(
            self._async_user_form, self._async_submit_user, user_input
        )

    async def _async_submit_user(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        """Check the picked bus, then set up a known board or ask about the chip."""
        self._bus = await async_pick_bus(self.hass, user_input[CONF_BUS])
        if board := BOARDS.get(user_input[CONF_MODEL]):
            self._model = MODELS[board.model]
            self._title = board.title
            self._lights = board.lights
            return await self._async_check_address(board.address, dict(board.options))
        self._model = MODELS[user_input[CONF_MODEL]]
        return await self.async_step_chip()

    async def _async_user_form(self, error: FormError | None) -> ConfigFlowResult:
        """Show the form that asks for the chip or the board, and the bus."""
        bus, any_bus = await async_bus_field(self.hass)
        model: Fields = {vol.Required(CONF_MODEL): choice(CONF_MODEL, MODELS | BOARDS)}
        # The form stays, because a container may have a bus under another name.
        if error is None and not any_bus:
            error = FormError("no_bus")
        return self._show_form("user", model | bus, error)

    async def async_step_chip(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the address and lights of a chip that is not on a known board."""
        return await self._async_show_or_submit(
            self._async_chip_form, self._async_submit_chip, user_input
        )

    async def _async_submit_chip(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        """Take the form's options and lights for a new chip, then check its address."""
        options = await async_read_pins(self.hass, user_input, {})
        if MAX_CURRENT.key in user_input:
            options[MAX_CURRENT.key] = user_input[MAX_CURRENT.key]
        self._title = self._model.name
        self._lights = lay_out(user_input[CONF_LAYOUT], self._model.outputs)
        return await self._async_check_address(
            int(user_input[CONF_ADDRESS], 16), options
        )

    async def _async_chip_form(self, error: FormError | None) -> ConfigFlowResult:
        """Show the form for a new chip's address, lights, current and shutdown pin."""
        layouts = layouts_for(self._model.outputs)
        fields = address_field(self._model)
        layout = vol.Required(CONF_LAYOUT, default=layouts[0])
        fields[layout] = choice(CONF_LAYOUT, layouts)
        if MAX_CURRENT in self._model.settings:
            fields |= setting_field(MAX_CURRENT, {})
        _, bus = self._bus
        if not bus.is_esphome:
            pins = (self._user_input or {}).get(SECTION_PINS, {})
            fields |= await async_pin_section(self.hass, [Pin.SDB], pins)
        return self._show_form("chip", fields, error, model=self._model.name)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Handle the step that moves an existing chip to a new bus or address."""
        self._model = MODELS[self._get_reconfigure_entry().data[CONF_MODEL]]
        form = self._async_reconfigure_form
        return await self._async_show_or_submit(
            form, self._async_submit_reconfigure, user_input
        )

    @callback
    @override
    def _get_reconfigure_entry(self) -> ConfigEntry:
        """Return the chip that is being moved, or end the flow if it was deleted."""
        try:
            return super()._get_reconfigure_entry()
        except UnknownEntry:
            raise AbortFlow("chip_deleted") from None

    async def _async_submit_reconfigure(
        self, user_input: dict[str, Any]
    ) -> ConfigFlowResult:
        """Check the chip's new bus, and go on to check its new address."""
        self._bus = await async_pick_bus(self.hass, user_input[CONF_BUS])
        options = dict(self._get_reconfigure_entry().options)
        _, bus = self._bus
        if bus.is_esphome:
            # The GPIO lines are this machine's, and the chip is leaving it.
            options = without_pins(options)
        return await self._async_check_address(
            int(user_input[CONF_ADDRESS], 16), options
        )

    async def _async_reconfigure_form(
        self, error: FormError | None
    ) -> ConfigFlowResult:
        """Show the form for a new bus and address, filled in with the present ones."""
        bus, _ = await async_bus_field(self.hass)
        fields = bus | address_field(self._model)
        if self._user_input is None:
            config = ChipConfig.of(self._get_reconfigure_entry().data)
            self._user_input = config.data
            if config.bus.is_esphome:
                self._user_input[CONF_BUS] = config.bus.key
        return self._show_form("reconfigure", fields, error, model=self._model.name)

    async def _async_show_or_submit(
        self, form: Form, submit: Submit, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        """Show a form, or submit its input. After an error, show the form again."""
        self._user_input = user_input
        self._last_form = form
        try:
            check_sizes(user_input or {})
            if user_input is None:
                return await form(None)
            return await submit(user_input)
        except FormError as error:
            return await form(error)

    async def _async_check_address(
        self, address: int, options: dict[str, Any]
    ) -> ConfigFlowResult:
        """Finish the flow, but ask first if writing to the address may do harm."""
        adapter, bus = self._bus
        config = ChipConfig(self._model, bus, address)
        place = Place(self.hass, adapter, config, options)
        self._place = place
        risk = None if place.occupant else await place.async_risk()
        if risk is None:
            return await self._async_finish()
        self._risk = risk
        return await self.async_step_confirm_risk()

    async def async_step_confirm_risk(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Warn that another device may be at the address, and ask whether to go on."""
        errors = {"base": self._risk}
        if user_input is not None:
            if user_input[CONF_CONFIRM]:
                return await self._async_show_or_submit(
                    self._last_form, lambda _: self._async_finish(), self._user_input
                )
            errors[CONF_CONFIRM] = "not_confirmed"
        confirm = vol.Required(CONF_CONFIRM, default=False)
        return self.async_show_form(
            step_id="confirm_risk",
            data_schema=vol.Schema({confirm: BooleanSelector()}),
            errors=errors,
            description_placeholders=self._place.placeholders,
        )

    async def _async_finish(self) -> ConfigFlowResult:
        """Check that the address is free and the chip answers, and save the entry."""
        place = self._place
        if place.occupant is None:
            await place.async_probe()
        if place.occupant not in (None, self.context.get("entry_id")):
            raise FormError("already_configured", **place.placeholders)
        if self.source == SOURCE_RECONFIGURE:
            return self._update_entry(place)
        await self.async_set_unique_id(place.config.unique_id, raise_on_progress=False)
        return self._create_entry(place)

    def _update_entry(self, place: Place) -> ConfigFlowResult:
        """Store an existing chip's new bus and address, and have it reloaded."""
        entry = self._get_reconfigure_entry()
        # Read anew, since they may have been edited while this dialog was open.
        options = dict(entry.options)
        if place.config.bus.is_esphome:
            options = without_pins(options)
        result = self.async_update_and_abort(
            entry,
            unique_id=place.config.unique_id,
            data=place.config.data,
            options=options,
        )
        # A chip that is loaded notices the change by itself.
        if entry.state is ConfigEntryState.NOT_LOADED:
            self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return result

    def _create_entry(self, place: Place) -> ConfigFlowResult:
        """Create a new chip's entry with its lights, under a title that is free."""
        taken = {entry.title for entry in self._async_current_entries()}
        titles = (f"{self._title} #{n}" if n > 1 else self._title for n in count(1))
        title = next(title for title in titles if title not in taken)
        return self.async_create_entry(
            title=title,
            data=place.config.data,
            options=place.options,
            subentries=[
                ConfigSubentryData(
                    subentry_type=SUBENTRY_LIGHT,
                    title=f"{title} {name}",
                    data=data,
                    unique_id=None,
                )
                for name, data in self._lights.items()
            ],
        )

    def _show_form(
        self, step_id: str, fields: Fields, error: FormError | None, **placeholders: str
    ) -> ConfigFlowResult:
        """Return a form that is filled in with the last input, and shows any error."""
        schema = self.add_suggested_values_to_schema(
            vol.Schema(fields), self._user_input
        )
        return self.async_show_form(
            step_id=step_id,
            **form_arguments(
                self.hass, f"config.step.{step_id}", schema, error, **placeholders
            ),
        )
