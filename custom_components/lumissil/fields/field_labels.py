"""Names the fields in an error by the labels that a form has for them."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN

_PLACEHOLDERS_WITH_FIELDS = ("field", "other")
# An error about several times together names them all.
_SUM = " + "


@callback
def async_label_fields(
    hass: HomeAssistant, form: str, placeholders: Mapping[str, str]
) -> dict[str, str]:
    """Return an error's placeholders, with each field's label in place of its name.

    `form` is the path of the form's texts, such as `options.step.init`.
    """
    category = form.partition(".")[0]
    labels = {}
    for language in ("en", hass.config.language):
        texts = async_get_cached_translations(hass, language, category, DOMAIN)
        for path, label in texts.items():
            if path.startswith(f"component.{DOMAIN}.{form}.") and ".data." in path:
                labels[path.rpartition(".")[2]] = label
    return {
        name: _SUM.join(labels.get(field, field) for field in value.split(_SUM))
        if name in _PLACEHOLDERS_WITH_FIELDS
        else value
        for name, value in placeholders.items()
    }
