"""What an alert on each pixel costs, when all blink and when none does."""

import asyncio
from unittest.mock import patch

from homeassistant.util.color import color_name_to_rgb

from .frames import watch, without_refresh
from .house import House, Rows, open_house
from .meters import BUS_THREAD, thread_loads
from .pixels import split_frames
from custom_components.lumissil.driver.scheduler import Scheduler

SECONDS = 10
COLORS = ("red", "lime", "blue", "orange", "purple", "white")


async def _measure(house: House) -> tuple[float, float]:
    """Return the frames a second, and the bus thread's share of a core."""
    bus = house.bus()
    # Long enough for the frames of a whole `rainbow` to be remembered.
    await asyncio.sleep(9)
    with thread_loads(BUS_THREAD) as (load,):
        await watch(bus, SECONDS)
    return len(split_frames(bus.log, bus.seconds_per_byte)) / SECONDS, load.ours


async def _raise_alert(house: House, pixel: int, effect: str) -> None:
    """Add an alert on one pixel, for a window that is open."""
    window = f"binary_sensor.window_{pixel}"
    house.hass.states.async_set(window, "on")
    await house.add_subentry(
        "alert",
        name=f"Window {pixel}",
        while_entity=window,
        pixels=pixel,
        effect=effect,
        color=list(color_name_to_rgb(COLORS[pixel % len(COLORS)])),
    )


async def a_pixel_for_each() -> Rows:
    """Compare twelve blinking pixels with a rainbow, and hold 28 pixels steady."""
    async with open_house() as house:
        (ring,) = await house.add_chip("is31fl3236a", 0x3C, "strip")
        await without_refresh(house)
        await house.call("light.turn_on", ring, effect="rainbow")
        _, rainbow = await _measure(house)
        for pixel in range(1, 13):
            # No two have the same period, so no frame can be remembered.
            gap = 0.1 + 0.013 * pixel
            name = f"Blink {pixel}"
            await house.add_subentry("effect", name=name, effect="blink_fast", gap=gap)
            await _raise_alert(house, pixel, name)
            await asyncio.sleep(0.09)
        rate, load = await _measure(house)
    figure = (
        f"{rate:.1f} frames a second, {load / rainbow:.2f} x the processor time of"
        f" `rainbow` ({load:.1%} against {rainbow:.1%} of a core)"
    )
    yield "A ring of 12 with a different blinking alert on each pixel", figure
    async with open_house() as house:
        await house.add_chip("is31fl3731", 0x75, "strip", board="pimoroni_led_shim")
        await without_refresh(house)
        for pixel in range(1, 29):
            await _raise_alert(house, pixel, "solid")
        await asyncio.sleep(0.1)
        with patch.object(
            Scheduler, "step", autospec=True, side_effect=Scheduler.step
        ) as steps:
            await watch(house.bus(), 5)
        figure = f"{len(house.bus().log)} transactions, {steps.call_count} wake-ups"
    yield "28 steady alerts on the LED SHIM, for 5 s", figure
