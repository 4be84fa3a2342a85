"""A device that is not ours, such as an EEPROM, which a stray write would harm."""

from collections.abc import Sequence
from typing import override

from .base import Target


class Stranger(Target):
    """A device that acknowledges everything, and records what is written to it."""

    def __init__(self, content: int = 0x42) -> None:
        """Create a device whose every register reads as `content`."""
        super().__init__()
        self.content = content
        self.reads = 0
        self.written: list[tuple[int, int]] = []

    @override
    def write(self, register: int, values: Sequence[int]) -> None:
        self.written += enumerate(values, register)

    @override
    def read(self, register: int | None, length: int) -> list[int]:
        self.reads += 1
        return [self.content] * length
