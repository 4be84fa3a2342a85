"""The kinds of notification, and the rules that follow from each."""

from enum import Enum, auto


class NotificationKind(Enum):
    """The role of a notification, which decides what ends it and who hears of it."""

    # A user's notification, which ends when its light is turned off.
    PASSING = auto()
    # A user's notification, which stays when its light is turned off.
    STICKY = auto()
    # An indicator keeps it up to date, and makes it again after a restart.
    INDICATOR = auto()
    # The same, but a dismissal ends it only if it names it.
    PINNED_INDICATOR = auto()
    # A few blinks that answer a command.
    FLASH = auto()
    # What an open dialog shows. Only that dialog ends it.
    OVERLAY = auto()

    @property
    def is_from_user(self) -> bool:
        """Return whether a user sent it. Only those are saved, and have a limit."""
        return self in (NotificationKind.PASSING, NotificationKind.STICKY)

    @property
    def is_announced(self) -> bool:
        """Return whether its start and its end fire events."""
        return self not in (NotificationKind.FLASH, NotificationKind.OVERLAY)

    @property
    def takes_turns(self) -> bool:
        """Return whether it may alternate with others of the same rank."""
        return self not in (NotificationKind.FLASH, NotificationKind.OVERLAY)

    @property
    def survives_turn_off(self) -> bool:
        """Return whether it stays when its light is turned off."""
        return self not in (NotificationKind.PASSING, NotificationKind.FLASH)

    @property
    def ends_when_named(self) -> bool:
        """Return whether a dismissal that names it ends it."""
        return self is not NotificationKind.OVERLAY

    @property
    def ends_with_all(self) -> bool:
        """Return whether it ends when all notifications are dismissed."""
        return self not in (NotificationKind.PINNED_INDICATOR, NotificationKind.OVERLAY)
