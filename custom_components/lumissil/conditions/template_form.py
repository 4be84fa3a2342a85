"""Reads from a template's parsed form what it names, and what it asks about."""

from collections.abc import Iterator

from jinja2 import Environment, nodes

from homeassistant.core import valid_entity_id

from ..fields.entity_states import NO_VALUE

_PARSER = Environment(extensions=["jinja2.ext.loopcontrols", "jinja2.ext.do"])
_ASKING_WORDS = NO_VALUE | {"has_value"}
# These only hold a word. It is the call, filter or comparison around them that asks.
_HOLDERS = (nodes.Const, nodes.List, nodes.Tuple, nodes.Operand, nodes.Keyword)


class TemplateForm:
    """What can be told about a template without rendering it."""

    def __init__(self, text: str) -> None:
        """Parse a template, which core must have found valid."""
        tree = _PARSER.parse(text)
        values = [node.value for node in tree.find_all(nodes.Const)]
        self._asked_about = [_entities_behind(part) for part in _questions_in(tree)]
        self.entity_ids = frozenset(_entity_ids_in(tree))
        self.strings = frozenset(one for one in values if isinstance(one, str))
        self.numbers = frozenset(_numbers_in(tree))
        self.collections = list(_collections_in(tree))
        # Each word that may be the name of an entity's attribute.
        self.attributes = {node.attr for node in tree.find_all(nodes.Getattr)} | {
            one.removeprefix("attributes.") for one in self.strings
        }

    def asks_for_value_of(self, entity_id: str) -> bool:
        """Return whether the template asks if an entity has a value."""
        return any(not named or entity_id in named for named in self._asked_about)


def _name_of(node: nodes.Node) -> str:
    """Return the name of a function, filter or test, or "" for any other part."""
    if isinstance(node, nodes.Call) and isinstance(node.node, nodes.Name):
        return node.node.name
    return node.name if isinstance(node, nodes.Filter | nodes.Test) else ""


def _walk(part: nodes.Node) -> list[nodes.Node]:
    """Return a part of a template, and all the parts within it."""
    return [part, *part.find_all(nodes.Node)]


def _entity_ids_in(part: nodes.Node) -> Iterator[str]:
    """Yield the ids that are quoted, or written as `states.sensor.power`."""
    for node in _walk(part):
        match node:
            case nodes.Const(value=str(text)) if valid_entity_id(text):
                yield text
            case nodes.Getattr(
                node=nodes.Getattr(node=nodes.Name(name="states"), attr=domain)
            ):
                yield f"{domain}.{node.attr}"


def _numbers_in(tree: nodes.Node) -> Iterator[float]:
    """Yield the numbers that are written in a template."""
    for node in _walk(tree):
        match node:
            case nodes.Const(value=int(number) | float(number)):
                yield number
            case nodes.Neg(node=nodes.Const(value=int(number) | float(number))):
                yield -number


def _collections_in(tree: nodes.Node) -> Iterator[tuple[str, str]]:
    """Yield ("label", "Watched") for `label_entities('Watched')`, and the like."""
    for node in _walk(tree):
        match node:
            case (
                nodes.Call(args=[nodes.Const(value=name)])
                | nodes.Filter(node=nodes.Const(value=name))
            ) if _name_of(node).endswith("_entities"):
                yield _name_of(node).removesuffix("_entities"), str(name)


def _questions_in(tree: nodes.Node) -> Iterator[nodes.Node]:
    """Yield the parts of a template that ask whether there is a value."""
    for node in _walk(tree):
        # There, "unknown" is a text to fall back on.
        if isinstance(node, _HOLDERS) or _name_of(node) == "default":
            continue
        if _name_of(node) == "has_value" or _holds_asking_word(node):
            yield node


def _holds_asking_word(part: nodes.Node) -> bool:
    """Return whether a part's own operands include "unavailable" or the like."""
    return any(
        child.value in _ASKING_WORDS
        if isinstance(child, nodes.Const)
        else isinstance(child, _HOLDERS) and _holds_asking_word(child)
        for child in part.iter_child_nodes()
    )


def _entities_behind(question: nodes.Node) -> frozenset[str]:
    """Return the entities that a part asks about, or none if it may be any."""
    if any(
        _name_of(node).endswith(("expand", "_entities")) for node in _walk(question)
    ):
        return frozenset()
    return frozenset(_entity_ids_in(question))
