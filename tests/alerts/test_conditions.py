"""Alerts with each sort of condition from Home Assistant's builder."""

from datetime import timedelta

import pytest

from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from .home import (
    CO2,
    CO2_IS_HIGH,
    DARK,
    DOOR,
    RED,
    WINDOWS,
    add_entity,
    add_red_alert,
    group,
    is_in,
    seconds,
    template,
)

ONE, TWO, THREE = WINDOWS


@pytest.mark.parametrize(
    "condition",
    [CO2_IS_HIGH, template("{{ states('sensor.co2') | float > 1200 }}")],
    ids=["numeric state", "template"],
)
async def test_a_threshold(rig, led, condition):
    await rig.set_state(CO2, "800")
    alert = await add_red_alert(led, condition)
    for value, raised in (("1200", False), ("1200.5", True), ("900", False)):
        await rig.set_state(CO2, value)
        assert rig.state(alert) == ("on" if raised else "off")
        assert led.level == (RED if raised else DARK)


@pytest.mark.parametrize(
    ("conditions", "is_true"),
    [
        ([is_in(WINDOWS, match="any")], any),
        ([group("or", *map(is_in, WINDOWS))], any),
        ([is_in(WINDOWS)], all),
        ([*map(is_in, WINDOWS)], all),
        ([group("not", *map(is_in, WINDOWS))], lambda open_: not any(open_)),
        (
            [is_in(ONE), group("or", is_in(TWO), group("not", is_in(THREE)))],
            lambda open_: open_[0] and (open_[1] or not open_[2]),
        ),
        ([is_in(ONE), is_in(TWO, enabled=False)], lambda open_: open_[0]),
        ([is_in(ONE), is_in(TWO, enabled="{{ 1 == 2 }}")], lambda open_: open_[0]),
    ],
)
async def test_three_windows(rig, led, conditions, is_true):
    for window in WINDOWS:
        await rig.set_state(window, "off")
    await add_red_alert(led, *conditions)
    # This order changes one window at a time, and visits every combination.
    for index in (0, 1, 0, 2, 0, 1, 0, 2):
        window = WINDOWS[index]
        await rig.set_state(window, "on" if rig.state(window) == "off" else "off")
        are_open = [rig.state(window) == "on" for window in WINDOWS]
        assert led.level == (RED if is_true(are_open) else DARK), are_open


async def test_conditions_and_the_entity_must_both_hold(rig, led):
    await rig.set_state(CO2, "1300")
    await rig.set_state(DOOR, "on")
    await add_red_alert(led, CO2_IS_HIGH, while_entity=DOOR, while_state="off")
    assert led.level == DARK
    await rig.set_state(DOOR, "off")
    assert led.level == RED
    await rig.set_state(CO2, "500")
    assert led.level == DARK


@pytest.mark.parametrize(
    "condition",
    [
        {**CO2_IS_HIGH, "attribute": "peak"},
        {**CO2_IS_HIGH, "value_template": "{{ state.attributes.peak }}"},
        is_in(CO2, 1300, attribute="peak"),
        template("{{ state_attr('sensor.co2', 'peak') > 1200 }}"),
    ],
)
async def test_an_attribute_is_followed(rig, led, condition):
    await rig.set_state(CO2, "800", peak=800)
    alert = await add_red_alert(led, condition)
    await rig.set_state(CO2, "800", peak=1300)
    assert led.level == RED
    await led.unit.remove_subentry(rig.key_of(alert))
    await rig.set_state(CO2, "800", peak=1400)
    assert led.level == DARK


@pytest.mark.parametrize(
    ("condition", "helper", "before", "after"),
    [
        ({**CO2_IS_HIGH, "above": "input_number.limit"}, "input_number", "900", "700"),
        (is_in(CO2, "input_text.limit"), "input_text", "900", "800"),
    ],
)
async def test_a_helper_as_the_limit_is_followed(
    rig, led, condition, helper, before, after
):
    await rig.set_state(CO2, "800")
    await rig.set_state(f"{helper}.limit", before)
    await add_red_alert(led, condition)
    assert led.level == DARK
    await rig.set_state(f"{helper}.limit", after)
    assert led.level == RED


@pytest.mark.parametrize("sort", ["time", "template"])
async def test_the_time_of_day(rig, led, sort):
    start, end = (dt_util.now() + timedelta(seconds=later) for later in (30, 60))
    if sort == "time":
        condition = {"condition": "time", "after": f"{start:%T}", "before": f"{end:%T}"}
    else:
        limits = f"{start.timestamp()} < now().timestamp() < {end.timestamp()}"
        condition = template(f"{{{{ {limits} }}}}")
    await add_red_alert(led, condition)
    for wait, level in ((28, DARK), (4, RED), (26, RED), (4, DARK)):
        await rig.wait(wait)
        assert led.level == level


async def test_a_template_over_a_whole_domain(rig, led):
    await rig.set_state(ONE, "off")
    text = "{{ states.binary_sensor | selectattr('state', 'eq', 'on') | list != [] }}"
    await add_red_alert(led, template(text))
    await rig.set_state(TWO, "on")
    await rig.wait(1.1)
    assert led.level == RED


async def test_a_template_on_an_entity_and_the_time(rig, led):
    await rig.set_state(DOOR, "on")
    later = dt_util.now().timestamp() + 5
    text = f"{{{{ is_state('{DOOR}', 'on') and now().timestamp() > {later} }}}}"
    await add_red_alert(led, template(text))
    await rig.wait(6.1)
    assert led.level == RED


async def test_a_template_that_reads_other_entities_later(rig, led):
    for window in WINDOWS:
        await rig.set_state(window, "off")
    text = f"{{{{ is_state('{ONE}', 'on') and is_state('{TWO}', 'on') }}}}"
    await add_red_alert(led, template(text))
    await rig.set_state(ONE, "on")
    await rig.set_state(TWO, "on")
    assert led.level == RED


async def test_a_door_conditions_duration_outlasts_a_drop_out(rig, led):
    assert await async_setup_component(rig.hass, "door", {})
    await rig.set_state(DOOR, "on", device_class="door")
    options = {"behavior": "any", "for": seconds(10)}
    target = {"entity_id": DOOR}
    await add_red_alert(
        led, {"condition": "door.is_open", "target": target, "options": options}
    )
    assert led.level == DARK
    await rig.wait(11.1)
    for state in ("unavailable", "on"):
        await rig.set_state(DOOR, state, device_class="door")
        await rig.wait(2)
        assert led.level == RED


async def test_a_conditions_own_duration_outlasts_drop_outs_and_restarts(rig, led):
    await rig.set_state(DOOR, "on")
    alert = await add_red_alert(led, is_in(DOOR, **{"for": seconds(10)}))
    await rig.wait(9)
    assert led.level == DARK
    await rig.wait(2.1)
    assert led.level == RED
    changes = rig.listen("lumissil_notification_ended")
    await rig.set_state(DOOR, "unavailable")
    await rig.set_state(DOOR, "on")
    await rig.wait(2)
    assert changes == []
    await rig.restart(states={DOOR: "on"})
    await rig.wait(2)
    assert (rig.state(alert), led.level) == ("on", RED)
    await rig.set_state(DOOR, "off")
    await rig.set_state(DOOR, "on")
    assert led.level == DARK


async def test_any_window_in_an_area(rig, led):
    assert await async_setup_component(rig.hass, "window", {})
    registry = er.async_get(rig.hass)
    area = ar.async_get(rig.hass).async_create("Attic").id
    for window in WINDOWS:
        await add_entity(rig, window, "off", device_class="window")
    registry.async_update_entity(ONE, area_id=area)
    disabler = er.RegistryEntryDisabler.USER
    registry.async_update_entity(THREE, area_id=area, disabled_by=disabler)
    rig.hass.states.async_remove(THREE)
    condition = {"condition": "window.is_open", "target": {"area_id": area}}
    await add_red_alert(led, condition | {"options": {"behavior": "any"}})
    await rig.set_state(TWO, "on", device_class="window")
    assert led.level == DARK
    registry.async_update_entity(TWO, area_id=area)
    await rig.wait(1.1)
    assert led.level == RED
    await rig.set_state(TWO, "unavailable", device_class="window")
    assert led.level == RED
    await rig.set_state(TWO, "off", device_class="window")
    await rig.wait(200)
    assert (led.level, rig.issues) == (DARK, {})


async def test_a_devices_condition(rig, led):
    lamp = await rig.add_led("sn3193")
    entry = er.async_get(rig.hass).async_get(lamp.entity_id)
    condition = {
        "condition": "device",
        "domain": "light",
        "type": "is_on",
        "device_id": entry.device_id,
        "entity_id": entry.id,
    }
    alert = await add_red_alert(led, condition)
    await lamp.on()
    await rig.settle()
    assert led.level == RED
    await rig.call("switch.turn_off", alert)
    await rig.restart()
    await rig.wait(60)
    assert (led.level, rig.issues) == (DARK, {})
    await lamp.off()
    await lamp.on()
    await rig.wait(1.1)
    assert led.level == RED
