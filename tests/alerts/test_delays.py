"""The delays and the reminder of an alert, also through restarts."""

from datetime import timedelta

import pytest

from .home import CO2, CO2_IS_HIGH, DARK, DOOR, RED, add_red_alert, seconds


async def add_door_alert(rig, led, **delays):
    await rig.set_state(DOOR, "off")
    durations = {field: seconds(count) for field, count in delays.items()}
    return await add_red_alert(led, while_entity=DOOR, **durations)


async def changes_in(rig, led, count, level):
    """Assert that the LED turns to a level in `count` seconds, and no sooner."""
    await rig.wait(count - 0.1)
    assert led.level != level
    await rig.wait(0.2)
    assert led.level == level


async def test_delay_on_starts_again_after_each_interruption(rig, led):
    await add_door_alert(rig, led, delay_on=600, delay_off=60)
    await rig.set_state(DOOR, "on")
    await rig.wait(599)
    await rig.set_state(DOOR, "off")
    await rig.set_state(DOOR, "on")
    await changes_in(rig, led, 600, RED)


@pytest.mark.parametrize("how", ["restart", "reload", "edit", "drop-out"])
async def test_delay_on_counts_on(rig, led, how):
    alert = await add_door_alert(rig, led, delay_on=600)
    await rig.set_state(DOOR, "on")
    await rig.wait(100)
    if how == "restart":
        await rig.restart(200, {DOOR: "on"})
    elif how == "drop-out":
        await rig.set_state(DOOR, "unavailable")
        await rig.wait(200)
        await rig.set_state(DOOR, "on")
    else:
        await (
            led.unit.reload() if how == "reload" else led.unit.edit(alert, priority=1)
        )
        await rig.wait(200)
    await changes_in(rig, led, 300, RED)


@pytest.mark.parametrize(("door", "level"), [("on", RED), ("off", DARK)])
async def test_a_delay_that_ran_out_in_a_restart_waits_for_the_entity(
    rig, led, door, level
):
    await add_door_alert(rig, led, delay_on=60)
    await rig.set_state(DOOR, "on")
    await rig.restart(600)
    await rig.wait(20)
    assert led.level == DARK
    await rig.set_state(DOOR, door)
    assert led.level == level


async def test_a_shorter_delay_applies_at_once(rig, led):
    alert = await add_door_alert(rig, led, delay_on=600)
    await rig.set_state(DOOR, "on")
    await rig.wait(20)
    await led.unit.edit(alert, delay_on=seconds(30))
    await changes_in(rig, led, 10, RED)


async def test_delay_off_steadies_a_value_near_its_threshold(rig, led):
    await rig.set_state(CO2, "1300")
    await add_red_alert(led, CO2_IS_HIGH, delay_off=seconds(30))
    mark = len(led.chip.history)
    for value in ("1190", "1210") * 3:
        await rig.set_state(CO2, value)
        await rig.wait(20)
    assert (led.level, led.levels_since(mark)) == (RED, [])
    await rig.set_state(CO2, "1190")
    await rig.wait(5)
    await rig.restart(5, {CO2: "1100"})
    await changes_in(rig, led, 20, DARK)


async def test_delay_off_also_keeps_an_acknowledgement(rig, led):
    alert = await add_door_alert(rig, led, delay_off=30)
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    for closed_for, level in ((29, DARK), (31, RED)):
        await rig.set_state(DOOR, "off")
        await rig.wait(closed_for)
        await rig.set_state(DOOR, "on")
        assert led.level == level


async def test_an_alert_raised_by_hand_outlasts_a_running_delay_off(rig, led):
    alert = await add_door_alert(rig, led, delay_off=30)
    await rig.set_state(DOOR, "on")
    await rig.set_state(DOOR, "off")
    await rig.call("switch.turn_on", alert)
    await rig.wait(100)
    assert led.level == RED


async def test_the_reminder_comes_again_and_again(rig, led):
    alert = await add_door_alert(rig, led, remind_after=300)
    await rig.set_state(DOOR, "on")
    await rig.wait(100)
    await rig.call("switch.turn_off", alert)
    await changes_in(rig, led, 300, RED)
    await led.dismiss()
    await rig.wait(50)
    await rig.call("switch.turn_off", alert)
    await rig.restart(50, {DOOR: "on"})
    await changes_in(rig, led, 200, RED)
    assert rig.state(alert) == "on"


@pytest.mark.parametrize("delay_off", [0, 600])
async def test_there_is_no_reminder_of_what_is_over(rig, led, delay_off):
    alert = await add_door_alert(rig, led, remind_after=300, delay_off=delay_off)
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    await rig.set_state(DOOR, "off")
    mark = len(led.chip.history)
    await rig.wait(1000)
    assert led.levels_since(mark) == []


async def test_an_alert_raised_by_hand_has_no_reminder_and_no_memory(rig, led):
    alert = await add_door_alert(rig, led, remind_after=10)
    await rig.call("switch.turn_on", alert)
    await rig.call("switch.turn_off", alert)
    await rig.wait(20)
    assert led.level == DARK
    await rig.set_state(DOOR, "on")
    assert led.level == RED


async def test_a_delay_follows_a_clock_that_is_set_late(rig, led):
    await add_door_alert(rig, led, delay_on=3600)
    await rig.set_state(DOOR, "on")
    await rig.stop()
    await rig.wait(1800)
    rig.clock.wall_origin -= timedelta(seconds=1800)
    await rig.start({DOOR: "on"})
    await rig.wait(600)
    rig.clock.wall_origin += timedelta(seconds=1800)
    await changes_in(rig, led, 1200, RED)
