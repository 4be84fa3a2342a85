"""What saving an effect costs the event loop."""

from statistics import median
import time

from .house import Rows, open_house

ROUNDS = 15


async def saving_an_effect() -> Rows:
    """Compare saving an effect with a command to all 144 lights of a chip."""
    async with open_house() as house:
        lights = await house.add_144_lights()
        commands = []
        saves = []
        for number in range(ROUNDS):
            began = time.thread_time()
            await house.call("light.turn_on", lights, brightness=number + 1)
            await house.hass.async_block_till_done()
            commands.append(time.thread_time() - began)
            began = time.thread_time()
            await house.add_subentry("effect", name=f"Effect {number}", effect="blink")
            saves.append(time.thread_time() - began)
    save = median(saves)
    yield (
        "Saving an effect on a chip with 144 lights, against a command to all",
        f"{save * 1000:.0f} ms, {save / median(commands):.2f} x",
    )
