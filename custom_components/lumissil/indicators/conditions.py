"""Answers whether the `while_entity` and `conditions` of an alert or a gauge hold."""

import asyncio
from collections.abc import Sequence
from functools import partial
from math import inf
from typing import Any

from homeassistant.core import callback

from ..const import DOMAIN
from ..persistence.alert_record import Watched
from .condition_tree import CONDITION_ERRORS, Group, async_read_conditions
from .entities import EntityTracker, Listener
from .probes import Probe, StateProbe, async_make_probe
from .single_condition import SingleCondition

# A device's condition cannot be set up before the device's integration has loaded.
RETRY_SECONDS = 30


class Conditions:
    """Joins single conditions, some of whose entities may be missing.

    A missing entity never helps to say yes. But once it counts as dead, it does not
    keep the others from saying no.
    """

    def __init__(
        self,
        tracker: EntityTracker,
        watched: Watched,
        conditions: Any,
        listener: Listener,
    ) -> None:
        """Create the conditions of an alert or a gauge, without setting them up.

        `watched` has its `while_entity` and `while_state`, and `conditions` what was
        built in the condition editor. The listener is called whenever `async_update` is
        needed.
        """
        self._tracker = tracker
        self._hass = tracker.hass
        self._watched = watched
        self._stored = conditions
        self._listener = listener
        self._tree: Group[SingleCondition] | None = None
        self._singles: list[SingleCondition] = []
        self._saved_answers: Sequence[bool | None] = ()
        self._setup: asyncio.Task[None] | None = None
        self._retry_at = inf
        # Why the conditions cannot be set up, if they cannot.
        self.error: str | None = None

    @property
    def is_set_up(self) -> bool:
        """Return whether the conditions are set up, so that they can be evaluated."""
        return self._tree is not None

    @property
    def answers(self) -> tuple[bool | None, ...]:
        """Return each condition's last known result, to save it across a restart."""
        return tuple(single.answer for single in self._singles)

    @property
    def answer(self) -> bool | None:
        """Return whether the conditions hold, or None if that is not known."""
        if self._tree is None:
            return None
        if (answer := self._tree.answer(_last_answer)) is not None:
            return answer
        if self.gone or self._tree.answer(_last_answer, skip_unknown=True) is False:
            return False
        return None

    @property
    def is_loading(self) -> bool:
        """Return whether the conditions' result depends on entities still loading."""
        if self._tree is None or not any(one.is_loading for one in self._singles):
            return False
        return self._tree.answer(_answer_unless_loading) is None

    @property
    def gone(self) -> list[str]:
        """Return the entities that the conditions need, but that no longer exist."""
        return sorted({key for single in self._singles for key in single.gone})

    @property
    def next_update(self) -> float:
        """Return when to evaluate the conditions even if no entity changes."""
        return min([self._retry_at, *(single.next_update for single in self._singles)])

    @callback
    def async_start(self, saved_answers: Sequence[bool | None] = ()) -> None:
        """Set up the conditions, with their results from before a restart.

        Most kinds of condition are ready when this returns.
        """
        self._saved_answers = saved_answers
        self._retry_at = inf
        self._setup = self._hass.async_create_task(
            self._async_set_up(), f"{DOMAIN} conditions"
        )
        if not self._setup.done():
            self._setup.add_done_callback(self._announce_setup)

    @callback
    def async_stop(self) -> None:
        """Stop watching the conditions' entities, and cancel an unfinished set-up."""
        if self._setup is not None:
            self._setup.remove_done_callback(self._announce_setup)
            self._setup.cancel()
        for single in self._singles:
            single.stop()

    @callback
    def async_update(self, now: float) -> None:
        """Evaluate each condition again, and retry a failed set-up if that is due."""
        if now >= self._retry_at:
            self.async_start(self._saved_answers)
        for single in self._singles:
            single.update(now)

    def _announce_setup(self, _: asyncio.Task[None]) -> None:
        """Call the listener, now that a slow set-up of the conditions has ended."""
        self._listener(None)

    async def _async_set_up(self) -> None:
        """Build the tree of conditions, or note the error and when to try again."""
        try:
            probes = await self._async_make_probes()
        except CONDITION_ERRORS as error:
            self.error = None if self._tracker.is_starting else str(error)
            self._retry_at = self._hass.loop.time() + RETRY_SECONDS
            return
        self.error = None
        self._tree = probes.map(
            lambda probe: SingleCondition(self._tracker, probe, self._listener)
        )
        self._singles = list(self._tree.singles())
        for single, answer in zip(self._singles, self._saved_answers, strict=False):
            single.answer = answer

    async def _async_make_probes(self) -> Group[Probe]:
        """Create an evaluator for `while_entity`, and one for each single condition."""
        tree: Group[Probe] = Group("and", [])
        if self._stored:
            configs = await async_read_conditions(self._hass, self._stored)
            on_change = partial(self._listener, None)
            probes: list[Probe] = []
            try:
                for config in configs.singles():
                    probes.append(await async_make_probe(self._hass, config, on_change))  # noqa: PERF401
            except BaseException:
                for probe in probes:
                    probe.stop()
                raise
            tree = configs.map(lambda _: probes.pop(0))
        if self._watched.entity_id and self._watched.state:
            states = [self._watched.state]
            tree.members.append(StateProbe(self._hass, self._watched.entity_id, states))
        return tree


def _last_answer(single: SingleCondition) -> bool | None:
    """Return a condition's last known result, or None if it has none."""
    return single.answer


def _answer_unless_loading(single: SingleCondition) -> bool | None:
    """Return a condition's last result, or None while an entity of it is loading."""
    return None if single.is_loading else single.answer
