"""What every simulated chip has: registers, a supply and an SDB pin."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Mapping, Sequence
from time import monotonic
from typing import override

from ..output import Currents, History, OutputState
from ..readings import LIKELY, Readings

ANY_BYTE = range(256)


def bits(mask: int) -> frozenset[int]:
    """Return every byte value that sets no bit outside `mask`."""
    return frozenset(value for value in ANY_BYTE if not value & ~mask)


class NoAcknowledgeError(Exception):
    """The device did not acknowledge an I2C transfer (a NACK)."""


class Target(ABC):
    """Any device that has an address on an I2C bus.

    `violations` lists the ways in which it has been used against its datasheet.
    """

    def __init__(self) -> None:
        """Create a device that is connected to the bus."""
        self.present = True
        self.violations: list[str] = []

    @abstractmethod
    def write(self, register: int, values: Sequence[int]) -> None:
        """Handle an I2C write to consecutive registers from `register`."""

    @abstractmethod
    def read(self, register: int | None, length: int) -> list[int]:
        """Handle an I2C read of `length` bytes, which may name no register."""


class Chip(Target):
    """The base class of the simulated LED driver chips."""

    outputs: int
    # The values that each writable register may be given.
    allowed: Mapping[int, Container[int]]
    defaults: Mapping[int, int]

    def __init__(
        self, readings: Readings = LIKELY, clock: Callable[[], float] = monotonic
    ) -> None:
        """Create a chip in its power-on state."""
        super().__init__()
        self.readings = readings
        self.clock = clock
        self.keeps_history = True
        self.reads = 0
        self.sdb_high = True
        self.registers: dict[int, int] = {}
        self._marks: list[float] = []
        self._marks_until = clock()
        self._reset()
        self.history = History(clock(), self._output_state())

    @property
    def currents(self) -> Currents:
        """Return what each output draws now, in milliamps."""
        return self.history.at(self.clock())

    @property
    def engine_outputs(self) -> set[int]:
        """Return the indexes, from 0, of the outputs that the chip's engine drives."""
        engine = self.history.states[-1].engine
        return set(engine.currents(self.clock())) if engine else set()

    @property
    @abstractmethod
    def full_scale(self) -> Currents:
        """Return the milliamps that each output would draw at its highest level."""

    @property
    @abstractmethod
    def idle(self) -> bool:
        """Return whether the chip is in software shutdown, or set to go to sleep."""

    def lose_power(self) -> None:
        """Reset the chip as a short power loss does, without any error on the bus."""
        self._reset()
        self._record_outputs()

    def set_sdb(self, *, high: bool) -> None:
        """Set the level of the shutdown pin SDB. Low turns all outputs off."""
        self.sdb_high = high
        self._record_outputs()

    def take_marks(self) -> list[float]:
        """Return when the breathing mark pin V_BM has risen since the last call."""
        self._collect_marks()
        marks = self._marks
        self._marks = []
        return marks

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        if not (self.sdb_high or self._answers_while_held):
            raise NoAcknowledgeError
        for number, value in enumerate(values, register):
            if value not in self.allowed.get(number, ()):
                self.violations.append(f"{number:02X}h={value:02x} is reserved")
                continue
            self._store(number, value)
            self._record_outputs()

    @override
    def read(self, register: int | None, length: int) -> list[int]:
        self.reads += 1
        if not self.readings.answers_reads:
            raise NoAcknowledgeError
        return [0xFF] * length

    @property
    def _answers_while_held(self) -> bool:
        """Return whether the chip acknowledges writes while its SDB pin is low."""
        return self.readings.answers_while_held

    @property
    def _latches(self) -> bool:
        """Return whether a write to the update register would take effect now."""
        return self.readings.latches_in_shutdown or not self.idle

    def _reset(self) -> None:
        """Put the registers and the internal state back to their power-on values."""
        self.registers = dict.fromkeys(self.allowed, 0) | dict(self.defaults)

    @abstractmethod
    def _store(self, register: int, value: int) -> None:
        """Write one byte to a register, with its side effects on the chip."""

    @abstractmethod
    def _output_state(self) -> OutputState:
        """Return what the outputs emit with the present registers, if SDB is high."""

    def _record_outputs(self) -> None:
        """Add what the outputs now emit to the history, if that has changed."""
        if self.sdb_high:
            state = self._output_state()
        else:
            state = OutputState((0.0,) * self.outputs)
        if state != self.history.states[-1]:
            self._collect_marks()
            self.history.add(self.clock(), state)
            if not self.keeps_history:
                self.history.trim()

    def _collect_marks(self) -> None:
        """Remember each rise of the V_BM pin that the engine has caused until now."""
        now = self.clock()
        if engine := self.history.states[-1].engine:
            self._marks += engine.marks(self._marks_until, now)
        self._marks_until = now
