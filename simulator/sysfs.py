"""The little of sysfs that describes I2C adapters."""

from collections.abc import Mapping

from .adapter import Adapter

USB_CONTROLLER = "/sys/devices/platform/scb/fd500000.pcie/usb1"
PREFIXES = ("/sys/class/i2c-dev/", "/sys/devices/platform/")


def device_folder(number: int, adapter: Adapter) -> str:
    """Return where an adapter's `device` link leads."""
    if usb := adapter.usb:
        return f"{USB_CONTROLLER}/1-{usb.port}/1-{usb.port}:1.0/i2c-{number}"
    return f"{adapter.parent}/i2c-{number}"


def links(adapters: Mapping[int, Adapter]) -> dict[str, str]:
    """Return the target of each symbolic link that sysfs has for some adapters."""
    return {
        f"/sys/class/i2c-dev/i2c-{number}/device": device_folder(number, adapter)
        for number, adapter in adapters.items()
    }


def files(adapters: Mapping[int, Adapter]) -> dict[str, str]:
    """Return the text of each file that sysfs has for some adapters, by path."""
    texts = {}
    for number, adapter in adapters.items():
        texts[f"/sys/class/i2c-dev/i2c-{number}/name"] = adapter.name
        if usb := adapter.usb:
            attributes = {"idVendor": "0403", "idProduct": "c631", "devpath": usb.port}
            attributes |= {"serial": usb.serial} if usb.serial else {}
            folder = f"{USB_CONTROLLER}/1-{usb.port}"
            texts |= {f"{folder}/{name}": text for name, text in attributes.items()}
    return {path: f"{text}\n" for path, text in texts.items()}
