"""Tells the log and Repairs when a chip stops answering, and when it is back."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..driver.errors import DriverError
from ..stored.config import ChipConfig
from .errors import chip_error
from .repairs import async_report_problem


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
