"""The I2C bus of an ESPHome device, reached through the action in our package.

A round trip over the network takes far longer than a transfer, so a device collects
its transfers and sends them as one batch. The firmware runs them in order, stops at the
first that fails, and replies with one line of text. Only one call is ever in flight.

A call that timed out may still arrive, even after a later one if the connection was
replaced meanwhile. So every batch names a session. After any lost call we open a new
session, and from then on the firmware refuses the batches of the old one.

The bus's speed is the device's own setting. So the firmware says how long each batch
took, and the scheduler spaces the frames by that. `docs/esphome.md` has the protocol.
"""

from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import NamedTuple, override

from .bus import LONGEST_BLOCK, Adapter, Bus, BusId, Device
from .errors import DriverError, Problem

ADAPTER_NAME = "ESPHome"

_LONGEST_BATCH = 512
# Given in place of a session when opening one, this asks for each batch's duration.
_WITH_TIMINGS = 1
# Older firmware gives no durations. Its package set 100 kHz, and a byte has nine bits.
_UNTIMED_SECONDS_PER_BYTE = 90e-6
_TIMINGS_KEPT = 8
# ESPHome's codes for no acknowledge, a time-out, and "unknown", which some platforms
# give for no acknowledge.
_NO_ANSWER_CODES = frozenset({2, 3, 6})


class Request(NamedTuple):
    """The arguments of the package's action."""

    address: int
    session: int
    # Hexadecimal. An empty one opens a new session.
    transfers: str


# Calls the action and returns its reply, or raises `DriverError` if none comes.
type CallAction = Callable[[Request], str]


class _Transfer(NamedTuple):
    """One I2C transaction: the bytes to write, and how many to read after them."""

    written: bytes
    read_count: int = 0

    def encode(self) -> bytes:
        """Encode one I2C transfer as bytes, for a batch that goes to the device."""
        return bytes((len(self.written), self.read_count)) + self.written

    @property
    def wire_size(self) -> int:
        """Return how many bytes pass over the wires, with the address bytes."""
        parts = (len(self.written), self.read_count)
        return sum(1 + count for count in parts if count)


class EsphomeBus(Bus):
    """The bus of one ESPHome device."""

    def __init__(self, bus_id: BusId, call_action: CallAction) -> None:
        """Create an ESPHome device's I2C bus. `call_action` sends it a request."""
        super().__init__(bus_id)
        self.adapter = Adapter(bus_id.path, ADAPTER_NAME)
        self.call_action = call_action
        self._seconds_per_byte: deque[float] = deque(maxlen=_TIMINGS_KEPT)

    @override
    def device(self, address: int) -> Device:
        """Return an object that reads and writes at one address of this bus."""
        return EsphomeDevice(self, address)

    def add_busy_time(self, size: int, seconds: float | None) -> None:
        """Add a batch of `size` bytes to `busy_seconds`, with its duration if known."""
        timings = self._seconds_per_byte
        if seconds is not None:
            timings.append(seconds / size)
        # The device's Wi-Fi can interrupt a batch, which must not slow the next frames.
        self.busy_seconds += size * min(timings, default=_UNTIMED_SECONDS_PER_BYTE)


class EsphomeDevice(Device):
    """One address on the bus of an ESPHome device."""

    bus: EsphomeBus

    def __init__(self, bus: EsphomeBus, address: int) -> None:
        """Create the device at one address of an ESPHome I2C bus, with no I/O yet."""
        super().__init__(bus, address)
        self._session: int | None = None
        self._unsent: list[_Transfer] = []
        self._batching = False

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        """Write consecutive registers through ESPHome, or queue that in a batch."""
        self.write_all(((register, values),))

    @override
    def write_all(self, writes: Sequence[tuple[int, Sequence[int]]]) -> None:
        """Queue several register writes, and send them unless a batch is open."""
        for register, values in writes:
            for offset in range(0, len(values), LONGEST_BLOCK):
                part = values[offset : offset + LONGEST_BLOCK]
                self._unsent.append(_Transfer(bytes((register + offset, *part))))
        if not self._batching:
            self._flush()

    @override
    def read_all(self, registers: Sequence[int]) -> Sequence[int]:
        """Read some registers through ESPHome, after sending any queued writes."""
        self._unsent += (_Transfer(bytes((register,)), 1) for register in registers)
        return self._flush()

    @override
    def ping(self) -> None:
        """Raise unless the chip acknowledges its I2C address. Change no register."""
        self._unsent.append(_Transfer(bytes(1)))
        self._flush()

    @override
    def _read_one_byte(self) -> None:
        """Read one byte with no register number, to see whether anything answers."""
        self._send_batch([_Transfer(b"", 1)], bytearray())

    @override
    @contextmanager
    def batch(self) -> Iterator[None]:
        """Collect the writes in a `with` block, and send them together at its end."""
        self._batching = True
        try:
            yield
            self._flush()
        finally:
            self._batching = False
            self._unsent = []

    @override
    def wait(self, seconds: float) -> None:
        """Send the queued writes, and then pause while the chip settles."""
        self._flush()
        super().wait(seconds)

    def _flush(self) -> bytes:
        """Send the collected transfers, with retries, and return what they read."""
        transfers = self._unsent
        self._unsent = []
        values = bytearray()
        while transfers:
            self._retry(self._send_batch, transfers, values)
        return bytes(values)

    def _send_batch(self, transfers: list[_Transfer], values: bytearray) -> None:
        """Send as many transfers as fit in one call, and raise if none succeeds.

        Those that succeed are removed from `transfers`, and what they read is added to
        `values`. A retry thus goes on where the batch stopped, and repeats no latch.
        """
        encoded = [transfer.encode() for transfer in transfers]
        done = bisect_right([*accumulate(map(len, encoded))], _LONGEST_BATCH)
        batch = b"".join(encoded[:done])
        seconds = None
        match self._call_in_session(batch.hex()):
            case ["took", microseconds, "ok", *read]:
                seconds = int(microseconds) / 1e6
            case ["ok", *read]:
                pass
            case ["failed", succeeded, code, *read]:
                done = int(succeeded)
                error = _i2c_error(int(code))
                if not done:
                    raise error
                self._count_error(error)
            case reply:
                raise _refusal(reply)
        size = sum(transfer.wire_size for transfer in transfers[:done])
        self.bus.add_busy_time(size, seconds)
        values += bytes.fromhex("".join(read))
        del transfers[:done]

    def _call_in_session(self, transfers: str) -> list[str]:
        """Send encoded I2C transfers to ESPHome, and return the words of its reply.

        A session is opened first if needed. Its number lets the firmware refuse an
        older call that arrives late.
        """
        session = self._session
        # Until a reply comes, this call may turn out to be a late one.
        self._session = None
        reply = ["expired"]
        if session is not None:
            reply = self._call(session, transfers)
        if reply == ["expired"]:
            session = self._open_session()
            reply = self._call(session, transfers)
        self._session = session
        return reply

    def _open_session(self) -> int:
        """Get a new session number from the ESPHome firmware, to send with each call.

        From then on, the firmware refuses earlier calls that arrive late.
        """
        match self._call(_WITH_TIMINGS, ""):
            case ["session", number]:
                return int(number)
            case reply:
                raise _refusal(reply)

    def _call(self, session: int, transfers: str) -> list[str]:
        """Send encoded I2C transfers to ESPHome once, and return its reply's words."""
        request = Request(self.address, session, transfers)
        return self.bus.call_action(request).split()


def _i2c_error(code: int) -> DriverError:
    """Return the error for one of ESPHome's I2C error codes."""
    problem = Problem.NO_ANSWER if code in _NO_ANSWER_CODES else Problem.UNEXPECTED
    return DriverError(problem, f"ESPHome's I2C error {code}")


def _refusal(reply: list[str]) -> DriverError:
    """Return the error for a reply that says that the firmware sent nothing."""
    if reply == ["unlisted"]:
        return DriverError(Problem.ESPHOME_ADDRESS)
    if reply == ["expired"]:
        # Another Home Assistant has opened a session for the same address.
        return DriverError(Problem.BUS_BUSY)
    return DriverError(Problem.UNEXPECTED, f"the device replied: {' '.join(reply)}")
