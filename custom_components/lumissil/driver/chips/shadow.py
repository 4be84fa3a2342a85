"""What a chip is known to hold, and the fewest writes that change it."""

from collections.abc import Iterable, Mapping

from ..linux.bus import Device

# A new transaction costs two bytes, so resending up to two is never dearer.
_LONGEST_BRIDGE = 2


class Shadow:
    """The registers that the chip has acknowledged."""

    def __init__(self, device: Device) -> None:
        """Start out knowing nothing."""
        self._device = device
        self.registers: dict[int, int] = {}

    def forget(self, registers: Iterable[int] | None = None) -> None:
        """Stop trusting some registers, or all, so that they are written again."""
        for register in list(self.registers) if registers is None else registers:
            self.registers.pop(register, None)

    def write(self, register: int, *values: int) -> None:
        """Write consecutive registers, whatever they hold."""
        self._device.write(register, values)
        self.registers.update(enumerate(values, register))

    def update(self, wanted: Mapping[int, int]) -> bool:
        """Write the registers that differ, in the given order; return if any did."""
        if wanted.items() <= self.registers.items():
            return False
        first, burst, unchanged = 0, list[int](), 0
        for register, value in wanted.items():
            if burst and (
                register != first + len(burst) or unchanged > _LONGEST_BRIDGE
            ):
                self.write(first, *burst[: len(burst) - unchanged])
                burst = []
            if self.registers.get(register) != value:
                first = first if burst else register
                burst.append(value)
                unchanged = 0
            elif burst:
                burst.append(value)
                unchanged += 1
        if burst:
            self.write(first, *burst[: len(burst) - unchanged])
        return True

    def latch(self, wanted: Mapping[int, int], register: int, key: int = 0) -> None:
        """Update registers and, if any differed, the one that makes them count."""
        if self.update(wanted):
            # Always alone: no driver that ran on these chips bursts into a latch.
            self.write(register, key)
