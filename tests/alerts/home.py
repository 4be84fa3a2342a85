"""The sensors, conditions and alerts that the alerts' tests share."""

from homeassistant.helpers import entity_registry as er

DOOR = "binary_sensor.door"
CO2 = "sensor.co2"
WINDOWS = [f"binary_sensor.window_{number}" for number in (1, 2, 3)]
RED = (1, 0, 0)
BLUE = (0, 0, 1)
DARK = (0, 0, 0)
CO2_IS_HIGH = {"condition": "numeric_state", "entity_id": CO2, "above": 1200}


def is_in(entity_id, state="on", **more):
    """Return the condition that an entity, or a list of them, is in a state."""
    return {"condition": "state", "entity_id": entity_id, "state": state, **more}


def group(operator, *conditions):
    """Return some conditions, joined by `and`, `or` or `not`."""
    return {"condition": operator, "conditions": list(conditions)}


def template(text):
    """Return the condition that a template gives true."""
    return {"condition": "template", "value_template": text}


def seconds(count):
    """Return a duration as the form's field gives it."""
    return {"hours": 0, "minutes": 0, "seconds": count}


async def shown(led):
    """Return the brightest level of a light within one blink."""
    return max(await led.watch(1.4), key=sum)


async def add_red_alert(led, *conditions, name="Alert", **fields):
    """Add a steady red alert with some conditions, and return its switch."""
    if conditions:
        fields["conditions"] = list(conditions)
    return await led.unit.add_alert(name, effect="solid", color=[255, 0, 0], **fields)


async def add_entity(rig, entity_id, state, **attributes):
    """Register another integration's entity, and give it a state."""
    domain, name = entity_id.split(".")
    registry = er.async_get(rig.hass)
    registry.async_get_or_create(domain, "test", name, suggested_object_id=name)
    await rig.set_state(entity_id, state, **attributes)


def rename(rig, entity_id, new_entity_id):
    """Give a registered entity another id, in the steps that core takes."""
    state = rig.hass.states.get(entity_id)
    er.async_get(rig.hass).async_update_entity(entity_id, new_entity_id=new_entity_id)
    rig.hass.states.async_remove(entity_id)
    rig.hass.states.async_set(new_entity_id, state.state, state.attributes)


def filled(ring):
    """Return how many pixels a bar fills, as the eye sees it."""
    return sum(sum(pixel) ** (1 / 2.2) for pixel in ring.pixels())
