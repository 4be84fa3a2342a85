"""Runs on the newest Home Assistant: adds a custom repository, and downloads it.

It makes the two calls behind the Marketplace's buttons, without the slow start of a
whole Home Assistant. It prints the installed release, and the version that loads.
"""

import asyncio
import json
import sys
from types import SimpleNamespace
from unittest.mock import patch

from aiohttp import ClientSession

from homeassistant import bootstrap, config_entries, core, loader
from homeassistant.components.marketplace import base, profiles
from homeassistant.components.marketplace.enums import RepositoryCategory


def open_marketplace(hass, session, origin):
    profiles.PROFILES["local"] = profiles.DownloadProfile(
        id="local",
        operator="the test",
        api=f"{origin}/api",
        github=origin,
        raw=f"{origin}/raw",
        catalog=f"{origin}/catalog",
    )
    hass.data[base.LOVELACE_DATA] = SimpleNamespace(resource_mode="storage")
    entry = SimpleNamespace(data={}, options={"profile": "local"})
    # Home Assistant's own session would start mDNS on the real network.
    with patch.object(base, "async_get_clientsession", return_value=session):
        marketplace = base.MarketplaceManager(hass, entry)
    marketplace.enable_category(RepositoryCategory.INTEGRATION)
    return marketplace


async def install(folder, origin, name):
    hass = core.HomeAssistant(folder)
    loader.async_setup(hass)
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await bootstrap.async_load_base_functionality(hass)
    try:
        async with ClientSession() as session:
            marketplace = open_marketplace(hass, session, origin)
            errors = await marketplace.async_register_repository(
                name, RepositoryCategory.INTEGRATION
            )
            assert not errors, errors
            repository = marketplace.repositories.get_by_full_name(name)
            await repository.async_install_repository()
        assert repository.data.installed
        found = await loader.async_get_integration(hass, "lumissil")
        return {"release": repository.data.installed_version, "version": found.version}
    finally:
        await hass.async_stop(force=True)


sys.stdout.write(json.dumps(asyncio.run(install(*sys.argv[1:]))))
