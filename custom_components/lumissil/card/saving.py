"""Saves a pattern by answering the effect form, so that both keep the same rules."""

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigEntry,
    SubentryFlowContext,
)
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant

from ..const import SUBENTRY_EFFECT
from ..lighting.pattern import Pattern
from .draft import shortest_draft_of


async def async_save(
    hass: HomeAssistant,
    entry: ConfigEntry,
    name: str,
    pattern: Pattern,
    *,
    update: bool,
) -> tuple[str, dict[str, str]] | None:
    """Return the key and the facts of the form's error, if it has one."""
    context = SubentryFlowContext(source=SOURCE_USER)
    for key, subentry in entry.subentries.items():
        if update and (subentry.subentry_type, subentry.title) == (
            SUBENTRY_EFFECT,
            name,
        ):
            context = SubentryFlowContext(source=SOURCE_RECONFIGURE, subentry_id=key)
    flows = hass.config_entries.subentries
    result = await flows.async_init(
        (entry.entry_id, SUBENTRY_EFFECT),
        context=context,
        data={CONF_NAME: name, **shortest_draft_of(pattern)},
    )
    if not (errors := result.get("errors")):
        return None
    flows.async_abort(result["flow_id"])
    return next(iter(errors.values())), {**(result["description_placeholders"] or {})}
