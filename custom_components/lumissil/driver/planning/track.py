"""Follows one light from state to state, so that each fade starts where the LED is."""

from collections.abc import Mapping
from math import inf

from ...lighting.color import Color
from ...lighting.curve import Look, Peaks
from ...lighting.effect import Play
from ...lighting.fixture import Fixture
from ...lighting.pattern import Pattern
from ...lighting.state import LightState

# A pattern and when it began.
type Timeline = tuple[Pattern, float]


class Track:
    """A light's state, and its look with and without the notifications."""

    def __init__(self, fixture: Fixture, steps: int) -> None:
        """Start out dark."""
        self.fixture = fixture
        self._steps = steps
        self.state = LightState(fixture.white)
        self.look = self._base = Look.of(fixture, self.state, None, steps, 0)

    def follow(self, wanted: LightState, now: float) -> None:
        """Take the wanted state as it is at this time."""
        state = wanted.at(now, self.fixture)
        if state is self.state:
            return
        origin = self._origin(state, now) if state.fades else None
        base = Look.of(self.fixture, state, state.effect, self._steps, now, origin)
        self.state = state
        self.look = self._base = base
        if state.notifications:
            self.look = Look.of(self.fixture, state, state.showing, self._steps, now)

    def _origin(self, state: LightState, now: float) -> Peaks | None:
        """Return what the LED shows, unless the new state is to jump from it."""
        old, asked = self.state, max(fade.start for fade in state.fades)
        was, begins = (
            (s.brightness_at(asked), s.color_at(asked)) for s in (old, state)
        )
        if was != begins:
            return None
        known = [*old.fades, *(old.before.fades if old.before else ())]
        if not state.showing and any(fade not in known for fade in state.fades):
            return [self.look.sample(now)[0]]
        same = _colors(old.effect) == _colors(state.effect)
        return self._base.peaks_at(now) if same else None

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
        look = self.look
        return min(self.state.next_end, look.path[-1][0] if look.fading(now) else inf)

    def timelines(self) -> list[Timeline]:
        """Return the timelines, as asked, of all its plays."""
        state = self.state
        plays = (
            state.effect,
            state.before and state.before.effect,
            *state.notifications,
        )
        return [timeline_of(play) for play in plays if play]


def _colors(play: Play | None) -> tuple[Color, ...]:
    return play.pattern.colors if play else ()


def timeline_of(play: Play) -> Timeline:
    """Return a play's timeline as it was asked for."""
    return play.pattern, play.start
