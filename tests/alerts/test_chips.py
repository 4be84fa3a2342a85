"""One alert on the lights of several chips, and on single pixels."""

import pytest

from homeassistant.config_entries import ConfigEntryDisabler, ConfigSubentry
from homeassistant.helpers import entity_registry as er

from .home import BLUE, DARK, DOOR, RED, WINDOWS, add_red_alert


@pytest.fixture
async def desk(rig, led):
    return await rig.add_led("sn3193")


@pytest.fixture
async def alert(rig, led, desk):
    await rig.set_state(DOOR, "on")
    return await add_red_alert(led, while_entity=DOOR, lights=[led.key, desk.key])


@pytest.mark.parametrize("how", ["switch", "button", "dismiss"])
async def test_acknowledging_it_anywhere_ends_it_everywhere(rig, led, desk, alert, how):
    await rig.restart(states={DOOR: "on"})
    assert (led.level, desk.level, led.unit.lights[1].level) == (RED, RED, DARK)
    ended = rig.listen("lumissil_notification_ended")
    if how == "switch":
        await rig.call("switch.turn_off", alert)
    else:
        await (desk.unit.dismiss_all() if how == "button" else desk.dismiss(id="Alert"))
        await rig.wait()
    assert (rig.state(alert), led.level, desk.level) == ("off", DARK, DARK)
    assert [event["reason"] for event in ended] == ["dismissed"] * 2


@pytest.mark.parametrize("which", ["own", "other"])
async def test_it_runs_on_while_a_chip_is_unloaded(rig, led, desk, alert, which):
    gone, staying = (led, desk) if which == "own" else (desk, led)
    for door, level in (("off", DARK), ("on", RED)):
        await rig.hass.config_entries.async_unload(gone.unit.entry_id)
        await rig.set_state(DOOR, door)
        assert staying.level == level
        await gone.unit.reload()
        assert (gone.level, rig.state(alert)) == (level, door)


async def test_a_restart_is_no_new_notification(rig, led, desk, alert):
    started = rig.listen("lumissil_notification_started")
    await desk.unit.reload()
    await led.unit.reload()
    assert (started, desk.level) == ([], RED)


@pytest.mark.parametrize("how", ["delete", "disable"])
@pytest.mark.parametrize("which", ["own", "other"])
async def test_a_chip_goes(rig, led, desk, alert, how, which):
    gone, staying = (led, desk) if which == "own" else (desk, led)
    entries = rig.hass.config_entries
    if how == "delete":
        await entries.async_remove(gone.unit.entry_id)
    else:
        await entries.async_set_disabled_by(
            gone.unit.entry_id, ConfigEntryDisabler.USER
        )
    await rig.wait(1)
    assert (gone.level, staying.level) == (DARK, DARK if which == "own" else RED)
    assert rig.issues == {}
    if how == "disable":
        await entries.async_set_disabled_by(gone.unit.entry_id, None)
        await rig.wait(1)
        assert (gone.level, staying.level) == (RED, RED)


async def test_disabling_one_light_does_not_acknowledge_it(rig, led, desk, alert):
    registry = er.async_get(rig.hass)
    registry.async_update_entity(
        desk.entity_id, disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.wait(35)
    assert (rig.state(alert), led.level, desk.level) == ("on", RED, DARK)
    registry.async_update_entity(desk.entity_id, disabled_by=None)
    await rig.wait(35)
    assert (led.level, desk.level) == (RED, RED)


async def test_a_new_light_joins_an_alert_on_all_lights(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    first = await unit.add_light("single", 1)
    await rig.call("switch.turn_on", await add_red_alert(first))
    second = await unit.add_light("single", 2, name="Second")
    assert (first.level, second.level) == ((1,), (1,))


async def test_alerts_of_the_same_name_stay_apart(rig, led, desk, alert):
    twin = await desk.unit.add_alert("Alert", effect="solid", color=[0, 0, 255])
    await rig.call("switch.turn_on", twin)
    await desk.notify(id="Alert", effect="solid", color="lime", duration=1)
    await rig.wait(2)
    assert desk.level == BLUE
    await rig.call("switch.turn_off", twin)
    assert (desk.level, rig.state(alert)) == (RED, "on")


async def test_a_window_on_each_pixel(rig):
    strip = await rig.add_led("is31fl3206", layout="strip")
    desk = await rig.add_led("sn3193")
    for window, pixels in zip(WINDOWS, ("2", [3, 4], 5), strict=True):
        await rig.set_state(window, "on")
        where = {"lights": [strip.key, desk.key], "pixels": pixels}
        await add_red_alert(strip, name=window, while_entity=window, **where)
    await strip.on(rgb_color=[0, 0, 255])
    assert (strip.pixels(), desk.level) == ([BLUE, RED, RED, RED], RED)
    await rig.restart(states=dict(zip(WINDOWS, ("on", "off", "on"), strict=True)))
    assert (strip.pixels(), desk.level) == ([BLUE, RED, BLUE, BLUE], RED)
    await rig.hass.config_entries.async_remove(desk.unit.entry_id)
    await rig.wait(1)
    assert strip.pixels() == [BLUE, RED, BLUE, BLUE]
    assert "window_3" in rig.issues["no_lights_left"].replace("\\", "")


async def test_more_alerts_than_a_light_takes_notifications(rig, led):
    await rig.set_state(DOOR, "off")
    alerts = [
        await add_red_alert(led, name=f"Alert {number}", while_entity=DOOR)
        for number in range(40)
    ]
    await rig.set_state(DOOR, "on")
    await led.notify(effect="solid", color="blue", priority=99)
    assert {rig.state(alert) for alert in alerts} == {"on"}
    assert (led.level, len(led.attributes["notifications"])) == (BLUE, 41)


async def test_a_disabled_light_is_left_out_of_the_row(rig, led):
    registry = er.async_get(rig.hass)
    registry.async_update_entity(
        led.entity_id, disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.wait(35)
    await rig.call("switch.turn_on", await add_red_alert(led, pixels=1))
    assert [light.level for light in led.unit.lights] == [DARK, RED, DARK, DARK]


async def test_an_alert_follows_its_light_to_other_outputs(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    led = await unit.add_light("single", 1)
    await rig.call("switch.turn_on", await add_red_alert(led, pixels="1"))
    unit.store_fields(led.key, white=["3", "2"])
    await rig.wait(1)
    assert [bool(current) for current in unit.chip.currents] == [False, False, True]


async def test_a_chip_that_is_enabled_begins_with_its_alert(rig, led, desk, alert):
    entries = rig.hass.config_entries
    bystander = await add_red_alert(desk, name="Bystander", while_entity=DOOR)
    await rig.call("switch.turn_off", bystander)
    await entries.async_set_disabled_by(led.unit.entry_id, ConfigEntryDisabler.USER)
    await rig.restart(states={DOOR: "on"})
    raised = rig.listen("lumissil_alert_changed")
    changes = rig.listen("state_changed")
    started = rig.listen("lumissil_notification_started")
    await rig.hass.config_entries.async_set_disabled_by(led.unit.entry_id, None)
    await rig.wait(5)
    states = [one["new_state"].state for one in changes if one["entity_id"] == alert]
    assert ("off" in states, rig.state(alert), led.level) == (False, "on", RED)
    assert [event["entity_id"] for event in started] == [desk.entity_id]
    assert (len(raised), rig.state(bystander)) == (1, "off")


async def test_an_alert_reaches_a_pixel_that_its_light_gains(rig):
    unit = await rig.add_chip("sn3193", layout="none")
    led = await unit.add_light("single", 1)
    alert = await add_red_alert(led)
    unit.store_fields(led.key, white=["1", "2"])
    await rig.wait(1)
    await rig.call("switch.turn_on", alert)
    assert [bool(current) for current in unit.chip.currents] == [True, True, False]


async def test_dismiss_all_acknowledges_each_alert(rig, led):
    await rig.set_state(DOOR, "on")
    await led.notify(priority=1)
    await led.notify(id="high", priority=99)
    alerts = [
        await add_red_alert(led, name=name, while_entity=DOOR, lights=[led.key])
        for name in ("One", "Two")
    ]
    await led.unit.dismiss_all()
    assert [rig.state(alert) for alert in alerts] == ["off", "off"]


async def test_an_alert_that_is_added_to_a_disabled_chip_does_not_run(rig, led, desk):
    entries = rig.hass.config_entries
    await entries.async_set_disabled_by(led.unit.entry_id, ConfigEntryDisabler.USER)
    await rig.set_state(DOOR, "on")
    data = {"effect": "solid", "while_entity": DOOR, "lights": [desk.key]}
    subentry = ConfigSubentry(
        data=data, subentry_type="alert", title="Door", unique_id=None
    )
    entries.async_add_subentry(led.unit.entry, subentry)
    await rig.wait(1)
    assert desk.level == DARK
    await entries.async_set_disabled_by(led.unit.entry_id, None)
    await rig.wait(1)
    assert desk.level != DARK
