"""Follows one light, and tells every card that watches it what has changed.

A message has some of these parts:

- `light`: the light's description, or None if there is no such light.
- `effects`: the effects that it offers.
- `clip`: a recording of its LEDs, which the card plays back.
- `elapsed`: how many seconds of the clip have passed.

A clip that loops is sent once. Any other is recorded again shortly before its end.
"""

import asyncio
from collections.abc import Callable
from contextlib import ExitStack, suppress
from math import inf
from typing import Any, Protocol

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.hass_dict import HassKey

from ..config.reloads import async_wait_for_reloads
from ..const import DOMAIN
from ..entity import LumissilLightEntity
from ..fields.catalog import Catalog
from .clip import COARSE, FINE
from .lights import async_find_light
from .recorder import Recording, async_get_recorder, shown_curve
from .view import describe_effects, describe_light, listed_effects, visible_effects

type Message = dict[str, Any]

NO_LIGHT: Message = {"light": None, "clip": None, "effects": []}
# However fast commands come, a light's cards are updated only once in this time.
UPDATE_INTERVAL_SECONDS = 0.1
# With more lights than this on open cards, clips are shorter and less exact.
_MOST_LIGHTS_IN_DETAIL = 12
_RENEW_AT_SHARE = 0.75
# A busy page reads a clip late, and would lag behind the LED for as long as it loops.
_RESEND_ELAPSED_AFTER_SECONDS = (2, 8)
_DATA_FEEDS: HassKey[dict[str, _Feed]] = HassKey(f"{DOMAIN}_card_feeds")


class Subscriber(Protocol):
    """A card that watches a light."""

    wants_effects: bool

    def async_send(self, message: Message) -> None:
        """Pass a message on to the card."""


@callback
def async_subscribe(
    hass: HomeAssistant, entity_id: str, subscriber: Subscriber
) -> Callable[[], None]:
    """Start sending a light's changes to a card. Return a function that stops it."""
    feeds = hass.data.setdefault(_DATA_FEEDS, {})
    if entity_id not in feeds:
        feeds[entity_id] = _Feed(hass, entity_id)
    feed = feeds[entity_id]
    feed.async_add(subscriber)

    @callback
    def async_unsubscribe() -> None:
        """Stop sending a light's changes to one dashboard card.

        After the last card, also stop watching the light.
        """
        feed.subscribers.remove(subscriber)
        if not feed.subscribers:
            feeds.pop(entity_id).async_stop()

    return async_unsubscribe


class _Feed:
    """The messages about one entity id, computed once for all its subscribers."""

    def __init__(self, hass: HomeAssistant, entity_id: str) -> None:
        """Create the feed of one light's changes for dashboard cards, not started."""
        self.subscribers: list[Subscriber] = []
        self._hass = hass
        self._entity_id = entity_id
        self._task: asyncio.Task[None] | None = None
        self._changed = asyncio.Event()
        # Subscribers that have not had the present description, clip and effects yet.
        self._new_subscribers: list[Subscriber] = []
        # What the last description was made from, to tell whether a new one is needed.
        self._description_inputs: object = None
        self._catalog: Catalog | None = None
        self._effects: list[Message] = []
        self._recording: Recording | None = None
        self._renew_at = -inf
        self._resend_elapsed_at: list[float] = []

    @callback
    def async_add(self, subscriber: Subscriber) -> None:
        """Add a dashboard card, which is soon sent the light's current state."""
        self.subscribers.append(subscriber)
        self._new_subscribers.append(subscriber)
        self._changed.set()
        if self._task is None:
            self._task = self._hass.async_create_background_task(
                self._async_run(), f"{DOMAIN} watch", eager_start=False
            )

    @callback
    def async_stop(self) -> None:
        """Stop sending the light's changes to cards, and cancel any work under way."""
        if self._task is not None:
            self._task.cancel()

    async def _async_run(self) -> None:
        """Keep sending a light's changes to its cards, also across its reloads."""
        hass = self._hass
        with ExitStack() as listening:
            listening.callback(
                async_track_state_change_event(
                    hass, self._entity_id, self._async_mark_changed
                )
            )
            while True:
                await async_wait_for_reloads(hass)
                if light := async_find_light(hass, self._entity_id):
                    await self._async_follow(light)
                else:
                    self._changed.clear()
                    self._new_subscribers.clear()
                    self._send(NO_LIGHT, self.subscribers)
                    await self._changed.wait()

    async def _async_follow(self, light: LumissilLightEntity) -> None:
        """Send a light's changes to its cards, until its entity is removed."""
        self._description_inputs = None
        self._catalog = None
        self._recording = None
        self._renew_at = -inf
        with ExitStack() as listening:
            listening.callback(
                light.coordinator.async_add_listener(self._async_mark_changed)
            )
            while async_find_light(self._hass, self._entity_id) is light:
                self._changed.clear()
                self._send_initial_message(light)
                # The description goes first, since the rest may wait for the recorder.
                self._update_description(light)
                await self._async_update_effects(light)
                await self._async_update_clip(light)
                await asyncio.sleep(UPDATE_INTERVAL_SECONDS)
                due = min([self._renew_at, *self._resend_elapsed_at])
                with suppress(TimeoutError):
                    async with asyncio.timeout_at(due if due < inf else None):
                        await self._changed.wait()

    def _send_initial_message(self, light: LumissilLightEntity) -> None:
        """Send newly opened cards the light's description, effects and animation."""
        new_subscribers = [
            each for each in self._new_subscribers if each in self.subscribers
        ]
        self._new_subscribers.clear()
        if not new_subscribers or self._description_inputs is None:
            return
        message = {"light": describe_light(light), **self._clip_message()}
        if self._catalog is not None:
            message["effects"] = self._effects
        self._send(message, new_subscribers)
        self._schedule_elapsed()

    def _update_description(self, light: LumissilLightEntity) -> None:
        """Send the cards the light's description, if anything in it has changed."""
        curve = shown_curve(light)
        inputs = (
            light.available,
            light.wanted.notifications,
            light.coordinator.master,
            None if curve is None else (curve.engine, curve.reason, curve.turns),
            visible_effects(light),
        )
        if inputs != self._description_inputs:
            self._description_inputs = inputs
            self._send({"light": describe_light(light)}, self.subscribers)

    async def _async_update_effects(self, light: LumissilLightEntity) -> None:
        """Send the light's effect list to the cards that want it, if it has changed."""
        catalog = light.coordinator.catalog
        if catalog is self._catalog:
            return
        self._catalog = None
        if not any(subscriber.wants_effects for subscriber in self.subscribers):
            return
        patterns = listed_effects(light)
        self._effects = await async_get_recorder(self._hass).async_run(
            lambda checkpoint: describe_effects(patterns, catalog.own, checkpoint)
        )
        self._catalog = catalog
        self._send({"effects": self._effects}, self.subscribers)

    async def _async_update_clip(self, light: LumissilLightEntity) -> None:
        """Send the cards a new animation of the LEDs, if they need one.

        Otherwise, if that is due, tell them how far the present one has played.
        """
        now = self._hass.loop.time()
        recorded = None if self._recording is None else self._recording.curve
        if shown_curve(light) != recorded or now >= self._renew_at:
            await self._async_record(light)
            self._send(self._clip_message(), self.subscribers)
        elif self._recording and any(now >= at for at in self._resend_elapsed_at):
            self._resend_elapsed_at = [at for at in self._resend_elapsed_at if at > now]
            self._send({"elapsed": now - self._recording.began}, self.subscribers)

    async def _async_record(self, light: LumissilLightEntity) -> None:
        """Record a new animation of what the light shows, for the cards to play.

        If it does not loop, also schedule the next recording.
        """
        is_crowded = len(self._hass.data[_DATA_FEEDS]) > _MOST_LIGHTS_IN_DETAIL
        recording = await async_get_recorder(self._hass).async_record(
            light, COARSE if is_crowded else FINE
        )
        self._recording = recording
        self._renew_at = inf
        if recording is not None and recording.clip["loops_from"] is None:
            length = recording.clip["length"]
            self._renew_at = recording.began + length * _RENEW_AT_SHARE
        self._schedule_elapsed()

    def _schedule_elapsed(self) -> None:
        """Schedule telling the cards again how far a looping animation has played.

        A busy page may have started it late, and would otherwise lag behind the LEDs.
        """
        self._resend_elapsed_at = []
        if self._recording is None:
            return
        clip = self._recording.clip
        if clip["loops_from"] is not None and clip["loops_from"] < clip["length"]:
            now = self._hass.loop.time()
            self._resend_elapsed_at = [now + s for s in _RESEND_ELAPSED_AFTER_SECONDS]

    def _clip_message(self) -> Message:
        """Return a message with the LEDs' animation, and how far it has played."""
        if self._recording is None:
            return {"clip": None}
        elapsed = self._hass.loop.time() - self._recording.began
        return {"clip": self._recording.clip, "elapsed": elapsed}

    def _send(self, message: Message, subscribers: list[Subscriber]) -> None:
        """Send a message to some cards, with the effect list only if they want that."""
        without_effects = {
            part: value for part, value in message.items() if part != "effects"
        }
        # Sending can end a subscription, which changes the list.
        for subscriber in subscribers.copy():
            if wanted := message if subscriber.wants_effects else without_effects:
                subscriber.async_send(wanted)

    @callback
    def _async_mark_changed(self, *_: object) -> None:
        """Wake the task that sends a light's changes to its dashboard cards."""
        self._changed.set()
