"""The state machine of an alert. It has no clock, and does not look at entities.

    idle ──true──▶ waiting ──delay_on──▶ raised ◀──remind_after, or a new cause──┐
      ▲               │                    │ └────dismissed, or over──▶ acknowledged
      └─────false─────┴──────false for delay_off──────────────────────────┘

Each function takes a record and returns the next one. With triggers, it takes a firing
to leave idle. An unknown answer changes nothing, and holds up each step to raised.
"""

from dataclasses import dataclass, replace
from math import inf

from ..conditions.policy import Verdict
from ..persistence.alert_record import IDLE, AlertRecord, Phase


@dataclass(frozen=True, kw_only=True)
class Delays:
    """An alert's times, in seconds. Infinity stands for never."""

    delay_on: float
    delay_off: float
    remind_after: float
    duration: float


def after_answer(record: AlertRecord, answer: bool | None, now: float) -> AlertRecord:
    """Return an alert's next state, given whether its conditions are true now."""
    if answer is None:
        is_first = record.unknown_since is None
        return record._replace(unknown_since=now) if is_first else record
    if record.unknown_since is not None:
        record = record._replace(unknown_since=None)
    if answer == record.is_true:
        return record
    if record.phase is Phase.IDLE:
        return AlertRecord(phase=Phase.WAITING, since=now, is_true=True)
    if record.phase is Phase.WAITING:
        return IDLE
    return record._replace(is_true=answer, false_since=None if answer else now)


def after_causes(
    record: AlertRecord, verdict: Verdict, delays: Delays, now: float
) -> AlertRecord:
    """Return an alert with its causes up to date.

    An acknowledged one takes no new cause. It notes since when there is one.
    """
    if record.phase is Phase.IDLE:
        return record
    known = record.causes
    if known is None:
        known = dict.fromkeys(verdict.causes | verdict.undecided)
    causes: dict[str, float | None] = {}
    for entity_id, gone_since in known.items():
        if gone_since is not None and now >= gone_since + delays.delay_off:
            continue
        if entity_id in verdict.causes:
            causes[entity_id] = None
        elif entity_id in verdict.undecided or gone_since is not None:
            causes[entity_id] = gone_since
        elif delays.delay_off:
            causes[entity_id] = now
    new = verdict.causes - causes.keys()
    if not (new and record.phase is Phase.ACKNOWLEDGED):
        causes |= dict.fromkeys(sorted(new))
        return record._replace(causes=causes, new_cause_since=None)
    since = now if record.new_cause_since is None else record.new_cause_since
    return record._replace(causes=causes, new_cause_since=since)


def after_firing(record: AlertRecord, entity_id: str | None, now: float) -> AlertRecord:
    """Return an alert's next state, after a trigger fired while its conditions hold."""
    if record.phase in (Phase.IDLE, Phase.ACKNOWLEDGED):
        record = AlertRecord(phase=Phase.WAITING, since=now, is_true=True)
    elif record.phase is Phase.RAISED:
        record = record._replace(since=now)
    if entity_id is None:
        return record
    return record._replace(causes={**(record.causes or {}), entity_id: None})


def raise_time(record: AlertRecord, delays: Delays) -> float:
    """Return when an alert is raised if its conditions stay true, or infinity."""
    if record.phase is Phase.WAITING:
        return record.since + delays.delay_on
    if record.phase is not Phase.ACKNOWLEDGED:
        return inf
    new_cause_since = inf if record.new_cause_since is None else record.new_cause_since
    return min(record.since + delays.remind_after, new_cause_since + delays.delay_on)


def end_time(record: AlertRecord, delays: Delays) -> float:
    """Return when an alert turns idle if its conditions stay false, or infinity."""
    return inf if record.false_since is None else record.false_since + delays.delay_off


def after_raising(record: AlertRecord, now: float) -> AlertRecord:
    """Return an alert's next state, after its switch or its time has raised it."""
    since = record.since if record.phase is Phase.RAISED else now
    return record._replace(
        phase=Phase.RAISED, since=since, false_since=None, new_cause_since=None
    )


def after_dismissal(record: AlertRecord, now: float) -> AlertRecord:
    """Return an alert's next state, after it was dismissed or its time was up.

    Only causes that are still there are covered. If none is, the alert is over.
    """
    if record.phase is not Phase.RAISED:
        return record
    if not record.is_true:
        return IDLE
    causes = record.causes and {
        entity_id: gone for entity_id, gone in record.causes.items() if gone is None
    }
    return record._replace(phase=Phase.ACKNOWLEDGED, since=now, causes=causes)


def after_rename(record: AlertRecord, old_id: str, new_id: str) -> AlertRecord:
    """Return an alert's state with an entity's new id, so that it is no news."""
    watched = record.watched
    if watched.entity_id == old_id:
        watched = replace(watched, entity_id=new_id)
    causes = record.causes and {
        new_id if entity_id == old_id else entity_id: gone
        for entity_id, gone in record.causes.items()
    }
    return record._replace(watched=watched, causes=causes)


def after_edit(record: AlertRecord, answer: bool | None) -> AlertRecord:
    """Return an alert's next state, after its entity or conditions were edited.

    An acknowledgement was for the old conditions, so it is dropped. A raised alert goes
    on showing if it was raised by hand, or if `answer` says that the new conditions are
    true too.
    """
    is_by_hand = not record.is_true and record.false_since is None
    if record.phase is Phase.RAISED and (answer or is_by_hand):
        return record._replace(causes={})
    return IDLE
