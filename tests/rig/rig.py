"""Starts, stops and talks to a Home Assistant that has simulated chips."""

import asyncio
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
import errno
from functools import reduce
import json
import logging
from operator import getitem
from pathlib import Path
import re
from tempfile import TemporaryDirectory
import threading
from unittest.mock import patch

from homeassistant.components.repairs import issue_handler, repairs_flow_manager
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.setup import async_setup_component
from homeassistant.util import async_ as async_util, dt as dt_util

from .dialog import Dialog
from .led import Led, Unit
from .parts import PARTS
from .translations import STRINGS, issue_text, render
from simulator import esphome
from simulator.adapter import Adapter
from simulator.chip_flow import async_add_chip
from simulator.core import async_prepare_core, async_start_core
from simulator.esphome.device import EsphomeDevice
from simulator.kernel import Kernel
from simulator.readings import LIKELY
from simulator.virtual_clock import VirtualClock

# Virtual time or a busy machine make things look slow, and every custom integration is
# announced.
_HARMLESS_WARNINGS = (
    "Executing <",
    "Updating state for",
    "We found a custom integration",
)


class _WarningCollector(logging.Handler):
    """A log handler that keeps every warning and error, except the harmless ones."""

    def __init__(self):
        super().__init__(logging.WARNING)
        self.lines = []

    def emit(self, record):
        if not record.getMessage().startswith(_HARMLESS_WARNINGS):
            self.lines.append(self.format(record))


class Rig:
    """A Home Assistant core on a simulated I2C bus, with a virtual clock.

    The configuration folder and the chips outlive a restart, but `hass` is a new object
    after each. `readings` says how the simulated chips behave where their datasheets
    are unclear.
    """

    def __init__(self, readings, folder, log):
        self.readings = readings
        self.folder = folder
        self.storage = folder / ".storage"
        self.clock = VirtualClock(asyncio.get_running_loop())
        self.kernel = Kernel(self.clock)
        self.bus = self.kernel.add_bus(1)
        self.esphome_devices = {}
        # Where chips go by default: a bus number or an ESPHome device.
        self.default_bus = 1
        self.hass = None
        self._log = log

    @property
    def now(self):
        """Return the virtual clock's time, in seconds."""
        return self.clock.now()

    @property
    def issues(self):
        """Return the English text of each of our open repair issues, by its key."""
        return {
            issue.translation_key: render(
                issue_text(issue.translation_key),
                issue.translation_placeholders,
            )
            for (domain, _), issue in ir.async_get(self.hass).issues.items()
            if domain == "lumissil" and issue.active
        }

    def take_warnings(self):
        """Return and forget the warnings and errors that have been logged.

        Any that a test has not taken by its end fail it.
        """
        lines = self._log.lines
        self._log.lines = []
        return lines

    async def wait(self, seconds=0):
        """Advance virtual time, running every timer and bus job that falls due."""
        await self.clock.advance(seconds)

    async def start(self, states=None):
        """Start Home Assistant, with `states` set before our integration loads."""
        self.hass = await async_prepare_core(str(self.folder))
        for entity_id, state in (states or {}).items():
            self._write_state(entity_id, state)
        esphome.replace_integration(self.hass, self.esphome_devices)
        if self.esphome_devices:
            assert await async_setup_component(self.hass, "esphome", {})
        await async_start_core(self.hass)

    async def start_in_time(self):
        """Start Home Assistant while virtual time runs, so that time-outs can end."""
        starting = asyncio.create_task(self.start())
        while not starting.done():
            await self.wait(0.01)
        await starting

    async def stop(self, *, at_once=False):
        """Stop Home Assistant, after its pending tasks unless `at_once` is set."""
        hass = self.hass
        self.hass = None
        if not at_once:
            await hass.async_block_till_done()
        await hass.async_stop(force=True)
        # A real process would end here. This event loop lives on, so clear what the
        # stopped Home Assistant has left on it.
        for timer in async_util.get_scheduled_timer_handles(hass.loop):
            if re.search(r" (Debouncer\.|Store\.|_TrackPointUTCTime)", repr(timer)):
                timer.cancel()
        vars(hass.loop).pop(async_util._SHUTDOWN_RUN_CALLBACK_THREADSAFE)  # noqa: SLF001
        await self.wait()

    @contextmanager
    def editing_saved_state(self, unit):
        """Yield a chip's saved-state file as a dict, and write it back afterwards."""
        path = self.storage / f"lumissil.{unit.entry_id}"
        saved = json.loads(path.read_text())
        yield saved
        path.write_text(json.dumps(saved))

    async def restart(self, downtime=30, states=None):
        """Stop Home Assistant cleanly, and start it again `downtime` seconds later."""
        await self.stop()
        await self.wait(downtime)
        await self.start(states)

    def state(self, entity_id):
        """Return an entity's state as a string."""
        return self.hass.states.get(entity_id).state

    def listen(self, event_type):
        """Return a list that collects the data of each later event of a type."""
        events = []

        @callback
        def record(event):
            events.append(event.data)

        self.hass.bus.async_listen(event_type, record)
        return events

    def key_of(self, entity_id):
        """Return the id of the subentry behind a light's entity or a switch."""
        return er.async_get(self.hass).async_get(entity_id).unique_id

    async def set_state(self, entity_id, state, **attributes):
        """Set an entity's state, and wait until everything has reacted to it."""
        self._write_state(entity_id, state, attributes)
        await self.settle()

    def _write_state(self, entity_id, state, attributes=None):
        """Set a state, with the virtual clock's time as that of its change."""
        now = dt_util.utcnow().timestamp()
        self.hass.states.async_set(entity_id, state, attributes, timestamp=now)

    async def settle(self):
        """Wait until everything has reacted to the last change, in no virtual time."""
        await self.hass.async_block_till_done()
        await self.wait()

    async def cut_power(self, downtime=30):
        """Simulate a power cut: unsaved data is lost and every chip is reset.

        Home Assistant starts again `downtime` seconds later.
        """
        saved = {path: path.read_bytes() for path in self.storage.iterdir()}
        self.bus.transfer_errno = errno.EIO
        await self.stop()
        self.bus.transfer_errno = None
        for path in self.storage.iterdir():
            if path in saved:
                path.write_bytes(saved[path])
            else:
                path.unlink()
        for chip in self.bus.targets.values():
            chip.lose_power()
        await self.wait(downtime)
        await self.start()

    async def dialog(self, manager, path, handler, **context):
        """Start a flow, and return its dialog.

        `path` has the keys that lead to the flow's texts in the translations.
        """
        result = await manager.async_init(handler, context=context or None)
        texts = reduce(getitem, path, STRINGS)
        return Dialog(self.hass, manager, texts, result)

    async def fix_dialog(self, key):
        """Press Fix on the repair issue with a key, and return the dialog."""
        issues = ir.async_get(self.hass).issues.values()
        (issue,) = (one for one in issues if one.translation_key == key)
        # The whole integration would start a web server.
        self.hass.data["repairs"] = {}
        issue_handler.async_setup(self.hass)
        manager = repairs_flow_manager(self.hass)
        path = ["issues", key, "fix_flow"]
        return await self.dialog(manager, path, "lumissil", issue_id=issue.issue_id)

    async def config_dialog(self, source="user", **context):
        """Start our config flow, and return its dialog."""
        manager = self.hass.config_entries.flow
        return await self.dialog(
            manager, ["config"], "lumissil", source=source, **context
        )

    async def add_esphome_device(self, name="Hall", wires=None, **properties):
        """Set up a simulated ESPHome device that has our package, and return it."""
        mac = f"02:00:00:00:00:{len(self.esphome_devices):02x}"
        device = EsphomeDevice(name, mac, wires or Adapter(self.clock), **properties)
        await esphome.async_add_device(self.hass, device)
        await self.wait()
        return device

    async def move_bus_to_esphome(self):
        """Give the wires of `bus` to an ESPHome device, and return that device."""
        wires = self.kernel.adapters.pop(1)
        self.default_bus = await self.add_esphome_device(wires=wires)
        return self.default_bus

    async def chip_dialog(self, model, bus=None):
        """Start our config flow, pick a model and a bus, and return the dialog."""
        dialog = await self.config_dialog()
        bus = bus or self.default_bus
        choice = f"/dev/i2c-{bus}" if isinstance(bus, int) else f"esphome:{bus.mac}"
        return await dialog.submit(model=model, bus=choice)

    def solder(self, model, address=None, bus=None):
        """Put a simulated chip on a bus, without setting it up in Home Assistant.

        Return its address, by default the first free one, and the chip.
        """
        bus = bus or self.default_bus
        adapter = self.kernel.adapters[bus] if isinstance(bus, int) else bus.wires
        free = (a for a in PARTS[model].addresses if a not in adapter.targets)
        address = address or next(free)
        return address, adapter.solder(model, address, self.readings)

    async def add_chip(self, model, *, address=None, bus=None, sdb=None, **user_input):
        """Put a chip on a bus, set it up through the forms, and return its `Unit`.

        `sdb` is the number of a GPIO line to wire to the chip's shutdown pin.
        """
        address, chip = self.solder(model, address, bus)
        if sdb is not None:
            self.kernel.lines[sdb].wire_sdb(chip)
            user_input["pins"] = {"sdb_line": sdb}
        dialog = await self.chip_dialog(model, bus)
        await dialog.submit(address=hex(address), **user_input)
        if model == "is31fl3731":
            await dialog.submit(confirm=True)
        assert dialog.done, dialog.text
        return Unit(self, model, chip, dialog.result["result"].entry_id)

    async def add_board(self, board, model, address):
        """Put a chip on the bus, set it up as a known board, and return its `Unit`."""
        _, chip = self.solder(model, address)
        entry = await async_add_chip(self.hass, board, address, "strip")
        await self.hass.async_block_till_done()
        return Unit(self, model, chip, entry.entry_id)

    async def add_led(self, model, **user_input):
        """Add a chip, and return its first light: RGB, unless it has one output."""
        return (await self.add_chip(model, **user_input)).lights[0]

    async def add_singles(self, model):
        """Add a chip with a single-colour light on each output, and return those."""
        return (await self.add_chip(model, layout="channels")).lights

    async def add_group(self, name, *members):
        """Create a light group of `Led`s or entity ids, and return its entity id."""
        flow = self.hass.config_entries.flow
        result = await flow.async_init("group", context={"source": "user"})
        await flow.async_configure(result["flow_id"], {"next_step_id": "light"})
        user_input = {
            "name": name,
            "entities": [_entity_id(member) for member in members],
        }
        await flow.async_configure(result["flow_id"], user_input)
        await self.hass.async_block_till_done()
        return f"light.{name}"

    async def call(self, action, *targets, return_response=False, context=None, **data):
        """Call an action such as "light.turn_on" on some `Led`s or entity ids."""
        if targets:
            data["entity_id"] = [_entity_id(target) for target in targets]
        return await self.hass.services.async_call(
            *action.split("."),
            data,
            blocking=True,
            context=context,
            return_response=return_response,
        )

    async def ask(self, action, *targets, **data):
        """Call an action on some `Led`s or entity ids, and return its response."""
        return await self.call(action, *targets, return_response=True, **data)


def _entity_id(target):
    """Return the entity id of a target, which is an `Led` or an id already."""
    return target.entity_id if isinstance(target, Led) else target


@asynccontextmanager
async def open_rig(readings=LIKELY):
    """Yield a started `Rig`, and stop it afterwards.

    The test then fails if a chip was misused, a warning was logged, or a file, task,
    GPIO line or thread was left behind.
    """
    log = _WarningCollector()
    tasks_before = asyncio.all_tasks()
    async with AsyncExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory()))
        rig = Rig(readings, folder, log)
        # Debug mode's checks stay. Its stack for every future doubled the run time.
        stack.enter_context(
            patch.object(asyncio.get_running_loop(), "get_debug", lambda: False)
        )
        stack.enter_context(rig.clock.installed())
        stack.enter_context(rig.kernel.installed())
        logging.getLogger().addHandler(log)
        stack.callback(logging.getLogger().removeHandler, log)
        await rig.start()
        try:
            yield rig
        finally:
            if rig.hass:
                await rig.stop()
        assert rig.kernel.violations == []
        for device in rig.esphome_devices.values():
            assert not any(chip.violations for chip in device.wires.targets.values())
        assert not (warnings := rig.take_warnings()), warnings
        assert rig.kernel.open_files == {}
        assert asyncio.all_tasks() <= tasks_before | {asyncio.current_task()}
        assert not any(line.requested for line in rig.kernel.lines)
        assert "lumissil bus" not in [thread.name for thread in threading.enumerate()]
