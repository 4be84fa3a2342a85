"""Finds a light's wiring by lighting the free outputs one at a time."""

from collections.abc import Sequence
from dataclasses import replace

import voluptuous as vol

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..coordinator import LumissilConfigEntry
from ..events import Cause
from ..lighting.color import Kind
from ..lighting.fixture import Fixture, Wire
from ..lighting.state import LightState
from ..timing.deadline import Deadline
from .forms import Fields, FormError
from .overlay import GLOW, OVERLAY_SECONDS, async_remove_overlays, dark_overlay

CONF_COLOR = "color"
NOTHING = "none"
DONE = "done"
SHOW_AGAIN = "again"

# The key of the temporary light that drives the output, and the id of its overlays.
_KEY = "finder"


class WiringFinder:
    """Steps through the free outputs, and collects the colour that each one shows.

    A chip lights one output at a time, for the finder that asked last. The finder of a
    dialog that was left open must not turn that off.
    """

    def __init__(
        self,
        hass: HomeAssistant,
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
        # The temporary light that this finder has lit last.
        self._fixture: Fixture | None = None
        self._time_out = Deadline(hass.loop, self.async_stop)
        self._stop_listening: CALLBACK_TYPE | None = None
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
            options=[*self.found, NOTHING, SHOW_AGAIN, DONE],
            translation_key="seen",
            mode=SelectSelectorMode.LIST,
        )
        return {vol.Required(CONF_COLOR, default=default): SelectSelector(answers)}

    @property
    def _lit_fixture(self) -> Fixture | None:
        """Return the temporary light that any finder has lit on the chip now."""
        if self._entry.state is not ConfigEntryState.LOADED:
            return None
        return self._entry.runtime_data.fixtures.get(_KEY)

    def record_answer(self, answer: str) -> None:
        """Record the colour that the current output shows, and move to the next one.

        Raise if the answer may be about an output that was not lit by this finder.
        """
        if answer == SHOW_AGAIN:
            return
        lit = self._lit_fixture
        # Who names a colour while nothing is lit has seen it before it went dark.
        may_be_misled = answer == NOTHING if lit is None else lit is not self._fixture
        if may_be_misled and answer != DONE:
            raise FormError("output_went_dark")
        output = self._remaining.pop(0)
        if answer in self.found:
            self.found[answer].append(output)
        elif answer == DONE:
            self._remaining.clear()

    async def async_light_output(self) -> None:
        """Light the current output alone, and start the timer that turns it off."""
        if self._entry.state is not ConfigEntryState.LOADED:
            raise FormError("chip_unavailable")
        self.async_stop()
        self._async_turn_off()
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
        self._fixture = fixture
        self._time_out.move_to(coordinator.hass.loop.time() + OVERLAY_SECONDS)
        # Home Assistant does not close a dialog that is open when it stops.
        self._stop_listening = coordinator.hass.bus.async_listen(
            EVENT_HOMEASSISTANT_STOP, self.async_stop
        )
        try:
            await coordinator.async_flush()
        except HomeAssistantError as error:
            self.async_stop()
            raise FormError("chip_unavailable") from error

    @callback
    def async_stop(self, _: object = None) -> None:
        """Stop the timer, and turn off the lit output unless another finder lit it."""
        self._time_out.cancel()
        if self._stop_listening is not None:
            self._stop_listening()
            self._stop_listening = None
        lit = self._lit_fixture
        if lit is None or lit is self._fixture:
            self._async_turn_off()

    @callback
    def _async_turn_off(self) -> None:
        """Turn off any finder's output, and let the edited light show again."""
        if self._entry.state is ConfigEntryState.LOADED:
            coordinator = self._entry.runtime_data
            coordinator.async_set_extra_light(_KEY, None)
            async_remove_overlays(coordinator, lambda overlay: overlay.id == _KEY)
