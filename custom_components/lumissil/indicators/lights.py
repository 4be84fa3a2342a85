"""Puts the notification of an indicator on the lights of any chip."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback

from ..config.chip import LightConfig
from ..config.registry import async_is_disabled
from ..const import SUBENTRY_LIGHT
from ..coordinator import LumissilCoordinator
from ..events import Cause
from ..lighting.effect import Notification
from ..lighting.fixture import Fixture
from ..lighting.pixels import lay_out
from ..lighting.placement import Placement


class Light(NamedTuple):
    """A light as it is stored."""

    entry_id: str
    data: Mapping[str, Any]
    fixture: Fixture


class Part(NamedTuple):
    """The part of an indicator that falls on one light."""

    light: Light
    placement: Placement | None

    @property
    def pixels(self) -> Sequence[int]:
        """Return which of the light's pixels are covered, counted from 0."""
        return (self.placement or self.light.fixture.whole).pixels

    def copy_of(self, notification: Notification) -> Notification:
        """Return a notification, placed on these pixels."""
        return replace(notification, placement=self.placement)


class LightDirectory:
    """Knows the enabled lights of all chips, and each chip's latest coordinator."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Create an empty directory of all chips' lights, for `async_read` to fill."""
        self._hass = hass
        self._lights: dict[str, Light] = {}
        # A coordinator stays while its chip reloads, and hands its changes on.
        self.coordinators: dict[str, LumissilCoordinator] = {}

    @callback
    def async_read(self, entries: Iterable[ConfigEntry]) -> None:
        """Fill the directory with the enabled lights of some chips, loaded or not."""
        lights = {}
        for entry in entries:
            for subentry in entry.get_subentries_of_type(SUBENTRY_LIGHT):
                key = subentry.subentry_id
                if async_is_disabled(self._hass, Platform.LIGHT, key):
                    continue
                light = self._lights.get(key)
                if light is None or light.data is not subentry.data:
                    try:
                        fixture = LightConfig.of(subentry).fixture
                    except LookupError, TypeError, ValueError:
                        # Its own chip fails to set up, and reports the error.
                        continue
                    light = Light(entry.entry_id, subentry.data, fixture)
                lights[key] = light
        self._lights = lights

    def row(self, entry_id: str, keys: Sequence[str]) -> dict[str, Light]:
        """Return the enabled lights among `keys`, or all of a chip's if it is empty."""
        if keys:
            return {key: self._lights[key] for key in keys if key in self._lights}
        return {
            key: light
            for key, light in self._lights.items()
            if light.entry_id == entry_id
        }

    def parts(
        self, entry_id: str, keys: Sequence[str], pixels: Sequence[int] | None
    ) -> dict[str, Part]:
        """Return which pixels of each light an indicator covers.

        `keys` has its lights, or is empty for all lights of the chip `entry_id`.
        `pixels` are numbered from 1 along those lights together, and None means all.
        """
        row = self.row(entry_id, keys)
        fixtures = {key: light.fixture for key, light in row.items()}
        # No edit looks for an indicator's row, so its id need not be unique.
        placements = lay_out(fixtures, pixels, row_id=entry_id)
        return {key: Part(row[key], placement) for key, placement in placements.items()}


class Display:
    """The one place that puts an indicator's notification on lights, and removes it."""

    def __init__(self, directory: LightDirectory, indicator_id: str) -> None:
        """Initialize the display, which is on no light yet."""
        self._directory = directory
        self._indicator_id = indicator_id
        self._shown: dict[str, tuple[Part, Notification]] = {}
        self.parts: dict[str, Part] = {}

    @property
    def coordinators(self) -> list[LumissilCoordinator]:
        """Return the coordinators of the chips on which the notification shows."""
        entry_ids = {part.light.entry_id for part in self.parts.values()}
        known = self._directory.coordinators
        return [known[entry_id] for entry_id in entry_ids & known.keys()]

    @property
    def is_one_color_pixel(self) -> bool:
        """Return whether the notification covers one pixel, which can show colours."""
        parts = self.parts.values()
        is_one_pixel = sum(len(part.pixels) for part in parts) == 1
        return is_one_pixel and all(part.light.fixture.kind.has_color for part in parts)

    @property
    def end(self) -> float:
        """Return when the notification is over on all its lights.

        Each chip rounds a counted effect to its own times, so only the lights know.
        While the notification has reached no light, the result is infinity.
        """
        ends = (
            held.end
            for coordinator in self.coordinators
            for key in self._shown.keys() & coordinator.notifications.keys()
            for held in coordinator.notifications[key]
            if held.indicator_id == self._indicator_id
        )
        return max(ends, default=-inf if self._shown else inf)

    def copies(self, notification: Notification) -> dict[str, Notification]:
        """Return a notification as each of the lights gets it, with its own pixels."""
        return {key: part.copy_of(notification) for key, part in self.parts.items()}

    @callback
    def async_show(self, notification: Notification | None, cause: Cause) -> None:
        """Show a notification on the lights, and on no others. None removes it."""
        for key in list(self._shown):
            if notification is None or key not in self.parts:
                self._remove(key, cause)
        if notification is None:
            return
        for key, part in self.parts.items():
            if self._shown.get(key) != (part, notification):
                self._put(key, part, notification, cause)

    def _put(
        self, key: str, part: Part, notification: Notification, cause: Cause
    ) -> None:
        """Add the notification to one light, unless its chip has not loaded it yet."""
        coordinator = self._directory.coordinators.get(part.light.entry_id)
        if coordinator is None or coordinator.fixtures.get(key) != part.light.fixture:
            return
        self._shown[key] = (part, notification)
        state = coordinator.light_state(key).with_notification(
            part.copy_of(notification)
        )
        if notification.end <= coordinator.now:
            # An edit must not announce a counted effect that is long over.
            state = state.at(coordinator.now, part.light.fixture)
        coordinator.async_set_light(key, state, cause)

    def _remove(self, key: str, cause: Cause) -> None:
        """Take the notification off one light, if that light still exists."""
        part, _ = self._shown.pop(key)
        coordinator = self._directory.coordinators.get(part.light.entry_id)
        if coordinator is None or key not in coordinator.lights:
            return
        state = coordinator.light_state(key).without_notifications(
            lambda held: held.indicator_id == self._indicator_id
        )
        coordinator.async_set_light(key, state, cause)
