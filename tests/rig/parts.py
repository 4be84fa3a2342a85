"""The contract suite's table: one row for each chip, from its datasheet."""

from typing import NamedTuple


class Part(NamedTuple):
    outputs: int
    addresses: range
    # At the default settings, and with the simulated board's ISET resistor.
    milliamps: float
    steps: int = 255
    has_engine: bool = False
    has_latch: bool = True
    readable: bool = False


PARTS = {
    "is31fl3191": Part(1, range(0x68, 0x69), 5, has_engine=True),
    "is31fl3193": Part(3, range(0x68, 0x6C), 5, has_engine=True),
    "is31fl3193d": Part(3, range(0x6B, 0x6C), 5, has_engine=True),
    "sn3193": Part(3, range(0x68, 0x6C), 5, has_engine=True),
    "is31fl3197": Part(4, range(0x50, 0x54), 10, 4095, has_engine=True, readable=True),
    "is31fl3206": Part(12, range(0x6C, 0x70), 23),
    "sn3218": Part(18, range(0x54, 0x55), 23),
    "is31fl3218": Part(18, range(0x54, 0x55), 23),
    "is31fl3236": Part(36, range(0x3C, 0x40), 23),
    "is31fl3236a": Part(36, range(0x3C, 0x40), 23),
    "is31fl3731": Part(144, range(0x74, 0x78), 3, has_latch=False, readable=True),
}

# One model for each way of behaving.
FAMILIES = ("is31fl3191", "sn3193", "is31fl3197", "is31fl3206", "sn3218")
ENGINE_MODELS = tuple(model for model in FAMILIES if PARTS[model].has_engine)
