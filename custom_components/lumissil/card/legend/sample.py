"""Shows an indicator's look on the real LEDs, without raising the indicator."""

from dataclasses import replace
from typing import Any

from homeassistant.core import Context, HomeAssistant

from ...actions.launch import async_set_states
from ...indicators.indicator import Indicator
from ...lighting.effect import Notification
from ...lighting.notification_kind import NotificationKind
from ...lighting.pattern import Pattern
from ..lights import async_find_lights
from ..view import SAMPLE_ID, visible_effects

_SHORTEST_SECONDS = 5
_LONGEST_SECONDS = 10
# With `urgent`, this is above all ordinary notifications, and below the urgent ones.
_PRIORITY = -1


async def async_show_sample(
    hass: HomeAssistant, indicator: Indicator[Any], pattern: Pattern, context: Context
) -> bool:
    """Play a pattern on an indicator's pixels for some seconds, with no events.

    A bar is shown full. Return whether any of it can be seen.
    """
    seconds = min(max(pattern.cycle, _SHORTEST_SECONDS), _LONGEST_SECONDS)
    pattern = replace(
        pattern, delay=0, repeat=0, duration=seconds, level=None, level_to=None
    )
    lights = async_find_lights(hass, indicator.display.parts)
    states = {}
    for key, light in lights.items():
        sample = Notification(
            kind=NotificationKind.FLASH,
            id=SAMPLE_ID,
            pattern=pattern,
            start=light.coordinator.now,
            priority=_PRIORITY,
            urgent=True,
            placement=indicator.display.parts[key].placement,
        )
        states[light] = light.coordinator.light_state(key).with_notification(sample)
    await async_set_states(states, context)
    return any(
        isinstance(effect, Notification) and effect.id == SAMPLE_ID
        for light in states
        for effect in visible_effects(light)
    )
