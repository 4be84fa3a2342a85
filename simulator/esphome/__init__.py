"""Stands in for core's ESPHome integration, so that tests need none of its packages.

Its entries have the parts of `runtime_data` that we use, and lead to simulated devices.
`tests/system/test_esphome.py` runs the real integration, with real firmware.
"""

import asyncio
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from homeassistant import loader
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_CLOSE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.util.hass_dict import HassKey

from .device import EsphomeDevice

DOMAIN = "esphome"
_DEVICES: HassKey[dict[str, EsphomeDevice]] = HassKey("simulated_esphome_devices")


def replace_integration(hass: HomeAssistant, devices: dict[str, EsphomeDevice]) -> None:
    """Take the place of core's integration, with some devices by MAC address."""
    hass.data[_DEVICES] = devices
    hass.data[loader.DATA_INTEGRATIONS][DOMAIN] = loader.Integration(
        hass,
        __name__,
        Path(__file__).parent,
        {"domain": DOMAIN, "name": "ESPHome", "config_flow": True},
        top_level_files={"config_flow.py"},
    )


async def async_add_device(hass: HomeAssistant, device: EsphomeDevice) -> ConfigEntry:
    """Set up a device in Home Assistant, and return its config entry."""
    hass.data[_DEVICES][device.mac] = device
    result = await hass.config_entries.flow.async_init(
        DOMAIN,
        context={"source": "user"},
        data={"name": device.name, "mac": device.mac},
    )
    return result["result"]


async def async_migrate_device(
    hass: HomeAssistant, entry: ConfigEntry, mac: str
) -> None:
    """Give an entry's device a new MAC address, as core's own repair does."""
    device = hass.data[_DEVICES][str(entry.unique_id)]
    device.mac = mac
    hass.data[_DEVICES][mac] = device
    hass.config_entries.async_update_entry(entry, unique_id=mac)
    registry = dr.async_get(hass)
    (registered,) = dr.async_entries_for_config_entry(registry, entry.entry_id)
    connections = {(dr.CONNECTION_NETWORK_MAC, mac)}
    registry.async_update_device(registered.id, new_connections=connections)
    await hass.config_entries.async_reload(entry.entry_id)


class RuntimeData:
    """One entry's connection to its device. A reload makes a new one."""

    def __init__(self, device: EsphomeDevice) -> None:
        """Start out disconnected, with the actions that the device last had."""
        self._device = device
        self._subscribers: set[Callable[[], None]] = set()
        self.client = SimpleNamespace(execute_service=self._execute_service)
        self.available = False
        self.services: dict[int, SimpleNamespace] = {}
        self._list_actions()

    def async_subscribe_device_updated(
        self, subscriber: Callable[[], None]
    ) -> Callable[[], None]:
        """Call a function at each connection and disconnection, until told to stop."""
        self._subscribers.add(subscriber)
        return partial(self._subscribers.remove, subscriber)

    def follow_device(self) -> None:
        """Connect if the device is online, and disconnect if it is not."""
        self.available = self._device.online
        self._list_actions()
        for subscriber in self._subscribers.copy():
            subscriber()

    @callback
    def disconnect(self, _: Event | None = None) -> None:
        """Close the connection for good, telling no subscriber."""
        self.available = False
        self._device.on_change = None

    def _list_actions(self) -> None:
        """Note which actions the device's firmware has."""
        actions = enumerate(self._device.actions)
        self.services = {key: SimpleNamespace(name=name) for key, name in actions}

    async def _execute_service(
        self,
        service: SimpleNamespace,
        data: Mapping[str, Any],
        *,
        return_response: bool,
        timeout: float,  # noqa: ASYNC109 - aioesphomeapi's signature
    ) -> SimpleNamespace:
        """Call the action, and return a response whose message is the reply."""
        if not self.available:
            raise ConnectionError("Not connected")
        async with asyncio.timeout(timeout):
            return SimpleNamespace(error_message=await self._device.send(**data))


async def async_setup_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Register a device, and connect to it once the set-up is over, as core does."""
    device = hass.data[_DEVICES][str(entry.unique_id)]
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        connections={(dr.CONNECTION_NETWORK_MAC, device.mac)},
        name=device.name,
    )
    entry.runtime_data = data = RuntimeData(device)
    device.on_change = data.follow_device
    hass.loop.call_soon(data.follow_device)
    entry.async_on_unload(
        hass.bus.async_listen(EVENT_HOMEASSISTANT_CLOSE, data.disconnect)
    )
    return True


async def async_unload_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Disconnect from a device."""
    entry.runtime_data.disconnect()
    return True
