"""The buttons that identify a chip and dismiss its notifications."""

from dataclasses import replace
from typing import override

from homeassistant.components.button import (
    ButtonDeviceClass,
    ButtonEntity,
    ButtonEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .actions.dismissal import async_dismiss_where
from .coordinator import LumissilConfigEntry
from .entity import LumissilChipEntity
from .events import Cause
from .fields.errors import bad_input
from .lighting.built_in import BUILT_IN
from .lighting.effect import TOP_PRIORITY, Notification
from .lighting.notification_kind import NotificationKind

PARALLEL_UPDATES = 0

IDENTIFY = ButtonEntityDescription(
    key="identify",
    device_class=ButtonDeviceClass.IDENTIFY,
    entity_category=EntityCategory.DIAGNOSTIC,
)
DISMISS = ButtonEntityDescription(
    key="dismiss_notifications", translation_key="dismiss_notifications"
)
BLINKS = replace(BUILT_IN["blink_fast"], repeat=5)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up a chip's Identify and Dismiss notifications buttons."""
    coordinator = entry.runtime_data
    async_add_entities(
        [IdentifyButton(coordinator, IDENTIFY), DismissButton(coordinator, DISMISS)]
    )


class IdentifyButton(LumissilChipEntity, ButtonEntity):
    """Blinks all of a chip's lights."""

    @override
    async def async_press(self) -> None:
        """Blink all the chip's lights in white, over whatever they show."""
        coordinator = self.coordinator
        if not coordinator.enabled_lights:
            raise bad_input("no_lights")
        for key in coordinator.enabled_lights:
            blinks = Notification(
                pattern=BLINKS,
                start=coordinator.now,
                id=IDENTIFY.key,
                priority=TOP_PRIORITY,
                kind=NotificationKind.FLASH,
                color=coordinator.fixtures[key].white,
            )
            state = coordinator.light_state(key).with_notification(blinks)
            coordinator.async_set_light(key, state, Cause.command(self._context))
        await coordinator.async_flush()


class DismissButton(LumissilChipEntity, ButtonEntity):
    """Ends every notification on a chip's lights."""

    _needs_the_chip = False

    @override
    async def async_press(self) -> None:
        """Dismiss every notification on the chip's lights."""
        async_dismiss_where(
            self.coordinator,
            self.coordinator.lights,
            lambda held: held.kind.ends_with_all,
            self._context,
        )
        await self.coordinator.async_flush(ignore_errors=True)
