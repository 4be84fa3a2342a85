"""Pieces of forms."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, override

import voluptuous as vol

from homeassistant.const import CONF_CONDITIONS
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
from ..fields.limits import check_size

type Fields = dict[vol.Marker, Any]


class FormError(Exception):
    """What is wrong with a form, as a translation key and the facts that it quotes."""

    def __init__(self, key: str, field: str = "base", /, **facts: str) -> None:
        """Blame one field, or the whole form."""
        super().__init__(key)
        self.errors = {field: key}
        self.facts = facts


@contextmanager
def shown_in_form(field: str = "base") -> Iterator[None]:
    """Turn what an action would raise for some input into a form's error."""
    try:
        yield
    except ServiceValidationError as error:
        facts = error.translation_placeholders or {}
        raise FormError(str(error.translation_key), field, **facts) from error


def check_sizes(user_input: Mapping[str, Any]) -> None:
    """Raise if a field, in the form or in one of its sections, is too long."""
    for field, value in user_input.items():
        if isinstance(value, Mapping) and field != CONF_CONDITIONS:
            check_sizes(value)
        else:
            with shown_in_form():
                check_size(field, value)


def problem_of(error: FormError | None, **facts: str) -> dict[str, Any]:
    """Return the arguments with which a form shows an error, if there is one."""
    return {
        "errors": error and error.errors,
        "description_placeholders": facts | (error.facts if error else {}),
    }


def choice(translation_key: str, values: Iterable[str]) -> SelectSelector:
    """Return a drop-down whose labels are translated."""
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
    """Return a drop-down whose labels are the same in every language."""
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
    """Return a box for a number."""
    config = NumberSelectorConfig(
        min=low, max=high, step=1 if whole else "any", mode=NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def whole_number(data: Mapping[str, Any], field: str) -> int:
    """Read a box that must hold a whole number, which a selector does not check."""
    if not float(data[field]).is_integer():
        raise FormError("not_whole", field)
    return int(data[field])


def setting_field(setting: Setting, options: Mapping[str, Any]) -> Fields:
    """Return the field for one of a chip's settings."""
    key = vol.Required(setting.key, default=options.get(setting.key, setting.default))
    if setting.unit:
        return {key: labelled({v: f"{v} {setting.unit}" for v in setting.choices})}
    return {key: choice(setting.key, setting.choices)}


class FlatOrFolded(vol.Schema):
    """A form whose sections' fields may also be answered outside their sections."""

    @override
    def __call__(self, data: Any, **more: Any) -> Any:
        data = dict(data)
        for name, part in self.schema.items():
            if isinstance(part, section):
                for field in data.keys() & {*map(str, part.schema.schema)}:
                    data[str(name)] = {**data.get(name, {}), field: data.pop(field)}
        return super().__call__(data, **more)


def unfolded(user_input: Mapping[str, Any], *sections: str) -> dict[str, Any]:
    """Return a form's answers with those of some sections among the others."""
    answers = dict(user_input)
    for name in sections:
        answers |= answers.pop(name, {})
    return answers


def folded(name: str, fields: Fields, *, collapsed: bool = True) -> Fields:
    """Return a section.

    It has no default: with one, the frontend would not fill in the fields' own.
    """
    return {vol.Optional(name): section(vol.Schema(fields), {"collapsed": collapsed})}
