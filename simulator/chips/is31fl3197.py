"""The IS31FL3197: four outputs, each in its own mode, behind a charge pump."""

from collections.abc import Callable, Mapping, Sequence
from math import inf
from time import monotonic
from typing import NamedTuple, override

from ..output import Currents, OutputState
from ..readings import LIKELY, Readings
from .base import ANY_BYTE, Chip, bits
from .is31fl3197_pattern import Playing

# With the recommended 7.5 kilohms on ISET.
BOARD_MILLIAMPS = 10.0
UPDATE_KEY = frozenset({0xC5})
LEVELS = range(0x10, 0x1A)
DUTIES = range(0x1A, 0x22)
LATCHED_TIMES = range(0x22, 0x25)
UPDATES = range(0x2B, 0x2E)
SLEEP_AFTER_SECONDS = 30
HEADROOM_MILLIVOLTS = (50, 100, 125, 150, 175, 200, 250, 300)


class Pump(NamedTuple):
    """The charge pump's settings."""

    working: str
    power_up: str
    headroom_millivolts: int
    watched_outputs: set[int]


class Is31fl3197(Chip):
    """An IS31FL3197, whose ID register holds its own 8-bit address."""

    outputs = 4
    allowed = (
        dict.fromkeys((0x05, *range(0x10, 0x25), 0x2A), frozenset(ANY_BYTE))
        | dict.fromkeys((*DUTIES[1::2], 0x26), bits(0x0F))
        | dict.fromkeys((*UPDATES, 0x3F), UPDATE_KEY)
        | {0x01: bits(0xF7), 0x02: bits(0xFF), 0x03: bits(0x33), 0x04: bits(0x7F)}
        | {0x06: bits(0x03), 0x07: bits(0x01), 0x25: bits(0x07), 0x27: bits(0x07)}
        | {0x28: bits(0x3F), 0x29: bits(0xFC)}
    )
    # The datasheet gives two defaults each for 25h and 26h.
    defaults: Mapping[int, int] = {
        0x01: 0xF0,
        0x04: 0x30,
        0x05: 0x55,
        0x25: 0x01,
        0x26: 0x06,
        0x27: 0x01,
    }

    def __init__(
        self,
        readings: Readings = LIKELY,
        clock: Callable[[], float] = monotonic,
        address: int = 0x50,
    ) -> None:
        """Create a chip in its power-on state, at a 7-bit I2C address."""
        self.product_id = address << 1
        self._last_access = clock()
        self._failed_starts = 0
        self._failed_at = -inf
        # What some registers read as, whatever was written to them.
        self.misread: dict[int, int] = {}
        super().__init__(readings, clock)

    @property
    @override
    def full_scale(self) -> Currents:
        return tuple(
            self._band_milliamps(output)
            * 255
            / 256
            * (1 if self._mode(output) else 4095 / 4096)
            for output in range(self.outputs)
        )

    @property
    @override
    def idle(self) -> bool:
        return not self.registers[0x01] & 1 or bool(self._sleep_mode)

    @property
    def sleep(self) -> int:
        """Return the sleep mode that the chip is in, 1 or 2, or 0 while it is awake."""
        silent = self.clock() - self._last_access > SLEEP_AFTER_SECONDS
        return self._sleep_mode if silent and not any(self.currents) else 0

    @property
    def pump(self) -> Pump:
        """Return the charge pump's settings, decoded from 03h and 04h."""
        modes = self.registers[0x03]
        detection = self.registers[0x04]
        return Pump(
            working=("auto", "1x", "1.5x", "2x")[modes & 3],
            power_up=("1x", "1.5x", "1x", "2x")[modes >> 4],
            headroom_millivolts=HEADROOM_MILLIVOLTS[detection >> 4],
            watched_outputs={
                output for output in range(self.outputs) if not detection >> output & 1
            },
        )

    @property
    def phase_delay_mode(self) -> int:
        """Return the phase delay mode, 1 or 2."""
        return self.registers[0x07] + 1

    @property
    def chopped_outputs(self) -> set[int]:
        """Return the lit outputs that the PWM switches on and off."""
        return {o for o, lit in enumerate(self.currents) if lit and self._mode(o) < 2}

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        self._last_access = self.clock()
        if len(values) > 1 and {*range(register, register + len(values))} & {*UPDATES}:
            self.violations.append(f"a burst from {register:02X}h reaches an update")
        super().write(register, values)

    @override
    def read(self, register: int | None, length: int) -> list[int]:
        self._last_access = self.clock()
        self.reads += 1
        # Auto-increment is documented for writes only.
        return [
            self.misread.get(register or 0, self._read_register(register or 0))
        ] * length

    @property
    @override
    def _answers_while_held(self) -> bool:
        return True

    @property
    @override
    def _latches(self) -> bool:
        return self.readings.latches_in_shutdown or bool(self.registers[0x01] & 1)

    @property
    def _sleep_mode(self) -> int:
        """Return the sleep mode that 01h selects, 1 or 2, or 0 if sleep is disabled."""
        return (self.registers[0x01] >> 1 & 3) % 3

    def _mode(self, output: int) -> int:
        """Return an output's mode from 02h: 0 is PWM, 1 pattern, more is level only."""
        mode = self.registers[0x02] >> 2 * output & 3
        return (mode & 1) * 2 if output == 3 else mode

    def _band_milliamps(self, output: int) -> float:
        """Return an output's highest current, from its current band in 05h."""
        return BOARD_MILLIAMPS * ((self.registers[0x05] >> 2 * output & 3) + 1) / 4

    def _is_locked(self, register: int) -> bool:
        """Return whether this is a PWM register of an output that is in pattern mode.

        Such a register ignores writes, and reads as 0.
        """
        return register in DUTIES and self._mode(DUTIES.index(register) // 2) == 1

    def _read_register(self, register: int) -> int:
        """Return the byte that a register reads as, and note a read that is illegal."""
        if register == 0x00:
            return self.product_id
        if register == 0x0F:
            engine = self.history.states[-1].engine
            if not isinstance(engine, Playing):
                return 0
            step, _, running = engine.position(self.clock())
            return 0x80 | 0x10 << step.color | step.phase if running else 0
        if register not in self.registers or register == 0x3F:
            self.violations.append(f"{register:02X}h cannot be read")
        return 0 if self._is_locked(register) else self.registers.get(register, 0)

    @override
    def _reset(self) -> None:
        super()._reset()
        self._start: float | None = None
        self._latched = dict(self.registers)

    @override
    def _store(self, register: int, value: int) -> None:
        shut_down = not self.registers[0x01] & 1
        starting = register == 0x01 and bool(value & 1) and shut_down
        if register == 0x3F or (starting and self._browns_out()):
            self._reset()
        elif register in UPDATES:
            self._update(register)
        elif not self._is_locked(register):
            self.registers[register] = value
        if all(self._mode(output) != 1 for output in range(3)):
            self._start = None

    def _browns_out(self) -> bool:
        """Count an attempt to start the chip, and return whether its supply collapses.

        On a weak supply, only the third attempt in quick succession works.
        """
        now = self.clock()
        if not 150e-6 <= now - self._failed_at <= 5e-3:
            self._failed_starts = 0
        if not self.readings.weak_supply or self._failed_starts == 2:
            return False
        self._failed_starts += 1
        self._failed_at = now
        return True

    def _update(self, register: int) -> None:
        """Latch the group of registers that belongs to an update register.

        Latching the times also starts the pattern engine.
        """
        if self._latches:
            loaded = (LEVELS, DUTIES, LATCHED_TIMES)[UPDATES.index(register)]
            self._latched |= {number: self.registers[number] for number in loaded}
            if loaded is LATCHED_TIMES:
                self._start = self.clock()

    @override
    def _output_state(self) -> OutputState:
        control = self.registers[0x01]
        running = bool(control & 1)
        latched = self._latched
        steady = [0.0] * self.outputs
        peaks = {}
        for output in range(self.outputs):
            enabled = running and bool(control >> (4 + output) & 1)
            step = self._band_milliamps(output) / 256 if enabled else 0.0
            if self._mode(output) == 1:
                colors = (0x10 + output, 0x14 + output, 0x17 + output)
                peaks[output] = tuple(step * latched[color] for color in colors)
                continue
            duty = latched[0x1A + 2 * output] | latched[0x1B + 2 * output] << 8
            share = 1.0 if self._mode(output) else duty / 4096
            steady[output] = step * latched[0x10 + output] * share
        if self._start is None or not running:
            return OutputState(tuple(steady))
        timing = {n: self.registers[n] for n in (0x06, *range(0x25, 0x2B))}
        timing |= {number: latched[number] for number in LATCHED_TIMES}
        engine = Playing(
            start=self._start, peaks=peaks, registers=timing, readings=self.readings
        )
        return OutputState(tuple(steady), engine)
