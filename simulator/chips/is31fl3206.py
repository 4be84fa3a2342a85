"""The IS31FL3206: twelve PWM outputs, each with a current scale."""

from typing import override

from .base import ANY_BYTE, bits
from .latched import ScaledChip

# With 3.3 kilohms on ISET.
BOARD_MILLIAMPS = 23.0
TWELFTHS = {0x10: 12, 0x11: 11, 0x12: 9, 0x13: 7}
DUTIES = range(0x04, 0x10)
CONTROLS = range(0x17, 0x23)


class Is31fl3206(ScaledChip):
    """An IS31FL3206."""

    outputs = 12
    allowed = (
        dict.fromkeys(DUTIES, frozenset(ANY_BYTE))
        | dict.fromkeys(CONTROLS, frozenset(range(0x14)))
        | dict.fromkeys((0x00, 0x26, 0x27), bits(0x01))
        | dict.fromkeys((0x13, 0x2F), bits(0))
    )
    update_register = 0x13
    reset_register = 0x2F
    blanking_register = 0x26
    duties = DUTIES
    controls = CONTROLS

    @property
    def pwm_hertz(self) -> int:
        """Return the PWM frequency."""
        return 3600 if self.registers[0x27] else 24000

    @override
    def _limit(self, control: int) -> float:
        return BOARD_MILLIAMPS * TWELFTHS.get(control, 0) / 12
