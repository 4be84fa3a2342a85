"""What every simulated chip has: registers, a supply and an SDB pin."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Mapping, Sequence
from time import monotonic
from typing import override

from ..glow import Currents, Glow, History
from ..readings import LIKELY, Readings

ANY_BYTE = range(256)


def bits(mask: int) -> frozenset[int]:
    """Return the bytes that have no bit outside a mask."""
    return frozenset(value for value in ANY_BYTE if not value & ~mask)


class NoAcknowledgeError(Exception):
    """The device did not pull the data line low."""


class Target(ABC):
    """Anything that has an address on a bus."""

    def __init__(self) -> None:
        """Start out connected."""
        self.present = True
        self.violations: list[str] = []

    @abstractmethod
    def write(self, register: int, values: Sequence[int]) -> None:
        """Take one transaction's register number and data."""

    @abstractmethod
    def read(self, register: int | None, length: int) -> list[int]:
        """Answer a read, which may come without a register number."""


class Chip(Target):
    """An LED driver."""

    outputs: int
    # The values that each writable register may be given.
    allowed: Mapping[int, Container[int]]
    defaults: Mapping[int, int]

    def __init__(
        self, readings: Readings = LIKELY, clock: Callable[[], float] = monotonic
    ) -> None:
        """Power up."""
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
        self.history = History(clock(), self._glow())

    @property
    def currents(self) -> Currents:
        """Return what each output draws now, in milliamps."""
        return self.history.at(self.clock())

    @property
    def engine_outputs(self) -> set[int]:
        """Return the outputs, from 0, that the chip's own engine drives."""
        motion = self.history.glows[-1].motion
        return set(motion.currents(self.clock())) if motion else set()

    @property
    @abstractmethod
    def full_scale(self) -> Currents:
        """Return what each output would draw at its highest level."""

    @property
    @abstractmethod
    def idle(self) -> bool:
        """Return whether it is in software shutdown, or on its way to sleep."""

    def lose_power(self) -> None:
        """Drop the supply for a moment, which the bus does not notice."""
        self._reset()
        self._shine()

    def set_sdb(self, *, high: bool) -> None:
        """Follow the SDB pin."""
        self.sdb_high = high
        self._shine()

    def take_marks(self) -> list[float]:
        """Return the times at which V_BM has risen since the last call."""
        self._collect_marks()
        marks, self._marks = self._marks, []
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
            self._shine()

    @override
    def read(self, register: int | None, length: int) -> list[int]:
        self.reads += 1
        if not self.readings.answers_reads:
            raise NoAcknowledgeError
        return [0xFF] * length

    @property
    def _answers_while_held(self) -> bool:
        return self.readings.answers_while_held

    @property
    def _latches(self) -> bool:
        return self.readings.latches_in_shutdown or not self.idle

    def _reset(self) -> None:
        self.registers = dict.fromkeys(self.allowed, 0) | dict(self.defaults)

    @abstractmethod
    def _store(self, register: int, value: int) -> None:
        """Take one byte, and do what it sets off."""

    @abstractmethod
    def _glow(self) -> Glow:
        """Return what the registers make the outputs do, if SDB is high."""

    def _shine(self) -> None:
        glow = self._glow() if self.sdb_high else Glow((0.0,) * self.outputs)
        if glow != self.history.glows[-1]:
            self._collect_marks()
            self.history.add(self.clock(), glow)
            if not self.keeps_history:
                self.history.trim()

    def _collect_marks(self) -> None:
        now = self.clock()
        if motion := self.history.glows[-1].motion:
            self._marks += motion.marks(self._marks_until, now)
        self._marks_until = now
