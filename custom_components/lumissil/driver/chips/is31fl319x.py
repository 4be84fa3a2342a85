"""IS31FL3191, IS31FL3193, IS31FL3193D and SN3193: PWM, or breathing, chip-wide."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import override

from ..program import Program, Voice
from .base import Chip, Frame, Model, Setting, strapped
from .is31fl319x_engine import BREATHING_CONTROL, PWM, program_breathing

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
    def program(self, voices: Sequence[Voice]) -> Program:
        # The 3191's datasheet says that PWM does not set a breath's peak.
        dims = self.model.outputs > 1
        return program_breathing(voices, dims=dims, mark_wired=self.mark_wired)

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        shadow, program = self.shadow, frame.program
        shadow.update({CURRENT: self.bits[MAX_CURRENT.key]})
        if shadow.update({LED_CONTROL: sum(1 << output for output in frame.currents)}):
            shadow.forget([PWM])
        pwm = dict(enumerate(frame.levels, PWM))
        if program is None or start:
            self._steady(pwm)
            self._power(awake=frame.awake)
        if program is None:
            return
        if start:
            times = dict(program.timing)
            shadow.update({BREATHING_CONTROL: times.pop(BREATHING_CONTROL)})
            shadow.update({LED_MODE: BREATHING_MODE})
            shadow.update(times)
            shadow.write(TIME_UPDATE, 0)
        if not (program.marks and 0 < program.marks.breaths <= frame.breath):
            pwm |= program.colors[frame.breath % len(program.colors)]
        shadow.latch(pwm, DATA_UPDATE)

    def _steady(self, pwm: Mapping[int, int]) -> None:
        """Leave the breathing mode, which is also the sure way to re-arm it."""
        # The latched peak shows the moment that the mode ends, so replace it first.
        self.shadow.latch(pwm, DATA_UPDATE)
        if self.shadow.update({LED_MODE: PWM_MODE}):
            self.shadow.update({BREATHING_CONTROL: 0})
            # A breathing 3191 may not have taken the values.
            self.shadow.forget(pwm)
            self.shadow.latch(pwm, DATA_UPDATE)

    def _power(self, *, awake: bool) -> None:
        shadow = self.shadow
        if not awake:
            shadow.update({SHUTDOWN: SHUT_DOWN})
        elif shadow.registers.get(SHUTDOWN) != RUNNING:
            # A power loss means 42 mA. One just before the wake leaves the PWM at
            # zero, and the second write then mends the limit before any light shows.
            shadow.write(CURRENT, self.bits[MAX_CURRENT.key])
            shadow.write(SHUTDOWN, RUNNING)
            shadow.write(CURRENT, self.bits[MAX_CURRENT.key])
            shadow.write(DATA_UPDATE, 0)


_model = partial(
    Model,
    family=Is31fl319x,
    outputs=3,
    engine_outputs=range(3),
    settings=(MAX_CURRENT,),
)
MODELS = (
    _model(
        name="IS31FL3191", addresses={0x68: None}, outputs=1, engine_outputs=range(1)
    ),
    _model(name="IS31FL3193", addresses=strapped(0x68), has_mark=True),
    _model(name="IS31FL3193D", addresses={0x6B: None}),
    _model(name="SN3193", addresses=strapped(0x68), has_mark=True),
)
