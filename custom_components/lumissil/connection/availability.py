"""Tells the log and Repairs when a chip stops answering, and when it is back."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..config.chip import ChipConfig
from ..const import DOMAIN, LOGGER
from ..driver.errors import DriverError, Problem
from ..issues import async_create_issue
from .errors import chip_error, problem_placeholders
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
def async_report_availability(
    hass: HomeAssistant,
    entry: ConfigEntry,
    config: ChipConfig,
    *,
    last_error: DriverError | None,
    error: DriverError | None,
) -> None:
    """Update the chip's repair issue, and log once for each outage and each return."""
    async_report_problem(hass, entry, error)
    if error is None:
        LOGGER.info("%s is back", entry.title)
    elif last_error is None:
        LOGGER.warning("%s is unavailable: %s", entry.title, chip_error(error, config))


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
    placeholders["name"] = entry.title
    fix = None
    if error.problem is Problem.ESPHOME_REPLACED:
        fix = {"fix": error.problem.value, "entry_id": entry.entry_id}
    async_create_issue(hass, issue_id, error.problem, placeholders, fix=fix)
