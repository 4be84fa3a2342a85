"""Turns problems into errors that Home Assistant translates."""

import re

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from ..const import DOMAIN
from ..driver.errors import DriverError
from ..stored.config import ChipConfig

_TYPED_FACTS = ("field", "value")
_LONGEST_QUOTE = 60


def placeholders(config: ChipConfig, detail: str) -> dict[str, str]:
    """Return the facts that the advice for a problem can quote."""
    return {
        "model": config.model.name,
        "bus": config.bus.path,
        "address": f"{config.address:#04x}",
        "detail": detail or "-",
    }


def chip_error(error: DriverError, config: ChipConfig) -> HomeAssistantError:
    """Return the error for an action that did not reach its chip."""
    return HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=error.problem.value,
        translation_placeholders=placeholders(config, error.detail),
    )


def bad_input(key: str, **facts: object) -> ServiceValidationError:
    """Return the error for something that the user asked for wrongly."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={
            name: _start_of(fact) if name in _TYPED_FACTS else str(fact)
            for name, fact in facts.items()
        },
    )


def _start_of(typed: object) -> str:
    text = str(typed)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def as_plain_text(text: str) -> str:
    """Escape the user's text for a place that renders Markdown."""
    return re.sub(r"([\\`*_\[\]<>&~#!|:@])", r"\\\1", text)
