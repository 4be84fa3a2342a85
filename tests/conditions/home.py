"""What the conditions' tests share."""

from homeassistant.helpers import entity_registry as er, label_registry as lr

from ..alerts.home import add_entity

MINUTE = 60


async def skip(rig, seconds):
    """Let time pass without the polls and health checks that would fill it."""
    rig.clock.sleep(seconds)
    await rig.wait(0.01)


async def add_watched(rig, entity_id, state, **attributes):
    """Register an entity with the label Watched, and give it a state."""
    labels = lr.async_get(rig.hass)
    label = labels.async_get_label("watched") or labels.async_create("Watched")
    await add_entity(rig, entity_id, state, **attributes)
    er.async_get(rig.hass).async_update_entity(entity_id, labels={label.label_id})
    await rig.wait(1.1)


def of_target(kind, target, behavior="any", **options):
    """Return a condition, such as `window.is_open`, on a target."""
    options["behavior"] = behavior
    return {"condition": kind, "target": target, "options": options}
