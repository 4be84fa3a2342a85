"""The IS31FL3236 and IS31FL3236A: 36 PWM outputs, each with a current divider."""

from typing import override

from .base import ANY_BYTE, bits
from .latched import ScaledChip

# With 3.3 kilohms on R_EXT.
BOARD_MILLIAMPS = 23.0
DUTIES = range(0x01, 0x25)
CONTROLS = range(0x26, 0x4A)


class Is31fl3236(ScaledChip):
    """An IS31FL3236."""

    outputs = 36
    allowed = (
        dict.fromkeys((*DUTIES, 0x25), frozenset(ANY_BYTE))
        | dict.fromkeys(CONTROLS, bits(0x07))
        | {0x00: bits(0x01), 0x4A: bits(0x01), 0x4F: bits(0)}
    )
    update_register = 0x25
    reset_register = 0x4F
    blanking_register = 0x4A
    duties = DUTIES
    controls = CONTROLS

    @override
    def _limit(self, control: int) -> float:
        return BOARD_MILLIAMPS * (control & 1) / ((control >> 1) + 1)


class Is31fl3236a(Is31fl3236):
    """An IS31FL3236A, which adds a choice of PWM frequency."""

    allowed = Is31fl3236.allowed | {0x4B: bits(0x01)}

    @property
    def pwm_hertz(self) -> int:
        """Return the PWM frequency."""
        return 22000 if self.registers[0x4B] else 3000
