"""The lights that a new chip starts with."""

from collections.abc import Mapping, Sequence
from itertools import batched
from typing import Any

from ..const import CONF_KIND
from ..lighting.color import Kind

LAYOUT_CHANNELS = "channels"
LAYOUT_NONE = "none"
LAYOUT_STRIP = "strip"
# With more, a light for each group would crowd the list of entities.
MOST_OUTPUTS_TO_GROUP = 36

# The data of light subentries, by what follows the chip's title in their names.
type Lights = Mapping[str, Mapping[str, Any]]


def light(kind: Kind, outputs: Sequence[int], **settings: Any) -> dict[str, Any]:
    """Return the subentry data of a light that is wired to some outputs.

    The outputs count from 1. They are given pixel by pixel, in the order of the kind's
    colours.
    """
    pixels = list(batched(outputs, len(kind.channels), strict=True))
    wiring = {
        channel: [str(pixel[index]) for pixel in pixels]
        for index, channel in enumerate(kind.channels)
    }
    return {CONF_KIND: kind.value, **wiring, **settings}


def layouts_for(outputs: int) -> list[str]:
    """Return the ways to group a new chip's outputs into lights, the default first."""
    groups = [
        kind.value for kind in (Kind.RGB, Kind.RGBW) if len(kind.channels) <= outputs
    ]
    if outputs > MOST_OUTPUTS_TO_GROUP:
        groups.insert(0, LAYOUT_STRIP)
    elif outputs >= 2 * len(Kind.RGB.channels):
        groups.append(LAYOUT_STRIP)
    return [*groups, LAYOUT_CHANNELS, LAYOUT_NONE]


def lay_out(layout: str, outputs: int) -> Lights:
    """Return the lights that a layout makes of a new chip's outputs, by name.

    The outputs are grouped in order. Each that is left over becomes a light by itself.
    """
    if layout == LAYOUT_NONE:
        return {}
    if layout == LAYOUT_STRIP:
        return {LAYOUT_STRIP: light(Kind.RGB, range(1, outputs + 1))}
    lights = {}
    grouped = 0
    if layout != LAYOUT_CHANNELS:
        kind = Kind(layout)
        size = len(kind.channels)
        grouped = outputs - outputs % size
        for number, first in enumerate(range(1, grouped, size), 1):
            name = f"{kind.name} {number}" if grouped > size else kind.name
            lights[name] = light(kind, range(first, first + size))
    for output in range(grouped + 1, outputs + 1):
        lights[f"OUT{output}" if outputs > 1 else "LED"] = light(Kind.SINGLE, [output])
    return lights
