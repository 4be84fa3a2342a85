"""Repair issues for what only the user can fix."""

from enum import StrEnum

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..driver.errors import DriverError, Problem
from .errors import as_plain_text, problem_placeholders
from .esphome import async_chip_config

REPAIRABLE = frozenset(Problem) - {
    Problem.NO_ANSWER,
    Problem.BUS_BUSY,
    Problem.UNPLUGGED,
    Problem.ESPHOME_OFFLINE,
    Problem.UNEXPECTED,
    # `async_prepare_pins` reports this one, also for a chip that works without it.
    Problem.PIN_NO_LIBRARY,
}


class IndicatorProblem(StrEnum):
    """What keeps an alert or a gauge from working."""

    ENTITY_GONE = "entity_gone"
    NO_LIGHTS_LEFT = "no_lights_left"
    CONDITIONS_BROKEN = "conditions_broken"
    FEEDS_ITSELF = "feeds_itself"


@callback
def async_report_problem(
    hass: HomeAssistant, entry: ConfigEntry, error: DriverError | None
) -> None:
    """Create the repair issue for a chip's error, or delete it if there is none."""
    issue_id = f"problem_{entry.entry_id}"
    if error is None or error.problem not in REPAIRABLE:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    placeholders = problem_placeholders(async_chip_config(hass, entry), error.detail)
    _create_issue(hass, issue_id, error.problem, placeholders | {"name": entry.title})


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
    _create_issue(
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
    _create_issue(hass, issue_id, "name_clash", placeholders, ir.IssueSeverity.WARNING)


@callback
def async_report_missing_gpiod(
    hass: HomeAssistant, entry: ConfigEntry, *, missing: bool
) -> None:
    """Create or delete the repair issue that says that gpiod is not installed."""
    issue_id = f"gpiod_{entry.entry_id}"
    if not missing:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    placeholders = {"name": entry.title}
    _create_issue(
        hass, issue_id, Problem.PIN_NO_LIBRARY, placeholders, ir.IssueSeverity.WARNING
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
    _create_issue(hass, issue_id, kind, {"name": name, "detail": detail})


def _create_issue(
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
