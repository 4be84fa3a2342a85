"""Runs under a real Linux kernel, and prints what the shipped driver met there."""

from importlib import import_module
import json
import os
from pathlib import Path
from queue import SimpleQueue
import resource
import sys
import time
from types import ModuleType

from smbus2 import SMBus

# The driver needs no Home Assistant, which takes a minute to import under emulation.
package = sys.modules["lumissil"] = ModuleType("lumissil")
package.__path__ = [str(Path(__file__).parents[2] / "custom_components" / "lumissil")]
adapters, bus, chips, controller, errors, pins, worker = (
    import_module(f"lumissil.driver.{name}")
    for name in (
        "linux.adapters",
        "linux.bus",
        "chips",
        "controller",
        "errors",
        "linux.pins",
        "worker",
    )
)
color, fixture, state = (
    import_module(f"lumissil.lighting.{name}") for name in ("color", "fixture", "state")
)

GPIO = "/dev/gpiochip0"
LINES = Path("/sys/devices/platform/gpio-sim.0/gpiochip0")


def show(model_key, address, sdb=None):
    """Light OUT1, and return the problem, or what i2c-stub holds afterwards."""
    _, bus_id = adapters.pick("/dev/i2c-0")
    thread, reports = worker.Worker(bus.LinuxBus(bus_id)), SimpleQueue()
    model = chips.MODELS[model_key]
    chip = model.family(model, thread.bus.device(address), {})
    light = fixture.Fixture(color.Kind.SINGLE, (fixture.Wire(0, 0),))
    driver = controller.Controller(chip, reports.put, name="chip", sdb=sdb)
    driver.wanted = driver.wanted._replace(
        fixtures={"": light}, states={"": state.LightState((), on=True)}
    )
    thread.submit(thread.scheduler.add, driver)
    error = reports.get(timeout=60).error
    thread.shutdown()
    if error:
        return error.problem
    with SMBus(0) as memory:
        return [memory.read_byte_data(address, register) for register in range(0x1C)]


def problem_with(line):
    try:
        pins.check_line(line)
    except errors.DriverError as error:
        return error.problem
    return None


def marks():
    # Home Assistant may hold more descriptors than `select` can watch.
    resource.setrlimit(resource.RLIMIT_NOFILE, (2048, 2048))
    while os.dup(0) < 1024:
        pass
    mark = pins.MarkPin(pins.Line(GPIO, 2))
    mark.read()
    began = time.monotonic()
    for pull in ("pull-down", "pull-up") * 2 + ("pull-down",):
        (LINES / "sim_gpio2" / "pull").write_text(pull)
        time.sleep(0.1)
    return [began < when < time.monotonic() for when in mark.read()]


seen = {"adapters": [[a.path, a.name] for a in adapters.list_adapters()]}
sdb = pins.ShutdownPin(pins.Line(GPIO, 1), {"chip"})
seen["sdb_before"] = (LINES / "sim_gpio1" / "value").read_text().strip()
seen["sn3193"] = show("sn3193", 0x68, sdb)
seen["sdb_after"] = (LINES / "sim_gpio1" / "value").read_text().strip()
seen["lines"] = [problem_with(pins.Line(GPIO, offset)) for offset in (0, 1, 8)]
seen["no_gpio_chip"] = problem_with(pins.Line("/dev/gpiochip9", 0))
seen["marks"] = marks()
seen["is31fl3206"] = show("is31fl3206", 0x6C)
seen["not_a_3197"] = show("is31fl3197", 0x50)
with SMBus(0) as stub:
    stub.write_byte_data(0x50, 0, 0xA0)
seen["is31fl3197"] = show("is31fl3197", 0x50)
seen["absent"] = show("sn3193", 0x69)
Path("/sys/bus/i2c/devices/i2c-0/new_device").write_text("dummy 0x6b")
seen["owned"] = show("sn3193", 0x6B)
sys.stdout.write(json.dumps(seen) + "\n")
