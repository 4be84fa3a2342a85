"""Constants for the Lumissil LED integration."""

from enum import StrEnum
import logging
from typing import Final

DOMAIN: Final = "lumissil"
LOGGER = logging.getLogger(__package__)

SUBENTRY_ALERT: Final = "alert"
# It stores nothing, but gives the check a button on the chip's page.
SUBENTRY_CHECK: Final = "check"
SUBENTRY_GAUGE: Final = "gauge"
SUBENTRY_LIGHT: Final = "light"
SUBENTRY_EFFECT: Final = "effect"
SUBENTRY_STATUS: Final = "status"
INDICATOR_SUBENTRIES: Final = (SUBENTRY_ALERT, SUBENTRY_GAUGE, SUBENTRY_STATUS)

CONF_ADAPTER: Final = "adapter"
CONF_BUS: Final = "bus"
CONF_LAYOUT: Final = "layout"
CONF_ON_CRASH: Final = "on_crash"
CONF_ON_STOP: Final = "on_stop"
CONF_REFRESH_INTERVAL: Final = "refresh_interval"
CONF_TURN_SECONDS: Final = "turn_seconds"
CONF_USE_ENGINE: Final = "use_engine"

CONF_COOL_KELVIN: Final = "cool_kelvin"
CONF_CURRENT: Final = "current"
CONF_DEFAULT_TRANSITION: Final = "default_transition"
CONF_GAMMA: Final = "gamma"
CONF_KIND: Final = "kind"
CONF_ON_START: Final = "on_start"
CONF_WARM_KELVIN: Final = "warm_kelvin"

CONF_DELAY_OFF: Final = "delay_off"
CONF_DELAY_ON: Final = "delay_on"
CONF_DURATION: Final = "duration"
CONF_HIGH: Final = "high"
CONF_HIGH_COLOR: Final = "high_color"
CONF_LIGHTS: Final = "lights"
CONF_LOOKS: Final = "looks"
CONF_LOW: Final = "low"
CONF_LOW_COLOR: Final = "low_color"
CONF_REMIND_AFTER: Final = "remind_after"
CONF_WHEN_MISSING: Final = "when_missing"

ATTR_CAUSES: Final = "causes"
ATTR_COLOR: Final = "color"
ATTR_ENGINE: Final = "engine"
ATTR_NOTIFICATION: Final = "notification"
ATTR_NOTIFICATIONS: Final = "notifications"
ATTR_PIXELS: Final = "pixels"
ATTR_PRIORITY: Final = "priority"
ATTR_REASON: Final = "reason"
ATTR_STATUS: Final = "status"
ATTR_SWITCH: Final = "switch"
ATTR_URGENT: Final = "urgent"
ATTR_WHILE_ENTITY: Final = "while_entity"
ATTR_WHILE_STATE: Final = "while_state"

EVENT_ALERT_CHANGED: Final = f"{DOMAIN}_alert_changed"
EVENT_CONNECTED: Final = f"{DOMAIN}_connected"
EVENT_NOTIFICATION_ENDED: Final = f"{DOMAIN}_notification_ended"
EVENT_NOTIFICATION_STARTED: Final = f"{DOMAIN}_notification_started"

MASTER_BRIGHTNESS_KEY: Final = "master_brightness"

DEFAULT_ALERT_EFFECT: Final = "blink"
DEFAULT_REFRESH_INTERVAL: Final = 10
ON_CRASH_OFF: Final = "off"
ON_STOP_KEEP: Final = "keep"
ON_STOP_OFF: Final = "off"


class OnStart(StrEnum):
    """What a light does when Home Assistant starts."""

    RESTORE = "restore"
    OFF = "off"
    ON = "on"


class Pin(StrEnum):
    """A chip pin that can be wired to a GPIO."""

    SDB = "sdb"
    MARK = "mark"

    @property
    def conf_chip(self) -> str:
        """Return the key of the option that holds this pin's GPIO chip."""
        return f"{self}_chip"

    @property
    def conf_line(self) -> str:
        """Return the key of the option that holds this pin's GPIO line number."""
        return f"{self}_line"
