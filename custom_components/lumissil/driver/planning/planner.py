"""Turns what is wanted of a chip into the frames that it should show.

A plan is made for each command, and whenever a pattern, a fade or a turn ends:

1. Each light whose state has changed gets a new `LightCurve`. A light with nothing but
   a steady colour is then done. The others are called animated.
2. `share_engine` picks the layers that the chip's engine can play together.
3. `Handover` decides whether the engine goes on, starts now, or starts later.
4. `Frames` gets all the other layers, which the host plays.

Until `plan_due`, only frames are needed, and the next of those at `frame_due`. The
planner has no clock and does no I/O: the controller tells it the time.
"""

from collections.abc import Mapping, Sequence, Set as AbstractSet
from math import inf
from typing import Self

from ...lighting.chip_state import NO_LIGHTS, ChipState
from ...lighting.fixture import Fixture
from ...lighting.light_curve import LightCurve
from ...lighting.reason import Reason
from ..chips.base import Chip, Frame
from ..chips.program import Program
from .engine import LayerKey, Reasons, layers_of, members_of, share_engine
from .frames import Frames
from .handover import PAST_THE_EDGE, Handover
from .shortcut import levels_after_command


class Planner:
    """Works out what one chip's lights show, and whether the chip or the host plays."""

    def __init__(self, chip: Chip) -> None:
        """Create the planner that decides what a chip shows, with no lights yet."""
        self._chip = chip
        self._wanted = NO_LIGHTS
        # The lights with a pattern or a fade, and the levels of all the others.
        self._animated: AbstractSet[str] = set()
        self._steady = [0] * chip.model.outputs
        self._currents: dict[int, int] = {}
        self._handover = Handover()
        self._frames = Frames((), self._steady)
        # While notifications take turns: what the lights' reasons were worked out for.
        self._reasons_are_for: object = None
        # Whether any output is lit, now or later. Otherwise the chip can shut down.
        self.awake = False
        self.curves: dict[str, LightCurve] = {}
        self.plan_due = inf
        self.frame_due = inf

    @property
    def program(self) -> Program | None:
        """Return the register values for what the chip plays by itself, if anything."""
        return self._handover.program

    def moved_to(self, chip: Chip) -> Self:
        """Carry on after a reload, with a new driver object for the same chip."""
        self._chip = chip
        self._reasons_are_for = None
        if self.program and self.program.needs_marks:
            # The marks of the reload's moment are lost, and with them the count.
            self._handover.program = None
        return self

    def restart(self) -> None:
        """Assume that the chip's own pattern has stopped, and have it started again."""
        self._handover.restart()
        self.plan_due = -inf

    def levels_without_plan(self, wanted: ChipState) -> Sequence[int] | None:
        """Return the levels for a new state, if the chip is and stays lit and steady.

        This changes nothing, so `plan` must still follow.
        """
        if self._animated or not self.awake:
            return None
        steps = self._chip.steps
        return levels_after_command(self._steady, self._wanted, wanted, steps)

    def plan(
        self,
        wanted: ChipState,
        now: float,
        *,
        count_overruns: bool = False,
        last: bool = False,
    ) -> None:
        """Decide what each light shows, and what the chip can play by itself.

        Home Assistant plays the rest. With `count_overruns`, a chip whose clock is slow
        may finish a pattern's repeats. With `last`, Home Assistant is stopping, so the
        chip takes over without waiting.
        """
        previous = self.curves
        animated = self._update_curves(wanted, now, count_overruns=count_overruns)
        self.awake = any(self._steady)
        if not (animated or self._animated):
            # Most commands go from steady light to steady light.
            self.plan_due = inf
            self._frames = Frames((), self._steady)
            return
        self.awake = self.awake or any(light.lit(now) for light in animated.values())
        reasons = self._assign_engine(animated, now, last=last)
        keep_reasons = self._only_turns_have_changed(animated)
        for key, light in animated.items():
            planned = _with_reasons(key, self._handover.as_played(light), reasons)
            if keep_reasons and key in previous:
                planned = planned._replace(reason=previous[key].reason)
            animated[key] = planned
        self.curves |= animated
        self._animated = animated.keys()
        if self._chip.model.engine_outputs:
            self._handover.note_shown(animated)
        hosted = [
            layer
            for light in animated.values()
            for layer in light.layers
            if layer.reason or layer.effect is None
        ]
        self._frames = Frames(hosted, self._steady)
        changes = [light.next_change(now) for light in animated.values()]
        self.plan_due = min([self._handover.due, *changes])

    def frame(self, now: float, breath: int = 0) -> Frame:
        """Return the output levels, currents and pattern that the chip should have now.

        `breath` is how many pulses of that pattern the chip has finished.
        """
        return Frame(
            levels=self.levels(now),
            currents=self._currents,
            awake=self.awake,
            program=self.program,
            breath=breath,
        )

    def levels(self, now: float) -> Sequence[int]:
        """Return the output levels to send now, and note when they next change."""
        levels, still_for = self._frames.at(now)
        self.frame_due = now + still_for + PAST_THE_EDGE if self.awake else inf
        return levels

    def _update_curves(
        self, wanted: ChipState, now: float, *, count_overruns: bool
    ) -> dict[str, LightCurve]:
        """Work out anew what the changed lights show, and return the animated ones.

        Those have a pattern or a fade. With `count_overruns`, a pattern stays past its
        end while a chip with a slow clock finishes its repeats.
        """
        stale = self._take_wanted(wanted)
        finishing: AbstractSet[str] = set()
        if self.program and count_overruns:
            finishing = {key.light for key in self._handover.members}
        # Reports and the shadow hold on to the old ones.
        self.curves = self.curves.copy()
        self._steady = self._steady.copy()
        animated = {}
        for key in stale:
            light = self.curves[key]
            state = wanted.states[key]
            fixture = light.fixture
            may_finish = key in finishing and (
                state.at(now, fixture) == light.state.at(now, fixture)
            )
            if not may_finish:
                light = light.following(state, wanted.master, wanted.turn_seconds, now)
                self.curves[key] = light
            levels = light.own.peaks[0]
            if light.state.showing or light.fading(now):
                animated[key] = self._handover.as_played(light)
                levels = (0,) * len(levels)
            for output, level in zip(fixture.outputs, levels, strict=True):
                self._steady[output] = level
        return animated

    def _take_wanted(self, wanted: ChipState) -> list[str]:
        """Switch to a new wanted state, and return the lights that may have changed."""
        last = self._wanted
        self._wanted = wanted
        if wanted.fixtures is not last.fixtures:
            self._rewire(wanted.fixtures)
            return list(self.curves)
        if wanted.master != last.master:
            return list(self.curves)
        return [
            key
            for key in self.curves
            if wanted.states[key] is not last.states[key] or key in self._animated
        ]

    def _rewire(self, fixtures: Mapping[str, Fixture]) -> None:
        """Switch to a new set of lights. Those wired as before keep what they show."""
        curves = {}
        for key, fixture in fixtures.items():
            light = self.curves.get(key)
            if light is None or light.fixture != fixture:
                light = LightCurve.dark(fixture, self._chip.steps)
            curves[key] = light
        self.curves = curves
        self._steady = [0] * len(self._steady)
        self._currents = {
            output: fixture.current_percent
            for fixture in fixtures.values()
            for output in fixture.outputs
        }

    def _assign_engine(
        self, animated: dict[str, LightCurve], now: float, *, last: bool
    ) -> Reasons:
        """Let the chip play the effects that it can, and return why it skips the rest.

        Home Assistant plays those. With `last`, Home Assistant is stopping, so the chip
        takes over without waiting for a cycle to begin.
        """
        # A steady light matters only where it rules the engine out.
        lights = self.curves | animated if self._chip.engine_is_chip_wide else animated
        layers = layers_of(lights)
        program, reasons = share_engine(self._chip, layers, now)
        members = {key: layers[key] for key in members_of(reasons)}
        self._handover.offer(self._chip, program, members, now, last=last)
        if self.program is None:
            reasons |= dict.fromkeys(members, Reason.HANDOVER)
        return reasons

    def _only_turns_have_changed(self, animated: Mapping[str, LightCurve]) -> bool:
        """Return whether the only change is which equal-priority notification shows.

        It also notes what the lights show now, for the next call.
        """
        last = self._reasons_are_for
        self._reasons_are_for = None
        if not any(light.turns for light in animated.values()):
            return False
        states = [light.state for light in self.curves.values()]
        shown = [(state.on, state.showing) for state in states]
        self._reasons_are_for = (self._wanted.master, shown)
        return self._reasons_are_for == last


def _with_reasons(key: str, light: LightCurve, reasons: Reasons) -> LightCurve:
    """Return a light with the reason why Home Assistant plays each of its effects.

    An effect that the chip plays has none. A light that already has these reasons is
    returned as it is, so its entity is not updated.
    """
    new = [reasons.get(LayerKey.of(key, layer)) for layer in light.layers]
    if light.reason is new[0] and new == [layer.reason for layer in light.layers]:
        return light
    layers = tuple(
        layer._replace(reason=reason)
        for layer, reason in zip(light.layers, new, strict=True)
    )
    return light._replace(layers=layers, reason=new[0])
