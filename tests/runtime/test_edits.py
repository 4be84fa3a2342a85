"""An edit disturbs only what it changes, and none is ever lost."""

import asyncio
from random import Random
from types import MappingProxyType

import pytest
from pytest import approx

from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.helpers import entity_registry as er

DOOR = "binary_sensor.door"
RED, BLUE = (1, 0, 0), (0, 0, 1)


def add_subentry(unit, kind, title, /, **data):
    """Store a subentry without waiting for whatever follows from that."""
    subentry = ConfigSubentry(
        data=MappingProxyType(data), subentry_type=kind, title=title, unique_id=None
    )
    unit.rig.hass.config_entries.async_add_subentry(unit.entry, subentry)


def add_light(unit, output):
    add_subentry(unit, "light", f"New {output}", kind="single", white=[str(output)])


async def check_that_all_lights_work(unit):
    rig = unit.rig
    await rig.wait(10)
    assert unit.entry.state is ConfigEntryState.LOADED
    assert {*rig.hass.states.async_entity_ids("light")} == {
        led.entity_id for led in unit.lights
    }
    for led in unit.lights:
        await led.on(brightness=255, effect="off")
    lit = {output for output, current in enumerate(unit.chip.currents) if current}
    assert lit == {output for led in unit.lights for output in led.outputs}


@pytest.mark.parametrize("edit", ["save", "change", "delete"])
async def test_editing_an_effect_changes_the_list_and_nothing_else(rig, edit):
    led = await rig.add_led("sn3193")
    unit = led.unit
    key = await unit.save_effect("Old", effect="blink")
    await rig.set_state(DOOR, "on")
    await unit.add_alert("Door", while_entity=DOOR, priority=0)
    await led.on(effect="breathe")
    await led.notify(effect="breathe", color="red", duration=60)
    await rig.wait(1)
    before = dict(led.attributes)
    mark = len(led.chip.history)
    changes = rig.listen("state_changed")
    connected = rig.listen("lumissil_connected")
    ended = rig.listen("lumissil_notification_ended")
    if edit == "delete":
        await unit.remove_subentry(key)
    else:
        dialog = await unit.subentry_dialog("effect", key if edit == "change" else None)
        assert (await dialog.submit(name="New", effect="blink")).done
    await rig.wait(1)
    saved = {"save": ["Old", "New"], "change": ["New"], "delete": []}[edit]
    assert led.attributes == before | {
        "effect_list": before["effect_list"][:-1] + saved
    }
    assert [change["entity_id"] for change in changes] == [led.entity_id]
    assert (connected, ended, len(led.chip.history)) == ([], [], mark)


async def test_an_edited_effect_reaches_the_lights_that_play_it_on_any_chip(rig):
    led, other = await rig.add_led("sn3193"), await rig.add_led("is31fl3206")
    key = await led.unit.save_effect("Mine", effect="blink", colors=["red"])
    await rig.call("light.turn_on", led, other, effect="Mine")
    connected = rig.listen("lumissil_connected")
    dialog = await led.unit.subentry_dialog("effect", key)
    await dialog.submit(name="Mine", effect="blink", colors=["blue"])
    await rig.wait(0.1)
    for light in (led, other):
        assert max(await light.watch(2), key=sum) == approx(BLUE, abs=0.005)
    assert connected == []


@pytest.mark.parametrize("gap", [0, 0.01, 0.5])
async def test_deleting_lights_quickly_leaves_the_rest_working(rig, gap):
    unit = await rig.add_chip("is31fl3206", layout="channels")
    await rig.call("light.turn_on", *unit.lights)
    for led in unit.lights[:10]:
        rig.hass.config_entries.async_remove_subentry(unit.entry, led.key)
        await (rig.wait(gap) if gap else asyncio.sleep(0))
    assert len(unit.lights) == 2
    await check_that_all_lights_work(unit)


async def test_lights_that_are_added_while_the_adapter_hangs_all_exist(rig):
    unit = await rig.add_chip("is31fl3206", layout="none")
    rig.clock.buses_hang = True
    for output in range(1, 9):
        add_light(unit, output)
        await rig.wait(0.5)
    rig.clock.buses_hang = False
    assert len(unit.lights) == 8
    await check_that_all_lights_work(unit)
    assert [line for line in rig.take_warnings() if "unavailable" not in line] == []


def edit_at_random(unit, random, number):
    """Make one edit of any sort, as a form or core's own pages would store it."""
    entries, entry = unit.rig.hass.config_entries, unit.entry
    used = {led.outputs[0] + 1 for led in unit.lights}
    free = sorted({*range(1, 13)} - used)
    subentry = random.choice([None, *entry.subentries.values()])
    match random.choice(("light", "delete", "rewire", "effect", "options", "reload")):
        case "light" if free:
            add_light(unit, random.choice(free))
        case "delete" if subentry:
            entries.async_remove_subentry(entry, subentry.subentry_id)
        case "rewire" if free and subentry and subentry.subentry_type == "light":
            data = {**subentry.data, "white": [str(random.choice(free))]}
            entries.async_update_subentry(entry, subentry, data=data)
        case "effect":
            add_subentry(unit, "effect", f"Effect {number}", effect="blink")
        case "options":
            options = {**entry.options, "refresh_interval": random.choice((0, 1))}
            entries.async_update_entry(entry, options=options)
        case _:
            entries.async_schedule_reload(entry.entry_id)


@pytest.mark.parametrize("seed", range(12))
async def test_what_runs_ends_up_as_what_is_stored(rig, seed):
    random = Random(seed)
    unit = await rig.add_chip("is31fl3206", layout="none")
    for number in range(25):
        edit_at_random(unit, random, number)
        for _ in range(random.choice((0, 1, 2, 3, 5, 8, 13))):
            await asyncio.sleep(0)
        if random.random() < 0.4:
            rig.clock.buses_hang = random.random() < 0.3
            await rig.wait(random.choice((0, 0.01, 0.7)))
    rig.clock.buses_hang = False
    await check_that_all_lights_work(unit)
    effects = [effect.title for effect in unit.entry.get_subentries_of_type("effect")]
    for led in unit.lights:
        listed = led.attributes["effect_list"]
        assert [name for name in listed if name.startswith("Effect ")] == effects
    if unit.lights:
        unit.chip.lose_power()
        await rig.wait(12)
        assert unit.dark == (unit.entry.options.get("refresh_interval") == 0)
    assert [line for line in rig.take_warnings() if "unavailable" not in line] == []


@pytest.mark.parametrize("restart", [False, True])
async def test_a_disabled_master_brightness_dims_nothing(rig, restart):
    led = await rig.add_led("sn3193")
    await led.on()
    await led.unit.set_master(0)
    if restart:
        await rig.hass.config_entries.async_unload(led.unit.entry_id)
    er.async_get(rig.hass).async_update_entity(
        led.unit.entity_id("number", "master_brightness"),
        disabled_by=er.RegistryEntryDisabler.USER,
    )
    await (rig.restart() if restart else rig.wait(1))
    assert led.level == (1, 1, 1)
    await rig.wait(31)


@pytest.mark.parametrize("action", ["play_pattern", "notify"])
@pytest.mark.parametrize("edit", ["delete", "grow", "delete its chip"])
async def test_a_bar_fits_its_row_after_an_edit(rig, action, edit):
    unit = await rig.add_chip("is31fl3206", layout="none")
    first = await unit.add_light("single", 1)
    second = await unit.add_light("single", 2, name="Second")
    others = await rig.add_singles("sn3193")
    bar = {"level": 50} | ({"id": "bar", "sticky": True} if action == "notify" else {})
    await rig.call(f"lumissil.{action}", first, second, *others, **bar)
    await rig.restart()
    half = approx(0.5**2.2, abs=0.005)
    assert [led.level[0] for led in (second, *others)] == [1, half, 0, 0]
    if edit == "delete":
        await unit.remove_subentry(first.key)
        expected = [1, 0, 0]
    elif edit == "grow":
        unit.store_fields(first.key, white=["1", "3", "4", "5"])
        expected = [0, 0, 0]
    else:
        await rig.hass.config_entries.async_remove(unit.entry_id)
        expected = [1, half, 0]
    await rig.wait(1)
    await rig.restart()
    assert [led.level[0] for led in others] == expected
    assert sum(map(bool, unit.chip.currents)) == {"delete": 1, "grow": 4}.get(edit, 0)
