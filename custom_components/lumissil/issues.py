"""Repair issues for what only the user can fix."""

from enum import StrEnum
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN


class IndicatorProblem(StrEnum):
    """What keeps an alert or a gauge from working."""

    ENTITY_GONE = "entity_gone"
    NO_LIGHTS_LEFT = "no_lights_left"
    CONDITIONS_BROKEN = "conditions_broken"
    FEEDS_ITSELF = "feeds_itself"


@callback
def async_report_damaged_state(
    hass: HomeAssistant, entry: ConfigEntry, copy: str | None
) -> None:
    """Create the repair issue about a damaged state file, naming the file's copy.

    Delete the issue if `copy` is None.
    """
    issue_id = f"state_{entry.entry_id}"
    if copy is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    placeholders = {"name": entry.title, "copy": copy}
    async_create_issue(
        hass, issue_id, "damaged_state", placeholders, ir.IssueSeverity.WARNING
    )


@callback
def async_report_clashes(
    hass: HomeAssistant, entry: ConfigEntry, names: list[str]
) -> None:
    """Create or delete the repair issue about saved effects with duplicate names."""
    issue_id = f"names_{entry.entry_id}"
    if not names:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    placeholders = {"name": entry.title, "effects": ", ".join(names)}
    async_create_issue(
        hass, issue_id, "name_clash", placeholders, ir.IssueSeverity.WARNING
    )


@callback
def async_report_indicator(
    hass: HomeAssistant,
    key: str,
    name: str,
    problem: tuple[IndicatorProblem, str] | None,
) -> None:
    """Create or delete the repair issue about an alert or a gauge that cannot work."""
    issue_id = f"indicator_{key}"
    if problem is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    kind, detail = problem
    async_create_issue(hass, issue_id, kind, {"name": name, "detail": detail})


@callback
def async_create_issue(
    hass: HomeAssistant,
    issue_id: str,
    translation_key: str,
    placeholders: dict[str, str],
    severity: ir.IssueSeverity = ir.IssueSeverity.ERROR,
) -> None:
    """Create or update a repair issue, with Markdown in its placeholders escaped."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=severity,
        translation_key=str(translation_key),
        translation_placeholders={
            name: as_plain_text(text) for name, text in placeholders.items()
        },
    )


def as_plain_text(text: str) -> str:
    """Escape the user's text for a place that renders Markdown."""
    return re.sub(r"([\\`*_\[\]<>&~#!|:@])", r"\\\1", text)
