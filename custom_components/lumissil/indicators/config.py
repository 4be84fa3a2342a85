"""Reads and checks what the subentry of an alert, a gauge or a status stores.

The forms have checked it already, but a file can be edited by hand. What cannot be
read raises `vol.Invalid`, or an error from `bad_input`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
import json
from math import inf, isfinite
from typing import Any, NamedTuple, Self

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import (
    CONF_ABOVE,
    CONF_ATTRIBUTE,
    CONF_BELOW,
    CONF_CONDITIONS,
    CONF_SOURCE,
    CONF_STATE,
    CONF_TRIGGERS,
    CONF_UNIT_OF_MEASUREMENT,
    STATE_ON,
)
from homeassistant.helpers import config_validation as cv

from ..conditions.monitor import Conditions
from ..conditions.policy import WhenMissing
from ..const import (
    ATTR_COLOR,
    ATTR_PIXELS,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
    CONF_DELAY_OFF,
    CONF_DELAY_ON,
    CONF_DURATION,
    CONF_HIGH,
    CONF_HIGH_COLOR,
    CONF_LIGHTS,
    CONF_LOOKS,
    CONF_LOW,
    CONF_LOW_COLOR,
    CONF_REMIND_AFTER,
    CONF_WHEN_MISSING,
    DEFAULT_ALERT_EFFECT,
)
from ..fields import values
from ..fields.catalog import Catalog
from ..fields.ranges import read_pixels
from ..lighting.built_in import BASES, SOLID_NAME
from ..lighting.color import FULL, Color
from ..lighting.effect import DEFAULT_PRIORITY, TOP_PRIORITY
from ..lighting.pattern import Pattern
from ..persistence.alert_record import Watched
from .machine import Delays

LONGEST_DELAY_SECONDS = 366 * 24 * 3600
# Gauges and statuses rank below alerts.
SOURCE_PRIORITY = 10
GAUGE_DEFAULTS: dict[str, Any] = {
    CONF_LOW: 0,
    CONF_HIGH: 100,
    CONF_LOW_COLOR: [0, FULL, 0],
    CONF_HIGH_COLOR: [FULL, 0, 0],
}

_NUMBER = vol.All(vol.Coerce(float), vol.truth(isfinite))
_COLOR = vol.All(vol.Coerce(list), [cv.byte], vol.Length(3, 3), vol.Coerce(tuple))
_LOOK = {vol.Optional(ATTR_COLOR): _COLOR, vol.Optional(ATTR_EFFECT): str}
LOOK_ROW = vol.Schema(
    {
        **_LOOK,
        vol.Optional(CONF_STATE): cv.string,
        vol.Optional(CONF_ABOVE): _NUMBER,
        vol.Optional(CONF_BELOW): _NUMBER,
    }
)
# Every field that is used without a reader of its own. Each kind has some of them.
_STORED_FIELDS = vol.Schema(
    {
        **_LOOK,
        ATTR_BRIGHTNESS_PCT: vol.All(_NUMBER, vol.Range(0, 100)),
        ATTR_PRIORITY: vol.All(_NUMBER, vol.Coerce(int), vol.Range(0, TOP_PRIORITY)),
        ATTR_URGENT: bool,
        ATTR_WHILE_ENTITY: vol.Maybe(cv.entity_id),
        ATTR_WHILE_STATE: vol.Maybe(str),
        CONF_ATTRIBUTE: str,
        CONF_HIGH: _NUMBER,
        CONF_HIGH_COLOR: _COLOR,
        CONF_LIGHTS: vol.Maybe([str]),
        CONF_LOOKS: [LOOK_ROW],
        CONF_LOW: _NUMBER,
        CONF_LOW_COLOR: _COLOR,
        CONF_SOURCE: cv.entity_id,
        CONF_UNIT_OF_MEASUREMENT: str,
        CONF_WHEN_MISSING: vol.Coerce(WhenMissing),
    },
    extra=vol.ALLOW_EXTRA,
)


@dataclass(frozen=True, kw_only=True)
class IndicatorConfig:
    """The fields that all indicators have."""

    name: str
    # If there are none, it shows on all the lights of its own chip.
    lights: tuple[str, ...]
    pixels: tuple[int, ...] | None
    priority: int
    conditions: Conditions
    urgent: bool
    # The names of the effects that it uses, but that have been deleted.
    lost_effects: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class AlertConfig(IndicatorConfig):
    """One alert subentry, with its effect looked up."""

    pattern: Pattern
    delays: Delays
    # As the trigger builder gave them.
    triggers: Any

    @classmethod
    def of(cls, subentry: ConfigSubentry, catalog: Catalog) -> Self:
        """Read an alert's subentry, and fill in the defaults."""
        data = _STORED_FIELDS(dict(subentry.data))
        return cls(
            **_shared_fields(subentry.title, data, DEFAULT_PRIORITY),
            lost_effects=_lost_effects([data], catalog),
            pattern=_pattern_of(data, data, catalog, DEFAULT_ALERT_EFFECT),
            delays=read_delays(data),
            triggers=data.get(CONF_TRIGGERS),
        )

    @property
    def has_cause(self) -> bool:
        """Return whether anything but its switch raises the alert."""
        return bool(self.triggers) or not self.conditions.is_empty

    @cached_property
    def watched(self) -> Watched:
        """Return what the alert watches, in the form that its record keeps."""
        conditions = self.conditions
        digest = None
        if conditions.built:
            text = json.dumps(conditions.built, sort_keys=True)
            digest = sha256(text.encode()).hexdigest()[:16]
        return Watched(
            entity_id=conditions.entity_id,
            state=conditions.state,
            conditions_digest=digest,
        )


@dataclass(frozen=True, kw_only=True)
class SourceConfig(IndicatorConfig):
    """The fields that gauges and statuses have."""

    source: str
    attribute: str | None


@dataclass(frozen=True, kw_only=True)
class GaugeConfig(SourceConfig):
    """One gauge subentry."""

    # The values of an empty and of a full gauge. Either can be the larger one.
    low: float
    high: float
    # The unit of `low` and `high`, if the source had one.
    unit: str | None
    low_color: Color
    high_color: Color
    brightness: int

    @classmethod
    def of(cls, subentry: ConfigSubentry, _: Catalog) -> Self:
        """Read a gauge's subentry, and fill in the defaults."""
        data = _STORED_FIELDS(GAUGE_DEFAULTS | dict(subentry.data))
        if data[CONF_LOW] == data[CONF_HIGH]:
            raise vol.Invalid("low and high are the same")
        return cls(
            **_shared_fields(subentry.title, data, SOURCE_PRIORITY),
            source=data[CONF_SOURCE],
            attribute=data.get(CONF_ATTRIBUTE),
            low=data[CONF_LOW],
            high=data[CONF_HIGH],
            unit=data.get(CONF_UNIT_OF_MEASUREMENT),
            low_color=data[CONF_LOW_COLOR],
            high_color=data[CONF_HIGH_COLOR],
            brightness=_dimmed(None, data),
        )


class ValueTest(NamedTuple):
    """The values for which a row of a status shows. With no test, that is all."""

    state: str | None = None
    above: float = -inf
    below: float = inf

    @classmethod
    def of(cls, row: Mapping[str, Any]) -> Self:
        """Read the test from one of a status's rows."""
        return cls(
            row.get(CONF_STATE), row.get(CONF_ABOVE, -inf), row.get(CONF_BELOW, inf)
        )

    @property
    def is_range(self) -> bool:
        """Return whether the test asks for a number above or below a limit."""
        return self.above > -inf or self.below < inf


@dataclass(frozen=True, kw_only=True)
class StatusConfig(SourceConfig):
    """One status subentry, with its effects looked up."""

    rows: tuple[tuple[ValueTest, Pattern], ...]

    @classmethod
    def of(cls, subentry: ConfigSubentry, catalog: Catalog) -> Self:
        """Read a status's subentry, and fill in the defaults."""
        data = _STORED_FIELDS(dict(subentry.data))
        if not (rows := data.get(CONF_LOOKS)):
            raise vol.Invalid("there are no looks")
        return cls(
            **_shared_fields(subentry.title, data, SOURCE_PRIORITY),
            lost_effects=_lost_effects(rows, catalog),
            source=data[CONF_SOURCE],
            attribute=data.get(CONF_ATTRIBUTE),
            rows=tuple(
                (ValueTest.of(row), _pattern_of(row, data, catalog, SOLID_NAME))
                for row in rows
            ),
        )


def read_delays(data: Mapping[str, Any]) -> Delays:
    """Return an alert's delays, or raise a translated error that names the field."""

    def seconds(field: str) -> float:
        """Read one of the alert's delays in seconds, which is 0 if it is not set."""
        return values.seconds(field, data.get(field, 0), LONGEST_DELAY_SECONDS)

    return Delays(
        delay_on=seconds(CONF_DELAY_ON),
        delay_off=seconds(CONF_DELAY_OFF),
        remind_after=seconds(CONF_REMIND_AFTER) or inf,
        duration=seconds(CONF_DURATION) or inf,
    )


def _shared_fields(name: str, data: Mapping[str, Any], priority: int) -> dict[str, Any]:
    """Return the fields of `IndicatorConfig` by name. `priority` is the default."""
    pixels = None
    if ATTR_PIXELS in data:
        pixels = tuple(read_pixels(ATTR_PIXELS, data[ATTR_PIXELS]))
    entity_id = data.get(ATTR_WHILE_ENTITY)
    return {
        "name": name,
        "lights": tuple(data.get(CONF_LIGHTS) or ()),
        "pixels": pixels,
        "priority": data.get(ATTR_PRIORITY, priority),
        "urgent": data.get(ATTR_URGENT, False),
        "conditions": Conditions(
            entity_id=entity_id,
            state=(data.get(ATTR_WHILE_STATE) or STATE_ON) if entity_id else None,
            built=data.get(CONF_CONDITIONS),
            when_missing=data.get(CONF_WHEN_MISSING, WhenMissing.KEEP),
        ),
    }


def _dimmed(brightness: int | None, data: Mapping[str, Any]) -> int:
    """Scale a brightness, or full brightness for None, by a subentry's percentage."""
    percent: float = data.get(ATTR_BRIGHTNESS_PCT, 100)
    return max(round((brightness or FULL) * percent / 100), 1)


def _lost_effects(looks: list[Mapping[str, Any]], catalog: Catalog) -> tuple[str, ...]:
    """Return the names of the effects in some looks that no longer exist."""
    names = {look[ATTR_EFFECT] for look in looks if ATTR_EFFECT in look}
    return tuple(sorted(name for name in names if catalog.get(name) is None))


def _pattern_of(
    look: Mapping[str, Any], data: Mapping[str, Any], catalog: Catalog, default: str
) -> Pattern:
    """Return a look's effect in its colour, and at its subentry's brightness."""
    # Its saved effect may have been deleted, and the indicator must still show.
    pattern = catalog.get(look.get(ATTR_EFFECT, default)) or BASES[default]
    # A colour picker cannot be emptied, so stored black stands for no colour.
    if any(color := look.get(ATTR_COLOR, ())):
        pattern = replace(pattern, colors=(color,))
    return replace(pattern, brightness=_dimmed(pattern.brightness, data))
