"""Has every page load the card's script."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN

BUNDLE = Path(__file__).with_name("lumissil-card.js")
URL = f"/{DOMAIN}/card.js"


async def async_serve_bundle(hass: HomeAssistant) -> None:
    """Serve it, and name it in every page from now on."""
    script = await hass.async_add_executor_job(BUNDLE.read_bytes)
    await hass.http.async_register_static_paths([StaticPathConfig(URL, str(BUNDLE))])
    # Browsers keep a script for weeks, so each version needs its own address.
    frontend.add_extra_js_url(hass, f"{URL}?v={sha256(script).hexdigest()[:12]}")
