"""Shares one bus's time among its chips. No threads and no clock.

Frames go out in rounds of one for each chip that moves, 60 times a second. If a round
keeps the bus busy for about half of that time or more, the rounds are spaced further
apart, for all chips alike. A command interrupts a round.

The earliest times are found with plain loops and comparisons. This code runs just after
a sleep, with cold caches, where calls of `min` and `map` add to a frame's cost.
"""

from collections import deque
from collections.abc import Callable
from math import inf

from .bus import Bus
from .controller import Controller

FRAME_SECONDS = 1 / 60
# Frames get a little under half of the bus, which other devices need too.
_PERIOD_PER_BUSY_SECOND = 2.1
_COST_SMOOTHING = 0.2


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
        return self._next_due()

    def _next_due(self) -> float:
        """Return when the first chip next needs a frame or timed work."""
        work_due = inf
        frame_due = inf
        for controller in self._controllers:
            if controller.due < work_due:
                work_due = controller.due
            if controller.frame_due < frame_due:
                frame_due = controller.frame_due
        if frame_due < self._next_round:
            frame_due = self._next_round
        return work_due if work_due < frame_due else frame_due  # noqa: FURB136

    def _begin_round(self, now: float) -> None:
        """Queue the chips whose next animation frame is due, to send one to each."""
        due = now
        for controller in self._controllers:
            if controller.frame_due <= now:
                self._round.append(controller)
                if controller.frame_due < due:
                    due = controller.frame_due
        if due < self._next_round:
            due = self._next_round
        self._round_start = due if now - due < FRAME_SECONDS else now
        self._round_cost = 0.0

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
