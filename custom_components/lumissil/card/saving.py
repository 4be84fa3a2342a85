"""Saves and deletes the effects that the designer makes."""

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigEntry,
    ConfigSubentry,
    SubentryFlowContext,
)
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, callback

from ..const import SUBENTRY_EFFECT
from ..lighting.pattern import Pattern
from .draft import shortest_draft_of


async def async_save_effect(
    hass: HomeAssistant,
    entry: ConfigEntry,
    name: str,
    pattern: Pattern,
    *,
    update: bool,
) -> dict[str, object] | None:
    """Save an effect by answering the effect form, so that the same rules apply.

    Return the form's error, if it has one: its translation key and its placeholders.
    """
    context = SubentryFlowContext(source=SOURCE_USER)
    if update and (saved := _find_effect(entry, name)):
        context = SubentryFlowContext(
            source=SOURCE_RECONFIGURE, subentry_id=saved.subentry_id
        )
    flows = hass.config_entries.subentries
    result = await flows.async_init(
        (entry.entry_id, SUBENTRY_EFFECT),
        context=context,
        data={CONF_NAME: name, **shortest_draft_of(pattern)},
    )
    errors = result.get("errors")
    if not errors:
        return None
    flows.async_abort(result["flow_id"])
    # The WebSocket command's result calls the placeholders "facts".
    placeholders = dict(result["description_placeholders"] or {})
    return {"key": next(iter(errors.values())), "facts": placeholders}


@callback
def async_delete_effect(hass: HomeAssistant, entry: ConfigEntry, name: str) -> bool:
    """Delete an effect that is saved on a chip, and return whether there was one."""
    saved = _find_effect(entry, name)
    if saved is None:
        return False
    return hass.config_entries.async_remove_subentry(entry, saved.subentry_id)


def _find_effect(entry: ConfigEntry, name: str) -> ConfigSubentry | None:
    """Return the subentry of the chip's saved effect with this name.

    Spaces around a name do not count, unless only they tell two effects apart.
    """
    effects = [
        effect
        for effect in entry.get_subentries_of_type(SUBENTRY_EFFECT)
        if effect.title.strip() == name.strip()
    ]
    return max(effects, key=lambda effect: effect.title == name, default=None)
