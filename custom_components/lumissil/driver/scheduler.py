"""Shares one bus's time among its chips. No threads and no clock."""

from collections import deque
from math import inf

from .controller import Controller
from .linux.bus import Bus

FRAME_SECONDS = 1 / 60
# Frames get a little under half of the bus, which other devices need too.
_PERIOD_PER_BUSY_SECOND = 2.1
_COST_SMOOTHING = 0.2


class Scheduler:
    """Commands first, then timed work, then one frame for each chip that moves."""

    def __init__(self, bus: Bus) -> None:
        """Start out with no chips."""
        self._bus = bus
        self._controllers: list[Controller] = []
        self._round: deque[Controller] = deque()
        self._round_start = -inf
        self._round_cost = 0.0
        self._usual_cost = 0.0
        self._next_round = -inf

    def add(self, controller: Controller) -> None:
        """Start serving a chip."""
        self._controllers.append(controller)

    def remove(self, controller: Controller) -> None:
        """Stop serving a chip."""
        self._controllers.remove(controller)
        self._round = deque(c for c in self._round if c is not controller)

    def step(self, now: float) -> float:
        """Serve at most one chip, and return when to come back."""
        controllers = self._controllers
        urgent = [c for c in controllers if c.wanted is not c.served]
        urgent = urgent or [c for c in controllers if c.due <= now]
        if urgent:
            # Going to the back keeps a flood for one chip from starving the others.
            controllers.remove(urgent[0])
            controllers.append(urgent[0])
            urgent[0].serve(now)
            return now
        if not self._round:
            frame_due = min((c.frame_due for c in controllers), default=inf)
            round_due = max(frame_due, self._next_round)
            if now < round_due:
                return min([round_due, *(c.due for c in controllers)])
            self._round_start = round_due if now - round_due < FRAME_SECONDS else now
            self._round_cost = 0.0
            self._round.extend(c for c in controllers if c.frame_due <= now)
        self._serve_frame(now)
        return now

    def _serve_frame(self, now: float) -> None:
        busy = self._bus.busy_seconds
        self._round.popleft().serve(now)
        self._round_cost += self._bus.busy_seconds - busy
        if not self._round:
            self._usual_cost += (self._round_cost - self._usual_cost) * _COST_SMOOTHING
            period = max(FRAME_SECONDS, self._usual_cost * _PERIOD_PER_BUSY_SECOND)
            self._next_round = self._round_start + period
