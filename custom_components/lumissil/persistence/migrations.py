"""Brings saved state from an older format version up to date, one version at a time.

Each step takes the whole file's data and changes it in place. Parts that are damaged
are skipped here, so that the rest of the file can still be read.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from homeassistant.util import dt as dt_util

type Record = dict[str, Any]


def _records(values: Iterable[object]) -> list[Record]:
    """Return those values that are JSON objects, leaving out null and damage."""
    return [value for value in values if isinstance(value, dict)]


def _lights(chip: Record) -> list[Record]:
    """Return the records of the lights in a state file's data, but no damaged one."""
    lights = chip.get("lights")
    return _records(lights.values()) if isinstance(lights, dict) else []


def _notifications(chip: Record) -> Iterator[Record]:
    """Yield the record of every light's notifications in a state file's data."""
    for light in _lights(chip):
        notifications = light.get("notifications")
        if isinstance(notifications, list):
            yield from _records(notifications)


def _effects_and_notifications(chip: Record) -> list[Record]:
    """Return the records of all effects and notifications in a state file's data.

    That includes an effect that is to come back when a timed one ends.
    """
    effects = _records(light.get("effect") for light in _lights(chip))
    earlier_states = _records(effect.get("before") for effect in effects)
    waiting = _records(state.get("effect") for state in earlier_states)
    return [*effects, *waiting, *_notifications(chip)]


def _patterns(chip: Record) -> list[Record]:
    """Return the records of all the patterns in a state file's data."""
    started = [effect.get("pattern") for effect in _effects_and_notifications(chip)]
    last_played = [light.get("last_custom") for light in _lights(chip)]
    return _records([*started, *last_played])


def _add_fields(records: Iterable[Record], **defaults: object) -> None:
    """Give each saved record the default value of any field that it lacks."""
    for record in records:
        for field, default in defaults.items():
            record.setdefault(field, default)


def _add_stagger(chip: Record) -> None:
    """Migrate a state file to 1.2, which saves each effect's `stagger`.

    That is the time by which a light trails the first, when several play in sequence.
    """
    _add_fields(_effects_and_notifications(chip), stagger=None)


def _add_color_before_black(chip: Record) -> None:
    """Migrate a state file to 1.3, which saves a light's colour from before black."""
    _add_fields(_lights(chip), lit_color=None)


def _add_master_brightness_and_alerts(chip: Record) -> None:
    """Migrate a state file to 1.4, which saves the master brightness and alerts."""
    _add_fields([chip], master=100, triggered=[])
    _add_fields(
        _notifications(chip),
        urgent=False,
        while_entity=None,
        while_state="on",
        alert=None,
    )


def _add_motion_and_bars(chip: Record) -> None:
    """Migrate a state file to 1.5, which saves patterns' motion and bar levels."""
    _add_fields(_patterns(chip), motion="none", level=None, level_to=None)
    _add_fields(_effects_and_notifications(chip), row=None, phase=0)


def _add_picked_pixels(chip: Record) -> None:
    """Migrate a state file to 1.6, which saves the pixels of each notification."""
    _add_fields(_notifications(chip), placement=None)


def _move_alerts_out_of_the_lights(chip: Record) -> None:
    """Migrate a state file to 1.7, in which each alert has a record of its own.

    The record replaces the alert's notifications, and its entry in `triggered`.
    """
    alerts: dict[str, Record] = {}
    triggered = chip.pop("triggered", None)
    # An alert whose entity was in its state had the text "<id> <entity> <state>".
    for text in triggered if isinstance(triggered, list) else ():
        if len(parts := str(text).split(" ", 2)) == 3:
            key, entity_id, state = parts
            alerts[key] = _alert_record(entity_id, "on" if state == "None" else state)
    for notification in _notifications(chip):
        if isinstance(owner := notification.get("alert"), str):
            alert = alerts.setdefault(owner, _alert_record(None, None))
            alert.update(phase="raised", since=notification.get("start"))
    for light in _lights(chip):
        if isinstance(held := light.get("notifications"), list):
            held[:] = [
                n for n in held if not (isinstance(n, dict) and n.pop("alert", None))
            ]
    for notification in _notifications(chip):
        tie = {
            "source": notification.pop("while_entity", None),
            "value": notification.pop("while_state", None),
        }
        notification["tie"] = tie if tie["source"] else None
    chip["alerts"] = alerts


def _alert_record(entity_id: str | None, state: str | None) -> Record:
    """Return the saved record of an alert that was acknowledged just now.

    The alert watches for the entity to be in `state`. This is for migrating old files.
    """
    return {
        "phase": "acknowledged",
        "since": dt_util.utcnow().timestamp(),
        "is_true": entity_id is not None,
        "false_since": None,
        "question": {"entity_id": entity_id, "state": state, "conditions_digest": None},
        "answers": [True] if entity_id else [],
    }


def _add_gauges(chip: Record) -> None:
    """Migrate a state file to 1.8, which saves the gauges that are switched off."""
    _add_fields([chip], gauges_off=[])


def _make_rows_placements(chip: Record) -> None:
    """Migrate a state file to 1.9, in which `placement` also describes a row."""
    for effect in _effects_and_notifications(chip):
        match effect:
            case {"placement": dict(picked)}:
                picked.setdefault("row_id", None)
            case {"row": [first, length], "start": float(start) | int(start)}:
                # The first pixel is enough: a whole light is fitted to its real size.
                effect["placement"] = {
                    "pixels": [0],
                    "positions": [first],
                    "length": length,
                    # Each chip's file has the same start, to within microseconds.
                    "row_id": f"{start:.2f} {length}",
                }
            case {"row": None}:
                effect.setdefault("placement", None)
            case _:
                continue
        effect.pop("row", None)


def _add_causes_and_countdowns(chip: Record) -> None:
    """Migrate a state file to 1.10, which saves alerts' causes and gauges' countdowns.

    `switched_off` takes the place of `gauges_off`, and holds statuses too.
    """
    alerts = chip.get("alerts")
    for alert in _records(alerts.values()) if isinstance(alerts, dict) else ():
        _add_fields([alert], causes=None, new_cause_since=None, unknown_since=None)
        alert["watched"] = alert.pop("question", None)
    _add_fields([chip], switched_off=chip.pop("gauges_off", []), countdowns={})


# The step that leads to each minor version.
_STEPS: dict[int, Callable[[Record], None]] = {
    2: _add_stagger,
    3: _add_color_before_black,
    4: _add_master_brightness_and_alerts,
    5: _add_motion_and_bars,
    6: _add_picked_pixels,
    7: _move_alerts_out_of_the_lights,
    8: _add_gauges,
    9: _make_rows_placements,
    10: _add_causes_and_countdowns,
}
VERSION = 1
MINOR_VERSION = max(_STEPS)


def migrate(saved: object, minor_version: int) -> None:
    """Update the data of a file with an older minor version, in place."""
    for chip in _records([saved]):
        for version in range(minor_version + 1, MINOR_VERSION + 1):
            _STEPS[version](chip)
