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
    """Describe a light from each pixel's outputs, from 1, in the kind's order."""
    pixels = batched(map(str, outputs), len(kind.channels), strict=True)
    wiring = zip(kind.channels, map(list, zip(*pixels, strict=True)), strict=True)
    return {CONF_KIND: kind.value, **dict(wiring), **settings}


def layouts_for(outputs: int) -> list[str]:
    """Return the layouts that fit a number of outputs, the default first."""
    groups = [
        kind.value for kind in (Kind.RGB, Kind.RGBW) if len(kind.channels) <= outputs
    ]
    if outputs >= 2 * len(Kind.RGB.channels):
        groups.insert(
            0 if outputs > MOST_OUTPUTS_TO_GROUP else len(groups), LAYOUT_STRIP
        )
    return [*groups, LAYOUT_CHANNELS, LAYOUT_NONE]


def lay_out(layout: str, outputs: int) -> Lights:
    """Group a chip's outputs in order. Those left over become single lights."""
    if layout == LAYOUT_NONE:
        return {}
    if layout == LAYOUT_STRIP:
        return {LAYOUT_STRIP: light(Kind.RGB, range(1, outputs + 1))}
    lights, grouped = {}, 0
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
