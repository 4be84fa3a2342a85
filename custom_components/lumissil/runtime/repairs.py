"""Repair issues for what only the user can mend."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..driver.errors import DriverError, Problem
from .errors import as_plain_text, placeholders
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


@callback
def async_report_problem(
    hass: HomeAssistant, entry: ConfigEntry, error: DriverError | None
) -> None:
    """Raise the issue for a chip's problem, or clear the last one."""
    facts, key = {}, None
    if error is not None and error.problem in REPAIRABLE:
        facts, key = (
            placeholders(async_chip_config(hass, entry), error.detail),
            error.problem.value,
        )
    _set_issue(hass, entry, "problem", key, facts)


@callback
def async_report_damaged_state(
    hass: HomeAssistant, entry: ConfigEntry, copy: str | None
) -> None:
    """Raise the issue that names the copy of a damaged file, or clear it for None."""
    key = "damaged_state" if copy else None
    _set_issue(hass, entry, "state", key, {"copy": copy or ""})


@callback
def async_report_clashes(
    hass: HomeAssistant, entry: ConfigEntry, names: list[str]
) -> None:
    """Raise or clear the issue about saved effects whose names are taken."""
    key = "name_clash" if names else None
    _set_issue(hass, entry, "names", key, {"effects": ", ".join(names)})


@callback
def async_report_missing_gpiod(
    hass: HomeAssistant, entry: ConfigEntry, *, missing: bool
) -> None:
    """Raise or clear the issue about a chip whose pins lack the GPIO library."""
    _set_issue(
        hass, entry, "gpiod", Problem.PIN_NO_LIBRARY.value if missing else None, {}
    )


def _set_issue(
    hass: HomeAssistant,
    entry: ConfigEntry,
    topic: str,
    key: str | None,
    facts: dict[str, str],
) -> None:
    issue_id = f"{topic}_{entry.entry_id}"
    if key is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=ir.IssueSeverity.ERROR
        if topic == "problem"
        else ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders={
            name: as_plain_text(text)
            for name, text in (facts | {"name": entry.title}).items()
        },
    )
