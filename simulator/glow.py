"""What a chip emits from one write to the next, as a function of time."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol

type Currents = tuple[float, ...]


class Motion(Protocol):
    """A running engine."""

    def currents(self, now: float) -> Mapping[int, float]:
        """Return the milliamps of the outputs that it drives."""

    def marks(self, after: float, until: float) -> list[float]:
        """Return when V_BM rises."""


class Glow(NamedTuple):
    """Each output's steady milliamps, and the engine that overrides some of them."""

    steady: Currents
    motion: Motion | None = None

    def at(self, now: float) -> Currents:
        """Return each output's average current in milliamps."""
        if self.motion is None:
            return self.steady
        moving = self.motion.currents(now)
        return tuple(moving.get(out, still) for out, still in enumerate(self.steady))


class History:
    """Every glow that a chip has had, even between two bytes of one burst."""

    def __init__(self, now: float, glow: Glow) -> None:
        """Begin with one glow."""
        self.times = [now]
        self.glows = [glow]

    def __len__(self) -> int:
        """Return how many glows there have been."""
        return len(self.glows)

    def add(self, now: float, glow: Glow) -> None:
        """Note a glow."""
        self.times.append(now)
        self.glows.append(glow)

    def trim(self) -> None:
        """Forget all but the present glow."""
        del self.times[:-1], self.glows[:-1]

    def at(self, time: float) -> Currents:
        """Return the currents at any time, past or to come."""
        return self.glows[max(0, bisect_right(self.times, time) - 1)].at(time)

    def changes(self, first: int) -> Iterator[tuple[float, Currents]]:
        """Yield the time and the currents at which each glow from an index began."""
        for time, glow in zip(self.times[first:], self.glows[first:], strict=True):
            yield time, glow.at(time)
