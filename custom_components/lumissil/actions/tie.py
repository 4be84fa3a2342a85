"""Reads the `while_entity` and `while_state` of a call to `notify`.

Together they make a `Tie`: the notification lasts while the entity has that state.
"""

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.const import STATE_ON
from homeassistant.core import CoreState, HomeAssistant, ServiceCall, callback

from ..const import ATTR_WHILE_ENTITY, ATTR_WHILE_STATE
from ..fields import values
from ..fields.entity_states import (
    NO_VALUE,
    async_check_entity_exists,
    async_has_state,
    async_read_state,
)
from ..fields.errors import bad_input
from ..lighting.effect import Tie
from .targets import async_calling_user, check_permission


async def async_read_tie(call: ServiceCall) -> Tie | None:
    """Return a call's `while_entity` and `while_state`, or None if it has neither."""
    data = call.data
    state_text = values.state(ATTR_WHILE_STATE, data.get(ATTR_WHILE_STATE, STATE_ON))
    if ATTR_WHILE_ENTITY not in data:
        if ATTR_WHILE_STATE in data:
            raise bad_input(
                "needs_field", field=ATTR_WHILE_STATE, other=ATTR_WHILE_ENTITY
            )
        return None
    entity_id = values.text(ATTR_WHILE_ENTITY, data[ATTR_WHILE_ENTITY]).lower()
    # The response, and the errors below, would reveal the entity's state.
    check_permission(call, await async_calling_user(call), entity_id, POLICY_READ)
    async_check_entity_exists(call.hass, ATTR_WHILE_ENTITY, entity_id)
    return Tie(entity_id, await async_read_state(call.hass, entity_id, state_text))


@callback
def async_tie_may_hold(hass: HomeAssistant, tie: Tie) -> bool:
    """Return whether a notification's `while_entity` is in its `while_state`.

    An entity that has not loaded yet may turn out to be, so it counts too.

    `tie` holds those two fields of the `notify` action.
    """
    state = hass.states.get(tie.source)
    if state is None or async_has_state(hass, state, tie.value):
        return True
    return state.state in NO_VALUE and hass.state is not CoreState.running
