"""What many moving outputs cost, and what a still bar does not."""

import asyncio
from threading import Event, Thread
import time
from unittest.mock import patch

from smbus2 import SMBus

from .frames import FRAME, RESTLESS, frame_times, watch, without_refresh
from .house import CROWD_ADDRESSES, Rows, open_house
from .meters import BUS_THREAD, thread_loads
from custom_components.lumissil.driver.scheduler import Scheduler
from simulator.adapter import Transaction

READY_MADE = "ready-made"
SECONDS = 20
# A pause on the bus that is longer than this lies between two frames.
BETWEEN_FRAMES = 0.004
# The ratio depends on when the replay's frames fall between ours. At our own period
# that offset is fixed. At a slightly longer one, it takes every value in each run.
REPLAY_PERIODS = {"in step": FRAME, "drifting": FRAME * 1.02}


def split_frames(
    log: list[Transaction], seconds_per_byte: float
) -> list[list[Transaction]]:
    """Group a bus's transactions into frames, by the pauses between them."""
    frames: list[list[Transaction]] = []
    last = 0.0
    for sent in log:
        if sent.end - sent.size * seconds_per_byte - last > BETWEEN_FRAMES:
            frames.append([])
        frames[-1].append(sent)
        last = sent.end
    return frames


def _replay(frames: list[list[Transaction]], period: float, stop: Event) -> None:
    """Send frames on bus 2 that need no thought, with nothing but smbus2."""
    with SMBus(2) as bus:
        # Lit like ours, so that the simulator disturbs the caches as much.
        for address in CROWD_ADDRESSES:
            bus.write_i2c_block_data(address, 0x17, [0x10] * 12)
            bus.write_byte_data(address, 0x00, 1)
        began = time.monotonic()
        while not stop.is_set():
            for frame in frames:
                time.sleep(period - (time.monotonic() - began) % period)
                for _, address, register, data, _ in frame:
                    if len(data) == 1:
                        bus.write_byte_data(address, register or 0, data[0])
                    else:
                        bus.write_i2c_block_data(address, register or 0, data)


async def against_ready_made() -> Rows:
    """Compare our frames for 48 staggered lights with a replay beside them."""
    for timing, period in REPLAY_PERIODS.items():
        us, them = await _frame_costs(period)
        yield (
            f"48 lights: processor time for a frame, against a replay, {timing}",
            f"{us / them:.2f} x ({us:.0f} against {them:.0f} µs)",
        )


async def _frame_costs(replay_period: float) -> tuple[float, float]:
    """Return the processor time in µs for one of our frames, and for a replayed one."""
    async with open_house() as house:
        lights = await house.add_48_lights()
        ours = house.bus()
        other = house.bus(2)
        for address in CROWD_ADDRESSES:
            other.solder("is31fl3206", address).keeps_history = False
        await house.call("lumissil.play_pattern", lights, stagger=0.02, **RESTLESS)
        await asyncio.sleep(2)
        await watch(ours, 1)
        stop = Event()
        recorded = split_frames(ours.log, ours.seconds_per_byte)[1:-1]
        thread = Thread(
            target=_replay, args=(recorded, replay_period, stop), name=READY_MADE
        )
        thread.start()
        with thread_loads(BUS_THREAD, READY_MADE) as loads:
            await asyncio.gather(watch(ours, SECONDS), watch(other, SECONDS))
        us, them = (
            load.ours * SECONDS / len(frame_times(bus)) * 1e6
            for load, bus in zip(loads, (ours, other), strict=True)
        )
        stop.set()
        await asyncio.to_thread(thread.join)
    return us, them


async def rainbows() -> Rows:
    """Turn a rainbow on a ring and on a LED SHIM, and hold a bar still."""
    for name, model, address, board in (
        ("a ring of 12", "is31fl3236a", 0x3C, None),
        ("the LED SHIM", "is31fl3731", 0x75, "pimoroni_led_shim"),
    ):
        async with open_house() as house:
            (light,) = await house.add_chip(model, address, "strip", board=board)
            bus = house.bus()
            await without_refresh(house)
            await house.call("light.turn_on", light, effect="rainbow")
            await asyncio.sleep(2)
            with thread_loads(BUS_THREAD) as (load,):
                busy = await watch(bus, 10)
            rate = len(split_frames(bus.log, bus.seconds_per_byte)) / 10
            figures = f"{busy:.0%} of the bus, {load.ours:.1%} of a core"
            yield f"`rainbow` on {name}", f"{rate:.1f} frames a second, {figures}"
            await house.call("lumissil.play_pattern", light, level=54)
            await asyncio.sleep(0.1)
            with patch.object(
                Scheduler, "step", autospec=True, side_effect=Scheduler.step
            ) as steps:
                await watch(bus, 5)
            figure = f"{len(bus.log)} transactions, {steps.call_count} wake-ups"
            yield f"A still bar on {name}, for 5 s", figure
