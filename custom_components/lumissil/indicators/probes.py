"""The ways to ask one single condition for its answer as things stand now."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection
from typing import NamedTuple, override

from homeassistant.const import (
    CONF_ABOVE,
    CONF_ATTRIBUTE,
    CONF_BELOW,
    CONF_CONDITION,
    CONF_ENTITY_ID,
    CONF_FOR,
    CONF_OPTIONS,
    CONF_STATE,
    CONF_TARGET,
    CONF_VALUE_TEMPLATE,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, valid_entity_id
from homeassistant.exceptions import ConditionError, TemplateError
from homeassistant.helpers import condition, entity_registry as er, trace
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.helpers.template import Template
from homeassistant.helpers.typing import ConfigType

from ..fields.entity_states import NO_VALUE, async_has_state


class Reading(NamedTuple):
    """A condition's answer now, whether or not its entities have values."""

    # None if the condition could not be worked out.
    answer: bool | None
    entity_ids: Collection[str]
    needs_polling: bool = False
    error: str | None = None


class Probe(ABC):
    """Evaluates one single condition."""

    needs_attributes = True
    # A condition that asks for `unavailable` or `unknown` takes that state as news.
    expected_gaps: frozenset[str] = frozenset()

    @abstractmethod
    def read(self, *, was_true: bool) -> Reading:
        """Evaluate the condition. `was_true` is its last known result."""

    def stop(self) -> None:  # noqa: B027
        """Release the subscriptions or checkers that evaluate the condition."""


class StateProbe(Probe):
    """Asks whether an entity is in one of some states."""

    needs_attributes = False

    def __init__(self, hass: HomeAssistant, entity_id: str, states: list[str]) -> None:
        """Create a check that an entity is in one of some states, in any spelling."""
        self._hass = hass
        self._entity_id = entity_id
        self._states = states
        self.expected_gaps = NO_VALUE & {state.casefold() for state in states}

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Return whether the entity is in one of the states."""
        state = self._hass.states.get(self._entity_id)
        if state is None:
            return Reading(None, [self._entity_id])
        matches = (async_has_state(self._hass, state, one) for one in self._states)
        return Reading(any(matches), [self._entity_id])


class TemplateProbe(Probe):
    """Renders a template, which also tells which entities it depends on."""

    def __init__(self, template: Template) -> None:
        """Create a check that a template renders as true."""
        self._template = template
        if any(word in template.template for word in (*NO_VALUE, "has_value")):
            self.expected_gaps = NO_VALUE

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Render the template, and return if it is true and which entities it read."""
        info = self._template.async_render_to_info(log_fn=lambda _level, _message: None)
        # Watching single entities would miss a change in any of these.
        other_inputs = (
            info.has_time,
            info.all_states,
            info.all_states_lifecycle,
            info.domains,
            info.domains_lifecycle,
        )
        needs_polling = any(other_inputs) or not info.entities
        try:
            answer = str(info.result()).lower() == "true"
        except TemplateError as error:
            return Reading(None, info.entities, needs_polling, str(error))
        return Reading(answer, info.entities, needs_polling)


class CoreProbe(Probe):
    """Asks Home Assistant's own checker for any other condition."""

    _checker: condition.ConditionChecker
    _checker_once_true: condition.ConditionChecker

    def __init__(self, hass: HomeAssistant, config: ConfigType) -> None:
        """Create a check for a validated condition. `async_start` must follow."""
        self._hass = hass
        self._config = config
        self._named = named_entities(hass, config)
        self._target = TargetSelection(config.get(CONF_TARGET) or {})
        self._releases: list[CALLBACK_TYPE] = []
        if config[CONF_CONDITION] in ("state", "numeric_state"):
            self.needs_attributes = (
                CONF_ATTRIBUTE in config or CONF_VALUE_TEMPLATE in config
            )
            self.expected_gaps = NO_VALUE & {*map(str, states_of(config))}

    async def async_start(self, on_change: Callable[[], None]) -> None:
        """Set up Home Assistant's own checker for the condition.

        `on_change` is called when entities join or leave a targeted area or label.
        """
        self._checker = await self._async_checker(self._config)
        self._checker_once_true = self._checker
        # Core starts a condition's `for` again after each drop-out and restart. Once
        # that time has passed, it only matters whether the state still holds.
        if (timeless := _without_for(self._config)) != self._config:
            self._checker_once_true = await self._async_checker(timeless)
        target = self._target
        if any(
            (target.area_ids, target.device_ids, target.floor_ids, target.label_ids)
        ):
            self._releases.append(await self._checker.async_track_changes(on_change))

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Evaluate the condition with Home Assistant's own condition checker."""
        checker = self._checker_once_true if was_true else self._checker
        # Without a trace of its own, the check would add to that of the automation
        # which has changed the entity.
        trace_token = trace.trace_cv.set({})
        try:
            with trace.suppress_template_error_logging():
                answer = checker.async_check()
        except ConditionError as error:
            return Reading(None, self._entity_ids(), checker.needs_polling, str(error))
        finally:
            trace.trace_cv.reset(trace_token)
        return Reading(answer, self._entity_ids(), checker.needs_polling)

    @override
    def stop(self) -> None:
        """Unload Home Assistant's condition checkers, and stop tracking the target."""
        while self._releases:
            self._releases.pop()()

    async def _async_checker(self, config: ConfigType) -> condition.ConditionChecker:
        """Create Home Assistant's checker for a condition, which `stop` unloads."""
        checker = await condition.async_from_config(self._hass, config)
        self._releases.append(checker.async_unload)
        return checker

    def _entity_ids(self) -> set[str]:
        """Return the condition's entities, with those in a targeted area or label."""
        if not isinstance(self._checker, condition.EntityConditionBase):
            return self._named
        selected = async_extract_referenced_entity_ids(self._hass, self._target)
        registry = er.async_get(self._hass)
        members = self._checker.entity_filter(selected.indirectly_referenced)
        return self._named | {
            entity_id
            for entity_id in members
            if (entry := registry.async_get(entity_id)) and not entry.disabled
        }


def states_of(config: ConfigType) -> list[object]:
    """Return the states that a `state` condition asks for."""
    states = config.get(CONF_STATE, [])
    return states if isinstance(states, list) else [states]


def named_entities(hass: HomeAssistant, config: ConfigType) -> set[str]:
    """Return the entities that a single condition names, also as its thresholds."""
    registry = er.async_get(hass)
    # A device's condition names its entity by the registry's id.
    named = {
        er.async_resolve_entity_id(registry, name) or name
        for name in condition.async_extract_entities(config)
    }
    thresholds = (config.get(CONF_ABOVE), config.get(CONF_BELOW))
    named.update(value for value in thresholds if isinstance(value, str))
    named.update(
        state
        for state in states_of(config)
        if isinstance(state, str) and state.startswith("input_") and "." in state
    )
    return {name for name in named if valid_entity_id(name)}


def _without_for(config: ConfigType) -> ConfigType:
    """Return a condition without its demand that the state has lasted some time."""
    timeless = {key: value for key, value in config.items() if key != CONF_FOR}
    if CONF_OPTIONS in config:
        timeless[CONF_OPTIONS] = _without_for(config[CONF_OPTIONS])
    return timeless


async def async_make_probe(
    hass: HomeAssistant, config: ConfigType, on_change: Callable[[], None]
) -> Probe:
    """Create and start the object that evaluates one validated condition."""
    if config[CONF_CONDITION] == "template":
        return TemplateProbe(config[CONF_VALUE_TEMPLATE])
    if is_plain_state_condition(hass, config):
        states = [str(state) for state in states_of(config)]
        return StateProbe(hass, config[CONF_ENTITY_ID][0], states)
    probe = CoreProbe(hass, config)
    try:
        await probe.async_start(on_change)
    except BaseException:
        probe.stop()
        raise
    return probe


def is_plain_state_condition(hass: HomeAssistant, config: ConfigType) -> bool:
    """Return whether a condition only compares one entity's state with fixed text."""
    return (
        config[CONF_CONDITION] == "state"
        and not config.keys() & {CONF_FOR, CONF_ATTRIBUTE}
        and len(named_entities(hass, config)) == 1
    )
