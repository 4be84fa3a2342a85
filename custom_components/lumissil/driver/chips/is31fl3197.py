"""IS31FL3197: four 12-bit outputs behind a charge pump, readable, with one pattern."""

from collections.abc import Collection, Mapping, Sequence
import logging
from typing import override

from ...lighting.curve import Curve
from ..bus import Device
from ..errors import DriverError, Problem
from .base import Chip, Frame, Model, Setting, ad_pin_addresses
from .is31fl3197_engine import FULL_LEVEL, LOOP_TIMES, OUTPUTS, TIMES, program_pattern
from .is31fl3197_phases import Phase
from .program import Program

_LOGGER = logging.getLogger(__name__)

PRODUCT_ID = 0x00
SHUTDOWN_CONTROL = 0x01
OPERATING_MODES = 0x02
CHARGE_PUMP_1 = 0x03
CHARGE_PUMP_2 = 0x04
CURRENT_BAND = 0x05
PHASE_DELAY = 0x07
PATTERN_STATE = 0x0F
CURRENT_LEVEL = 0x10
PWM = range(0x1A, 0x22)
COLOR_UPDATE = 0x2B
PWM_UPDATE = 0x2C
PATTERN_UPDATE = 0x2D
SETTINGS = (*range(0x01, 0x08), *range(0x10, 0x2B))

UPDATE_KEY = 0xC5
RUNNING = 0x01
PATTERN_MODE = 0b01  # One passage of the datasheet says 10.
ALL_CURRENT_LEVEL_MODE = 0x7F  # Mode 11, as drivers write it. The datasheet allows 10.
PATTERN_RUNNING = 0x80
FULL_PWM = 0xFFF
IS31FL3194_ID = 0xCE
START_UP_WRITES = 3
START_UP_PAUSE_SECONDS = 0.001
FIRST_BACK_OFF_CHECKS = 64

BANDS = {25: 0b00, 50: 0b01, 75: 0b10, 100: 0b11}
DIMMING = Setting("dimming", {"pwm": 0, "current": ALL_CURRENT_LEVEL_MODE}, "pwm")
IDLE_MODE = Setting(
    "idle_mode", {"shutdown": 0x00, "sleep_1": 0x03, "sleep_2": 0x05}, "shutdown"
)
PUMP_MODE = Setting(
    "charge_pump", {"auto": 0, "1x": 1, "1_5x": 2, "2x": 3}, "auto", advanced=True
)
PUMP_START = Setting(
    "charge_pump_start", {"1x": 0x00, "1_5x": 0x10, "2x": 0x30}, "1x", advanced=True
)
HEADROOM = Setting(
    "headroom",
    {
        str(mv): code << 4
        for code, mv in enumerate((50, 100, 125, 150, 175, 200, 250, 300))
    },
    "150",
    "mV",
    advanced=True,
)
PHASE = Setting("phase_delay", {"mode_1": 0, "mode_2": 1}, "mode_1", advanced=True)


class Is31fl3197(Chip):
    """Drives an IS31FL3197."""

    readable = True

    def __init__(
        self, model: Model, device: Device, options: Mapping[str, str]
    ) -> None:
        """Choose between 12-bit PWM and 8-bit current dimming, by the options."""
        super().__init__(model, device, options)
        self._uses_pwm = not self.bits[DIMMING.key]
        self.steps = FULL_PWM if self._uses_pwm else FULL_LEVEL
        self._checks = 0
        self._to_verify: list[int] = []
        # For a register that did not read back as written: when to believe it again.
        self._ignored_until: dict[int, int] = {}

    @override
    def program(self, curves: Sequence[Curve]) -> Program:
        """Compile effects into register values, for the chip to play by itself."""
        return program_pattern(curves, self.steps)

    @override
    def identify(self) -> None:
        """Read the chip's product ID, and raise unless it is an IS31FL3197's."""
        product_id = self.device.read(PRODUCT_ID)
        if product_id == IS31FL3194_ID:
            raise DriverError(Problem.IS31FL3194)
        if product_id != self.device.address << 1:
            raise DriverError(Problem.WRONG_DEVICE, f"{product_id:#04x}")

    @override
    def check(self) -> bool:
        """Read the registers back, and return whether they hold what was written."""
        known = self.shadow.registers
        self._checks += 1
        actual = self._read_settings(
            {reg for reg in known if self._checks > self._ignored_until.get(reg, 0)}
        )
        self._to_verify = [reg for reg in actual if actual[reg] != known[reg]]
        if not self._to_verify:
            return True
        known.update(actual)
        self.shadow.forget(PWM)
        return False

    @override
    def counting(self) -> bool:
        """Ask the chip whether it is still playing a pattern that has a count."""
        phase, _ = self.position()
        one_loop = self.shadow.registers.get(LOOP_TIMES) == 1
        return phase is not None and not (one_loop and phase == Phase.T4)

    def position(self) -> tuple[int | None, int]:
        """Read which phase and colour of its pattern the chip is playing by itself.

        The phase, such as the rise or the hold, is None if the pattern has stopped.
        """
        state = self.device.read(PATTERN_STATE)
        phase = state & 0x07 if state & PATTERN_RUNNING else None
        color = (state >> 4) & 0x07
        return phase, color

    @override
    def read_back(self) -> dict[int, int]:
        """Read the chip's settings, ID and pattern state, for diagnostics."""
        fixed = (PRODUCT_ID, PATTERN_STATE)
        return self._read_settings(SETTINGS) | {
            reg: self.device.read(reg) for reg in fixed
        }

    def _read_settings(self, registers: Collection[int]) -> dict[int, int]:
        """Check the ID, and return the values of those registers that can be read.

        Each is read alone, since auto-increment is documented only for writes.
        """
        self.identify()
        wanted = [register for register in SETTINGS if register in registers]
        # The modes come first, since they say whether the PWM registers can be read.
        first = [register for register in wanted if register <= OPERATING_MODES]
        actual = dict(zip(first, self.device.read_all(first), strict=True))
        modes = actual.get(OPERATING_MODES, 0)
        playing = any(_mode(modes, output) == PATTERN_MODE for output in OUTPUTS)
        rest = [r for r in wanted[len(first) :] if not (playing and r in PWM)]
        return actual | dict(zip(rest, self.device.read_all(rest), strict=True))

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Write the registers that new output levels or a new pattern change.

        With `start`, the chip's built-in pattern engine begins the frame's pattern
        anew.
        """
        program = frame.program
        taken = program.outputs if program else frozenset[int]()
        if frame.awake or self.bits[IDLE_MODE.key] & RUNNING:
            self._start_up(frame.currents)
        self._switch_modes(() if start else taken)
        self._configure(frame.currents)
        steady = {o: level for o, level in enumerate(frame.levels) if o not in taken}
        if self._uses_pwm:
            self._set_pwm(steady)
            steady = dict.fromkeys(steady, FULL_LEVEL)
        levels = {CURRENT_LEVEL + output: level for output, level in steady.items()}
        if program:
            levels |= (
                dict.fromkeys(program.colors[0], 0) if start else program.colors[0]
            )
        self.shadow.latch(dict(sorted(levels.items())), COLOR_UPDATE, UPDATE_KEY)
        self._set_power(frame)
        if program and start:
            self.shadow.update(program.timing)
            self.shadow.update(program.colors[0])
            self.shadow.update({OPERATING_MODES: self._modes(taken)})
            self.shadow.write(COLOR_UPDATE, UPDATE_KEY)
            self.shadow.write(PATTERN_UPDATE, UPDATE_KEY)
        if self._to_verify:
            self._verify()

    def _verify(self) -> None:
        """Read rewritten registers back, and check any that still differ less often.

        Such a register would otherwise restart the chip's pattern at every health
        check.
        """
        registers = self._to_verify
        self._to_verify = []
        known = self.shadow.registers
        for register, value in self._read_settings(known.keys() & registers).items():
            if value == known[register]:
                continue
            if not self._ignored_until:
                _LOGGER.warning(
                    "Register %02Xh of the IS31FL3197 at %#04x reads %02x after %02x"
                    " was written, so it is checked less often. Please report this",
                    *(register, self.device.address, value, known[register]),
                )
            first = register not in self._ignored_until
            wait = FIRST_BACK_OFF_CHECKS if first else self._checks
            self._ignored_until[register] = self._checks + wait

    def _start_up(self, currents: Mapping[int, int]) -> None:
        """Start the charge pump, with the outputs still off, unless it is running."""
        control = self.shadow.registers.get(SHUTDOWN_CONTROL)
        if control is None:
            control = self.device.read(SHUTDOWN_CONTROL)
        if control & RUNNING:
            return
        self._configure(currents)
        for _ in range(START_UP_WRITES):
            self.shadow.write(SHUTDOWN_CONTROL, RUNNING)
            self.device.wait(START_UP_PAUSE_SECONDS)
        # The pump's inrush can reset the chip, which is why it takes three writes.
        self.shadow.forget()

    def _modes(self, playing: Collection[int]) -> int:
        """Return the mode register's value, with some outputs in pattern mode."""
        modes = self.bits[DIMMING.key]
        for output in playing:
            modes = modes & ~(0b11 << 2 * output) | PATTERN_MODE << 2 * output
        return modes

    def _switch_modes(self, playing: Collection[int]) -> None:
        """Put some outputs in pattern mode, and the others in the dimming mode.

        An output whose mode changes is darkened first, because its registers change
        meaning.
        """
        modes = self._modes(playing)
        held = self.shadow.registers.get(OPERATING_MODES)
        if held == modes:
            return
        if held is None:
            held = self.device.read(OPERATING_MODES)
        switching = [o for o in range(self.model.outputs) if _mode(held ^ modes, o)]
        dark = {CURRENT_LEVEL + output: 0 for output in switching}
        self.shadow.latch(dark, COLOR_UPDATE, UPDATE_KEY)
        self.shadow.write(OPERATING_MODES, modes)
        # The PWM registers cannot be reached in pattern mode.
        self.shadow.forget(PWM)

    def _configure(self, currents: Mapping[int, int]) -> None:
        """Write the charge pump's settings, the current bands and the phase delay."""
        # An output with no LED looks starved, and would keep the charge pump running.
        unwired = sum(1 << o for o in range(self.model.outputs) if o not in currents)
        self.shadow.update(
            {
                CHARGE_PUMP_1: self.bits[PUMP_MODE.key] | self.bits[PUMP_START.key],
                CHARGE_PUMP_2: self.bits[HEADROOM.key] | unwired,
                CURRENT_BAND: sum(BANDS[p] << 2 * o for o, p in currents.items()),
                PHASE_DELAY: self.bits[PHASE.key],
            }
        )

    def _set_pwm(self, duties: Mapping[int, int]) -> None:
        """Write and latch the 12-bit PWM values of some outputs."""
        pwm: dict[int, int] = {}
        for output, duty in duties.items():
            low = PWM[2 * output]
            pwm[low] = duty & 0xFF
            pwm[low + 1] = duty >> 8
        self.shadow.latch(pwm, PWM_UPDATE, UPDATE_KEY)

    def _set_power(self, frame: Frame) -> None:
        """Enable the wired outputs, or put the chip in its idle mode if it is dark."""
        shadow = self.shadow
        if not frame.awake:
            shadow.update({SHUTDOWN_CONTROL: self.bits[IDLE_MODE.key]})
            return
        control = sum(0x10 << output for output in frame.currents) | RUNNING
        if shadow.registers.get(SHUTDOWN_CONTROL) == control:
            return
        # A power loss means half current, hence the band on either side of the wake.
        band = shadow.registers[CURRENT_BAND]
        shadow.write(CURRENT_BAND, band)
        shadow.write(SHUTDOWN_CONTROL, control)
        shadow.write(CURRENT_BAND, band)


def _mode(modes: int, output: int) -> int:
    """Return one output's two bits of the mode register's value."""
    return modes >> 2 * output & 0b11


MODELS = (
    Model(
        name="IS31FL3197",
        family=Is31fl3197,
        outputs=4,
        addresses=ad_pin_addresses(0x50),
        engine_outputs=OUTPUTS,
        longest_delay=TIMES[-1],
        settings=(DIMMING, IDLE_MODE, PUMP_MODE, PUMP_START, HEADROOM, PHASE),
        currents=BANDS,
    ),
)
