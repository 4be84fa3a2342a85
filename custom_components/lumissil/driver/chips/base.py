"""What every register family provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...lighting.curve import Curve
from ...lighting.reason import Reason
from ..bus import Device
from ..errors import DriverError
from .program import CannotPlayError, Program
from .shadow import Shadow


class Setting(NamedTuple):
    """A chip-wide choice: its stored values, each with its register bits."""

    key: str
    choices: Mapping[str, int]
    default: str
    unit: str | None = None
    # Few need it, so the form folds it away.
    advanced: bool = False


@dataclass(frozen=True, kw_only=True)
class Model:
    """One part number."""

    name: str
    family: Callable[[Model, Device, Mapping[str, str]], Chip]
    outputs: int
    # What the AD pin is tied to for each address; None if there is no such pin.
    addresses: Mapping[int, str | None]
    engine_outputs: range = range(0)
    longest_delay: float = 0.0
    has_mark: bool = False
    # It answers reads and has no ID, so only the user can say that it is this chip.
    anonymous: bool = False
    settings: tuple[Setting, ...] = ()
    # Register bits for each percentage of the board's current that a light can have.
    currents: Mapping[int, int] = field(default_factory=dict)

    @property
    def key(self) -> str:
        """Return the name under which the model is stored."""
        return self.name.lower()


def ad_pin_addresses(first: int) -> dict[int, str | None]:
    """Return the four addresses of a chip with an AD pin."""
    return dict(enumerate(("GND", "SCL", "SDA", "VCC"), first))


class Frame(NamedTuple):
    """All that a chip should be doing at one moment."""

    levels: Sequence[int]
    # By output, in percent. Outputs that are not here have no LED.
    currents: Mapping[int, int]
    awake: bool
    program: Program | None = None
    breath: int = 0


class Chip(ABC):
    """One physical chip. Only `program` may be called from outside the bus thread."""

    steps = 255
    readable = False
    # Whether the engine takes every output, so that none can be steady beside it.
    engine_is_chip_wide = False

    def __init__(
        self, model: Model, device: Device, options: Mapping[str, str]
    ) -> None:
        """Do no I/O yet."""
        self.model = model
        self.device = device
        self.shadow = Shadow(device)
        self.bits = {
            setting.key: setting.choices[options.get(setting.key, setting.default)]
            for setting in model.settings
        }
        self.mark_wired = False
        self.uses_engine = True
        self._frame = Frame((), {}, awake=False)
        # The serial of the program that the engine plays, if any.
        self._running = 0

    def program(self, curves: Sequence[Curve]) -> Program:
        """Return the registers that play the curves together, or raise why not."""
        raise CannotPlayError(Reason.NO_ENGINE)

    def resume(self, last: Chip) -> None:
        """Take over a running engine from this chip's driver before a reload."""
        if last._running:
            self.shadow.registers = last.shadow.registers
            self._frame, self._running = last._frame, last._running

    def show(self, frame: Frame) -> None:
        """Bring the chip from what it holds to the frame."""
        serial = frame.program.serial if frame.program else 0
        start = serial not in (0, self._running)
        if start or (frame.awake and not self._frame.awake):
            # The chip may have lost power unseen, and no refresh would come soon.
            self.shadow.forget()
        if not self.shadow.registers:
            self.identify()
        try:
            with self.device.batch():
                self._write(frame, start=start)
        except DriverError:
            # The shadow has already noted the writes that the batch was to carry.
            self.shadow.forget()
            raise
        self._frame, self._running = frame, serial

    def show_levels(self, levels: Sequence[int]) -> None:
        """Change only the last frame's levels."""
        self.show(self._frame._replace(levels=levels))

    def identify(self) -> None:  # noqa: B027 - most of these chips cannot be read
        """Raise if the device at the address is seen to be something else."""

    def check(self) -> bool:
        """Raise if the chip is gone; return False if it is seen to have lost state."""
        self.device.ping()
        return True

    def counting(self) -> bool:
        """Return whether a counted program is seen to be running still."""
        return False

    def read_back(self) -> dict[int, int]:
        """Return the registers that can be read."""
        return {}

    @abstractmethod
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Send what differs, in an order that shows nothing unwanted on the way."""
