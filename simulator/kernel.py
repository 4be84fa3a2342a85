"""Stands in for Linux in this process: device nodes, sysfs and ioctls.

The shipped code and smbus2 run unchanged on top of it. While it is installed, the
machine's own I2C buses and GPIO chips are out of reach.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
import errno
from functools import partial
import io
import os
import re
import stat
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

import gpiod

from . import sysfs
from .adapter import Adapter, os_error
from .clock import Clock
from .gpio import Line, Request

I2C_DEV_MAJOR = 89
I2C_SLAVE = 0x0703
I2C_FUNCS = 0x0705
I2C_SMBUS = 0x0720
SIZE_BYTE = 1
SIZE_BYTE_DATA = 2
SIZE_I2C_BLOCK = 8
BYTE_FUNCTIONS = 0x001E0000
BLOCK_FUNCTIONS = 0x0C000000
GPIO_CHIP = "/dev/gpiochip0"
GPIO_LINES = 28

_NODE = re.compile(r"/dev/i2c-(\d+)")


@dataclass
class _OpenFile:
    """An open /dev/i2c-N, and the address that was last selected on it."""

    adapter: Adapter
    number: int
    address: int = 0


class Kernel:
    """A machine's buses, by number, and one GPIO chip."""

    def __init__(self, clock: Clock) -> None:
        """Create a simulated kernel that has no I2C bus yet."""
        self.clock = clock
        self.adapters: dict[int, Adapter] = {}
        self.lines = [Line() for _ in range(GPIO_LINES)]
        # The file type of each /dev/i2c-N that is something else, by number.
        self.false_nodes: dict[int, int] = {}
        self.open_files: dict[int, _OpenFile] = {}
        self._violations: list[str] = []

    def add_bus(self, number: int, **attributes: Any) -> Adapter:
        """Add a bus as /dev/i2c-N, and return its adapter."""
        parent = f"/sys/devices/platform/soc/fe80{number:04}.i2c"
        attributes.setdefault("parent", parent)
        adapter = self.adapters[number] = Adapter(self.clock, **attributes)
        return adapter

    @property
    def violations(self) -> list[str]:
        """Return everything that a driver must not do and has done."""
        targets = (t for a in self.adapters.values() for t in a.targets.values())
        return self._violations + [v for target in targets for v in target.violations]

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Send this process's I2C, sysfs and GPIO calls to the simulation."""
        replacements: dict[str, Callable[..., Any]] = {
            "os.open": partial(self._open, os.open),
            "os.close": partial(self._close, os.close),
            "os.stat": partial(self._stat, os.stat),
            "os.listdir": partial(self._listdir, os.listdir),
            "os.path.realpath": partial(self._realpath, os.path.realpath),
            "io.open": partial(self._open_text, io.open),
            "smbus2.smbus2.ioctl": self._ioctl,
            "gpiod.request_lines": self._request_lines,
        }
        with ExitStack() as stack:
            for name, replacement in replacements.items():
                stack.enter_context(patch(name, replacement))
            yield

    def _forbid_event_loop(self, what: str) -> None:
        """Record a violation if some blocking I/O is done on the event loop."""
        with suppress(RuntimeError):
            asyncio.get_running_loop()
            self._violations.append(f"{what} on the event loop's thread")

    def _node(self, path: object) -> int | None:
        """Return the bus number if the path is an I2C node, or raise if it is gone."""
        if not (match := _NODE.fullmatch(str(path))):
            return None
        self._forbid_event_loop(str(path))
        if int(match[1]) not in self.adapters:
            raise os_error(errno.ENOENT)
        return int(match[1])

    def _open(self, real: Callable[..., int], path: Any, *args: Any, **kw: Any) -> int:
        """Replace `os.open`. A simulated bus gets a descriptor of /dev/null."""
        if (number := self._node(path)) is None:
            return real(path, *args, **kw)
        adapter = self.adapters[number]
        if adapter.open_errno:
            raise os_error(adapter.open_errno)
        descriptor = real(os.devnull, os.O_RDWR)
        self.open_files[descriptor] = _OpenFile(adapter, number)
        return descriptor

    def _close(self, real: Callable[[int], None], descriptor: int) -> None:
        """Replace `os.close`, to keep track of which buses are open."""
        self.open_files.pop(descriptor, None)
        real(descriptor)

    def _stat(self, real: Callable[..., Any], path: Any, **kw: Any) -> Any:
        """Replace `os.stat`, so that a simulated bus is a character device."""
        if (match := _NODE.fullmatch(str(path))) and int(match[1]) in self.false_nodes:
            return SimpleNamespace(st_mode=self.false_nodes[int(match[1])], st_rdev=0)
        if (number := self._node(path)) is None:
            return real(path, **kw)
        device = os.makedev(I2C_DEV_MAJOR, number)
        return SimpleNamespace(st_mode=stat.S_IFCHR | 0o660, st_rdev=device)

    def _listdir(self, real: Callable[[Any], list[str]], path: Any = ".") -> list[str]:
        """Replace `os.listdir`, so that /dev holds only the simulated devices."""
        if str(path) != "/dev":
            return real(path)
        self._forbid_event_loop("listing /dev")
        numbers = (*self.adapters, *self.false_nodes)
        return ["null", "gpiochip0", *(f"i2c-{number}" for number in numbers)]

    def _realpath(self, real: Callable[..., Any], path: Any, **kw: Any) -> Any:
        """Replace `os.path.realpath`, to follow the simulated links in sysfs."""
        return sysfs.links(self.adapters).get(str(path)) or real(path, **kw)

    def _open_text(
        self, real: Callable[..., Any], file: Any, *args: Any, **kw: Any
    ) -> Any:
        """Replace `io.open`, to read the simulated files in sysfs."""
        if not str(file).startswith(sysfs.PREFIXES):
            return real(file, *args, **kw)
        if (text := sysfs.files(self.adapters).get(str(file))) is None:
            raise os_error(errno.ENOENT)
        return io.StringIO(text)

    def _ioctl(self, descriptor: int, request: int, argument: Any) -> None:
        """Replace smbus2's `ioctl`, and handle the requests of Linux's i2c-dev."""
        self._forbid_event_loop("ioctl")
        if (file := self.open_files.get(descriptor)) is None:
            raise os_error(errno.ENOTTY)
        adapter = file.adapter
        if self.adapters.get(file.number) is not adapter:
            raise os_error(errno.ENODEV)
        if request == I2C_FUNCS:
            argument.value = BYTE_FUNCTIONS | BLOCK_FUNCTIONS * adapter.block_transfers
        elif request == I2C_SLAVE:
            if argument in adapter.claimed:
                raise os_error(errno.EBUSY)
            file.address = argument
        elif request == I2C_SMBUS:
            self._smbus(adapter, file.address, argument)
        else:
            self._violations.append(f"ioctl {request:#06x} forces an address or is raw")
            raise os_error(errno.EOPNOTSUPP)

    def _smbus(self, adapter: Adapter, address: int, message: Any) -> None:
        """Carry out an I2C_SMBUS request as a transfer on a simulated bus."""
        data = message.data.contents
        register = message.command
        reading = message.read_write
        if message.size == SIZE_I2C_BLOCK and adapter.block_transfers:
            block = slice(1, data.block[0] + 1)
            if reading:
                data.block[block] = adapter.transfer(
                    address, register, (), data.block[0]
                )
            else:
                adapter.transfer(address, register, data.block[block], 0)
        elif message.size not in (SIZE_BYTE, SIZE_BYTE_DATA):
            self._violations.append(
                f"the adapter has no transfer of size {message.size}"
            )
            raise os_error(errno.EOPNOTSUPP)
        elif reading:
            register = register if message.size == SIZE_BYTE_DATA else None
            (data.byte,) = adapter.transfer(address, register, (), 1)
        else:
            values = [data.byte] if message.size == SIZE_BYTE_DATA else []
            adapter.transfer(address, register, values, 0)

    def _request_lines(
        self, path: str, config: dict[int, gpiod.LineSettings], consumer: str
    ) -> Request:
        """Replace `gpiod.request_lines`, for one line of the simulated GPIO chip."""
        self._forbid_event_loop("a line request")
        ((offset, settings),) = config.items()
        if path != GPIO_CHIP:
            raise os_error(errno.ENOENT)
        if offset >= len(self.lines):
            raise ValueError("line offset out of range")
        return Request(self.lines[offset], settings)
