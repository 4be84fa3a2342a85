"""The dashboard card: its script, and the WebSocket commands that it uses.

The browser knows nothing about effects. It plays back *clips*: recordings of a light's
colours over time, which are computed here from the curves that also drive the LEDs.
A card's `subscription` joins the light's `feed`. When the light changes, the
feed has the `recorder` make a `clip`, and sends it with a description from `view`.
The effect designer edits a `draft`, for which it asks for a `preview`.
The card's other view is the `legend`.
"""

import logging

from homeassistant.core import HomeAssistant

from .bundle import async_serve_bundle
from .commands import async_register_commands
from .resource import async_manage_resource

_LOGGER = logging.getLogger(__name__)


async def async_setup_card(hass: HomeAssistant) -> None:
    """Make the card available to dashboards. A failure is logged, and never raised."""
    try:
        async_register_commands(hass)
        if "frontend" in hass.config.components:
            url = await async_serve_bundle(hass)
            await async_manage_resource(hass, url)
    except Exception:
        _LOGGER.exception("The dashboard card could not be set up. Lights still work")
