"""Finds a light's wiring by lighting the free outputs one at a time."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import voluptuous as vol

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, HassJob, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig

from ..coordinator import LumissilConfigEntry
from ..events import Cause
from ..lighting.color import Kind
from ..lighting.fixture import Fixture, Wire
from ..lighting.state import LightState
from .forms import Fields, FormError
from .overlay import GLOW, OVERLAY_SECONDS, async_remove_overlays, dark_overlay
from .wiring import free_outputs

CONF_COLOR = "color"
NOTHING = "none"
DONE = "done"

# The key of the temporary light that drives the output, and the id of its overlays.
_KEY = "finder"


class WiringFinder:
    """Steps through the free outputs, and collects the colour that each one shows."""

    def __init__(
        self,
        entry: LumissilConfigEntry,
        kind: Kind,
        free: Sequence[str],
        edited_id: str | None,
    ) -> None:
        """Create a wiring finder at the first free output, which is not lit yet.

        `edited_id` is the subentry id of the light that is being edited, if any. Its
        outputs count as free, and it is kept dark during the search.
        """
        self._entry = entry
        self._edited_id = edited_id
        self._remaining = list(free)
        self._cancel_timer: CALLBACK_TYPE | None = None
        self.found: dict[str, list[str]] = {channel: [] for channel in kind.channels}

    @property
    def output(self) -> str:
        """Return the number of the output that the user is asked about."""
        return self._remaining[0]

    @property
    def is_done(self) -> bool:
        """Return whether the search for a light's wiring has tried every output."""
        return not self._remaining

    @property
    def fields(self) -> Fields:
        """Return the form field that asks which colour the lit output shows.

        Once an output is found for each colour, its default is to stop searching.
        """
        default = DONE if all(self.found.values()) else NOTHING
        answers = SelectSelectorConfig(
            options=[*self.found, NOTHING, DONE], translation_key="seen"
        )
        return {vol.Required(CONF_COLOR, default=default): SelectSelector(answers)}

    def record_answer(self, answer: str) -> None:
        """Record the colour that the current output shows, and move to the next one."""
        output = self._remaining.pop(0)
        if answer in self.found:
            self.found[answer].append(output)
        elif answer == DONE:
            self._remaining.clear()

    async def async_light_output(self) -> None:
        """Light the current output, and leave the other free outputs dark."""
        if self._entry.state is not ConfigEntryState.LOADED:
            raise FormError("chip_unavailable")
        if self.output not in free_outputs(self._entry, self._edited_id):
            raise FormError("output_taken", output=self.output)
        self.async_stop()
        coordinator = self._entry.runtime_data
        dark = dark_overlay(_KEY, coordinator.now)
        if self._edited_id in coordinator.lights:
            covered = coordinator.light_state(self._edited_id).with_notification(dark)
            coordinator.async_set_light(self._edited_id, covered, Cause.command())
        fixture = Fixture(
            kind=Kind.SINGLE,
            wires=(Wire(output=int(self.output) - 1, channel=0),),
            current_percent=min(coordinator.link.config.model.currents, default=100),
        )
        state = LightState(fixture.white).with_notification(replace(dark, pattern=GLOW))
        coordinator.async_set_extra_light(_KEY, (fixture, state))
        stop = HassJob(self.async_stop, cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(coordinator.hass, OVERLAY_SECONDS, stop)
        try:
            await coordinator.async_flush()
        except HomeAssistantError as error:
            self.async_stop()
            raise FormError("chip_unavailable") from error

    @callback
    def async_stop(self, _: datetime | None = None) -> None:
        """Turn off the output being tested, and let the edited light show again."""
        if self._cancel_timer is not None:
            self._cancel_timer()
        if self._entry.state is ConfigEntryState.LOADED:
            coordinator = self._entry.runtime_data
            coordinator.async_set_extra_light(_KEY, None)
            async_remove_overlays(coordinator, lambda overlay: overlay.id == _KEY)
