"""Keeps a chip's controller through a reload, since it knows what the chip shows."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..driver.controller import Controller

_DATA_KEPT: HassKey[dict[str, Controller | None]] = HassKey(f"{DOMAIN}_controllers")


@callback
def async_keep_controller(
    hass: HomeAssistant, entry: ConfigEntry, controller: Controller | None
) -> None:
    """Keep the controller of a chip that is being unloaded."""
    hass.data.setdefault(_DATA_KEPT, {})[entry.entry_id] = controller


@callback
def async_take_controller(hass: HomeAssistant, entry: ConfigEntry) -> Controller | None:
    """Return a chip's controller from before it was unloaded, if any, and forget it."""
    return hass.data.get(_DATA_KEPT, {}).pop(entry.entry_id, None)
