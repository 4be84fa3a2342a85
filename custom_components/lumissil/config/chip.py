"""Reads what config entries and their subentries store."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_ADDRESS, CONF_MODEL

from ..const import (
    CONF_ADAPTER,
    CONF_BUS,
    CONF_COOL_KELVIN,
    CONF_CURRENT,
    CONF_DEFAULT_TRANSITION,
    CONF_GAMMA,
    CONF_KIND,
    CONF_ON_START,
    CONF_USE_ENGINE,
    CONF_WARM_KELVIN,
    SUBENTRY_LIGHT,
    OnStart,
    Pin,
)
from ..driver.bus import Bus, BusId
from ..driver.chips import MODELS
from ..driver.chips.base import Chip, Model
from ..driver.linux.pins import Line
from ..lighting.color import Kind
from ..lighting.fixture import DEFAULT_GAMMA, DEFAULT_KELVIN, Fixture, Wire


@dataclass(frozen=True)
class ChipConfig:
    """A chip's model, and the bus and the address at which it is."""

    model: Model
    bus: BusId
    address: int

    @classmethod
    def of(cls, data: Mapping[str, Any]) -> ChipConfig:
        """Create a chip's configuration from its config entry's data."""
        bus = BusId(data[CONF_BUS], data.get(CONF_ADAPTER))
        return cls(MODELS[data[CONF_MODEL]], bus, int(data[CONF_ADDRESS], 16))

    @property
    def data(self) -> dict[str, Any]:
        """Return the chip's model, bus and address as the data of a config entry."""
        return {
            CONF_MODEL: self.model.key,
            CONF_BUS: self.bus.path,
            CONF_ADAPTER: self.bus.identity,
            CONF_ADDRESS: f"{self.address:#04x}",
        }

    @property
    def unique_id(self) -> str:
        """Return the entry's unique id, which names the chip's bus and address."""
        return f"{self.bus.key} {self.address:#04x}"

    def build(self, bus: Bus, options: Mapping[str, Any]) -> Chip:
        """Create the driver for this chip on a bus. This does no I/O."""
        chip = self.model.family(self.model, bus.device(self.address), options)
        chip.uses_engine = options.get(CONF_USE_ENGINE, True)
        return chip


@dataclass(frozen=True)
class LightConfig:
    """One light's name, wiring and defaults, as its subentry stores them."""

    name: str
    fixture: Fixture
    default_transition: float
    on_start: OnStart

    @classmethod
    def of(cls, subentry: ConfigSubentry) -> LightConfig:
        """Create the configuration from a light's subentry, filling in defaults."""
        data = subentry.data
        kind = Kind(data[CONF_KIND])
        warm, cool = DEFAULT_KELVIN
        # Outputs form pixels only if every colour has the same number of them.
        has_pixels = len({len(data[channel]) for channel in kind.channels}) == 1
        wires = tuple(
            Wire(
                output=int(output) - 1,
                channel=index,
                balance=data.get(conf_balance(channel), 100) / 100,
                pixel=pixel if has_pixels else 0,
            )
            for index, channel in enumerate(kind.channels)
            for pixel, output in enumerate(data[channel])
        )
        fixture = Fixture(
            kind=kind,
            wires=wires,
            gamma=data.get(CONF_GAMMA, DEFAULT_GAMMA),
            current_percent=int(data.get(CONF_CURRENT, 100)),
            kelvin=(
                int(data.get(CONF_WARM_KELVIN, warm)),
                int(data.get(CONF_COOL_KELVIN, cool)),
            ),
        )
        return cls(
            name=subentry.title,
            fixture=fixture,
            default_transition=data.get(CONF_DEFAULT_TRANSITION, 0),
            on_start=OnStart(data.get(CONF_ON_START, OnStart.RESTORE)),
        )


def conf_balance(channel: str) -> str:
    """Return the key under which a colour channel's strength setting is stored."""
    return f"{channel}_balance"


def lights_of(entry: ConfigEntry) -> dict[str, LightConfig]:
    """Return the configuration of each light of a config entry, by subentry id."""
    return {
        key: LightConfig.of(subentry)
        for key, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_LIGHT
    }


def distinct_light_names(entry: ConfigEntry) -> dict[str, str]:
    """Return the names of a chip's lights for a list, by subentry id.

    Lights with the same name get their first output added. Our form refuses such a
    name, but Home Assistant's own rename dialog does not.
    """
    lights = lights_of(entry)
    uses = Counter(light.name.casefold() for light in lights.values())
    return {
        key: f"{light.name} (OUT{light.fixture.outputs[0] + 1})"
        if uses[light.name.casefold()] > 1
        else light.name
        for key, light in lights.items()
    }


def line_of(options: Mapping[str, Any], pin: Pin) -> Line | None:
    """Return the GPIO line that a chip's options give for a pin, or None."""
    if pin.conf_line not in options:
        return None
    return Line(options[pin.conf_chip], options[pin.conf_line])
