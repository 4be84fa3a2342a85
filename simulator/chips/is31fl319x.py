"""The 319x family: PWM outputs, or a breathing engine for all of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import floor
from typing import NamedTuple, override

from ..glow import Currents, Glow
from .base import ANY_BYTE, Chip, bits

MILLIAMPS = {0x00: 42.0, 0x04: 10.0, 0x08: 5.0, 0x0C: 30.0, 0x10: 17.5}


def _ramp(code: int) -> float:
    return 0.13 * 2.0**code


def _wait(code: int) -> float:
    return _ramp(code - 1) if code else 0.0


class Times(NamedTuple):
    """One output's T0 to T4, in seconds."""

    t0: float
    t1: float
    t2: float
    t3: float
    t4: float

    @property
    def period(self) -> float:
        """Return the length of a breath."""
        return self.t1 + self.t2 + self.t3 + self.t4


@dataclass(frozen=True)
class Breathing:
    """The engine, from the moment that it started."""

    start: float
    peaks: Currents
    times: tuple[Times, ...]
    control: int
    exponent: float
    rate: float

    def currents(self, now: float) -> Mapping[int, float]:
        """Return every output's milliamps."""
        elapsed = (now - self.start) * self.rate
        return {
            output: peak * self._level(self.times[output], elapsed) ** self.exponent
            for output, peak in enumerate(self.peaks)
        }

    def marks(self, after: float, until: float) -> list[float]:
        """Return the ends of T3 on the channel that CSS picks, if BME is set."""
        if not self.control & 0x04 or self.control & 0x20:
            return []
        times = self.times[self.control & 0x03]
        period = times.period / self.rate
        first = self.start + (times.t0 + times.period - times.t4) / self.rate
        begun, ended = (floor((time - first) / period) + 1 for time in (after, until))
        return [first + index * period for index in range(max(begun, 0), ended)]

    def _level(self, times: Times, elapsed: float) -> float:
        time = elapsed - times.t0
        if time <= 0:
            return 0.0
        ramping, holds_on_t4 = self.control & 0x20, self.control & 0x10
        if not ramping:
            time %= times.period
        if time < times.t1:
            return time / times.t1
        if time < times.t1 + times.t2 or (ramping and not holds_on_t4):
            return 1.0
        return max(0.0, 1 - (time - times.t1 - times.t2) / times.t3)


def _register_map(outputs: int, *, mark: bool) -> dict[int, frozenset[int]]:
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
        return bool(self.registers[0x02])

    @property
    def _pwm_is_out_of_reach(self) -> bool:
        return False

    @property
    def _duties(self) -> list[int]:
        return self._pwm

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        if register < 0x07 < register + len(values):
            self.violations.append(f"a burst from {register:02X}h reaches 07h")
        super().write(register, values)

    @override
    def _reset(self) -> None:
        super()._reset()
        self._load_data()
        self._load_times()
        self._begin()

    @override
    def _store(self, register: int, value: int) -> None:
        if register == 0x04 and self._pwm_is_out_of_reach:
            return
        changed, self.registers[register] = self.registers[register] != value, value
        restart = changed and register in (0x00, 0x02)
        if register == 0x07:
            self._load_data()
            restart = self.readings.data_update_restarts
        elif register == 0x1C:
            self._load_times()
            restart = self.readings.time_update_restarts
        elif register == 0x2F:
            self._reset()
        if restart:
            self._begin()

    def _begin(self) -> None:
        self._start = self.clock()
        self._waits = [times.t0 for times in self._times]

    def _load_data(self) -> None:
        self._enabled = self.registers[0x1D]
        self._pwm = [self.registers[0x04 + output] for output in range(self.outputs)]

    def _load_times(self) -> None:
        self._times = tuple(map(self._times_of, range(self.outputs)))

    def _times_of(self, output: int) -> Times:
        t0, t12, t34 = (self.registers[first + output] for first in (0x0A, 0x10, 0x16))
        return Times(
            _wait(t0 >> 4),
            _ramp(t12 >> 5),
            _wait(t12 >> 1 & 15),
            _ramp(t34 >> 5),
            _wait(t34 >> 1 & 15),
        )

    @override
    def _glow(self) -> Glow:
        dark = (0.0,) * self.outputs
        if self.registers[0x00] != 0x20:
            return Glow(dark)
        limit = MILLIAMPS[self.registers[0x03]]
        peaks = tuple(
            limit * pwm / 256 * (self._enabled >> output & 1)
            for output, pwm in enumerate(self._duties)
        )
        if not self._breathes:
            return Glow(peaks)
        shape = self.readings.ramp_exponent, self.readings.clock_rate
        control = self.registers[0x01]
        waits = zip(self._times, self._waits, strict=True)
        times = tuple(times._replace(t0=wait) for times, wait in waits)
        return Glow(dark, Breathing(self._start, peaks, times, control, *shape))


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
    def _pwm_is_out_of_reach(self) -> bool:
        return self._breathes and self.readings.breathing_locks_3191_pwm

    @property
    @override
    def _duties(self) -> list[int]:
        ignored = self._breathes and not self.readings.pwm_sets_3191_peak
        return [255] if ignored else self._pwm
