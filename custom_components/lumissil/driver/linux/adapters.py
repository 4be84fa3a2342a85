"""Finds the machine's I2C adapters, and recognises each after its number changes."""

from contextlib import suppress
import os
from pathlib import Path
import re
import stat

from ..bus import USB_PREFIX, Adapter, BusId
from ..errors import DriverError, Problem

_I2C_DEV_MAJOR = 89
_NODE = re.compile(r"i2c-(\d+)")
_MOVING_NUMBERS = re.compile(r"(?<=i2c-)\d+|(?<=hidraw)\d+|(?<=bus )\d+ device \d+")
_PI_HEADER = "/dev/i2c-1"
# What `i2c_vc` brings up on a Raspberry Pi, for a HAT's EEPROM and the camera.
_VIDEO_CORE_BUS = re.compile(r"-mux \(chan_id|i2c@7e205000")

# Buses that carry a display's EDID, a PC's RAM description or, on a Home Assistant
# Green (rk3x-i2c), the power controller.
_SYSTEM_BUSES = (
    "fef04500.i2c",
    "fef09500.i2c",
    "107d508200.i2c",
    "107d508280.i2c",
    "SMBus",
    "Broadcom STB",
    "i915 gmbus",
    "DPDDC",
    "AUX ",
    "AMDGPU",
    "Radeon",
    "NVIDIA",
    "nvkm-",
    "DesignWare HDMI",
    "rk3x-i2c",
)


def list_adapters() -> list[Adapter]:
    """Return the I2C adapters that have a node in /dev, sorted by bus number."""
    nodes = filter(None, map(_NODE.fullmatch, os.listdir("/dev")))
    adapters = []
    for number in sorted(int(node[1]) for node in nodes):
        with suppress(DriverError):
            adapters.append(_describe(f"/dev/i2c-{number}"))
    return adapters


def likeliest_path(adapters: list[Adapter]) -> str | None:
    """Return the path of the bus to which a user would have wired a chip."""
    paths = [
        adapter.path
        for adapter in adapters
        if not (adapter.is_system_bus or _VIDEO_CORE_BUS.search(adapter.name))
    ]
    return _PI_HEADER if _PI_HEADER in paths else next(iter(paths), None)


def pick(path: str) -> tuple[Adapter, BusId]:
    """Return the adapter at a path, and an id that tells it from all the others."""
    adapter = _describe(path)
    node = os.path.realpath(path)
    others = [other for other in list_adapters() if other.path != node]
    taken = {identity for other in others for identity in other.identities}
    unique = (identity for identity in adapter.identities if identity not in taken)
    return adapter, BusId(path, next(unique, None))


def locate(bus: BusId) -> Adapter:
    """Return the adapter that a stored id refers to, whatever its number is now.

    Raise `DriverError` if it is missing, or cannot be told from another adapter.
    """
    if bus.identity is None:
        return _describe(bus.path)
    adapters = list_adapters()
    found = [adapter for adapter in adapters if adapter.matches(bus)]
    if len(found) == 1:
        return found[0]
    if not found and (picked := _describe(bus.path)).matches(bus):
        return picked
    if found or any(adapter.path == bus.path for adapter in adapters):
        raise DriverError(Problem.BUS_AMBIGUOUS)
    raise DriverError(Problem.BUS_MISSING, ", ".join(a.path for a in adapters))


def _describe(path: str) -> Adapter:
    """Return the adapter at a path, with its name and hardware ids from sysfs."""
    number = _bus_number(path)
    folder = Path(f"/sys/class/i2c-dev/i2c-{number}")
    if number is None or not (name := _read(folder / "name")):
        return Adapter(path)
    parent = Path(os.path.realpath(folder / "device")).parent
    plain_name = _MOVING_NUMBERS.sub("", name)
    places = _usb_places(parent) or [_MOVING_NUMBERS.sub("", str(parent))]
    named = [f"{place} {plain_name}" for place in places]
    # A multiplexer's channels all hang below one adapter, and differ only by name.
    identities = named if "chan_id" in name else [*places, *named]
    return Adapter(
        path=path,
        name=name,
        identities=tuple(identities),
        is_system_bus=name.startswith(_SYSTEM_BUSES),
    )


def _bus_number(path: str) -> int | None:
    """Return the bus number of a device node, or raise if it is not an I2C bus.

    The number comes from the node itself, since a container may have renamed it.
    """
    with suppress(OSError, ValueError):
        node = Path(path).stat()
        if stat.S_ISCHR(node.st_mode) and os.major(node.st_rdev) == _I2C_DEV_MAJOR:
            return os.minor(node.st_rdev)
        # Merely opening some devices, such as a watchdog, sets them off.
        raise DriverError(Problem.NOT_I2C)
    match = _NODE.fullmatch(Path(path).name)
    return int(match[1]) if match else None


def _usb_places(parent: Path) -> list[str]:
    """Return a USB adapter's identities: its serial number if any, and its port.

    The list is empty if the sysfs folder `parent` is not below a USB device.
    """
    for device in (parent, *parent.parents):
        if vendor := _read(device / "idVendor"):
            product = f"{USB_PREFIX}{vendor}:{_read(device / 'idProduct')}"
            controller = re.split(r"/usb\d+/", str(device))[0]
            port = f"{product} at {controller} port {_read(device / 'devpath')}"
            serial = _read(device / "serial")
            return [f"{product} serial {serial}", port] if serial else [port]
    return []


def _read(path: Path) -> str:
    """Return the text of a sysfs file, or an empty string if it cannot be read."""
    try:
        return path.read_text(errors="replace").strip()
    except OSError:
        return ""
