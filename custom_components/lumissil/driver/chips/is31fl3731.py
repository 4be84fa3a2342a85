"""IS31FL3731: 144 charlieplexed outputs, in pages that hold noise at power-on."""

from collections.abc import Collection, Sequence
from typing import override

from .base import Chip, Frame, Model, ad_pin_addresses

PAGE = 0xFD
FUNCTIONS = 0x0B
# Not the frame that shows at power-on, so that reading it back proves no power loss.
OUR_FRAME = 0x07

# In the function page.
PICTURE = 0x01
SHUTDOWN = 0x0A
STILL_PICTURE = {0x00: 0, PICTURE: OUR_FRAME, 0x05: 0, 0x06: 0, 0x09: 0}

# In a frame.
LED_CONTROL = 0x00
BLINK_CONTROL = 0x12
PWM = 0x24

CONTROL_BYTES = 18
START_UP_SECONDS = 0.01


class Is31fl3731(Chip):
    """Drives an IS31FL3731, using one of its eight frame pages."""

    readable = True

    @override
    def check(self) -> bool:
        """Return whether the chip is still awake, and displays the page we write to."""
        if self._shows_our_frame() and self._is_running():
            self.device.write(PAGE, (OUR_FRAME,))
            return True
        self.shadow.forget()
        return False

    @override
    def show_levels(self, levels: Sequence[int]) -> None:
        """Write the outputs' levels that have changed to the chip's PWM registers."""
        self.shadow.update_block(PWM, levels)

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Write new output levels, and wake or shut down the chip as they need.

        `start` is ignored, as this chip plays no patterns by itself.
        """
        if not frame.awake:
            if self._frame.awake or not self.shadow.registers:
                self.shadow.write(PAGE, FUNCTIONS)
                self.device.write(SHUTDOWN, (0,))
        elif self.shadow.registers:
            self.shadow.update_block(PWM, frame.levels)
            if frame.currents is not self._frame.currents:
                self.shadow.update(_enables(frame.currents))
        else:
            self._start_up(frame)

    def _start_up(self, frame: Frame) -> None:
        """Wake the chip, and write all registers of the picture page that we use.

        The chip stays dark meanwhile, unless it already displays that page.
        """
        device = self.device
        shadow = self.shadow
        if not self._shows_our_frame():
            device.write(SHUTDOWN, (0,))
            for register, value in STILL_PICTURE.items():
                device.write(register, (value,))
            device.wait(START_UP_SECONDS)
        shadow.write(PAGE, OUR_FRAME)
        shadow.write(BLINK_CONTROL, *[0] * CONTROL_BYTES)
        shadow.update_block(PWM, frame.levels)
        # After a power loss the page is unknown, and these could hit the functions.
        shadow.write(PAGE, OUR_FRAME)
        shadow.update(_enables(frame.currents))
        # A loss on the way has left noise in the frame, and the next check heals it.
        device.write(SHUTDOWN, (int(self._shows_our_frame()),))
        shadow.write(PAGE, OUR_FRAME)

    def _shows_our_frame(self) -> bool:
        """Return whether the chip displays the one of its eight pictures that we use.

        This leaves the page of function registers selected.
        """
        self.device.write(PAGE, (FUNCTIONS,))
        return self.device.read(PICTURE) == OUR_FRAME

    def _is_running(self) -> bool:
        """Return whether the chip is awake. The function page must be selected."""
        return self.device.read(SHUTDOWN) == 1


def _enables(wired: Collection[int]) -> dict[int, int]:
    """Return the registers that enable only the wired LEDs, as others can ghost."""
    bits = sum(1 << output for output in wired)
    return dict(enumerate(bits.to_bytes(CONTROL_BYTES, "little"), LED_CONTROL))


MODELS = (
    Model(
        name="IS31FL3731",
        family=Is31fl3731,
        outputs=144,
        addresses=ad_pin_addresses(0x74),
        anonymous=True,
    ),
)
