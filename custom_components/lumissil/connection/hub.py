"""What the chips share: a worker thread for each bus, and the SDB (shutdown) lines."""

from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from functools import partial

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.requirements import (
    RequirementsNotFound,
    async_clear_install_history,
    async_process_requirements,
)
from homeassistant.util.hass_dict import HassKey

from ..config.chip import line_of
from ..const import DOMAIN, Pin
from ..driver.bus import BusId
from ..driver.errors import DriverError
from ..driver.esphome import EsphomeBus
from ..driver.linux.bus import LinuxBus
from ..driver.linux.pins import Line, ShutdownPin, import_gpiod
from ..driver.worker import Worker
from .esphome import EsphomeConnection

DATA_HUB: HassKey[Hub] = HassKey(DOMAIN)
GPIOD_REQUIREMENT = "gpiod>=2.2.1"
_USING_PINS = (ConfigEntryState.LOADED, ConfigEntryState.SETUP_IN_PROGRESS)


class Hub:
    """Hands out bus workers and SDB pins, and closes each when no chip uses it."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Create a hub with no bus workers and no GPIO pins."""
        self._hass = hass
        self._workers: dict[str, Worker] = {}
        self._connections: dict[str, EsphomeConnection] = {}
        self._users: Counter[str] = Counter()
        self.sdb_pins: dict[Line, ShutdownPin] = {}
        self.has_gpiod = False
        # By entry id: the report of the last check.
        self.checks: dict[str, str] = {}

    @callback
    def acquire(self, bus: BusId) -> Worker:
        """Return a bus's worker thread, and start it if this is its first user.

        Each call needs a matching `async_release`.
        """
        if bus.key not in self._workers:
            self._workers[bus.key] = self._start_worker(bus)
        self._users[bus.key] += 1
        return self._workers[bus.key]

    async def async_release(self, worker: Worker, *, wait: bool = True) -> None:
        """Give up one use of a bus's worker thread, and stop it after the last."""
        key = worker.bus.id.key
        self._users[key] -= 1
        if not self._users[key]:
            del self._workers[key], self._users[key]
            if connection := self._connections.pop(key, None):
                connection.async_stop()
            worker.shutdown(wait=False)
            if wait:
                await self._hass.async_add_executor_job(worker.shutdown)

    @asynccontextmanager
    async def async_use_worker(self, bus: BusId) -> AsyncIterator[Worker]:
        """Acquire a bus's worker thread for the length of an `async with` block."""
        worker = self.acquire(bus)
        try:
            yield worker
        finally:
            await self.async_release(worker)

    async def async_install_gpiod(self) -> bool:
        """Install the library for GPIO pins if needed, and return whether it works."""
        hass = self._hass
        if not self.has_gpiod:
            with suppress(RequirementsNotFound, DriverError):
                if not hass.config.skip_pip:
                    # Core would not try again after a failure, until it is restarted.
                    async_clear_install_history(hass)
                    await async_process_requirements(
                        hass, DOMAIN, [GPIOD_REQUIREMENT], is_built_in=False
                    )
                await hass.async_add_import_executor_job(import_gpiod)
                self.has_gpiod = True
        return self.has_gpiod

    @callback
    def sdb_pin(self, line: Line) -> ShutdownPin:
        """Return the shared object that drives an SDB (shutdown) GPIO line.

        It raises the line only when every enabled chip on that line is ready.
        """
        if line not in self.sdb_pins:
            chips = {entry.entry_id for entry in self._entries_on(line)}
            self.sdb_pins[line] = ShutdownPin(line, chips)
        return self.sdb_pins[line]

    async def async_release_pins(self, unloaded: ConfigEntry | None = None) -> None:
        """Release the SDB GPIO lines that no chip needs after an entry is unloaded.

        With no entry, as when Home Assistant stops, release them all.
        """
        if unloaded is not None:
            # A reload holds this lock until it has set up again, so SDB stays high.
            async with unloaded.setup_lock:
                pass
        for line in list(self.sdb_pins):
            needed = unloaded is not None and any(
                entry.state in _USING_PINS or entry.setup_lock.locked()
                for entry in self._entries_on(line)
            )
            if not needed and (pin := self.sdb_pins.pop(line, None)):
                await self._hass.async_add_executor_job(pin.close)

    def _start_worker(self, bus: BusId) -> Worker:
        """Start the thread for a bus of this machine or of an ESPHome device."""
        if not bus.is_esphome:
            return Worker(LinuxBus(bus))
        connection = EsphomeConnection(self._hass, bus)
        self._connections[bus.key] = connection
        worker = Worker(EsphomeBus(bus, connection.call_action))
        connection.async_start(partial(worker.submit, worker.scheduler.rewrite_chips))
        return worker

    def _entries_on(self, line: Line) -> list[ConfigEntry]:
        """Return the enabled config entries whose SDB pin is wired to a GPIO line."""
        entries = self._hass.config_entries.async_entries(
            DOMAIN, include_disabled=False
        )
        return [entry for entry in entries if line_of(entry.options, Pin.SDB) == line]


@callback
@singleton(DATA_HUB)
def async_get_hub(hass: HomeAssistant) -> Hub:
    """Return the one hub of bus workers and GPIO pins, and create it on first use.

    A config flow may need it before the integration is set up.
    """
    return Hub(hass)
