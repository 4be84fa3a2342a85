"""Starts a pattern on several lights at once, or on none."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from math import inf

from homeassistant.util.json import JsonObjectType

from ..const import ATTR_ENGINE
from ..coordinator import LumissilCoordinator
from ..driver.chips.program import Reason
from ..driver.planning.engine import Verdict
from ..fields.pattern import ATTR_DURATION, ATTR_PULSES, ATTR_REPEAT, TIMES
from ..light import LumissilLight
from ..lighting.effect import Play
from ..lighting.pattern import Engine
from ..lighting.state import LightState
from ..runtime.errors import bad_input

type Start[P: Play] = Callable[[LumissilLight, LightState, P], LightState]


async def async_launch[P: Play](
    lights: Sequence[LumissilLight], plays: Sequence[P], start: Start[P]
) -> JsonObjectType:
    """Start each light's play, and return who plays it with which times."""
    by_chip: dict[LumissilCoordinator, dict[LumissilLight, P]] = defaultdict(dict)
    across_chips = len({light.coordinator for light in lights}) > 1
    for light, play in zip(lights, plays, strict=True):
        apart = across_chips and play.pattern.engine is Engine.AUTO
        by_chip[light.coordinator][light] = replace(play, across_chips=apart)

    states: dict[LumissilLight, LightState] = {}
    verdicts: dict[LumissilLight, Verdict] = {}
    for coordinator, chip_plays in by_chip.items():
        for light, verdict in _rehearse(coordinator, chip_plays, start).items():
            play = chip_plays[light]
            if verdict.reason and play.pattern.engine is Engine.CHIP:
                raise bad_input(f"chip_cannot_{verdict.reason}", light=light.entity_id)
            if play.needs_fixed_times:
                play = replace(play, pattern=verdict.pattern)
            states[light] = start(light, coordinator.state(light.key), play)
            verdicts[light] = verdict
    commit(states)
    await async_all_shown(by_chip)
    for light in lights:
        actual = light.coordinator.data.verdicts.get(light.key)
        in_view = states[light].showing is light.coordinator.states[light.key].showing
        if in_view and actual and actual.reason in (Reason.HANDOVER, Reason.FADING):
            verdicts[light] = verdicts[light]._replace(reason=actual.reason)
    return {light.entity_id: _describe(verdicts[light]) for light in lights}


def commit(states: Mapping[LumissilLight, LightState]) -> None:
    """Want new states for some lights."""
    for light, state in states.items():
        light.coordinator.change(light.key, state)


async def async_all_shown(coordinators: Iterable[LumissilCoordinator]) -> None:
    """Wait for all the chips: a dead one is reported only once the rest show."""
    shown = (coordinator.async_shown() for coordinator in coordinators)
    for result in await asyncio.gather(*shown, return_exceptions=True):
        if result is not None:
            raise result


def _rehearse[P: Play](
    coordinator: LumissilCoordinator, plays: Mapping[LumissilLight, P], start: Start[P]
) -> dict[LumissilLight, Verdict]:
    verdicts = coordinator.rehearse(
        {lt.key: start(lt, coordinator.state(lt.key), p) for lt, p in plays.items()},
        {light.key: play for light, play in plays.items()},
        coordinator.now(),
    )
    return {light: verdicts[light.key] for light in plays}


def _describe(verdict: Verdict) -> JsonObjectType:
    pattern = verdict.pattern
    description: JsonObjectType = {ATTR_ENGINE: verdict.engine.value}
    if verdict.reason:
        description["reason"] = verdict.reason.value
    description |= {field: getattr(pattern, field) for field in TIMES}
    return description | {
        ATTR_PULSES: pattern.pulses,
        ATTR_REPEAT: pattern.repeat,
        "cycle": round(pattern.cycle, 6),
        ATTR_DURATION: round(pattern.length, 6) if pattern.length < inf else None,
    }
