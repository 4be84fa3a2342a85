"""An I2C bus of this machine, reached through i2c-dev with smbus2."""

from collections import defaultdict, deque
from collections.abc import Callable, Sequence
import errno
from time import monotonic
from typing import override

from smbus2 import I2cFunc, SMBus

from ..bus import LONGEST_BLOCK, Bus, BusId, Device
from ..errors import DriverError, Problem
from .adapters import list_adapters, locate

_TIMINGS_KEPT = 8


class LinuxBus(Bus):
    """One /dev/i2c-N, which is opened when it is first needed."""

    def __init__(self, bus_id: BusId) -> None:
        """Create one of this machine's I2C buses, without opening it."""
        super().__init__(bus_id)
        # The most data bytes that the adapter takes in one write.
        self.longest_write = 1
        self._timings: defaultdict[int, deque[float]] = defaultdict(
            lambda: deque(maxlen=_TIMINGS_KEPT)
        )
        self._smbus: SMBus | None = None

    @override
    def device(self, address: int) -> Device:
        """Return an object that reads and writes at one address of this Linux bus."""
        return LinuxDevice(self, address)

    def open(self) -> SMBus:
        """Return the open device node, finding and opening the adapter if needed."""
        if self._smbus is None:
            self.adapter = locate(self.id)
            smbus = SMBus()
            try:
                smbus.open(self.adapter.path)
            except FileNotFoundError as error:
                found = ", ".join(adapter.path for adapter in list_adapters())
                raise DriverError(Problem.BUS_MISSING, found) from error
            except OSError as error:
                smbus.close()
                raise DriverError.from_os_error(error) from error
            self._smbus = smbus
            writes_blocks = smbus.funcs & I2cFunc.SMBUS_WRITE_I2C_BLOCK
            self.longest_write = LONGEST_BLOCK if writes_blocks else 1
        return self._smbus

    @override
    def close(self) -> None:
        """Close the bus's device node. The next transfer opens it again."""
        if self._smbus is not None:
            self._smbus.close()
            self._smbus = None

    @override
    def release_while_idle(self) -> None:
        """Close a USB adapter's device node while no transfer is expected."""
        # Linux cannot finish removing an unplugged bridge while it is open.
        if self.id.is_usb:
            self.close()

    def add_busy_time(self, size: int, seconds: float) -> None:
        """Add a transfer of `size` bytes, which took `seconds`, to `busy_seconds`."""
        # Linux does not tell a bus's speed, and a wait for the processor or another
        # device only ever adds time. So the quickest recent one is nearest the truth.
        timings = self._timings[size]
        timings.append(seconds)
        self.busy_seconds += min(timings)


class LinuxDevice(Device):
    """One address on a bus of this machine. Every write is sent at once."""

    bus: LinuxBus

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        """Write consecutive registers, in blocks as long as the adapter allows."""
        if len(values) > 1:
            # Only an open adapter tells whether it can write blocks.
            self.bus.open()
        longest = self.bus.longest_write
        for offset in range(0, len(values), longest):
            part = values[offset : offset + longest]
            self._retry(self._transfer, 2 + len(part), _write, register + offset, part)

    @override
    def write_all(self, writes: Sequence[tuple[int, Sequence[int]]]) -> None:
        """Do several register writes in order, and retry from the first that fails."""
        # Every frame comes this way, so the first attempt skips the retry machinery.
        # It also repeats the body of `_write`, to save a call for each transfer.
        bus = self.bus
        smbus = bus.open()
        done = 0
        size = 0
        started = monotonic()
        try:
            for register, values in writes:
                if len(values) > bus.longest_write:
                    break
                if len(values) == 1:
                    smbus.write_byte_data(self.address, register, values[0])
                else:
                    smbus.write_i2c_block_data(self.address, register, values)
                done += 1
                size += 2 + len(values)
            bus.add_busy_time(size, monotonic() - started)
            if done == len(writes):
                return
        except OSError as error:
            self._count_error(self._diagnose(error, smbus))
        for register, values in writes[done:]:
            self.write(register, values)

    @override
    def read_all(self, registers: Sequence[int]) -> Sequence[int]:
        """Read some registers, one transfer for each, and return their values."""
        return [
            self._retry(self._transfer, 4, SMBus.read_byte_data, register)
            for register in registers
        ]

    @override
    def ping(self) -> None:
        """Raise unless the chip acknowledges its I2C address. Change no register."""
        # A register number with no data, because SMBus's quick write is unreliable.
        self._retry(self._transfer, 2, SMBus.write_byte, 0)

    @override
    def _read_one_byte(self) -> None:
        """Read one byte with no register number, to see whether anything answers."""
        self._transfer(2, SMBus.read_byte)

    def _transfer[T](
        self, size: int, operation: Callable[..., T], *arguments: object
    ) -> T:
        """Try one smbus2 operation once. It moves `size` bytes, with the address."""
        smbus = self.bus.open()
        started = monotonic()
        try:
            result = operation(smbus, self.address, *arguments)
        except OSError as error:
            raise self._diagnose(error, smbus) from error
        self.bus.add_busy_time(size, monotonic() - started)
        return result

    def _diagnose(self, error: OSError, smbus: SMBus) -> DriverError:
        """Turn a failed transfer into a `DriverError`, and close a bus that is gone."""
        failure = DriverError.from_os_error(error)
        # smbus2 notes an address only once the kernel has accepted it.
        if error.errno == errno.EBUSY and smbus.address != self.address:
            return DriverError(Problem.ADDRESS_BUSY, failure.detail)
        if failure.problem is Problem.UNPLUGGED:
            self.bus.close()
            if not self.bus.id.is_usb:
                # Some adapters say this of an address at which nothing answers.
                return DriverError(Problem.NO_ANSWER, failure.detail)
        return failure


def _write(smbus: SMBus, address: int, register: int, values: Sequence[int]) -> None:
    """Write one register, or a block of consecutive ones, in one transfer."""
    if len(values) == 1:
        smbus.write_byte_data(address, register, values[0])
    else:
        smbus.write_i2c_block_data(address, register, values)
