"""The simulator obeys sequences that are known to work, and its guards can fire."""

from contextlib import suppress
from dataclasses import replace
import json
from pathlib import Path

import pytest
from pytest import approx
from smbus2 import SMBus

from simulator.chips import make_chip
from simulator.clock import Clock
from simulator.kernel import Kernel
from simulator.readings import CONTRARY, LIKELY


def after(model, writes, seconds=0, readings=LIKELY):
    """Return a chip, and its currents a while after writes such as `04=ff,80`."""
    chip = make_chip(model, 0x50, readings, lambda: 0)
    for write in writes.split():
        register, values = write.split("=")
        chip.write(int(register, 16), bytes.fromhex(values.replace(",", "")))
    return chip, chip.history.at(seconds)[:3]


TRACES = json.loads(Path(__file__).with_name("driver_traces.json").read_text())
BREATH = "04=ff,00,00 1d=07 00=20 01=00 02=20 03=04 10=62 16=66 1c=00 07=00"
PATTERN = "01=f1 05=ff 22=60,66,11,00 27=03,15,18 10=ff 15=80 02=15 2b=c5 2d=c5"


@pytest.mark.parametrize(
    ("model", "writes", "seconds", "milliamps"),
    [
        ("sn3193", "00=20 04=ff,80,00 07=00", 0, (41.84, 21, 0)),
        ("sn3193", "00=20 04=ff,80,00", 0, (0, 0, 0)),
        ("sn3193", "00=01 04=ff,80,00 07=00", 0, (0, 0, 0)),
        ("sn3193", "00=20 04=ff,80,00 07=00 2f=00", 0, (0, 0, 0)),
        ("sn3193", BREATH, 1.1, (9.96, 0, 0)),
        ("sn3193", BREATH, 2.5, (0, 0, 0)),
        ("sn3193", BREATH, 2.73 + 1.1, (9.96, 0, 0)),
        ("sn3193", f"{BREATH} 02=00", 0, (9.96, 0, 0)),
        ("is31fl3197", "01=f1 10=ff,ff 2b=c5 1a=00,08 2c=c5", 0, (2.49, 0, 0)),
        ("is31fl3197", "01=f1 1a=ff,0f 2c=c5", 0, (0, 0, 0)),
        ("is31fl3197", PATTERN, 0.03 + 0.52, (4.98, 0, 0)),
        ("is31fl3197", PATTERN, 0.03 + 3.25 + 1.5, (0, 5, 0)),
        ("is31fl3197", f"{PATTERN} 28=00", 0.03 + 3.25 + 1.5, (9.96, 0, 0)),
        ("is31fl3206", "17=10,13 00=01 26=00 04=80,80,80 13=00", 0, (11.5, 6.71, 0)),
        ("sn3218", "00=01 13=3d 01=80,80,40 16=ff", 0, (11.5, 0, 5.75)),
    ],
)
def test_known_sequences(model, writes, seconds, milliamps):
    chip, currents = after(model, writes, seconds)
    assert (currents, chip.violations) == (approx(milliamps, abs=0.01), [])


@pytest.mark.parametrize("readings", [LIKELY, replace(CONTRARY, weak_supply=False)])
@pytest.mark.parametrize("trace", TRACES.values(), ids=TRACES)
def test_it_lights_what_public_drivers_light(trace, readings):
    chip, _ = after(trace["model"], trace["writes"], readings=readings)
    shown = enumerate(zip(chip.currents, chip.full_scale, strict=True), 1)
    lit = [f"{output}={round(255 * mA / full)}" for output, (mA, full) in shown if mA]
    assert (" ".join(lit), chip.violations) == (trace["lit"], [])


@pytest.mark.parametrize(
    ("model", "writes"),
    [
        ("is31fl3191", "05=01"),
        ("is31fl3193d", "01=04"),
        ("sn3193", "0a=b0"),
        ("is31fl3197", "2b=00"),
        ("is31fl3197", "2b=c5,c5"),
        ("is31fl3206", "0f=00,00"),
        ("is31fl3206", "17=14"),
        ("sn3218", "15=3f,00"),
        ("sn3193", "06=ff,00"),
    ],
)
def test_reserved_registers_and_values_are_violations(model, writes):
    assert len(after(model, writes)[0].violations) == 1


async def test_the_event_loop_and_a_forced_address_are_violations():
    kernel = Kernel(Clock())
    kernel.add_bus(1).solder("sn3193", 0x68)
    with kernel.installed(), SMBus(1) as bus, suppress(OSError):
        bus.write_byte_data(0x68, 0, 0, force=True)
    assert "event loop" in kernel.violations[0]
    assert "forces" in kernel.violations[-1]
