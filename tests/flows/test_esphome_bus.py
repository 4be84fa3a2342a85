"""Picking an ESPHome device as a chip's bus, and moving a chip there and back."""

import pytest

from homeassistant.helpers import entity_registry as er

from simulator.chips.stranger import Stranger


async def test_devices_with_the_package_are_listed_by_name(rig):
    await rig.add_esphome_device("Porch")
    await rig.add_esphome_device("Kettle", actions=())
    await rig.add_esphome_device("hall")
    dialog = await rig.config_dialog()
    local, *devices = dialog.choices("bus").values()
    assert local.startswith(dialog.values["bus"])
    assert devices == ["hall (ESPHome)", "Porch (ESPHome)"]


async def test_a_machine_with_no_bus_suggests_the_device(rig):
    await rig.move_bus_to_esphome()
    dialog = await rig.config_dialog()
    assert dialog.errors == {}
    assert dialog.choices("bus") == {dialog.values["bus"]: "Hall (ESPHome)"}


@pytest.mark.parametrize("typed", [" hall ", "Hall (ESPHome)"])
async def test_a_device_can_be_typed_unless_two_have_its_name(rig, typed):
    await rig.add_esphome_device("Hall")
    dialog = await (await rig.config_dialog()).submit(model="sn3193", bus=typed)
    assert dialog.step == "chip"
    await rig.add_esphome_device("Hall")
    dialog = await (await rig.config_dialog()).submit(model="sn3193", bus=typed)
    assert dialog.errors == {"bus": "invalid_bus"}


async def test_a_devices_name_stays_text(rig):
    device = await rig.add_esphome_device("[Hall](x)")
    dialog = await (await rig.chip_dialog("sn3193", device)).submit()
    assert dialog.errors == {"base": "no_answer"}
    assert r"\[Hall\]" in dialog.text
    device.set_online(online=False)
    dialog = await rig.chip_dialog("sn3193", device)
    assert dialog.errors == {"base": "esphome_offline"}
    assert r"\[Hall\]" in dialog.text


async def test_no_pins_are_offered(rig):
    await rig.move_bus_to_esphome()
    unit = await rig.add_chip("sn3193")
    for dialog in (await rig.chip_dialog("sn3193"), await unit.options()):
        assert "max_current" in dialog.fields
        assert not {"sdb_line", "mark_line"} & {*dialog.fields}


@pytest.mark.parametrize(
    ("model", "address", "error"),
    [
        ("sn3193", 0x68, "risk_answers_read"),
        ("is31fl3731", 0x74, "risk_no_id"),
        ("is31fl3197", 0x50, "wrong_device"),
    ],
)
async def test_nothing_is_written_to_another_device(rig, model, address, error):
    await rig.move_bus_to_esphome()
    stranger = rig.bus.targets[address] = Stranger()
    dialog = await (await rig.chip_dialog(model)).submit()
    assert dialog.errors == {"base": error}
    assert stranger.written == []
    assert {transaction.address for transaction in rig.bus.log} <= {address}


async def test_an_address_is_taken_only_on_its_own_device(rig):
    hall = await rig.add_esphome_device("Hall")
    porch = await rig.add_esphome_device("Porch")
    leds = [await rig.add_led("sn3193", bus=bus) for bus in (1, hall, porch)]
    await leds[1].on()
    assert [led.unit.dark for led in leds] == [True, False, True]
    dialog = await (await rig.chip_dialog("sn3193", hall)).submit()
    assert dialog.errors == {"base": "already_configured"}


async def test_a_chip_moves_to_a_device_and_back_with_its_entities(rig):
    device = await rig.add_esphome_device()
    led = await rig.add_led("sn3193", sdb=17, max_current="10")
    await led.on(brightness=99)
    registry = er.async_get(rig.hass)
    entities = {*registry.entities}
    currents = led.chip.currents
    _, remote = rig.solder("sn3193", bus=device)

    assert (await (await led.unit.reconfigure()).submit(bus="Hall")).done
    assert (remote.currents, led.unit.dark) == (currents, True)
    assert not rig.kernel.lines[17].requested

    led.chip.set_sdb(high=True)
    assert (await (await led.unit.reconfigure()).submit(bus="/dev/i2c-1")).done
    assert (led.chip.currents, remote.idle) == (currents, True)
    assert ({*registry.entities}, led.state) == (entities, "on")
