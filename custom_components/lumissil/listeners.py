"""Listeners that each follow one light or alert."""

from collections.abc import Iterable
from functools import partial

from homeassistant.core import CALLBACK_TYPE


class KeyedListeners:
    """Calls only the listeners whose light or alert has changed.

    A chip can have 144 lights, and a command usually changes one of them.
    """

    def __init__(self) -> None:
        """Create an empty collection of listeners, which are kept by subentry id."""
        self._listeners: dict[str, CALLBACK_TYPE] = {}

    def add(self, key: str, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Set the listener for a light or alert. Return a function that removes it."""
        self._listeners[key] = listener
        return partial(self._remove, key, listener)

    def notify(self, keys: Iterable[str]) -> None:
        """Call the listeners of the lights or alerts that have these subentry ids."""
        for key in keys:
            if listener := self._listeners.get(key):
                listener()

    def _remove(self, key: str, listener: CALLBACK_TYPE) -> None:
        """Remove a light's or alert's listener, unless another has replaced it."""
        if self._listeners.get(key) is listener:
            del self._listeners[key]
