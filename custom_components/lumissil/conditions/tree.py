"""Turns the `conditions` that a user built into a tree of groups and single ones."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

import voluptuous as vol

from homeassistant.const import (
    CONF_CONDITION,
    CONF_CONDITIONS,
    CONF_ENABLED,
    CONF_ENTITY_ID,
    CONF_MATCH,
    ENTITY_MATCH_ANY,
)
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import condition, config_validation as cv
from homeassistant.helpers.template import Template
from homeassistant.helpers.typing import ConfigType

# What core raises for a condition that it cannot read or set up.
CONDITION_ERRORS = (vol.Invalid, HomeAssistantError)


@dataclass(frozen=True)
class Group[T]:
    """Conditions that are joined by `and`, `or` or `not`. T is a single condition."""

    operator: str
    members: list[Group[T] | T]

    @property
    def depth(self) -> int:
        """Return how many levels of condition groups are nested within this one."""
        groups = [member for member in self.members if isinstance(member, Group)]
        return max((group.depth + 1 for group in groups), default=0)

    def singles(self) -> Iterator[T]:
        """Yield every condition that is not a group, at any depth, in written order."""
        for member in self.members:
            if isinstance(member, Group):
                yield from member.singles()
            else:
                yield member

    def negated(self, *, is_negated: bool = False) -> Iterator[T]:
        """Yield the single conditions that are within an odd number of `not`."""
        is_negated ^= self.operator == "not"
        for member in self.members:
            if isinstance(member, Group):
                yield from member.negated(is_negated=is_negated)
            elif is_negated:
                yield member

    def groups(self) -> Iterator[Group[T]]:
        """Yield every group of conditions within this one, however deep."""
        for member in self.members:
            if isinstance(member, Group):
                yield member
                yield from member.groups()

    def map[U](self, convert: Callable[[T], U]) -> Group[U]:
        """Return the same tree with each single condition converted, in order."""
        members: list[Group[U] | U] = [
            member.map(convert) if isinstance(member, Group) else convert(member)
            for member in self.members
        ]
        return Group(self.operator, members)

    def answer(
        self, answer_of: Callable[[T], bool | None], *, skip_unknown: bool = False
    ) -> bool | None:
        """Return whether the group of conditions is true, or None if that is unknown.

        `answer_of` gives the result of one condition. With `skip_unknown`, members with
        an unknown result are left out, unless there are no others.
        """
        answers = {
            member.answer(answer_of, skip_unknown=skip_unknown)
            if isinstance(member, Group)
            else answer_of(member)
            for member in self.members
        }
        if skip_unknown and len(answers) > 1:
            answers.discard(None)
        # One no decides an `and`. One yes decides an `or`, and its opposite, `not`.
        deciding = self.operator != "and"
        if deciding in answers:
            return self.operator == "or"
        if None in answers:
            return None
        return self.operator != "or"

    def deciding(
        self, answer_of: Callable[[T], bool | None], answer: bool = True
    ) -> Iterator[T]:
        """Yield the single conditions because of which the group has an answer."""
        wanted = answer != (self.operator == "not")
        for member in self.members:
            if isinstance(member, Group):
                if member.answer(answer_of) is wanted:
                    yield from member.deciding(answer_of, wanted)
            elif answer_of(member) is wanted:
                yield member


async def async_read_conditions(hass: HomeAssistant, stored: Any) -> Group[ConfigType]:
    """Validate stored conditions, and return them as a tree of groups.

    Raise one of `CONDITION_ERRORS` if they are invalid.
    """
    # Validation changes its input, and puts objects in it that cannot be stored.
    config = cv.CONDITION_SCHEMA(
        {CONF_CONDITION: "and", CONF_CONDITIONS: deepcopy(stored)}
    )
    config = await condition.async_validate_condition_config(hass, config)
    return _group_of(config)


def _group_of(config: ConfigType) -> Group[ConfigType]:
    """Turn an `and`, `or` or `not` condition into a group of its enabled members."""
    members = [_node_of(one) for one in config[CONF_CONDITIONS] if _is_enabled(one)]
    return Group(config[CONF_CONDITION], members)


def _node_of(config: ConfigType) -> Group[ConfigType] | ConfigType:
    """Turn a condition's config into a node of the tree: a group or a single one.

    A list of entities becomes a group, so that each of them can drop out alone.
    """
    kind = config[CONF_CONDITION]
    if kind in ("and", "or", "not"):
        return _group_of(config)
    if kind in ("state", "numeric_state") and len(config[CONF_ENTITY_ID]) != 1:
        operator = "or" if config.get(CONF_MATCH) == ENTITY_MATCH_ANY else "and"
        each = [{**config, CONF_ENTITY_ID: [one]} for one in config[CONF_ENTITY_ID]]
        return Group(operator, [*each])
    return config


def _is_enabled(config: ConfigType) -> bool:
    """Return False for a condition that was disabled in the builder."""
    enabled = config.get(CONF_ENABLED, True)
    if isinstance(enabled, Template):
        return bool(enabled.async_render(limited=True))
    return bool(enabled)
