"""What a chip's outputs emit, and the record of that over time."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol

type Currents = tuple[float, ...]


class Engine(Protocol):
    """A chip's running pattern engine, as a function of time."""

    def currents(self, now: float) -> Mapping[int, float]:
        """Return the milliamps, by output, of the outputs that the engine drives."""

    def marks(self, after: float, until: float) -> list[float]:
        """Return when, within an interval, the breathing mark pin V_BM rises."""


class OutputState(NamedTuple):
    """What a chip emits until the next write changes it.

    `steady` has each output's milliamps. A running `engine` overrides some of them.
    """

    steady: Currents
    engine: Engine | None = None

    def at(self, now: float) -> Currents:
        """Return each output's average current at a time, in milliamps."""
        if self.engine is None:
            return self.steady
        moving = self.engine.currents(now)
        return tuple(
            moving.get(output, steady) for output, steady in enumerate(self.steady)
        )


class History:
    """Every output state that a chip has had, even between two bytes of one burst."""

    def __init__(self, now: float, state: OutputState) -> None:
        """Start the record with the chip's first output state."""
        self.times = [now]
        self.states = [state]

    def __len__(self) -> int:
        """Return how many output states have been recorded."""
        return len(self.states)

    def add(self, now: float, state: OutputState) -> None:
        """Record that the chip's outputs changed to a new state at `now`."""
        self.times.append(now)
        self.states.append(state)

    def trim(self) -> None:
        """Forget all but the present output state, to save memory."""
        del self.times[:-1]
        del self.states[:-1]

    def at(self, time: float) -> Currents:
        """Return each output's milliamps at a time, past or future."""
        index = max(0, bisect_right(self.times, time) - 1)
        return self.states[index].at(time)

    def changes(self, first: int) -> Iterator[tuple[float, Currents]]:
        """Yield the time and currents of each recorded change, from index `first`."""
        for time, state in zip(self.times[first:], self.states[first:], strict=True):
            yield time, state.at(time)
