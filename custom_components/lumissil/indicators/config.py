"""Reads what the subentry of an alert or a gauge stores."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from hashlib import sha256
import json
from math import inf
from typing import Any, Self

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import CONF_CONDITIONS, CONF_SOURCE, STATE_ON

from ..const import (
    ATTR_COLOR,
    ATTR_PIXELS,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
    CONF_DELAY_OFF,
    CONF_DELAY_ON,
    CONF_HIGH,
    CONF_HIGH_COLOR,
    CONF_LIGHTS,
    CONF_LOW,
    CONF_LOW_COLOR,
    CONF_REMIND_AFTER,
    DEFAULT_ALERT_EFFECT,
)
from ..fields import values
from ..fields.catalog import Catalog
from ..fields.ranges import read_pixels
from ..lighting.built_in import BUILT_IN
from ..lighting.color import FULL, Color
from ..lighting.effect import DEFAULT_PRIORITY
from ..lighting.pattern import Pattern
from ..persistence.alert_record import Watched
from .gauge_source import TIMER_DOMAIN
from .machine import Timing

LONGEST_DELAY_SECONDS = 366 * 24 * 3600
GAUGE_PRIORITY = 10
GAUGE_DEFAULTS: dict[str, Any] = {
    CONF_LOW: 0,
    CONF_HIGH: 100,
    CONF_LOW_COLOR: [0, FULL, 0],
    CONF_HIGH_COLOR: [FULL, 0, 0],
}


@dataclass(frozen=True, kw_only=True)
class IndicatorConfig:
    """The fields that alerts and gauges have in common."""

    name: str
    # If there are none, it shows on all the lights of its own chip.
    lights: tuple[str, ...]
    pixels: tuple[int, ...] | None
    priority: int
    watched: Watched
    # As the condition builder gave them.
    conditions: Any

    @staticmethod
    def read_fields(subentry: ConfigSubentry, default_priority: int) -> dict[str, Any]:
        """Read the fields that alerts and gauges share from a subentry, by name."""
        data = subentry.data
        pixels = None
        if ATTR_PIXELS in data:
            pixels = tuple(read_pixels(ATTR_PIXELS, data[ATTR_PIXELS]))
        return {
            "name": subentry.title,
            "lights": tuple(data.get(CONF_LIGHTS) or ()),
            "pixels": pixels,
            "priority": data.get(ATTR_PRIORITY, default_priority),
            "watched": _question_of(data),
            "conditions": data.get(CONF_CONDITIONS),
        }


@dataclass(frozen=True, kw_only=True)
class AlertConfig(IndicatorConfig):
    """One alert subentry, with its effect looked up."""

    pattern: Pattern
    urgent: bool
    timing: Timing

    @classmethod
    def of(cls, subentry: ConfigSubentry, catalog: Catalog) -> Self:
        """Create an alert's configuration from its subentry, filling in defaults."""
        data = subentry.data
        return cls(
            **cls.read_fields(subentry, DEFAULT_PRIORITY),
            pattern=_pattern_of(data, catalog),
            urgent=data.get(ATTR_URGENT, False),
            timing=read_timing(data),
        )


@dataclass(frozen=True, kw_only=True)
class GaugeConfig(IndicatorConfig):
    """One gauge subentry."""

    source: str
    # The values of an empty and of a full gauge. Either can be the larger one.
    low: float
    high: float
    low_color: Color
    high_color: Color
    brightness: int

    @classmethod
    def of(cls, subentry: ConfigSubentry) -> Self:
        """Create a gauge's configuration from its subentry, filling in defaults."""
        data = GAUGE_DEFAULTS | dict(subentry.data)
        return cls(
            **cls.read_fields(subentry, GAUGE_PRIORITY),
            source=data[CONF_SOURCE],
            low=data[CONF_LOW],
            high=data[CONF_HIGH],
            low_color=tuple(data[CONF_LOW_COLOR]),
            high_color=tuple(data[CONF_HIGH_COLOR]),
            brightness=_dimmed(None, data),
        )

    @property
    def has_timer(self) -> bool:
        """Return whether the gauge's source is a timer."""
        return self.source.startswith(f"{TIMER_DOMAIN}.")


def read_timing(data: Mapping[str, Any]) -> Timing:
    """Return an alert's delays, or raise a translated error."""

    def seconds(field: str) -> float:
        """Read one of the alert's delays in seconds, which is 0 if it is not set."""
        return values.seconds(field, data.get(field, 0), LONGEST_DELAY_SECONDS)

    return Timing(
        delay_on=seconds(CONF_DELAY_ON),
        delay_off=seconds(CONF_DELAY_OFF),
        remind_after=seconds(CONF_REMIND_AFTER) or inf,
    )


def _dimmed(brightness: int | None, data: Mapping[str, Any]) -> int:
    """Scale a brightness, or full brightness for None, by a subentry's percentage."""
    percent: float = data.get(ATTR_BRIGHTNESS_PCT, 100)
    return max(round((brightness or FULL) * percent / 100), 1)


def _pattern_of(data: Mapping[str, Any], catalog: Catalog) -> Pattern:
    """Return an alert's effect in its colour and brightness."""
    # Its saved effect may have been deleted, and an alert must still show.
    name = data.get(ATTR_EFFECT, DEFAULT_ALERT_EFFECT)
    pattern = catalog.get(name) or BUILT_IN[DEFAULT_ALERT_EFFECT]
    # The colour picker cannot be left empty, so black stands for no colour.
    if any(color := data.get(ATTR_COLOR, ())):
        pattern = replace(pattern, colors=(tuple(color),))
    return replace(pattern, brightness=_dimmed(pattern.brightness, data))


def _question_of(data: Mapping[str, Any]) -> Watched:
    """Return what an alert or gauge watches: entity, state and hash of conditions."""
    digest = None
    if conditions := data.get(CONF_CONDITIONS):
        text = json.dumps(conditions, sort_keys=True)
        digest = sha256(text.encode()).hexdigest()[:16]
    if entity_id := data.get(ATTR_WHILE_ENTITY):
        state = data.get(ATTR_WHILE_STATE, STATE_ON)
        return Watched(entity_id=entity_id, state=state, conditions_digest=digest)
    return Watched(conditions_digest=digest)
