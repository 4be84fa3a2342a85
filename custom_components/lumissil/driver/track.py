"""Follows one light from state to state, so that each fade starts where the LED is."""

from collections.abc import Mapping
from math import inf

from ..lighting.fixture import Fixture
from ..lighting.look import Look
from ..lighting.pattern import Pattern
from ..lighting.play import Play
from ..lighting.state import LightState

# A pattern and when it began.
type Timeline = tuple[Pattern, float]


class Track:
    """A light's state, and its look with and without the notifications."""

    def __init__(self, fixture: Fixture, steps: int) -> None:
        """Start out dark."""
        self.fixture = fixture
        self._steps = steps
        self.state = LightState(fixture.white)
        self.look = self._base = Look.of(fixture, self.state, None, steps)

    def follow(self, wanted: LightState, now: float) -> None:
        """Take the wanted state as it is at this time."""
        state = wanted.at(now, self.fixture)
        if state is self.state:
            return
        base = Look.of(self.fixture, state, state.effect, self._steps)
        if state.fade is self.state.fade:
            base.origins = self._base.origins
        elif state.effect or state.notifications:
            base.origins = self._base.peaks_at(now)[: len(base.peaks)]
        else:
            base.origins = [self.look.sample(now)[0]]
        moves = [*map(tuple, base.origins)] != [*base.peaks]
        if moves and len(base.origins) == len(base.peaks):
            base.fade = state.fade
        self.state = state
        self.look = self._base = base
        if state.notifications:
            self.look = Look.of(self.fixture, state, state.showing, self._steps)

    def ends_as(self, wanted: LightState, now: float) -> bool:
        """Return whether only the passing of time sets a state apart from this one."""
        return wanted.at(now, self.fixture) == self.state.at(now, self.fixture)

    def retime(self, timelines: Mapping[Timeline, Timeline]) -> None:
        """Put the pattern in view on the timeline that the engine last gave it."""
        if play := self.state.showing:
            asked = timeline_of(play)
            self.look.pattern, self.look.start = timelines.get(asked, asked)

    def next_change(self, now: float) -> float:
        """Return when a pattern or the fade ends."""
        fade = self.look.fade
        return min(self.state.next_end, fade.end if fade and now < fade.end else inf)

    def timelines(self) -> list[Timeline]:
        """Return the timelines, as asked, of all its plays."""
        effect = self.state.effect
        waiting = effect and effect.before and effect.before.effect
        plays = (effect, waiting, *self.state.notifications)
        return [timeline_of(play) for play in plays if play]


def timeline_of(play: Play) -> Timeline:
    """Return a play's timeline as it was asked for."""
    return play.pattern, play.start
