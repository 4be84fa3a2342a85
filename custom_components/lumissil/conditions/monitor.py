"""Keeps the verdict on a user's conditions up to date, and reports each change."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from math import inf
from typing import Any

from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, LOGGER
from ..timing.deadline import Deadline
from .checks import Check, StateCheck, async_start_check
from .entities import (
    SIGNAL_ENTITY_RENAMED,
    SIGNAL_REGISTRY_CHANGED,
    Presence,
    Subscription,
    has_value,
    is_starting,
)
from .policy import SingleAnswer, Verdict, WhenMissing, judge
from .tree import Group, async_read_conditions

POLL_SECONDS = 1
# A device's condition cannot be set up before the device's integration has loaded.
RETRY_SECONDS = 30
# A condition's own `for` answers this much later than its entity changed, at most, for
# the two to count as cause and effect.
_LONGEST_ECHO_SECONDS = 60


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """What a user has configured. The entity's state and all the rest must hold."""

    entity_id: str | None = None
    state: str | None = None
    # As the condition builder gave them.
    built: Any = None
    when_missing: WhenMissing = WhenMissing.KEEP

    @property
    def is_empty(self) -> bool:
        """Return whether nothing is asked, which counts as true."""
        return not (self.entity_id or self.built)


class ConditionMonitor:
    """Follows all that some conditions depend on, and holds the verdict on them."""

    def __init__(
        self,
        hass: HomeAssistant,
        conditions: Conditions,
        listener: Callable[[], None],
        *,
        name: str,
        remembered: Sequence[bool | None] = (),
    ) -> None:
        """Start following the conditions. Call the listener for each later verdict.

        Most kinds of condition have their first verdict when this returns. `name` is
        for the log, and `remembered` is the verdict's field from before a restart.
        """
        self._hass = hass
        self._listener = listener
        self._name = name
        self._tree: Group[SingleAnswer] | None = None
        self._subscriptions: dict[SingleAnswer, Subscription] = {}
        self._states: dict[str, State | None] = {}
        self._last_change: tuple[float, Context | None] = (-inf, None)
        self._has_logged = False
        self._timer = Deadline(hass.loop, self._handle_timer)
        self._checks = ExitStack()
        self._disconnects = [
            async_dispatcher_connect(hass, SIGNAL_REGISTRY_CHANGED, self.async_update),
            async_dispatcher_connect(hass, SIGNAL_ENTITY_RENAMED, self._handle_rename),
        ]
        self.conditions = conditions
        self.verdict = Verdict(is_loading=True, remembered=tuple(remembered))
        # The new state that the last evaluation found, if it found one.
        self.changed_state: State | None = None
        self._start_set_up()

    @property
    def is_set_up(self) -> bool:
        """Return whether the conditions are set up, so that they can be evaluated."""
        return self._tree is not None

    @property
    def context(self) -> Context | None:
        """Return the context of the last change of an entity, if that was recent."""
        changed_at, context = self._last_change
        is_recent = self._hass.loop.time() - changed_at <= _LONGEST_ECHO_SECONDS
        return context if is_recent else None

    @callback
    def async_stop(self) -> None:
        """Stop following the conditions, and cancel an unfinished set-up."""
        while self._disconnects:
            self._disconnects.pop()()
        self._setup.cancel()
        self._timer.cancel()
        self._checks.close()
        self._tree = None
        self._subscriptions = {}

    @callback
    def async_update(self) -> None:
        """Evaluate the conditions now, and call the listener if the verdict is new."""
        self._update_at(self._hass.loop.time())

    def _update_at(self, now: float, *, is_timer: bool = False) -> None:
        """Evaluate the conditions, and call the listener if the verdict is new."""
        old = self.verdict
        self._evaluate(now, is_timer=is_timer)
        if self.verdict != old:
            self._listener()

    def _handle_timer(self, now: float) -> None:
        """Evaluate the conditions, or try again to set them up."""
        if self.is_set_up:
            self._update_at(now, is_timer=True)
        else:
            self._start_set_up()
            self._listener()

    @callback
    def _handle_rename(self, old_entity_id: str, _: str) -> None:
        """Set the conditions up again, since a device's condition follows a rename."""
        if self.is_set_up and self.conditions.built and old_entity_id in self._states:
            self._start_set_up()
            self._listener()

    def _start_set_up(self) -> None:
        """Start the set-up. If it takes time, call the listener at its end."""
        self._setup = self._hass.async_create_task(
            self._async_set_up(), f"{DOMAIN} conditions"
        )
        if not self._setup.done():
            self._setup.add_done_callback(self._announce_set_up)

    def _announce_set_up(self, _: asyncio.Task[None]) -> None:
        """Call the listener after a slow set-up, unless the monitor was stopped."""
        if self._disconnects:
            self._listener()

    async def _async_set_up(self) -> None:
        """Set up and evaluate each condition, or note the error and retry later."""
        self._tree = None
        try:
            with ExitStack() as started:
                checks = await self._async_start_checks(started)
                remembered = iter(self.verdict.remembered)
                self._tree = checks.map(
                    lambda check: SingleAnswer(check, next(remembered, None))
                )
                for single in self._tree.negated():
                    single.is_under_not = True
                self._subscriptions = {}
                for single in self._tree.singles():
                    subscription = Subscription(
                        self._hass, self.async_update, single.check.interest
                    )
                    self._subscriptions[single] = subscription
                    started.callback(subscription.stop)
                self._evaluate(self._hass.loop.time())
                self._checks.close()
                self._checks = started.pop_all()
        except Exception as error:  # noqa: BLE001 - Any integration may bring one.
            self._tree = None
            self.verdict = Verdict(
                is_loading=True,
                error=None if is_starting(self._hass) else str(error),
                remembered=self.verdict.remembered,
            )
            self._timer.move_to(self._hass.loop.time() + RETRY_SECONDS)

    async def _async_start_checks(self, started: ExitStack) -> Group[Check]:
        """Start a check for each single condition, for `started` to stop."""
        conditions = self.conditions
        tree: Group[Check] = Group("and", [])
        if conditions.built:
            configs = await async_read_conditions(self._hass, conditions.built)
            checks = []
            for config in configs.singles():
                check = await async_start_check(self._hass, config, self.async_update)
                started.callback(check.stop)
                checks.append(check)
            tree = configs.map(lambda _: checks.pop(0))
        if conditions.entity_id and conditions.state:
            state_check = StateCheck(
                self._hass, conditions.entity_id, [conditions.state]
            )
            tree.members.append(state_check)
        return tree

    def _evaluate(self, now: float, *, is_timer: bool = False) -> None:
        """Read each condition, follow its entities, and set verdict and timer."""
        # Integrations drop their entities while Home Assistant stops.
        if self._tree is None or self._hass.is_stopping:
            return
        states: dict[str, State | None] = {}
        next_update = inf
        for single, subscription in self._subscriptions.items():
            reading = single.reading
            # A template over all states must not be rendered for its neighbour's poll.
            if reading.needs_polling or not is_timer:
                reading = single.check.read(was_true=bool(single.remembered))
            entity_ids = reading.named | reading.members
            subscription.follow(entity_ids | subscription.entity_ids)
            gaps: dict[str, tuple[Presence, str | None]] = {}
            for entity_id in entity_ids:
                state = states[entity_id] = self._hass.states.get(entity_id)
                if not has_value(state):
                    presence = subscription.presence(entity_id)
                    gaps[entity_id] = (presence, state.state if state else None)
            single.take(reading, gaps, now)
            subscription.follow(entity_ids | single.check.also_read)
            if single.failing_since < inf and not self._has_logged:
                self._has_logged = True
                LOGGER.warning(
                    "A condition of %s counts as false: %s", self._name, reading.error
                )
            due = (
                now + POLL_SECONDS if reading.needs_polling else single.next_change(now)
            )
            next_update = min(next_update, due)
        self._note_changed_state(states, now)
        self._timer.move_to(next_update)
        self.verdict = judge(self._tree, self.conditions.when_missing, now)

    def _note_changed_state(self, states: dict[str, State | None], now: float) -> None:
        """Find out which entity has changed since the last evaluation, if any."""
        changed = (
            state
            for entity_id, state in states.items()
            if state is not None and state is not self._states.get(entity_id, state)
        )
        self.changed_state = next(changed, None)
        self._states = states
        if self.changed_state is not None:
            self._last_change = (now, self.changed_state.context)
