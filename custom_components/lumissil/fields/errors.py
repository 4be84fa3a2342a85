"""The error for bad input, which Home Assistant translates."""

from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN

_TYPED_FACTS = ("field", "value")
_LONGEST_QUOTE = 60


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
