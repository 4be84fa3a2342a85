"""Tells the dashboard's cards what the simulated chips are doing."""

from datetime import datetime, timedelta
from functools import cache
from itertools import count
from typing import Any

import voluptuous as vol

from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from custom_components.lumissil.config.boards import BOARDS
from simulator.adapter import Adapter
from simulator.chips.base import Chip
from simulator.demo.breadboard import SOCKETS

DATA_BUS: HassKey[Adapter] = HassKey("lumissil_demo")
INTERVAL = timedelta(seconds=1 / 25)


@callback
def async_register_feed(hass: HomeAssistant, bus: Adapter) -> None:
    """Register the WebSocket commands that watch and disturb the simulated chips."""
    hass.data[DATA_BUS] = bus
    websocket_api.async_register_command(hass, _watch)
    websocket_api.async_register_command(hass, _disturb)


def _chip(hass: HomeAssistant, address: int) -> Chip:
    """Return the simulated chip at an address of the demo's bus."""
    chip = hass.data[DATA_BUS].targets[address]
    assert isinstance(chip, Chip)
    return chip


@cache
def _wiring(board: str) -> list[int]:
    """Return a board's output indexes, as red, green and blue for each pixel."""
    (light,) = BOARDS[board].lights.values()
    pixels = zip(light["red"], light["green"], light["blue"], strict=True)
    return [int(output) - 1 for pixel in pixels for output in pixel]


def _snapshot(hass: HomeAssistant, address: int) -> dict[str, Any]:
    """Return a simulated chip's status and LED currents, for the demo card to draw."""
    chip = _chip(hass, address)
    socket = SOCKETS[address]
    outputs = iter(_wiring(socket.board)) if socket.board else count()
    currents = chip.currents
    engine_outputs = chip.engine_outputs
    shares = [
        current / full_scale if current else 0.0
        for current, full_scale in zip(currents, chip.full_scale, strict=True)
    ]
    return {
        "model": socket.model.upper(),
        "shape": socket.shape,
        "present": chip.present,
        "idle": chip.idle,
        "bytes": hass.data[DATA_BUS].bytes[address],
        "leds": [
            [
                {
                    "output": output + 1,
                    "color": color,
                    "milliamps": round(currents[output], 3),
                    "share": shares[output],
                    "engine": output in engine_outputs,
                }
                for color, output in zip(led, outputs, strict=False)
            ]
            for led in socket.leds
        ],
    }


@websocket_api.websocket_command(
    {
        vol.Required("type"): "lumissil_demo/watch",
        vol.Required("address"): vol.In(SOCKETS),
    }
)
@callback
def _watch(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Subscribe a WebSocket connection to the snapshots of one simulated chip."""
    last: dict[str, Any] = {}

    @callback
    def send(_: datetime) -> None:
        """Send the chip's snapshot, if it differs from the last one sent."""
        nonlocal last
        if (snapshot := _snapshot(hass, msg["address"])) != last:
            last = snapshot
            connection.send_event(msg["id"], snapshot)

    connection.subscriptions[msg["id"]] = async_track_time_interval(
        hass, send, INTERVAL, cancel_on_shutdown=True
    )
    connection.send_result(msg["id"])


@websocket_api.websocket_command(
    {
        vol.Required("type"): "lumissil_demo/disturb",
        vol.Required("address"): vol.In(SOCKETS),
        vol.Required("present"): bool,
    }
)
@callback
def _disturb(
    hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Plug or unplug a simulated chip, which also resets it as a power loss does."""
    chip = _chip(hass, msg["address"])
    chip.present = msg["present"]
    chip.lose_power()
    connection.send_result(msg["id"])
