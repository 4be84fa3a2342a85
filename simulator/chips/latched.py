"""What the chips with no engine share: PWM outputs behind one update register."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import override

from ..glow import Currents, Glow
from .base import Chip


class LatchedChip(Chip):
    """A chip that runs while 00h is 1."""

    update_register: int
    reset_register: int
    defaults: Mapping[int, int] = {}

    @property
    @override
    def idle(self) -> bool:
        return not self.registers[0x00]

    @property
    def _blanked(self) -> bool:
        return self.idle

    @abstractmethod
    def _latch(self) -> Currents:
        """Load the registers, and return the currents that they ask for."""

    @override
    def _reset(self) -> None:
        super()._reset()
        self._lit = self._latch()

    @override
    def _store(self, register: int, value: int) -> None:
        self.registers[register] = value
        if register == self.update_register and self._latches:
            self._lit = self._latch()
        elif register == self.reset_register:
            self._reset()

    @override
    def _glow(self) -> Glow:
        return Glow((0.0,) * self.outputs if self._blanked else self._lit)


class ScaledChip(LatchedChip):
    """One that also has a current scale for each output, and can blank them all."""

    duties: range
    controls: range
    blanking_register: int

    @property
    @override
    def full_scale(self) -> Currents:
        return tuple(limit * 255 / 256 for limit in self._limits)

    @property
    @override
    def _blanked(self) -> bool:
        return self.idle or bool(self.registers[self.blanking_register])

    @abstractmethod
    def _limit(self, control: int) -> float:
        """Return the milliamps that a control register's value allows."""

    @override
    def _latch(self) -> Currents:
        self._limits = [self._limit(self.registers[n]) for n in self.controls]
        return tuple(
            limit * self.registers[duty] / 256
            for limit, duty in zip(self._limits, self.duties, strict=True)
        )
