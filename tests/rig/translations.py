"""Checks that what a user is shown has a text, with all its placeholders filled."""

from contextlib import contextmanager
import json
from pathlib import Path
from string import Formatter

import pytest

from homeassistant.data_entry_flow import section
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

INTEGRATION = Path(__file__).parents[2] / "custom_components" / "lumissil"
STRINGS = json.loads((INTEGRATION / "translations" / "en.json").read_bytes())


def render(text, placeholders):
    """Fill in a translation's placeholders, and fail if any of them has no value."""
    wanted = {name for _, name, _, _ in Formatter().parse(text) if name}
    assert wanted <= (placeholders or {}).keys(), text
    return text.format(**placeholders or {})


def issue_text(key):
    """Return a repair issue's title, and the text that shows when it is opened."""
    texts = STRINGS["issues"][key]
    opened = (
        next(iter(texts["fix_flow"]["step"].values())) if "fix_flow" in texts else texts
    )
    return f"{texts['title']} {opened['description']}"


def check_fields(schema, texts):
    """Assert that each field of a form has a label, a help text and option labels."""
    for field, selector in schema.schema.items():
        if isinstance(selector, section):
            assert texts["sections"][field]["name"]
            check_fields(selector.schema, texts["sections"][field])
            continue
        assert texts["data"][field]
        assert texts["data_description"][field]
        if not (key := selector.config.get("translation_key")):
            continue
        for part in selector.config.keys() & {"choices", "fields"}:
            assert selector.config[part].keys() <= STRINGS["selector"][key][part].keys()
        if "options" in selector.config:
            labelled = STRINGS["selector"][key]["options"].keys()
            # Users' own names, which here have a capital, are shown as they are.
            assert set(filter(str.islower, selector.config["options"])) <= labelled


@contextmanager
def refused(key, *mentions, error=ServiceValidationError, longest=1000):
    """Expect the block to raise the translated error whose key is `key`.

    Its English message must contain each of `mentions`, and have at most `longest`
    characters.
    """
    with pytest.raises(HomeAssistantError) as caught:
        yield
    assert (type(caught.value), caught.value.translation_key) == (error, key)
    text = STRINGS["exceptions"][key]["message"]
    message = render(text, caught.value.translation_placeholders)
    assert all(mention in message for mention in mentions), message
    assert len(message) <= longest
