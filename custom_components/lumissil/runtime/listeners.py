"""Listeners that each follow one light or alert."""

from collections.abc import Iterable
from functools import partial

from homeassistant.core import CALLBACK_TYPE


class KeyedListeners:
    """Calls only the listeners whose light or alert has changed.

    A chip can have 144 lights, and a command usually changes one of them.
    """

    def __init__(self) -> None:
        """Start with no listeners."""
        self._listeners: dict[str, CALLBACK_TYPE] = {}

    def add(self, key: str, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Set a subentry's one listener, and return the function that removes it."""
        self._listeners[key] = listener
        return partial(self._remove, key, listener)

    def notify(self, keys: Iterable[str]) -> None:
        """Call the listeners of some subentries."""
        for key in keys:
            if listener := self._listeners.get(key):
                listener()

    def _remove(self, key: str, listener: CALLBACK_TYPE) -> None:
        if self._listeners.get(key) is listener:
            del self._listeners[key]
