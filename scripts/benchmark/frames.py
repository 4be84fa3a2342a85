"""How evenly, and how cheaply, the host renders."""

import asyncio
from itertools import pairwise
from statistics import median
import time
from unittest.mock import patch

from .house import CROWD_ADDRESSES, House, Rows, open_house
from .meters import BUS_THREAD, thread_loads
from simulator.adapter import SECONDS_PER_BYTE, Adapter

FRAME = 1 / 60
UPDATE_REGISTER = 0x13
COLOR_AND_LATCH_BYTES = (4, 3)
# Every output changes in nearly every frame.
RESTLESS = {"rise": 0.5, "hold": 0, "fall": 0.5, "gap": 0}


def frame_times(bus: Adapter, address: int = 0x6C) -> list[float]:
    """Return when an IS31FL3206 was latched."""
    return [
        t.end for t in bus.log if (t.address, t.register) == (address, UPDATE_REGISTER)
    ]


def _gaps(times: list[float]) -> list[float]:
    """Return the seconds between each time and the next."""
    return [later - earlier for earlier, later in pairwise(times)]


def _punctuality(times: list[float]) -> str:
    """Describe what share of the frames came within 4 ms of their due time."""
    offsets = [(when - times[0] + FRAME / 4) % FRAME for when in times]
    punctual = sum(offset - min(offsets) <= 0.004 for offset in offsets)
    due = round((times[-1] - times[0]) / FRAME) + 1
    return f"{punctual / due:.1%} of {due}"


def _only_sleep(seconds: float) -> list[float]:
    """Sleep as a bus thread does, with no work, to show the machine's own delays."""
    began = time.monotonic()
    times = []
    while (elapsed := time.monotonic() - began) < seconds:
        time.sleep(FRAME - elapsed % FRAME)
        for size in COLOR_AND_LATCH_BYTES:
            time.sleep(size * SECONDS_PER_BYTE)
        times.append(time.monotonic())
    return times


async def watch(bus: Adapter, seconds: float) -> float:
    """Log a bus's traffic for some seconds, and return the share that it was busy."""
    bus.log.clear()
    await asyncio.sleep(seconds)
    return sum(sent.size for sent in bus.log) * bus.seconds_per_byte / seconds


async def without_refresh(house: House) -> None:
    """Turn off the chips' periodic refresh, which would be counted as frames."""
    for entry in house.hass.config_entries.async_entries("lumissil"):
        house.hass.config_entries.async_update_entry(
            entry, options={"refresh_interval": 0}
        )
    await house.hass.async_block_till_done()


async def one_light() -> Rows:
    """Time the frames of one crossfade."""
    async with open_house() as house:
        light = (await house.add_chip("is31fl3206", 0x6C))[0]
        bus = house.bus()
        await without_refresh(house)
        await house.call("lumissil.play_pattern", light, effect="colorloop")
        await asyncio.sleep(12)
        loop = house.hass.loop
        # It outlasts the watch, because its end is a call into the loop.
        bare_thread = loop.run_in_executor(None, _only_sleep, 30.5)
        with patch.object(
            loop, "call_soon_threadsafe", wraps=loop.call_soon_threadsafe
        ) as calls:
            await watch(bus, 30)
        times = frame_times(bus)
        yield (
            "Host frames a second",
            f"{1 / (sum(_gaps(times)) / (len(times) - 1)):.1f}",
        )
        yield "Frames within 4 ms of due", _punctuality(times)
        yield "A thread that only sleeps, likewise", _punctuality(await bare_thread)
        yield "Calls into the event loop meanwhile", str(calls.call_count)
        bus.log.clear()
        time.sleep(0.5)  # noqa: ASYNC251 - blocking the loop is what is measured
        gaps = _gaps(frame_times(bus))
        figure = f"{len(gaps) + 1} frames, at most {max(gaps) * 1000:.0f} ms apart"
        yield "While the loop sleeps for 500 ms", figure


async def crowd() -> Rows:
    """Measure the frame rate and the load while 48 lights animate on one bus."""
    async with open_house() as house:
        lights = await house.add_48_lights()
        bus = house.bus()
        await house.call("lumissil.play_pattern", lights, stagger=0.02, **RESTLESS)
        await asyncio.sleep(2)
        with thread_loads(BUS_THREAD) as (load,):
            busy = await watch(bus, 20)
        slowest = min(len(frame_times(bus, address)) for address in CROWD_ADDRESSES)
        yield "48 lights: frames a second", f"{slowest / 20:.1f}"
        figure = f"{load.ours:.1%}, and {load.simulator:.1%} for the simulator"
        yield "48 lights: share of a core", figure
        yield "48 lights: share of the bus's time", f"{busy:.0%}"


async def slow_bus() -> Rows:
    """Measure frames and commands while 47 lights animate on a 10 kHz bus."""
    async with open_house() as house:
        lights = await house.add_48_lights()
        bus = house.bus()
        await without_refresh(house)
        await house.call("lumissil.play_pattern", lights[1:], stagger=0.02, **RESTLESS)
        bus.seconds_per_byte = 10 * SECONDS_PER_BYTE
        await asyncio.sleep(5)
        busy = await watch(bus, 20)
        frames = [frame_times(bus, address) for address in CROWD_ADDRESSES]
        rates = ", ".join(f"{len(times) / 20:.1f}" for times in frames)
        gaps = [gap * 1000 for times in frames for gap in _gaps(times)]
        yield "At 10 kHz: each chip's frames a second", rates
        yield "At 10 kHz: time between frames", f"{min(gaps):.0f} to {max(gaps):.0f} ms"
        yield "At 10 kHz: share of the bus's time", f"{busy:.0%}"
        waits = []
        for round_number in range(60):
            await asyncio.sleep(0.137)
            began = time.monotonic()
            await house.call(
                "light.turn_on", lights[0], brightness=100 + round_number * 2
            )
            waits.append((time.monotonic() - began) * 1000)
        figure = f"median {median(waits):.0f} ms, at most {max(waits):.0f} ms"
        yield "At 10 kHz: a command takes", figure
