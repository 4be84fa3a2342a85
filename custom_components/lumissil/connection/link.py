"""Connects the event loop to one chip's controller, which runs on the bus thread."""

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial
from math import inf
from time import monotonic

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..config.chip import ChipConfig, line_of
from ..const import CONF_ON_CRASH, CONF_REFRESH_INTERVAL, DEFAULT_REFRESH_INTERVAL, Pin
from ..driver.controller import Controller, Report
from ..driver.linux.pins import MarkPin
from ..lighting.built_in import BUILT_IN
from ..lighting.chip_state import NO_LIGHTS, ChipState
from ..lighting.pattern import Pattern
from ..timing.deadline import Deadline
from .crash_alarm import TICK_SECONDS, CrashAlarm
from .esphome import async_with_present_name
from .hub import async_get_hub

# A chip or adapter that takes longer than this must not hold up Home Assistant.
PATIENCE_SECONDS = 1.0


class Link:
    """Sends a chip's wanted states to the bus thread, and brings its reports back."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        on_report: Callable[[Report], None],
        before_reload: Controller | None = None,
        enabled_lights: Callable[[], Collection[str]] = tuple,
    ) -> None:
        """Create the chip's driver, and acquire its bus until `async_close`.

        `on_report` is called with what the chip shows, or why it fails. `before_reload`
        is the chip's controller from before a reload, whose fades and effects then go
        on. `enabled_lights` returns the lights that may play the effect which signals a
        crash of Home Assistant.
        """
        self._hass = hass
        self._config = ChipConfig.of(entry.data)
        self._loop = hass.loop
        self._hub = async_get_hub(hass)
        self._on_report = on_report
        self._waiters: list[tuple[int, asyncio.Future[None]]] = []
        self.closed = False
        self.worker = self._hub.acquire(self.config.bus)
        try:
            self.chip = self.config.build(self.worker.bus, entry.options)
            sdb = line_of(entry.options, Pin.SDB)
            mark = line_of(entry.options, Pin.MARK)
            self._controller = Controller(
                self.chip,
                self._post,
                name=entry.entry_id,
                refresh_interval=entry.options.get(
                    CONF_REFRESH_INTERVAL, DEFAULT_REFRESH_INTERVAL
                ),
                sdb=self._hub.sdb_pin(sdb) if sdb else None,
                mark=MarkPin(mark) if mark and self._hub.has_gpiod else None,
                before_reload=before_reload,
            )
        except Exception:
            # A stored option cannot be read, and nobody gets a link to close.
            hass.async_create_task(self._hub.async_release(self.worker))
            raise
        self._wanted = NO_LIGHTS
        signal = BUILT_IN.get(entry.options.get(CONF_ON_CRASH, ""))
        self._alarm = CrashAlarm(self.chip, signal, enabled_lights) if signal else None
        self._next_tick = Deadline(hass.loop, self._tick)

    @property
    def config(self) -> ChipConfig:
        """Return the chip that this link drives, and where it is."""
        return async_with_present_name(self._hass, self._config)

    async def async_open(self, wanted: ChipState) -> None:
        """Start driving the chip with a first state, and wait briefly for the write."""
        self._wanted = wanted
        self._controller.wanted = wanted
        self.worker.submit(self.worker.scheduler.add, self._controller)
        if self._alarm:
            self._tick(self._loop.time())
        await asyncio.wait([self.done(wanted.serial)], timeout=PATIENCE_SECONDS)

    @callback
    def send(self, wanted: ChipState) -> None:
        """Give the bus thread a new wanted state, in place of any that is unwritten."""
        self._wanted = wanted
        self._controller.wanted = wanted
        self.worker.wake()

    @callback
    def done(self, serial: int) -> asyncio.Future[None]:
        """Return a future that ends once a state, or a later one, is sent to the chip.

        `serial` is the state's sequence number. The future also ends if the write
        fails.
        """
        future = self._loop.create_future()
        self._waiters.append((serial, future))
        return future

    async def async_close(
        self, last: ChipState | None = None, signal: Pattern | None = None
    ) -> Controller | None:
        """Stop driving the chip, and release its bus.

        The chip is left as it is, or with the state `last` and the effect `signal`.
        Return the controller, unless the bus thread is stuck and may still use it.
        """
        self.closed = True
        self._wake_waiters(inf)
        self._next_tick.cancel()
        if (
            last is None
            and self._alarm
            and self._alarm.armed_for == self._wanted.serial
        ):
            last = NO_LIGHTS
        finished = False
        with suppress(TimeoutError):
            async with asyncio.timeout(2 * PATIENCE_SECONDS):
                await self._loop.run_in_executor(
                    self.worker, partial(self._detach, last, signal)
                )
                finished = True
        await self._hub.async_release(self.worker, wait=finished)
        return self._controller if finished else None

    def _detach(self, last: ChipState | None, signal: Pattern | None) -> None:
        """Stop serving the chip, and leave it with the state `last`, if one is given.

        `signal` is an effect for it to play by itself instead. This runs on the bus
        thread.
        """
        self.worker.scheduler.remove(self._controller)
        try:
            if last is not None:
                self._controller.leave_standalone(last, signal, monotonic())
        finally:
            self._controller.close()

    def _post(self, report: Report) -> None:
        """Pass the driver's report of what the chip shows to the event loop."""
        if not self.closed:
            self._loop.call_soon_threadsafe(self._receive, report)

    @callback
    def _receive(self, report: Report) -> None:
        """Pass on the driver's report of what the chip shows, on the event loop.

        Also wake those who wait for that write, and arm the crash alarm if it is due.
        """
        if not self.closed:
            self._wake_waiters(report.serial)
            self._on_report(
                self._alarm.filter_report(report) if self._alarm else report
            )
            if self._alarm and self._alarm.armed_for != report.serial:
                self._arm()

    @callback
    def _tick(self, now: float) -> None:
        """Arm the crash alarm or reset its delay if due, and repeat in a second.

        The alarm is an effect that the chip starts by itself if these resets stop.
        """
        self._next_tick.move_to(now + TICK_SECONDS)
        self._arm()

    def _arm(self) -> None:
        """Send the chip a state that arms the crash alarm or resets its delay, if due.

        The alarm is an effect that the chip starts by itself if these resets stop.
        """
        if self._alarm is None:
            return
        if armed := self._alarm.arm_if_due(self._wanted, self._loop.time()):
            self._controller.wanted = armed
            self.worker.wake()

    def _wake_waiters(self, last_serial: float) -> None:
        """Wake the callers who wait for writes with sequence numbers up to this one."""
        waiters = self._waiters
        self._waiters = []
        for serial, future in waiters:
            if serial > last_serial:
                self._waiters.append((serial, future))
            elif not future.done():
                future.set_result(None)
