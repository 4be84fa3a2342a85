"""I2C transactions, and their retries."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Sequence
import errno
from time import monotonic, sleep

from smbus2 import I2cFunc, SMBus

from ..errors import DriverError, Problem
from .adapters import Adapter, BusId, list_adapters, locate
from .smbus import ThriftySMBus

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
        self.longest_write = 1
        self._timings: defaultdict[int, deque[float]] = defaultdict(
            lambda: deque(maxlen=_TIMINGS_KEPT)
        )
        self._smbus: ThriftySMBus | None = None

    def open(self) -> ThriftySMBus:
        """Return the open device."""
        if self._smbus is None:
            self.adapter = locate(self.id)
            smbus = ThriftySMBus()
            try:
                smbus.open(self.adapter.path)
            except FileNotFoundError as error:
                found = ", ".join(adapter.path for adapter in list_adapters())
                raise DriverError(Problem.BUS_MISSING, found) from error
            except OSError as error:
                smbus.close()
                raise DriverError.from_bus(error) from error
            self._smbus = smbus
            blocks = smbus.funcs & I2cFunc.SMBUS_WRITE_I2C_BLOCK
            self.longest_write = _LONGEST_BLOCK if blocks else 1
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
        self.failures = 0
        # A chip that is known to be dead gets one try, to spare its neighbours.
        self._dead = False

    def write(self, register: int, values: Sequence[int]) -> None:
        """Write consecutive registers, in one burst where the adapter can."""
        if len(values) > 1:
            self.bus.open()
        longest = self.bus.longest_write
        for offset in range(0, len(values), longest):
            part = values[offset : offset + longest]
            self._retry(2 + len(part), ThriftySMBus.write, register + offset, part)

    def write_all(self, writes: Sequence[tuple[int, Sequence[int]]]) -> None:
        """Do several writes with the least work, as each frame needs."""
        bus, address = self.bus, self.address
        smbus, done, size = bus.open(), 0, 0
        started = monotonic()
        try:
            for register, values in writes:
                if len(values) > bus.longest_write:
                    break
                smbus.write(address, register, values)
                done, size = done + 1, size + 2 + len(values)
            bus.count_transfer(size, monotonic() - started)
        except OSError as error:
            self._count(self._cause(error, smbus))
        for register, values in writes[done:]:
            self.write(register, values)

    def read(self, register: int) -> int:
        """Read one register."""
        return self._retry(4, SMBus.read_byte_data, register)

    def knock(self) -> None:
        """Send a register number and no data, since quick writes are unreliable."""
        self._retry(2, SMBus.write_byte, 0)

    def answers_read(self) -> bool:
        """Try one read of one byte: more can hang a write-only chip."""
        try:
            self._transfer(2, SMBus.read_byte)
        except DriverError as error:
            if error.problem is not Problem.NO_ANSWER:
                raise
            return False
        return True

    def wait(self, seconds: float) -> None:
        """Leave the chip alone for a moment."""
        sleep(seconds)

    def _retry[T](
        self, size: int, operation: Callable[..., T], *arguments: object
    ) -> T:
        """Do a transfer of some bytes, the address included."""
        attempt, first_try = 0, monotonic()
        while True:
            try:
                return self._transfer(size, operation, arguments)
            except DriverError as error:
                self._count(error)
                if (
                    self._dead
                    or error.problem not in _WORTH_RETRYING
                    or attempt == len(_RETRY_PAUSES)
                    or (attempt and monotonic() > first_try + _RETRY_SECONDS)
                ):
                    self._dead = True
                    self.bus.close()
                    raise
            sleep(_RETRY_PAUSES[attempt])
            attempt += 1

    def _transfer[T](
        self, size: int, operation: Callable[..., T], arguments: Sequence[object] = ()
    ) -> T:
        smbus = self.bus.open()
        started = monotonic()
        try:
            result = operation(smbus, self.address, *arguments)
        except OSError as error:
            raise self._cause(error, smbus) from error
        self.bus.count_transfer(size, monotonic() - started)
        self._dead = False
        return result

    def _count(self, error: DriverError) -> None:
        self.errors[error.problem] += 1
        self.failures += 1

    def _cause(self, error: OSError, smbus: SMBus) -> DriverError:
        failure = DriverError.from_bus(error)
        # smbus2 notes an address only once the kernel has accepted it.
        if error.errno == errno.EBUSY and smbus.address != self.address:
            return DriverError(Problem.ADDRESS_BUSY, failure.detail)
        if failure.problem is Problem.UNPLUGGED:
            self.bus.close()
            if not self.bus.id.is_usb:
                # Some adapters say this of an address at which nothing answers.
                return DriverError(Problem.NO_ANSWER, failure.detail)
        return failure
