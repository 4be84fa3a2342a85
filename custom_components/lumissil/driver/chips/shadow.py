"""A copy of a chip's registers, with which only the changed ones need be written."""

from collections.abc import Container, Iterable, Mapping, Sequence

from ..bus import Device

# A new transaction costs two bytes, so resending up to two is never dearer.
_LONGEST_BRIDGE = 2


class Shadow:
    """A cache of a chip's registers, so that only the changed ones are written."""

    def __init__(self, device: Device) -> None:
        """Create an empty cache of a chip's registers, so that all get written."""
        self._device = device
        self.registers: dict[int, int] = {}
        # The levels of a chip with many, kept apart because every frame walks them.
        self._block: Sequence[int] = ()
        self._block_at = 0

    @property
    def everything(self) -> dict[int, int]:
        """Return the value of every known register, the output levels included."""
        return self.registers | dict(enumerate(self._block, self._block_at))

    def forget(self, registers: Iterable[int] | None = None) -> None:
        """Drop some registers, or all, from the cache, so they are written again."""
        if registers is None:
            registers = list(self.registers)
            self._block = ()
        for register in registers:
            self.registers.pop(register, None)

    def write(self, register: int, *values: int) -> None:
        """Write consecutive registers, even if the cache says that they are right."""
        self._device.write(register, values)
        self.registers.update(enumerate(values, register))

    def update(self, wanted: Mapping[int, int]) -> bool:
        """Write the registers that differ from the cache. Return whether any did."""
        writes = self._writes_for(wanted)
        for first, values in writes:
            self.write(first, *values)
        return bool(writes)

    def update_block(
        self, first: int, values: Sequence[int], latch: int | None = None
    ) -> bool:
        """Write the changed ones of the chip's consecutive level registers.

        If any changed, also write the update register `latch`, and return True.
        """
        changed: Sequence[int] = range(len(values))
        if old := self._block:
            changed = [index for index in changed if values[index] != old[index]]
        if not changed:
            return False
        start = changed[0]
        end = changed[-1] + 1
        writes = [(first + start, values[start:end])]
        if end - start > len(changed) + _LONGEST_BRIDGE:
            bursts = _bursts(changed, range(len(values)))
            writes = [(first + start, values[start:end]) for start, end in bursts]
        if latch is not None:
            writes.append((latch, (0,)))
        self._device.write_all(writes)
        self._block = values
        self._block_at = first
        return True

    def latch(self, wanted: Mapping[int, int], register: int, key: int = 0) -> None:
        """Write the changed registers and, if any, the register that applies them.

        The chip shows the new values only when `key` is written to `register`.
        """
        if writes := self._writes_for(wanted):
            # Always alone: no driver that ran on these chips bursts into a latch.
            self._device.write_all([*writes, (register, [key])])
            self.registers.update(wanted)
            self.registers[register] = key

    def _writes_for(self, wanted: Mapping[int, int]) -> list[tuple[int, list[int]]]:
        """Return the writes for the registers that differ: first register, values."""
        known = self.registers
        changed = [reg for reg, value in wanted.items() if known.get(reg) != value]
        if not changed:
            return []
        return [
            (first, [wanted[register] for register in range(first, end)])
            for first, end in _bursts(changed, wanted)
        ]


def _bursts(changed: Sequence[int], known: Container[int]) -> list[tuple[int, int]]:
    """Group changed registers into ranges, each of which takes one write.

    A range is its first register and the one after its last. It may bridge a short gap
    of registers whose values are known.
    """
    bursts: list[tuple[int, int]] = []
    first = end = -1
    for register in changed:
        if register != end and not (
            0 <= end < register <= end + _LONGEST_BRIDGE
            and end in known
            and register - 1 in known
        ):
            bursts.append((first, end))
            first = register
        end = register + 1
    bursts.append((first, end))
    return bursts[1:]
