"""The state machine of an alert. It has no clock and knows nothing of entities.

    idle ──true──▶ waiting ──delay_on──▶ raised ◀──remind_after──┐
      ▲               │                    │ └──dismissed──▶ acknowledged
      └─────false─────┴──────false for delay_off─────────────────┘

Each function takes a record and returns the next one. An answer of None means that
an entity is missing, and changes nothing.
"""

from dataclasses import dataclass, replace
from math import inf

from ..persistence.alert_record import IDLE, AlertRecord, Phase


@dataclass(frozen=True, kw_only=True)
class Timing:
    """An alert's delays, in seconds."""

    delay_on: float
    delay_off: float
    # Infinity if an acknowledged alert never comes back.
    remind_after: float


def after_answer(record: AlertRecord, answer: bool | None, now: float) -> AlertRecord:
    """Return an alert's next state, given whether its conditions are true now."""
    if answer is None or answer == record.is_true:
        return record
    if record.phase is Phase.IDLE:
        return AlertRecord(phase=Phase.WAITING, since=now, is_true=True)
    if record.phase is Phase.WAITING:
        return IDLE
    return replace(record, is_true=answer, false_since=None if answer else now)


def next_change(record: AlertRecord, timing: Timing) -> float:
    """Return when one of an alert's delays next runs out, or infinity."""
    if record.false_since is not None:
        return record.false_since + timing.delay_off
    if record.phase is Phase.WAITING:
        return record.since + timing.delay_on
    if record.phase is Phase.ACKNOWLEDGED:
        return record.since + timing.remind_after
    return inf


def after_delays(record: AlertRecord, timing: Timing, now: float) -> AlertRecord:
    """Return an alert's next state, after any delay that has run out by now."""
    if now < next_change(record, timing):
        return record
    if record.false_since is not None:
        return IDLE
    return replace(record, phase=Phase.RAISED, since=now)


def after_raising(record: AlertRecord, now: float) -> AlertRecord:
    """Return an alert's next state, after its switch was turned on."""
    since = record.since if record.phase is Phase.RAISED else now
    return replace(record, phase=Phase.RAISED, since=since, false_since=None)


def after_dismissal(record: AlertRecord, now: float) -> AlertRecord:
    """Return an alert's next state, after it was switched off or dismissed."""
    if record.phase is not Phase.RAISED:
        return record
    if _is_by_hand(record):
        return IDLE
    return replace(record, phase=Phase.ACKNOWLEDGED, since=now)


def after_new_watched(record: AlertRecord, answer: bool | None) -> AlertRecord:
    """Return an alert's next state, after its entity or conditions were edited.

    An acknowledgement was for the old conditions, so it is dropped. A raised alert goes
    on showing if it was raised by hand, or if `answer` says that the new conditions are
    true too.
    """
    if record.phase is Phase.RAISED and (answer or _is_by_hand(record)):
        return record
    return IDLE


def _is_by_hand(record: AlertRecord) -> bool:
    """Return whether an alert was raised by its switch, and not by its conditions."""
    return not record.is_true and record.false_since is None
