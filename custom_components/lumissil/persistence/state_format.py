"""A chip's state as JSON. What this writes, every later release must read.

Times are timestamps here. `migrations.py` says what each format version changed.
"""

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, NamedTuple, Self

import voluptuous as vol

from ..lighting.color import FULL, Color, Kind, is_black
from ..lighting.effect import Effect, Notification, Tie
from ..lighting.fixture import Fixture
from ..lighting.notification_kind import NotificationKind
from ..lighting.pattern import Engine, Finish, Motion, Pattern
from ..lighting.placement import Placement
from ..lighting.state import LightState
from .alert_record import TIMESTAMP, AlertRecord, decode_alert, encode_alert


def _check_pulse_takes_time(pattern: Pattern) -> Pattern:
    """Return a saved pattern, or raise `vol.Invalid` if its pulses take no time."""
    if pattern.beat <= 0:
        raise vol.Invalid("a pulse takes no time")
    return pattern


def _check_placement(placement: Placement) -> Placement:
    """Return an effect's saved pixels, or raise if they are inconsistent."""
    pixels, positions, length, _ = placement
    if not pixels or list(pixels) != sorted(set(pixels)):
        raise vol.Invalid("the pixels are missing or out of order")
    if len(positions) != len(pixels) or max(positions) >= length:
        raise vol.Invalid("a pixel lies outside its row")
    return placement


_COUNT = vol.All(int, vol.Range(min=0))
_BRIGHTNESS = vol.All(int, vol.Range(min=1, max=FULL))
_SECONDS = vol.All(vol.Coerce(float), vol.Range(min=0, max=1e10))
# A wrong clock can put a start before 1970. A phase is negative if an alert is older
# than the bar with which it keeps in step.
_SIGNED_SECONDS = vol.All(vol.Coerce(float), vol.Range(min=-1e12, max=1e12))
_PERCENT = vol.All(vol.Coerce(float), vol.Range(min=0, max=100))
_BYTES = vol.All([vol.All(_COUNT, vol.Range(max=FULL))], vol.Coerce(tuple))
_TIMES = ("delay", "rise", "hold", "fall", "gap", "crossfade", "pause")
_PATTERN = vol.All(
    vol.Schema(
        {
            "colors": vol.All([vol.All(_BYTES, vol.Length(3, 4))], vol.Coerce(tuple)),
            "brightness": vol.Maybe(_BRIGHTNESS),
            **dict.fromkeys(_TIMES, _SECONDS),
            "pulses": vol.All(int, vol.Range(min=1)),
            "repeat": _COUNT,
            "duration": vol.Maybe(_SECONDS),
            "engine": vol.Coerce(Engine),
            "finish": vol.Coerce(Finish),
            "flicker": bool,
            "motion": vol.Coerce(Motion),
            "level": vol.Maybe(_PERCENT),
            "level_to": vol.Maybe(_PERCENT),
        }
    ),
    lambda fields: _check_pulse_takes_time(Pattern(**fields)),
)
_COUNTS = vol.All([_COUNT], vol.Coerce(tuple))
_PLACEMENT = vol.All(
    vol.Schema(
        {
            "pixels": _COUNTS,
            "positions": _COUNTS,
            "length": _COUNT,
            "row_id": vol.Maybe(str),
        },
        required=True,
    ),
    lambda fields: _check_placement(Placement(**fields)),
)
_STARTED = vol.Schema(
    {
        "pattern": _PATTERN,
        "start": _SIGNED_SECONDS,
        "across_chips": bool,
        "stagger": vol.Maybe(_SECONDS),
        "placement": vol.Maybe(_PLACEMENT),
        "phase": _SIGNED_SECONDS,
    },
    required=True,
)
_TIE = vol.All(
    vol.Schema({"source": str, "value": str}, required=True),
    lambda fields: Tie(**fields),
)
_ENDLESS_EFFECT = _STARTED.extend({"name": str, "before": None})
_BEFORE = vol.Schema(
    {"on": bool, "brightness": _BRIGHTNESS, "effect": vol.Maybe(_ENDLESS_EFFECT)},
    required=True,
)
_NOTIFICATION_FIELDS: dict[str, Any] = {
    "id": vol.Maybe(str),
    "priority": int,
    "urgent": bool,
    "tie": vol.Maybe(_TIE),
}
_CHIP = vol.Schema(
    {
        "lights": dict,
        "master": _PERCENT,
        "alerts": dict,
        "switched_off": [str],
        "countdowns": {vol.Optional(str): vol.ExactSequence([TIMESTAMP, TIMESTAMP])},
    },
    required=True,
)
_LIGHT = vol.Schema(
    {
        "kind": vol.Coerce(Kind),
        "on": bool,
        "brightness": _BRIGHTNESS,
        "color": [_COUNT],
        "lit_color": vol.Maybe([_COUNT]),
        "effect": vol.Maybe(
            _STARTED.extend({"name": str, "before": vol.Maybe(_BEFORE)})
        ),
        "notifications": [_STARTED.extend(_NOTIFICATION_FIELDS | {"sticky": bool})],
        "last_custom": vol.Maybe(_PATTERN),
    },
    required=True,
)


class Countdown(NamedTuple):
    """A gauge's run to a finish time. Both are timestamps, as the sensor's time is."""

    start: float
    end: float


@dataclass(frozen=True, kw_only=True)
class SavedChip:
    """The part of a chip's state that outlasts a restart."""

    fixtures: Mapping[str, Fixture]
    states: Mapping[str, LightState]
    master: float = 100.0
    # Only the alerts that are not idle.
    alerts: Mapping[str, AlertRecord] = field(default_factory=dict)
    # The ids of the gauges and statuses whose switches are off.
    switched_off: frozenset[str] = frozenset()
    countdowns: Mapping[str, Countdown] = field(default_factory=dict)

    @classmethod
    def default(cls, fixtures: Mapping[str, Fixture]) -> Self:
        """Return the state of a new chip, whose lights are off and white."""
        states = {key: LightState(fixture.white) for key, fixture in fixtures.items()}
        return cls(fixtures=fixtures, states=states)

    @property
    def times(self) -> list[float]:
        """Return every start time in the chip's saved state, the alerts' included."""
        states = self.states.values()
        starts = [effect.start for state in states for effect in state.effects]
        return starts + [time for alert in self.alerts.values() for time in alert.times]

    def with_times(self, convert: Callable[[float], float]) -> Self:
        """Return the chip's saved state with every time converted to another clock."""
        states = {
            key: with_starts(state, lambda effect: convert(effect.start))
            for key, state in self.states.items()
        }
        alerts = {key: alert.with_times(convert) for key, alert in self.alerts.items()}
        return replace(self, states=states, alerts=alerts)


def with_starts(state: LightState, new_start: Callable[[Effect], float]) -> LightState:
    """Return a light's state with a new start time for each effect and notification.

    `new_start` is given each of them, and returns the time at which it is to start.
    """

    def moved[T: Effect](effect: T) -> T:
        """Return an effect or a notification, moved to a recomputed start time.

        The caller's `new_start` computes that time. It converts between the event
        loop's clock and saved timestamps, or corrects the time after the system clock
        was set.
        """
        start = new_start(effect)
        return effect if start == effect.start else replace(effect, start=start)

    return state.with_each_effect(moved)


def saved_part(state: LightState) -> LightState:
    """Return the part of a light's state that outlasts a restart.

    A notification is saved only if something can end it later: its id, or its
    `while_entity`. Those of alerts and gauges are made again from their own state.
    """
    notifications = tuple(
        notification
        for notification in state.notifications
        if notification.kind.is_from_user and (notification.id or notification.tie)
    )
    return state.without_fades()._replace(notifications=notifications)


def encode_chip(chip: SavedChip) -> dict[str, Any]:
    """Return a chip's state as the data of its file."""
    return {
        "lights": {
            key: _encode_light(state, chip.fixtures[key])
            for key, state in chip.states.items()
        },
        "master": chip.master,
        "alerts": {key: encode_alert(alert) for key, alert in chip.alerts.items()},
        "switched_off": sorted(chip.switched_off),
        "countdowns": {key: list(run) for key, run in chip.countdowns.items()},
    }


def decode_chip(
    data: object, fixtures: Mapping[str, Fixture]
) -> tuple[SavedChip, list[Exception]]:
    """Return the state in a file's data, and an error for each unreadable record.

    Raise `vol.Invalid` if nothing can be read.
    """
    chip = _CHIP(data)
    errors: list[Exception] = []
    states = dict(SavedChip.default(fixtures).states)
    for key in fixtures.keys() & chip["lights"].keys():
        try:
            states[key] = _decode_light(chip["lights"][key], fixtures[key])
        except vol.Invalid as error:
            errors.append(error)
    alerts = {}
    for key, record in chip["alerts"].items():
        try:
            alerts[key] = decode_alert(record)
        except vol.Invalid as error:
            errors.append(error)
    saved = SavedChip(
        fixtures=fixtures,
        states=states,
        master=chip["master"],
        alerts=alerts,
        switched_off=frozenset(chip["switched_off"]),
        countdowns={key: Countdown(*run) for key, run in chip["countdowns"].items()},
    )
    return saved, errors


def _encode_light(state: LightState, fixture: Fixture) -> dict[str, Any]:
    """Return one light's state as JSON data for the state file."""
    return {
        "kind": fixture.kind,
        "on": state.on,
        "brightness": state.brightness,
        "color": state.color,
        "lit_color": state.lit_color,
        "effect": _encode_effect(state),
        "notifications": [*map(_encode_notification, state.notifications)],
        "last_custom": asdict(state.last_custom) if state.last_custom else None,
    }


def _encode_started(effect: Effect) -> dict[str, Any]:
    """Return as JSON data the fields that effects and notifications share."""
    return {
        "pattern": asdict(effect.pattern),
        "start": effect.start,
        "across_chips": effect.across_chips,
        "stagger": effect.stagger,
        "placement": effect.placement and _encode_placement(effect.placement),
        "phase": effect.phase,
    }


def _encode_placement(placement: Placement) -> dict[str, Any]:
    """Return an effect's pixels as JSON data for the state file."""
    return placement._asdict() | {
        "pixels": list(placement.pixels),
        "positions": list(placement.positions),
    }


def _encode_notification(notification: Notification) -> dict[str, Any]:
    """Return one notification as JSON data for the state file."""
    fields = {name: getattr(notification, name) for name in _NOTIFICATION_FIELDS}
    fields["sticky"] = notification.kind is NotificationKind.STICKY
    if notification.tie:
        fields["tie"] = notification.tie._asdict()
    return fields | _encode_started(notification)


def _encode_effect(state: LightState) -> dict[str, Any] | None:
    """Return as JSON data a light's effect, and the state that comes after it."""
    if state.effect is None:
        return None
    before = None
    if state.before:
        before = {
            "on": state.before.on,
            "brightness": state.before.brightness,
            "effect": _encode_effect(state.before),
        }
    return {"name": state.effect.name, "before": before} | _encode_started(state.effect)


def _decode_light(record: object, fixture: Fixture) -> LightState:
    """Return the state in one light's record, or raise `vol.Invalid`."""
    data = _LIGHT(record)
    color = _decode_color(data, "color", fixture)
    lit_color = _decode_color(data, "lit_color", fixture) if is_black(color) else None
    return _decode_own_state(data, color)._replace(
        lit_color=lit_color,
        notifications=tuple(map(_decode_notification, data["notifications"])),
        last_custom=data["last_custom"],
    )


def _decode_notification(data: dict[str, Any]) -> Notification:
    """Return a user's notification from its validated record."""
    fields = dict(data)
    kind = NotificationKind.STICKY if fields.pop("sticky") else NotificationKind.PASSING
    return Notification(kind=kind, **fields)


def _decode_own_state(data: dict[str, Any], color: Color) -> LightState:
    """Return a light's state from saved data: on or off, brightness and effect."""
    state = LightState(color, on=data["on"], brightness=data["brightness"])
    if data["effect"] is None:
        return state
    effect = dict(data["effect"])
    before = effect.pop("before")
    if effect["placement"] and effect["placement"].is_picked:
        raise vol.Invalid("a light's own effect has picked pixels")
    return state._replace(
        last_placement=effect["placement"],
        effect=Effect(**effect),
        before=_decode_own_state(before, color) if before else None,
    )


def _decode_color(data: dict[str, Any], name: str, fixture: Fixture) -> Color:
    """Return a saved colour, or white if it was saved for another kind of light."""
    if data["kind"] is not fixture.kind or data[name] is None:
        return fixture.white
    color = vol.Length(len(fixture.white), len(fixture.white))(data[name])
    if fixture.kind is Kind.TUNABLE_WHITE:
        return fixture.clamp(color[0])
    return tuple(vol.Schema(_BYTES)(color))
