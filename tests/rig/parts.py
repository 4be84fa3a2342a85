"""What tests expect of each supported chip, taken from its datasheet."""

from typing import NamedTuple


class Part(NamedTuple):
    """One chip model's datasheet facts."""

    outputs: int
    addresses: range
    # At the default settings, and with the simulated board's ISET resistor.
    milliamps: float
    # How many brightness steps an output has above dark.
    steps: int = 255
    has_engine: bool = False
    # Whether new levels wait for a write to an update register.
    has_latch: bool = True
    readable: bool = False


PARTS = {
    "is31fl3191": Part(
        outputs=1, addresses=range(0x68, 0x69), milliamps=5, has_engine=True
    ),
    "is31fl3193": Part(
        outputs=3, addresses=range(0x68, 0x6C), milliamps=5, has_engine=True
    ),
    "is31fl3193d": Part(
        outputs=3, addresses=range(0x6B, 0x6C), milliamps=5, has_engine=True
    ),
    "sn3193": Part(
        outputs=3, addresses=range(0x68, 0x6C), milliamps=5, has_engine=True
    ),
    "is31fl3197": Part(
        outputs=4,
        addresses=range(0x50, 0x54),
        milliamps=10,
        steps=4095,
        has_engine=True,
        readable=True,
    ),
    "is31fl3206": Part(outputs=12, addresses=range(0x6C, 0x70), milliamps=23),
    "sn3218": Part(outputs=18, addresses=range(0x54, 0x55), milliamps=23),
    "is31fl3218": Part(outputs=18, addresses=range(0x54, 0x55), milliamps=23),
    "is31fl3236": Part(outputs=36, addresses=range(0x3C, 0x40), milliamps=23),
    "is31fl3236a": Part(outputs=36, addresses=range(0x3C, 0x40), milliamps=23),
    "is31fl3731": Part(
        outputs=144,
        addresses=range(0x74, 0x78),
        milliamps=3,
        has_latch=False,
        readable=True,
    ),
}

# One model from each family of chips that behave alike.
FAMILIES = ("is31fl3191", "sn3193", "is31fl3197", "is31fl3206", "sn3218")
ENGINE_MODELS = tuple(model for model in FAMILIES if PARTS[model].has_engine)
