"""Checks the bus and the address that a user picked, harming nothing that is there."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
import re
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_ADDRESS
from homeassistant.core import HomeAssistant

from ..config.chip import ChipConfig, line_of
from ..connection.errors import problem_placeholders
from ..connection.esphome import (
    async_check_device,
    async_has_package,
    async_list_devices,
)
from ..connection.hub import async_get_hub
from ..const import CONF_BUS, DOMAIN, Pin
from ..driver.bus import Adapter, BusId
from ..driver.chips.base import Chip, Model
from ..driver.errors import DriverError
from ..driver.linux.adapters import likeliest_path, list_adapters, pick
from ..driver.linux.bus import LinuxBus
from ..driver.linux.pins import ShutdownPin
from ..driver.probe import probe, seems_foreign
from ..issues import as_plain_text
from .forms import Fields, FormError, labelled

_BARE_BUS = re.compile(r"(?:/?dev/)?(?:i2c[- ]?)?(\d+)", re.IGNORECASE)


async def async_bus_field(hass: HomeAssistant) -> tuple[Fields, bool]:
    """Return the field that lists the buses, and whether there is any."""
    adapters = await hass.async_add_executor_job(list_adapters)
    labels = {adapter.path: _label(adapter) for adapter in adapters}
    devices = {
        device.identities[0]: _label(device)
        for device in async_list_devices(hass)
        if async_has_package(hass, device)
    }
    suggestion = likeliest_path(adapters) or next(iter(devices), None)
    key = vol.Required(CONF_BUS, description={"suggested_value": suggestion})
    return {key: labelled(labels | devices, custom_value=True)}, bool(labels or devices)


def _label(adapter: Adapter) -> str:
    """Return an adapter's line in the list of buses."""
    return f"{adapter.path} ({adapter.name})" if adapter.name else adapter.path


def form_placeholders(config: ChipConfig, detail: str = "") -> dict[str, str]:
    """Return a chip's placeholders for a form, which would render names as Markdown."""
    values = problem_placeholders(config, detail)
    if config.bus.is_esphome:
        values["bus"] = as_plain_text(config.bus.path)
    return values


def address_field(model: Model) -> Fields:
    """Return the field that lists a model's addresses."""
    labels = {
        f"{address:#04x}": f"{address:#04x}" + (f" (AD → {strap})" if strap else "")
        for address, strap in model.addresses.items()
    }
    return {vol.Required(CONF_ADDRESS, default=next(iter(labels))): labelled(labels)}


async def async_pick_bus(hass: HomeAssistant, text: str) -> tuple[Adapter, BusId]:
    """Return the bus that the user picked or typed, if it can be used."""
    path = text.strip()
    if match := _BARE_BUS.fullmatch(path):
        path = f"/dev/i2c-{int(match[1])}"
    if not path.startswith("/") or not path.isprintable():
        return _pick_esphome_device(hass, text.strip())
    try:
        return await hass.async_add_executor_job(_open_once, path)
    except DriverError as error:
        raise FormError(error.problem, bus=path, detail=error.detail or "-") from error


def _pick_esphome_device(hass: HomeAssistant, text: str) -> tuple[Adapter, BusId]:
    """Return the bus of the one ESPHome device with this MAC address or name."""
    found = [
        device
        for device in async_list_devices(hass)
        if text.casefold()
        in map(str.casefold, (*device.identities, device.path, _label(device)))
    ]
    if len(found) != 1:
        raise FormError("invalid_bus", CONF_BUS)
    (device,) = found
    bus = BusId(device.path, device.identities[0])
    try:
        async_check_device(hass, bus)
    except DriverError as error:
        name = as_plain_text(device.path)
        raise FormError(error.problem, bus=name, detail=error.detail) from error
    return device, bus


def _open_once(path: str) -> tuple[Adapter, BusId]:
    """Open and close the bus at a path, and return its adapter and its id."""
    adapter, bus_id = pick(path)
    bus = LinuxBus(bus_id)
    bus.open()
    bus.close()
    return adapter, bus_id


@dataclass(frozen=True)
class Place:
    """The bus and the address that a user picked for a chip, with its options."""

    hass: HomeAssistant
    adapter: Adapter
    config: ChipConfig
    options: Mapping[str, Any] = field(default_factory=dict)

    @property
    def placeholders(self) -> dict[str, str]:
        """Return the model, bus, address and adapter name, for a form's messages."""
        return form_placeholders(self.config, self.adapter.name)

    @property
    def occupant(self) -> str | None:
        """Return the id of the config entry that already uses this address, if any."""
        for entry in self.hass.config_entries.async_entries(DOMAIN):
            other = ChipConfig.of(entry.data)
            if other.address == self.config.address and self.adapter.matches(other.bus):
                return entry.entry_id
        return None

    async def async_risk(self) -> str | None:
        """Return the key of a warning if writing here may harm another device."""
        if self.adapter.is_system_bus:
            return "risk_system_bus"
        if self.config.model.anonymous:
            return "risk_no_id"
        return (
            "risk_answers_read" if await self._async_run_on_bus(seems_foreign) else None
        )

    async def async_probe(self) -> None:
        """Raise `FormError` unless the chip answers at this address."""
        line = line_of(self.options, Pin.SDB)
        shared = async_get_hub(self.hass).sdb_pins.get(line) if line else None
        own = ShutdownPin(line, set()) if line and not shared else None
        try:
            await self._async_run_on_bus(partial(probe, sdb=shared or own))
        finally:
            if own:
                await self.hass.async_add_executor_job(own.close)

    async def _async_run_on_bus[T](self, job: Callable[[Chip], T]) -> T:
        """Run a job on the chip's bus thread, and turn its errors into form errors."""
        async with async_get_hub(self.hass).async_use_worker(self.config.bus) as worker:
            chip = self.config.build(worker.bus, self.options)
            try:
                return await self.hass.loop.run_in_executor(worker, job, chip)
            except DriverError as error:
                values = form_placeholders(self.config, error.detail)
                raise FormError(error.problem, **values) from error
