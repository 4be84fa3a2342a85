"""Reloads a chip when its stored configuration differs from the running one.

An entry's update listener would miss each edit that arrives while the entry is being
set up or unloaded. So we note what each set-up read, and compare that with what is
stored whenever the entry changes in any way, which includes the end of its set-up.
"""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, SUBENTRY_LIGHT

_DATA_RELOADER: HassKey[Reloader] = HassKey(f"{DOMAIN}_reloader")
_SET_UP_IS_OVER = (ConfigEntryState.LOADED, ConfigEntryState.SETUP_ERROR)


def _parts_read_at_setup(entry: ConfigEntry) -> object:
    """Return the parts of an entry that cannot change without a reload."""
    lights = {
        key: (subentry.title, subentry.data)
        for key, subentry in entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_LIGHT
    }
    return entry.title, entry.data, entry.options, lights


class Reloader:
    """Schedules one reload for any number of edits that a chip has not seen."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Create a reloader that knows no chip's running configuration yet."""
        self._hass = hass
        self._running: dict[str, object] = {}
        self._outdated: set[str] = set()

    @callback
    def async_note_setup(self, entry: ConfigEntry) -> None:
        """Remember the configuration with which a chip is being set up."""
        self._running[entry.entry_id] = _parts_read_at_setup(entry)
        self._outdated.discard(entry.entry_id)

    @callback
    def async_forget(self, entry: ConfigEntry) -> None:
        """Forget a chip's running configuration, so that edits do not reload it."""
        self._running.pop(entry.entry_id, None)
        self._outdated.discard(entry.entry_id)

    @callback
    def async_reload_if_outdated(self, entry: ConfigEntry) -> None:
        """Schedule a chip's reload if its configuration was edited since its set-up.

        If the set-up is still running, the reload is left to the call at its end.
        """
        if entry.entry_id not in self._running:
            return
        # An edit counts even if it is undone, since the set-up may have read it.
        if self._running[entry.entry_id] != _parts_read_at_setup(entry):
            self._outdated.add(entry.entry_id)
        if (
            entry.entry_id in self._outdated
            and entry.state in _SET_UP_IS_OVER
            and not self._hass.is_stopping
        ):
            self.async_forget(entry)
            self._hass.config_entries.async_schedule_reload(entry.entry_id)


@callback
@singleton(_DATA_RELOADER)
def async_get_reloader(hass: HomeAssistant) -> Reloader:
    """Return the one object that reloads chips after their configuration is edited."""
    return Reloader(hass)


async def async_wait_for_reloads(hass: HomeAssistant) -> None:
    """Wait until no chip is being set up or reloaded."""
    entries = hass.config_entries.async_entries(DOMAIN)
    while reloading := [entry for entry in entries if entry.setup_lock.locked()]:
        async with reloading[0].setup_lock:
            pass
