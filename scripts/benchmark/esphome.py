"""What a chip on an ESPHome device costs, with a simulated round trip of 10 ms."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from statistics import median
import time

from homeassistant.const import MATCH_ALL
from homeassistant.core import Event

from .commands import CHIPS, COLORS
from .house import House, Rows, open_house
from simulator import esphome
from simulator.adapter import Adapter
from simulator.chip_flow import async_add_chip
from simulator.clock import Clock
from simulator.esphome.device import EsphomeDevice

ROUND_TRIP = 0.01
COMMANDS = 50
RAINBOW_SECONDS = 5
RING_UPDATE_REGISTER = 0x25


@asynccontextmanager
async def _remote_light(
    model: str, layout: str = "rgb"
) -> AsyncIterator[tuple[House, EsphomeDevice, str]]:
    """Start Home Assistant with one chip on a device, and yield its first light too."""
    device = EsphomeDevice(
        "Hall", "02:00:00:00:00:01", Adapter(Clock()), round_trip=ROUND_TRIP
    )
    device.wires.solder(model, CHIPS[model]).keeps_history = False
    async with open_house() as house:
        hass = house.hass
        esphome.replace_integration(hass, {})
        await esphome.async_add_device(hass, device)
        await hass.async_block_till_done()
        await async_add_chip(hass, model, CHIPS[model], layout, device.name)
        await hass.async_block_till_done()
        yield house, device, hass.states.async_entity_ids("light")[0]


async def color_changes() -> Rows:
    """Count and time the round trips of a colour change, on each family of chips."""
    for model in CHIPS:
        async with _remote_light(model) as (house, device, light):
            await house.call("light.turn_on", light, rgb_color=COLORS[1])
            device.calls = 0
            seconds = []
            for index in range(COMMANDS):
                began = time.monotonic()
                await house.call("light.turn_on", light, rgb_color=COLORS[index % 2])
                seconds.append(time.monotonic() - began)
            figure = (
                f"round trips: {device.calls / COMMANDS:.2f},"
                f" median {median(seconds) * 1000:.1f} ms"
            )
            yield f"ESPHome: a colour change, {model.upper()}", figure


async def effects() -> Rows:
    """Watch an effect that Home Assistant plays, and one that the chip plays."""
    async with _remote_light("is31fl3236a", "strip") as (house, device, light):
        await house.call("light.turn_on", light, effect="rainbow")
        await asyncio.sleep(2)
        events: list[Event] = []
        house.hass.bus.async_listen(MATCH_ALL, events.append)
        device.calls = 0
        device.wires.log.clear()
        await asyncio.sleep(RAINBOW_SECONDS)
        frames = sum(sent.register == RING_UPDATE_REGISTER for sent in device.wires.log)
        figure = (
            f"{frames / RAINBOW_SECONDS:.1f} frames a second,"
            f" round trips for each: {device.calls / frames:.2f}"
        )
        yield "ESPHome: `rainbow` on a ring of 12", figure
        yield "ESPHome: events meanwhile", str(len(events))
    async with _remote_light("sn3193") as (house, device, light):
        await house.call("light.turn_on", light, effect="breathe")
        device.calls = 0
        device.wires.log.clear()
        await asyncio.sleep(10.5)
        size = sum(sent.size for sent in device.wires.log)
        figure = f"round trips: {device.calls}, I2C bytes: {size}"
        yield "ESPHome: 10.5 s of `breathe`, SN3193", figure


async def over_the_network() -> Rows:
    """Return all the rows for a chip on an ESPHome device."""
    for part in (color_changes, effects):
        async for row in part():
            yield row
