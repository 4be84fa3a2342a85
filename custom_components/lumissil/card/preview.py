"""What a draft would look like on a light, and who would play it."""

from dataclasses import replace
from math import isclose
from typing import Any

from homeassistant.core import callback

from ..entity import LumissilLightEntity
from ..fields.pattern import TIMES
from ..lighting.color import FULL
from ..lighting.curve import Curve
from ..lighting.effect import Effect
from ..lighting.pattern import Engine, Pattern
from ..lighting.reason import Reason
from ..lighting.state import LightState
from .clip import record
from .draft import action_yaml
from .picture import picture_of

_SAME_SECONDS = 0.001


async def async_preview(light: LumissilLightEntity, pattern: Pattern) -> dict[str, Any]:
    """Describe a pattern without changing anything."""
    rehearsed = _rehearse(light, pattern)
    # It goes round and round, and is not dimmed by the night or by the light's state.
    endless = replace(rehearsed.pattern, repeat=0, delay=0)
    color = light.wanted.lit_color or light.wanted.color
    state = LightState(color, on=True, brightness=pattern.brightness or FULL)
    effect = Effect(pattern=endless, start=0)
    curve = Curve.of(light.fixture, rehearsed.steps, 100, state, effect)
    forced = _rehearse(light, replace(pattern, engine=Engine.CHIP))
    facts = {
        # Other times would not help, if the chip cannot even play it at its nearest.
        "reason": (rehearsed.reason is Reason.TIMES and forced.reason)
        or rehearsed.reason,
        "snapped": _snapped(light, pattern, forced.pattern),
        "cycle": endless.cycle,
        "yaml": action_yaml(pattern, light.entity_id),
    }
    return facts | await light.hass.async_add_executor_job(_looks, curve)


def _looks(curve: Curve) -> dict[str, Any]:
    clip = record(curve, 0)
    if clip["loops_from"] is None:
        clip["loops_from"] = 0
    colors = curve.colors if curve.fixture.kind.has_color else curve.pattern.colors
    return {"clip": clip, "picture": picture_of(replace(curve.pattern, colors=colors))}


@callback
def _rehearse(light: LumissilLightEntity, pattern: Pattern) -> Curve:
    now = light.coordinator.now
    key = light.key
    effect = Effect(pattern=pattern, start=now)
    state = light.coordinator.light_state(key).with_effect(effect, light.fixture)
    return light.coordinator.predict_curves({key: state}, {key: effect}, now)[key]


@callback
def _snapped(
    light: LumissilLightEntity, pattern: Pattern, nearest: Pattern
) -> dict[str, float] | None:
    """Return the engine's nearest times, if they differ and it would play those."""
    times = {field: round(getattr(nearest, field), 3) for field in TIMES}
    if all(
        isclose(time, getattr(pattern, field), abs_tol=_SAME_SECONDS)
        for field, time in times.items()
    ):
        return None
    return None if _rehearse(light, replace(pattern, **times)).reason else times
