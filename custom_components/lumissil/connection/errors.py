"""Turns the driver's errors into ones that Home Assistant translates."""

from homeassistant.exceptions import HomeAssistantError

from ..config.chip import ChipConfig
from ..const import DOMAIN
from ..driver.errors import DriverError


def problem_placeholders(config: ChipConfig, detail: str) -> dict[str, str]:
    """Return the values for the placeholders in a message about a chip's problem."""
    return {
        "model": config.model.name,
        "bus": config.bus.path,
        "address": f"{config.address:#04x}",
        "detail": detail or "-",
    }


def chip_error(error: DriverError, config: ChipConfig) -> HomeAssistantError:
    """Turn a driver's error into the translated error that an action raises."""
    return HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=error.problem.value,
        translation_placeholders=problem_placeholders(config, error.detail),
    )
