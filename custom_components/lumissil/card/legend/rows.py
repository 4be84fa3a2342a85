"""Describes an indicator for one row of the legend, as far as a user may know it."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_SOURCE, Platform
from homeassistant.core import HomeAssistant, callback

from ...config.registry import async_entity_id
from ...const import DOMAIN
from ...entity import LumissilLightEntity
from ...indicators.indicator import STOPPED, Indicator
from ...indicators.manager import async_get_indicator_manager
from ...issues import IndicatorProblem
from ...lighting.effect import Notification
from ...lighting.pattern import Pattern
from ..lights import async_find_lights
from ..view import name_notification, pixel_numbers
from .sight import visibility_of

type Row = dict[str, Any]


class RowWriter:
    """Makes the rows of one user's legend."""

    def __init__(
        self, hass: HomeAssistant, user: User, entry_ids: Collection[str] | None
    ) -> None:
        """Initialize the writer, for the chips with some entry ids, or else for all."""
        self._hass = hass
        self._user = user
        self._entry_ids = entry_ids
        self._manager = async_get_indicator_manager(hass)

    @callback
    def async_row(self, key: str) -> Row | None:
        """Return an indicator's row, or None if this legend does not list it.

        Each of its looks has a `pattern`, which the caller must turn into a picture.
        """
        found = self._find_subentry(key)
        indicator = self._manager.indicators.get(key)
        problem = indicator.problem if indicator else self._manager.failures.get(key)
        if found is None or not (indicator or problem) or not self._user.is_active:
            return None
        entry, subentry = found
        parts = indicator.display.parts if indicator else {}
        chips = {entry.entry_id, *(part.light.entry_id for part in parts.values())}
        if self._entry_ids is not None and chips.isdisjoint(self._entry_ids):
            return None
        switch = async_entity_id(self._hass, Platform.SWITCH, key)
        places = self._places(indicator) if indicator else []
        # Who may see a light sees its notifications. With no light, the switch decides.
        if not (places if parts else self._may(POLICY_READ, switch)):
            return None
        row = {
            "name": subentry.title,
            "kind": subentry.subentry_type,
            "switch": switch if self._may(POLICY_CONTROL, switch) else None,
            "entry_id": entry.entry_id,
            "places": places,
            "problem": None if problem is None else self._describe_problem(problem),
        }
        if indicator is None:
            return row | {"status": STOPPED, "looks": [], "causes": []}
        return row | self._describe_running(indicator, subentry.data.get(CONF_SOURCE))

    def _describe_running(self, indicator: Indicator[Any], source: str | None) -> Row:
        """Return how an indicator stands. `source` is the entity that it shows."""
        summary = indicator.summary
        look = indicator.look
        patterns = [pattern for _, pattern in indicator.looks]
        may_read_source = self._may(POLICY_READ, source)
        lights = {
            key: light
            for key, light in async_find_lights(
                self._hass, indicator.display.parts
            ).items()
            if self._may(POLICY_READ, light.entity_id)
        }
        row = {
            "status": summary.status,
            "urgent": look.urgent,
            "priority": look.priority,
            "causes": [one for one in summary.causes if self._may(POLICY_READ, one)],
            "since": _whole_timestamp(summary.since),
            "value": summary.value if may_read_source else None,
            "ends_at": _whole_timestamp(summary.ends_at) if may_read_source else None,
            "looks": [
                {
                    "label": label if may_read_source else None,
                    "pattern": _as_shown_on(lights, pattern),
                }
                for label, pattern in indicator.looks
            ],
            "look": patterns.index(look.pattern) if look.pattern in patterns else 0,
        }
        if indicator.is_showing:
            sight, covers = visibility_of(indicator.key, lights.values())
            row |= {"sight": sight, "hidden_by": _describe_covers(covers)}
        return row

    def _places(self, indicator: Indicator[Any]) -> list[dict[str, Any]]:
        """Return an indicator's lights, each with its pixels unless it covers all."""
        places = []
        for key, part in indicator.display.parts.items():
            entity_id = async_entity_id(self._hass, Platform.LIGHT, key)
            if self._may(POLICY_READ, entity_id):
                pixels = pixel_numbers(part.pixels, part.light.fixture)
                places.append({"entity_id": entity_id, "pixels": pixels})
        return places

    def _describe_problem(self, problem: IndicatorProblem) -> dict[str, str | None]:
        """Return a problem's kind. Its detail may name any entity, so is for admins."""
        detail = problem.detail if self._user.is_admin else None
        return {"kind": problem.kind, "detail": detail}

    def _find_subentry(self, key: str) -> tuple[ConfigEntry, ConfigSubentry] | None:
        """Return the subentry with an id, and its chip's entry."""
        for entry in self._hass.config_entries.async_entries(DOMAIN):
            if key in entry.subentries:
                return entry, entry.subentries[key]
        return None

    def _may(self, policy: str, entity_id: str | None) -> bool:
        """Return whether there is an entity, and the user has a right to it."""
        permissions = self._user.permissions
        return entity_id is not None and permissions.check_entity(entity_id, policy)


def _whole_timestamp(time: datetime | None) -> int | None:
    """Return a time in whole seconds, so that reading it twice gives the same."""
    return None if time is None else round(time.timestamp())


def _as_shown_on(
    lights: Mapping[str, LumissilLightEntity], pattern: Pattern
) -> Pattern:
    """Return a pattern with the colours that the first of some lights gives it."""
    light = next(iter(lights.values()), None)
    if light is None:
        return pattern
    if not light.fixture.kind.has_color:
        # Such a light is lit for every colour but black.
        colors = tuple((max(color),) * 3 for color in pattern.colors)
        return replace(pattern, colors=colors)
    own_color = light.wanted.lit_color or light.wanted.color
    return replace(pattern, colors=pattern.colors or (own_color,))


def _describe_covers(covers: list[Notification]) -> list[dict[str, Any]]:
    """Name the notifications that hide another, each once for all its lights."""
    distinct = {cover.identity: cover for cover in covers}
    return [name_notification(cover) for cover in distinct.values()]
