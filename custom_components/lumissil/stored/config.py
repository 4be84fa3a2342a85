"""Reads what config entries and their subentries store."""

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
    """Which chip is where."""

    model: Model
    bus: BusId
    address: int

    @classmethod
    def of(cls, data: Mapping[str, Any]) -> ChipConfig:
        """Read an entry's data."""
        bus = BusId(data[CONF_BUS], data.get(CONF_ADAPTER))
        return cls(MODELS[data[CONF_MODEL]], bus, int(data[CONF_ADDRESS], 16))

    @property
    def data(self) -> dict[str, Any]:
        """Return an entry's data."""
        return {
            CONF_MODEL: self.model.key,
            CONF_BUS: self.bus.path,
            CONF_ADAPTER: self.bus.identity,
            CONF_ADDRESS: f"{self.address:#04x}",
        }

    @property
    def unique_id(self) -> str:
        """Return the chip's place, without the bus number where that is possible."""
        return f"{self.bus.key} {self.address:#04x}"

    def build(self, bus: Bus, options: Mapping[str, Any]) -> Chip:
        """Return a driver for the chip."""
        chip = self.model.family(self.model, bus.device(self.address), options)
        chip.uses_engine = options.get(CONF_USE_ENGINE, True)
        return chip


@dataclass(frozen=True)
class LightConfig:
    """One light subentry."""

    name: str
    fixture: Fixture
    default_transition: float
    on_start: OnStart

    @classmethod
    def of(cls, subentry: ConfigSubentry) -> LightConfig:
        """Read a subentry, in which everything but the wiring has a default."""
        data = subentry.data
        kind = Kind(data[CONF_KIND])
        warm, cool = DEFAULT_KELVIN
        has_pixels = len({len(data[channel]) for channel in kind.channels}) == 1
        fixture = Fixture(
            kind,
            tuple(
                Wire(
                    int(output) - 1,
                    index,
                    data.get(conf_balance(channel), 100) / 100,
                    pixel if has_pixels else 0,
                )
                for index, channel in enumerate(kind.channels)
                for pixel, output in enumerate(data[channel])
            ),
            data.get(CONF_GAMMA, DEFAULT_GAMMA),
            int(data.get(CONF_CURRENT, 100)),
            (
                int(data.get(CONF_WARM_KELVIN, warm)),
                int(data.get(CONF_COOL_KELVIN, cool)),
            ),
        )
        return cls(
            subentry.title,
            fixture,
            data.get(CONF_DEFAULT_TRANSITION, 0),
            OnStart(data.get(CONF_ON_START, OnStart.RESTORE)),
        )


def conf_balance(channel: str) -> str:
    """Return the field that holds a colour's ceiling."""
    return f"{channel}_balance"


def lights_of(entry: ConfigEntry) -> dict[str, LightConfig]:
    """Return an entry's lights, by subentry id."""
    return {
        key: LightConfig.of(subentry)
        for key, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_LIGHT
    }


def line_of(options: Mapping[str, Any], pin: Pin) -> Line | None:
    """Return the GPIO line to which a pin is wired, if any."""
    if pin.conf_line not in options:
        return None
    return Line(options[pin.conf_chip], options[pin.conf_line])
