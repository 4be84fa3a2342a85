"""How a dialog borrows lights."""

from dataclasses import replace

from ..lighting.built_in import SOLID
from ..lighting.effect import Notification

# Nothing tells a flow that its browser tab was closed, so what it shows times out.
BORROWED_SECONDS = 120
_DARK = replace(SOLID, colors=((0, 0, 0),), duration=BORROWED_SECONDS)


def darkness(name: str, now: float) -> Notification:
    """Return a cover for all but what is really urgent, whatever the master says."""
    return Notification(
        pattern=_DARK,
        start=now,
        id=name,
        priority=-1,
        sticky=True,
        internal=True,
        urgent=True,
    )
