"""Repair issues, diagnostics and the bus-error sensor."""

import errno

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.json import json_dumps
from homeassistant.setup import async_setup_component
from homeassistant.util.json import json_loads

from custom_components.lumissil.diagnostics import async_get_config_entry_diagnostics
from simulator.adapter import UsbBridge
from simulator.chips.stranger import Stranger


async def diagnostics(unit):
    found = await async_get_config_entry_diagnostics(unit.rig.hass, unit.entry)
    return json_loads(json_dumps(found))


@pytest.mark.parametrize(
    ("attribute", "value", "key", "advice"),
    [
        ("open_errno", errno.ENOENT, "bus_missing", "dtparam=i2c_arm=on"),
        ("open_errno", errno.EACCES, "no_permission", "i2c group"),
        ("claimed", {0x68}, "address_busy", "dtoverlay"),
    ],
)
async def test_a_repair_comes_and_clears_by_itself(rig, attribute, value, key, advice):
    led = await rig.add_led("sn3193")
    await led.on()
    healthy = getattr(rig.bus, attribute)
    setattr(rig.bus, attribute, value)
    await rig.restart()
    assert advice in rig.issues[key]
    setattr(rig.bus, attribute, healthy)
    await rig.wait(5)
    assert (rig.issues, led.state, len(rig.take_warnings())) == ({}, "on", 1)


@pytest.mark.parametrize("restart", [False, True])
async def test_another_device_at_a_3197s_address_gets_no_data(rig, restart):
    led = await rig.add_led("is31fl3197")
    await led.on()
    if restart:
        await rig.stop()
    eeprom = rig.bus.targets[0x50] = Stranger()
    if restart:
        await rig.start()
    await rig.wait(60)
    assert "0x42" in rig.issues["wrong_device"]
    await rig.hass.config_entries.async_remove(led.unit.entry_id)
    assert (eeprom.written, rig.issues, len(rig.take_warnings())) == ([], {}, 1)


async def test_a_name_stays_text_in_a_repair(rig):
    unit = await rig.add_chip("sn3193")
    rig.bus.open_errno = errno.EPERM
    rig.hass.config_entries.async_update_entry(unit.entry, title="[a](b) <i>")
    await rig.restart()
    # A title is plain text, in which Markdown's escapes would show.
    assert rig.issues["no_permission"].startswith("[a](b) <i>: no permission")
    assert rig.take_warnings()


async def test_diagnostics(rig):
    rig.kernel.add_bus(7, name="CP2112", usb=UsbBridge("2", "SECRET"))
    unit = await rig.add_chip("is31fl3197", bus=7)
    rgb, out4 = unit.lights
    await rgb.on(effect="breathe")
    rig.kernel.adapters[7].failures_to_come = 2
    await out4.on(effect="blink")
    await rig.wait(1)
    found = await diagnostics(unit)
    assert "SECRET" not in str(found)
    assert found["adapter"] == {"path": "/dev/i2c-7", "name": "CP2112"}
    assert found["bus_errors"] == {"no_answer": 2}
    assert found["shadow"]["02h"] == found["read_back"]["02h"] == "15"
    assert (found["read_back"]["00h"], found["read_back"]["0Fh"]) == ("a0", "91")
    assert [
        (light["engine"], light["reason"]) for light in found["lights"].values()
    ] == [
        ("chip", None),
        ("host", "output"),
    ]
    unit.chip.present = False
    assert "no_answer" in (await diagnostics(unit))["read_back"]
    await rig.wait(1)
    assert "no_answer" in (await diagnostics(unit))["problem"]
    assert len(rig.take_warnings()) == 1


async def test_the_bus_error_sensor(rig):
    led = await rig.add_led("sn3193")
    sensor = led.unit.entity_id("sensor", "bus_errors")
    assert rig.hass.states.get(sensor) is None
    er.async_get(rig.hass).async_update_entity(sensor, disabled_by=None)
    await rig.wait(31)
    await rig.hass.async_block_till_done()
    rig.bus.failures_to_come = 3
    await led.on()
    assert (rig.hass.states.get(sensor).state, led.level) == ("3", (1, 1, 1))


async def test_update_entity_changes_nothing(rig):
    assert await async_setup_component(rig.hass, "homeassistant", {})
    led = await rig.add_led("sn3193")
    await led.on()
    await rig.call("homeassistant.update_entity", led)
    assert (led.state, led.level) == ("on", (1, 1, 1))
    led.chip.present = False
    await rig.wait(11)
    await rig.call("homeassistant.update_entity", led)
    assert (led.state, len(rig.take_warnings())) == ("unavailable", 1)


async def test_diagnostics_say_where_each_alert_stands(rig):
    unit = await rig.add_chip("sn3193")
    alert = await unit.add_alert("Door")
    await rig.call("switch.turn_on", alert)
    assert (await diagnostics(unit))["alerts"][rig.key_of(alert)]["phase"] == "raised"
