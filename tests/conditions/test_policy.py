"""What missing values and errors mean, and what a condition depends on."""

from datetime import timedelta

import pytest

from homeassistant.const import EntityCategory, __version__
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    label_registry as lr,
)
from homeassistant.util import dt as dt_util

from ..alerts.home import (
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
from .home import MINUTE, add_watched, of_target, skip

ONE, TWO, THREE = WINDOWS
WATCHED = {"label_id": "watched"}
WINDOW = {"device_class": "window"}
LIMIT = "input_number.limit"
CELSIUS = {"device_class": "temperature", "unit_of_measurement": "°C"}
SOON = template(
    "{{ as_datetime(state_attr('calendar.bins', 'start_time')) - now()"
    " < timedelta(hours=12) }}"
)


def in_minutes(minutes):
    return (dt_util.utcnow() + timedelta(minutes=minutes)).isoformat()


@pytest.mark.parametrize(
    ("condition", "entity_id", "good", "bad"),
    [
        (SOON, "calendar.bins", "off", "off"),
        (CO2_IS_HIGH, CO2, "1300", "warming up"),
        (group("not", CO2_IS_HIGH), CO2, "800", "warming up"),
        (group("not", group("not", CO2_IS_HIGH)), CO2, "1300", "warming up"),
    ],
    ids=["template", "number", "not", "not not"],
)
async def test_an_error_is_false_logged_once_and_reported_if_it_lasts(
    rig, led, condition, entity_id, good, bad
):
    await rig.set_state(entity_id, good, start_time=in_minutes(60))
    await add_red_alert(led, condition, name="Bins")
    assert led.level == RED
    await rig.set_state(entity_id, bad)
    await rig.set_state(entity_id, bad, noise=1)
    await skip(rig, 15 * MINUTE - 1)
    assert (led.level, rig.issues) == (DARK, {})
    await rig.wait(2)
    assert "Bins" in rig.issues["conditions_broken"]
    await rig.set_state(entity_id, good, start_time=in_minutes(60))
    assert (led.level, rig.issues) == (RED, {})
    (line,) = rig.take_warnings()
    assert "Bins counts as false" in line


async def test_an_error_leaves_the_other_conditions_their_say(rig, led):
    await rig.set_state(CO2, "800")
    await rig.set_state(DOOR, "on")
    await add_red_alert(led, group("not", group("and", CO2_IS_HIGH, is_in(DOOR))))
    await rig.set_state(CO2, "warming up")
    assert led.level == DARK
    await rig.set_state(DOOR, "off")
    assert led.level == RED
    assert len(rig.take_warnings()) == 1


@pytest.mark.parametrize(
    "condition",
    [
        of_target(
            "temperature.is_value",
            {"entity_id": "sensor.room"},
            threshold={"type": "above", "value": {"entity": LIMIT}},
        ),
        {"condition": "numeric_state", "entity_id": "sensor.room", "above": LIMIT},
        {
            "condition": "numeric_state",
            "entity_id": "sensor.room",
            "value_template": (
                f"{{{{ state.state | int - states('{LIMIT}') | int(0) }}}}"
            ),
            "above": 0,
        },
    ],
    ids=["threshold", "numeric state", "value template"],
)
async def test_a_limit_is_followed_and_can_be_missing(rig, led, condition):
    await rig.set_state("sensor.room", "25", **CELSIUS)
    await rig.set_state(LIMIT, "30", **CELSIUS)
    await add_red_alert(led, condition)
    for entity_id, state, level in (
        (LIMIT, "unavailable", DARK),
        (LIMIT, "20", RED),
        (LIMIT, "unavailable", RED),
        (LIMIT, "20", RED),
        ("sensor.room", "unavailable", RED),
        ("sensor.room", "15", DARK),
    ):
        await rig.set_state(entity_id, state, **CELSIUS)
        assert led.level == level
        await skip(rig, 16 * MINUTE)
        assert led.level == level


@pytest.mark.parametrize(
    "condition",
    [
        template(
            "{{ label_entities('Watched') | select('is_state', 'on') | list != [] }}"
        ),
        of_target("window.is_open", WATCHED),
    ],
    ids=["template", "target"],
)
async def test_a_label_gains_and_loses_windows(rig, led, condition):
    await add_watched(rig, ONE, "off", **WINDOW)
    await add_red_alert(led, condition)
    await add_watched(rig, TWO, "off", **WINDOW)
    await rig.set_state(TWO, "on", **WINDOW)
    assert led.level == RED
    er.async_get(rig.hass).async_update_entity(TWO, labels=set())
    await rig.wait(1.1)
    assert (led.level, rig.issues) == (DARK, {})
    lr.async_get(rig.hass).async_delete("watched")
    await rig.wait(1.1)
    assert "label watched" in rig.issues["entity_gone"].lower()


async def test_a_template_may_name_an_area_by_its_alias(rig, led):
    area = ar.async_get(rig.hass).async_create("Attic", aliases={"Loft"})
    await add_entity(rig, ONE, "on")
    er.async_get(rig.hass).async_update_entity(ONE, area_id=area.id)
    text = "{{ area_entities('Loft') | select('is_state', 'on') | list != [] }}"
    await add_red_alert(led, template(text))
    assert (led.level, rig.issues) == (RED, {})


@pytest.mark.parametrize("default", ["", ", 0"])
@pytest.mark.parametrize("restart", [False, True])
async def test_the_last_runs_answer_does_not_raise_an_alert(rig, led, default, restart):
    finish = "sensor.finish"
    left = f"as_timestamp(states('{finish}'){default}) - now().timestamp()"
    await rig.set_state("sensor.washer", "run")
    await rig.set_state(finish, in_minutes(5))
    await add_red_alert(
        led, is_in("sensor.washer", "run"), template(f"{{{{ {left} < 600 }}}}")
    )
    assert led.level == RED
    await rig.set_state(finish, "unavailable")
    await rig.set_state("sensor.washer", "stop")
    if restart:
        await rig.restart(states={"sensor.washer": "stop", finish: "unavailable"})
    mark = len(led.chip.history)
    await rig.set_state("sensor.washer", "run")
    await rig.set_state(finish, in_minutes(30))
    await skip(rig, 20 * MINUTE - 2)
    assert (led.level, led.levels_since(mark)) == (DARK, [])
    await rig.wait(4)
    assert led.level == RED


@pytest.mark.parametrize("acknowledged", [False, True])
async def test_no_value_can_mean_no_fault(rig, led, acknowledged):
    fault = {"condition": "numeric_state", "entity_id": "sensor.fault", "above": 0}
    await rig.set_state("sensor.fault", "17")
    alert = await add_red_alert(led, fault, when_missing="end")
    assert led.level == RED
    if acknowledged:
        await rig.call("switch.turn_off", alert)
    for state, level in (("unavailable", DARK), ("23", RED)):
        await rig.set_state("sensor.fault", state)
        assert led.level == level


@pytest.mark.parametrize(
    ("when_missing", "state", "while_loading", "afterwards"),
    [
        ("keep", "on", RED, RED),
        ("keep", "off", DARK, DARK),
        ("end", "on", RED, DARK),
        ("raise", "off", DARK, RED),
    ],
)
@pytest.mark.parametrize("how", ["restart", "reload"])
async def test_a_loading_entity_is_not_yet_missing(
    rig, led, how, when_missing, state, while_loading, afterwards
):
    await rig.set_state(DOOR, state)
    await add_red_alert(led, while_entity=DOOR, when_missing=when_missing)
    if how == "restart":
        await rig.restart(states={DOOR: "unavailable"})
    else:
        await rig.set_state(DOOR, "unavailable", restored=True)
    await skip(rig, 3 * MINUTE - 1)
    assert led.level == while_loading
    await rig.wait(2)
    assert led.level == afterwards


async def test_an_acknowledged_drop_out_stays_so_through_a_restart(rig, led):
    await rig.set_state(DOOR, "off")
    alert = await add_red_alert(led, while_entity=DOOR, when_missing="raise")
    await rig.set_state(DOOR, "unavailable")
    assert led.level == RED
    await rig.call("switch.turn_off", alert)
    await rig.restart(states={DOOR: "unavailable"})
    await skip(rig, 4 * MINUTE)
    assert led.level == DARK


async def test_repairs_names_what_has_kept_an_alert_raised_for_a_day(
    rig,
    led,
):
    await rig.set_state(DOOR, "on")
    await add_red_alert(led, while_entity=DOOR)
    await rig.set_state(DOOR, "unavailable")
    await skip(rig, 23 * 3600)
    await rig.restart(states={DOOR: "unavailable"})
    await skip(rig, 58 * MINUTE)
    assert rig.issues == {}
    await skip(rig, 3 * MINUTE)
    assert (led.level, "door" in rig.issues["entity_missing"]) == (RED, True)
    await rig.set_state(DOOR, "on")
    assert rig.issues == {}


async def test_a_diagnostic_entity_of_an_area_can_drop_out(rig, led):
    area = ar.async_get(rig.hass).async_create("Hall").id
    await add_entity(rig, "binary_sensor.low", "on", device_class="battery")
    er.async_get(rig.hass).async_update_entity(
        "binary_sensor.low", area_id=area, entity_category=EntityCategory.DIAGNOSTIC
    )
    await add_red_alert(led, of_target("battery.is_low", {"area_id": area}))
    for state, level in (("unavailable", RED), ("off", DARK)):
        await rig.set_state("binary_sensor.low", state, device_class="battery")
        await skip(rig, 16 * MINUTE)
        assert led.level == level


@pytest.mark.parametrize("target", [WATCHED, {"entity_id": [ONE, TWO]}])
async def test_all_windows_includes_a_missing_one(rig, led, target):
    for window in (ONE, TWO):
        await add_watched(rig, window, "off", **WINDOW)
    await add_red_alert(led, of_target("window.is_open", target, "all"))
    await rig.set_state(ONE, "unavailable", **WINDOW)
    await skip(rig, 16 * MINUTE)
    for window, level in ((TWO, DARK), (ONE, RED)):
        await rig.set_state(window, "on", **WINDOW)
        assert led.level == level


async def test_all_windows_leaves_out_a_disabled_one_from_the_start(rig, led):
    await add_watched(rig, ONE, "on", **WINDOW)
    await add_watched(rig, TWO, "off", **WINDOW)
    er.async_get(rig.hass).async_update_entity(
        TWO, disabled_by=er.RegistryEntryDisabler.USER, original_device_class="window"
    )
    rig.hass.states.async_remove(TWO)
    every = "{{ label_entities('Watched') | select('is_state', 'off') | list == [] }}"
    await add_red_alert(
        led, of_target("window.is_open", WATCHED, "all"), template(every)
    )
    assert led.level == RED


@pytest.mark.skipif(__version__.startswith("2026.10"), reason="It has no `exclude`")
async def test_an_excluded_entity_is_none_of_the_alerts(rig, led):
    await add_watched(rig, ONE, "on", **WINDOW)
    await add_watched(rig, TWO, "off", **WINDOW)
    target = {**WATCHED, "exclude": {"entity_id": [TWO]}}
    await add_red_alert(led, of_target("window.is_open", target, "all"))
    await rig.set_state(TWO, "unavailable", **WINDOW)
    er.async_get(rig.hass).async_remove(TWO)
    rig.hass.states.async_remove(TWO)
    await skip(rig, 4 * MINUTE)
    assert (led.level, rig.issues) == (RED, {})
    for state, level in (("off", DARK), ("on", RED)):
        await rig.set_state(ONE, state, **WINDOW)
        assert led.level == level


async def test_an_attribute_that_says_unknown_is_no_question_for_a_value(rig, led):
    await rig.set_state(DOOR, "on", mode="unknown")
    await add_red_alert(led, group("not", is_in(DOOR, "unknown", attribute="mode")))
    await rig.set_state(DOOR, "unknown")
    assert led.level == DARK


async def test_each_window_must_stay_open_for_its_own_time(rig, led):
    for window in (ONE, TWO):
        await add_watched(rig, window, "off", **WINDOW)
    condition = of_target("window.is_open", WATCHED, **{"for": seconds(10)})
    alert = await add_red_alert(led, condition)
    await rig.set_state(ONE, "on", **WINDOW)
    await rig.wait(11.1)
    assert led.level == RED
    await rig.set_state(TWO, "on", **WINDOW)
    await rig.set_state(ONE, "off", **WINDOW)
    assert led.level == DARK
    await rig.wait(11.1)
    await rig.call("switch.turn_off", alert)
    await rig.set_state(ONE, "on", **WINDOW)
    for wait, level in ((9, DARK), (2.1, RED)):
        await rig.wait(wait)
        assert led.level == level


async def test_another_state_of_a_list_starts_its_time_again(rig, led):
    await rig.set_state("sensor.washer", "wash")
    condition = is_in("sensor.washer", ["wash", "spin"], **{"for": seconds(10)})
    await add_red_alert(led, condition)
    await rig.wait(11.1)
    assert led.level == RED
    await rig.set_state("sensor.washer", "spin")
    assert led.level == DARK
