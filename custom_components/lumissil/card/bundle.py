"""Serves the card's script."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN

BUNDLE = Path(__file__).with_name("lumissil-card.js")
URL_PATH = f"/{DOMAIN}/card.js"


async def async_serve_bundle(hass: HomeAssistant) -> str:
    """Serve the card's script, have the frontend load it, and return its URL."""
    script = await hass.async_add_executor_job(BUNDLE.read_bytes)
    await hass.http.async_register_static_paths(
        [StaticPathConfig(URL_PATH, str(BUNDLE))]
    )
    # Browsers keep a script for weeks, so each version needs its own address.
    url = f"{URL_PATH}?v={sha256(script).hexdigest()[:12]}"
    frontend.add_extra_js_url(hass, url)
    return url
