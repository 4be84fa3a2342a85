"""Raises and ends alerts: the notifications that are saved as subentries."""

from dataclasses import replace

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er

from ..const import (
    ATTR_COLOR,
    ATTR_PRIORITY,
    ATTR_URGENT,
    CONF_LIGHTS,
    DEFAULT_ALERT_EFFECT,
    DOMAIN,
    SUBENTRY_ALERT,
)
from ..coordinator import LumissilCoordinator
from ..lighting.built_in import BUILT_IN
from ..lighting.effect import DEFAULT_PRIORITY, Notification
from ..lighting.pixels import rows_of
from ..runtime.events import AUTOMATIC, Cause, Ending


@callback
def async_alerts(coordinator: LumissilCoordinator) -> dict[str, ConfigSubentry]:
    """Return a chip's alerts, but for those whose switches are disabled."""
    registry = er.async_get(coordinator.hass)

    def is_disabled(key: str) -> bool:
        switch = registry.async_get_entity_id(Platform.SWITCH, DOMAIN, key)
        return switch is not None and registry.entities[switch].disabled

    return {
        key: subentry
        for key, subentry in coordinator.config_entry.subentries.items()
        if subentry.subentry_type == SUBENTRY_ALERT and not is_disabled(key)
    }


@callback
def async_raised(coordinator: LumissilCoordinator) -> dict[str, float]:
    """Return when each alert that a light holds was raised."""
    queues = coordinator.notifications.values()
    return {n.alert: n.start for held in queues for n in held if n.alert}


@callback
def async_lights_of(
    coordinator: LumissilCoordinator, alert: ConfigSubentry
) -> list[str]:
    """Return those of an alert's lights that are still there."""
    enabled = coordinator.enabled_lights
    return [key for key in alert.data.get(CONF_LIGHTS) or enabled if key in enabled]


@callback
def async_raise(coordinator: LumissilCoordinator, alert: ConfigSubentry) -> None:
    """Have an alert's lights, and no others, hold it as it is saved now."""
    data, alert_key = alert.data, alert.subentry_id
    effect = data.get(ATTR_EFFECT, DEFAULT_ALERT_EFFECT)
    # Its saved effect may have been deleted, and an alert must still show.
    pattern = coordinator.catalog.get(effect) or BUILT_IN[DEFAULT_ALERT_EFFECT]
    if any(color := data.get(ATTR_COLOR, ())):
        pattern = replace(pattern, colors=(tuple(color),))
    notification = Notification(
        pattern=pattern,
        start=async_raised(coordinator).get(alert_key, coordinator.now),
        id=alert.title,
        priority=data.get(ATTR_PRIORITY, DEFAULT_PRIORITY),
        sticky=True,
        urgent=data.get(ATTR_URGENT, False),
        alert=alert_key,
    )
    lights = async_lights_of(coordinator, alert)
    rows = dict(
        zip(lights, rows_of([coordinator.fixtures[k] for k in lights]), strict=True)
    )
    for key in coordinator.lights:
        state = coordinator.light_state(key)
        if key in rows:
            state = state.with_notification(replace(notification, row=rows[key]))
        else:
            state = state.without_notifications(notification.replaces)
        coordinator.async_set_light(key, state, AUTOMATIC)


@callback
def async_end(coordinator: LumissilCoordinator, alert_key: str, why: Ending) -> None:
    """End an alert on every light."""
    for key in coordinator.lights:
        state = coordinator.light_state(key).without_notifications(
            lambda n: n.alert == alert_key
        )
        coordinator.async_set_light(key, state, Cause(why))
