"""I2C transactions: the only file that touches smbus2."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Sequence
import errno
from itertools import count
from time import monotonic, sleep

from smbus2 import I2cFunc, SMBus

from ..errors import DriverError, Problem
from .adapters import Adapter, BusId, list_adapters, locate

_RETRY_PAUSES = (0.001, 0.002, 0.004, 0.008, 0.016)
# An adapter can take a second to time out, during which the whole bus waits.
_RETRY_SECONDS = 0.1
_LONGEST_BLOCK = 32
_TIMINGS_KEPT = 8
_WORTH_RETRYING = frozenset(
    {Problem.NO_ANSWER, Problem.BUS_BUSY, Problem.UNPLUGGED, Problem.UNEXPECTED}
)


class Bus:
    """One adapter, opened when it is needed."""

    def __init__(self, bus_id: BusId) -> None:
        """Do no I/O yet."""
        self.id = bus_id
        self.adapter: Adapter | None = None
        self.busy_seconds = 0.0
        self._timings: defaultdict[int, deque[float]] = defaultdict(
            lambda: deque(maxlen=_TIMINGS_KEPT)
        )
        self._smbus: SMBus | None = None

    def open(self) -> SMBus:
        """Return the open device."""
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
                raise DriverError.from_bus(error) from error
            self._smbus = smbus
        return self._smbus

    def close(self) -> None:
        """Close the device; the next transaction looks for the adapter again."""
        if self._smbus is not None:
            self._smbus.close()
            self._smbus = None

    def count_transfer(self, size: int, seconds: float) -> None:
        """Add the time that a transfer of this many bytes keeps the bus busy."""
        # Linux does not tell a bus's speed, and a wait for the processor or another
        # device only ever adds time. So the quickest of late is nearest the truth.
        timings = self._timings[size]
        timings.append(seconds)
        self.busy_seconds += min(timings)


class Device:
    """One address on a bus."""

    def __init__(self, bus: Bus, address: int) -> None:
        """Do no I/O yet."""
        self.bus = bus
        self.address = address
        self.errors: Counter[Problem] = Counter()
        # A chip that is known to be dead gets one try, to spare its neighbours.
        self._dead = False

    def write(self, register: int, values: Sequence[int]) -> None:
        """Write consecutive registers, in one burst where the adapter can."""
        if len(values) == 1:
            self._retry(
                lambda i2c: i2c.write_byte_data(self.address, register, values[0]),
                size=3,
            )
        elif len(values) > _LONGEST_BLOCK:
            self.write(register, values[:_LONGEST_BLOCK])
            self.write(register + _LONGEST_BLOCK, values[_LONGEST_BLOCK:])
        elif I2cFunc.SMBUS_WRITE_I2C_BLOCK.value & self.bus.open().funcs:
            self._retry(
                lambda i2c: i2c.write_i2c_block_data(self.address, register, values),
                size=2 + len(values),
            )
        else:
            for offset, value in enumerate(values):
                self.write(register + offset, (value,))

    def read(self, register: int) -> int:
        """Read one register."""
        return self._retry(
            lambda i2c: i2c.read_byte_data(self.address, register), size=4
        )

    def knock(self) -> None:
        """Send a register number and no data, since quick writes are unreliable."""
        self._retry(lambda i2c: i2c.write_byte(self.address, 0), size=2)

    def answers_read(self) -> bool:
        """Try one read of one byte: more can hang a write-only chip."""
        try:
            self._transfer(lambda i2c: i2c.read_byte(self.address), size=2)
        except DriverError as error:
            if error.problem is not Problem.NO_ANSWER:
                raise
            return False
        return True

    def wait(self, seconds: float) -> None:
        """Leave the chip alone for a moment."""
        sleep(seconds)

    def _retry[T](self, operation: Callable[[SMBus], T], size: int) -> T:
        deadline = monotonic() + _RETRY_SECONDS
        for attempt in count():
            try:
                result = self._transfer(operation, size)
                break
            except DriverError as error:
                self.errors[error.problem] += 1
                if (
                    self._dead
                    or error.problem not in _WORTH_RETRYING
                    or attempt == len(_RETRY_PAUSES)
                    or (attempt and monotonic() > deadline)
                ):
                    self._dead = True
                    self.bus.close()
                    raise
                sleep(_RETRY_PAUSES[attempt])
        self._dead = False
        return result

    def _transfer[T](self, operation: Callable[[SMBus], T], size: int) -> T:
        smbus = self.bus.open()
        started = monotonic()
        try:
            result = operation(smbus)
        except OSError as error:
            failure = DriverError.from_bus(error)
            # smbus2 notes an address only once the kernel has accepted it.
            if error.errno == errno.EBUSY and smbus.address != self.address:
                failure = DriverError(Problem.ADDRESS_BUSY, failure.detail)
            elif failure.problem is Problem.UNPLUGGED:
                self.bus.close()
                if not self.bus.id.is_usb:
                    # Some adapters say this of an address at which nothing answers.
                    failure = DriverError(Problem.NO_ANSWER, failure.detail)
            raise failure from error
        self.bus.count_transfer(size, monotonic() - started)
        return result
