"""Calls our action on an ESPHome device, over the ESPHome integration's connection.

Core also registers the action as `esphome.<device>_<action>`, but each such call fires
an event that the recorder keeps, and it drops the reply. So this module uses the
ESPHome entry's `runtime_data`, which is not a public interface. Nothing else touches
it, and if it changes, only the chips on ESPHome devices fail, with a repair issue.
Nothing is imported from that integration, so its packages need not be installed.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from queue import SimpleQueue
from typing import Any

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started
from homeassistant.util.async_ import create_eager_task

from ..config.chip import ChipConfig
from ..driver.bus import ESPHOME_PREFIX, Adapter, BusId
from ..driver.errors import DriverError, Problem
from ..driver.esphome import ADAPTER_NAME, Request
from ..timing.deadline import Deadline

ESPHOME_DOMAIN = "esphome"
_ACTION_PREFIX = "lumissil_i2c_v"
ACTION = f"{_ACTION_PREFIX}1"

# Long enough to ride out a stall of the Wi-Fi without the lights becoming unavailable.
_CALL_TIMEOUT_SECONDS = 3.0
# For how long after Home Assistant has started a device may still be connecting.
_START_UP_SECONDS = 10.0


@callback
def async_list_devices(hass: HomeAssistant) -> list[Adapter]:
    """Return all enabled ESPHome devices as I2C adapters, whatever their firmware."""
    adapters = [
        _as_adapter(hass, identity, entry) for identity, entry in _entries(hass).items()
    ]
    return sorted(adapters, key=lambda adapter: adapter.path.casefold())


@callback
def async_has_package(hass: HomeAssistant, adapter: Adapter) -> bool:
    """Return whether an ESPHome device had our I2C firmware package when last seen.

    Any version of the package counts.
    """
    entry = _entries(hass)[adapter.identities[0]]
    with suppress(DriverError), _private_interface():
        if entry.state is ConfigEntryState.LOADED:
            return bool(_our_actions(entry.runtime_data))
    return False


@callback
def async_check_device(hass: HomeAssistant, bus: BusId) -> None:
    """Raise unless an ESPHome device is online and has our I2C firmware package.

    The package must be of the version that this integration needs.
    """
    _find_action(hass, bus)


@callback
def async_find_replacement(hass: HomeAssistant, bus: BusId) -> Adapter | None:
    """Return the one ESPHome device that has the name of a device which is gone."""
    entries = _entries(hass)
    if not bus.is_esphome or bus.key in entries:
        return None
    namesakes = [
        _as_adapter(hass, identity, entry)
        for identity, entry in entries.items()
        if bus.path.casefold() in map(str.casefold, _names_of(hass, entry))
    ]
    return namesakes[0] if len(namesakes) == 1 else None


@callback
def async_chip_config(hass: HomeAssistant, entry: ConfigEntry) -> ChipConfig:
    """Return where a chip is, with the present name of its ESPHome device if any."""
    return async_with_present_name(hass, ChipConfig.of(entry.data))


@callback
def async_with_present_name(hass: HomeAssistant, config: ChipConfig) -> ChipConfig:
    """Return a chip's configuration with the current name of its ESPHome device."""
    if config.bus.is_esphome and (entry := _entries(hass).get(config.bus.key)):
        name, *_ = _names_of(hass, entry)
        return replace(config, bus=config.bus._replace(path=name))
    return config


class EsphomeConnection:
    """Carries a bus thread's calls to one device, and sees the device come and go."""

    def __init__(self, hass: HomeAssistant, bus: BusId) -> None:
        """Create the connection to an ESPHome device, which each call looks up."""
        self._hass = hass
        self._bus = bus
        self._on_change: Callable[[], object] | None = None
        self._runtime_data: Any = None
        self._online = False
        # Calls wait for this, so a device that is still connecting logs no warning.
        self._start_up_over = asyncio.Event()
        self._start_up_limit = Deadline(hass.loop, self._async_end_start_up)
        self._call_in_flight: asyncio.Task[str] | None = None
        self._subscriptions = ExitStack()
        self._stop_watching_device: CALLBACK_TYPE | None = None

    @callback
    def async_start(self, on_change: Callable[[], object]) -> None:
        """Begin to call `on_change` whenever the device goes offline or comes back."""
        hass = self._hass
        if hass.state is CoreState.running or hass.is_stopping:
            self._async_end_start_up()
        else:
            self._subscriptions.callback(
                async_at_started(hass, self._async_limit_start_up)
            )
            self._subscriptions.callback(
                hass.bus.async_listen(
                    EVENT_HOMEASSISTANT_STOP, self._async_end_start_up
                )
            )
        self._subscriptions.callback(
            async_dispatcher_connect(
                hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed
            )
        )
        self._async_watch_device()
        self._on_change = on_change

    @callback
    def async_stop(self) -> None:
        """Stop watching the device, and fail the call in flight and all later ones."""
        self._on_change = None
        self._subscriptions.close()
        self._start_up_limit.cancel()
        if self._stop_watching_device is not None:
            self._stop_watching_device()
        if self._call_in_flight is not None:
            self._call_in_flight.cancel()

    def call_action(self, request: Request) -> str:
        """Send I2C transfers to the ESPHome device, and block until it replies.

        This runs on the bus thread.
        """
        if self._on_change is None:
            raise DriverError(Problem.ESPHOME_OFFLINE)
        finished: SimpleQueue[asyncio.Task[str]] = SimpleQueue()
        self._hass.loop.call_soon_threadsafe(self._async_begin_call, request, finished)
        call = finished.get()
        if call.cancelled():
            raise DriverError(Problem.ESPHOME_OFFLINE)
        return call.result()

    @callback
    def _async_begin_call(
        self, request: Request, finished: SimpleQueue[asyncio.Task[str]]
    ) -> None:
        """Start a request to the ESPHome device, on the event loop.

        Its task is put in `finished` when it has ended, for the bus thread that waits.
        """
        # Not one of core's tasks, since those are cancelled before `on_stop` is sent.
        self._call_in_flight = create_eager_task(self._async_call(request))
        self._call_in_flight.add_done_callback(finished.put)
        if self._on_change is None:
            self._call_in_flight.cancel()

    async def _async_call(self, request: Request) -> str:
        """Send I2C transfers to the ESPHome device's action, and return its reply."""
        try:
            await self._start_up_over.wait()
            runtime_data, action = _find_action(self._hass, self._bus)
            with _private_interface():
                response = await runtime_data.client.execute_service(
                    action,
                    request._asdict(),
                    return_response=False,
                    timeout=_CALL_TIMEOUT_SECONDS,
                )
                return str(response.error_message)
        except DriverError:
            raise
        except Exception as error:
            # A time-out, or one of aioesphomeapi's errors, which we cannot import.
            raise DriverError(Problem.ESPHOME_OFFLINE, repr(error)) from error

    @callback
    def _async_limit_start_up(self, hass: HomeAssistant) -> None:
        """Give the device a last while to connect, now that Home Assistant runs."""
        if not self._start_up_over.is_set():
            self._start_up_limit.move_to(hass.loop.time() + _START_UP_SECONDS)

    @callback
    def _async_end_start_up(self, _: object = None) -> None:
        """Stop waiting for the device's first connection, and let the calls go on."""
        self._start_up_limit.cancel()
        self._start_up_over.set()

    @callback
    def _async_entry_changed(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        """Follow an ESPHome entry that was loaded, unloaded, added or deleted."""
        if entry.domain == ESPHOME_DOMAIN:
            self._async_watch_device()

    @callback
    def _async_watch_device(self) -> None:
        """Subscribe to the device's connection, which each reload replaces."""
        entry = _entries(self._hass).get(self._bus.key)
        runtime_data = None
        if entry is None:
            self._async_end_start_up()
        elif entry.state is ConfigEntryState.LOADED:
            runtime_data = getattr(entry, "runtime_data", None)
        if runtime_data is self._runtime_data:
            return
        self._runtime_data = runtime_data
        if self._stop_watching_device is not None:
            self._stop_watching_device()
            self._stop_watching_device = None
        if runtime_data is not None:
            with suppress(DriverError), _private_interface():
                self._stop_watching_device = (
                    runtime_data.async_subscribe_device_updated(self._async_update)
                )
        self._async_update()

    @callback
    def _async_update(self) -> None:
        """Tell the bus thread if the device has gone offline or come back."""
        online = bool(getattr(self._runtime_data, "available", False))
        if online == self._online:
            return
        self._online = online
        if not online and self._call_in_flight is not None:
            # Its reply can no longer come, and it would wait out the whole time-out.
            self._call_in_flight.cancel()
        if not self._start_up_over.is_set():
            # Nothing has been written yet, so there is nothing to write again.
            self._async_end_start_up()
        elif self._on_change is not None:
            self._on_change()


def _entries(hass: HomeAssistant) -> dict[str, ConfigEntry]:
    """Return the enabled ESPHome entries by bus identity, made of the MAC address."""
    entries = hass.config_entries.async_entries(
        ESPHOME_DOMAIN, include_ignore=False, include_disabled=False
    )
    return {f"{ESPHOME_PREFIX}{e.unique_id}": e for e in entries if e.unique_id}


def _as_adapter(hass: HomeAssistant, identity: str, entry: ConfigEntry) -> Adapter:
    """Return an ESPHome entry's device as an I2C adapter, under its present name."""
    name, *_ = _names_of(hass, entry)
    return Adapter(name, ADAPTER_NAME, (identity,))


def _names_of(hass: HomeAssistant, entry: ConfigEntry) -> list[str]:
    """Return an ESPHome entry's device's names, first the one that the user sees."""
    mac = (dr.CONNECTION_NETWORK_MAC, entry.unique_id)
    for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
        if mac in device.connections:
            return [*filter(None, (device.name_by_user, device.name)), entry.title]
    return [entry.title]


def _find_action(hass: HomeAssistant, bus: BusId) -> tuple[Any, Any]:
    """Return an ESPHome device's runtime data, and its action for I2C transfers.

    Raise `DriverError` if the device is missing or offline, or lacks that action.
    """
    entry = _entries(hass).get(bus.key)
    if entry is None:
        if async_find_replacement(hass, bus):
            raise DriverError(Problem.ESPHOME_REPLACED)
        raise DriverError(Problem.ESPHOME_MISSING)
    with _private_interface():
        if entry.state is not ConfigEntryState.LOADED:
            raise DriverError(Problem.ESPHOME_OFFLINE)
        runtime_data = entry.runtime_data
        # Without this one, we would not see the device go offline.
        _ = runtime_data.async_subscribe_device_updated
        if not runtime_data.available:
            raise DriverError(Problem.ESPHOME_OFFLINE)
        actions = _our_actions(runtime_data)
    if not actions:
        raise DriverError(Problem.ESPHOME_NO_PACKAGE)
    if ACTION not in actions:
        version = max(actions).removeprefix(_ACTION_PREFIX)
        raise DriverError(Problem.ESPHOME_VERSION, version)
    return runtime_data, actions[ACTION]


def _our_actions(runtime_data: Any) -> dict[str, Any]:
    """Return the actions that our firmware package gives an ESPHome device, by name.

    Those of any version of the package count.
    """
    actions = runtime_data.services.values()
    return {a.name: a for a in actions if a.name.startswith(_ACTION_PREFIX)}


@contextmanager
def _private_interface() -> Iterator[None]:
    """Turn the errors that a change in core's ESPHome code would cause into ours."""
    try:
        yield
    except (AttributeError, LookupError, TypeError) as error:
        raise DriverError(Problem.ESPHOME_UNSUPPORTED, repr(error)) from error
