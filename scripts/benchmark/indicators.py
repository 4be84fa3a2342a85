"""What templates, statuses and triggers cost, beside what core offers for each."""

import asyncio
from statistics import median
import time
from typing import Any
from unittest.mock import patch

from homeassistant.setup import async_setup_component

from .alerts import LATENCY_ROUNDS, time_to_last_byte
from .frames import watch, without_refresh
from .house import House, Rows, open_house
from custom_components.lumissil.driver.scheduler import Scheduler

ENTITIES = 2000
TEMPLATES = 20
# Core renders a template over all states once a minute at most.
QUIET_SECONDS = 65
IDLE_SECONDS = 10
RED = [255, 0, 0]


async def _quiet_loop_time(*, with_alerts: bool) -> float:
    """Return the event loop's time for a minute in which a state changes every 5 s."""
    async with open_house() as house:
        await house.add_chip("is31fl3206", 0x6C)
        states = house.hass.states
        for number in range(ENTITIES):
            states.async_set(f"{'sensor' if number % 4 else 'lock'}.n{number}", "0")
        texts = [
            f"{{{{ {'states' if number % 2 else 'states.lock'}"
            f" | selectattr('state', 'eq', 'error {number}') | list != [] }}}}"
            for number in range(TEMPLATES)
        ]
        if with_alerts:
            for number, text in enumerate(texts):
                conditions = [{"condition": "template", "value_template": text}]
                await house.add_subentry(
                    "alert", name=f"Alert {number}", conditions=conditions
                )
        else:
            sensors = [{"name": f"T{n}", "state": text} for n, text in enumerate(texts)]
            config = {"template": [{"binary_sensor": sensors}]}
            assert await async_setup_component(house.hass, "template", config)
        await asyncio.sleep(3)
        began = time.thread_time()
        for number in range(QUIET_SECONDS // 5):
            states.async_set(f"{'sensor' if number % 4 else 'lock'}.n{number}", "1")
            await asyncio.sleep(5)
        seconds = time.thread_time() - began
        # The templates must have been alive all along.
        states.async_set("lock.n0", "error 0")
        await asyncio.sleep(1.2)
        assert states.is_state(
            "switch.alert_0" if with_alerts else "binary_sensor.t0", "on"
        )
    return seconds


async def templates() -> Rows:
    """Compare alerts on templates over many states with template binary sensors."""
    alerts = await _quiet_loop_time(with_alerts=True) * 1e3
    sensors = await _quiet_loop_time(with_alerts=False) * 1e3
    yield (
        "20 alerts on templates over many states, against 20 template binary sensors",
        f"{alerts / sensors:.2f} x ({alerts:.0f} against {sensors:.0f} ms)",
    )


async def _add_status(house: House, source: str, **fields: Any) -> None:
    """Add a status that is red while an entity is on."""
    looks = [{"state": "on", "color": RED}]
    await house.add_subentry(
        "status", name=source, source=source, looks=looks, **fields
    )


async def _add_triggered_alert(house: House, source: str, **fields: Any) -> None:
    """Add an alert that an entity's turning on raises, and its turning off ends."""
    trigger = {"trigger": "state", "entity_id": source, "from": "off", "to": "on"}
    await house.add_subentry(
        "alert",
        name=source,
        effect="solid",
        color=RED,
        while_entity=source,
        moment={"triggers": [trigger]},
        **fields,
    )


async def _latency() -> Rows:
    """Time a status, a triggered alert and an automation, in turn."""
    async with open_house() as house:
        light, other, *_ = await house.add_chip("is31fl3206", 0x6C)
        # Waking the chip would take longer than all that is compared here.
        await house.call("light.turn_on", other)
        doors = [f"binary_sensor.{one}" for one in ("status", "trigger", "automation")]
        for door in doors:
            house.hass.states.async_set(door, "off")
        await _add_status(house, doors[0], pixels="1")
        await _add_triggered_alert(house, doors[1], pixels="1")
        await house.add_automations(doors[2], light)
        rounds = [
            [await time_to_last_byte(house, door) for door in doors]
            for _ in range(LATENCY_ROUNDS)
        ]
    *ours, automation = (median(times) * 1e6 for times in zip(*rounds, strict=True))
    for name, own in zip(("a status", "a triggered alert"), ours, strict=True):
        yield (
            f"State change to last byte: {name}, against an automation",
            f"{own / automation:.2f} x ({own:.0f} against {automation:.0f} µs)",
        )


async def _idle() -> Rows:
    """Count what wakes the event loop and the bus thread while nothing happens."""
    async with open_house() as house:
        await house.add_chip("is31fl3206", 0x6C)
        await without_refresh(house)
        for number in range(100):
            door = f"binary_sensor.door_{number}"
            house.hass.states.async_set(door, "off")
            await (_add_status if number % 2 else _add_triggered_alert)(house, door)
        # Core's saves and its clean-up of the registries are over by then.
        await asyncio.sleep(25)
        timers = asyncio.TimerHandle
        run = vars(asyncio.Handle)["_run"]
        with (
            patch.object(
                Scheduler, "step", autospec=True, side_effect=Scheduler.step
            ) as steps,
            patch.object(timers, "_run", autospec=True, side_effect=run) as fired,
        ):
            await watch(house.bus(), IDLE_SECONDS)
        # One timer has ended the watch itself.
        wake_ups = steps.call_count + fired.call_count - 1
        figure = f"{len(house.bus().log)} transactions, {wake_ups} wake-ups"
    yield f"50 idle statuses and 50 idle triggered alerts, for {IDLE_SECONDS} s", figure


async def statuses_and_triggers() -> Rows:
    """Measure how soon a status and a triggered alert show, and their idle cost."""
    # An earlier Home Assistant would leave timers on the event loop.
    for rows in (_idle(), _latency()):
        async for row in rows:
            yield row
