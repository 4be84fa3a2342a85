"""A light's state as JSON. What this writes, every later release must read."""

from dataclasses import asdict, dataclass
from typing import Any

import voluptuous as vol

from ..lighting.color import FULL, Color, Kind, is_black
from ..lighting.effect import Effect, Notification
from ..lighting.fixture import Fixture
from ..lighting.pattern import Engine, Finish, Motion, Pattern
from ..lighting.state import LightState


def _timed(pattern: Pattern) -> Pattern:
    if pattern.beat <= 0:
        raise vol.Invalid("a pulse takes no time")
    return pattern


def _has_pixels(row: tuple[int, int]) -> tuple[int, int]:
    if row[0] >= row[1]:
        raise vol.Invalid("a light lies outside its row")
    return row


_COUNT = vol.All(int, vol.Range(min=0))
_BRIGHTNESS = vol.All(int, vol.Range(min=1, max=FULL))
_SECONDS = vol.All(vol.Coerce(float), vol.Range(min=0, max=1e10))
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
    lambda fields: _timed(Pattern(**fields)),
)
_STARTED = vol.Schema(
    {
        "pattern": _PATTERN,
        "start": _SECONDS,
        "across_chips": bool,
        "stagger": vol.Maybe(_SECONDS),
        "row": vol.Maybe(
            vol.All([_COUNT], vol.Length(2, 2), vol.Coerce(tuple), _has_pixels)
        ),
        "phase": _SECONDS,
    },
    required=True,
)
_ENDLESS_EFFECT = _STARTED.extend({"name": str, "before": None})
_BEFORE = vol.Schema(
    {"on": bool, "brightness": _BRIGHTNESS, "effect": vol.Maybe(_ENDLESS_EFFECT)},
    required=True,
)
_NOTIFICATION_FIELDS: dict[str, Any] = {
    "id": vol.Maybe(str),
    "priority": int,
    "sticky": bool,
    "urgent": bool,
    "while_entity": vol.Maybe(str),
    "while_state": str,
    "alert": vol.Maybe(str),
}
CHIP = vol.Schema(
    {
        "lights": dict,
        "master": _PERCENT,
        "triggered": [str],
    },
    required=True,
)
_STATE = vol.Schema(
    {
        "kind": vol.Coerce(Kind),
        "on": bool,
        "brightness": _BRIGHTNESS,
        "color": [_COUNT],
        "lit_color": vol.Maybe([_COUNT]),
        "effect": vol.Maybe(
            _STARTED.extend({"name": str, "before": vol.Maybe(_BEFORE)})
        ),
        "notifications": [_STARTED.extend(_NOTIFICATION_FIELDS)],
        "last_custom": vol.Maybe(_PATTERN),
    },
    required=True,
)


# What each minor version added: to the mappings that have some key, these values.
_ADDED: dict[int, dict[str, dict[str, object]]] = {
    2: {"across_chips": {"stagger": None}},
    3: {"kind": {"lit_color": None}},
    4: {
        "lights": {"master": 100, "triggered": []},
        "sticky": {
            "urgent": False,
            "while_entity": None,
            "while_state": "on",
            "alert": None,
        },
    },
    5: {
        "flicker": {"motion": "none", "level": None, "level_to": None},
        "across_chips": {"row": None, "phase": 0},
    },
}
MINOR_VERSION = max(_ADDED)


def migrated(saved: object, minor_version: int) -> object:
    """Bring an older format up to date, leaving any damage for `decode` to find."""
    if isinstance(saved, list):
        return [migrated(item, minor_version) for item in saved]
    if not isinstance(saved, dict):
        return saved
    added: dict[str, object] = {}
    for version in range(minor_version + 1, MINOR_VERSION + 1):
        for key in _ADDED[version].keys() & saved.keys():
            added |= _ADDED[version][key]
    return added | {key: migrated(part, minor_version) for key, part in saved.items()}


def lasting(state: LightState) -> LightState:
    """Return the part of a state that outlasts a restart."""
    named = (
        n for n in state.notifications if (n.id or n.while_entity) and not n.internal
    )
    return state.without_fades()._replace(notifications=tuple(named))


def _color(data: dict[str, Any], field: str, fixture: Fixture) -> Color:
    """Return a saved colour, or white if it was saved for another kind of light."""
    if data["kind"] is not fixture.kind or data[field] is None:
        return fixture.white
    color = vol.Length(len(fixture.white), len(fixture.white))(data[field])
    tunable = fixture.kind is Kind.TUNABLE_WHITE
    return fixture.clamp(color[0]) if tunable else tuple(vol.Schema(_BYTES)(color))


@dataclass(frozen=True)
class StateFormat:
    """Converts states, whose times are monotonic, at one moment of the wall clock."""

    now: float
    timestamp: float

    def encode(self, state: LightState, fixture: Fixture) -> dict[str, Any]:
        """Return a state as JSON."""
        return {
            "kind": fixture.kind,
            "on": state.on,
            "brightness": state.brightness,
            "color": state.color,
            "lit_color": state.lit_color,
            "effect": self._encode_effect(state),
            "notifications": [
                self._encode_start(
                    n, **{f: getattr(n, f) for f in _NOTIFICATION_FIELDS}
                )
                for n in state.notifications
            ],
            "last_custom": state.last_custom and asdict(state.last_custom),
        }

    def decode(self, saved: object, fixture: Fixture) -> LightState:
        """Return the state that some JSON holds, or raise `vol.Invalid`."""
        data = _STATE(saved)
        color = _color(data, "color", fixture)
        return self._decode_light(data, color)._replace(
            lit_color=_color(data, "lit_color", fixture) if is_black(color) else None,
            notifications=tuple(
                Notification(**self._decode_start(n)) for n in data["notifications"]
            ),
            last_custom=data["last_custom"],
        )

    def _encode_start(self, effect: Effect, **more: object) -> dict[str, Any]:
        return more | {
            "pattern": asdict(effect.pattern),
            "start": effect.start - self.now + self.timestamp,
            "across_chips": effect.across_chips,
            "stagger": effect.stagger,
            "row": effect.row,
            "phase": effect.phase,
        }

    def _decode_start(self, data: dict[str, Any]) -> dict[str, Any]:
        # A Raspberry Pi has no clock of its own, and may wake up in the past.
        return data | {"start": self.now + min(0.0, data["start"] - self.timestamp)}

    def _encode_effect(self, state: LightState) -> dict[str, Any] | None:
        if state.effect is None:
            return None
        before = state.before and {
            "on": state.before.on,
            "brightness": state.before.brightness,
            "effect": self._encode_effect(state.before),
        }
        return self._encode_start(state.effect, name=state.effect.name, before=before)

    def _decode_light(self, data: dict[str, Any], color: Color) -> LightState:
        state = LightState(color, data["on"], data["brightness"])
        if data["effect"] is None:
            return state
        effect = self._decode_start(data["effect"])
        before = effect.pop("before")
        return state._replace(
            last_row=effect["row"],
            effect=Effect(**effect),
            before=before and self._decode_light(before, color),
        )
