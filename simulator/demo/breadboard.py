"""The chips on the demo's bus, and the LEDs that are wired to them."""

from contextlib import ExitStack
from functools import cache
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ..adapter import SECONDS_PER_BYTE, Adapter
from ..chip_flow import async_add_chip
from ..clock import Clock
from ..kernel import Kernel

# The simulated kernel stays for the life of the process.
_INSTALLED = ExitStack()


class Socket(NamedTuple):
    """A chip, its LEDs' colours in the order of its outputs, and how it is set up."""

    model: str
    leds: tuple[str, ...]
    layout: str | None
    board: str | None = None
    # Many LEDs are drawn small, as a `ring` or a `row`.
    shape: str | None = None


SOCKETS = {
    0x68: Socket("is31fl3191", ("w",), "channels"),
    0x69: Socket("sn3193", ("rgb",), "rgb"),
    0x6B: Socket("is31fl3193d", ("r", "g", "b"), "channels"),
    0x50: Socket("is31fl3197", ("rgb", "w"), "rgb"),
    0x6C: Socket("is31fl3206", ("rgb",) * 4, "rgb"),
    0x54: Socket("sn3218", ("bgr",) * 6, None),
    0x3C: Socket("is31fl3236a", ("rgb",) * 12, "strip", shape="ring"),
    0x75: Socket("is31fl3731", ("rgb",) * 28, "", "pimoroni_led_shim", "row"),
}

FIRST_SIGHT: dict[str, dict[str, object]] = {
    "light.sn3193_rgb": {"effect": "breathe", "rgb_color": [0, 160, 255]},
    "light.is31fl3197_rgb": {"effect": "colorloop"},
    "light.is31fl3236a_strip": {"effect": "rainbow"},
    "light.led_shim_strip": {"effect": "scanner", "rgb_color": [255, 40, 0]},
}

SMOKE_ALERT = {
    "name": "Smoke alarm",
    "effect": "blink_fast",
    "color": [255, 0, 0],
    "while_entity": "input_boolean.smoke",
    "urgent": True,
}


@cache
def the_bus() -> Adapter:
    """Put the simulated kernel in place, and return its one bus."""
    kernel = Kernel(Clock())
    bus = kernel.add_bus(1, seconds_per_byte=SECONDS_PER_BYTE, keeps_history=False)
    for address, socket in SOCKETS.items():
        bus.solder(socket.model, address)
    _INSTALLED.enter_context(kernel.installed())
    return bus


async def async_add_chips(hass: HomeAssistant) -> None:
    """Set the chips up."""
    for address, (model, _, layout, board, _) in SOCKETS.items():
        if layout is not None:
            entry = await async_add_chip(hass, board or model, address, layout)
        if model == "sn3193":
            flows = hass.config_entries.subentries
            flow = await flows.async_init(
                (entry.entry_id, "alert"), context={"source": "user"}
            )
            await flows.async_configure(flow["flow_id"], SMOKE_ALERT)


async def async_light_up(hass: HomeAssistant) -> None:
    """Have something playing when the dashboard opens."""
    for entity_id, look in FIRST_SIGHT.items():
        await hass.services.async_call(
            "light", "turn_on", {"entity_id": entity_id, **look}, blocking=True
        )
