"""A real Home Assistant core in this process, with no web server."""

from homeassistant import auth, bootstrap, config_entries, loader
from homeassistant.core import HomeAssistant
from homeassistant.setup import async_setup_component


async def async_prepare_core(folder: str) -> HomeAssistant:
    """Create a Home Assistant from a configuration folder, without starting it.

    Its registries and config entries are loaded, but no integration is set up yet.
    """
    hass = HomeAssistant(folder)
    loader.async_setup(hass)
    hass.config.skip_pip = True
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await bootstrap.async_load_base_functionality(hass)
    hass.auth = await auth.auth_manager_from_config(hass, [], [])
    return hass


async def async_start_core(hass: HomeAssistant) -> None:
    """Set up our integration with its stored chips, and start Home Assistant."""
    for domain in ("light", "lumissil"):
        assert await async_setup_component(hass, domain, {})
    await hass.async_start()
    await hass.async_block_till_done()
