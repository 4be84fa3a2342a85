"""Follows the indicators, and tells one page's legend which rows have changed.

A message has `rows`, by the indicators' keys, with None for a row that has gone. It
also has `now`, since a wall tablet's clock may be wrong. Only the first has `all` rows.
"""

import asyncio
from collections.abc import Collection
from contextlib import ExitStack
from functools import partial

from homeassistant.auth import EVENT_USER_UPDATED
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ...config.reloads import async_wait_for_reloads
from ...const import DOMAIN
from ...coordinator import LumissilCoordinator
from ...indicators.indicator import SIGNAL_INDICATOR_CHANGED
from ...indicators.manager import async_get_indicator_manager
from ...lighting.pattern import Pattern
from ..clip import Checkpoint
from ..feed import UPDATE_INTERVAL_SECONDS
from ..keyframes import Keyframe
from ..picture import picture_of
from ..recorder import async_get_recorder
from .rows import Row, RowWriter


class LegendSubscription:
    """Sends rows to a connection. It sleeps while no indicator or light changes."""

    def __init__(
        self,
        hass: HomeAssistant,
        connection: ActiveConnection,
        message_id: int,
        entry_ids: Collection[str] | None,
    ) -> None:
        """Start following the indicators of some chips, or of all if that is None."""
        self._hass = hass
        self._manager = async_get_indicator_manager(hass)
        self._send = partial(connection.send_event, message_id)
        self._writer = RowWriter(hass, connection.user, entry_ids)
        self._sent: dict[str, Row] = {}
        self._outdated: set[str] = set()
        self._changed = asyncio.Event()
        self._pictures: dict[Pattern, list[Keyframe]] = {}
        self._chip_listeners: dict[LumissilCoordinator, CALLBACK_TYPE] = {}
        self._task = hass.async_create_background_task(
            self._async_run(), f"{DOMAIN} legend", eager_start=False
        )

    @callback
    def __call__(self) -> None:
        """End the subscription, when the card unsubscribes or disconnects."""
        self._task.cancel()

    async def _async_run(self) -> None:
        """Send all rows, and then those that change."""
        hass = self._hass
        with ExitStack() as listening:
            listening.callback(
                async_dispatcher_connect(hass, SIGNAL_INDICATOR_CHANGED, self._mark)
            )
            # Rows have entity ids in them, and depend on the user's rights.
            for event_type in (er.EVENT_ENTITY_REGISTRY_UPDATED, EVENT_USER_UPDATED):
                listening.callback(hass.bus.async_listen(event_type, self._mark_all))
            listening.callback(self._follow_chips, ())
            self._mark_all()
            is_first = True
            while True:
                await async_wait_for_reloads(hass)
                self._changed.clear()
                self._follow_chips(self._manager.lights.coordinators.values())
                rows = await self._async_changed_rows()
                if rows or is_first:
                    now = dt_util.utcnow().timestamp()
                    self._send({"rows": rows, "all": is_first, "now": now})
                is_first = False
                await self._changed.wait()
                # In this time, the LEDs follow the change, and others join it.
                await asyncio.sleep(UPDATE_INTERVAL_SECONDS)

    async def _async_changed_rows(self) -> dict[str, Row | None]:
        """Write the outdated rows again, and return those that differ from the sent."""
        keys, self._outdated = self._outdated, set()
        changed: dict[str, Row | None] = {}
        for key in keys:
            row = self._writer.async_row(key)
            if row is None:
                if self._sent.pop(key, None):
                    changed[key] = None
                continue
            for look in row["looks"]:
                look["picture"] = await self._async_picture(look.pop("pattern"))
            if row != self._sent.get(key):
                self._sent[key] = row
                changed[key] = row
            # A row with many lights takes a millisecond or two.
            await asyncio.sleep(0)
        return changed

    async def _async_picture(self, pattern: Pattern) -> list[Keyframe]:
        """Return a pattern's picture, and wait for the recorder only if it is new."""
        if pattern.is_steady:
            # That takes one sample, and a gauge's colour is new with every value.
            return picture_of(pattern)

        def draw(_: Checkpoint) -> list[Keyframe]:
            """Return the picture. It is too little work to need pauses."""
            return picture_of(pattern)

        if pattern not in self._pictures:
            recorder = async_get_recorder(self._hass)
            self._pictures[pattern] = await recorder.async_run(draw)
        return self._pictures[pattern]

    def _follow_chips(self, coordinators: Collection[LumissilCoordinator]) -> None:
        """Listen to exactly these coordinators. A chip's reload makes a new one."""
        listeners = self._chip_listeners
        for coordinator in listeners.keys() - coordinators:
            listeners.pop(coordinator)()
        for coordinator in coordinators - listeners.keys():
            listeners[coordinator] = coordinator.async_add_listener(self._mark_showing)

    @callback
    def _mark(self, *keys: str) -> None:
        """Note that some rows may have changed, and wake the task if there are any."""
        self._outdated.update(keys)
        if keys:
            self._changed.set()

    @callback
    def _mark_all(self, *_: object) -> None:
        """Note that any row may have changed."""
        self._mark(*self._manager.indicators, *self._manager.failures)

    @callback
    def _mark_showing(self) -> None:
        """Note that an indicator on the lights may have been hidden or uncovered."""
        indicators = self._manager.indicators
        self._mark(*(key for key in indicators if indicators[key].is_showing))
