"""The chips' SDB (shutdown) and V_BM (breathing mark) pins, on GPIO lines.

This is the only module that uses gpiod. That library has no wheel for some platforms,
so it is installed, and imported, only when a pin is configured.
"""

from collections.abc import Iterator
from contextlib import contextmanager
import errno
import os
import select
from threading import Lock
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple, override

from ..errors import DriverError, Problem

if TYPE_CHECKING:
    from gpiod import LineRequest

SETTLE_SECONDS = 0.01
_PATIENCE_SECONDS = 2.0
_PROBLEMS: dict[int | None, Problem] = {
    errno.EBUSY: Problem.PIN_BUSY,
    errno.EACCES: Problem.PIN_NO_PERMISSION,
    errno.EPERM: Problem.PIN_NO_PERMISSION,
    errno.ENXIO: Problem.PIN_NO_EDGES,
}


class Line(NamedTuple):
    """One line of a GPIO chip."""

    chip: str
    offset: int

    @override
    def __str__(self) -> str:
        """Return the GPIO chip and the line's number, as error messages show them."""
        return f"{self.chip}, line {self.offset}"


def import_gpiod() -> ModuleType:
    """Return the gpiod module, or raise `DriverError` if it is not installed."""
    try:
        import gpiod  # noqa: PLC0415 - see the module's docstring
    except ImportError as error:
        raise DriverError(Problem.PIN_NO_LIBRARY, str(error)) from error
    return gpiod


def list_gpio_chips() -> list[str]:
    """Return the paths of the GPIO chips, by number."""
    names = [name for name in os.listdir("/dev") if name.startswith("gpiochip")]
    return [f"/dev/{name}" for name in sorted(names, key=lambda n: (len(n), n))]


def check_line(line: Line, *, edges: bool = False) -> None:
    """Raise unless a GPIO line is free and, with `edges`, can report edges.

    Edges are changes of the line's level, which the chip's V_BM pin needs.
    """
    with _named_errors(line):
        _request(line, edges=edges).release()


class ShutdownPin:
    """The GPIO line on the SDB pins of some chips, which are dark while it is low."""

    def __init__(self, line: Line, chips: set[str]) -> None:
        """Create an SDB pin that stays low until all the given chips are ready."""
        self.line = line
        self._unsafe = chips
        self._deadline: float | None = None
        self._request: LineRequest | None = None
        self._high = False
        # Chips that share the pin may be on different buses, and so on two threads.
        self._lock = Lock()

    def is_high(self) -> bool:
        """Return whether the SDB line is high, which lets its chips give light.

        The first call claims the line at its present level, so a lit chip stays lit.
        """
        with self._lock, _named_errors(self.line):
            if self._request is None:
                self._request = _request(self.line)
                level = self._request.get_value(self.line.offset)
                self._drive(high=level is import_gpiod().line.Value.ACTIVE)
            return self._high

    def allow(self, chip: str, now: float) -> bool:
        """Note that a chip is ready to leave shutdown. Return whether SDB is high.

        The shared SDB line goes high once all its chips are ready, or have had two
        seconds.
        """
        with self._lock, _named_errors(self.line):
            self._unsafe.discard(chip)
            self._deadline = self._deadline or now + _PATIENCE_SECONDS
            if not self._unsafe or now >= self._deadline:
                self._drive(high=True)
            return self._high

    def close(self) -> None:
        """Release the GPIO line of the SDB pin, so that others can use it."""
        with self._lock:
            if self._request is not None:
                self._request.release()
                self._request = None

    def _drive(self, *, high: bool) -> None:
        """Make the claimed line an output, at a high or a low level."""
        assert self._request is not None
        gpiod = import_gpiod()
        settings = gpiod.LineSettings(
            direction=gpiod.line.Direction.OUTPUT,
            output_value=gpiod.line.Value.ACTIVE if high else gpiod.line.Value.INACTIVE,
        )
        self._request.reconfigure_lines({self.line.offset: settings})
        self._high = high


class MarkPin:
    """The GPIO line on a chip's V_BM pin, which rises when a breath has faded out."""

    def __init__(self, line: Line) -> None:
        """Create the input for a chip's V_BM pin. The first read claims its line."""
        self._line = line
        self._request: LineRequest | None = None

    def read(self) -> list[float]:
        """Return the monotonic times at which V_BM has risen since the last call.

        The chip raises that pin at the end of each pulse that it plays by itself.
        """
        with _named_errors(self._line):
            if self._request is None:
                self._request = _request(self._line, edges=True)
            # gpiod's own wait uses `select`, which fails on a descriptor above 1023.
            poll = select.poll()
            poll.register(self._request.fd, select.POLLIN)
            if not poll.poll(0):
                return []
            return [e.timestamp_ns / 1e9 for e in self._request.read_edge_events()]

    def close(self) -> None:
        """Release the GPIO line of the V_BM pin, so that others can use it."""
        if self._request is not None:
            self._request.release()
            self._request = None


def _request(line: Line, *, edges: bool = False) -> LineRequest:
    """Claim a GPIO line as it is, or with `edges` as an input for rising edges."""
    gpiod = import_gpiod()
    settings = gpiod.LineSettings()
    if edges:
        settings = gpiod.LineSettings(
            direction=gpiod.line.Direction.INPUT,
            edge_detection=gpiod.line.Edge.RISING,
            bias=gpiod.line.Bias.PULL_UP,
        )
    request: LineRequest = gpiod.request_lines(
        line.chip, {line.offset: settings}, consumer="lumissil"
    )
    return request


@contextmanager
def _named_errors(line: Line) -> Iterator[None]:
    """Turn gpiod's errors into a `DriverError` that names the line and the cause."""
    try:
        yield
    except (OSError, ValueError) as error:
        problem = _PROBLEMS.get(getattr(error, "errno", None), Problem.PIN_MISSING)
        raise DriverError(problem, str(line)) from error
