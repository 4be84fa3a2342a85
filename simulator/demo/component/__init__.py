"""Makes a fresh Home Assistant the demo: a user, simulated chips and their card."""

import logging
from pathlib import Path

import voluptuous as vol

from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from .feed import async_register_feed
from simulator.demo.breadboard import async_add_chips, async_light_up, the_bus
from simulator.demo.instance import READY_FILE

DOMAIN = "lumissil_demo"
CARD_URL = "/lumissil_demo/card.js"
CONFIG_SCHEMA = vol.Schema(
    {DOMAIN: vol.Maybe({"simulate": bool})}, extra=vol.ALLOW_EXTRA
)

_LOGGER = logging.getLogger(__name__)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Create the demo's user and, unless it runs on real buses, its simulated chips."""
    if not any(user.is_owner for user in await hass.auth.async_get_users()):
        await hass.auth.async_create_user("Demo", group_ids=[GROUP_ID_ADMIN])
    simulated = bool(config[DOMAIN])
    is_new = simulated and not hass.config_entries.async_entries("lumissil")
    if simulated:
        async_register_feed(hass, await hass.async_add_executor_job(the_bus))
        card = StaticPathConfig(
            CARD_URL, str(Path(__file__).with_name("card.js")), False
        )
        await hass.http.async_register_static_paths([card])
        add_extra_js_url(hass, CARD_URL)
        try:
            if is_new:
                await async_add_chips(hass)
        except Exception:
            _LOGGER.exception("The demo failed")
            return False

    async def announce(hass: HomeAssistant) -> None:
        """Start the first effects, and create the file that says the demo is ready."""
        if is_new:
            await async_light_up(hass)
        await hass.async_add_executor_job(Path(hass.config.path(READY_FILE)).touch)

    async_at_started(hass, announce)
    return True
