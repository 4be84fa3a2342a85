"""Flaky wires, dead chips, and adapters that come and go."""

import asyncio
import errno
from random import Random
import threading

import pytest
from pytest import approx

from homeassistant.config_entries import ConfigEntryState
from homeassistant.exceptions import HomeAssistantError

from ..rig import refused
from simulator.adapter import UsbBridge
from simulator.chips.stranger import Stranger

USB = {"name": "i2c-tiny-usb at bus 001 device 004"}


@pytest.mark.both_buses
async def test_one_failed_write_goes_unnoticed(rig, led):
    rig.bus.failures_to_come = 1
    await led.on()
    assert (led.state, min(led.level) > 0.99) == ("on", True)


@pytest.mark.both_buses
async def test_10000_commands_on_a_flaky_bus_lose_none(rig):
    rig.hass.loop.set_debug(False)
    models = ("sn3193", "is31fl3197", "is31fl3206", "sn3218")
    leds = [await rig.add_led(model) for model in models]
    rig.bus.failure_rate, random = 0.02, Random(1)
    for _ in range(10_000):
        led, color = random.choice(leds), [random.randrange(256) for _ in range(3)]
        # A dim colour would be lifted, to stay true.
        color[random.randrange(3)] |= 128
        if random.random() < 0.1:
            await led.off()
            assert (led.state, led.unit.dark) == ("off", True)
            continue
        await led.on(rgb_color=color, brightness=255)
        expected = [(value / 255) ** 2.2 for value in color]
        assert led.level == approx(expected, abs=0.004)
    failures = sum(led.unit.entry.runtime_data.data.bus_errors for led in leds)
    assert failures > 300


@pytest.mark.both_readings
@pytest.mark.both_buses
async def test_a_long_outage_is_one_log_line_and_mends_itself(rig, led):
    await led.on(effect="candle")
    rig.bus.failures_to_come = 1000
    await rig.wait(1)
    assert led.state == "unavailable"
    while rig.bus.failures_to_come:
        await rig.wait(1)
    (line,) = rig.take_warnings()
    assert "does not answer" in line
    await rig.wait(4)
    assert (led.state, led.attributes["effect"]) == ("on", "candle")
    assert len({*await led.watch(1)}) > 10


@pytest.mark.both_readings
@pytest.mark.parametrize("effect", ["off", "blink"])
@pytest.mark.both_buses
async def test_a_chip_that_is_back_shows_the_last_wish(rig, led, effect):
    await led.on(brightness=10)
    rig.bus.transfer_errno = errno.ETIMEDOUT
    with refused(
        "no_answer", led.unit.entry.data["bus"], "wiring", error=HomeAssistantError
    ):
        await led.on(brightness=255, effect=effect)
    await rig.wait(61)
    led.chip.lose_power()
    rig.bus.transfer_errno = None
    await rig.wait(5)
    assert led.attributes["effect"] == effect
    assert max(await led.watch(1.3))[0] == approx(1, abs=0.001)
    assert len(rig.take_warnings()) == 1


@pytest.mark.both_buses
async def test_a_dead_chip_costs_its_neighbors_one_transaction_a_retry(rig, led):
    neighbor = await rig.add_led("is31fl3206", address=0x6F)
    await neighbor.on(effect="breathe")
    await led.on(effect="candle")
    led.chip.present = False
    await rig.wait(10)
    rig.bus.log.clear()
    assert len(await neighbor.watch_pulses(39.52)) == 8
    assert len([t for t in rig.bus.log if t.address != 0x6F]) == 10
    assert len(rig.take_warnings()) == 1


@pytest.mark.both_buses
async def test_a_chip_that_is_absent_at_start_comes_when_it_comes(rig, led):
    await led.on(brightness=99)
    before = led.level
    await rig.stop()
    led.chip.present = False
    led.chip.lose_power()
    began = rig.now
    await rig.start()
    assert rig.now - began < 0.1
    assert (led.unit.entry.state, led.state) == (ConfigEntryState.LOADED, "unavailable")
    await rig.wait(3600)
    led.chip.present = True
    await rig.wait(5)
    assert (led.state, led.level) == ("on", before)
    assert len(rig.take_warnings()) == 1


async def test_an_adapter_that_hangs_holds_up_neither_start_nor_stop(rig):
    led = await rig.add_led("sn3193")
    await rig.stop()
    released = threading.Event()
    rig.bus.before_transfer, rig.clock.buses_hang = released.wait, True

    async def seconds_for(work):
        task, began = asyncio.create_task(work), rig.now
        while not task.done() and rig.now - began < 60:
            await rig.wait(0.01)
        return rig.now - began

    try:
        assert await seconds_for(rig.start()) < 1.1
        assert led.state == "unavailable"
        assert await seconds_for(rig.hass.async_stop(force=True)) < 2.1
    finally:
        released.set()
    (thread,) = (t for t in threading.enumerate() if t.name == "lumissil bus")
    await asyncio.to_thread(thread.join)
    rig.clock.buses_hang = False


@pytest.mark.both_buses
async def test_a_bus_that_is_busy_for_a_moment_goes_unnoticed(rig, led):
    errors = [errno.EBUSY] * 2

    def be_busy_twice():
        rig.bus.transfer_errno = errors.pop() if errors else None

    rig.bus.before_transfer = be_busy_twice
    await led.on()
    assert (led.state, min(led.level) > 0.99, rig.issues) == ("on", True, {})


@pytest.mark.parametrize(
    ("before", "after"),
    [(UsbBridge("1"), UsbBridge("1")), (UsbBridge("1", "A7"), UsbBridge("3", "A7"))],
    ids=["same port", "same serial number"],
)
async def test_a_usb_bridge_is_followed_to_another_number(rig, before, after):
    old = rig.kernel.add_bus(11, usb=before, **USB)
    led = await rig.add_led("sn3193", bus=11)
    await led.on(effect="candle")
    del rig.kernel.adapters[11]
    await rig.wait(2)
    assert (led.state, [*rig.issues]) == ("unavailable", ["bus_missing"])
    stranger = Stranger()
    rig.kernel.add_bus(11, usb=UsbBridge("2"), **USB).targets[0x68] = stranger
    await rig.wait(5)
    assert [*rig.issues] == ["bus_ambiguous"]
    assert "start the container again with the new bus" in rig.issues["bus_ambiguous"]
    led.chip.lose_power()
    name = "i2c-tiny-usb at bus 001 device 009"
    rig.kernel.add_bus(12, usb=after, name=name, targets=old.targets)
    await rig.wait(5)
    assert (led.state, led.unit.dark, rig.issues) == ("on", False, {})
    assert (stranger.written, len(rig.take_warnings())) == ([], 1)


async def test_an_idle_usb_bridge_is_not_held_open(rig):
    rig.kernel.add_bus(11, usb=UsbBridge("1"), **USB)
    led = await rig.add_led("sn3193", bus=11)
    await led.on()
    await rig.wait(1)
    assert (rig.kernel.open_files, led.level) == ({}, (1, 1, 1))


async def test_buses_that_swap_numbers_keep_their_chips(rig):
    rig.kernel.add_bus(3, name=rig.bus.name)
    first, second = [await rig.add_led("is31fl3191", bus=bus) for bus in (1, 3)]
    await rig.stop()
    adapters = rig.kernel.adapters
    adapters[1], adapters[3] = adapters[3], adapters[1]
    await rig.start()
    await first.on()
    assert (first.level, second.level) == ((1,), (0,))


async def test_an_unexpected_error_spares_the_other_chips(rig):
    broken, other = await rig.add_led("sn3193"), await rig.add_led("is31fl3206")
    broken.chip.write = None
    with refused("unexpected", "TypeError", error=HomeAssistantError):
        await broken.on()
    await other.on()
    assert other.level == (1, 1, 1)
    del broken.chip.write
    await rig.wait(2)
    assert (broken.level, len(rig.take_warnings())) == ((1, 1, 1), 2)
