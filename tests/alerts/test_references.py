"""Whatever an indicator refers to can change. It follows, or Repairs says so."""

import pytest
from pytest import approx

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    label_registry as lr,
)

from .home import BLUE, DARK, RED, add_entity, add_red_alert, filled, is_in, rename

SENSOR = "sensor.room"
LIMIT = "input_number.limit"
ATTRIBUTES = {"device_class": "temperature", "unit_of_measurement": "°C"}
ABOVE = {
    "threshold": {"type": "above", "value": {"number": 50, "unit_of_measurement": "°C"}}
}
IS_HOT = f"{{{{ is_state('{SENSOR}', '100') }}}}"
FOLLOWS = None
GONE = "entity_gone"


def condition(kind, **fields):
    return {"conditions": [{"condition": kind, **fields}]}


def trigger(kind, **fields):
    return {"triggers": [{"trigger": kind, **fields}]}


def aimed_at(sort, value):
    """Return the rows for a condition and a trigger with one sort of target."""
    fields = {"target": {f"{sort}_id": value}, "options": ABOVE}
    outcomes = {f"rename {sort}": FOLLOWS, f"delete {sort}": GONE}
    outcomes["rename entity"] = GONE if sort == "entity" else FOLLOWS
    return {
        f"condition's {sort}": (condition("temperature.is_value", **fields), outcomes),
        f"trigger's {sort}": (trigger("temperature.changed", **fields), outcomes),
    }


IN_A_FIELD = {"rename entity": FOLLOWS, "delete entity": GONE, "disable entity": GONE}
IN_TEXT = {"rename entity": GONE, "delete entity": GONE}
LIMITED = {"entity_id": SENSOR, "above": LIMIT}
RED_ROW = {"above": 50, "color": [255, 0, 0]}
ON_DEVICE = {"device_id": "thermometer", "domain": "sensor", "entity_id": SENSOR}
LIGHT = {"rename light": FOLLOWS, "delete light": "no_lights_left"}
EFFECT = {"rename effect": FOLLOWS, "delete effect": "effect_gone"}
WATCHING = {"while_entity": SENSOR, "while_state": "100"}
# Each reference: the form's fields, and the outcome of each change. With all of them,
# the light is red when the sensor goes to 100.
REFERENCES = {
    "alert's entity": (WATCHING, IN_A_FIELD),
    "gauge's source": ({"source": SENSOR}, IN_A_FIELD),
    "status's source": ({"source": SENSOR, "looks": [RED_ROW]}, IN_A_FIELD),
    "state condition": ({"conditions": [is_in(SENSOR, "100")]}, IN_TEXT),
    "state trigger": (trigger("state", entity_id=SENSOR, to="100"), IN_TEXT),
    "template condition": (condition("template", value_template=IS_HOT), IN_TEXT),
    "template trigger": (trigger("template", value_template=IS_HOT), IN_TEXT),
    "condition's limit": (
        condition("numeric_state", **LIMITED),
        {"delete limit": GONE},
    ),
    "trigger's limit": (trigger("numeric_state", **LIMITED), {"delete limit": GONE}),
    "device condition": (
        condition("device", type="is_temperature", above=50, **ON_DEVICE),
        IN_A_FIELD,
    ),
    "device trigger": (
        trigger("device", type="temperature", above=50, **ON_DEVICE),
        IN_A_FIELD | {"delete device": GONE},
    ),
    **aimed_at("entity", SENSOR),
    **aimed_at("device", "thermometer"),
    **aimed_at("area", "attic"),
    **aimed_at("floor", "top"),
    **aimed_at("label", "watched"),
    "alert's light": (WATCHING | {"lights": ["light"]}, LIGHT),
    "gauge's light": ({"source": SENSOR, "lights": ["light"]}, LIGHT),
    "alert's effect": (WATCHING | {"effect": "Glow"}, EFFECT),
    "status's effect": ({"source": SENSOR, "looks": [{"effect": "Glow"}]}, EFFECT),
}


def with_ids(value, ids):
    """Return some fields with the ids that exist only once the home does."""
    if isinstance(value, dict):
        if "domain" in value:
            value = value | {"entity_id": ids["registry"]}
        return {field: with_ids(one, ids) for field, one in value.items()}
    if isinstance(value, list):
        return [with_ids(one, ids) for one in value]
    return ids.get(value, value)


async def furnish(rig, led):
    """Give the sensor a device, an area, a floor and a label. Return the random ids."""
    hass = rig.hass
    fr.async_get(hass).async_create("Top")
    ar.async_get(hass).async_create("Attic", floor_id="top")
    lr.async_get(hass).async_create("Watched")
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=led.unit.entry_id, identifiers={("test", "thermometer")}
    )
    await add_entity(rig, LIMIT, "50")
    await add_entity(rig, SENSOR, "0", **ATTRIBUTES)
    entry = er.async_get(hass).async_update_entity(
        SENSOR,
        name="Room",
        device_class="temperature",
        device_id=device.id,
        area_id="attic",
        labels={"watched"},
    )
    return {"thermometer": device.id, "light": led.key, "registry": entry.id}


async def make_change(rig, led, change, ids):
    hass = rig.hass
    entities = er.async_get(hass)
    devices = dr.async_get(hass)
    match change.split():
        case "rename", "entity":
            rename(rig, SENSOR, "sensor.attic")
        case "disable", "entity":
            user = er.RegistryEntryDisabler.USER
            entities.async_update_entity(SENSOR, disabled_by=user)
            hass.states.async_remove(SENSOR)
        case "delete", "entity" | "limit" as sort:
            entities.async_remove(entity_id := SENSOR if sort == "entity" else LIMIT)
            hass.states.async_remove(entity_id)
        case "rename", "device":
            devices.async_update_device(ids["thermometer"], name_by_user="New")
        case "delete", "device":
            devices.async_remove_device(ids["thermometer"])
        case "rename", "light" | "effect" as sort:
            led.unit.store_title(ids[sort], "New")
        case "delete", "light" | "effect" as sort:
            await led.unit.remove_subentry(ids[sort])
        case how, sort:
            registry, key = {
                "area": (ar.async_get(hass), "attic"),
                "floor": (fr.async_get(hass), "top"),
                "label": (lr.async_get(hass), "watched"),
            }[sort]
            if how == "rename":
                registry.async_update(key, name="New")
            else:
                registry.async_delete(key)
    await rig.settle()


@pytest.mark.parametrize(
    ("reference", "change"),
    [(name, change) for name, (_, row) in REFERENCES.items() for change in row],
)
async def test_it_follows_or_repairs_says_so(rig, led, reference, change):
    ids = await furnish(rig, led)
    fields, outcomes = REFERENCES[reference]
    fields = with_ids(fields, ids)
    ids["effect"] = await led.unit.save_effect(
        "Glow", effect="solid", color=[255, 0, 0]
    )
    if "looks" in fields:
        await led.unit.add_status("Heat", **fields)
    elif "source" in fields:
        await led.unit.add_gauge("Heat", **fields)
    else:
        await led.unit.add_alert("Heat", **{"effect": "Glow"} | fields)
    await make_change(rig, led, change, ids)
    await rig.wait(2)
    if (issue := outcomes[change]) is FOLLOWS:
        sensor = er.async_get(rig.hass).async_get(ids["registry"]).entity_id
        await rig.set_state(sensor, "100", **ATTRIBUTES)
        assert ({*await led.watch(1.4)}, rig.issues) == ({RED}, {})
    else:
        assert "Heat" in rig.issues.get(issue, ""), rig.issues


async def test_a_disabled_trigger_refers_to_nothing(rig, led):
    ids = await furnish(rig, led)
    unused = {"trigger": "state", "entity_id": SENSOR, "enabled": False}
    await add_red_alert(led, triggers=[{"trigger": "event", "event_type": "a"}, unused])
    await make_change(rig, led, "delete entity", ids)
    assert rig.issues == {}


@pytest.mark.parametrize(
    ("unit", "high", "value", "new_unit", "pixels"),
    [
        ("W", 4000, "2", "kW", 6),
        ("°C", 40, "50", "°F", 3),
        ("kWh/100km", 40, "0", "km/kWh", 12),
        ("W", 4000, "2000", None, 6),
    ],
)
async def test_a_gauge_converts_a_new_unit(
    rig, ring, unit, high, value, new_unit, pixels
):
    await rig.set_state(SENSOR, "1", unit_of_measurement=unit)
    gauge = await ring.unit.add_gauge("Level", source=SENSOR, high=high)
    await rig.restart()
    await rig.set_state(SENSOR, value, unit_of_measurement=new_unit)
    assert filled(ring) == approx(pixels, abs=0.1)
    if pixels < 12:
        await ring.unit.edit(gauge, name="Edited")
        assert filled(ring) == approx(pixels, abs=0.1)


async def test_a_gauge_learns_its_unit_and_reports_a_foreign_one(rig, ring):
    await rig.set_state(SENSOR, "unavailable")
    await ring.unit.add_gauge("Power", source=SENSOR, high=4000)
    await rig.set_state(SENSOR, "1000", unit_of_measurement="W")
    await rig.set_state(SENSOR, "2000", unit_of_measurement="kWh")
    assert "W → kWh" in rig.issues["unit_changed"]
    assert ring.unit.dark
    await rig.set_state(SENSOR, "2", unit_of_measurement="kW")
    assert (rig.issues, filled(ring)) == ({}, approx(6, abs=0.1))


def store_without_names(led, key):
    """Store a subentry as the versions did that kept no former names."""
    entry = led.unit.entry
    data = {k: v for k, v in entry.subentries[key].data.items() if k != "names"}
    led.rig.hass.config_entries.async_update_subentry(
        entry, entry.subentries[key], data=data
    )


async def test_home_assistants_rename_keeps_each_name_of_an_old_effect(rig, led):
    key = await led.unit.save_effect("Glow", effect="solid", color=[0, 0, 255])
    store_without_names(led, key)
    await rig.restart()
    await led.on(effect="Glow")
    for name in ("Shine", "Gleam"):
        led.unit.store_title(key, name)
        await rig.settle()
        assert (led.attributes["effect"], led.level) == (name, BLUE)
    await rig.restart()
    for name in ("Glow", "Shine"):
        await led.off()
        await led.on(effect=name)
        assert led.attributes["effect"] == "Gleam"


@pytest.mark.parametrize("how", ["form", "dialog"])
async def test_an_alerts_former_name_works_until_it_is_taken(rig, led, how):
    async def give_name(switch, name):
        if how == "form":
            await led.unit.edit(switch, name=name)
        else:
            led.unit.store_title(rig.key_of(switch), name)

    alert = await add_red_alert(led, name="Mail")
    other = await add_red_alert(led, name="Other")
    store_without_names(led, rig.key_of(alert))
    for name in ("Post", "Letters"):
        await give_name(alert, name)
    await rig.restart()
    for name in ("Mail", "Post"):
        await rig.call("switch.turn_on", alert)
        await led.dismiss(id=name)
        assert led.level == DARK
    for name in ("Mail", "Parcel"):
        await give_name(other, name)
        await rig.call("switch.turn_on", alert, other)
        await led.dismiss(id="Mail")
        assert (rig.state(alert), rig.state(other)) == ("on", "off")
