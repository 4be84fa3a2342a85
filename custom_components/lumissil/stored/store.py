"""Saves the lights' states, soon after a change and sparingly."""

from collections.abc import Callable, Mapping
from datetime import datetime
from math import inf
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER
from ..lighting.chip_state import ChipState
from ..lighting.fixture import Fixture
from ..lighting.state import LightState
from .state_format import CHIP, MINOR_VERSION, StateFormat, lasting, migrated

VERSION = 1
SAVE_DELAY_SECONDS = 3
# To spare SD cards, changes that never stop are saved once a minute after a burst.
SUSTAINED_SECONDS = 60
BURST_SAVES = 20


class _MigratingStore(Store[dict[str, Any]]):
    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Any
    ) -> Any:
        if old_major_version != VERSION:
            raise NotImplementedError
        return migrated(old_data, old_minor_version)


def _store(hass: HomeAssistant, entry: ConfigEntry) -> Store[dict[str, Any]]:
    key = f"{DOMAIN}.{entry.entry_id}"
    return _MigratingStore(
        hass, VERSION, key, atomic_writes=True, minor_version=MINOR_VERSION
    )


async def async_remove_saved_state(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete what a removed chip left."""
    await _store(hass, entry).async_remove()


class StateStore:
    """The saved state of one chip's lights."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        fixtures: Mapping[str, Fixture],
        current: Callable[[], ChipState],
    ) -> None:
        """Take the lights to save, and where to get their states."""
        self._hass = hass
        self._entry = entry
        self._fixtures = fixtures
        self._current = current
        self._store = _store(hass, entry)
        self._saved: ChipState | None = None
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._earned_at = -inf
        self.damaged = False

    async def async_load(self) -> ChipState:
        """Return the saved state; a fresh one where none can be read."""
        states = {key: LightState(f.white) for key, f in self._fixtures.items()}
        loaded, saved = ChipState(self._fixtures, states), {}
        damage: list[Exception] = []
        try:
            if stored := await self._store.async_load():
                chip = CHIP(stored)
                saved, triggered = chip["lights"], frozenset(chip["triggered"])
                loaded = loaded._replace(master=chip["master"], triggered=triggered)
        except (
            HomeAssistantError,
            vol.Invalid,
            LookupError,
            TypeError,
            ValueError,
            NotImplementedError,
        ) as error:
            damage.append(error)
        state_format = self._format()
        for key in states.keys() & saved.keys():
            try:
                states[key] = state_format.decode(saved[key], self._fixtures[key])
            except vol.Invalid as error:
                damage.append(error)
        if damage:
            LOGGER.warning(
                "Saved state of %s is damaged: %r", self._entry.title, damage
            )
        else:
            self._saved = loaded
        self.damaged = bool(damage)
        return loaded

    @callback
    def async_note_change(self) -> None:
        """Save soon. Later changes do not put it off."""
        if self._cancel_timer is None:
            delay = max(SAVE_DELAY_SECONDS, self._earned_at - self._hass.loop.time())
            self._cancel_timer = async_call_later(self._hass, delay, self.async_save)

    async def async_save(self, _: datetime | None = None) -> None:
        """Save now, if anything that lasts has changed."""
        if self._cancel_timer is not None:
            self._cancel_timer()
            self._cancel_timer = None
        current = self._current()
        states = {key: lasting(current.states[key]) for key in self._fixtures}
        current = current._replace(fixtures=self._fixtures, states=states, serial=0)
        if current == self._saved:
            return
        self._saved = current
        full_burst = self._hass.loop.time() - BURST_SAVES * SUSTAINED_SECONDS
        self._earned_at = max(self._earned_at, full_burst) + SUSTAINED_SECONDS
        encode = self._format().encode
        lights = {
            key: encode(state, self._fixtures[key]) for key, state in states.items()
        }
        await self._store.async_save(
            {
                "lights": lights,
                "master": current.master,
                "triggered": sorted(current.triggered),
            }
        )

    def _format(self) -> StateFormat:
        return StateFormat(self._hass.loop.time(), dt_util.utcnow().timestamp())
