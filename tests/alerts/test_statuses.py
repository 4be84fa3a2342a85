"""Statuses, which have a look for each state or range of their source."""

import pytest

from .home import BLUE, DARK, DOOR, RED, add_entity, is_in, rename

PANEL = "alarm_control_panel.home"
PRICE = "sensor.price"
GREEN = (0, 1, 0)


def look(level, **more):
    return {"color": [255 * share for share in level], **more}


@pytest.fixture
async def status(rig, led):
    """Return the switch of an alarm panel's status, which is green."""
    await add_entity(rig, PANEL, "disarmed")
    looks = [
        look(GREEN, state="disarmed"),
        look(BLUE, state="Armed away"),
        look(RED, state="triggered"),
    ]
    return await led.unit.add_status("Alarm", source=PANEL, looks=looks)


async def test_the_first_row_that_matches_shows(rig, led):
    await rig.set_state(PRICE, "0")
    looks = [look(RED, above=0.3), look(GREEN, above=0, below=0.5), look(BLUE)]
    await led.unit.add_status("Price", source=PRICE, looks=looks)
    expected = {"0.4": RED, "0.3": GREEN, "0": BLUE, "nan": BLUE, "free": BLUE}
    for value, level in (expected | {"unknown": DARK, "unavailable": DARK}).items():
        await rig.set_state(PRICE, value)
        assert led.level == level, value


async def test_an_attribute_is_read_in_place_of_the_state(rig, led):
    await rig.set_state("climate.hall", "heat", action="idle")
    looks = [look(RED, state="Heating"), look(GREEN, state="on"), look(BLUE, state="2")]
    await led.unit.add_status(
        "Boiler", source="climate.hall", attribute="action", looks=looks
    )
    cases = (("heating", RED), (True, GREEN), (2.0, BLUE), (None, DARK), ([2], DARK))
    for value, level in cases:
        await rig.set_state("climate.hall", "heat", action=value)
        assert led.level == level, value
    await rig.set_state("climate.hall", "unavailable", action="heating")
    assert led.level == DARK


async def test_it_changes_its_look_with_no_dark_frame_and_no_save(rig, led, status):
    mark = len(led.chip.history)
    changes = rig.listen("state_changed")
    for state in ("armed_away", "triggered", "disarmed"):
        await rig.set_state(PANEL, state)
        await rig.wait(0.1)
    assert led.levels_since(mark) == [BLUE, RED, GREEN]
    assert {change["entity_id"] for change in changes} == {PANEL}
    await rig.set_state(PANEL, "arming")
    await rig.wait(100)
    assert (led.level, [*rig.storage.glob("lumissil.*")]) == (DARK, [])


@pytest.mark.parametrize("model", ["is31fl3206", "sn3193"])
async def test_an_effect_runs_on_while_its_row_stays(rig, led, model):
    await rig.set_state(PRICE, "1")
    looks = [look(RED, above=0, effect="breathe")]
    status = await led.unit.add_status("Price", source=PRICE, looks=looks)
    start = rig.now
    for price in range(2, 30):
        await rig.wait(0.37)
        await rig.set_state(PRICE, str(price))
    await led.unit.edit(status, name="Power")
    await rig.wait(1)
    assert led.largest_jump(start) < 0.05
    assert len(led.pulses(start)) > 1
    assert led.on_engine == (model == "sn3193")


async def test_a_counted_effect_plays_once_for_each_change_of_row(rig, led):
    await led.unit.save_effect("Twice", effect="blink", repeat=2)
    await rig.set_state(PRICE, "0")
    looks = [look(RED, above=0, effect="Twice")]
    status = await led.unit.add_status("Price", source=PRICE, looks=looks)
    for price, pulses in (("1", 2), ("2", 0), ("0", 0), ("1", 2)):
        await rig.set_state(PRICE, price)
        assert len(await led.watch_pulses(6)) == pulses
    started = rig.listen("lumissil_notification_started")
    await led.unit.reload()
    await led.unit.edit(status, priority=20)
    assert await led.watch_pulses(6) == []
    assert (rig.state(status), started) == ("on", [])


async def test_only_its_switch_or_its_name_dismisses_it(rig, led, status):
    await led.unit.dismiss_all()
    await led.dismiss()
    await led.off()
    assert led.level == GREEN
    await led.dismiss(id="Alarm")
    await rig.restart(states={PANEL: "armed_away"})
    assert (rig.state(status), led.level) == ("off", DARK)
    await rig.call("switch.turn_on", status)
    assert led.level == BLUE


async def test_it_is_dark_only_while_home_assistant_is_stopped(rig, led, status):
    mark = len(led.chip.history)
    await led.unit.reload()
    assert {*led.levels_since(mark)} <= {GREEN}
    await rig.stop()
    assert led.level == DARK
    await rig.start({PANEL: "armed_away"})
    assert led.level == BLUE


async def test_it_follows_its_conditions_an_edit_and_a_rename(rig, led, status):
    await rig.set_state(DOOR, "off")
    await led.unit.edit(status, conditions=[is_in(DOOR)])
    assert led.level == DARK
    await rig.set_state(DOOR, "on")
    await rig.set_state(PANEL, "armed_away")
    await led.unit.edit(status, looks=[look(RED, state="armed_away")])
    rename(rig, PANEL, "alarm_control_panel.house")
    await rig.wait(2)
    assert (rig.issues, led.level) == ({}, RED)


async def test_an_alert_shows_over_it(rig, led, status):
    alert = await led.unit.add_alert("Door", effect="solid", color=[255, 0, 0])
    await rig.call("switch.turn_on", alert)
    await rig.set_state(PANEL, "armed_away")
    assert led.level == RED
    await led.unit.dismiss_all()
    assert led.level == BLUE


async def test_a_status_that_feeds_on_itself_is_stopped(rig, led):
    sensor = led.unit.entity_id("sensor", "notification")
    await led.unit.add_status("Loop", source=sensor, looks=[look(RED, state="none")])
    await rig.wait(5)
    assert ([*rig.issues], led.level) == (["feeds_itself"], DARK)
