"""Shows the questions of a check on the lights, and notices when one gets hidden."""

import asyncio
from contextlib import suppress
from dataclasses import replace
from functools import partial

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ...coordinator import LumissilConfigEntry, LumissilCoordinator
from ...driver.chips.is31fl319x import Is31fl319x
from ...driver.chips.is31fl3197 import Is31fl3197
from ...driver.chips.is31fl3197_phases import Findings, findings_from
from ...driver.errors import DriverError
from ...events import Cause
from ...lighting.effect import Notification
from ...lighting.pattern import Engine
from ..forms import FormError
from ..overlay import OVERLAY_SECONDS, async_remove_overlays, dark_overlay, is_overlay
from .questions import CheckQuestion, Latch

# The keys of the errors that say why an answer does not count.
_INTERRUPTED = "interrupted"
_WAS_COVERED = "was_covered"

_DARK_ID = "check"
_QUESTION_ID = "check_question"
_LATCH_SECONDS = 0.5
_POLL_SECONDS = 0.02
_LONGEST_MEASUREMENT_SECONDS = 12


class CheckDisplay:
    """Shows one question at a time, as overlays on all of a chip's lights."""

    def __init__(self, hass: HomeAssistant, entry: LumissilConfigEntry) -> None:
        """Create the object that shows the check's test patterns on a chip's lights."""
        self._hass = hass
        self._entry = entry
        self._is_closed = False
        self._shown_by: LumissilCoordinator | None = None
        self._shown_at = 0.0
        self._covered_lights: list[str] = []
        self._interruption: str | None = _INTERRUPTED
        self._stop_watching: list[CALLBACK_TYPE] = []
        self._latching: asyncio.Task[None] | None = None

    @property
    def coordinator(self) -> LumissilCoordinator:
        """Return the chip's current coordinator, or raise if the chip is not loaded."""
        if self._is_closed or self._entry.state is not ConfigEntryState.LOADED:
            raise FormError("chip_unavailable")
        return self._entry.runtime_data

    def raise_if_interrupted(self) -> None:
        """Raise a form error unless the test pattern was visible the whole time."""
        if self.coordinator is not self._shown_by:
            raise FormError(_INTERRUPTED)
        self._async_check_for_interruption()
        if self._interruption is not None:
            raise FormError(self._interruption)

    async def async_show(self, question: CheckQuestion) -> bool:
        """Show a question's test pattern on its lights, with all other lights dark.

        Return False if the chip would have to play it by itself, but cannot on that
        light. Raise a form error if the chip is offline, or an urgent notification
        hides the pattern.
        """
        self.async_clear()
        coordinator = self.coordinator
        self._async_add_overlays(coordinator, question)
        try:
            await coordinator.async_flush()
        except HomeAssistantError as error:
            raise FormError("chip_unavailable") from error
        self._interruption = None
        self._async_check_for_interruption()
        if self._interruption == _WAS_COVERED:
            raise FormError("covered")
        self.raise_if_interrupted()
        self._stop_watching.append(
            coordinator.async_add_listener(self._async_check_for_interruption)
        )
        if question.pattern.engine is not Engine.CHIP:
            return True
        if coordinator.data.curves[question.lights[0]].reason:
            return False
        if question.latch is not None:
            self._latching = self._entry.async_create_background_task(
                self._hass, self._async_keep_latching(question.latch), _QUESTION_ID
            )
        return True

    async def async_measure(self) -> Findings | None:
        """Measure how an IS31FL3197 times the test pattern that it plays by itself.

        This polls the chip through one loop of the pattern. Return None if the chip
        does not report its phases as we expect.
        """
        link = self.coordinator.link
        assert isinstance(link.chip, Is31fl3197)
        loop = self._hass.loop
        deadline = loop.time() + _LONGEST_MEASUREMENT_SECONDS
        # The time, phase and colour at each change of the engine's position.
        changes: list[tuple[float, int | None, int]] = []
        findings = None
        while findings is None and loop.time() < deadline:
            try:
                position = await loop.run_in_executor(link.worker, link.chip.position)
            except DriverError as error:
                raise FormError("chip_unavailable") from error
            if not changes or position != changes[-1][1:]:
                changes.append((loop.time(), *position))
                findings = findings_from(changes)
            await asyncio.sleep(_POLL_SECONDS)
            self.raise_if_interrupted()
        return findings

    @callback
    def async_clear(self) -> None:
        """Remove the test pattern, so that the lights show their own state again."""
        self._async_record_interruption(_INTERRUPTED)
        while self._stop_watching:
            self._stop_watching.pop()()
        with suppress(FormError):
            async_remove_overlays(self.coordinator, self._is_current_overlay)

    @callback
    def async_close(self) -> None:
        """Remove the test pattern from the lights, and refuse to show another."""
        self.async_clear()
        self._is_closed = True

    @callback
    def _async_add_overlays(
        self, coordinator: LumissilCoordinator, question: CheckQuestion
    ) -> None:
        """Cover all lights with black, and show a question's test pattern on top.

        Both are notifications, so the lights keep their own state.
        """
        # A check in a browser tab that was closed may still be showing its question.
        async_remove_overlays(coordinator, lambda overlay: overlay.id == _QUESTION_ID)
        self._shown_by = coordinator
        self._shown_at = coordinator.now
        self._covered_lights = coordinator.enabled_lights
        dark = dark_overlay(_DARK_ID, self._shown_at)
        pattern = question.pattern
        if not pattern.repeat:
            pattern = replace(pattern, duration=OVERLAY_SECONDS)
        shown = replace(
            dark, id=_QUESTION_ID, pattern=pattern, priority=dark.priority + 1
        )
        for key in self._covered_lights:
            state = coordinator.light_state(key).with_notification(dark)
            if key in question.lights:
                color = question.color_for(coordinator.fixtures[key])
                state = state.with_notification(replace(shown, color=color))
            coordinator.async_set_light(key, state, Cause.command())

    def _is_current_overlay(self, notification: Notification) -> bool:
        """Return whether a notification is part of the test pattern that shows now."""
        return (
            is_overlay(notification)
            and notification.id in (_DARK_ID, _QUESTION_ID)
            and notification.start == self._shown_at
        )

    @callback
    def _async_check_for_interruption(self) -> None:
        """Note an interruption if the chip is offline or the test pattern hidden."""
        assert self._shown_by is not None
        if not self._shown_by.last_update_success:
            self._async_record_interruption(_INTERRUPTED)
        for key in self._covered_lights:
            notifications = self._shown_by.notifications.get(key)
            top = notifications[-1] if notifications else None
            if top is not None and top.urgent and not is_overlay(top):
                self._async_record_interruption(_WAS_COVERED)
            elif top is None or not self._is_current_overlay(top):
                self._async_record_interruption(_INTERRUPTED)

    @callback
    def _async_record_interruption(self, reason: str) -> None:
        """Keep the first reason why the user could not see the whole test pattern."""
        if self._interruption is None:
            self._interruption = reason
        # Latching would keep restarting whatever the engine plays in its place.
        if self._latching is not None:
            self._latching.cancel()

    async def _async_keep_latching(self, latch: Latch) -> None:
        """Write an IS31FL319x's update register twice a second, during a test pattern.

        The user can then see whether such a write restarts the chip's own pulsing.
        """
        link = self.coordinator.link
        assert isinstance(link.chip, Is31fl319x)
        latch_again = partial(link.chip.latch_again, times=latch is Latch.TIMES)
        with suppress(DriverError):
            for _ in range(round(OVERLAY_SECONDS / _LATCH_SECONDS) - 1):
                await asyncio.sleep(_LATCH_SECONDS)
                await self._hass.loop.run_in_executor(link.worker, latch_again)
