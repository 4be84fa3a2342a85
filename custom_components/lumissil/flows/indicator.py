"""What the dialogs for alerts, gauges and statuses share."""

from abc import abstractmethod
from collections.abc import Collection, Mapping
from math import isfinite
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_CONDITIONS, CONF_NAME, PERCENTAGE, Platform
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import TextSelector

from ..config.chip import distinct_light_names
from ..config.registry import async_entity_id
from ..const import ATTR_PIXELS, ATTR_PRIORITY, CONF_LIGHTS, DOMAIN
from ..fields.entity_states import async_check_entity_exists
from ..fields.limits import check_size
from ..fields.ranges import read_pixels
from ..indicators.lights import LightDirectory
from ..lighting.effect import TOP_PRIORITY
from ..lighting.pixels import row_length
from .conditions import async_check_conditions
from .forms import Fields, FormError, as_form_error, number, unfolded, whole_number
from .subentry import NamedSubentryFlow, read_name


class IndicatorFlow(NamedSubentryFlow):
    """Adds or edits an indicator, in one form."""

    # The fields of each folded section, by the section's name.
    sections: Mapping[str, Collection[str]]

    @abstractmethod
    def _fields(self, values: Mapping[str, Any], error: FormError | None) -> Fields:
        """Return the form's fields, which will be filled in with these values."""

    @abstractmethod
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Validate in place the fields that only this kind of indicator has.

        Return the entities that those fields name.
        """

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the form for an indicator, or validate and save its input."""
        if not self.light_labels:
            return self.async_abort(reason="no_lights")
        if user_input is None:
            return self._show(self._usable_saved_values(), None)
        user_input = unfolded(user_input, *self.sections)
        try:
            return self.save(*await self._async_read(user_input))
        except FormError as error:
            return self._show(user_input, error)

    @property
    def light_labels(self) -> dict[str, str]:
        """Return the label of every chip's lights by key, this chip's first."""
        own = self._get_entry()
        labels = {}
        entries = self.hass.config_entries.async_entries(DOMAIN)
        for entry in sorted(entries, key=lambda entry: entry is not own):
            try:
                names = distinct_light_names(entry)
            except LookupError, TypeError, ValueError:
                # That chip fails to set up, and reports the error.
                continue
            for key, name in names.items():
                names_its_chip = entry is own or entry.title in name
                suffix = "" if names_its_chip else f" ({entry.title})"
                labels[key] = name + suffix
        return labels

    def _usable_saved_values(self) -> dict[str, Any]:
        """Return the saved values, without the lights that have been deleted since."""
        saved = self.saved
        labels = self.light_labels
        saved[CONF_LIGHTS] = [
            key for key in saved.get(CONF_LIGHTS, ()) if key in labels
        ]
        return saved

    def _show(
        self, values: Mapping[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        """Show the indicator's form, with each value in its section."""
        nested = dict(values)
        for name, fields in self.sections.items():
            nested[name] = {field: values[field] for field in fields if field in values}
        return self.form(self.first_step, self._fields(values, error), nested, error)

    async def _async_read(
        self, user_input: Mapping[str, Any]
    ) -> tuple[str, dict[str, Any]]:
        """Validate the form's input, and return the name and the data to store."""
        for field, value in user_input.items():
            with as_form_error(field):
                check_size(field, value)
        name = read_name(user_input)
        if name.casefold() in map(str.casefold, self.other_names):
            raise FormError("name_taken", CONF_NAME)
        data = {
            field: value for field, value in user_input.items() if field != CONF_NAME
        }
        for field, value in data.items():
            # A number selector lets "not a number" through.
            if isinstance(value, float) and not isfinite(value):
                raise FormError("not_a_number", field)
        if ATTR_PRIORITY in data:
            data[ATTR_PRIORITY] = whole_number(data, ATTR_PRIORITY)
        self._check_lights_and_pixels(data)
        watched = await self._async_read_own_fields(data)
        if data.get(CONF_CONDITIONS):
            watched |= await async_check_conditions(self.hass, data[CONF_CONDITIONS])
        else:
            data.pop(CONF_CONDITIONS, None)
        key = self.context.get("subentry_id")
        if key and async_entity_id(self.hass, Platform.SWITCH, key) in watched:
            raise FormError("watches_itself")
        return name, data | self.take_name(name)

    def _read_entity(self, data: dict[str, Any], field: str) -> str:
        """Turn an entity field into the entity's id, and return that if it exists."""
        # The selector also takes an entity's id in the registry.
        registry = er.async_get(self.hass)
        entity_id: str = (
            er.async_resolve_entity_id(registry, data[field]) or data[field]
        )
        with as_form_error(field):
            async_check_entity_exists(self.hass, field, entity_id)
        data[field] = entity_id
        return entity_id

    def _check_lights_and_pixels(self, data: dict[str, Any]) -> None:
        """Raise unless a picked light is usable, and the picked pixels exist.

        Pixels are numbered along all the picked lights together.
        """
        directory = LightDirectory(self.hass)
        directory.async_read(
            self.hass.config_entries.async_entries(DOMAIN, include_disabled=False)
        )
        row = directory.row(self._get_entry().entry_id, data.get(CONF_LIGHTS, ()))
        if not row:
            raise FormError("no_usable_light", CONF_LIGHTS)
        if not str(data.get(ATTR_PIXELS, "")).strip():
            data.pop(ATTR_PIXELS, None)
            return
        length = row_length([light.fixture for light in row.values()])
        with as_form_error(ATTR_PIXELS):
            read_pixels(ATTR_PIXELS, data[ATTR_PIXELS], length)


class PixelsSelector(TextSelector):
    """A text box for pixels, which a program may also answer with numbers."""

    @override
    def __call__(self, data: Any) -> Any:
        """Return the pixels that were entered as text, even if they are numbers."""
        items = data if isinstance(data, list | tuple) else [data]
        return ",".join(map(str, items))


def rank_and_brightness_fields(default_priority: int) -> Fields:
    """Return the fields for the priority and the brightness."""
    return {
        vol.Required(ATTR_PRIORITY, default=default_priority): number(0, TOP_PRIORITY),
        vol.Optional(ATTR_BRIGHTNESS_PCT, default=100): number(1, 100, PERCENTAGE),
    }
