"""What the chips with no engine share: PWM outputs behind one update register."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import override

from ..output import Currents, OutputState
from .base import Chip


class LatchedChip(Chip):
    """A chip whose new PWM values show only after a write to its update register.

    It is in software shutdown unless register 00h is 1.
    """

    update_register: int
    reset_register: int
    defaults: Mapping[int, int] = {}

    @property
    @override
    def idle(self) -> bool:
        return not self.registers[0x00]

    @property
    def _blanked(self) -> bool:
        """Return whether all outputs are forced off, whatever their PWM values are."""
        return self.idle

    @abstractmethod
    def _latch(self) -> Currents:
        """Put the PWM registers into effect, and return each output's milliamps."""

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
    def _output_state(self) -> OutputState:
        return OutputState((0.0,) * self.outputs if self._blanked else self._lit)


class ScaledChip(LatchedChip):
    """A latched chip with a current limit for each output, and a global off switch."""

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
        """Return an output's highest milliamps, from its control register's value."""

    @override
    def _latch(self) -> Currents:
        self._limits = [self._limit(self.registers[n]) for n in self.controls]
        return tuple(
            limit * self.registers[duty] / 256
            for limit, duty in zip(self._limits, self.duties, strict=True)
        )
