"""The driver for chips with no engine, whose PWM outputs share an update register.

Each model is a row of data in `MODELS`.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import batched
from typing import NamedTuple, override

from ..bus import Device
from .base import Chip, Frame, Model, Setting, ad_pin_addresses

SHUTDOWN = 0x00
ALL_SIX_OUTPUTS = 0x3F
CONF_PWM_FREQUENCY = "pwm_frequency"


class Registers(NamedTuple):
    """The register addresses of one model."""

    pwm: int
    update: int
    # One for each output if the model has `currents`, and else one for every six.
    led_control: int
    global_control: int | None = None
    output_frequency: int | None = None
    # How many of the controls are known to take one burst.
    control_burst: int = 1


class PwmChip(Chip):
    """Drives a chip that has PWM outputs and no engine."""

    def __init__(
        self,
        registers: Registers,
        model: Model,
        device: Device,
        options: Mapping[str, str],
    ) -> None:
        """Create the driver of a PWM-only chip from its register map, with no I/O."""
        super().__init__(model, device, options)
        self._registers = registers
        self._settings: list[tuple[int, int]] = []
        if registers.global_control:
            self._settings.append((registers.global_control, 0))
        if registers.output_frequency:
            self._settings.append(
                (registers.output_frequency, self.bits[CONF_PWM_FREQUENCY])
            )

    @override
    def show_levels(self, levels: Sequence[int]) -> None:
        """Write and latch the outputs' PWM levels that have changed."""
        self.shadow.update_block(self._registers.pwm, levels, self._registers.update)

    @override
    def _write(self, frame: Frame, *, start: bool) -> None:
        """Write new output levels, and wake or shut down the chip as they need.

        `start` is ignored, as this chip plays no patterns by itself.
        """
        shadow = self.shadow
        registers = self._registers
        changed = False
        rewired = not shadow.registers or frame.currents is not self._frame.currents
        if rewired:
            for burst in batched(
                self._controls(frame.currents), registers.control_burst, strict=False
            ):
                changed |= shadow.update(dict(burst))
        if frame.awake:
            shadow.update({SHUTDOWN: 1})
        for setting in self._settings if rewired else ():
            shadow.update(dict([setting]))
        latched = shadow.update_block(registers.pwm, frame.levels, registers.update)
        if changed and not latched:
            shadow.write(registers.update, 0)
        if not frame.awake:
            # Zero is latched by now, so that waking shows nothing stale.
            shadow.update({SHUTDOWN: 0})

    def _controls(self, currents: Mapping[int, int]) -> Iterable[tuple[int, int]]:
        """Return the register values that enable outputs and set their currents."""
        outputs = range(self.model.outputs)
        scales = self.model.currents
        controls = [ALL_SIX_OUTPUTS] * len(outputs[::6])
        if scales:
            controls = [scales[currents[o]] if o in currents else 0 for o in outputs]
        return enumerate(controls, self._registers.led_control)


_IS31FL3236_REGISTERS = Registers(
    pwm=0x01, update=0x25, led_control=0x26, global_control=0x4A
)
_is31fl3236 = partial(
    Model,
    outputs=36,
    addresses=ad_pin_addresses(0x3C),
    currents={25: 7, 33: 5, 50: 3, 100: 1},
)
MODELS = (
    Model(
        name="IS31FL3206",
        # The datasheet's prose puts the controls at 14h.
        family=partial(
            PwmChip,
            Registers(
                pwm=0x04,
                update=0x13,
                led_control=0x17,
                global_control=0x26,
                output_frequency=0x27,
                control_burst=12,
            ),
        ),
        outputs=12,
        addresses=ad_pin_addresses(0x6C),
        settings=(Setting(CONF_PWM_FREQUENCY, {"24": 0, "3.6": 1}, "24", "kHz"),),
        currents={58: 0x13, 75: 0x12, 92: 0x11, 100: 0x10},
    ),
    *(
        Model(
            name=name,
            family=partial(
                PwmChip,
                Registers(pwm=0x01, update=0x16, led_control=0x13, control_burst=3),
            ),
            outputs=18,
            addresses={0x54: None},
        )
        for name in ("SN3218", "IS31FL3218")
    ),
    _is31fl3236(name="IS31FL3236", family=partial(PwmChip, _IS31FL3236_REGISTERS)),
    _is31fl3236(
        name="IS31FL3236A",
        family=partial(PwmChip, _IS31FL3236_REGISTERS._replace(output_frequency=0x4B)),
        settings=(Setting(CONF_PWM_FREQUENCY, {"22": 1, "3": 0}, "22", "kHz"),),
    ),
)
