"""Shares one bus's time among its chips. No threads and no clock.

Frames go out in rounds of one for each chip that moves, 60 times a second. If a round
keeps the bus busy for about half of that time or more, the rounds are spaced further
apart, for all chips alike. A command interrupts a round.
"""

from collections import deque
from collections.abc import Callable
from math import inf
from operator import attrgetter

from .bus import Bus
from .controller import Controller

FRAME_SECONDS = 1 / 60
# Frames get a little under half of the bus, which other devices need too.
_PERIOD_PER_BUSY_SECOND = 2.1
_COST_SMOOTHING = 0.2
_DUE: Callable[[Controller], float] = attrgetter("due")
_FRAME_DUE: Callable[[Controller], float] = attrgetter("frame_due")


class Scheduler:
    """Picks the next job on one bus: commands, then timed work, then frames."""

    def __init__(self, bus: Bus) -> None:
        """Create the scheduler that shares one bus among chips, with no chips yet."""
        self._bus = bus
        self._controllers: list[Controller] = []
        self._round: deque[Controller] = deque()
        self._round_start = -inf
        self._round_cost = 0.0
        self._usual_cost = 0.0
        self._next_round = -inf

    def add(self, controller: Controller) -> None:
        """Add a chip's controller to those that the bus's scheduler serves."""
        self._controllers.append(controller)

    def remove(self, controller: Controller) -> None:
        """Remove a chip's controller from those that the bus's scheduler serves."""
        self._controllers.remove(controller)
        self._round = deque(c for c in self._round if c is not controller)

    def rewrite_chips(self) -> None:
        """Have every chip written anew, because the bus has gone away or come back."""
        for controller in self._controllers:
            controller.schedule_rewrite()

    def step(self, now: float, undisturbed: Callable[[], bool]) -> float:
        """Do the most urgent work for the bus's chips, and return when to call again.

        Commands come first, then timed work, then animation frames. Those are sent to
        one chip after another for as long as `undisturbed` returns True.
        """
        controllers = self._controllers
        urgent = None
        for controller in controllers:
            if controller.wanted is not controller.served:
                urgent = controller
                break
            if urgent is None and controller.due <= now:
                urgent = controller
        if urgent:
            # Going to the back keeps a flood for one chip from starving the others.
            controllers.remove(urgent)
            controllers.append(urgent)
            urgent.serve(now)
            return now
        if not self._round and now >= self._next_round:
            self._begin_round(now)
        if self._round:
            self._serve_frames(now, undisturbed)
        if self._round:
            return now
        frame_due = min(map(_FRAME_DUE, controllers), default=inf)
        return min([max(frame_due, self._next_round), *map(_DUE, controllers)])

    def _begin_round(self, now: float) -> None:
        """Queue the chips whose next animation frame is due, to send one to each."""
        if moving := [c for c in self._controllers if c.frame_due <= now]:
            due = max(min(map(_FRAME_DUE, moving)), self._next_round)
            self._round_start = due if now - due < FRAME_SECONDS else now
            self._round_cost = 0.0
            self._round.extend(moving)

    def _serve_frames(self, now: float, undisturbed: Callable[[], bool]) -> None:
        """Send an animation frame to each queued chip, while `undisturbed` is true.

        After the last chip, schedule the next frames so that the bus is not overloaded.
        """
        busy = self._bus.busy_seconds
        waiting = self._round
        waiting.popleft().serve_frame(now, self._round_start)
        while waiting and undisturbed():
            waiting.popleft().serve_frame(now, self._round_start)
        self._round_cost += self._bus.busy_seconds - busy
        if not waiting:
            self._usual_cost += (self._round_cost - self._usual_cost) * _COST_SMOOTHING
            period = max(FRAME_SECONDS, self._usual_cost * _PERIOD_PER_BUSY_SECOND)
            self._next_round = self._round_start + period
