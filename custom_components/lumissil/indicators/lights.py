"""Puts the notification of an alert or a gauge on the lights of any chip."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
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


class Spot(NamedTuple):
    """The part of a joined row of pixels that falls on one light."""

    light: Light
    placement: Placement | None

    @property
    def pixels(self) -> int:
        """Return how many of one light's pixels an alert or a gauge covers."""
        if self.placement is None:
            return self.light.fixture.pixels
        return len(self.placement.pixels)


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
                    fixture = LightConfig.of(subentry).fixture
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

    def spots(
        self, entry_id: str, keys: Sequence[str], pixels: Sequence[int] | None
    ) -> dict[str, Spot]:
        """Return which pixels of each light an alert or a gauge covers.

        `keys` has its lights, or is empty for all lights of the chip `entry_id`.
        `pixels` are numbered from 1 along those lights together, and None means all.
        """
        row = self.row(entry_id, keys)
        fixtures = {key: light.fixture for key, light in row.items()}
        # No edit looks for an indicator's row, so its id need not be unique.
        placements = lay_out(fixtures, pixels, row_id=entry_id)
        return {key: Spot(row[key], placement) for key, placement in placements.items()}


class Display:
    """Keeps the lights' copies of one owner's notification as they should be."""

    def __init__(self, directory: LightDirectory, owner: str) -> None:
        """Create the display of one alert or gauge, which is on no light yet."""
        self._directory = directory
        self._owner = owner
        self._shown: dict[str, tuple[Spot, Notification]] = {}
        self.spots: dict[str, Spot] = {}

    @property
    def coordinators(self) -> list[LumissilCoordinator]:
        """Return the coordinators of the chips on which the notification shows."""
        entry_ids = {spot.light.entry_id for spot in self.spots.values()}
        known = self._directory.coordinators
        return [known[entry_id] for entry_id in entry_ids & known.keys()]

    @property
    def is_one_color_pixel(self) -> bool:
        """Return whether the notification covers one pixel, which can show colours."""
        spots = self.spots.values()
        is_one_pixel = sum(spot.pixels for spot in spots) == 1
        return is_one_pixel and all(spot.light.fixture.kind.has_color for spot in spots)

    def note_end(self, key: str) -> bool:
        """Note that a light no longer has this alert's or gauge's notification.

        Return whether it had been put on that light.
        """
        return self._shown.pop(key, None) is not None

    @callback
    def async_show(self, notification: Notification | None, cause: Cause) -> None:
        """Show an alert's or gauge's notification on its lights, and on no others.

        With None, remove it from all.
        """
        for key in list(self._shown):
            if notification is None or key not in self.spots:
                self._remove(key, cause)
        if notification is None:
            return
        for key, spot in self.spots.items():
            if self._shown.get(key) != (spot, notification):
                self._put(key, spot, notification, cause)

    def _put(
        self, key: str, spot: Spot, notification: Notification, cause: Cause
    ) -> None:
        """Add the notification to one light, unless its chip has not loaded it yet.

        `spot` says which of that light's pixels the notification covers.
        """
        coordinator = self._directory.coordinators.get(spot.light.entry_id)
        if coordinator is None or coordinator.fixtures.get(key) != spot.light.fixture:
            return
        self._shown[key] = (spot, notification)
        copy = replace(notification, placement=spot.placement)
        state = coordinator.light_state(key).with_notification(copy)
        coordinator.async_set_light(key, state, cause)

    def _remove(self, key: str, cause: Cause) -> None:
        """Take the notification off one light, if that light still exists."""
        spot, _ = self._shown.pop(key)
        coordinator = self._directory.coordinators.get(spot.light.entry_id)
        if coordinator is None or key not in coordinator.lights:
            return
        state = coordinator.light_state(key).without_notifications(
            lambda held: held.indicator_id == self._owner
        )
        coordinator.async_set_light(key, state, cause)
