"""Reduces a pixel's samples to keyframes, between which the browser blends linearly.

A sample is dropped if the straight line between the keyframes on either side passes
close enough to it. This takes one pass over the samples.
"""

from collections.abc import Sequence
from math import inf

from ..lighting.color import Color

# How far a line may miss a sample, of 255.
_TOLERANCE = 2

# A time in seconds, then red, green and blue.
type Keyframe = tuple[float, ...]


def keyframes_of(times: Sequence[float], colors: Sequence[Color]) -> list[Keyframe]:
    """Reduce one pixel's colours, at rising times, to as few keyframes as will do."""
    kept = [0]
    # The slopes with which a line from the last keyframe passes every sample since.
    lowest = [-inf] * 3
    highest = [inf] * 3
    for index in range(1, len(times)):
        color = colors[index]
        anchor = colors[kept[-1]]
        span = times[index] - times[kept[-1]]
        for channel in range(3):
            slope = (color[channel] - anchor[channel]) / span
            if not lowest[channel] <= slope <= highest[channel]:
                kept.append(index - 1)
                anchor = colors[index - 1]
                span = times[index] - times[index - 1]
                lowest = [-inf] * 3
                highest = [inf] * 3
                break
        for channel in range(3):
            change = color[channel] - anchor[channel]
            lowest[channel] = max(lowest[channel], (change - _TOLERANCE) / span)
            highest[channel] = min(highest[channel], (change + _TOLERANCE) / span)
    if kept[-1] != len(times) - 1:
        kept.append(len(times) - 1)
    return [(round(times[index], 4), *colors[index]) for index in kept]
