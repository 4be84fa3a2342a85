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
    CONF_ENTITY_ID,
    CONF_FOR,
    CONF_OPTIONS,
    CONF_STATE,
    CONF_TARGET,
    CONF_VALUE_TEMPLATE,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    HomeAssistant,
    State,
    callback,
    valid_entity_id,
)
from homeassistant.exceptions import TemplateError
from homeassistant.helpers import condition, entity_registry as er
from homeassistant.helpers.event import (
    TrackTemplate,
    TrackTemplateResultInfo,
    async_track_template_result,
)
from homeassistant.helpers.template import Template
from homeassistant.helpers.trace import suppress_template_error_logging
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt as dt_util

from ..fields.entity_states import NO_VALUE, async_has_state
from .entities import Interest, has_value
from .targets import async_lost_in_template, async_resolve_target
from .template_form import TemplateForm
from .what_if import WhatIf, ignore_log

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
    # The named entities that it compares the others with.
    limits: frozenset[str] = _NONE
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
    # The entities that are not in the last reading, but whose changes may matter.
    also_read = _NONE
    # Which of `unavailable` and `unknown` the condition asks for.
    _gaps_asked_for = _NONE

    def __init__(self, hass: HomeAssistant) -> None:
        """Initialize the check."""
        self._hass = hass
        self._on_stop = ExitStack()

    @abstractmethod
    def read(self, *, was_true: bool) -> Reading:
        """Evaluate the condition. `was_true` is its last known result."""

    def asks_for(self, entity_id: str, state: str | None) -> bool:
        """Return whether the condition asks if an entity is unavailable or unknown."""
        return state in self._gaps_asked_for

    def answer_without(self, absent: Collection[str], reading: Reading) -> bool | None:
        """Return the result that holds whatever values some entities had, if any."""
        return None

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
        self._gaps_asked_for = NO_VALUE & {state.casefold() for state in states}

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
        self._what_if = WhatIf(hass, template.template, self._form)
        self._on_change = on_change
        self._tracker: TrackTemplateResultInfo | None = None
        self._is_refreshing = False
        self._last_result = False
        # The last state with a value of each entity that the template reads.
        self._last_states: dict[str, State] = {}

    @override
    def read(self, *, was_true: bool) -> Reading:
        """Render the template. If it reads whole domains, have core track it."""
        info = self._template.async_render_to_info(
            log_fn=ignore_log, parse_result=False
        )
        result = False
        error = None
        try:
            result = info.result().lower() == "true"
        except TemplateError as raised:
            error = str(raised)
        if (
            self._tracker is not None
            or info.all_states
            or info.all_states_lifecycle
            or info.domains
            or info.domains_lifecycle
        ):
            self._track(result)
        self._last_result = result
        read = frozenset(filter(valid_entity_id, info.entities))
        named = read & self._form.entity_ids
        self.also_read = _NONE
        self._last_states = {
            entity_id: state
            for entity_id in read
            if (
                state := self._with_value(entity_id) or self._last_states.get(entity_id)
            )
        }
        return Reading(
            result,
            named,
            causes=self._causes_among(read) if result else _NONE,
            members=read - named,
            lost=async_lost_in_template(self._hass, self._form),
            needs_polling=info.has_time and self._tracker is None,
            error=error,
        )

    @override
    def asks_for(self, entity_id: str, state: str | None) -> bool:
        """Return whether the template asks if an entity has a value."""
        return self._form.asks_for_value_of(entity_id)

    @override
    def answer_without(self, absent: Collection[str], reading: Reading) -> bool | None:
        """Return True if the template is true with each guess for the missing values.

        A guess can lead it to entities that it did not reach, which go in `also_read`.
        """
        if reading.lost or not (reading.result or reading.error):
            return None

        def is_missing(entity_id: str) -> bool:
            """Return whether to guess an entity's value."""
            return entity_id in absent or not (
                entity_id in reading.named | reading.members
                or self._with_value(entity_id)
                or self._form.asks_for_value_of(entity_id)
            )

        is_true, read = self._what_if.is_always_true(is_missing, self._last_states)
        self.also_read = frozenset(filter(valid_entity_id, read))
        return is_true or None

    def _with_value(self, entity_id: str) -> State | None:
        """Return an entity's state, if it has a value."""
        state = self._hass.states.get(entity_id)
        return state if has_value(state) else None

    def _causes_among(self, entity_ids: frozenset[str]) -> frozenset[str]:
        """Return the entities in a state that the template names, or else them all."""
        states = [state for one in entity_ids if (state := self._hass.states.get(one))]
        matching = [state for state in states if state.state in self._form.strings]
        return frozenset(one.entity_id for one in matching or filter(has_value, states))

    def _track(self, result: bool) -> None:
        """Have core call `on_change`, at its own limited rate, for another result."""
        if self._tracker is None:
            self._tracker = async_track_template_result(
                self._hass,
                [TrackTemplate(self._template, None)],
                self._handle_result,
                log_fn=ignore_log,
            )
            self._on_stop.callback(self._tracker.async_remove)
        elif result != self._last_result:
            # Core reports no change back from a result that only we have seen.
            self._is_refreshing = True
            self._tracker.async_refresh()
            self._is_refreshing = False

    @callback
    def _handle_result(self, *_: object) -> None:
        """Pass on that the template's result has changed, unless we told core so."""
        if not self._is_refreshing:
            self._on_change()


class CoreCheck(Check):
    """Asks core's own checker, which also says when to ask again.

    Core starts a condition's `for` again after each drop-out and restart. We *excuse*
    an entity that had made the condition true from waiting a second time.
    """

    _checker: condition.ConditionChecker
    # The checker of the same condition without its `for`.
    _timeless: condition.ConditionChecker

    def __init__(self, hass: HomeAssistant, config: ConfigType) -> None:
        """Initialize the check of a validated condition. `async_start` must follow."""
        super().__init__(hass)
        self._config = config
        self._options: dict[str, Any] = config.get(CONF_OPTIONS) or {}
        self._duration = self._options.get(CONF_FOR, config.get(CONF_FOR))
        self._subjects = _subjects_of(hass, config)
        self._limits = limits_of(config)
        self._matching_since: dict[str, datetime] = {}
        self._excused = _NONE
        self._last_causes: frozenset[str] | None = None
        if CONF_ATTRIBUTE not in config:
            self._gaps_asked_for = NO_VALUE & {*map(str, states_of(config))}

    async def async_start(self, on_change: CALLBACK_TYPE) -> None:
        """Set up core's checker, which calls `on_change` if its result may differ."""
        self._timeless = await self._async_make_checker(_without_for(self._config))
        checker = self._checker = self._timeless
        # The editor fills in a `for` of zero, for which core would ask to be polled.
        if self._duration:
            checker = self._checker = await self._async_make_checker(self._config)
        if _reads_only_states(self._config):
            # Core would also report each new attribute, such as a signal's strength.
            self.interest = Interest.STATE
            return
        self._on_stop.callback(await checker.async_track_changes(on_change))
        # Core misses a target's new member whose device class is only in its state.
        if not self._timeless.needs_polling and CONF_TARGET not in self._config:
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
        limits = self._limits | self._read_by_value_template()
        result, error = _ask(self._timeless)
        reading = Reading(
            result,
            self._subjects | limits,
            causes=self._subjects,
            limits=limits,
            needs_polling=self._timeless.needs_polling,
            error=error,
        )
        if isinstance(self._checker, condition.EntityConditionBase):
            reading = self._with_target(reading, self._checker)
        if self._duration:
            reading = self._with_duration(reading, was_true=was_true)
        return reading

    @override
    def answer_without(self, absent: Collection[str], reading: Reading) -> bool | None:
        """Return the result if the other members decide: yes for any, no for all."""
        is_decided = self._options.get("behavior") == (
            "any" if reading.result else "all"
        )
        return (
            reading.result if is_decided and reading.limits.isdisjoint(absent) else None
        )

    def _read_by_value_template(self) -> frozenset[str]:
        """Return the other entities that a `numeric_state`'s template reads."""
        if (template := self._config.get(CONF_VALUE_TEMPLATE)) is None:
            return _NONE
        state = self._hass.states.get(self._config[CONF_ENTITY_ID][0])
        info = template.async_render_to_info({"state": state}, log_fn=ignore_log)
        return frozenset(filter(valid_entity_id, info.entities)) - self._subjects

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
        self.also_read = frozenset(
            one for one in target.members if not has_value(self._hass.states.get(one))
        )
        self._matching_since = {
            entity_id: self._matching_since.get(entity_id, state.last_changed)
            for entity_id in members | checker.entity_filter(set(target.named))
            if (state := self._hass.states.get(entity_id))
            and has_value(state)
            and checker.is_valid_state(state)
        }
        return reading._replace(
            named=reading.named | target.named,
            causes=frozenset(self._matching_since) if reading.result else _NONE,
            members=members - reading.named,
            limits=reading.named - target.named - members,
            lost=target.lost,
        )

    def _with_duration(self, reading: Reading, *, was_true: bool) -> Reading:
        """Apply the condition's `for` to a reading, and note who is excused from it."""
        entity_ids = reading.named | reading.members
        matching = reading.causes if reading.result else _NONE
        missing = {e for e in entity_ids if not has_value(self._hass.states.get(e))}
        if not was_true:
            self._excused = _NONE
        elif self._last_causes is None:
            self._excused = entity_ids
        elif missing & reading.limits:
            self._excused |= self._last_causes
        else:
            self._excused |= self._last_causes & missing
        if not missing & reading.limits:
            self._excused &= matching | missing
        has_lasted, error = _ask(self._checker)
        result = has_lasted or bool(self._excused & matching)
        if has_lasted and len(matching) == 1:
            self._excused -= matching
        early = _NONE
        if is_fixed := isinstance(self._duration, timedelta):
            latest = dt_util.utcnow() - self._duration
            since = self._matching_since
            early = frozenset(e for e in since if since[e] > latest) - self._excused
        self._last_causes = matching - early if result else _NONE
        is_counting = reading.result and not (has_lasted and is_fixed and not early)
        return reading._replace(
            result=result,
            causes=reading.causes - early,
            early=early,
            needs_polling=reading.needs_polling or is_counting,
            error=error,
        )

    async def _async_make_checker(
        self, config: ConfigType
    ) -> condition.ConditionChecker:
        """Create core's checker for a condition, which `stop` unloads."""
        checker = await condition.async_from_config(self._hass, config)
        self._on_stop.callback(checker.async_unload)
        return checker


def _ask(checker: condition.ConditionChecker) -> tuple[bool, str | None]:
    """Return a checker's result and its error, if any, and log nothing."""

    def check() -> bool:
        """Return the checker's result."""
        with suppress_template_error_logging():
            return bool(checker.async_check())

    try:
        # In the caller's context, the check would add to an automation's trace.
        return Context().run(check), None
    except Exception as error:  # noqa: BLE001 - Any integration may bring one.
        return False, str(error)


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


def _reads_only_states(config: ConfigType) -> bool:
    """Return whether a condition compares states, with no attribute or template."""
    is_comparison = config[CONF_CONDITION] in ("state", "numeric_state")
    return is_comparison and not config.keys() & {CONF_ATTRIBUTE, CONF_VALUE_TEMPLATE}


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
