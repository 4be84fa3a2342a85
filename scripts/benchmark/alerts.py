"""What alerts and gauges cost, beside the automations that they replace."""

import asyncio
from collections.abc import Callable
from pathlib import Path
import shutil
from statistics import median
import time

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from .house import House, Rows, open_house

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
LATENCY_ROUNDS = 500
NOISE_ROUNDS = 9
CHANGES_PER_ROUND = 300
GAUGE_ROUNDS = 100


async def _time_change(house: House, door: str, state: str) -> float:
    """Set a door's state, and return how long the write to the chip took to end."""
    began = time.monotonic()
    house.hass.states.async_set(door, state)
    # On a busy machine, one sleep may be over before the bus thread has run.
    for _ in range(100):
        await asyncio.sleep(0.01)
        if (seconds := house.bus().log[-1].end - began) > 0:
            return seconds
    raise TimeoutError(f"{door} turned {state}, and nothing was written")


async def time_to_last_byte(house: House, door: str) -> float:
    """Open and close a door, and return how long the LED took to light up."""
    seconds = await _time_change(house, door, "on")
    await _time_change(house, door, "off")
    return seconds


async def _latency() -> Rows:
    """Time an alert, and an automation that turns a light on, in turn."""
    async with open_house() as house:
        light, other, *_ = await house.add_chip("is31fl3206", 0x6C)
        # Waking the chip would take longer than all that is compared here.
        await house.call("light.turn_on", other)
        doors = ("binary_sensor.with_alert", "binary_sensor.with_automation")
        for door in doors:
            house.hass.states.async_set(door, "off")
        look = {"effect": "solid", "color": [255, 0, 0], "pixels": "1"}
        await house.add_subentry("alert", name="Door", while_entity=doors[0], **look)
        await house.add_automations(doors[1], light)
        rounds = [
            [await time_to_last_byte(house, door) for door in doors]
            for _ in range(LATENCY_ROUNDS)
        ]
    alert, automation = (median(times) * 1e6 for times in zip(*rounds, strict=True))
    yield (
        "State change to last byte: an alert, against an automation",
        f"{alert / automation:.2f} x ({alert:.0f} against {automation:.0f} µs)",
    )


async def _loop_time(house: House, change: Callable[[int], object]) -> float:
    """Return the event loop's time for one of many changes, in the median round."""
    rounds = []
    for round_number in range(NOISE_ROUNDS):
        began = time.thread_time()
        for index in range(CHANGES_PER_ROUND):
            change(round_number * CHANGES_PER_ROUND + index)
            await asyncio.sleep(0)
        await house.hass.async_block_till_done()
        rounds.append(time.thread_time() - began)
    return median(rounds) / CHANGES_PER_ROUND


async def _noise() -> Rows:
    """Time changes that mean nothing to the alerts, with more and more alerts."""
    async with open_house() as house:
        await house.add_144_lights()
        states = house.hass.states
        registry = er.async_get(house.hass)
        other = registry.async_get_or_create("sensor", "other", "1").entity_id
        states.async_set("binary_sensor.door", "on")
        states.async_set("sensor.co2", "1300")
        changes: dict[str, Callable[[int], object]] = {
            "An attribute of a watched entity": lambda number: states.async_set(
                "binary_sensor.door", "on", {"signal": number}
            ),
            "An attribute of a condition's entity": lambda number: states.async_set(
                "sensor.co2", "1300", {"signal": number}
            ),
            "A registry change of another entity": lambda number: (
                registry.async_update_entity(other, name=str(number))
            ),
        }
        without = {name: await _loop_time(house, c) for name, c in changes.items()}
        threshold = {
            "condition": "numeric_state",
            "entity_id": "sensor.co2",
            "above": 0,
        }
        for numbers in (range(10), range(10, 100)):
            for number in numbers:
                await house.add_subentry(
                    "alert",
                    name=f"Alert {number}",
                    effect="solid",
                    while_entity="binary_sensor.door",
                    conditions=[threshold],
                )
            assert {state.state for state in states.async_all("switch")} == {"on"}
            for name, change in changes.items():
                cost = await _loop_time(house, change)
                yield (
                    f"{name}, with {numbers.stop} raised alerts on 144 lights",
                    f"{cost / without[name]:.2f} x none ({cost * 1e6:.0f} µs)",
                )


async def against_automations() -> Rows:
    """Measure how soon an alert shows, and what alerts cost while nothing happens."""
    for rows in (_latency(), _noise()):
        async for row in rows:
            yield row


async def a_gauge() -> Rows:
    """Compare a gauge with the bar blueprint, at ten new values a second."""
    async with open_house() as house:
        hass = house.hass
        await house.add_chip("is31fl3236a", 0x3C, "strip")
        (ring,) = await house.add_chip("is31fl3236a", 0x3D, "strip")
        sensors = ("sensor.with_gauge", "sensor.with_blueprint")
        for sensor in sensors:
            hass.states.async_set(sensor, "0")
        await house.add_subentry("gauge", name="Tank", source=sensors[0])
        await hass.async_add_executor_job(
            shutil.copytree, BLUEPRINTS, hass.config.path("blueprints")
        )
        inputs = {"source": sensors[1], "lights": {"entity_id": ring}}
        automation = {"use_blueprint": {"path": "lumissil/bar.yaml", "input": inputs}}
        await async_setup_component(hass, "automation", {"automation": automation})
        await asyncio.sleep(2)
        costs = []
        for sensor in sensors:
            house.bus().log.clear()
            began = time.thread_time()
            for value in range(1, GAUGE_ROUNDS + 1):
                hass.states.async_set(sensor, str(value))
                await asyncio.sleep(0.1)
            costs.append((time.thread_time() - began) / GAUGE_ROUNDS * 1e6)
            assert len(house.bus().log) >= GAUGE_ROUNDS
    gauge, blueprint = costs
    yield (
        "Event-loop time for a new value: a gauge, against the bar blueprint",
        f"{gauge / blueprint:.2f} x ({gauge:.0f} against {blueprint:.0f} µs)",
    )
