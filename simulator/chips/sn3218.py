"""The SN3218 and the IS31FL3218: eighteen PWM outputs."""

from collections.abc import Sequence
from typing import override

from ..output import Currents
from .base import ANY_BYTE, bits
from .latched import LatchedChip

BOARD_MILLIAMPS = 23.0
DUTIES = range(0x01, 0x13)
ENABLES = range(0x13, 0x16)


class Sn3218(LatchedChip):
    """An SN3218."""

    outputs = 18
    allowed = (
        dict.fromkeys((*DUTIES, 0x16, 0x17), frozenset(ANY_BYTE))
        | dict.fromkeys(ENABLES, bits(0x3F))
        | {0x00: bits(0x01)}
    )
    update_register = 0x16
    reset_register = 0x17

    @property
    @override
    def full_scale(self) -> Currents:
        return (BOARD_MILLIAMPS * 255 / 256,) * self.outputs

    @property
    @override
    def _latches(self) -> bool:
        return True

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        burst = range(register, register + len(values))
        if len(burst) > 1 and not ({*burst} <= {*DUTIES} or {*burst} <= {*ENABLES}):
            self.violations.append(f"a burst from {register:02X}h leaves its registers")
        super().write(register, values)

    @override
    def _latch(self) -> Currents:
        enabled = sum(self.registers[r] << 6 * i for i, r in enumerate(ENABLES))
        return tuple(
            BOARD_MILLIAMPS * self.registers[duty] / 256 * (enabled >> output & 1)
            for output, duty in enumerate(DUTIES)
        )
