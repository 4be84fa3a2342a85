"""Lists the card's script among the dashboards' resources.

Google Cast loads resources, but not the frontend's extra modules, and the companion
apps are reported to miss those too.

Core has no public interface for resources. This is the one module that touches
Lovelace's internals. It imports none of them, so that a change in core cannot stop the
integration from loading.
"""

import asyncio
import logging

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from .bundle import URL_PATH

_LOGGER = logging.getLogger(__name__)

# Earlier releases stored a script that fetched the card, under an address like this.
_OLD_LOADER_PREFIX = f"data:text/javascript,/*{DOMAIN}-card*/"


async def async_manage_resource(hass: HomeAssistant, url: str) -> None:
    """Keep `url` among the dashboard resources for as long as any chip is set up."""
    lock = asyncio.Lock()
    has_failed = False

    async def async_update() -> None:
        """List the card's script as a dashboard resource if any chip is set up.

        Remove it if none is. After a failure, log that once and stop trying.
        """
        nonlocal has_failed
        async with lock:
            if has_failed:
                return
            has_chips = bool(hass.config_entries.async_entries(DOMAIN))
            try:
                await _async_set_resource(hass, url if has_chips else None)
            except Exception:
                has_failed = True
                _LOGGER.exception(
                    "The card could not be listed among the dashboard resources. "
                    "It may be missing on Google Cast and in the companion apps"
                )

    @callback
    def handle_entry_change(_: object, entry: ConfigEntry) -> None:
        """Add or remove the card's dashboard resource after a config entry changes."""
        if entry.domain == DOMAIN:
            hass.async_create_task(async_update())

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, handle_entry_change)
    await async_update()


async def _async_set_resource(hass: HomeAssistant, url: str | None) -> None:
    """Make `url` the card's only dashboard resource, or remove them all if it is None.

    Resources that the user keeps in YAML cannot be changed, and are left alone.
    """
    lovelace = hass.data["lovelace"]
    if lovelace.resource_mode != "storage":
        return
    resources = lovelace.resources
    # This loads the user's own resources, which a write would otherwise wipe.
    await resources.async_get_info()
    is_listed = False
    for item in resources.async_items():
        if item["url"] == url and not is_listed:
            is_listed = True
        elif _is_card_url(item["url"]):
            await resources.async_delete_item(item["id"])
    if url is not None and not is_listed:
        await resources.async_create_item({"res_type": "module", "url": url})


def _is_card_url(url: str) -> bool:
    """Return whether a resource's URL loads any version of this card."""
    return url.partition("?")[0] == URL_PATH or url.startswith(_OLD_LOADER_PREFIX)
