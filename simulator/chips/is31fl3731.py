"""The IS31FL3731: eight frames of 144 outputs, which hold noise at power-on."""

from collections.abc import Mapping
from random import Random
from typing import override

from ..output import Currents, OutputState
from .base import ANY_BYTE, Chip

# On average, since each LED has a ninth of the time.
MILLIAMPS = 3.0
FRAME_BYTES = 0xB4
FUNCTION_PAGE = 0x0B


class Is31fl3731(Chip):
    """An IS31FL3731 that shows a still picture."""

    outputs = 144
    allowed = dict.fromkeys(range(FRAME_BYTES), frozenset(ANY_BYTE)) | {
        0xFD: frozenset({*range(8), FUNCTION_PAGE})
    }
    defaults: Mapping[int, int] = {}

    @property
    @override
    def full_scale(self) -> Currents:
        return (MILLIAMPS * 255 / 256,) * self.outputs

    @property
    @override
    def idle(self) -> bool:
        return not self._pages[FUNCTION_PAGE][0x0A] & 1

    @override
    def read(self, register: int | None, length: int) -> list[int]:
        self.reads += 1
        return [self._pages[self._page][register or 0]] * length

    @property
    @override
    def _answers_while_held(self) -> bool:
        return True

    @override
    def _reset(self) -> None:
        noise = Random(int(self.clock()))
        self._pages = {n: bytearray(noise.randbytes(FRAME_BYTES)) for n in range(8)}
        self._pages[FUNCTION_PAGE] = bytearray(FRAME_BYTES)
        self._page = FUNCTION_PAGE if self.readings.wakes_on_function_page else 0
        self._page_is_known = False
        self._recompute_currents()

    @override
    def _store(self, register: int, value: int) -> None:
        if register == 0xFD:
            self._page = value
            self._page_is_known = True
            return
        if self._page_is_known and self._page == FUNCTION_PAGE and register > 0x0C:
            self.violations.append(f"the function page has no {register:02X}h")
        self._pages[self._page][register] = value
        if register < 0x12:
            self._recompute_currents()
        elif register >= 0x24:
            self._lit[register - 0x24] = self._current(register - 0x24)

    def _recompute_currents(self) -> None:
        """Work out the current of all 144 outputs again from the registers."""
        self._lit = [self._current(output) for output in range(self.outputs)]

    def _current(self, output: int) -> float:
        """Return one output's milliamps, from the frame that is being displayed."""
        frame = self._pages[self._pages[FUNCTION_PAGE][0x01] & 7]
        enabled = frame[output // 8] >> (output % 8) & 1
        if not enabled or self.idle:
            return 0.0
        return MILLIAMPS * frame[0x24 + output] / 256

    @override
    def _output_state(self) -> OutputState:
        return OutputState(tuple(self._lit))
