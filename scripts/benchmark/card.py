"""What open cards cost the rest of Home Assistant, and the LEDs."""

import asyncio
from dataclasses import dataclass, field
import gc
import gzip
from itertools import pairwise
import logging
from math import inf
import sys
import time
from types import FrameType
from typing import Any

from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.auth.models import User
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.components.websocket_api.http import WebSocketAdapter
from homeassistant.core import HomeAssistant
from homeassistant.util.json import json_loads

from .frames import without_refresh
from .house import House, Rows, open_house
from custom_components.lumissil.card.bundle import BUNDLE

PAGES = 3
LEGEND_ROWS = 100
SECONDS = 30
SETTLING_SECONDS = 10
PROBE_INTERVAL_SECONDS = 0.02


class _Page:
    """A dashboard's WebSocket connection, with no socket, that has one large card."""

    def __init__(self, hass: HomeAssistant, user: User) -> None:
        """Connect as a user."""
        log = WebSocketAdapter(logging.getLogger(__name__), {"connid": id(self)})
        self.connection = ActiveConnection(log, hass, self._receive, user, None, None)
        self._received: list[tuple[float, Any]] = []

    def _receive(self, message: bytes | str | dict[str, Any]) -> None:
        """Keep a message, which is only parsed once the measuring is over."""
        self._received.append((time.monotonic(), message))

    async def open_card(self, lights: list[str]) -> None:
        """Watch the lights as the card does, with the effects of the first only."""
        for number, light in enumerate(lights, 1):
            request: dict[str, Any] = {
                "id": number,
                "type": "lumissil/watch",
                "entity_id": light,
                "effects": number == 1,
            }
            self.connection.async_handle(request)
            await asyncio.sleep(0)

    def open_legend(self) -> None:
        """Subscribe to the legend of all chips, after any card has been opened."""
        number = self.connection.last_id + 1
        self.connection.async_handle({"id": number, "type": "lumissil/legend"})

    def events(self) -> list[tuple[float, int, Any]]:
        """Return each event that was received, after its time and its subscription."""
        events = []
        for arrived, sent in self._received:
            message: Any = sent if isinstance(sent, dict) else json_loads(sent)
            if "event" in message:
                events.append((arrived, message["id"], message["event"]))
        return events

    def clips(self) -> dict[int, list[tuple[float, float]]]:
        """Return for each watch when each of its clips arrived, and when it ran out."""
        clips: dict[int, list[tuple[float, float]]] = {}
        for arrived, watch, event in self.events():
            if event.get("clip"):
                ends = arrived - event["elapsed"] + event["clip"]["length"]
                clips.setdefault(watch, []).append((arrived, ends))
        return clips


@dataclass
class _Figures:
    """What was measured during one stretch of time."""

    frames_per_second: float = 0.0
    executor_waits: list[float] = field(default_factory=list)
    loop_delays: list[float] = field(default_factory=list)


async def _measure(house: House) -> _Figures:
    """Count an IS31FL3731's frames, while timing empty jobs and short sleeps."""
    figures = _Figures()
    bus = house.bus()
    bus.log.clear()
    began = time.monotonic()
    while (before := time.monotonic()) < began + SECONDS:
        started = await house.hass.async_add_executor_job(time.monotonic)
        figures.executor_waits.append(started - before)
        before = time.monotonic()
        await asyncio.sleep(PROBE_INTERVAL_SECONDS)
        figures.loop_delays.append(time.monotonic() - before - PROBE_INTERVAL_SECONDS)
    # A frame writes its registers in rising order.
    registers = [sent.register or 0 for sent in bus.log]
    frames = sum(later <= earlier for earlier, later in pairwise(registers))
    figures.frames_per_second = frames / (time.monotonic() - began)
    return figures


async def _add_idle_alerts(house: House) -> None:
    """Add the legend's rows: alerts on single pixels, whose door stays closed."""
    house.hass.states.async_set("binary_sensor.door", "off")
    for number in range(1, LEGEND_ROWS + 1):
        await house.add_subentry(
            "alert",
            name=f"Alert {number}",
            while_entity="binary_sensor.door",
            pixels=str(number),
            color=[255, number, 0],
        )


async def _count_wake_ups() -> int:
    """Return how often the event loop runs the card's code while we wait."""
    calls = 0

    def count(frame: FrameType, event: str, _: object) -> None:
        """Count a call of one of the card's functions, or a task's return to one."""
        nonlocal calls
        calls += event == "call" and "lumissil/card/" in frame.f_code.co_filename

    sys.setprofile(count)
    try:
        await asyncio.sleep(SECONDS)
    finally:
        sys.setprofile(None)
    return calls


async def _idle_legend() -> Rows:
    """Open a legend of idle alerts, with the pictures of their lights."""
    async with open_house() as house:
        hass = house.hass
        lights = await house.add_144_lights()
        await _add_idle_alerts(house)
        user = await hass.auth.async_create_user("Owner", group_ids=[GROUP_ID_ADMIN])
        page = _Page(hass, user)
        await page.open_card(lights[:LEGEND_ROWS])
        page.open_legend()
        await asyncio.sleep(SETTLING_SECONDS)
        at_first = page.events()
        wake_ups = await _count_wake_ups()
        page.connection.async_handle_close()
    assert sum(len(event.get("rows", ())) for _, _, event in at_first) == LEGEND_ROWS
    yield (
        f"An open legend of {LEGEND_ROWS} idle rows, in {SECONDS} s",
        f"{len(page.events()) - len(at_first)} messages, {wake_ups} wake-ups",
    )


async def open_cards() -> Rows:
    """Measure what cards cost while all their lights flicker, and while none does."""
    for rows in (_busy_cards(), _idle_legend()):
        async for row in rows:
            yield row
    size = len(gzip.compress(await asyncio.to_thread(BUNDLE.read_bytes)))
    yield "The card's bundle, compressed", f"{size / 1000:.1f} kB"


async def _busy_cards() -> Rows:
    """Open a legend and a card of 144 candles, none in step, on three pages."""
    async with open_house() as house:
        hass = house.hass
        lights = await house.add_chip("is31fl3731", 0x74, "channels")
        await without_refresh(house)
        await _add_idle_alerts(house)
        for light in lights:
            await house.call("light.turn_on", light, effect="candle")
        user = await hass.auth.async_create_user("Owner", group_ids=[GROUP_ID_ADMIN])
        # Otherwise the full collection that the set-up has made due is measured too.
        gc.collect()
        closed = await _measure(house)
        pages = [_Page(hass, user) for _ in range(PAGES)]
        opened_at = time.monotonic()
        measuring = asyncio.create_task(_measure(house))
        await asyncio.gather(*(page.open_card(lights) for page in pages))
        for page in pages:
            page.open_legend()
        opened = await measuring
        closed_at = time.monotonic()
        for page in pages:
            page.connection.async_handle_close()

    watches = [clips for page in pages for clips in page.clips().values()]
    assert len(watches) == PAGES * len(lights)
    name = f"A legend and a card of {len(lights)} candles on {PAGES} pages"
    for measure, with_cards, without in (
        ("another's executor job", opened.executor_waits, closed.executor_waits),
        ("the event loop", opened.loop_delays, closed.loop_delays),
    ):
        figure = f"{max(with_cards):.3f} s ({max(without):.3f} s with no card)"
        yield f"{name}: longest wait of {measure}", figure
    share = opened.frames_per_second / closed.frames_per_second
    yield (
        f"{name}: the LEDs' frame rate",
        f"{share:.0%} of {closed.frames_per_second:.1f} a second",
    )
    drawn_after = max(clips[0][0] for clips in watches) - opened_at
    yield f"{name}: all LEDs are drawn after", f"{drawn_after:.1f} s"
    late = sum(
        arrived > ends
        for clips in watches
        for (_, ends), (arrived, _) in pairwise([*clips, (closed_at, inf)])
    )
    yield f"{name}: clips that ran out", f"{late} of {sum(map(len, watches))}"
