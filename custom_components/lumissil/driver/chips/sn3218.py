"""SN3218 and IS31FL3218: eighteen PWM outputs."""

from typing import override

from .base import Chip, Frame, Model

SHUTDOWN = 0x00
PWM = 0x01
LED_CONTROL = (0x13, 0x14, 0x15)
UPDATE = 0x16

ALL_SIX = 0x3F


class Sn3218(Chip):
    """Drives an SN3218."""

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        shadow = self.shadow
        # Auto-increment is confirmed over the PWM registers only.
        changed = [shadow.update({register: ALL_SIX}) for register in LED_CONTROL]
        if shadow.update(dict(enumerate(frame.levels, PWM))) or any(changed):
            shadow.write(UPDATE, 0)
        if shadow.update({SHUTDOWN: int(frame.awake)}) and frame.awake:
            # No datasheet says that a latch works during shutdown.
            shadow.write(UPDATE, 0)


MODELS = tuple(
    Model(name=name, family=Sn3218, outputs=18, addresses={0x54: None})
    for name in ("SN3218", "IS31FL3218")
)
