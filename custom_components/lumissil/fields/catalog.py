"""Looks up effects by name: the built-in ones, and those saved on any chip."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..const import DOMAIN, SUBENTRY_EFFECT
from ..lighting.built_in import (
    BASES,
    BUILT_IN,
    CUSTOM,
    OFF,
    SOLID,
    SOLID_NAME,
    listed_for,
    name_key,
)
from ..lighting.color import Kind
from ..lighting.fixture import Fixture
from ..lighting.pattern import Motion, Pattern
from ..lighting.state import LightState
from .errors import bad_input
from .former_names import former_names
from .limits import check_size
from .pattern import ATTR_LEVEL, build, read_overrides

DEFAULT_BASE = "breathe"
# Users may have saved effects under these names before they were built in. Such a saved
# effect keeps its name, and hides the built-in one.
_LATER_BUILT_IN = [n for n, p in BUILT_IN.items() if p.motion is not Motion.NONE]
_RESERVED = (OFF, CUSTOM, *(name for name in BUILT_IN if name not in _LATER_BUILT_IN))


class SavedEffects(dict[str, Pattern]):
    """The patterns of some chips' saved effects, by name.

    `renamed` has an effect's present name and pattern by the key of each former name.
    """

    def __init__(self, subentries: Iterable[ConfigSubentry]) -> None:
        """Read effects' subentries. Of two with the same name, the later is used."""
        super().__init__()
        self.renamed: dict[str, tuple[str, Pattern]] = {}
        for subentry in subentries:
            # A rename from outside our form must not take away a light's `off`.
            if name_key(subentry.title) in (OFF, CUSTOM, ""):
                continue
            try:
                pattern = self[subentry.title] = saved_pattern(subentry.data)
            except HomeAssistantError, LookupError, TypeError:
                # It counts as deleted, so Repairs names whatever uses it.
                continue
            for name in former_names(subentry):
                if not is_built_in(name):
                    self.renamed[name_key(name)] = (subentry.title, pattern)

    @property
    def by_key(self) -> dict[str, tuple[str, Pattern]]:
        """Return each effect's name and pattern, by its present and former names."""
        return self.renamed | _by_key(self)


def _by_key(effects: Mapping[str, Pattern]) -> dict[str, tuple[str, Pattern]]:
    """Return each effect's name and pattern, by the form in which names are matched."""
    return {name_key(name): (name, pattern) for name, pattern in effects.items()}


def default_base(data: Mapping[str, Any]) -> str:
    """Return the name of the effect to start from, for fields that name no effect."""
    return SOLID_NAME if ATTR_LEVEL in data else DEFAULT_BASE


def saved_pattern(data: Mapping[str, Any]) -> Pattern:
    """Build the pattern of a saved effect from the data of its subentry."""
    return build(BASES[data.get(ATTR_EFFECT, default_base(data))], read_overrides(data))


def saved_effects(entry: ConfigEntry) -> SavedEffects:
    """Return the patterns of the effects that are saved on one chip, by name."""
    return SavedEffects(entry.get_subentries_of_type(SUBENTRY_EFFECT))


def is_built_in(name: str) -> bool:
    """Return whether a name means a built-in effect, `off` or `custom`."""
    return is_taken(name, _LATER_BUILT_IN)


def is_taken(name: str, others: Iterable[str]) -> bool:
    """Return whether a name for a saved effect is reserved, or matches another."""
    return name_key(name) in map(name_key, (*_RESERVED, *others))


def clashing_names(entry: ConfigEntry) -> list[str]:
    """Return the names of a chip's saved effects that are empty or already taken.

    Our form refuses such names, but Home Assistant's own rename dialog does not.
    """
    names = [effect.title for effect in entry.get_subentries_of_type(SUBENTRY_EFFECT)]
    return [name for n, name in enumerate(names) if is_taken(name, ["", *names[:n]])]


def all_saved_effects(hass: HomeAssistant) -> SavedEffects:
    """Return the saved effects of all chips, by name.

    Every light accepts them all, because a light group passes the effect that is picked
    from one member's list on to its other members.
    """
    entries = hass.config_entries.async_entries(DOMAIN)
    return SavedEffects(
        subentry
        for entry in reversed(entries)
        for subentry in entry.get_subentries_of_type(SUBENTRY_EFFECT)
    )


class Catalog:
    """Every effect that one chip's lights accept."""

    def __init__(self, entry: ConfigEntry, shared: SavedEffects) -> None:
        """Collect the built-in effects, the chip's saved ones, and those of all chips.

        Where two have the same name, the chip's own is used, even if it has been
        renamed since.

        `shared` has the saved effects of all chips.
        """
        self.own = saved_effects(entry)
        self.shared = shared
        self._effect_lists: dict[tuple[Kind, int], list[str]] = {}
        built_in = _by_key({OFF: SOLID} | BUILT_IN)
        self._effects = built_in | shared.by_key | self.own.by_key

    def has_same_effects(self, other: Catalog) -> bool:
        """Return whether another catalog has the same saved effects and names."""
        return (
            self.own == other.own
            and self.shared == other.shared
            and self._effects == other._effects
        )

    def find(self, name: str, state: LightState) -> tuple[str, Pattern]:
        """Look up an effect by a name as the user typed it, or raise if there is none.

        Return its exact name and its pattern. `custom` is the light's last pattern.
        """
        if name not in self.own and name not in self.shared:
            check_size(ATTR_EFFECT, name)
        key = name_key(name)
        if key == CUSTOM:
            if state.last_custom is None:
                raise bad_input("no_custom_pattern")
            return CUSTOM, state.last_custom
        if key not in self._effects:
            names = dict.fromkeys(known for known, _ in self._effects.values())
            valid = ", ".join(names)
            raise bad_input("unknown_effect", value=name, valid=valid)
        return self._effects[key]

    def effect_list(self, fixture: Fixture) -> list[str]:
        """Return a light's effect list: `off`, the built-in effects and the saved."""
        sort_of_light = (fixture.kind, fixture.pixels)
        if sort_of_light not in self._effect_lists:
            names = [OFF, *listed_for(fixture.kind, fixture.pixels), *self.own]
            # A saved effect hides a built-in one of the same name.
            proper_names = [self._effects[name_key(name)][0] for name in names]
            self._effect_lists[sort_of_light] = list(dict.fromkeys(proper_names))
        return self._effect_lists[sort_of_light]

    def get(self, name: str) -> Pattern | None:
        """Return the pattern of the effect that has or had a name, or else None."""
        _, pattern = self._effects.get(name_key(name), (None, None))
        return pattern

    def present_name(self, name: str) -> str | None:
        """Return the name that an effect has now, or None if it has been deleted."""
        present, _ = self._effects.get(name_key(name), (None, None))
        return present

    def relink(self, state: LightState) -> LightState:
        """Return a light's state with its effect updated to what is saved now.

        The effect stops if it was deleted, or if it now has a count or a duration.
        """
        if not (effect := state.effect):
            return state
        found = self._effects.get(name_key(effect.name))
        if effect.name != CUSTOM and found is None:
            return state.without_effect()
        if state.before:
            # This effect ends by itself, so it keeps the times that it began with.
            # Only the effect that comes back after it is updated.
            before = self.relink(state.before)
            return state if before is state.before else state._replace(before=before)
        if found is None:
            return state
        name, pattern = found
        if pattern.repeat or pattern.duration:
            return state.without_effect()
        linked = replace(effect, name=name, pattern=replace(pattern, brightness=None))
        return state if linked == effect else state._replace(effect=linked)
