"""Remembers a subentry's former names, so that what refers to them keeps working.

A subentry's data lists every name under which its form has saved it. The present name
is among them, because Home Assistant's own rename dialog changes only the title.
"""

from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN, INDICATOR_SUBENTRIES

CONF_NAMES = "names"


def former_names(subentry: ConfigSubentry) -> list[str]:
    """Return the names that a subentry had before, and that no other has taken."""
    names: list[str] = subentry.data.get(CONF_NAMES, [])
    return [name for name in names if name != subentry.title]


@callback
def async_take_name(
    hass: HomeAssistant,
    entry: ConfigEntry,
    *,
    subentry_type: str,
    edited: ConfigSubentry | None,
    name: str,
    key: Callable[[str], str],
) -> list[str]:
    """Return what a new or edited subentry stores under `CONF_NAMES`, for a name.

    This also takes the name away from any of the chip's other subentries of that type
    that had it before. Names are the same if `key` gives the same for both.
    """
    for other in entry.get_subentries_of_type(subentry_type):
        names = other.data.get(CONF_NAMES, [])
        kept = [known for known in names if key(known) != key(name)]
        if other is not edited and kept != names:
            hass.config_entries.async_update_subentry(
                entry, other, data={**other.data, CONF_NAMES: kept}
            )
    earlier = [*former_names(edited), edited.title] if edited else []
    return list({key(known): known for known in (*earlier, name)}.values())


@callback
def async_renamed_indicators(hass: HomeAssistant, name: str) -> set[str]:
    """Return the ids of the indicators that had a name, unless another has it now."""
    name = name.casefold()
    indicators = [
        subentry
        for entry in hass.config_entries.async_entries(DOMAIN)
        for subentry in entry.subentries.values()
        if subentry.subentry_type in INDICATOR_SUBENTRIES
    ]
    if any(subentry.title.casefold() == name for subentry in indicators):
        return set()
    return {
        subentry.subentry_id
        for subentry in indicators
        if name in map(str.casefold, former_names(subentry))
    }
