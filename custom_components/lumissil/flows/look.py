"""The form fields for an alert's colour, and for an alert's or a status's effect."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import ChooseSelector, ColorRGBSelector
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import ATTR_COLOR, DOMAIN
from ..fields.catalog import Catalog, all_saved_effects
from ..lighting.built_in import BASES
from .forms import FormError

_ACTIVE = "active_choice"
_OWN = "own"
_PICKED = "picked"


class OptionalColorSelector(ChooseSelector):
    """Offers the effect's own colours beside a picker, which cannot be emptied."""

    def __init__(self) -> None:
        """Initialize the selector."""
        choices: Any = {
            _OWN: {"selector": {"constant": {"value": ""}}},
            _PICKED: {"selector": {"color_rgb": {}}},
        }
        super().__init__({"choices": choices, "translation_key": ATTR_COLOR})

    @override
    def __call__(self, data: Any) -> Any:
        """Return the choice for `read_color`. A program may give a bare colour."""
        if isinstance(data, Mapping):
            return data
        return color_choice(ColorRGBSelector()(data))


def color_choice(color: Any) -> dict[str, Any]:
    """Return a stored colour as the selector shows it. Stored black means none."""
    if isinstance(color, list | tuple) and any(color):
        return {_ACTIVE: _PICKED, _PICKED: list(color)}
    return {_ACTIVE: _OWN}


def read_color(data: dict[str, Any]) -> None:
    """Replace the selector's choice in a form's data with a colour, or drop it."""
    choice = data.pop(ATTR_COLOR, {})
    if choice.get(_ACTIVE) != _PICKED:
        return
    with suppress(vol.Invalid):
        if any(color := ColorRGBSelector()(choice.get(_PICKED))):
            data[ATTR_COLOR] = color
            return
    raise FormError("no_color", ATTR_COLOR)


def effect_names(hass: HomeAssistant) -> list[str]:
    """Return the names of the built-in effects and of all chips' saved ones."""
    return list(dict.fromkeys((*BASES, *all_saved_effects(hass))))


def effect_labels(hass: HomeAssistant) -> dict[str, str]:
    """Return each effect's label, for a row's dialog, which translates no options."""
    texts: dict[str, str] = {}
    for language in ("en", hass.config.language):
        texts |= async_get_cached_translations(hass, language, "selector", DOMAIN)
    path = f"component.{DOMAIN}.selector.{ATTR_EFFECT}.options"
    return {name: texts.get(f"{path}.{name}", name) for name in effect_names(hass)}


def with_present_effect(
    hass: HomeAssistant, entry: ConfigEntry, look: Mapping[str, Any]
) -> dict[str, Any]:
    """Return a saved look with its effect's present name, or none if it was deleted."""
    name = look.get(ATTR_EFFECT)
    names = effect_names(hass)
    if name not in names:
        name = Catalog(entry, all_saved_effects(hass)).present_name(str(name))
    others = {field: value for field, value in look.items() if field != ATTR_EFFECT}
    return others | {ATTR_EFFECT: name} if name in names else others
