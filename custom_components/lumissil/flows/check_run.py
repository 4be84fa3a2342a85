"""Borrows a chip's lights for its check, and keeps what is found."""

import asyncio
from contextlib import suppress
from dataclasses import replace
from functools import partial

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import __version__
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.loader import async_get_loaded_integration

from ..const import DOMAIN
from ..coordinator import LumissilConfigEntry, LumissilCoordinator
from ..driver.chips.is31fl319x import Is31fl319x
from ..driver.chips.is31fl3197 import Is31fl3197
from ..driver.chips.is31fl3197_phases import PROBE, Findings, findings_from
from ..driver.errors import DriverError
from ..lighting.color import Color
from ..lighting.pattern import Engine, Pattern
from ..runtime.events import Cause
from .borrow import BORROWED_SECONDS, darkness
from .check_questions import Question
from .forms import FormError

CLOCK = "clock_within_15_percent"
MEASURED = ("t4_is_high_nibble", "rounds_span_colors", "last_tp_runs", CLOCK)

_ID, _SHOWN_ID = "check", "check_question"
_LATCH_SECONDS = 0.5
_POLL_SECONDS = 0.02
_LONGEST_PROBE_SECONDS = 12
_VERDICTS = {True: "confirmed", False: "contradicted", None: "not tried"}


class CheckRun:
    """One check of one chip."""

    def __init__(self, hass: HomeAssistant, entry: LumissilConfigEntry) -> None:
        """Show nothing yet."""
        self._hass = hass
        self._entry = entry
        self._latching: asyncio.Task[None] | None = None
        self._clock_rate: float | None = None
        self.facts: dict[str, bool | None] = {}

    @property
    def coordinator(self) -> LumissilCoordinator:
        """Return the chip's coordinator, which each reload replaces."""
        if self._entry.state is not ConfigEntryState.LOADED:
            raise FormError("chip_unavailable")
        return self._entry.runtime_data

    async def async_show(self, question: Question, key_shown: str) -> bool:
        """Show a question on one light alone, and return if the right one plays it."""
        await self._async_play(question.pattern, question.color, key_shown)
        curve = self.coordinator.data.curves[key_shown]
        if question.pattern.engine is Engine.CHIP and curve.reason:
            return False
        if question.latches_times is not None:
            self._latching = self._entry.async_create_background_task(
                self._hass, self._async_latch(times=question.latches_times), _ID
            )
        return True

    async def async_measure(self, key: str) -> None:
        """Follow an IS31FL3197's phases through one loop of a pattern."""
        await self._async_play(PROBE, None, key)
        with suppress(DriverError):
            if found := await self._async_follow_phases():
                self._clock_rate = found.clock_rate
                verdicts = (*found[:3], abs(found.clock_rate - 1) <= 0.15)
                self.facts.update(zip(MEASURED, map(bool, verdicts), strict=True))

    @callback
    def stop(self) -> None:
        """Give the lights back."""
        if self._latching:
            self._latching.cancel()
        with suppress(FormError):
            coordinator = self.coordinator
            for key in coordinator.lights:
                state = coordinator.light_state(key)
                coordinator.async_set_light(
                    key,
                    state.without_notifications(
                        lambda n: n.internal and n.id in (_ID, _SHOWN_ID)
                    ),
                    Cause.command(),
                )

    def report(self) -> str:
        """Return what was found, in English, since it is meant for the maintainers."""
        link = self.coordinator.link
        adapter = link.worker.bus.adapter
        version = async_get_loaded_integration(self._hass, DOMAIN).version
        lines = [
            f"Model: {link.config.model.name} at {link.config.address:#04x}",
            f"Adapter: {(adapter and adapter.name.replace('`', '')) or 'unknown'}",
            f"Versions: Lumissil LED {version}, Home Assistant {__version__}",
            *(f"{fact}: {_VERDICTS[verdict]}" for fact, verdict in self.facts.items()),
        ]
        if self._clock_rate:
            lines.append(f"clock_rate: {self._clock_rate:.2f}")
        return "\n".join(lines)

    async def _async_play(
        self, pattern: Pattern, color: Color | None, key_shown: str
    ) -> None:
        self.stop()
        coordinator = self.coordinator
        for key in coordinator.enabled_lights:
            dark = darkness(_ID, coordinator.now)
            state = coordinator.light_state(key).with_notification(dark)
            if key == key_shown:
                own = color or coordinator.fixtures[key].white
                timed = replace(
                    pattern, duration=None if pattern.repeat else BORROWED_SECONDS
                )
                state = state.with_notification(
                    replace(dark, pattern=timed, id=_SHOWN_ID, color=own)
                )
            coordinator.async_set_light(key, state, Cause.command())
        try:
            await coordinator.async_flush()
        except HomeAssistantError as error:
            raise FormError("chip_unavailable") from error

    async def _async_latch(self, *, times: bool) -> None:
        link = self.coordinator.link
        assert isinstance(link.chip, Is31fl319x)
        latch = partial(link.chip.latch_again, times=times)
        with suppress(DriverError):
            for _ in range(round(BORROWED_SECONDS / _LATCH_SECONDS) - 1):
                await asyncio.sleep(_LATCH_SECONDS)
                await self._hass.loop.run_in_executor(link.worker, latch)

    async def _async_follow_phases(self) -> Findings | None:
        link, loop = self.coordinator.link, self._hass.loop
        assert isinstance(link.chip, Is31fl3197)
        changes: list[tuple[float, int | None, int]] = []
        deadline, found = loop.time() + _LONGEST_PROBE_SECONDS, None
        while not (found or link.closed) and loop.time() < deadline:
            position = await loop.run_in_executor(link.worker, link.chip.position)
            if not changes or position != changes[-1][1:]:
                changes.append((loop.time(), *position))
                found = findings_from(changes)
            await asyncio.sleep(_POLL_SECONDS)
        return found
