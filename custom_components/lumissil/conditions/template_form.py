"""Reads from a template's parsed form how it treats an entity that has no value.

A rendered result does not say why it is true. `is_state(a, 'on') or is_state(b, 'on')`
is true in spite of a missing `a`, but `not is_state(a, 'on')` is true because of it. So
we look for the parts that turn "no value" into "true", and call them negations.
"""

from collections.abc import Iterator
from contextlib import suppress
import operator
from typing import Any

from jinja2 import Environment, nodes

from homeassistant.const import STATE_UNAVAILABLE

from ..fields.entity_states import NO_VALUE

_PARSER = Environment(extensions=["jinja2.ext.loopcontrols", "jinja2.ext.do"])
_COMPARISONS: dict[str, Any] = {
    "eq": operator.eq,
    "ne": operator.ne,
    "gt": operator.gt,
    "gteq": operator.ge,
    "lt": operator.lt,
    "lteq": operator.le,
    "in": lambda value, values: value in values,
    "notin": lambda value, values: value not in values,
}
# What these functions, filters and attributes give for entities that have no value.
_STAND_INS: dict[str, object] = {
    **dict.fromkeys(("states", "state"), STATE_UNAVAILABLE),
    **dict.fromkeys(("count", "length", "sum", "float", "int"), 0),
    "is_state": False,
    "list": [],
    "state_attr": None,
}
_NEGATIVE_TESTS = ("ne", "!=", "lt", "<", "le", "<=", "lessthan")
_LITERALS = (nodes.Const, nodes.List, nodes.Tuple, nodes.Neg)


class TemplateForm:
    """What can be told about a template without rendering it."""

    def __init__(self, text: str) -> None:
        """Parse a template, which core must have found valid."""
        self._tree = _PARSER.parse(text)
        self._negations = list(_negations_in(self._tree))
        self.strings = _strings_in(self._tree)
        self.collections = list(_collections_in(self._tree))

    @property
    def asks_for_values(self) -> bool:
        """Return whether the template asks if an entity has a value."""
        users = self._tree.find_all((nodes.Name, nodes.Filter, nodes.Test))
        names = {_name_of(node) for node in users} | self.strings
        return "has_value" in names or bool(NO_VALUE & self.strings)

    def may_be_true_for_lack_of(self, entity_id: str) -> bool:
        """Return whether an entity's lack of a value can make the template true."""
        return any(_may_read(part, entity_id) for part in self._negations)


def _collections_in(tree: nodes.Node) -> Iterator[tuple[str, str]]:
    """Yield ("label", "Watched") for `label_entities('Watched')`, and the like."""
    for node in _walk(tree):
        match node:
            case (
                nodes.Call(args=[nodes.Const(value=name)])
                | nodes.Filter(node=nodes.Const(value=name))
            ) if _name_of(node).endswith("_entities"):
                yield _name_of(node).removesuffix("_entities"), str(name)


def _walk(part: nodes.Node) -> list[nodes.Node]:
    """Return a part of a template, and all the parts within it."""
    return [part, *part.find_all(nodes.Node)]


def _strings_in(part: nodes.Node) -> frozenset[str]:
    """Return the quoted texts in a part of a template."""
    values = (node.value for node in _walk(part) if isinstance(node, nodes.Const))
    return frozenset(value for value in values if isinstance(value, str))


def _name_of(node: nodes.Node) -> str:
    """Return the name of a variable, function, filter, test or attribute."""
    if isinstance(node, nodes.Call):
        return _name_of(node.node)
    if isinstance(node, nodes.Name | nodes.Filter | nodes.Test):
        return node.name
    return node.attr if isinstance(node, nodes.Getattr) else ""


def _negations_in(tree: nodes.Node) -> Iterator[nodes.Node]:
    """Yield the parts of a template that can turn "no value" into "true"."""
    for node in _walk(tree):
        match node:
            case nodes.Not() | nodes.Filter(name="reject" | "rejectattr" | "iif"):
                yield node
            case nodes.Filter(name="select" | "selectattr", args=arguments):
                if any(_strings_in(one) & {*_NEGATIVE_TESTS} for one in arguments):
                    yield node
            case nodes.Test(name=name) if name in (*_NEGATIVE_TESTS, "none"):
                yield node
            case nodes.Compare() if _may_hold_without_value(node):
                yield node
            case nodes.If() if not all(map(_is_false, node.else_)):
                yield node.test
            case nodes.CondExpr() if node.expr2 and not _is_false(node.expr2):
                yield node.test


def _is_false(part: nodes.Node) -> bool:
    """Return whether a branch of an `if` gives nothing but false."""
    if isinstance(part, nodes.Output):
        return all(map(_is_false, part.nodes))
    if isinstance(part, nodes.TemplateData):
        return part.data.strip().lower() != "true"
    return isinstance(part, nodes.Const) and not part.value


def _may_hold_without_value(comparison: nodes.Compare) -> bool:
    """Return whether a comparison can be true of a missing value. In doubt, it can."""
    left = comparison.expr
    right = comparison.ops[0]
    if _name_of(left) not in _STAND_INS or not isinstance(right.expr, _LITERALS):
        return True
    with suppress(nodes.Impossible, TypeError):
        stand_in = _STAND_INS[_name_of(left)]
        if isinstance(left, nodes.Filter) and left.name in ("float", "int"):
            defaults = [*left.args, *(keyword.value for keyword in left.kwargs)]
            stand_in = defaults[0].as_const() if defaults else stand_in
        return bool(_COMPARISONS[right.op](stand_in, right.expr.as_const()))
    return True


def _may_read(part: nodes.Node, entity_id: str) -> bool:
    """Return whether a part of a template names an entity, or may get at it."""
    within = _walk(part)
    called = {id(node.node) for node in within if isinstance(node, nodes.Call)}
    return entity_id in _strings_in(part) or any(
        (isinstance(node, nodes.Name) and id(node) not in called)
        or _name_of(node).endswith(("_entities", "expand"))
        for node in within
    )
