"""The state with which a light begins."""

from ..const import OnStart
from ..lighting.state import LightState
from ..runtime.hub import Paused
from .config import LightConfig
from .state_format import lasting


def first_state(
    key: str, light: LightConfig, saved: LightState, paused: Paused | None, now: float
) -> LightState:
    """Go on after a reload. At a start, do what `on_start` says."""
    if paused and paused.wish.fixtures.get(key) == light.fixture:
        live = paused.wish.states[key]
        saved = live._replace(notifications=lasting(live).notifications)
    state = saved.at(now, light.fixture)
    if paused or light.on_start is OnStart.RESTORE:
        return state
    if light.on_start is OnStart.ON:
        return state.turned_on(None, None, None)
    return state.without_effect()._replace(on=False)
