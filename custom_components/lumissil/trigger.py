"""The triggers "notification started" and "notification ended"."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, ClassVar, cast, override

import voluptuous as vol

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_ID,
    CONF_OPTIONS,
    CONF_TARGET,
    ENTITY_MATCH_ALL,
)
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.target import TargetSelection
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType, VolDictType

from .actions.targets import async_lights_in_target
from .const import (
    ATTR_REASON,
    ATTR_SWITCH,
    EVENT_NOTIFICATION_ENDED,
    EVENT_NOTIFICATION_STARTED,
)
from .events import Ending
from .fields.former_names import async_renamed_indicators
from .fields.values import plain_spaces

_ID_OPTION: VolDictType = {
    vol.Optional(ATTR_ID): vol.Maybe(
        vol.All(cv.string, vol.Length(max=255), plain_spaces)
    )
}
_REASON_OPTION: VolDictType = {
    vol.Optional(ATTR_REASON): vol.Maybe(
        vol.All(vol.Strip, vol.Lower, vol.In([ending.value for ending in Ending]))
    )
}


class _NotificationTrigger(Trigger):
    """Fires once for a notification, however many of the targeted lights show it."""

    _event_type: ClassVar[str]
    _options_schema: ClassVar[VolDictType]
    _description: ClassVar[str]

    @classmethod
    @override
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Validate a notification trigger's target and options."""
        schema = vol.Schema(
            {
                vol.Optional(CONF_TARGET): cv.TARGET_FIELDS,
                vol.Required(CONF_OPTIONS, default=dict): vol.All(
                    vol.DefaultTo(dict), cls._options_schema
                ),
            }
        )
        return cast("ConfigType", schema(config))

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Create a notification trigger. Without a target, it watches all lights."""
        super().__init__(hass, config)
        self._target = config.target or {ATTR_ENTITY_ID: ENTITY_MATCH_ALL}
        self._options = config.options or {}

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Run an action for each matching notification, until detached."""
        # The lights' events for one notification all come in one turn of the loop.
        pending: list[Event] = []

        @callback
        def collect(event: Event) -> None:
            """Queue a light's notification event, to handle it with the others soon."""
            if not pending:
                self._hass.loop.call_soon(run_pending)
            pending.append(event)

        def run_pending() -> None:
            """Run the automation's action once for each notification in the queue."""
            events = pending.copy()
            pending.clear()
            for same in self._group_by_notification(events):
                run_action(_variables(same), self._description, same[0].context)

        unsubscribe = self._hass.bus.async_listen(
            self._event_type, collect, self._matches_options
        )

        @callback
        def detach() -> None:
            """Stop listening for notification events, and drop the queued ones."""
            unsubscribe()
            pending.clear()

        return detach

    @callback
    def _matches_options(self, data: Any) -> bool:
        """Return whether an event has the wanted id and reason. Empty means any."""
        reason = self._options.get(ATTR_REASON)
        if reason and data[ATTR_REASON] != reason:
            return False
        wanted = self._options.get(ATTR_ID)
        if (
            not wanted
            or plain_spaces(data[ATTR_ID] or "").casefold() == wanted.casefold()
        ):
            return True
        switch = self._switch_of(data)
        return switch is not None and (
            switch.unique_id in async_renamed_indicators(self._hass, wanted)
        )

    def _switch_of(self, data: Mapping[str, Any]) -> er.RegistryEntry | None:
        """Return the switch of the indicator that an event is about, if it is."""
        return er.async_get(self._hass).async_get(data.get(ATTR_SWITCH) or "")

    def _group_by_notification(self, events: list[Event]) -> list[list[Event]]:
        """Return the targeted events, in one list for each notification.

        An area or a label stands for its lights. A switch counts only if it is named.
        """
        lights = async_lights_in_target(self._hass, self._target)
        named = TargetSelection(self._target)
        groups: dict[object, list[Event]] = defaultdict(list)
        for event in events:
            switch = self._switch_of(event.data)
            is_named = switch is not None and (
                switch.entity_id in named.entity_ids
                or switch.device_id in named.device_ids
            )
            if is_named or event.data[ATTR_ENTITY_ID] in lights:
                fields = (ATTR_ID, ATTR_SWITCH, ATTR_REASON)
                groups[*map(event.data.get, fields)].append(event)
        return list(groups.values())


def _variables(events: list[Event]) -> dict[str, Any]:
    """Return an automation's trigger variables for one notification's events.

    The variable `id` cannot be used, because it holds the trigger's own id.
    """
    variables = dict(events[0].data)
    variables["notification_id"] = variables.pop(ATTR_ID)
    variables["entity_ids"] = [event.data[ATTR_ENTITY_ID] for event in events]
    return variables


class NotificationStartedTrigger(_NotificationTrigger):
    """Fires when a notification or an alert begins on a light."""

    _event_type = EVENT_NOTIFICATION_STARTED
    _options_schema = _ID_OPTION
    _description = "notification started"


class NotificationEndedTrigger(_NotificationTrigger):
    """Fires when a notification or an alert is dismissed, or is over."""

    _event_type = EVENT_NOTIFICATION_ENDED
    _options_schema = _ID_OPTION | _REASON_OPTION
    _description = "notification ended"


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the integration's triggers."""
    return {
        "notification_started": NotificationStartedTrigger,
        "notification_ended": NotificationEndedTrigger,
    }
