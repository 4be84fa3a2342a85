"""A GPIO chip, standing in for gpiod's line requests."""

from dataclasses import dataclass, field
import errno
import os
from typing import NamedTuple

import gpiod
from gpiod.line import Direction, Edge, Value

from .adapter import os_error
from .chips.base import Chip


class EdgeEvent(NamedTuple):
    """A rising edge on a GPIO line, as gpiod reports it."""

    timestamp_ns: int


@dataclass(eq=False)
class Line:
    """One GPIO line, and the chips' pins that are wired to it."""

    # What the board makes of the line while nothing drives it.
    pulled_up: bool = False
    high: bool = False
    requested: bool = False
    request_errno: int | None = None
    has_interrupt: bool = True
    sdb_of: list[Chip] = field(default_factory=list)
    mark_of: Chip | None = None

    def wire_sdb(self, chip: Chip) -> None:
        """Connect a chip's shutdown pin SDB to this line."""
        self.sdb_of.append(chip)
        self.drive(high=self.high or self.pulled_up)

    def drive(self, *, high: bool) -> None:
        """Set the line's level, and with it that of each SDB pin on the line."""
        self.high = high
        for chip in self.sdb_of:
            chip.set_sdb(high=high)


class Request:
    """What `gpiod.request_lines` returns, for one line."""

    def __init__(self, line: Line, settings: gpiod.LineSettings) -> None:
        """Claim a GPIO line, or raise the error that the kernel would give."""
        if line.requested or line.request_errno:
            raise os_error(line.request_errno or errno.EBUSY)
        if settings.edge_detection is not Edge.NONE and not line.has_interrupt:
            raise os_error(errno.ENXIO)
        line.requested = True
        self._readable = os.eventfd(0)
        self._line = line
        self._driving = False
        self._edges: list[float] = []
        self.reconfigure_lines({0: settings})
        if line.mark_of:
            line.mark_of.take_marks()

    def get_value(self, offset: int) -> Value:
        """Return whether the GPIO line is high or low."""
        return Value.ACTIVE if self._line.high else Value.INACTIVE

    def reconfigure_lines(self, config: dict[int, gpiod.LineSettings]) -> None:
        """Drive the line, if the settings make it an output."""
        (settings,) = config.values()
        if settings.direction is Direction.OUTPUT:
            self._driving = True
            self._line.drive(high=settings.output_value is Value.ACTIVE)

    @property
    def fd(self) -> int:
        """Return a descriptor that is readable if there are edges by now."""
        if self._line.mark_of and (marks := self._line.mark_of.take_marks()):
            self._edges += marks
            os.eventfd_write(self._readable, 1)
        return self._readable

    def read_edge_events(self) -> list[EdgeEvent]:
        """Return and forget the rising edges that have come since the last call."""
        os.eventfd_read(self._readable)
        edges = self._edges
        self._edges = []
        return [EdgeEvent(round(time * 1e9)) for time in edges]

    def release(self) -> None:
        """Release the line, whose level the board's pull resistor then decides."""
        self._line.requested = False
        os.close(self._readable)
        if self._driving:
            self._line.drive(high=self._line.pulled_up)
