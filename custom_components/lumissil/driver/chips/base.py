"""The base class of the chips' drivers, and the types that describe a chip model."""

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
    """An option of a chip model, with the register bits for each of its values."""

    key: str
    choices: Mapping[str, int]
    default: str
    unit: str | None = None
    # Few need it, so the form folds it away.
    advanced: bool = False


@dataclass(frozen=True, kw_only=True)
class Model:
    """A part number, with its outputs, addresses, settings and driver class."""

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
        """Return the chip model's key, under which a config entry stores it."""
        return self.name.lower()


def ad_pin_addresses(first: int) -> dict[int, str | None]:
    """Return a chip's four addresses, each with what its AD pin is tied to."""
    return dict(enumerate(("GND", "SCL", "SDA", "VCC"), first))


class Frame(NamedTuple):
    """What a chip should do at one moment: its output levels, and perhaps a program."""

    levels: Sequence[int]
    # By output, in percent. Outputs that are not here have no LED.
    currents: Mapping[int, int]
    awake: bool
    program: Program | None = None
    breath: int = 0


class Chip(ABC):
    """The driver of one chip. Only `program` may be called outside the bus thread."""

    steps = 255
    readable = False
    # Whether the engine takes every output, so that none can be steady beside it.
    engine_is_chip_wide = False

    def __init__(
        self, model: Model, device: Device, options: Mapping[str, str]
    ) -> None:
        """Look up the register bits for the chip's options. This does no I/O."""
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
        """Compile effects into register values, for the chip to play by itself.

        Raise `CannotPlayError`, with the reason, if its built-in pattern engine cannot
        play them.
        """
        raise CannotPlayError(Reason.NO_ENGINE)

    def resume(self, last: Chip) -> None:
        """Copy the driver's state from before a reload, so that the chip plays on.

        `last` is the driver object that the same chip had until then.
        """
        if last._running:
            self.shadow.registers = last.shadow.registers
            self._frame = last._frame
            self._running = last._running

    def show(self, frame: Frame) -> None:
        """Write the registers that give the chip its output levels and any pattern."""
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
        self._frame = frame
        self._running = serial

    def show_levels(self, levels: Sequence[int]) -> None:
        """Write new output levels, and leave the chip's other settings as they are."""
        self.show(self._frame._replace(levels=levels))

    def identify(self) -> None:  # noqa: B027 - most of these chips cannot be read
        """Raise if the chip's ID shows that another device is at its address."""

    def check(self) -> bool:
        """Return False if the chip has lost its registers, and raise if it is gone.

        A chip that cannot be read is only pinged, and is then taken to be intact.
        """
        self.device.ping()
        return True

    def counting(self) -> bool:
        """Return whether the chip says that it still plays a pattern's set repeats."""
        return False

    def read_back(self) -> dict[int, int]:
        """Read all the chip's readable registers, and return their values."""
        return {}

    @abstractmethod
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Write the registers that new levels or a pattern change, with no glitch.

        With `start`, the chip's built-in pattern engine begins the frame's pattern
        anew.
        """
