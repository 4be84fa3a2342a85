"""Finds the words that a dashboard shows for an entity's states, in every language.

Each user has a language of their own, and neither a form nor an action learns which.
Core would keep all texts of every language that we ask it for, so we read the few that
we need from the integrations' translation files.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from homeassistant.const import ATTR_DEVICE_CLASS, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import IntegrationNotFound, async_get_integration
from homeassistant.util.json import load_json

ENGLISH = "en"

# By language, and then by state.
type Labels = Mapping[str, Mapping[str, str]]


async def async_load_labels(hass: HomeAssistant, state: State) -> list[Labels]:
    """Return an entity's own labels, then its device class's, then its domain's."""
    domain = state.domain
    sources: list[tuple[str, tuple[str, ...]]] = []
    entry = er.async_get(hass).async_get(state.entity_id)
    if entry and entry.translation_key:
        sources.append((entry.platform, ("entity", domain, entry.translation_key)))
    # Core has labels for a sensor's `on` and `off`, but a sensor may well say "Aus".
    if domain != Platform.SENSOR:
        if device_class := state.attributes.get(ATTR_DEVICE_CLASS):
            sources.append((domain, ("entity_component", str(device_class))))
        sources.append((domain, ("entity_component", "_")))
    found = []
    for name, keys in sources:
        try:
            integration = await async_get_integration(hass, name)
        except IntegrationNotFound:
            continue
        folder = integration.file_path / "translations"
        found.append(await hass.async_add_executor_job(_read_labels, folder, keys))
    return found


@cache
def _read_labels(folder: Path, keys: tuple[str, ...]) -> Labels:
    """Read the states' labels below some keys from each language's file, once."""
    if not _read_language(folder / f"{ENGLISH}.json", keys):
        return {}
    return {file.stem: _read_language(file, keys) for file in folder.glob("*.json")}


def _read_language(file: Path, keys: tuple[str, ...]) -> dict[str, str]:
    """Read the states' labels below some keys from one file. A damaged one has none."""
    try:
        texts: Any = load_json(file)
        for key in (*keys, "state"):
            texts = texts[key]
        return {state: str(label) for state, label in texts.items()}
    except HomeAssistantError, KeyError, TypeError, AttributeError:
        return {}
