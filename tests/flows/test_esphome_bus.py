"""Picking an ESPHome device as a chip's bus, and moving a chip between buses."""

import pytest

from homeassistant.helpers import device_registry as dr, entity_registry as er

from simulator.chips.stranger import Stranger
from simulator.esphome import async_migrate_device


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


@pytest.fixture
async def lamp(rig):
    """Return a light that is on, whose chip is on the ESPHome device Hall."""
    await rig.move_bus_to_esphome()
    lamp = await rig.add_led("sn3193")
    await lamp.on()
    return lamp


def halls_entry(rig):
    return rig.hass.config_entries.async_entries("esphome")[0]


async def delete_and_add(rig, name="Hall"):
    await rig.hass.config_entries.async_remove(halls_entry(rig).entry_id)
    return await rig.add_esphome_device(name, wires=rig.bus)


async def migrate(rig):
    await async_migrate_device(rig.hass, halls_entry(rig), "02:00:00:00:00:99")


async def rename_and_migrate(rig):
    registry = dr.async_get(rig.hass)
    (device,) = dr.async_entries_for_config_entry(registry, halls_entry(rig).entry_id)
    registry.async_update_device(device.id, name_by_user="Landing")
    await migrate(rig)


async def open_repair(rig):
    """Wait for the repair issue about a replaced device, and return its dialog."""
    await rig.wait(5)
    assert len(rig.take_warnings()) == 1
    return await rig.fix_dialog("esphome_replaced")


@pytest.mark.parametrize("replace", [delete_and_add, migrate, rename_and_migrate])
async def test_repairs_moves_a_chip_to_the_board_that_replaces_its_own(
    rig, lamp, replace
):
    entities = {*er.async_get(rig.hass).entities}
    await replace(rig)
    lamp.chip.lose_power()
    dialog = await open_repair(rig)
    assert (lamp.state, lamp.unit.dark) == ("unavailable", True)
    assert (await dialog.submit()).done
    assert (lamp.state, lamp.level, rig.issues) == ("on", (1, 1, 1), {})
    await rig.restart()
    await lamp.off()
    assert (lamp.unit.dark, {*er.async_get(rig.hass).entities}) == (True, entities)


@pytest.mark.parametrize("names", [["Porch"], ["Hall", "Hall"]])
async def test_only_a_single_board_of_the_same_name_is_offered(rig, lamp, names):
    await rig.hass.config_entries.async_remove(halls_entry(rig).entry_id)
    for name in names:
        await rig.add_esphome_device(name)
    await rig.wait(5)
    assert ([*rig.issues], len(rig.take_warnings())) == (["esphome_missing"], 1)


async def test_the_repair_says_why_the_new_board_does_not_reach_the_chip(rig, lamp):
    board = await delete_and_add(rig)
    dialog = await open_repair(rig)
    board.addresses = []
    assert "add 0x68 to lumissil_addresses" in (await dialog.submit()).text
    board.addresses = [0x68]
    stranger = rig.bus.targets[0x68] = Stranger()
    assert (await dialog.submit()).errors == {"base": "other_device"}
    assert (stranger.written, lamp.state) == ([], "unavailable")
    rig.bus.targets[0x68] = lamp.chip
    assert (await dialog.submit()).done


async def test_the_repair_does_not_take_another_chips_address(rig, lamp):
    board = await delete_and_add(rig)
    dialog = await open_repair(rig)
    assert (await (await rig.chip_dialog("sn3193", board)).submit()).done
    assert (await dialog.submit()).errors == {"base": "already_configured"}


@pytest.mark.parametrize("domain", ["esphome", "lumissil"])
async def test_the_repair_ends_if_the_board_or_the_chip_is_deleted(rig, lamp, domain):
    await delete_and_add(rig)
    dialog = await open_repair(rig)
    (entry,) = rig.hass.config_entries.async_entries(domain)
    await rig.hass.config_entries.async_remove(entry.entry_id)
    assert (await dialog.submit()).result["reason"] == "outdated"
