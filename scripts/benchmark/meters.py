"""Measures the processor time of the bus threads, and of the simulator within them."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
import threading
import time
from typing import Any
from unittest.mock import patch

from smbus2 import smbus2


@dataclass
class Load:
    """Shares of one core."""

    ours: float = 0.0
    simulator: float = 0.0


def _bus_thread_seconds() -> float:
    threads = (t for t in threading.enumerate() if t.name == "lumissil bus")
    return sum(
        time.clock_gettime(time.pthread_getcpuclockid(t.ident or 0)) for t in threads
    )


@contextmanager
def bus_load() -> Iterator[Load]:
    """Fill in the load once the block ends. smbus2's own work counts as ours."""
    load, ioctl = Load(), vars(smbus2)["ioctl"]
    nanoseconds: Counter[int] = Counter()

    def timed_ioctl(*arguments: Any) -> None:
        before = time.thread_time_ns()
        ioctl(*arguments)
        nanoseconds[threading.get_ident()] += time.thread_time_ns() - before

    with patch.object(smbus2, "ioctl", timed_ioctl):
        began, used = time.monotonic(), _bus_thread_seconds()
        yield load
        seconds, used = time.monotonic() - began, _bus_thread_seconds() - used
    load.simulator = nanoseconds.total() / 1e9 / seconds
    load.ours = used / seconds - load.simulator
