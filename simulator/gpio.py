"""A GPIO chip, standing in for gpiod's line requests."""

from dataclasses import dataclass, field
import errno
from typing import NamedTuple

import gpiod
from gpiod.line import Direction, Value

from .adapter import os_error
from .chips.base import Chip


class EdgeEvent(NamedTuple):
    """A rising edge."""

    timestamp_ns: int


@dataclass(eq=False)
class Line:
    """One line, and the pins that are wired to it."""

    # What the board makes of the line while nothing drives it.
    pulled_up: bool = False
    high: bool = False
    requested: bool = False
    request_errno: int | None = None
    sdb_of: list[Chip] = field(default_factory=list)
    mark_of: Chip | None = None

    def wire_sdb(self, chip: Chip) -> None:
        """Connect a chip's SDB."""
        self.sdb_of.append(chip)
        self.drive(high=self.high or self.pulled_up)

    def drive(self, *, high: bool) -> None:
        """Set the level."""
        self.high = high
        for chip in self.sdb_of:
            chip.set_sdb(high=high)


class Request:
    """What `gpiod.request_lines` returns, for one line."""

    def __init__(self, line: Line, settings: gpiod.LineSettings) -> None:
        """Claim the line."""
        if line.requested or line.request_errno:
            raise os_error(line.request_errno or errno.EBUSY)
        line.requested = True
        self._line = line
        self._driving = False
        self._edges: list[float] = []
        self.reconfigure_lines({0: settings})
        if line.mark_of:
            line.mark_of.take_marks()

    def get_value(self, offset: int) -> Value:
        """Return the level."""
        return Value.ACTIVE if self._line.high else Value.INACTIVE

    def reconfigure_lines(self, config: dict[int, gpiod.LineSettings]) -> None:
        """Drive the line, if the settings make it an output."""
        (settings,) = config.values()
        if settings.direction is Direction.OUTPUT:
            self._driving = True
            self._line.drive(high=settings.output_value is Value.ACTIVE)

    def wait_edge_events(self, timeout: float) -> bool:
        """Return whether there are edges to read."""
        if self._line.mark_of:
            self._edges += self._line.mark_of.take_marks()
        return bool(self._edges)

    def read_edge_events(self) -> list[EdgeEvent]:
        """Return the edges, with the monotonic times at which they came."""
        edges, self._edges = self._edges, []
        return [EdgeEvent(round(time * 1e9)) for time in edges]

    def release(self) -> None:
        """Give the line back to the board's resistor."""
        self._line.requested = False
        if self._driving:
            self._line.drive(high=self._line.pulled_up)
