"""The ways to evaluate one single condition, as things stand now.

A check reports what it sees. What a missing value means is left to `policy.py`.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection
from contextlib import ExitStack
from contextvars import Context
from datetime import datetime, timedelta
from typing import Any, NamedTuple, override

from homeassistant.const import (
    CONF_ABOVE,
    CONF_ATTRIBUTE,
    CONF_BELOW,
    CONF_CONDITION,
    CONF_FOR,
    CONF_OPTIONS,
    CONF_STATE,
    CONF_TARGET,
    CONF_VALUE_TEMPLATE,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback, valid_entity_id
from homeassistant.exceptions import TemplateError
from homeassistant.helpers import condition, entity_registry as er
from homeassistant.helpers.event import TrackTemplate, async_track_template_result
from homeassistant.helpers.template import Template
from homeassistant.helpers.trace import suppress_template_error_logging
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt as dt_util

from ..fields.entity_states import NO_VALUE, async_has_state
from .entities import Interest, has_value
from .targets import async_lost_in_template, async_resolve_target
from .template_form import TemplateForm

_NONE: frozenset[str] = frozenset()


class Reading(NamedTuple):
    """What a condition gives now, whether or not its entities have values."""

    result: bool
    # The entities that it names.
    named: frozenset[str]
    # The entities because of which it has this result.
    causes: frozenset[str] = _NONE
    # The entities that it reaches through an area, a label, a device or a group.
    members: frozenset[str] = _NONE
    # The members that match, but not yet for as long as the condition asks.
    early: frozenset[str] = _NONE
    # The areas, floors, labels and devices that it names, but that do not exist.
    lost: frozenset[str] = _NONE
    needs_polling: bool = False
    error: str | None = None


class Check(ABC):
    """Evaluates one single condition."""

    # The changes of its entities after which it must be read again.
    interest = Interest.ATTRIBUTES
    # Which of `unavailable` and `unknown` the condition asks for.
    gaps_asked_for = _NONE

    def __init__(self, hass: HomeAssistant) -> None:
        """Initialize the check."""
        self._hass = hass
        self._on_stop = ExitStack()

    @abstractmethod
    def read(self, *, was_true: bool) -> Reading:
        """Evaluate the condition. `was_true` is its last known result."""

    def holds_without(self, absent: Collection[str], result: bool) -> bool:
        """Return whether a result stands, whatever values some entities would have."""
        return False

    def stop(self) -> None:
        """Release all that the check has set up in core."""
        self._on_stop.close()


class StateCheck(Check):
    """Asks whether an entity is in one of some states, in any spelling."""

    interest = Interest.STATE

    def __init__(self, hass: HomeAssistant, entity_id: str, states: list[str]) -> None:
        """Initialize the check."""
        super().__init__(hass)
        self._entity_id = entity_id
        self._named = frozenset({entity_id})
        self._states = states
        self.gaps_asked_for = NO_VALUE & {state.casefold() for state in states}

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Return whether the entity is in one of the states."""
        state = self._hass.states.get(self._entity_id)
        result = state is not None and any(
            async_has_state(self._hass, state, wanted) for wanted in self._states
        )
        return Reading(result, self._named, causes=self._named)


class TemplateCheck(Check):
    """Renders a template, which also tells which entities it depends on."""

    def __init__(
        self, hass: HomeAssistant, template: Template, on_change: CALLBACK_TYPE
    ) -> None:
        """Initialize the check. `on_change` is for a template over whole domains."""
        super().__init__(hass)
        self._template = template
        self._form = TemplateForm(template.template)
        self._on_change = on_change
        self._is_tracked = False
        if self._form.asks_for_values:
            self.gaps_asked_for = NO_VALUE

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Render the template. If it reads whole domains, have core track it."""
        info = self._template.async_render_to_info(
            log_fn=_ignore_log, parse_result=False
        )
        if not self._is_tracked and (
            info.all_states
            or info.all_states_lifecycle
            or info.domains
            or info.domains_lifecycle
        ):
            self._track()
        result = False
        error = None
        try:
            result = info.result().lower() == "true"
        except TemplateError as raised:
            error = str(raised)
        read = frozenset(filter(valid_entity_id, info.entities))
        named = frozenset(one for one in read if one in self._template.template)
        return Reading(
            result,
            named,
            causes=self._causes_among(read) if result else _NONE,
            members=read - named,
            lost=async_lost_in_template(self._hass, self._form),
            needs_polling=info.has_time and not self._is_tracked,
            error=error,
        )

    @override
    def holds_without(self, absent: Collection[str], result: bool) -> bool:
        """Return whether the template is true, and not for the lack of a value."""
        return result and not any(map(self._form.may_be_true_for_lack_of, absent))

    def _causes_among(self, entity_ids: frozenset[str]) -> frozenset[str]:
        """Return the entities in a state that the template names, or else them all."""
        states = [state for one in entity_ids if (state := self._hass.states.get(one))]
        matching = [state for state in states if state.state in self._form.strings]
        return frozenset(one.entity_id for one in matching or filter(has_value, states))

    def _track(self) -> None:
        """Have core call `on_change`, at its own limited rate, for a new result."""

        @callback
        def handle_result(*_: object) -> None:
            """Pass on that the template's result has changed."""
            self._on_change()

        self._is_tracked = True
        tracker = async_track_template_result(
            self._hass,
            [TrackTemplate(self._template, None)],
            handle_result,
            log_fn=_ignore_log,
        )
        self._on_stop.callback(tracker.async_remove)


class CoreCheck(Check):
    """Asks core's own checker, which also says when to ask again."""

    _checker: condition.ConditionChecker
    _checker_once_true: condition.ConditionChecker

    def __init__(self, hass: HomeAssistant, config: ConfigType) -> None:
        """Initialize the check of a validated condition. `async_start` must follow."""
        super().__init__(hass)
        self._config = config
        self._options: dict[str, Any] = config.get(CONF_OPTIONS) or {}
        self._subjects = _subjects_of(hass, config)
        self._limits = limits_of(config)
        self._matching_since: dict[str, datetime] = {}
        self.gaps_asked_for = NO_VALUE & {*map(str, states_of(config))}

    async def async_start(self, on_change: CALLBACK_TYPE) -> None:
        """Set up core's checker, which calls `on_change` if its result may differ."""
        checker = self._checker = await self._async_make_checker(self._config)
        # Core starts a condition's `for` again after each drop-out and restart. Once
        # that time has passed, it only matters whether the state still holds.
        self._checker_once_true = checker
        if (timeless := _without_for(self._config)) != self._config:
            self._checker_once_true = await self._async_make_checker(timeless)
        self._on_stop.callback(await checker.async_track_changes(on_change))
        if not checker.needs_polling:
            self.interest = Interest.PRESENCE
        if isinstance(checker, condition.EntityNumericalConditionBase):
            limits = (
                checker.threshold,
                checker.lower_threshold,
                checker.upper_threshold,
            )
            self._limits = frozenset(one.entity for one in limits if one and one.entity)

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Evaluate the condition with core's checker."""
        checker = self._checker_once_true if was_true else self._checker
        result = False
        error = None
        try:
            # In the caller's context, the check would add to an automation's trace.
            result = Context().run(_check_quietly, checker)
        except Exception as raised:  # noqa: BLE001 - Any integration may bring one.
            error = str(raised)
        reading = Reading(
            result,
            self._subjects | self._limits,
            causes=self._subjects,
            needs_polling=checker.needs_polling,
            error=error,
        )
        if isinstance(checker, condition.EntityConditionBase):
            return self._with_target(reading, checker)
        return reading

    @override
    def holds_without(self, absent: Collection[str], result: bool) -> bool:
        """Return whether the other members decide: a yes for any, a no for all."""
        behavior = self._options.get("behavior")
        is_decided = behavior == ("any" if result else "all")
        return is_decided and self._limits.isdisjoint(absent)

    def _with_target(
        self, reading: Reading, checker: condition.EntityConditionBase
    ) -> Reading:
        """Add to a reading the target's entities, and note since when each matches."""
        # Core does not publish whether a condition counts diagnostic entities.
        primary_only = getattr(checker, "_primary_entities_only", True)
        target = async_resolve_target(
            self._hass, self._config.get(CONF_TARGET), primary_only=primary_only
        )
        members = frozenset(checker.entity_filter(set(target.members)))
        self._matching_since = {
            entity_id: self._matching_since.get(entity_id, state.last_changed)
            for entity_id in members | checker.entity_filter(set(target.named))
            if (state := self._hass.states.get(entity_id))
            and has_value(state)
            and checker.is_valid_state(state)
        }
        matching = frozenset(self._matching_since)
        early = _NONE
        if isinstance(duration := self._options.get(CONF_FOR), timedelta):
            latest = dt_util.utcnow() - duration
            early = frozenset(e for e in matching if self._matching_since[e] > latest)
        return reading._replace(
            named=reading.named | target.named,
            causes=matching - early if reading.result else _NONE,
            members=members,
            early=early,
            lost=target.lost,
        )

    async def _async_make_checker(
        self, config: ConfigType
    ) -> condition.ConditionChecker:
        """Create core's checker for a condition, which `stop` unloads."""
        checker = await condition.async_from_config(self._hass, config)
        self._on_stop.callback(checker.async_unload)
        return checker


def _ignore_log(level: int, message: str) -> None:
    """Drop a template's log message, which would come again with each rendering."""


def _check_quietly(checker: condition.ConditionChecker) -> bool:
    """Return a checker's result, without logging the errors of its templates."""
    with suppress_template_error_logging():
        return bool(checker.async_check())


def states_of(config: ConfigType) -> list[object]:
    """Return the states that a `state` condition asks for."""
    states = config.get(CONF_STATE, [])
    return states if isinstance(states, list) else [states]


def _subjects_of(hass: HomeAssistant, config: ConfigType) -> frozenset[str]:
    """Return the entities that core finds in a condition, apart from its target."""
    untargeted = {key: value for key, value in config.items() if key != CONF_TARGET}
    # A device's condition names its entity by the registry's id.
    registry = er.async_get(hass)
    return frozenset(
        er.async_resolve_entity_id(registry, name) or name
        for name in condition.async_extract_entities(untargeted)
    )


def limits_of(config: ConfigType) -> frozenset[str]:
    """Return the entities that a `state` or `numeric_state` condition compares with.

    Core tracks their changes, but does not tell which entities they are.
    """
    helpers = [one for one in states_of(config) if str(one).startswith("input_")]
    limits = (config.get(CONF_ABOVE), config.get(CONF_BELOW), *helpers)
    return frozenset(
        limit for limit in limits if isinstance(limit, str) and valid_entity_id(limit)
    )


def _without_for(config: ConfigType) -> ConfigType:
    """Return a condition without its demand that the state has lasted some time."""
    timeless = {key: value for key, value in config.items() if key != CONF_FOR}
    if CONF_OPTIONS in config:
        timeless[CONF_OPTIONS] = _without_for(config[CONF_OPTIONS])
    return timeless


def is_plain_state_condition(config: ConfigType) -> bool:
    """Return whether a condition only compares one entity's state with fixed text."""
    return (
        config[CONF_CONDITION] == "state"
        and not config.keys() & {CONF_FOR, CONF_ATTRIBUTE}
        and not limits_of(config)
    )


async def async_start_check(
    hass: HomeAssistant, config: ConfigType, on_change: CALLBACK_TYPE
) -> Check:
    """Set up the check of one validated condition, which the caller must stop.

    `on_change` is called when core says that the result may have changed.
    """
    if config[CONF_CONDITION] == "template":
        return TemplateCheck(hass, config[CONF_VALUE_TEMPLATE], on_change)
    if is_plain_state_condition(config):
        (entity_id,) = _subjects_of(hass, config)
        return StateCheck(hass, entity_id, [*map(str, states_of(config))])
    check = CoreCheck(hass, config)
    with ExitStack() as on_failure:
        on_failure.callback(check.stop)
        await check.async_start(on_change)
        on_failure.pop_all()
    return check
