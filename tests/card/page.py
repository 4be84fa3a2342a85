"""Stands in for a page with the card: a WebSocket connection with no socket."""

from bisect import bisect_right
import json
import logging

from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.components.websocket_api.http import WebSocketAdapter
from homeassistant.helpers.json import json_dumps

from ..rig.translations import INTEGRATION

CARD_TEXTS = INTEGRATION.parents[1] / "frontend" / "src" / "translations" / "en.json"


class RefusedError(Exception):
    def __init__(self, error):
        super().__init__(error.get("translation_key") or error["code"])


class Page:
    def __init__(self, rig, user):
        self.rig = rig
        self.user = user
        self.messages = []
        self.view = {}
        self.began = None
        self.rows = {}
        log = WebSocketAdapter(logging.getLogger(__name__), {"connid": 1})
        self._connection = ActiveConnection(log, rig.hass, self._take, user, None, None)

    def _take(self, message):
        message = json.loads(json_dumps(message) if type(message) is dict else message)
        self.messages.append(message)
        self.view |= (changes := message.get("event", {}))
        if "rows" in changes:
            rows = ({} if changes["all"] else self.rows) | changes["rows"]
            self.rows = {key: row for key, row in rows.items() if row}
        if "elapsed" in changes:
            self.began = self.rig.now - changes["elapsed"]

    async def ask(self, command, light=None, **fields):
        number = self._connection.last_id + 1
        request = {"id": number, "type": f"lumissil/{command}"}
        if light is not None:
            request["entity_id"] = getattr(light, "entity_id", light)
        self._connection.async_handle(request | fields)
        while not (replies := [m for m in self.messages if m["id"] == number]):
            await self.rig.wait(0.001)
        await self.rig.hass.async_block_till_done()
        if not replies[0]["success"]:
            raise RefusedError(replies[0]["error"])
        return replies[0]["result"]

    async def watch(self, light, **fields):
        await self.ask("watch", light, **fields)
        await self.rig.wait(0.2)
        return self.view

    async def open_legend(self, **fields):
        await self.ask("legend", **fields)
        await self.rig.wait(0.5)

    def row(self, name):
        """Return the legend's one row with a name."""
        [row] = [row for row in self.rows.values() if row["name"] == name]
        return row

    def unsubscribe(self, number):
        self._connection.subscriptions.pop(number)()

    def close(self):
        self._connection.async_handle_close()

    @property
    def clips(self):
        """Return every clip that was received."""
        events = [message.get("event", {}) for message in self.messages]
        return [event["clip"] for event in events if event.get("clip")]

    @property
    def queue(self):
        return self.view["light"]["notifications"]

    @property
    def colors(self):
        """Return what the card shows now, pixel by pixel."""
        return colors_at(self.view["clip"], self.rig.now - self.began)


def colors_at(clip, time):
    length, start = clip["length"], clip["loops_from"]
    if time > length:
        assert start is not None, "The clip has run out."
        time = start + (time - start) % (length - start) if start < length else length
    return [_color_at(clip["tracks"][track], time) for track in clip["pixels"]]


def _color_at(track, time):
    index = bisect_right(track, time, key=lambda keyframe: keyframe[0])
    if index == len(track):
        return tuple(track[-1][1:])
    (start, *first), (end, *last) = track[index - 1 : index + 1]
    share = (time - start) / (end - start)
    return tuple(a + (b - a) * share for a, b in zip(first, last, strict=True))
