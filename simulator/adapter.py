"""An I2C adapter and its wires, with the faults that hobby wiring has."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
import errno
import os
from random import Random
from typing import NamedTuple

from .chips import make_chip
from .chips.base import Chip, NoAcknowledgeError, Target
from .clock import Clock
from .readings import LIKELY, Readings

SECONDS_PER_BYTE = 90e-6
PI_HEADER = "bcm2835 (i2c@7e804000)"


def os_error(number: int) -> OSError:
    """Return the error that Python makes of an errno."""
    return OSError(number, os.strerror(number))


class Transaction(NamedTuple):
    """One transfer. Its size counts the address bytes too."""

    end: float
    address: int
    register: int | None
    data: tuple[int, ...]
    size: int


class UsbBridge(NamedTuple):
    """Where a USB adapter is plugged in, and its serial number if it has one."""

    port: str
    serial: str = ""


@dataclass(eq=False)
class Adapter:
    """A simulated I2C bus, with the devices on it and the faults that it can have."""

    clock: Clock
    name: str = PI_HEADER
    parent: str = "/sys/devices/platform/soc/fe804000.i2c"
    usb: UsbBridge | None = None
    block_transfers: bool = True
    seconds_per_byte: float = 0.0
    keeps_history: bool = True
    targets: dict[int, Target] = field(default_factory=dict)

    # Addresses that a kernel driver owns.
    claimed: set[int] = field(default_factory=set)
    # The errno with which opening it, or every transfer, fails.
    open_errno: int | None = None
    transfer_errno: int | None = None
    failure_rate: float = 0.0
    failures_to_come: int = 0
    random: Random = field(default_factory=lambda: Random(0))
    before_transfer: Callable[[], object] | None = None

    log: list[Transaction] = field(default_factory=list)
    transactions: Counter[int] = field(default_factory=Counter)
    bytes: Counter[int] = field(default_factory=Counter)

    def solder(self, model: str, address: int, readings: Readings = LIKELY) -> Chip:
        """Create a simulated chip, connect it to this bus, and return it."""
        chip = self.targets[address] = make_chip(
            model, address, readings, self.clock.now
        )
        chip.keeps_history = self.keeps_history
        return chip

    def transfer(
        self, address: int, register: int | None, data: Sequence[int], to_read: int
    ) -> list[int]:
        """Write a register number and data, or read; raise as the kernel would."""
        if self.before_transfer:
            self.before_transfer()
        target = self.targets.get(address)
        if self.transfer_errno or target is None or not target.present:
            self._record_transfer(address, None, (), 1)
            raise os_error(self.transfer_errno or errno.EREMOTEIO)
        fails = self.failures_to_come > 0 or self.random.random() < self.failure_rate
        if fails:
            # Any number of the bytes may have arrived before the acknowledge is lost.
            self.failures_to_come = max(0, self.failures_to_come - 1)
            data = data[: self.random.randint(0, len(data))]
        size = len(data)
        if register is not None:
            size += 2  # The address and the register number.
        if to_read:
            size += 1 + to_read  # The address again, and the bytes that are read.
        self._record_transfer(address, register, tuple(data), size)
        try:
            answer = target.read(register, to_read) if to_read else []
            if not to_read:
                target.write(register or 0, data)
        except NoAcknowledgeError:
            fails = True
        if fails:
            raise os_error(errno.EREMOTEIO)
        return answer

    def _record_transfer(
        self, address: int, register: int | None, data: tuple[int, ...], size: int
    ) -> None:
        """Count and log a transfer of `size` bytes, and let its time pass."""
        if self.seconds_per_byte:
            self.clock.sleep(size * self.seconds_per_byte)
        self.transactions[address] += 1
        self.bytes[address] += size
        if self.keeps_history:
            self.log.append(
                Transaction(self.clock.now(), address, register, data, size)
            )
