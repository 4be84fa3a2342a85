"""Finds a light's wiring by lighting the free outputs one at a time."""

from collections.abc import Sequence
from dataclasses import replace

import voluptuous as vol

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig

from ..coordinator import LumissilConfigEntry
from ..lighting.built_in import SOLID
from ..lighting.color import Kind
from ..lighting.effect import Notification
from ..lighting.fixture import Fixture, Wire
from ..lighting.state import LightState
from .forms import Fields, FormError

CONF_COLOR = "color"
NOTHING = "none"
DONE = "done"

_KEY = "wiring finder"
# Gentle on an LED whose rating is unknown. It times out, because nothing tells a flow
# that its browser tab was closed.
_GLOW = replace(SOLID, brightness=160, duration=120)


class WiringFinder:
    """One walk over the free outputs."""

    def __init__(
        self, entry: LumissilConfigEntry, kind: Kind, free: Sequence[str]
    ) -> None:
        """Begin at the first output."""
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
        if any(
            output in light.fixture.outputs for light in coordinator.lights.values()
        ):
            raise FormError("output_taken", output=self.output)
        weakest = min(coordinator.link.config.model.currents, default=100)
        fixture = Fixture(Kind.SINGLE, (Wire(output, 0),), current_percent=weakest)
        glow = Notification(
            pattern=_GLOW, start=coordinator.now(), internal=True, urgent=True
        )
        state = LightState(fixture.white).notified(glow)
        coordinator.set_extra_light(_KEY, (fixture, state))
        try:
            await coordinator.async_shown()
        except HomeAssistantError as error:
            self.stop()
            raise FormError("chip_unavailable") from error

    @callback
    def stop(self) -> None:
        """Leave the free outputs dark."""
        if self._entry.state is ConfigEntryState.LOADED:
            self._entry.runtime_data.set_extra_light(_KEY, None)
