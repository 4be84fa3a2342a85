"""What is saved about one alert, and its form in the file."""

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, NamedTuple, Self

import voluptuous as vol


class Phase(StrEnum):
    """Where an alert stands. `indicators/machine.py` has the transitions."""

    IDLE = "idle"
    WAITING = "waiting"
    RAISED = "raised"
    ACKNOWLEDGED = "acknowledged"


@dataclass(frozen=True, kw_only=True)
class Watched:
    """What an alert watches. If an edit changes this, old answers no longer count."""

    entity_id: str | None = None
    state: str | None = None
    conditions_digest: str | None = None


class AlertRecord(NamedTuple):
    """The state of one alert. Its notifications and its switch follow from this."""

    phase: Phase = Phase.IDLE
    # When the phase began.
    since: float = 0.0
    # The last known answer. It is False for an alert that was raised by hand.
    is_true: bool = False
    # When the answer turned false, while the alert waits for its `delay_off`.
    false_since: float | None = None
    # Since when the answer has been unknown.
    unknown_since: float | None = None
    # The entities that raised it, which an acknowledgement covers. One that has gone
    # stays for `delay_off`, with the time at which it went. Format 1.9 had none: None.
    causes: Mapping[str, float | None] | None = {}
    # Since when an acknowledged alert has had a cause that is not covered.
    new_cause_since: float | None = None
    watched: Watched = Watched()
    # The last known answer to each single condition, in case its entity is missing.
    answers: tuple[bool | None, ...] = ()

    @property
    def raised_at(self) -> float | None:
        """Return when the alert was last raised, or None if it is not raised."""
        return self.since if self.phase is Phase.RAISED else None

    @property
    def latest_causes(self) -> tuple[str, ...]:
        """Return the present causes, or the last ones while `delay_off` runs."""
        causes = self.causes or {}
        present = [entity_id for entity_id, gone in causes.items() if gone is None]
        return tuple(present or causes)

    @property
    def times(self) -> list[float]:
        """Return every time that an alert's saved state holds."""
        times = [getattr(self, name) for name in _TIMES]
        times += (self.causes or {}).values()
        return [time for time in times if time is not None]

    def with_times(self, convert: Callable[[float], float]) -> Self:
        """Return an alert's saved state with its times converted to another clock.

        `convert` maps each time, such as from the event loop's time to a timestamp.
        """

        def converted(time: float | None) -> Any:
            """Return a time on the other clock, or None for None."""
            return None if time is None else convert(time)

        causes = self.causes and {e: converted(at) for e, at in self.causes.items()}
        times = {name: converted(getattr(self, name)) for name in _TIMES}
        return self._replace(causes=causes, **times)


IDLE = AlertRecord()

TIMESTAMP = vol.All(vol.Coerce(float), vol.Range(min=-1e12, max=1e12))
_TIMES = ("since", "false_since", "unknown_since", "new_cause_since")
_WATCHED = vol.Schema(
    dict.fromkeys(("entity_id", "state", "conditions_digest"), vol.Maybe(str)),
    required=True,
)
_RECORD = vol.Schema(
    {
        **dict.fromkeys(_TIMES, vol.Maybe(TIMESTAMP)),
        "since": TIMESTAMP,
        "phase": vol.Coerce(Phase),
        "is_true": bool,
        "causes": vol.Maybe(vol.Schema({vol.Optional(str): vol.Maybe(TIMESTAMP)})),
        "watched": vol.All(_WATCHED, lambda fields: Watched(**fields)),
        "answers": vol.All([vol.Maybe(bool)], vol.Coerce(tuple)),
    },
    required=True,
)


def encode_alert(record: AlertRecord) -> dict[str, Any]:
    """Return an alert's state as JSON data for the state file."""
    return record._asdict() | {"watched": asdict(record.watched)}


def decode_alert(data: object) -> AlertRecord:
    """Return an alert's saved state from its JSON data, or raise `vol.Invalid`."""
    return AlertRecord(**_RECORD(data))
