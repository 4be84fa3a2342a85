"""The 319x family: PWM outputs, or a breathing engine for all of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import floor
from typing import NamedTuple, override

from ..output import Currents, OutputState
from .base import ANY_BYTE, Chip, bits

MILLIAMPS = {0x00: 42.0, 0x04: 10.0, 0x08: 5.0, 0x0C: 30.0, 0x10: 17.5}


def _ramp_seconds(code: int) -> float:
    """Return the length of a rise or fall (T1, T3), from its register code."""
    return 0.13 * 2.0**code


def _wait_seconds(code: int) -> float:
    """Return the length of a delay, hold or gap (T0, T2, T4), from its code."""
    return _ramp_seconds(code - 1) if code else 0.0


class Times(NamedTuple):
    """One output's breath, in seconds: delay, rise, hold, fall and gap."""

    t0: float
    t1: float
    t2: float
    t3: float
    t4: float

    @property
    def period(self) -> float:
        """Return the seconds from the start of one breath to the start of the next."""
        return self.t1 + self.t2 + self.t3 + self.t4


@dataclass(frozen=True)
class Breathing:
    """The running breathing engine, from the moment that it started."""

    start: float
    peaks: Currents
    times: tuple[Times, ...]
    control: int
    exponent: float
    rate: float

    def currents(self, now: float) -> Mapping[int, float]:
        """Return the milliamps of every output at a time."""
        elapsed = (now - self.start) * self.rate
        return {
            output: peak * self._level(self.times[output], elapsed) ** self.exponent
            for output, peak in enumerate(self.peaks)
        }

    def marks(self, after: float, until: float) -> list[float]:
        """Return when, within an interval, the breathing mark pin V_BM rises.

        If the BME bit is set, it rises at the end of each fall of the output that the
        CSS bits select.
        """
        if not self.control & 0x04 or self.control & 0x20:
            return []
        times = self.times[self.control & 0x03]
        period = times.period / self.rate
        first = self.start + (times.t0 + times.period - times.t4) / self.rate
        marks_before = max(0, floor((after - first) / period) + 1)
        marks_by_end = floor((until - first) / period) + 1
        return [first + index * period for index in range(marks_before, marks_by_end)]

    def _level(self, times: Times, elapsed: float) -> float:
        """Return how far up its ramp an output is, from 0 to 1, after some seconds."""
        time = elapsed - times.t0
        if time <= 0:
            return 0.0
        ramping = self.control & 0x20
        holds_on_t4 = self.control & 0x10
        if not ramping:
            time %= times.period
        if time < times.t1:
            return time / times.t1
        if time < times.t1 + times.t2 or (ramping and not holds_on_t4):
            return 1.0
        return max(0.0, 1 - (time - times.t1 - times.t2) / times.t3)


def _register_map(outputs: int, *, mark: bool) -> dict[int, frozenset[int]]:
    """Return the values that each register accepts, for one variant of the chip."""
    allowed = {
        0x00: bits(0x21),
        0x01: frozenset(v for v in bits(0x37 if mark else 0x30) if v & 3 != 3),
        0x02: bits(0x20),
        0x03: frozenset(MILLIAMPS),
        0x1D: bits((1 << outputs) - 1),
    } | dict.fromkeys((0x07, 0x1C, 0x2F), frozenset({0x00, 0xFF}))
    for output in range(outputs):
        allowed[0x04 + output] = frozenset(ANY_BYTE)
        allowed[0x0A + output] = frozenset(code << 4 for code in range(11))
        allowed[0x10 + output] = frozenset(v for v in bits(0xFE) if v >> 1 & 15 <= 8)
        allowed[0x16 + output] = frozenset(v for v in bits(0xFE) if v >> 1 & 15 <= 10)
    return allowed


class Is31fl3193d(Chip):
    """The IS31FL3193D: three outputs, and no mark pin."""

    outputs = 3
    allowed = _register_map(3, mark=False)
    defaults: Mapping[int, int] = {0x00: 0x01, 0x1D: 0x07}

    @property
    @override
    def full_scale(self) -> Currents:
        return (MILLIAMPS[self.registers[0x03]] * 255 / 256,) * self.outputs

    @property
    @override
    def idle(self) -> bool:
        return bool(self.registers[0x00] & 0x01)

    @property
    def _breathes(self) -> bool:
        """Return whether 02h selects breathing instead of steady PWM."""
        return bool(self.registers[0x02])

    @property
    def _pwm_is_locked(self) -> bool:
        """Return whether the chip now ignores writes to its first PWM register."""
        return False

    @property
    def _duties(self) -> list[int]:
        """Return the PWM value that is in effect for each output."""
        return self._pwm

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        if register < 0x07 < register + len(values):
            self.violations.append(f"a burst from {register:02X}h reaches 07h")
        super().write(register, values)

    @override
    def _reset(self) -> None:
        super()._reset()
        self._latch_pwm()
        self._latch_times()
        self._restart_engine()

    @override
    def _store(self, register: int, value: int) -> None:
        if register == 0x04 and self._pwm_is_locked:
            return
        changed = self.registers[register] != value
        self.registers[register] = value
        restart = changed and register in (0x00, 0x02)
        if register == 0x07:
            self._latch_pwm()
            restart = self.readings.data_update_restarts
        elif register == 0x1C:
            self._latch_times()
            restart = self.readings.time_update_restarts
        elif register == 0x2F:
            self._reset()
        if restart:
            self._restart_engine()

    def _restart_engine(self) -> None:
        """Start the breathing cycle afresh, with the latched start delays."""
        self._start = self.clock()
        self._start_delays = [times.t0 for times in self._times]

    def _latch_pwm(self) -> None:
        """Put the PWM and enable registers into effect, as a write to 07h does."""
        self._enabled = self.registers[0x1D]
        self._pwm = [self.registers[0x04 + output] for output in range(self.outputs)]

    def _latch_times(self) -> None:
        """Put the time registers into effect, as a write to 1Ch does."""
        self._times = tuple(map(self._decode_times, range(self.outputs)))

    def _decode_times(self, output: int) -> Times:
        """Return the breathing times that an output's registers hold."""
        t0 = self.registers[0x0A + output]
        t12 = self.registers[0x10 + output]
        t34 = self.registers[0x16 + output]
        return Times(
            t0=_wait_seconds(t0 >> 4),
            t1=_ramp_seconds(t12 >> 5),
            t2=_wait_seconds(t12 >> 1 & 15),
            t3=_ramp_seconds(t34 >> 5),
            t4=_wait_seconds(t34 >> 1 & 15),
        )

    @override
    def _output_state(self) -> OutputState:
        dark = (0.0,) * self.outputs
        if self.registers[0x00] != 0x20:
            return OutputState(dark)
        limit = MILLIAMPS[self.registers[0x03]]
        peaks = tuple(
            limit * pwm / 256 * (self._enabled >> output & 1)
            for output, pwm in enumerate(self._duties)
        )
        if not self._breathes:
            return OutputState(peaks)
        waits = zip(self._times, self._start_delays, strict=True)
        times = tuple(times._replace(t0=wait) for times, wait in waits)
        engine = Breathing(
            start=self._start,
            peaks=peaks,
            times=times,
            control=self.registers[0x01],
            exponent=self.readings.ramp_exponent,
            rate=self.readings.clock_rate,
        )
        return OutputState(dark, engine)


class Sn3193(Is31fl3193d):
    """The SN3193 and the IS31FL3193, which add the mark pin."""

    allowed = _register_map(3, mark=True)


class Is31fl3191(Is31fl3193d):
    """The IS31FL3191: one output."""

    outputs = 1
    allowed = _register_map(1, mark=False)
    defaults: Mapping[int, int] = {0x00: 0x01, 0x1D: 0x01}

    @property
    @override
    def _pwm_is_locked(self) -> bool:
        return self._breathes and self.readings.breathing_locks_3191_pwm

    @property
    @override
    def _duties(self) -> list[int]:
        ignored = self._breathes and not self.readings.pwm_sets_3191_peak
        return [255] if ignored else self._pwm
