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

BUS_THREAD = "lumissil bus"


@dataclass
class Load:
    """Shares of one core."""

    ours: float = 0.0
    simulator: float = 0.0


def _seconds(threads: list[int]) -> float:
    """Return the processor time that some threads have used, in total."""
    return sum(time.clock_gettime(time.pthread_getcpuclockid(t)) for t in threads)


@contextmanager
def thread_loads(*names: str) -> Iterator[list[Load]]:
    """Fill in the load of each name's threads once the block ends.

    smbus2's own work counts as theirs.
    """
    loads = [Load() for _ in names]
    ioctl = vars(smbus2)["ioctl"]
    groups = [
        [t.ident or 0 for t in threading.enumerate() if t.name == n] for n in names
    ]
    nanoseconds: Counter[int] = Counter()

    def timed_ioctl(*arguments: Any) -> None:
        """Call the simulated `ioctl`, and add its processor time to its thread's."""
        before = time.thread_time_ns()
        ioctl(*arguments)
        nanoseconds[threading.get_ident()] += time.thread_time_ns() - before

    with patch.object(smbus2, "ioctl", timed_ioctl):
        began = time.monotonic()
        used = [_seconds(threads) for threads in groups]
        yield loads
        seconds = time.monotonic() - began
        for load, threads, before in zip(loads, groups, used, strict=True):
            load.simulator = sum(nanoseconds[t] for t in threads) / 1e9 / seconds
            load.ours = (_seconds(threads) - before) / seconds - load.simulator
