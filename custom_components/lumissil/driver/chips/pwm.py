"""IS31FL3206: twelve PWM outputs, each with its own current scale."""

from typing import override

from .base import Chip, Frame, Model, Setting, strapped

SHUTDOWN = 0x00
PWM = 0x04
UPDATE = 0x13
LED_CONTROL = 0x17  # The datasheet's prose says 14h.
GLOBAL_CONTROL = 0x26
OUTPUT_FREQUENCY = 0x27

PWM_FREQUENCY = Setting("pwm_frequency", {"24": 0, "3.6": 1}, "24", "kHz")
SCALES = {58: 0x13, 75: 0x12, 92: 0x11, 100: 0x10}


class Is31fl3206(Chip):
    """Drives an IS31FL3206."""

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        shadow = self.shadow
        shadow.update(
            {GLOBAL_CONTROL: 0, OUTPUT_FREQUENCY: self.bits[PWM_FREQUENCY.key]}
        )
        controls = dict.fromkeys(
            range(LED_CONTROL, LED_CONTROL + self.model.outputs), 0
        )
        for output, percent in frame.currents.items():
            controls[LED_CONTROL + output] = SCALES[percent]
        # One `latch` of both would walk the unchanged controls in every frame.
        changed = shadow.update(controls)
        if shadow.update(dict(enumerate(frame.levels, PWM))) or changed:
            shadow.write(UPDATE, 0)
        if shadow.update({SHUTDOWN: int(frame.awake)}) and frame.awake:
            # No datasheet says that a latch works during shutdown.
            shadow.write(UPDATE, 0)


MODELS = (
    Model(
        name="IS31FL3206",
        family=Is31fl3206,
        outputs=12,
        addresses=strapped(0x6C),
        settings=(PWM_FREQUENCY,),
        currents=SCALES,
    ),
)
