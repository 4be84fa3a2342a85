"""Gets the card to pages that were opened before the integration was set up.

Such a page does not name the bundle, and is never told of it. Only a dashboard
resource is known that early, and as we serve nothing yet, its address is its script.
"""

import asyncio

from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from .bundle import URL

_PREFIX = f"data:text/javascript,/*{DOMAIN}-card*/"
# It asks every two seconds, for ten minutes at most.
LOADER = (
    f"{_PREFIX}var left=300,load=()=>customElements.get('{DOMAIN}-card')||"
    f"import(location.origin+'{URL}?t='+Date.now())"
    ".catch(()=>--left&&setTimeout(load,2000));setTimeout(load,1000)"
)


async def async_keep_loader(hass: HomeAssistant) -> None:
    """Have the resource for as long as there is a chip, unless resources are YAML."""
    resources = hass.data[LOVELACE_DATA].resources
    if not isinstance(resources, ResourceStorageCollection):
        return
    lock = asyncio.Lock()

    async def async_update() -> None:
        async with lock:
            # This loads the user's own resources, which a write would otherwise wipe.
            await resources.async_get_info()
            wanted = {LOADER} if hass.config_entries.async_entries(DOMAIN) else set()
            for item in resources.async_items():
                if item["url"] in wanted:
                    wanted.clear()
                elif item["url"].startswith(_PREFIX):
                    await resources.async_delete_item(item["id"])
            for url in wanted:
                await resources.async_create_item({"res_type": "module", "url": url})

    @callback
    def handle_change(_: object, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            hass.async_create_task(async_update())

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, handle_change)
    await async_update()
