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

from ..actions.dismissal import async_dismiss_where
from ..coordinator import LumissilConfigEntry
from ..lighting.built_in import SOLID
from ..lighting.color import Kind
from ..lighting.fixture import Fixture, Wire
from ..lighting.state import LightState
from ..runtime.events import Cause
from .borrow import BORROWED_SECONDS, darkness
from .forms import Fields, FormError
from .wiring import free_outputs

CONF_COLOR = "color"
NOTHING = "none"
DONE = "done"

_KEY = "finder"
# Gentle on an LED whose rating is unknown.
_GLOW = replace(SOLID, brightness=160)


class WiringFinder:
    """One walk over the free outputs."""

    def __init__(
        self,
        entry: LumissilConfigEntry,
        kind: Kind,
        free: Sequence[str],
        edited: str | None,
    ) -> None:
        """Begin at the first output. Those of a light that is edited count as free."""
        self._edited = edited
        self._cancel_timer: CALLBACK_TYPE = lambda: None
        self._entry = entry
        self._remaining = list(free)
        self.found: dict[str, list[str]] = {channel: [] for channel in kind.channels}

    @property
    def output(self) -> str:
        """Return the output in question."""
        return self._remaining[0]

    @property
    def fields(self) -> Fields:
        """Return the question, which suggests stopping once every colour is found."""
        usual = DONE if all(self.found.values()) else NOTHING
        answers = SelectSelectorConfig(
            options=[*self.found, NOTHING, DONE], translation_key="seen"
        )
        return {vol.Required(CONF_COLOR, default=usual): SelectSelector(answers)}

    def answer(self, color: str) -> bool:
        """Note what the output showed, and return whether to go on."""
        output = self._remaining.pop(0)
        if color in self.found:
            self.found[color].append(output)
        return color != DONE and bool(self._remaining)

    async def async_light(self) -> None:
        """Light the output in question, and no other free one."""
        if self._entry.state is not ConfigEntryState.LOADED:
            raise FormError("chip_unavailable")
        coordinator = self._entry.runtime_data
        output = int(self.output) - 1
        if self.output not in free_outputs(self._entry, self._edited):
            raise FormError("output_taken", output=self.output)
        weakest = min(coordinator.link.config.model.currents, default=100)
        fixture = Fixture(Kind.SINGLE, (Wire(output, 0),), current_percent=weakest)
        dark = darkness(_KEY, coordinator.now)
        self.stop()
        if self._edited in coordinator.lights:
            covered = coordinator.light_state(self._edited).with_notification(dark)
            coordinator.async_set_light(self._edited, covered, Cause.command())
        state = LightState(fixture.white).with_notification(
            replace(dark, pattern=_GLOW)
        )
        coordinator.async_set_extra_light(_KEY, (fixture, state))
        stop = HassJob(self.stop, cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(coordinator.hass, BORROWED_SECONDS, stop)
        try:
            await coordinator.async_flush()
        except HomeAssistantError as error:
            self.stop()
            raise FormError("chip_unavailable") from error

    @callback
    def stop(self, _: datetime | None = None) -> None:
        """Leave the free outputs dark, and give the edited light back."""
        self._cancel_timer()
        if self._entry.state is ConfigEntryState.LOADED:
            coordinator = self._entry.runtime_data
            coordinator.async_set_extra_light(_KEY, None)
            async_dismiss_where(
                coordinator, coordinator.lights, lambda n: n.internal and n.id == _KEY
            )
