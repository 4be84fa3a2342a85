"""What a draft would look like on a light, and who would play it."""

from dataclasses import replace
from functools import partial
from math import inf, isclose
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
from .clip import FINE, Checkpoint, record_clip
from .draft import action_yaml
from .picture import picture_of
from .recorder import async_get_recorder

_SAME_SECONDS = 0.001


async def async_preview(light: LumissilLightEntity, pattern: Pattern) -> dict[str, Any]:
    """Return the card's preview of a pattern on a light: animation and thumbnail.

    It also says why the chip could not play the pattern by itself, if that is so.
    """
    predicted = _predict_curve(light, pattern)
    on_chip = _predict_curve(light, replace(pattern, engine=Engine.CHIP))
    reason = predicted.reason
    if reason is Reason.TIMES and on_chip.reason:
        # Other times would not help: the chip cannot even play it at its nearest.
        reason = on_chip.reason
    # The preview loops, and is dimmed by neither the master nor the light's brightness.
    endless = replace(predicted.pattern, repeat=0, delay=0)
    color = light.wanted.lit_color or light.wanted.color
    state = LightState(color, on=True, brightness=pattern.brightness or FULL)
    effect = Effect(pattern=endless, start=0)
    curve = Curve.of(light.fixture, predicted.steps, 100, state, effect)
    description = {
        "reason": reason,
        "refused": _would_be_refused(light, predicted),
        "snapped": _snapped_times(light, pattern, on_chip.pattern),
        "cycle": endless.cycle,
        "yaml": action_yaml(pattern, light.entity_id),
    }
    recorder = async_get_recorder(light.hass)
    return description | await recorder.async_run(partial(_clip_and_picture, curve))


def _clip_and_picture(curve: Curve, checkpoint: Checkpoint) -> dict[str, Any]:
    """Return an effect's looping animation and its thumbnail, for the card.

    `checkpoint` is called often, so that the work can be paused or cancelled.
    """
    pattern = curve.pattern
    # A bar that fills or empties begins again when it has arrived.
    longest = inf if pattern.level_to is None else pattern.length
    clip = record_clip(curve, 0, FINE, checkpoint, longest)
    if clip["loops_from"] is None:
        clip["loops_from"] = 0
    colors = curve.colors if curve.fixture.kind.has_color else pattern.colors
    return {"clip": clip, "picture": picture_of(replace(pattern, colors=colors))}


@callback
def _predict_curve(light: LumissilLightEntity, pattern: Pattern) -> Curve:
    """Predict how a light would play a pattern that was started now.

    The result has the real times, and the reason if the chip could not play it itself.
    """
    now = light.coordinator.now
    key = light.key
    effect = Effect(pattern=pattern, start=now)
    state = light.coordinator.light_state(key).with_effect(effect, light.fixture)
    return light.coordinator.predict_curves({key: state}, {key: effect}, now)[key]


def _would_be_refused(light: LumissilLightEntity, predicted: Curve) -> bool:
    """Return whether a pattern insists on the chip, although that cannot play it."""
    if predicted.reason is Reason.DARK and not light.coordinator.master:
        return False
    return predicted.pattern.engine is Engine.CHIP and predicted.reason is not None


@callback
def _snapped_times(
    light: LumissilLightEntity, pattern: Pattern, nearest: Pattern
) -> dict[str, float] | None:
    """Return a pattern's times, rounded so that the chip could play it by itself.

    `nearest` is the pattern as the chip rounds it. Return None if no time changes, or
    if the chip could not play it even then.
    """
    times = {field: round(getattr(nearest, field), 3) for field in TIMES}
    if all(
        isclose(time, getattr(pattern, field), abs_tol=_SAME_SECONDS)
        for field, time in times.items()
    ):
        return None
    return None if _predict_curve(light, replace(pattern, **times)).reason else times
