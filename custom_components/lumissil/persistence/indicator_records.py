"""What one chip's alerts and gauges keep through reloads and restarts."""

from collections.abc import Callable, Container, Mapping
from dataclasses import replace

from homeassistant.core import callback

from .alert_record import AlertRecord, Phase
from .state_format import SavedChip


class IndicatorRecords:
    """The saved state of a chip's indicators, by their subentry ids."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        """Initialize the records. `on_change` is called when they need saving."""
        self._on_change = on_change
        self._alerts: dict[str, AlertRecord] = {}
        self._gauges_off: frozenset[str] = frozenset()

    @property
    def alerts(self) -> Mapping[str, AlertRecord]:
        """Return the state of each alert that is not idle."""
        return self._alerts

    @property
    def gauges_off(self) -> frozenset[str]:
        """Return the ids of the gauges whose switches are off."""
        return self._gauges_off

    @property
    def has_times(self) -> bool:
        """Return whether any record holds a time, which a wrong clock would spoil."""
        return bool(self._alerts)

    def restore(self, saved: SavedChip, existing: Container[str]) -> None:
        """Take the records of the indicators that still exist from a chip's file."""
        self._alerts = {
            key: record for key, record in saved.alerts.items() if key in existing
        }
        self._gauges_off = frozenset(key for key in saved.gauges_off if key in existing)

    def added_to(self, chip: SavedChip) -> SavedChip:
        """Return a chip's state with the records in it, for its file."""
        return replace(chip, alerts=dict(self._alerts), gauges_off=self._gauges_off)

    def correct_times(self, new_times: Mapping[float, float]) -> None:
        """Replace each time that is a key of `new_times`, after the clock was set."""
        self._alerts = {
            key: record.with_times(lambda time: new_times.get(time, time))
            for key, record in self._alerts.items()
        }

    @callback
    def async_set_alert(self, key: str, record: AlertRecord) -> None:
        """Store the state of an alert, and save it soon."""
        if record.phase is Phase.IDLE:
            self.async_forget(key)
        elif record != self._alerts.get(key):
            self._alerts[key] = record
            self._on_change()

    @callback
    def async_set_gauge_off(self, key: str) -> None:
        """Store that a gauge is switched off, and save that soon."""
        self._gauges_off |= {key}
        self._on_change()

    @callback
    def async_forget(self, key: str) -> None:
        """Drop whatever is stored about an alert or a gauge, and save that soon."""
        if key in self._alerts or key in self._gauges_off:
            self._alerts.pop(key, None)
            self._gauges_off -= {key}
            self._on_change()
