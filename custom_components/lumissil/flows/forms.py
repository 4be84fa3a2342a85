"""Selectors, sections and errors that all the forms share."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, override

import voluptuous as vol

from homeassistant.const import CONF_CONDITIONS, CONF_TRIGGERS
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..driver.chips.base import Setting
from ..fields.field_labels import async_label_fields
from ..fields.limits import check_size

type Fields = dict[vol.Marker, Any]


class FormError(Exception):
    """An error to show in a form, as a translation key with its placeholders."""

    def __init__(self, key: str, field: str = "base", /, **placeholders: str) -> None:
        """Create an error to show at one field, or by default above the whole form."""
        super().__init__(key)
        self.errors = {field: key}
        self.placeholders = placeholders


@contextmanager
def as_form_error(field: str = "base") -> Iterator[None]:
    """Catch an action's validation error in the block, and raise a `FormError`."""
    try:
        yield
    except ServiceValidationError as error:
        placeholders = error.translation_placeholders or {}
        raise FormError(str(error.translation_key), field, **placeholders) from error


def check_sizes(user_input: Mapping[str, Any]) -> None:
    """Raise a `FormError` if any value in a form or in its sections is too long."""
    for field, value in user_input.items():
        if isinstance(value, Mapping) and field not in (CONF_CONDITIONS, CONF_TRIGGERS):
            check_sizes(value)
        else:
            with as_form_error():
                check_size(field, value)


def form_arguments(
    hass: HomeAssistant,
    texts: str,
    schema: vol.Schema,
    error: FormError | None,
    /,
    **placeholders: str,
) -> dict[str, Any]:
    """Return the schema, the errors and the placeholders for `async_show_form`.

    `texts` is the path of the form's texts, whose labels name the fields in the error.
    """
    errors = None
    if error is not None:
        placeholders |= async_label_fields(hass, texts, error.placeholders)
        errors = dict(error.errors)
        # The frontend shows no error inside a section, so the section gets it too.
        for name, part in schema.schema.items():
            for field, key in error.errors.items():
                if isinstance(part, section) and field in part.schema.schema:
                    errors[str(name)] = key
                    part.options["collapsed"] = False
    return {
        "data_schema": schema,
        "errors": errors,
        "description_placeholders": placeholders,
    }


def choice(translation_key: str, values: Iterable[str]) -> SelectSelector:
    """Return a drop-down selector whose labels come from the translations."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[str(value) for value in values],
            translation_key=translation_key,
            mode=SelectSelectorMode.DROPDOWN,
        )
    )


def labelled(
    labels: Mapping[str, str], *, multiple: bool = False, custom_value: bool = False
) -> SelectSelector:
    """Return a drop-down selector with the given labels, which are not translated."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[
                SelectOptionDict(value=v, label=text) for v, text in labels.items()
            ],
            mode=SelectSelectorMode.DROPDOWN,
            multiple=multiple,
            custom_value=custom_value,
        )
    )


def number(
    low: float, high: float, unit: str | None = None, *, whole: bool = True
) -> NumberSelector:
    """Return a selector for typing a number from `low` to `high`."""
    config = NumberSelectorConfig(
        min=low, max=high, step=1 if whole else "any", mode=NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def whole_number(data: Mapping[str, Any], field: str) -> int:
    """Return a form field's number as an integer, or raise if it has a fraction.

    A number selector does not check that.
    """
    if not float(data[field]).is_integer():
        raise FormError("not_whole", field)
    return int(data[field])


def setting_field(setting: Setting, options: Mapping[str, Any]) -> Fields:
    """Return the drop-down form field for a chip's setting, with its saved value."""
    key = vol.Required(setting.key, default=options.get(setting.key, setting.default))
    if setting.unit:
        return {key: labelled({v: f"{v} {setting.unit}" for v in setting.choices})}
    return {key: choice(setting.key, setting.choices)}


class FlatOrFolded(vol.Schema):
    """A form's schema that also accepts a section's fields outside their section.

    The frontend nests such fields, but existing programs that drive the flows submit
    them at the top level. We promise that those programs keep working, so this class
    must stay, although nothing else in the integration needs it.
    """

    @override
    def __call__(self, data: Any, **more: Any) -> Any:
        """Move top-level fields into the sections that own them, and then validate."""
        data = dict(data)
        for name, part in self.schema.items():
            if isinstance(part, section):
                for field in data.keys() & {*map(str, part.schema.schema)}:
                    data[str(name)] = {**data.get(name, {}), field: data.pop(field)}
        return super().__call__(data, **more)


def unfolded(user_input: Mapping[str, Any], *sections: str) -> dict[str, Any]:
    """Return a form's input with the fields of some sections moved to the top level."""
    answers = dict(user_input)
    for name in sections:
        answers |= answers.pop(name, {})
    return answers


def folded(name: str, fields: Fields, *, collapsed: bool = True) -> Fields:
    """Return a collapsible form section that holds some fields.

    The section has no default. If it had one, the frontend would not fill in the
    defaults of its fields.
    """
    return {vol.Optional(name): section(vol.Schema(fields), {"collapsed": collapsed})}
