"""Whether cost grows faster than the chips, or with time."""

import asyncio
import gc
from random import Random
import sys
import time
import tracemalloc
from typing import Any

from .frames import RESTLESS
from .house import House, Rows, open_house
from .meters import BUS_THREAD, thread_loads
from simulator.virtual_clock import VirtualClock

MIXED_BUS = {"sn3193": 0x68, "is31fl3197": 0x50, "is31fl3206": 0x6C, "sn3218": 0x54}
TRANSACTIONS_PER_FRAME = 2
COMMANDS: list[tuple[str, dict[str, Any]]] = [
    ("light.turn_on", {"effect": "off", "rgb_color": (255, 90, 0), "transition": 1}),
    ("light.turn_on", {"effect": "beacon"}),
    ("light.turn_off", {}),
    ("lumissil.notify", {"effect": "blink_fast", "color": "red", "id": "bench"}),
    ("lumissil.play_pattern", {"effect": "heartbeat", "repeat": 2}),
]


async def _animate(house: House, buses: int) -> None:
    """Add 48 lights to each of some buses, and start an effect on all of them."""
    crowds = []
    for number in range(1, buses + 1):
        house.bus(number, keeps_history=False)
        crowds.append(await house.add_48_lights(number))
    for lights in crowds:
        await house.call("lumissil.play_pattern", lights, stagger=0.02, **RESTLESS)


async def growth() -> Rows:
    """Compare 4 animating IS31FL3206s on one bus with 40 on ten."""
    async with open_house() as house:
        # Imports and caches would otherwise count against the smaller house.
        await _animate(house, 1)
    for buses in (1, 10):
        async with open_house() as house:
            began = time.thread_time()
            await _animate(house, buses)
            set_up = time.thread_time() - began
            await asyncio.sleep(2)
            adapters = house.kernel.adapters.values()
            before = sum(bus.transactions.total() for bus in adapters)
            with thread_loads(BUS_THREAD) as (load,):
                await asyncio.sleep(10)
            sent = sum(bus.transactions.total() for bus in adapters) - before
        async with open_house() as house:
            tracemalloc.start()
            await _animate(house, buses)
            gc.collect()
            memory, _ = tracemalloc.get_traced_memory()
            tracemalloc.stop()
        chips = 4 * buses
        figures = (
            f"set-up {set_up / chips * 1000:.0f} ms",
            f"{load.ours / chips:.2%} of a core",
            f"{load.simulator / chips:.2%} for the simulator",
            f"{memory / chips / 1024:.0f} KiB",
            f"{sent / chips / 10 / TRANSACTIONS_PER_FRAME:.0f} frames a second",
        )
        yield f"{chips} chips, for each", ", ".join(figures)


async def an_hour() -> Rows:
    """Keep 40 chips busy for an hour of virtual time."""
    clock = VirtualClock(asyncio.get_running_loop())
    random = Random(0)
    with clock.installed():
        async with open_house(clock) as house:
            lights = []
            for number in range(1, 11):
                house.bus(number, keeps_history=False).seconds_per_byte = 0
                for model, address in MIXED_BUS.items():
                    lights.append((await house.add_chip(model, address, bus=number))[0])
            blocks = []
            for second in range(1, 3601):
                action, data = random.choice(COMMANDS)
                await house.call(action, random.choice(lights), **data)
                await clock.advance(1)
                if second % 600 == 0:
                    gc.collect()
                    blocks.append(sys.getallocatedblocks())
    figure = ", ".join(f"{count / blocks[0]:.1%}" for count in blocks)
    yield "40 chips, a command a second: memory blocks at 10, 20 … 60 minutes", figure
