"""A real Home Assistant core with simulated buses that take wire time."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
import logging
from tempfile import TemporaryDirectory
from typing import Any

from homeassistant import loader
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from simulator.adapter import SECONDS_PER_BYTE, Adapter
from simulator.chip_flow import async_add_chip
from simulator.clock import Clock
from simulator.core import async_prepare_core, async_start_core
from simulator.kernel import Kernel

type Rows = AsyncIterator[tuple[str, str]]

CROWD_ADDRESSES = range(0x6C, 0x70)


@dataclass
class House:
    """Adds chips through the config flow, and calls actions."""

    hass: HomeAssistant
    kernel: Kernel

    def bus(self, number: int = 1, *, keeps_history: bool = True) -> Adapter:
        """Return a bus, which is created at its first mention."""
        return self.kernel.adapters.get(number) or self.kernel.add_bus(
            number, seconds_per_byte=SECONDS_PER_BYTE, keeps_history=keeps_history
        )

    async def add_chip(
        self,
        model: str,
        address: int,
        layout: str = "rgb",
        bus: int = 1,
        board: str | None = None,
    ) -> list[str]:
        """Set up a chip, and return its lights."""
        self.bus(bus).solder(model, address).keeps_history = False
        entry = await async_add_chip(self.hass, board or model, address, layout, bus)
        await self.hass.async_block_till_done()
        entities = er.async_entries_for_config_entry(
            er.async_get(self.hass), entry.entry_id
        )
        return [entity.entity_id for entity in entities if entity.domain == "light"]

    async def add_48_lights(self, bus: int = 1) -> list[str]:
        """Set up four IS31FL3206s, with a light on every output."""
        chips = [
            await self.add_chip("is31fl3206", address, "channels", bus)
            for address in CROWD_ADDRESSES
        ]
        return [light for lights in chips for light in lights]

    async def add_144_lights(self) -> list[str]:
        """Set up an IS31FL3731, with a light on every output."""
        return await self.add_chip("is31fl3731", 0x74, "channels")

    async def add_subentry(self, subentry_type: str, **user_input: Any) -> None:
        """Add an effect or an indicator to the first chip, through its form."""
        entry = self.hass.config_entries.async_entries("lumissil")[0]
        flows = self.hass.config_entries.subentries
        form = await flows.async_init(
            (entry.entry_id, subentry_type), context={"source": "user"}
        )
        result = await flows.async_configure(form["flow_id"], user_input)
        assert not result.get("errors"), result
        await self.hass.async_block_till_done()

    async def add_automations(self, source: str, light: str) -> None:
        """Set up the automations that make a light red while an entity is on."""
        automations = [
            {
                "triggers": {"trigger": "state", "entity_id": source, "to": state},
                "actions": {
                    "action": f"light.turn_{state}",
                    "target": {"entity_id": light},
                    "data": {"rgb_color": [255, 0, 0]} if state == "on" else {},
                },
            }
            for state in ("on", "off")
        ]
        await async_setup_component(
            self.hass, "automation", {"automation": automations}
        )
        await self.hass.async_block_till_done()

    async def call(self, action: str, lights: str | list[str], **data: Any) -> None:
        """Call an action, and wait for it."""
        domain, service = action.split(".")
        data["entity_id"] = lights
        await self.hass.services.async_call(domain, service, data, blocking=True)


@asynccontextmanager
async def open_house(clock: Clock | None = None) -> AsyncIterator[House]:
    """Start Home Assistant, with no web server and no other integration."""
    logging.getLogger(loader.__name__).setLevel(logging.ERROR)
    kernel = Kernel(clock or Clock())
    with TemporaryDirectory() as folder, kernel.installed():
        hass = await async_prepare_core(folder)
        await async_start_core(hass)
        try:
            yield House(hass, kernel)
        finally:
            await hass.async_stop()
    assert not kernel.violations, kernel.violations
