"""What many moving outputs cost, and what a still bar does not."""

import asyncio
from contextlib import AbstractContextManager
from itertools import cycle
from threading import Event, Thread
import time
from unittest.mock import patch

from smbus2 import SMBus

from .frames import (
    FRAME,
    RESTLESS,
    UPDATE_REGISTER,
    frame_times,
    watch,
    without_refresh,
)
from .house import CROWD_ADDRESSES, House, Rows, open_house
from .meters import BUS_THREAD, thread_loads
from custom_components.lumissil.driver.controller import Controller
from custom_components.lumissil.driver.scheduler import Scheduler
from simulator.adapter import Transaction

READY_MADE = "ready-made"
SECONDS = 20
# A pause on the bus that is longer than this lies between two frames.
BETWEEN_FRAMES = 0.004
# The ratio depends on when the replay's frames fall between ours. At a period slightly
# longer than ours, that offset takes every value in each run.
REPLAY_PERIOD = FRAME * 1.02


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


def _split_rounds(log: list[Transaction]) -> list[list[Transaction]]:
    """Group transactions into frames, in each of which a chip is latched only once.

    On a busy machine, a pause can also fall in the middle of a frame.
    """
    frames: list[list[Transaction]] = [[]]
    latched: set[int] = set()
    for sent in log:
        if sent.address in latched:
            frames.append([])
            latched.clear()
        frames[-1].append(sent)
        if sent.register == UPDATE_REGISTER:
            latched.add(sent.address)
    return frames


def _replay(frames: list[list[Transaction]], stop: Event) -> None:
    """Send frames on bus 2 that need no thought, with nothing but smbus2."""
    with SMBus(2) as bus:
        # Lit like ours, so that the simulator disturbs the caches as much.
        for address in CROWD_ADDRESSES:
            bus.write_i2c_block_data(address, 0x17, [0x10] * 12)
            bus.write_byte_data(address, 0x00, 1)
        began = time.monotonic()
        while not stop.is_set():
            for frame in frames:
                time.sleep(REPLAY_PERIOD - (time.monotonic() - began) % REPLAY_PERIOD)
                for _, address, register, data, _ in frame:
                    if len(data) == 1:
                        bus.write_byte_data(address, register or 0, data[0])
                    else:
                        bus.write_i2c_block_data(address, register or 0, data)


async def against_ready_made() -> Rows:
    """Compare our frames for 48 staggered lights with a replay beside them."""
    async with open_house() as house:
        lights = await house.add_48_lights()
        ours = house.bus()
        for address in CROWD_ADDRESSES:
            house.bus(2).solder("is31fl3206", address).keeps_history = False
        await house.call("lumissil.play_pattern", lights, stagger=0.02, **RESTLESS)
        await asyncio.sleep(2)
        await watch(ours, 1)
        stop = Event()
        recorded = _split_rounds(ours.log)[1:-1]
        thread = Thread(target=_replay, args=(recorded, stop), name=READY_MADE)
        thread.start()
        whole = await _compare_frame_costs(house)
        with _sending_only(recorded):
            floor = await _compare_frame_costs(house)
        stop.set()
        await asyncio.to_thread(thread.join)
    yield "48 lights: processor time for a frame, against a replay", whole
    yield "The floor: our bus thread sends the recording too", floor


def _sending_only(frames: list[list[Transaction]]) -> AbstractContextManager[object]:
    """Make our controllers send recorded frames, and neither plan nor compare any."""
    writes = {
        address: cycle(
            [(t.register or 0, t.data) for t in frame if t.address == address]
            for frame in frames
        )
        for address in CROWD_ADDRESSES
    }

    def send(controller: Controller, _now: float, _round_start: float) -> None:
        """Send a chip its part of the next recorded frame."""
        device = controller.chip.device
        device.write_all(next(writes[device.address]))

    return patch.object(Controller, "serve_frame", send)


async def _compare_frame_costs(house: House) -> str:
    """Describe the processor time for one of our frames, against a replayed one."""
    buses = (house.bus(), house.bus(2))
    with thread_loads(BUS_THREAD, READY_MADE) as loads:
        await asyncio.gather(*(watch(bus, SECONDS) for bus in buses))
    us, them = (
        load.ours * SECONDS / len(frame_times(bus)) * 1e6
        for load, bus in zip(loads, buses, strict=True)
    )
    return f"{us / them:.2f} x ({us:.0f} against {them:.0f} µs)"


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
