"""A dialog says so if what it was opened for has been deleted or disabled."""

import pytest

from homeassistant.config_entries import ConfigEntryDisabler

from custom_components.lumissil.diagnostics import async_get_config_entry_diagnostics

ANSWERS = {
    "light": {"name": "A", "kind": "single"},
    "effect": {"name": "A"},
    "alert": {"name": "A"},
    "gauge": {"name": "A", "source": "sensor.level"},
}


@pytest.fixture
async def unit(rig):
    await rig.set_state("sensor.level", "5")
    unit = await rig.add_chip("sn3193", layout="none")
    await unit.add_light("single", 1)
    return unit


@pytest.mark.parametrize("kind", ANSWERS)
async def test_the_edited_thing_is_deleted(unit, kind):
    if kind != "light":
        await (await unit.subentry_dialog(kind)).submit(**ANSWERS[kind])
    key = list(unit.entry.subentries)[-1]
    dialog = await unit.subentry_dialog(kind, key)
    await unit.remove_subentry(key)
    assert f"This {kind} was deleted" in (await dialog.submit(**ANSWERS[kind])).text
    assert not unit.entry.get_subentries_of_type(kind)


@pytest.mark.parametrize(
    ("find_wiring", "answer"), [(False, {"white": ["1"]}), (True, {"color": "white"})]
)
async def test_a_light_is_deleted_before_a_later_form(unit, find_wiring, answer):
    [led] = unit.lights
    dialog = await unit.subentry_dialog("light", led.key)
    await dialog.submit(**ANSWERS["light"], find_wiring=find_wiring)
    await unit.remove_subentry(led.key)
    assert "This light was deleted" in (await dialog.submit(**answer)).text
    assert (unit.lights, unit.dark) == ([], True)


async def test_the_chip_is_deleted(rig, unit):
    dialogs = [(await unit.subentry_dialog(kind), ANSWERS[kind]) for kind in ANSWERS]
    editing = await unit.subentry_dialog("light", unit.lights[0].key)
    moving = await unit.reconfigure()
    dialogs += [
        (editing, ANSWERS["light"]),
        (await unit.options(), {}),
        (moving, moving.values),
    ]
    await rig.hass.config_entries.async_remove(unit.entry_id)
    for dialog, answer in dialogs:
        assert "This chip was deleted" in (await dialog.submit(**answer)).text


@pytest.mark.parametrize("restarts", [False, True])
async def test_diagnostics_of_a_disabled_chip(rig, unit, restarts):
    entries = rig.hass.config_entries
    await entries.async_set_disabled_by(unit.entry_id, ConfigEntryDisabler.USER)
    if restarts:
        await rig.restart()
    diagnostics = await async_get_config_entry_diagnostics(rig.hass, unit.entry)
    assert diagnostics["problem"] == "disabled"
    assert [subentry["title"] for subentry in diagnostics["subentries"]] == ["Lamp"]
