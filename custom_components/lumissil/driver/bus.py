"""The interface through which the chips reach an I2C bus.

`linux/` implements it for the buses of this machine, and `esphome.py` for the bus of
an ESPHome device. Its methods block, so they belong on the bus's worker thread.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from time import monotonic, sleep
from typing import NamedTuple

from .errors import DriverError, Problem

USB_PREFIX = "usb:"
ESPHOME_PREFIX = "esphome:"
# The most data bytes that SMBus allows in one write.
LONGEST_BLOCK = 32

_RETRY_PAUSES = (0.001, 0.002, 0.004, 0.008, 0.016)
# An adapter can take a second to time out, during which the whole bus waits.
_RETRY_SECONDS = 0.1
_WORTH_RETRYING = frozenset(
    {Problem.NO_ANSWER, Problem.BUS_BUSY, Problem.UNPLUGGED, Problem.UNEXPECTED}
)
_NO_BATCH = nullcontext()


class BusId(NamedTuple):
    """The bus that the user picked, in the form in which it is stored."""

    # A device node, or the name that an ESPHome device had when it was picked.
    path: str
    # What the bus is recognised by if its path changes: a place in sysfs, a USB serial
    # number or port, or a MAC address. It takes precedence over the path.
    identity: str | None = None

    @property
    def key(self) -> str:
        """Return a name for the bus that stays the same if its number changes.

        That is its hardware address or serial number if known, or else its path.
        """
        return self.identity or self.path

    @property
    def is_usb(self) -> bool:
        """Return whether the bus is on a USB adapter, which can be unplugged."""
        return self.key.startswith(USB_PREFIX)

    @property
    def is_esphome(self) -> bool:
        """Return whether the bus is on an ESPHome device."""
        return self.key.startswith(ESPHOME_PREFIX)


@dataclass(frozen=True)
class Adapter:
    """An I2C controller that was found, on this machine or on an ESPHome device."""

    path: str
    name: str = ""
    # From the one that survives the most changes to the one that is most specific.
    identities: tuple[str, ...] = ()
    # Writing to such a bus may harm the computer or its display.
    is_system_bus: bool = False

    def matches(self, bus: BusId) -> bool:
        """Return whether a stored bus id refers to this adapter."""
        if bus.identity is None:
            return bus.path == self.path
        return bus.identity in self.identities


class Bus(ABC):
    """One I2C bus. Creating it does no I/O."""

    def __init__(self, bus_id: BusId) -> None:
        """Create an I2C bus from its id, without opening it."""
        self.id = bus_id
        # Known once the bus has been used.
        self.adapter: Adapter | None = None
        # For how long our transfers have occupied the wires, in all.
        self.busy_seconds = 0.0

    @abstractmethod
    def device(self, address: int) -> Device:
        """Return an object that reads and writes at one address of this bus."""

    def close(self) -> None:  # noqa: B027 - not every bus holds something open
        """Release what the bus holds open. The next transfer opens it again."""

    def release_while_idle(self) -> None:  # noqa: B027 - as above
        """Release what should not stay open while no transfer is expected."""


class Device(ABC):
    """Reads and writes the registers at one address. Failures raise `DriverError`."""

    def __init__(self, bus: Bus, address: int) -> None:
        """Create the device at one address of an I2C bus, with no errors counted."""
        self.bus = bus
        self.address = address
        # Both count every failed attempt, also those that a retry made up for.
        self.errors: Counter[Problem] = Counter()
        self.failures = 0
        # A chip that is known to be dead gets one try, to spare its neighbours.
        self._dead = False

    @abstractmethod
    def write(self, register: int, values: Sequence[int]) -> None:
        """Write consecutive registers, in as few transfers as the bus allows."""

    @abstractmethod
    def write_all(self, writes: Sequence[tuple[int, Sequence[int]]]) -> None:
        """Do several writes in order, each given as a first register and its values."""

    @abstractmethod
    def read_all(self, registers: Sequence[int]) -> Sequence[int]:
        """Return the values of some registers, each read in a transfer of its own."""

    @abstractmethod
    def ping(self) -> None:
        """Raise unless the chip acknowledges its address. Change no register."""

    def read(self, register: int) -> int:
        """Read one register of the device, and return its value."""
        return self.read_all((register,))[0]

    def answers_read(self) -> bool:
        """Return whether anything at the address answers a read, tried only once."""
        try:
            self._read_one_byte()
        except DriverError as error:
            if error.problem is not Problem.NO_ANSWER:
                raise
            return False
        return True

    def batch(self) -> AbstractContextManager[None]:
        """Return a context in which the bus may collect writes, to send them together.

        The writes keep their order. They have been sent, or an error has been raised,
        by the next read or wait, and by the end of the context.
        """
        return _NO_BATCH

    def wait(self, seconds: float) -> None:
        """Pause between two transfers, for a chip that needs time to settle."""
        sleep(seconds)

    @abstractmethod
    def _read_one_byte(self) -> None:
        """Read one byte with no register number. More can hang a write-only chip."""

    def _retry[**P, T](
        self, transfer: Callable[P, T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """Call a function that does a transfer, and repeat it briefly if it fails."""
        attempt = 0
        give_up_at = monotonic() + _RETRY_SECONDS
        while True:
            try:
                result = transfer(*args, **kwargs)
            except DriverError as error:
                self._count_error(error)
                if (
                    self._dead
                    or error.problem not in _WORTH_RETRYING
                    or attempt == len(_RETRY_PAUSES)
                    or (attempt and monotonic() > give_up_at)
                ):
                    self._dead = True
                    self.bus.close()
                    raise
            else:
                self._dead = False
                return result
            sleep(_RETRY_PAUSES[attempt])
            attempt += 1

    def _count_error(self, error: DriverError) -> None:
        """Add a failed I2C transfer to the error counts that diagnostics show."""
        self.errors[error.problem] += 1
        self.failures += 1
