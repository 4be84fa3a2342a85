"""Has every page load the card's script, with no dashboard resource."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN

BUNDLE = Path(__file__).with_name("lumissil-card.js")


async def async_serve_bundle(hass: HomeAssistant) -> None:
    """Serve it, if there is a frontend."""
    if frontend.DOMAIN not in hass.config.components:
        return
    script = await hass.async_add_executor_job(BUNDLE.read_bytes)
    # Browsers keep a script for weeks, so each version needs its own address.
    url = f"/{DOMAIN}/card-{sha256(script).hexdigest()[:12]}.js"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(BUNDLE))])

    @callback
    def announce(hass: HomeAssistant) -> None:
        frontend.add_extra_js_url(hass, url)

    announce(hass)
    # A page that was loading just now neither came with the script nor heard of it.
    async_at_started(hass, announce)
