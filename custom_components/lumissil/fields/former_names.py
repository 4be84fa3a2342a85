"""Remembers a subentry's former names, so that what refers to them keeps working.

A subentry's data lists every name that it has had, until another takes it. The list is
missing from one that was stored by an older version, and has not been renamed since.
"""

from collections.abc import Callable

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigSubentry,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, INDICATOR_SUBENTRIES, SUBENTRY_EFFECT
from ..lighting.built_in import name_key

CONF_NAMES = "names"
# For each type of subentry that keeps its names: the form in which they are matched.
_KEYS: dict[str, Callable[[str], str]] = {
    SUBENTRY_EFFECT: name_key,
    **dict.fromkeys(INDICATOR_SUBENTRIES, str.casefold),
}


def _stored_names(subentry: ConfigSubentry) -> list[str]:
    """Return the names in a subentry's data, without any that cannot be read."""
    names = subentry.data.get(CONF_NAMES)
    if not isinstance(names, list):
        return []
    return [name for name in names if isinstance(name, str)]


def former_names(subentry: ConfigSubentry) -> list[str]:
    """Return the names that a subentry had before, and that no other has taken."""
    return [name for name in _stored_names(subentry) if name != subentry.title]


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """From now on, store the old name whenever a subentry's title alone is changed.

    That is what Home Assistant's own rename dialog does.
    """
    titles = {
        key: subentry.title
        for entry in hass.config_entries.async_entries(DOMAIN)
        for key, subentry in entry.subentries.items()
    }

    @callback
    def follow_edit(_: ConfigEntryChange, entry: ConfigEntry) -> None:
        """Look for new titles among a changed entry's subentries."""
        if entry.domain != DOMAIN:
            return
        for key, subentry in list(entry.subentries.items()):
            old_title = titles.get(key, subentry.title)
            titles[key] = subentry.title
            if old_title != subentry.title and subentry.subentry_type in _KEYS:
                _async_store_rename(hass, entry, subentry, old_title)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, follow_edit)


@callback
def _async_store_rename(
    hass: HomeAssistant, entry: ConfigEntry, subentry: ConfigSubentry, old_title: str
) -> None:
    """Add a subentry's old title to its names, and take the new one from others."""
    key = _KEYS[subentry.subentry_type]
    names = _stored_names(subentry)
    if key(old_title) not in map(key, names):
        data = {**subentry.data, CONF_NAMES: [*names, old_title]}
        hass.config_entries.async_update_subentry(entry, subentry, data=data)
    async_take_name(
        hass,
        entry,
        subentry_type=subentry.subentry_type,
        edited=subentry,
        name=subentry.title,
    )


@callback
def async_take_name(
    hass: HomeAssistant,
    entry: ConfigEntry,
    *,
    subentry_type: str,
    edited: ConfigSubentry | None,
    name: str,
) -> list[str]:
    """Return what a new or edited subentry stores under `CONF_NAMES`, for a name.

    This also takes the name away from any of the chip's other subentries of that type
    that had it before.
    """
    key = _KEYS[subentry_type]
    for other in entry.get_subentries_of_type(subentry_type):
        names = _stored_names(other)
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
