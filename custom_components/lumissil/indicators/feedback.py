"""Detects an indicator that feeds on its own result.

Each change that an indicator makes by itself gets a new context. Core hands that on to
the entities, template sensors and automations that react to it. If it comes back as the
cause of another change, that is one more round of the same chain.
"""

from lru import LRU

from homeassistant.core import Context

# Alerts may well set one another off, but not this many times in a row.
MOST_ROUNDS = 8
_REMEMBERED_CONTEXTS = 1000


class FeedbackGuard:
    """Counts the rounds of the chains of changes that indicators cause."""

    def __init__(self) -> None:
        """Create a guard against alerts that trigger themselves, with no history."""
        self._rounds: LRU[str | None, int] = LRU(_REMEMBERED_CONTEXTS)

    def rounds_behind(self, context: Context | None) -> int:
        """Return how many changes of indicators in a row led to a context.

        A high count means that an alert keeps triggering itself.
        """
        if context is not None:
            for context_id in (context.id, context.parent_id):
                if context_id in self._rounds:
                    return self._rounds[context_id]
        return 0

    def new_context(self, cause: Context | None) -> Context:
        """Create the context for a change of an indicator, and count it.

        The count is one more than that of `cause`, which reveals endless feedback
        loops.
        """
        context = Context(parent_id=cause.id if cause else None)
        self._rounds[context.id] = self.rounds_behind(cause) + 1
        return context
