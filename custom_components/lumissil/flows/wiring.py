"""The wiring form: a light's outputs for each colour, and its advanced settings."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import PERCENTAGE, UnitOfTemperature, UnitOfTime

from ..config.chip import ChipConfig, conf_balance, lights_of
from ..const import (
    CONF_COOL_KELVIN,
    CONF_CURRENT,
    CONF_DEFAULT_TRANSITION,
    CONF_GAMMA,
    CONF_KIND,
    CONF_ON_START,
    CONF_WARM_KELVIN,
    OnStart,
)
from ..driver.chips.base import Model
from ..fields.pattern import HOUR
from ..fields.ranges import read_ranges
from ..lighting.color import Kind
from ..lighting.fixture import DEFAULT_GAMMA, DEFAULT_KELVIN
from .forms import (
    Fields,
    FormError,
    check_sizes,
    choice,
    folded,
    labelled,
    number,
    whole_number,
)

SECTION_ADVANCED = "advanced"
# On a chip with more outputs than this, users can also type ranges.
MOST_OUTPUTS_TO_PICK = 12
KELVINS = (CONF_WARM_KELVIN, CONF_COOL_KELVIN)


def free_outputs(entry: ConfigEntry, edited_id: str | None) -> list[str]:
    """Return the numbers, from 1, of a chip's outputs that no light uses.

    The outputs of the light whose subentry id is `edited_id` count as free, and come
    first.
    """
    owners = {
        output: key
        for key, light in lights_of(entry).items()
        for output in light.fixture.outputs
    }
    outputs = range(ChipConfig.of(entry.data).model.outputs)
    own = [output for output in sorted(owners) if owners[output] == edited_id]
    unused = [output for output in outputs if output not in owners]
    return [str(output + 1) for output in own + unused]


def wiring_fields(
    model: Model, kind: Kind, free: Sequence[str], saved: Mapping[str, Any]
) -> Fields:
    """Return the wiring form's fields, with a light's saved settings as defaults."""

    def optional(field: str, default: object) -> vol.Optional:
        """Return an optional field, whose default is its saved value if it has one."""
        return vol.Optional(field, default=saved.get(field, default))

    outputs = labelled(
        {output: f"OUT{output}" for output in free},
        multiple=True,
        custom_value=model.outputs > MOST_OUTPUTS_TO_PICK,
    )
    fields: Fields = {vol.Required(channel): outputs for channel in kind.channels}
    if kind is Kind.TUNABLE_WHITE:
        for field, default in zip(KELVINS, DEFAULT_KELVIN, strict=True):
            fields[optional(field, default)] = number(
                1000, 12000, UnitOfTemperature.KELVIN
            )
    advanced: Fields = {
        optional(CONF_GAMMA, DEFAULT_GAMMA): number(1, 3.5, whole=False)
    }
    for channel in kind.channels:
        advanced[optional(conf_balance(channel), 100)] = number(1, 100, PERCENTAGE)
    if model.currents:
        percentages = {str(percent): f"{percent} %" for percent in model.currents}
        advanced[optional(CONF_CURRENT, "100")] = labelled(percentages)
    advanced[optional(CONF_DEFAULT_TRANSITION, 0)] = number(
        0, HOUR, UnitOfTime.SECONDS, whole=False
    )
    advanced[optional(CONF_ON_START, OnStart.RESTORE.value)] = choice(
        CONF_ON_START, OnStart
    )
    return fields | folded(SECTION_ADVANCED, advanced)


def suggest_wiring(
    kind: Kind, free: Sequence[str], saved: Mapping[str, Any]
) -> dict[str, list[str]]:
    """Suggest outputs for each colour: its saved ones, or else the next free one."""
    kept = {channel: saved[channel] for channel in kind.channels if channel in saved}
    in_use = {output for outputs in kept.values() for output in outputs}
    spare = ([output] for output in free if output not in in_use)
    return {channel: kept.get(channel) or next(spare, []) for channel in kind.channels}


def read_wiring(
    model: Model,
    kind: Kind,
    free: Sequence[str],
    saved: Mapping[str, Any],
    user_input: Mapping[str, Any],
) -> dict[str, Any]:
    """Validate a submitted wiring form, and return the data for the light's subentry.

    Advanced settings keep their saved values if that section was not submitted.
    """
    check_sizes(user_input)
    data: dict[str, Any] = {CONF_KIND: kind.value}
    used: list[str] = []
    data |= _read_outputs(model, {c: user_input[c] for c in kind.channels})
    for channel in kind.channels:
        if not data[channel]:
            raise FormError("no_output", channel)
        for output in data[channel]:
            if output not in free:
                raise FormError("output_taken", channel, output=output)
            if output in used:
                raise FormError("output_repeated", channel, output=output)
        used += data[channel]
    if kind is Kind.TUNABLE_WHITE:
        data |= {field: whole_number(user_input, field) for field in KELVINS}
        if data[CONF_WARM_KELVIN] >= data[CONF_COOL_KELVIN]:
            raise FormError("warm_not_below_cool", CONF_WARM_KELVIN)
    settings = (CONF_GAMMA, CONF_CURRENT, CONF_DEFAULT_TRANSITION, CONF_ON_START)
    advanced = user_input.get(SECTION_ADVANCED, saved)
    for field in (*settings, *map(conf_balance, kind.channels)):
        if field in advanced:
            data[field] = advanced[field]
    return data


def _read_outputs(
    model: Model, entries: Mapping[str, Sequence[str]]
) -> dict[str, list[str]]:
    """Return each colour's outputs, from its entries such as 5, 12-7 or 1-34/3.

    The form comes with an output filled in for each colour. If a range is typed beside
    it, and any range has that output too, then only the range counts.
    """
    expanded = {
        channel: [_expand(model, channel, entry) for entry in typed]
        for channel, typed in entries.items()
    }
    ranges = [part for parts in expanded.values() for part in parts if len(part) > 1]
    in_ranges = set(chain(*ranges))
    outputs = {}
    for channel, parts in expanded.items():
        has_range = any(len(part) > 1 for part in parts)
        kept = [
            part
            for part in parts
            if len(part) > 1 or not has_range or in_ranges.isdisjoint(part)
        ]
        outputs[channel] = list(dict.fromkeys(chain(*kept)))
    return outputs


def _expand(model: Model, channel: str, entry: str) -> list[str]:
    """Return the output numbers in one entry of a colour's field, in its order."""
    text = entry.lower().replace("out", "")
    try:
        outputs = read_ranges(text, model.outputs)
    except ValueError:
        raise FormError("invalid_outputs", channel, most=str(model.outputs)) from None
    return [str(output) for output in outputs]
