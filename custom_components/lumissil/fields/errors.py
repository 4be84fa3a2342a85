"""The error for bad input, which Home Assistant translates."""

from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN

_PLACEHOLDERS_WITH_USER_INPUT = ("field", "value")
_LONGEST_QUOTE = 60


def bad_input(key: str, **placeholders: object) -> ServiceValidationError:
    """Create the translated error for invalid input, from its translation key."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={
            name: _shorten(value)
            if name in _PLACEHOLDERS_WITH_USER_INPUT
            else str(value)
            for name, value in placeholders.items()
        },
    )


def _shorten(value: object) -> str:
    """Return a user's value as text, cut short enough to quote in an error message."""
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
