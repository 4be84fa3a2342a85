"""Repair issues for what only the user can fix."""

from enum import StrEnum
import re
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN


class ProblemKind(StrEnum):
    """What keeps an indicator from working as it was meant to."""

    INVALID_SETTINGS = "invalid_settings"
    FEEDS_ITSELF = "feeds_itself"
    NO_LIGHTS_LEFT = "no_lights_left"
    CONDITIONS_BROKEN = "conditions_broken"
    TRIGGERS_BROKEN = "triggers_broken"
    ENTITY_GONE = "entity_gone"
    ENTITY_MISSING = "entity_missing"
    UNIT_CHANGED = "unit_changed"
    EFFECT_GONE = "effect_gone"


class IndicatorProblem(NamedTuple):
    """An indicator's problem. The detail names what is gone, or quotes an error."""

    kind: ProblemKind
    detail: str = ""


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
    hass: HomeAssistant, entry: ConfigEntry, key: str, problem: IndicatorProblem | None
) -> None:
    """Create the repair issue about an indicator's problem, or delete it for None."""
    issue_id = f"indicator_{key}"
    if problem is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    async_create_issue(
        hass,
        issue_id,
        problem.kind,
        {"name": entry.subentries[key].title, "detail": problem.detail[:300]},
        fix={"fix": "indicator", "entry_id": entry.entry_id, "subentry_id": key},
    )


@callback
def async_create_issue(
    hass: HomeAssistant,
    issue_id: str,
    translation_key: str,
    placeholders: dict[str, str],
    severity: ir.IssueSeverity = ir.IssueSeverity.ERROR,
    *,
    fix: dict[str, Any] | None = None,
) -> None:
    """Create or update a repair issue, with Markdown in its placeholders escaped.

    With `fix`, the issue has a Fix button, and `repairs.py` is given that data.
    """
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        data=fix,
        is_fixable=fix is not None,
        severity=severity,
        translation_key=str(translation_key),
        translation_placeholders=issue_placeholders(placeholders),
    )


def issue_placeholders(placeholders: dict[str, str]) -> dict[str, str]:
    """Return a repair issue's placeholders, escaped for Markdown, and one more.

    That is `title`, which holds the `name` unescaped, for texts that are not Markdown.
    """
    escaped = {name: as_plain_text(text) for name, text in placeholders.items()}
    return escaped | {"title": placeholders["name"]}


def as_plain_text(text: str) -> str:
    """Escape the user's text for a place that renders Markdown."""
    return re.sub(r"([\\`*_\[\]<>&~#!|:@])", r"\\\1", text)
