"""What a command costs, beside a light that does nothing but write."""

import asyncio
from random import Random
from statistics import median
import time
from typing import Any, override

from smbus2 import SMBus

from homeassistant.components.light import DATA_COMPONENT, ColorMode, LightEntity

from .house import House, Rows, open_house

CHIPS = {
    "sn3193": 0x68,
    "is31fl3206": 0x6C,
    "is31fl3197": 0x50,
    "sn3218": 0x54,
    "is31fl3236a": 0x3C,
    "is31fl3731": 0x74,
}
# The first level's register, and the latch.
REGISTERS = {
    "sn3193": (0x04, 0x07),
    "is31fl3206": (0x04, 0x13),
    "sn3218": (0x01, 0x16),
    "is31fl3236a": (0x01, 0x25),
    "is31fl3731": (0x24, None),
}
COLORS = ((250, 240, 230), (70, 130, 190))
# Small enough that every channel still changes from each round to the next.
COLOR_SPREAD = 30
ROUNDS = 1500


class BareLight(LightEntity):
    """Sends a colour and its latch from the executor, in the fewest bytes."""

    _attr_should_poll = False
    _attr_color_mode = ColorMode.RGB

    def __init__(self, bus: SMBus, model: str) -> None:
        """Create a light for a chip at the address after the integration's chip."""
        self._bus = bus
        self._model = model
        self._address = CHIPS[model] + 1
        self._attr_supported_color_modes = {ColorMode.RGB}
        self._attr_name = f"Bare {model}"

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Write the colour to the chip from the executor, and update the state."""
        await self.hass.async_add_executor_job(self._send, kwargs["rgb_color"])
        self._attr_is_on = True
        self._attr_rgb_color = kwargs["rgb_color"]
        self.async_write_ha_state()

    def _send(self, color: tuple[int, ...]) -> None:
        """Write one colour to the chip's level registers, and latch it."""
        bus = self._bus
        address = self._address
        if self._model in REGISTERS:
            first, latch = REGISTERS[self._model]
            bus.write_i2c_block_data(address, first, color)
            if latch:
                bus.write_byte_data(address, latch, 0)
        else:
            duties = [
                part for value in color for part in (value << 4 & 0xFF, value >> 4)
            ]
            bus.write_i2c_block_data(address, 0x1A, duties)
            bus.write_byte_data(address, 0x2C, 0xC5)


def _traffic(house: House) -> str:
    """Describe the bus traffic since the last call, and clear the bus's log."""
    log = house.bus().log
    house.bus().log = []
    return f"transactions: {len(log)}, bytes: {sum(sent.size for sent in log)}"


async def bytes_on_the_wire() -> Rows:
    """Count the I2C transactions and bytes that common commands send."""
    for model, address in CHIPS.items():
        async with open_house() as house:
            light = (await house.add_chip(model, address))[0]
            await house.call("light.turn_on", light, rgb_color=COLORS[0])
            for job in ("One RGB change", "The same colour again"):
                _traffic(house)
                await house.call("light.turn_on", light, rgb_color=COLORS[1])
                yield f"{job}, {model.upper()}", _traffic(house)
            await house.call("light.turn_on", light, effect="breathe")
            _traffic(house)
            await asyncio.sleep(10.5)
            yield f"10.5 s of `breathe`, {model.upper()}", _traffic(house)


def _new_colors() -> list[list[int]]:
    """Return a colour for each round. Hardly any recurs, so no cache has its levels."""
    random = Random(0)
    return [
        [value - random.randrange(COLOR_SPREAD) for value in COLORS[number % 2]]
        for number in range(ROUNDS)
    ]


async def _time_command(
    house: House, light: str, color: list[int]
) -> tuple[float, float]:
    """Return the seconds to the last byte, and those that the event loop worked."""
    await asyncio.sleep(0.002)
    began = time.monotonic()
    worked = time.thread_time()
    await house.call("light.turn_on", light, rgb_color=color)
    return house.bus().log[-1].end - began, time.thread_time() - worked


async def latency() -> Rows:
    """Compare how long a command takes on our light, and on a `BareLight`."""
    for model, address in CHIPS.items():
        async with open_house() as house:
            ours = (await house.add_chip(model, address))[0]
            house.bus().solder(model, address + 1).keeps_history = False
            smbus = await house.hass.async_add_executor_job(SMBus, 1)
            bare = BareLight(smbus, model)
            await house.hass.data[DATA_COMPONENT].async_add_entities([bare])
            rounds = [
                [
                    await _time_command(house, light, color)
                    for light in (ours, bare.entity_id)
                ]
                for color in _new_colors()
            ]
            smbus.close()
        for index, measure in enumerate(("Call to last byte", "Event-loop time")):
            us, them = (median(r[side][index] for r in rounds) * 1e6 for side in (0, 1))
            figure = f"{us / them:.2f} x ({us:.0f} against {them:.0f} µs)"
            yield f"{measure}, {model.upper()}, median", figure


async def flood() -> Rows:
    """Measure the traffic and the time for a thousand commands sent at once."""
    async with open_house() as house:
        (light,) = await house.add_chip("sn3193", 0x68)
        await house.call("light.turn_on", light, rgb_color=(0, 0, 255), brightness=9)
        _traffic(house)
        levels = [*(n % 200 + 1 for n in range(999)), 255]
        began = time.monotonic()
        await asyncio.gather(
            *(house.call("light.turn_on", light, brightness=level) for level in levels)
        )
        took = (time.monotonic() - began) * 1000
        last_shows = house.bus().log[-2].data[-1] == 255
        figure = f"{_traffic(house)}; {took:.0f} ms; the last one shows: {last_shows}"
        yield "1,000 commands at once", figure
