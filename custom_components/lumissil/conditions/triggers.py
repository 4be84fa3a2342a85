"""Attaches the triggers that a user built, and tells what is wrong with them."""

from collections.abc import Callable
from contextlib import ExitStack
from copy import deepcopy
import logging
from typing import Any

from homeassistant.const import (
    CONF_DEVICE_ID,
    CONF_ENABLED,
    CONF_ENTITY_ID,
    CONF_PLATFORM,
    CONF_TARGET,
    CONF_VALUE_TEMPLATE,
)
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    config_validation as cv,
    entity_registry as er,
    trigger,
)
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from ..const import DOMAIN
from ..timing.deadline import Deadline
from .checks import TemplateCheck, limits_of
from .entities import (
    SIGNAL_ENTITY_RENAMED,
    SIGNAL_REGISTRY_CHANGED,
    Interest,
    Presence,
    Subscription,
)
from .monitor import RETRY_SECONDS
from .targets import async_resolve_target

# It is given the entity that has set the trigger off, if one has, and the context.
type FireListener = Callable[[str | None, Context | None], None]


async def async_read_triggers(hass: HomeAssistant, stored: Any) -> list[ConfigType]:
    """Validate stored triggers, or raise one of `CONDITION_ERRORS`."""
    # Validation changes its input, and puts objects in it that cannot be stored.
    configs = cv.TRIGGER_SCHEMA(deepcopy(stored))
    return await trigger.async_validate_trigger_config(hass, configs)


@callback
def async_entities_of(hass: HomeAssistant, config: ConfigType) -> set[str]:
    """Return the entities that a validated trigger names."""
    named = async_resolve_target(hass, config.get(CONF_TARGET)).named
    untargeted = {key: value for key, value in config.items() if key != CONF_TARGET}
    names = [*trigger.async_extract_entities(untargeted), *limits_of(config)]
    if config[CONF_PLATFORM] == "template":
        check = TemplateCheck(hass, config[CONF_VALUE_TEMPLATE], lambda: None)
        names += check.read(was_true=False).named
        check.stop()
    # A device's trigger names its entity by the registry's id.
    if config[CONF_PLATFORM] == "device" and CONF_ENTITY_ID in config:
        names.append(config[CONF_ENTITY_ID])
    registry = er.async_get(hass)
    return {*named, *(er.async_resolve_entity_id(registry, n) or n for n in names)}


async def async_attach_triggers(
    hass: HomeAssistant, configs: list[ConfigType], name: str, on_fire: FireListener
) -> CALLBACK_TYPE:
    """Attach all of some validated triggers, and return a function that detaches them.

    If one fails, attach none, and raise a `HomeAssistantError`.
    """
    errors: list[str] = []

    def note_error(level: int, message: str, **details: Any) -> None:
        """Collect what core would only log about a trigger that has failed."""
        if level >= logging.ERROR:
            message = message.removesuffix(" when setting up triggers for")
            errors.append(str(details.get("exc_info") or message))

    @callback
    def handle_firing(
        variables: dict[str, Any], context: Context | None = None
    ) -> None:
        """Pass a firing on, with the entity behind it."""
        entity_id = variables["trigger"].get(CONF_ENTITY_ID)
        on_fire(entity_id if isinstance(entity_id, str) else None, context)

    detach = await trigger.async_initialize_triggers(
        hass, configs, handle_firing, DOMAIN, name, note_error
    )
    if detach is not None and not errors:
        return detach
    if detach is not None:
        detach()
    raise HomeAssistantError(", ".join(errors) or "No trigger is enabled")


class TriggerMonitor:
    """Keeps some triggers attached, from the end of Home Assistant's start."""

    def __init__(
        self,
        hass: HomeAssistant,
        stored: Any,
        *,
        name: str,
        on_fire: FireListener,
        on_problem: CALLBACK_TYPE,
    ) -> None:
        """Attach the triggers soon. `on_problem` says that `error` or `gone` is new."""
        self._hass = hass
        self._name = name
        self._on_fire = on_fire
        self._on_problem = on_problem
        self._configs: list[ConfigType] = []
        self._entities = Subscription(hass, self._find_gone, Interest.PRESENCE)
        self._next_try = Deadline(hass.loop, self._start_attaching)
        self._attached = ExitStack()
        self._disconnects = [
            async_dispatcher_connect(hass, SIGNAL_REGISTRY_CHANGED, self._find_gone),
            async_dispatcher_connect(hass, SIGNAL_ENTITY_RENAMED, self._handle_rename),
            async_at_started(hass, self._schedule_attaching),
        ]
        self.stored = stored
        self.error: str | None = None
        self.gone: frozenset[str] = frozenset()

    @callback
    def async_stop(self) -> None:
        """Detach the triggers, and stop following their entities."""
        while self._disconnects:
            self._disconnects.pop()()
        self._next_try.cancel()
        self._attached.close()
        self._entities.stop()

    @callback
    def _schedule_attaching(self, _: HomeAssistant) -> None:
        """Attach the triggers in the event loop's next turn."""
        self._next_try.move_to(self._hass.loop.time())

    @callback
    def _handle_rename(self, old_entity_id: str, _: str) -> None:
        """Attach the triggers again, since a device's trigger follows a rename."""
        has_device = any(one[CONF_PLATFORM] == "device" for one in self._configs)
        if has_device and old_entity_id in self._entities.entity_ids:
            self._entities.stop()
            self._schedule_attaching(self._hass)

    def _handle_firing(self, entity_id: str | None, context: Context | None) -> None:
        """Pass a firing on, unless it was still under way when the monitor stopped."""
        if self._disconnects:
            self._on_fire(entity_id, context)

    def _start_attaching(self, _: float) -> None:
        """Detach the triggers, and start the task that attaches them."""
        self._attached.close()
        this_try = self._attached = ExitStack()
        self._hass.async_create_task(self._async_attach(this_try), f"{DOMAIN} triggers")

    async def _async_attach(self, this_try: ExitStack) -> None:
        """Attach the triggers for `this_try` to detach, or note the error and retry."""
        configs = []
        error = None
        try:
            configs = await async_read_triggers(self._hass, self.stored)
            this_try.callback(
                await async_attach_triggers(
                    self._hass, configs, self._name, self._handle_firing
                )
            )
        except Exception as raised:  # noqa: BLE001 - Any integration may bring one.
            error = str(raised)
        # Cancelling this task would have left half of the triggers attached.
        if not self._disconnects or this_try is not self._attached:
            this_try.close()
            return
        if error is not None:
            self._next_try.move_to(self._hass.loop.time() + RETRY_SECONDS)
        self.error = error
        self._configs = [one for one in configs if one.get(CONF_ENABLED, True)]
        named = (async_entities_of(self._hass, config) for config in self._configs)
        self._entities.follow(set().union(*named))
        self._find_gone()
        self._on_problem()

    @callback
    def _find_gone(self) -> None:
        """Note which of the triggers' entities and targets no longer exist."""
        gone = {
            entity_id
            for entity_id in self._entities.entity_ids
            if self._entities.presence(entity_id) is Presence.GONE
        }
        for config in self._configs:
            target = config.get(CONF_TARGET)
            if config[CONF_PLATFORM] == "device":
                target = {CONF_DEVICE_ID: config[CONF_DEVICE_ID]}
            gone |= async_resolve_target(self._hass, target).lost
        if gone != self.gone:
            self.gone = frozenset(gone)
            self._on_problem()
