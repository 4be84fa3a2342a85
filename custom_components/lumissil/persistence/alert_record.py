"""What is saved about one alert, and its form in the file."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from enum import StrEnum
from typing import Any, Self

import voluptuous as vol


class Phase(StrEnum):
    """Where an alert stands. `indicators/machine.py` has the transitions."""

    IDLE = "idle"
    WAITING = "waiting"
    RAISED = "raised"
    ACKNOWLEDGED = "acknowledged"


@dataclass(frozen=True, kw_only=True)
class Question:
    """What an alert watches. If an edit changes this, old answers no longer count."""

    entity_id: str | None = None
    state: str | None = None
    conditions_digest: str | None = None


@dataclass(frozen=True, kw_only=True)
class AlertRecord:
    """The state of one alert. Its notifications and its switch follow from this."""

    phase: Phase = Phase.IDLE
    # When the phase began.
    since: float = 0.0
    # The last known answer. It is False for an alert that was raised by hand.
    is_true: bool = False
    # When the answer turned false, while the alert waits for its `delay_off`.
    false_since: float | None = None
    question: Question = Question()
    # The last known answer to each single condition, in case its entity is missing.
    answers: tuple[bool | None, ...] = ()

    @property
    def times(self) -> list[float]:
        """Return every time that an alert's saved state holds."""
        return [time for time in (self.since, self.false_since) if time is not None]

    def with_times(self, convert: Callable[[float], float]) -> Self:
        """Return an alert's saved state with its times converted to another clock.

        `convert` maps each time, such as from the event loop's time to a timestamp.
        """
        false_since = None if self.false_since is None else convert(self.false_since)
        return replace(self, since=convert(self.since), false_since=false_since)


IDLE = AlertRecord()

_TIMESTAMP = vol.All(vol.Coerce(float), vol.Range(min=-1e12, max=1e12))
_QUESTION = vol.Schema(
    dict.fromkeys(("entity_id", "state", "conditions_digest"), vol.Maybe(str)),
    required=True,
)
_RECORD = vol.Schema(
    {
        "phase": vol.Coerce(Phase),
        "since": _TIMESTAMP,
        "is_true": bool,
        "false_since": vol.Maybe(_TIMESTAMP),
        "question": vol.All(_QUESTION, lambda fields: Question(**fields)),
        "answers": vol.All([vol.Maybe(bool)], vol.Coerce(tuple)),
    },
    required=True,
)


def encode_alert(record: AlertRecord) -> dict[str, Any]:
    """Return an alert's state as JSON data for the state file."""
    return asdict(record)


def decode_alert(data: object) -> AlertRecord:
    """Return an alert's saved state from its JSON data, or raise `vol.Invalid`."""
    return AlertRecord(**_RECORD(data))
