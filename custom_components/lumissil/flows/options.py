"""The options flow, for the settings that apply to a whole chip."""

from math import isnan
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import UnitOfTime
from homeassistant.helpers.selector import BooleanSelector

from ..config.chip import ChipConfig
from ..connection.esphome import async_chip_config
from ..const import (
    CONF_ON_CRASH,
    CONF_ON_STOP,
    CONF_REFRESH_INTERVAL,
    CONF_TURN_SECONDS,
    CONF_USE_ENGINE,
    DEFAULT_REFRESH_INTERVAL,
    ON_CRASH_OFF,
    ON_STOP_KEEP,
    ON_STOP_OFF,
    Pin,
)
from ..driver.linux.bus import LinuxBus
from ..driver.planning.standalone import standalone_effects
from ..fields.pattern import HOUR
from ..lighting.built_in import BUILT_IN
from .forms import (
    Fields,
    FlatOrFolded,
    FormError,
    check_sizes,
    choice,
    folded,
    form_arguments,
    number,
    setting_field,
    unfolded,
    whole_number,
)
from .pins import SECTION_PINS, async_pin_section, async_read_pins
from .place import form_placeholders

SECTION_POWER = "power"


class ChipOptionsFlow(OptionsFlow):
    """Edits a chip's options. The form has only the settings of that model."""

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the form with the chip's settings, or save its input."""
        if self.hass.config_entries.async_get_entry(self.handler) is None:
            return self.async_abort(reason="chip_deleted")
        error = None
        if user_input is not None:
            try:
                return self.async_create_entry(data=await self._async_read(user_input))
            except FormError as found:
                error = found
        schema = vol.Schema(await self._async_fields(user_input))
        return self.async_show_form(
            step_id="init",
            **form_arguments(
                self.hass,
                "options.step.init",
                FlatOrFolded(
                    self.add_suggested_values_to_schema(schema, user_input).schema
                ),
                error,
                **form_placeholders(async_chip_config(self.hass, self.config_entry)),
            ),
        )

    async def _async_read(self, user_input: dict[str, Any]) -> dict[str, Any]:
        """Turn the form's input into the options to store, or raise `FormError`."""
        check_sizes(user_input)
        current = self.config_entry.options
        settings = ChipConfig.of(self.config_entry.data).model.settings
        options = {s.key: current[s.key] for s in settings if s.key in current}
        options |= unfolded(user_input, SECTION_POWER)
        options.pop(SECTION_PINS, None)
        options[CONF_REFRESH_INTERVAL] = whole_number(user_input, CONF_REFRESH_INTERVAL)
        if isnan(user_input[CONF_TURN_SECONDS]):
            raise FormError("not_a_number", CONF_TURN_SECONDS)
        for field in (CONF_ON_STOP, CONF_ON_CRASH):
            if (
                not user_input.get(CONF_USE_ENGINE, True)
                and user_input[field] in BUILT_IN
            ):
                raise FormError("needs_engine", field)
        return options | await async_read_pins(self.hass, user_input, current)

    async def _async_fields(self, user_input: dict[str, Any] | None) -> Fields:
        """Return the form's fields for this chip, with its options as the defaults."""
        options = self.config_entry.options
        config = ChipConfig.of(self.config_entry.data)
        signals = standalone_effects(config.build(LinuxBus(config.bus), {}))
        interval = options.get(CONF_REFRESH_INTERVAL, DEFAULT_REFRESH_INTERVAL)
        on_stop = options.get(CONF_ON_STOP, ON_STOP_KEEP)
        turn_seconds = options.get(CONF_TURN_SECONDS, 0)
        fields: Fields = {
            vol.Required(CONF_TURN_SECONDS, default=turn_seconds): number(
                0, HOUR, UnitOfTime.SECONDS, whole=False
            ),
            vol.Required(CONF_REFRESH_INTERVAL, default=interval): number(
                0, HOUR, UnitOfTime.SECONDS
            ),
            vol.Required(CONF_ON_STOP, default=on_stop): choice(
                CONF_ON_STOP, (ON_STOP_KEEP, ON_STOP_OFF, *signals)
            ),
        }
        if config.model.engine_outputs:
            on_crash = options.get(CONF_ON_CRASH, ON_CRASH_OFF)
            use_engine = options.get(CONF_USE_ENGINE, True)
            fields |= {
                vol.Required(CONF_ON_CRASH, default=on_crash): choice(
                    CONF_ON_CRASH, (ON_CRASH_OFF, *signals)
                ),
                vol.Required(CONF_USE_ENGINE, default=use_engine): BooleanSelector(),
            }
        power: Fields = {}
        for setting in config.model.settings:
            (power if setting.advanced else fields).update(
                setting_field(setting, options)
            )
        if power:
            fields |= folded(SECTION_POWER, power)
        if config.bus.is_esphome:
            return fields
        pins = [*Pin] if config.model.has_mark else [Pin.SDB]
        shown = (user_input or {}).get(SECTION_PINS, options)
        return fields | await async_pin_section(self.hass, pins, shown)
