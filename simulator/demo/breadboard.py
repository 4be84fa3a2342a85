"""The chips on the demo's bus, and the LEDs that are wired to them."""

from collections.abc import Mapping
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
    """One of the demo's chips: its model, its LEDs, and how it is set up.

    `leds` has the colours of each LED in the order of the outputs, such as "bgr".
    `layout` is the answer in the config flow, or None to leave the chip for the user to
    add.
    """

    model: str
    leds: tuple[str, ...]
    layout: str | None
    board: str | None = None
    # Many LEDs are drawn small, as a `ring` or a `row`.
    shape: str | None = None


SOCKETS = {
    0x68: Socket("is31fl3191", leds=("w",), layout="channels"),
    0x69: Socket("sn3193", leds=("rgb",), layout="rgb"),
    0x6B: Socket("is31fl3193d", leds=("r", "g", "b"), layout="channels"),
    0x50: Socket("is31fl3197", leds=("rgb", "w"), layout="rgb"),
    0x6C: Socket("is31fl3206", leds=("rgb",) * 4, layout="rgb"),
    0x54: Socket("sn3218", leds=("bgr",) * 6, layout=None),
    0x3C: Socket("is31fl3236a", leds=("rgb",) * 12, layout="strip", shape="ring"),
    0x74: Socket(
        "is31fl3731",
        leds=("rgb",) * 25,
        layout=None,
        board="pimoroni_rgb_matrix_5x5",
        shape="row",
    ),
    0x75: Socket(
        "is31fl3731",
        leds=("rgb",) * 28,
        layout="",
        board="pimoroni_led_shim",
        shape="row",
    ),
}

INITIAL_EFFECTS: dict[str, dict[str, object]] = {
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
TEA_GAUGE = {"name": "Tea", "source": "timer.tea"}
# By the chip's model: the type of subentry to add, and the answers to its form.
SUBENTRIES: dict[str, tuple[str, Mapping[str, object]]] = {
    "sn3193": ("alert", SMOKE_ALERT),
    "is31fl3236a": ("gauge", TEA_GAUGE),
}


@cache
def the_bus() -> Adapter:
    """Return the demo's I2C bus, installing the simulated kernel at the first call."""
    kernel = Kernel(Clock())
    bus = kernel.add_bus(1, seconds_per_byte=SECONDS_PER_BYTE, keeps_history=False)
    for address, socket in SOCKETS.items():
        bus.solder(socket.model, address)
    _INSTALLED.enter_context(kernel.installed())
    return bus


async def async_add_chips(hass: HomeAssistant) -> None:
    """Add the demo's chips, its alert and its gauge, through the flows."""
    for address, socket in SOCKETS.items():
        if socket.layout is None:
            continue
        entry = await async_add_chip(
            hass, socket.board or socket.model, address, socket.layout
        )
        if socket.model in SUBENTRIES:
            subentry_type, user_input = SUBENTRIES[socket.model]
            flows = hass.config_entries.subentries
            flow = await flows.async_init(
                (entry.entry_id, subentry_type), context={"source": "user"}
            )
            result = await flows.async_configure(flow["flow_id"], dict(user_input))
            assert not result.get("errors"), result


async def async_light_up(hass: HomeAssistant) -> None:
    """Start an effect on some lights, so that the dashboard opens with some playing."""
    for entity_id, data in INITIAL_EFFECTS.items():
        await hass.services.async_call(
            "light", "turn_on", {"entity_id": entity_id, **data}, blocking=True
        )
