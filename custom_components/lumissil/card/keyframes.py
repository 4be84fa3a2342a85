"""Keeps only the samples that straight lines between the others would miss."""

from collections.abc import Sequence
from math import inf

from ..lighting.color import Color

# Of 255.
_TOLERANCE = 2

# A time in seconds, then red, green and blue.
type Keyframe = tuple[float, ...]


def keyframes_of(times: Sequence[float], colors: Sequence[Color]) -> list[Keyframe]:
    """Return one pixel's keyframes. The times must rise."""
    kept = [0]
    # The slopes with which a line from the last keyframe passes every sample since.
    lowest, highest = [-inf] * 3, [inf] * 3
    for index in range(1, len(times)):
        color, anchor = colors[index], colors[kept[-1]]
        span = times[index] - times[kept[-1]]
        for part in range(3):
            if not lowest[part] <= (color[part] - anchor[part]) / span <= highest[part]:
                kept.append(index - 1)
                anchor, span = colors[index - 1], times[index] - times[index - 1]
                lowest, highest = [-inf] * 3, [inf] * 3
                break
        for part in range(3):
            way = color[part] - anchor[part]
            lowest[part] = max(lowest[part], (way - _TOLERANCE) / span)
            highest[part] = min(highest[part], (way + _TOLERANCE) / span)
    ends = dict.fromkeys([*kept, len(times) - 1])
    return [(round(times[index], 4), *colors[index]) for index in ends]
