"""The legend says what each indicator shows, and agrees with the simulated LEDs."""

import asyncio

import pytest
from pytest import approx

from homeassistant.auth.models import Group
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util

from .page import CARD_TEXTS, Page, RefusedError
from custom_components.lumissil.card.legend.sight import Sight
from custom_components.lumissil.issues import ProblemKind

DOOR, SMOKE, AIR = "binary_sensor.door", "binary_sensor.smoke", "sensor.air"
RED = {"effect": "solid", "color": [255, 0, 0]}
BLUE = {"effect": "solid", "color": [0, 0, 255]}


@pytest.fixture
async def strip(rig):
    """Return a light of four pixels, in a home with some sensors."""
    for entity_id, state in {DOOR: "off", SMOKE: "off", AIR: "50"}.items():
        await rig.set_state(entity_id, state)
    return await rig.add_led("is31fl3206", layout="strip")


async def change(rig, entity_id, state, **attributes):
    await rig.set_state(entity_id, state, **attributes)
    await rig.wait(0.5)


def lit(led):
    """Return each pixel's colour as ones and zeros."""
    return [tuple(round(level) for level in pixel) for pixel in led.pixels()]


def chip_device(unit):
    devices = dr.async_get(unit.rig.hass)
    identifier = ("lumissil", unit.entry_id)
    return devices.async_get_device_by_identifier(identifier, unit.entry_id).id


async def test_a_row_follows_its_alert(rig, page, strip):
    switch = await strip.unit.add_alert("Door", while_entity=DOOR, pixels="2", **RED)
    await page.open_legend()
    row = page.row("Door")
    assert (row["status"], row["since"], row["switch"]) == ("idle", None, switch)
    assert row["places"] == [{"entity_id": strip.entity_id, "pixels": [2]}]
    assert row["looks"][0]["picture"][0][1:] == [255, 0, 0]
    await change(rig, DOOR, "on")
    row = page.row("Door")
    assert (row["status"], row["sight"], row["causes"]) == ("raised", "showing", [DOOR])
    assert row["since"] == approx(dt_util.utcnow().timestamp(), abs=1.5)
    await rig.call("switch.turn_off", row["switch"])
    await rig.wait(0.5)
    assert (page.row("Door")["status"], strip.unit.dark) == ("acknowledged", True)
    await strip.unit.remove_subentry(rig.key_of(switch))
    await rig.wait(0.5)
    assert page.rows == {}


async def test_a_row_says_what_hides_it(rig, page, strip):
    def sight():
        row = page.row("Door")
        return row["sight"], [cover["name"] for cover in row["hidden_by"]]

    await strip.unit.add_alert("Door", while_entity=DOOR, pixels="1-2", **RED)
    await page.open_legend()
    await change(rig, DOOR, "on")
    for pixels, expected in (
        ("3-4", ("showing", [])),
        ("2-3", ("partly_hidden", ["Post"])),
        ("1-4", ("hidden", ["Post"])),
    ):
        await strip.notify(id="Post", pixels=pixels, priority=90, duration=9, **BLUE)
        await rig.wait(0.5)
        assert sight() == expected
    await strip.unit.set_options(turn_seconds=2)
    await rig.wait(10)
    assert sight() == ("showing", [])
    await strip.notify(id="Post", duration=9, **BLUE)
    for _ in range(3):
        await rig.wait(2)
        assert sight() == ("taking_turns", [])
    await rig.wait(4)
    await strip.unit.set_master(0)
    await rig.wait(0.5)
    assert sight() == ("dark", [])
    await strip.unit.set_master(100)
    strip.chip.present = False
    await rig.wait(30)
    rig.take_warnings()
    assert sight() == ("unavailable", [])


async def test_a_gauge_and_a_status_give_their_values(rig, page, strip):
    looks = [{"above": 60, "color": [255, 0, 0]}, {"color": [0, 255, 0]}]
    await strip.unit.add_gauge("Bar", source=AIR, pixels="2-4")
    await strip.unit.add_status("Dot", source=AIR, pixels="1", looks=looks)
    await page.open_legend()
    assert [look["label"] for look in page.row("Dot")["looks"]] == ["> 60", None]
    assert (page.row("Dot")["look"], lit(strip)[0]) == (1, (0, 1, 0))
    await change(rig, AIR, "70", unit_of_measurement="%")
    assert (page.row("Dot")["look"], lit(strip)[0]) == (0, (1, 0, 0))
    assert page.row("Bar")["value"].startswith("70")
    await change(rig, AIR, "unavailable")
    assert {row["status"] for row in page.rows.values()} == {"no_value"}


async def test_what_cannot_run_says_why(rig, page, strip):
    switch = await strip.unit.add_alert("Door", while_entity=DOOR)
    await page.open_legend()
    strip.unit.store_fields(rig.key_of(switch), brightness_pct="nan")
    await rig.settle()
    await rig.wait(0.5)
    row = page.row("Door")
    assert (row["status"], row["problem"]["kind"]) == ("stopped", "invalid_settings")
    with pytest.raises(RefusedError, match="unknown_look"):
        await page.ask("show", key=rig.key_of(switch))


async def test_rows_are_told_apart_by_identity_and_chosen_by_chip(rig, page, strip):
    other = await rig.add_chip("sn3193")
    here = rig.key_of(await strip.unit.add_alert("Door", while_entity=DOOR))
    there = rig.key_of(await other.add_alert("Other", while_entity=SMOKE))
    rig.hass.config_entries.async_update_subentry(
        other.entry, other.entry.subentries[there], title="Door"
    )
    await page.open_legend()
    assert {key: row["name"] for key, row in page.rows.items()} == {
        here: "Door",
        there: "Door",
    }
    await page.open_legend(chips=[chip_device(other)])
    assert [*page.rows] == [there]
    with pytest.raises(RefusedError, match="unknown_chip"):
        await page.open_legend(chips=["deleted"])


async def test_a_row_follows_a_new_entity_id(rig, page, strip):
    await strip.unit.add_alert("Door", while_entity=DOOR)
    await page.open_legend()
    er.async_get(rig.hass).async_update_entity(strip.entity_id, new_entity_id="light.a")
    await rig.settle()
    await rig.wait(0.5)
    assert page.row("Door")["places"] == [{"entity_id": "light.a", "pixels": None}]


async def test_a_sample_shows_briefly_and_raises_nothing(rig, page, strip):
    switch = await strip.unit.add_alert("Door", while_entity=DOOR, pixels="2", **RED)
    await strip.notify(priority=100, sticky=True, **BLUE)
    await rig.settle()
    events = [rig.listen(f"lumissil_notification_{e}") for e in ("started", "ended")]
    assert await page.ask("show", key=rig.key_of(switch)) == {"seen": True}
    assert lit(strip) == [(0, 0, 1), (1, 0, 0), (0, 0, 1), (0, 0, 1)]
    assert rig.state(switch) == "off"
    await rig.wait(6)
    assert (lit(strip), events) == ([(0, 0, 1)] * 4, [[], []])
    await strip.notify(urgent=True, priority=0, sticky=True, **BLUE)
    assert await page.ask("show", key=rig.key_of(switch)) == {"seen": False}
    assert lit(strip) == [(0, 0, 1)] * 4


@pytest.mark.usefixtures("page")
async def test_a_user_learns_only_what_they_may_read(rig, strip):
    secret = await rig.add_chip("sn3193")
    await secret.add_alert("Safe", while_entity=SMOKE)
    door = await strip.unit.add_alert("Door", while_entity=DOOR, pixels="1")
    await strip.unit.add_gauge("Air", source=AIR, pixels="2-4")
    await change(rig, DOOR, "on")
    await change(rig, AIR, "73.21")
    user = await rig.hass.auth.async_create_user("Guest")
    policy = {"entities": {"entity_ids": {strip.entity_id: {"read": True}}}}
    user.groups = [Group(name="Guests", policy=policy)]
    user.invalidate_cache()
    page = Page(rig, user)
    await page.open_legend()
    assert {row["name"]: row["status"] for row in page.rows.values()} == {
        "Door": "raised",
        "Air": "showing",
    }
    for hidden in (DOOR, AIR, "73.21", door):
        assert hidden not in str(page.messages)
    with pytest.raises(RefusedError, match="unauthorized"):
        await page.ask("show", key=rig.key_of(door))
    rig.take_warnings()
    await rig.hass.auth.async_update_user(user, group_ids=[])
    await rig.wait(0.5)
    assert page.rows == {}
    page.close()


async def test_an_idle_legend_sends_nothing_and_ends_with_its_page(rig, page, strip):
    await strip.unit.add_alert("Door", while_entity=DOOR)
    await strip.unit.add_alert("Smoke", while_entity=SMOKE)
    await change(rig, SMOKE, "on")
    await page.open_legend()
    page.messages.clear()
    await strip.on(brightness=10)
    await rig.wait(600)
    assert page.messages == []
    page.close()
    await rig.wait()
    assert "lumissil legend" not in [task.get_name() for task in asyncio.all_tasks()]


def test_every_sight_and_problem_has_a_text():
    keys = [f"sight.{one}" for one in Sight] + [f"problem.{p}" for p in ProblemKind]
    assert [key for key in keys if f'"{key}"' not in CARD_TEXTS.read_text()] == []
