"""Keeps one card up to date on one light."""

import asyncio
from collections.abc import Callable
from contextlib import ExitStack, suppress
from math import inf
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

from ..entity import LumissilLightEntity
from ..lighting.curve import Curve
from ..runtime.reloads import async_wait_for_reloads
from .clip import Clip, record
from .lights import async_find_light
from .view import describe_effect, describe_light, listed_effects

# However fast commands come, a card costs no more than a message in this time.
REST_SECONDS = 0.1
_RENEW_AT_SHARE = 0.8
# A busy page reads a clip late, and would lag behind the LED for as long as it loops.
_RETIME_AFTER_SECONDS = (2, 8)


class Watch:
    """Sends the parts that have changed: `light`, `effects` and `clip`.

    With a clip, and twice more after it, `elapsed` tells how far that has come.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entity_id: str,
        send: Callable[[dict[str, Any]], None],
    ) -> None:
        """Start out with nothing sent."""
        self._hass, self._entity_id, self._send = hass, entity_id, send
        self._changed = asyncio.Event()
        self._facts: object = None
        self._curve: Curve | None = None
        self._began = 0.0
        self._renew_at = inf
        self._retime_at: list[float] = []

    async def async_run(self) -> None:
        """Follow the entity id until cancelled. Each reload makes a new entity."""
        with ExitStack() as listening:
            listening.callback(
                async_track_state_change_event(self._hass, self._entity_id, self._wake)
            )
            while True:
                await async_wait_for_reloads(self._hass)
                if light := async_find_light(self._hass, self._entity_id):
                    await self._async_follow(light)
                else:
                    self._changed.clear()
                    self._send({"light": None, "clip": None, "effects": []})
                    await self._changed.wait()

    async def _async_follow(self, light: LumissilLightEntity) -> None:
        self._facts = None
        with ExitStack() as listening:
            listening.callback(light.coordinator.async_add_listener(self._wake))
            catalog = None
            while async_find_light(self._hass, self._entity_id) is light:
                self._changed.clear()
                if catalog is not light.coordinator.catalog:
                    catalog = light.coordinator.catalog
                    effects = await self._hass.async_add_executor_job(_effects, light)
                    self._send({"effects": effects})
                await self._async_send_changes(light)
                await asyncio.sleep(REST_SECONDS)
                with suppress(TimeoutError):
                    due = min([self._renew_at, *self._retime_at])
                    async with asyncio.timeout_at(due if due < inf else None):
                        await self._changed.wait()

    async def _async_send_changes(self, light: LumissilLightEntity) -> None:
        clock, changes = self._hass.loop.time, dict[str, Any]()
        curve = light.curve if light.available else None
        if self._facts is None or curve != self._curve or clock() >= self._renew_at:
            changes["clip"] = await self._async_record(curve)
        if changes or any(clock() >= time for time in self._retime_at):
            changes["elapsed"] = clock() - self._began
            self._retime_at = [time for time in self._retime_at if time > clock()]
        wanted, master = light.wanted.notifications, light.coordinator.master
        facts = light.available, wanted, master
        if facts != self._facts or "clip" in changes:
            self._facts, changes["light"] = facts, describe_light(light, clock())
        if changes:
            self._send(changes)

    async def _async_record(self, curve: Curve | None) -> Clip | None:
        now = self._hass.loop.time()
        self._curve, self._began = curve, now
        self._renew_at, self._retime_at = inf, []
        if curve is None:
            return None
        clip = await self._hass.async_add_executor_job(record, curve, now)
        if clip["loops_from"] is None:
            self._renew_at = now + clip["length"] * _RENEW_AT_SHARE
        elif clip["loops_from"] < clip["length"]:
            self._retime_at = [now + seconds for seconds in _RETIME_AFTER_SECONDS]
        return clip

    @callback
    def _wake(self, *_: object) -> None:
        self._changed.set()


def _effects(light: LumissilLightEntity) -> list[dict[str, Any]]:
    saved = light.coordinator.catalog.own
    return [
        describe_effect(name, pattern, saved=name in saved)
        for name, pattern in listed_effects(light).items()
    ]
