"""What one chip's indicators keep through reloads and restarts."""

from collections.abc import Callable, Container, Mapping
from dataclasses import replace

from homeassistant.core import callback

from .alert_record import IDLE, AlertRecord, Phase
from .state_format import Countdown, SavedChip


class IndicatorRecords:
    """The saved state of a chip's indicators, by their subentry ids."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        """Initialize the records. `on_change` is called when they need saving."""
        self._on_change = on_change
        # Only the alerts that are not idle.
        self.alerts: dict[str, AlertRecord] = {}
        self.switched_off: set[str] = set()
        self.countdowns: dict[str, Countdown] = {}

    @property
    def has_times(self) -> bool:
        """Return whether any record holds a time, which a wrong clock would spoil."""
        return bool(self.alerts)

    def restore(self, saved: SavedChip, existing: Container[str]) -> None:
        """Take the records of the indicators that still exist from a chip's file."""
        self.alerts = {k: one for k, one in saved.alerts.items() if k in existing}
        self.switched_off = {key for key in saved.switched_off if key in existing}
        self.countdowns = {
            k: one for k, one in saved.countdowns.items() if k in existing
        }

    def added_to(self, chip: SavedChip) -> SavedChip:
        """Return a chip's state with the records in it, for its file."""
        return replace(
            chip,
            alerts=dict(self.alerts),
            switched_off=frozenset(self.switched_off),
            countdowns=dict(self.countdowns),
        )

    def correct_times(self, new_times: Mapping[float, float]) -> None:
        """Replace each time that is a key of `new_times`, after the clock was set."""
        self.alerts = {
            key: record.with_times(lambda time: new_times.get(time, time))
            for key, record in self.alerts.items()
        }

    @callback
    def async_set_alert(self, key: str, record: AlertRecord) -> None:
        """Store the state of an alert, and save it soon if it is new."""
        self._store(self.alerts, key, None if record.phase is Phase.IDLE else record)

    @callback
    def async_set_countdown(self, key: str, countdown: Countdown | None) -> None:
        """Store or drop a gauge's countdown, and save it soon if it is new."""
        self._store(self.countdowns, key, countdown)

    @callback
    def async_set_switch(self, key: str, *, is_on: bool) -> None:
        """Store the switch of a gauge or a status, and save it soon if it is new."""
        if is_on == (key in self.switched_off):
            self.switched_off ^= {key}
            self._on_change()

    @callback
    def async_forget(self, key: str) -> None:
        """Drop whatever is stored about an indicator, and save that soon."""
        self.async_set_alert(key, IDLE)
        self.async_set_countdown(key, None)
        self.async_set_switch(key, is_on=True)

    def _store[T](self, records: dict[str, T], key: str, record: T | None) -> None:
        """Store a record, or drop it for None. Schedule a save if that changes it."""
        if record == records.get(key):
            return
        if record is None:
            del records[key]
        else:
            records[key] = record
        self._on_change()
