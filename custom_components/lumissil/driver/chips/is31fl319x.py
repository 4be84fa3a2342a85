"""The driver for the IS31FL3191, IS31FL3193, IS31FL3193D and SN3193.

The whole chip is either in PWM mode or in breathing mode, and it cannot be read.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import override

from ...lighting.curve import Curve
from .base import Chip, Frame, Model, Setting, ad_pin_addresses
from .is31fl319x_engine import BREATHING_CONTROL, PWM, WAITS, program_breathing
from .program import Program

SHUTDOWN = 0x00
LED_MODE = 0x02  # Two datasheets say 03h in their prose.
CURRENT = 0x03
DATA_UPDATE = 0x07
TIME_UPDATE = 0x1C
LED_CONTROL = 0x1D

RUNNING = 0x20  # The SN3193's datasheet has the shutdown bit backwards.
SHUT_DOWN = 0x01
PWM_MODE = 0x00
BREATHING_MODE = 0x20

MAX_CURRENT = Setting(
    "max_current",
    {"5": 0x08, "10": 0x04, "17.5": 0x10, "30": 0x0C, "42": 0x00},
    "5",
    "mA",
)


class Is31fl319x(Chip):
    """Drives a chip of the 319x family."""

    engine_is_chip_wide = True

    @override
    def program(self, curves: Sequence[Curve]) -> Program:
        """Compile effects into register values, for the chip to play by itself."""
        # The 3191's datasheet says that PWM does not set a breath's peak.
        dims = self.model.outputs > 1
        return program_breathing(curves, dims=dims, mark_wired=self.mark_wired)

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Write the registers that new output levels or a new pattern change.

        With `start`, the chip's built-in pattern engine begins the frame's pattern
        anew.
        """
        shadow = self.shadow
        program = frame.program
        pwm = dict(enumerate(frame.levels, PWM))
        steady = program is None or start
        # A crash alarm may be waiting in a chip that we know nothing of yet.
        may_breathe = self._running or not (frame.awake or shadow.registers)
        shadow.update({CURRENT: self.bits[MAX_CURRENT.key]})
        if steady and may_breathe and self.model.outputs == 1:
            self._stop_in_the_dark(pwm)
        if shadow.update({LED_CONTROL: sum(1 << output for output in frame.currents)}):
            shadow.forget([PWM])
        if steady:
            self._show_steady(pwm)
            self._set_power(awake=frame.awake)
        if program is None:
            return
        if not (program.marks and 0 < program.marks.breaths <= frame.breath):
            pwm |= program.colors[frame.breath % len(program.colors)]
        if start:
            self._start_breathing(program, pwm)
        else:
            shadow.latch(pwm, DATA_UPDATE)

    def latch_again(self, *, times: bool) -> None:
        """Write the chip's update register for its levels or times, with no new values.

        The chip check uses this to see whether such a write restarts a running pulse.
        """
        self.device.write(TIME_UPDATE if times else DATA_UPDATE, (0,))

    def _start_breathing(self, program: Program, pwm: Mapping[int, int]) -> None:
        """Write a pattern's times and peak levels, and let the chip pulse by itself."""
        shadow = self.shadow
        shadow.update(pwm)
        shadow.update(program.timing)
        # T0 runs once, and whether from 02h or from 1Ch is unknown.
        shadow.write(TIME_UPDATE, 0)
        shadow.write(LED_MODE, BREATHING_MODE)
        shadow.write(TIME_UPDATE, 0)
        shadow.write(DATA_UPDATE, 0)

    def _stop_in_the_dark(self, pwm: Mapping[int, int]) -> None:
        """Stop an IS31FL3191's own pulsing, and show the steady levels `pwm`.

        The output is switched off meanwhile, as it may be stuck at the pulse's peak.
        """
        self.shadow.latch({LED_CONTROL: 0}, DATA_UPDATE)
        self._show_steady(pwm)

    def _show_steady(self, pwm: Mapping[int, int]) -> None:
        """Show steady levels in PWM mode, which stops the chip's own pulsing."""
        # The latched peak shows the moment that the mode ends, so replace it first.
        self.shadow.latch(pwm, DATA_UPDATE)
        if self.shadow.update({LED_MODE: PWM_MODE}):
            self.shadow.update({BREATHING_CONTROL: 0})
            # A breathing 3191 may not have taken the values.
            self.shadow.forget(pwm)
            self.shadow.latch(pwm, DATA_UPDATE)

    def _set_power(self, *, awake: bool) -> None:
        """Shut the chip down, or wake it up with its current limit in place."""
        shadow = self.shadow
        if not awake:
            shadow.update({SHUTDOWN: SHUT_DOWN})
        elif shadow.registers.get(SHUTDOWN) != RUNNING:
            # A power loss means 42 mA. One just before the wake leaves the PWM at
            # zero, and the second write then restores the limit before any light shows.
            shadow.write(CURRENT, self.bits[MAX_CURRENT.key])
            shadow.write(SHUTDOWN, RUNNING)
            shadow.write(CURRENT, self.bits[MAX_CURRENT.key])
            shadow.write(DATA_UPDATE, 0)


_model = partial(
    Model,
    family=Is31fl319x,
    outputs=3,
    engine_outputs=range(3),
    longest_delay=WAITS[-1],
    settings=(MAX_CURRENT,),
)
MODELS = (
    _model(
        name="IS31FL3191", addresses={0x68: None}, outputs=1, engine_outputs=range(1)
    ),
    _model(name="IS31FL3193", addresses=ad_pin_addresses(0x68), has_mark=True),
    _model(name="IS31FL3193D", addresses={0x6B: None}),
    _model(name="SN3193", addresses=ad_pin_addresses(0x68), has_mark=True),
)
