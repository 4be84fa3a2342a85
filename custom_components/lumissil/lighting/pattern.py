"""The one description of every effect, flash and notification.

After a `delay`, a pattern repeats a cycle: each colour has one pulse, that round plays
`pulses` times, and a `pause` follows. A pulse is a `rise`, a `hold`, a `fall` and a
dark `gap`. With a `crossfade`, each colour blends into the next in place of falling and
rising again. The time from one peak to the next is called a beat.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from math import floor, inf, sin

from .color import Color

# A little more than the time between two frames.
_SHORTEST_FLASH_SECONDS = 0.02


class Engine(StrEnum):
    """Who plays a pattern: the chip by itself, or the host, which is Home Assistant."""

    AUTO = "auto"
    CHIP = "chip"
    HOST = "host"


class Finish(StrEnum):
    """What a light does when its pattern ends."""

    RESTORE = "restore"
    DARK = "dark"
    LIT = "lit"


class Motion(StrEnum):
    """How a pattern's cycle is spread along a row of pixels."""

    NONE = "none"
    FORWARD = "forward"
    BACKWARD = "backward"
    BOUNCE = "bounce"


@dataclass(slots=True)
class Moment:
    """A pattern's colour and level at one instant."""

    # An index into the pattern's colours.
    color: int
    # From 0 to 1, as the eye sees it.
    level: float
    # The seconds for which nothing changes.
    still_for: float = 0.0
    # How far a crossfade into the next colour has come, from 0 to 1.
    blend_to_next: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Pattern:
    """Pulses of one or more colours. Times are seconds."""

    colors: tuple[Color, ...] = ()
    brightness: int | None = None
    delay: float = 0.0
    rise: float = 2.08
    hold: float = 0.26
    fall: float = 2.08
    gap: float = 0.52
    crossfade: float = 0.0
    pulses: int = 1
    pause: float = 0.0
    repeat: int = 0
    duration: float | None = None
    engine: Engine = Engine.AUTO
    finish: Finish = Finish.RESTORE
    flicker: bool = False
    motion: Motion = Motion.NONE
    # The percentage of the row that is lit, and that at the end of the duration.
    level: float | None = None
    level_to: float | None = None

    @cached_property
    def color_count(self) -> int:
        """Return how many colours the pattern has, or 1 if it uses the light's own."""
        return len(self.colors) or 1

    @cached_property
    def beats(self) -> int:
        """Return how many pulses one cycle of the pattern has, in all its colours."""
        return self.color_count * self.pulses

    @cached_property
    def beat(self) -> float:
        """Return the seconds from the peak of one pulse to that of the next."""
        if self.crossfade:
            return self.hold + self.crossfade
        return self.rise + self.hold + self.fall + self.gap

    @cached_property
    def seamless(self) -> bool:
        """Return whether the last colour blends into the next cycle's first."""
        return self.crossfade > 0 and not self.pause

    @cached_property
    def never_dims(self) -> bool:
        """Return whether one pulse follows another with no darkness between."""
        if self.crossfade:
            return self.seamless
        return not (self.rise or self.fall or self.gap or self.pause)

    @cached_property
    def is_steady(self) -> bool:
        """Return whether the pattern is one unchanging colour after its delay."""
        return self.never_dims and not (
            self.color_count > 1 or self.crossfade or self.flicker
        )

    @cached_property
    def stays_lit(self) -> bool:
        """Return whether a pattern with a repeat count ends lit, at its last peak."""
        return self.repeat > 0 and self.finish is Finish.LIT

    @cached_property
    def lead_in(self) -> float:
        """Return the seconds from the start until all cycles look alike."""
        return self.delay + (self.rise if self.seamless else 0.0)

    @cached_property
    def cycle(self) -> float:
        """Return the time after which the pattern repeats."""
        ends = self._dark_ends_seconds if self.pause else 0.0
        return self.beats * self.beat + ends + self.pause

    @cached_property
    def counted_length(self) -> float:
        """Return the seconds that all repeats take, or infinity if they never end."""
        if not self.repeat:
            return inf
        length = self.delay + self.repeat * self.cycle
        if self.seamless:
            length += self._dark_ends_seconds
        if self.motion is not Motion.NONE and not self.never_dims:
            # The row's last pixel begins nearly a cycle late.
            length += self.cycle - (0 if self.stays_lit else self.gap + self.pause)
        if self.stays_lit:
            length -= self.fall + self.gap + self.pause
        return length

    @cached_property
    def length(self) -> float:
        """Return the seconds until the count or the duration ends the pattern."""
        return min(self.counted_length, self.duration or inf)

    @property
    def lit_and_dark(self) -> tuple[float, float]:
        """Return for how long a pulse is above half of its peak, and below."""
        ramps = (self.rise + self.fall) / 2
        return self.hold + ramps, self.gap + ramps

    @cached_property
    def for_frames(self) -> Pattern:
        """Return the pattern with very short flashes or gaps made long enough to show.

        Home Assistant sends levels about 60 times a second, and would miss shorter
        ones.
        """
        lit, dark = self.lit_and_dark
        if self.crossfade or not 0 < min(lit, dark) < _SHORTEST_FLASH_SECONDS:
            return self
        shift = (_SHORTEST_FLASH_SECONDS - min(lit, dark)) * (1 if lit < dark else -1)
        return replace(self, hold=self.hold + shift, gap=self.gap - shift)

    @property
    def _dark_ends_seconds(self) -> float:
        """Return the extra seconds that a run of crossfades takes to rise and fall.

        That time is added when the run starts from dark and ends in dark.
        """
        if not self.crossfade:
            return 0.0
        return self.rise + self.fall + self.gap - self.crossfade

    def cycles_begun(self, elapsed: float) -> int:
        """Return how many cycles have begun, some seconds after the start."""
        return max(0, floor((elapsed - self.delay) / self.cycle) + 1)

    def next_cycle(self, elapsed: float) -> float:
        """Return the elapsed time at which the next cycle begins."""
        return self.delay + self.cycles_begun(elapsed) * self.cycle

    def moment(self, elapsed: float) -> Moment:
        """Return the pattern's colour and level, some seconds after its start."""
        if elapsed < self.delay:
            return Moment(0, 0.0, self.delay - elapsed)
        if elapsed >= self.counted_length:
            return Moment(self.color_count - 1, float(self.stays_lit), inf)
        time = elapsed - self.delay
        if self.flicker:
            return Moment(int(time / self.beat) % self.color_count, _flame(time))
        if self.seamless:
            return self._in_chain(time, 0, (self.beats * self.repeat or inf) - 1)
        time %= self.cycle
        if self.crossfade:
            return self._in_chain(time, 0, self.beats - 1)
        beat = min(int(time / self.beat), self.beats - 1)
        return self._in_chain(time - beat * self.beat, beat, beat)

    def _in_chain(self, time: float, first: int, last: float) -> Moment:
        """Return the colour and level at a time in one run of pulses from dark to dark.

        The run rises, blends through the pulses numbered `first` to `last`, and falls.
        """
        if time < self.rise:
            return Moment(first % self.color_count, max(time, 0.0) / self.rise)
        time -= self.rise
        beat = int(min(first + time // self.beat, last))
        time -= (beat - first) * self.beat
        color = beat % self.color_count
        if time < self.hold:
            return Moment(color, 1.0, self.hold - time)
        time -= self.hold
        if beat < last:
            return Moment(color, 1.0, 0.0, time / self.crossfade)
        if time < self.fall:
            return Moment(color, 1 - time / self.fall)
        dark = self.gap + (self.pause if beat == self.beats - 1 else 0.0)
        return Moment(color, 0.0, max(0.0, self.fall + dark - time))


def _flame(time: float) -> float:
    """Return a candle's level at a time: a slow sway with a quick flutter on it."""
    return 1 - 0.25 * _noise(time * 1.7) - 0.3 * _noise(time * 9.3 + 100) ** 2


def _noise(position: float) -> float:
    """Return smooth random noise from 0 to 1 at a position, for a candle's flicker."""
    knot = floor(position)
    before = _random_at(knot)
    after = _random_at(knot + 1)
    part = position - knot
    return before + (after - before) * part * part * (3 - 2 * part)


def _random_at(knot: int) -> float:
    """Return a number from 0 to 1 that looks random, but is fixed for each integer."""
    return sin(knot * 12.9898) * 43758.5453 % 1
