"""The state with which a light begins."""

from ..const import OnStart
from ..lighting.chip_state import ChipState
from ..lighting.state import LightState
from .config import LightConfig
from .state_format import lasting


def first_state(
    key: str, light: LightConfig, saved: LightState, last: ChipState | None, now: float
) -> LightState:
    """Go on from the last state after a reload. At a start, do what `on_start` says."""
    if last and last.fixtures.get(key) == light.fixture:
        live = last.states[key]
        saved = live._replace(notifications=lasting(live).notifications)
    # The coordinator ends the notifications, so that it can announce that.
    state = saved.at(now, light.fixture)._replace(notifications=saved.notifications)
    if last or light.on_start is OnStart.RESTORE:
        return state
    if light.on_start is OnStart.ON:
        return state.turned_on(None, None, None)
    return state.without_effect()._replace(on=False)
