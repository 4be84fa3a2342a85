"""What cannot be read or set up takes nothing else with it."""

import json
from math import inf, nan
import threading
from unittest.mock import patch

import pytest

from homeassistant.config_entries import ConfigEntryState

from .home import BLUE, CO2, DARK, DOOR, RED, add_red_alert

JUNK = (nan, inf, -1, None, "", "junk", True, [], [None], [[1]], {"a": {}})
SHARED = ("brightness_pct", "priority", "lights", "pixels", "conditions", "names")
FIELDS = {
    "alert": (
        *("while_entity", "while_state", "when_missing", "triggers", "effect"),
        *("color", "urgent", "delay_on", "delay_off", "remind_after", "duration"),
    ),
    "gauge": (
        *("source", "attribute", "low", "high", "low_color", "high_color"),
        "unit_of_measurement",
    ),
    "status": ("source", "attribute", "looks"),
}


@pytest.fixture
async def desk(rig):
    """Return a light on a second chip, which is blue while the door is open."""
    await rig.set_state(DOOR, "on")
    await rig.set_state(CO2, "100")
    desk = await rig.add_led("sn3193")
    await desk.unit.add_alert(
        "Door", while_entity=DOOR, effect="solid", color=[0, 0, 255]
    )
    return desk


async def add_red(led, kind):
    if kind == "alert":
        return await add_red_alert(led, name="Odd", while_entity=DOOR)
    if kind == "gauge":
        return await led.unit.add_gauge("Odd", source=CO2)
    return await led.unit.add_status("Odd", source=CO2, looks=[{"color": [255, 0, 0]}])


@pytest.mark.parametrize("kind", FIELDS)
async def test_an_unreadable_one_is_in_repairs_after_a_start(rig, led, desk, kind):
    switch = await add_red(led, kind)
    led.unit.store_fields(rig.key_of(switch), brightness_pct=nan)
    await rig.restart(states={DOOR: "on", CO2: "100"})
    assert "Odd" in rig.issues["invalid_settings"]
    assert (led.level, desk.level) == (DARK, BLUE)
    await led.on()
    assert led.level == (1, 1, 1)
    await led.unit.edit(switch, brightness_pct=100)
    assert (rig.issues, led.level) == ({}, RED)


@pytest.mark.parametrize("kind", FIELDS)
async def test_no_value_of_any_field_disturbs_the_rest(rig, led, desk, kind):
    key = rig.key_of(await add_red(led, kind))
    entry = led.unit.entry
    good = entry.subentries[key].data
    for field in (*SHARED, *FIELDS[kind]):
        for value in JUNK:
            led.unit.store_fields(key, **{field: value})
            await rig.set_state(DOOR, "off")
            await desk.dismiss(id="Mail")
            await rig.set_state(DOOR, "on")
            assert (desk.level, rig.take_warnings()) == (BLUE, []), (field, value)
            rig.hass.config_entries.async_update_subentry(
                entry, entry.subentries[key], data=good
            )
            await rig.settle()
            assert (rig.issues, led.level) == ({}, RED), (field, value)


async def test_an_unreadable_light_stops_only_its_own_chip(rig, led, desk):
    await add_red_alert(led, while_entity=DOOR)
    await rig.stop()
    path = rig.storage / "core.config_entries"
    before, _, after = path.read_text().rpartition('"rgb"')
    path.write_text(f'{before}"junk"{after}')
    await rig.start({DOOR: "on"})
    assert desk.unit.entry.state is ConfigEntryState.SETUP_ERROR
    assert rig.take_warnings()
    assert led.level == RED


async def test_a_set_up_that_fails_late_gives_back_the_bus_and_the_pin(rig):
    led = await rig.add_led("sn3193", sdb=17)
    entries = rig.hass.config_entries
    with patch.object(entries, "async_forward_entry_setups", side_effect=OSError):
        assert not await entries.async_reload(led.unit.entry_id)
    await rig.settle()
    assert rig.take_warnings()
    assert "lumissil bus" not in [thread.name for thread in threading.enumerate()]
    assert not rig.kernel.lines[17].requested
    await led.unit.reload()
    await led.on()
    assert led.level == (1, 1, 1)


@pytest.mark.parametrize("model", ["sn3193"])
async def test_an_unreadable_option_leaves_no_bus_thread(rig, led):
    rig.hass.config_entries.async_update_entry(
        led.unit.entry, options={"max_current": "junk"}
    )
    await rig.settle()
    assert led.unit.entry.state is ConfigEntryState.SETUP_ERROR
    assert rig.take_warnings()
    assert "lumissil bus" not in [thread.name for thread in threading.enumerate()]


async def test_an_unreadable_effect_counts_as_deleted(rig, led, desk):
    key = await led.unit.save_effect("Glow", effect="solid")
    await led.unit.add_alert("Odd", effect="Glow")
    await rig.stop()
    path = rig.storage / "core.config_entries"
    stored = json.loads(path.read_text())
    for subentry in stored["data"]["entries"][0]["subentries"]:
        if subentry["subentry_id"] == key:
            subentry["data"]["effect"] = "junk"
    path.write_text(json.dumps(stored))
    await rig.start({DOOR: "on"})
    assert ([*rig.issues], desk.level) == (["effect_gone"], BLUE)
