"""Diagnostics for the Lumissil LED integration."""

import asyncio
from collections.abc import Mapping
from dataclasses import asdict
import re
from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from .connection.hub import async_get_hub
from .connection.link import PATIENCE_SECONDS
from .const import CONF_ADAPTER
from .coordinator import LumissilConfigEntry, LumissilCoordinator
from .driver.chips.base import Chip
from .driver.errors import DriverError
from .persistence.alert_record import encode_alert

_SERIAL_NUMBER_OR_MAC = re.compile(r"(?<= serial )\S+|(?<=^esphome:)\S+")


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LumissilConfigEntry
) -> dict[str, Any]:
    """Return a chip's configuration, and its lights and registers if it is loaded."""
    identity = entry.data.get(CONF_ADAPTER) or ""
    configuration = {
        "data": {
            **entry.data,
            CONF_ADAPTER: _SERIAL_NUMBER_OR_MAC.sub(REDACTED, identity) or None,
        },
        "options": dict(entry.options),
        "subentries": [subentry.as_dict() for subentry in entry.subentries.values()],
        "check": async_get_hub(hass).checks.get(entry.entry_id, "").splitlines(),
    }
    if entry.state is not ConfigEntryState.LOADED:
        problem = "disabled" if entry.disabled_by else entry.state.value
        return configuration | {"problem": problem}
    coordinator = entry.runtime_data
    link = coordinator.link
    error = coordinator.data.error
    try:
        async with asyncio.timeout(5 * PATIENCE_SECONDS):
            chip = await hass.loop.run_in_executor(
                link.worker, _inspect_chip, link.chip, error is None
            )
    except TimeoutError:
        chip = {"read_back": "the bus does not respond"}
    return {
        **configuration,
        "master_brightness": coordinator.master,
        "alerts": {
            key: encode_alert(record)
            for key, record in coordinator.memory.indicators.alerts.items()
        },
        "gauges_off": sorted(coordinator.memory.indicators.switched_off),
        "problem": str(error) if error else None,
        **chip,
        "lights": {
            key: _describe_light(coordinator, key) for key in coordinator.lights
        },
    }


def _inspect_chip(chip: Chip, available: bool) -> dict[str, Any]:
    """Return a chip's adapter, error counts and registers. Runs on the bus thread."""
    adapter = chip.device.bus.adapter
    try:
        read_back: object = _hex(chip.read_back()) if available else {}
    except DriverError as error:
        read_back = str(error)
    return {
        "adapter": {"path": adapter.path, "name": adapter.name} if adapter else None,
        "bus_errors": {problem.value: n for problem, n in chip.device.errors.items()},
        "shadow": _hex(chip.shadow.everything),
        "read_back": read_back,
        "engine_is_chip_wide": chip.engine_is_chip_wide,
        "mark_in_use": chip.mark_wired,
    }


def _describe_light(coordinator: LumissilCoordinator, key: str) -> dict[str, Any]:
    """Return one light's diagnostics: its state, and how its effect is played.

    That is whether the chip or Home Assistant plays it, and why.
    """
    state = coordinator.states[key]
    curve = coordinator.data.curves.get(key)
    return {
        "name": coordinator.lights[key].name,
        "on": state.on,
        "brightness": state.brightness,
        "color": state.color,
        "effect": state.effect.name if state.effect else None,
        "notifications": [notification.id for notification in state.notifications],
        "engine": curve.engine if curve else None,
        "reason": curve.reason if curve else None,
        "pattern": asdict(curve.pattern) if curve and curve.effect else None,
    }


def _hex(registers: Mapping[int, int]) -> dict[str, str]:
    """Return registers and their values in hexadecimal, sorted by register."""
    return {f"{reg:02X}h": f"{value:02x}" for reg, value in sorted(registers.items())}
