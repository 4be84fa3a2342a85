"""A missing state is no news: an alert stays as it was."""

import pytest

from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component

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
    template,
)
from simulator.core import async_prepare_core

ONE, TWO, THREE = WINDOWS
DEAD_AFTER = 15 * 60
LOADING = 180


@pytest.mark.parametrize(
    "fields",
    [
        {"while_entity": CO2, "while_state": "1300"},
        {"conditions": [CO2_IS_HIGH]},
        {"conditions": [group("not", {**CO2_IS_HIGH, "above": 0, "below": 1200})]},
        {"conditions": [template("{{ states('sensor.co2') | float > 1200 }}")]},
        {"conditions": [template("{{ states('sensor.co2') | float(0) > 1200 }}")]},
    ],
)
@pytest.mark.parametrize("phase", ["idle", "raised", "acknowledged"])
async def test_an_alert_stays_as_it_was(rig, led, fields, phase):
    value = "800" if phase == "idle" else "1300"
    await rig.set_state(CO2, value)
    alert = await add_red_alert(led, **fields)
    if phase == "acknowledged":
        await rig.call("switch.turn_off", alert)
    mark = len(led.chip.history)
    for gap, length in (("unavailable", 0.05), ("unknown", DEAD_AFTER + 60)):
        await rig.set_state(CO2, gap)
        await rig.wait(length)
        await rig.set_state(CO2, value)
    await rig.restart(states={CO2: "unavailable"})
    await rig.wait(LOADING + 10)
    await rig.set_state(CO2, value)
    assert led.levels_since(mark) == []
    assert led.level == (RED if phase == "raised" else DARK)
    assert rig.issues == {}


async def test_reloading_a_template_sensor_keeps_the_acknowledgement(rig, led):
    await rig.set_state(DOOR, "on")
    state = f"{{{{ states('{DOOR}') }}}}"
    (rig.folder / "configuration.yaml").write_text(
        f'template:\n  - binary_sensor:\n      - name: Leak\n        state: "{state}"\n'
    )
    config = {"template": [{"binary_sensor": [{"name": "Leak", "state": state}]}]}
    assert await async_setup_component(rig.hass, "template", config)
    await rig.settle()
    alert = await add_red_alert(led, while_entity="binary_sensor.leak")
    await rig.call("switch.turn_off", alert)
    changes = rig.listen("state_changed")
    await rig.call("template.reload")
    await rig.wait(1)
    assert None in [change["new_state"] for change in changes]
    assert (rig.state("binary_sensor.leak"), led.level) == ("on", DARK)


ANY_WINDOW = [
    is_in(WINDOWS, match="any"),
    template(f"{{{{ {WINDOWS} | select('is_state', 'on') | list != [] }}}}"),
]


@pytest.mark.parametrize("condition", ANY_WINDOW, ids=["state", "template"])
async def test_a_dead_window_does_not_keep_the_alert_up(rig, led, condition):
    for window, state in zip(WINDOWS, ("unavailable", "on", "off"), strict=True):
        await rig.set_state(window, state)
    await add_red_alert(led, condition)
    assert led.level == RED
    for state, level in (("on", RED), ("off", DARK)):
        await rig.set_state(TWO, state)
        assert led.level == level


@pytest.mark.parametrize("condition", ANY_WINDOW, ids=["state", "template"])
async def test_an_open_window_that_dies_counts_for_a_while(rig, led, condition):
    for window, state in zip(WINDOWS, ("on", "off", "off"), strict=True):
        await rig.set_state(window, state)
    await add_red_alert(led, condition)
    await rig.set_state(ONE, "unavailable")
    await rig.wait(DEAD_AFTER - 1)
    assert led.level == RED
    await rig.wait(2)
    assert led.level == DARK


@pytest.mark.parametrize("condition", ANY_WINDOW, ids=["state", "template"])
async def test_the_others_still_raise_it_during_a_drop_out(rig, led, condition):
    for window in WINDOWS:
        await rig.set_state(window, "off")
    await add_red_alert(led, condition)
    await rig.set_state(ONE, "unavailable")
    for state, level in (("on", RED), ("off", DARK)):
        await rig.set_state(TWO, state)
        assert led.level == level


BOTH_OPEN = {
    "and": [is_in(ONE), is_in(TWO)],
    "list": [is_in([ONE, TWO])],
    "not": [group("not", is_in(ONE, "off"), is_in(TWO, "off"))],
    "duration": [is_in(ONE, **{"for": 1}), is_in(TWO)],
    "all": [
        {
            "condition": "window.is_open",
            "target": {"entity_id": [ONE, TWO]},
            "options": {"behavior": "all"},
        }
    ],
    "template": [template(f"{{{{ 'off' not in {[ONE, TWO]} | map('states') }}}}")],
}


@pytest.mark.parametrize("last_state", ["on", "off"])
@pytest.mark.parametrize("missing_for", [1, DEAD_AFTER + 1])
async def test_a_missing_entity_never_helps_to_raise_an_alert(
    rig, led, last_state, missing_for
):
    await rig.set_state(ONE, last_state, device_class="window")
    await rig.set_state(TWO, "off", device_class="window")
    for name, conditions in BOTH_OPEN.items():
        await add_red_alert(led, *conditions, name=name)
    await rig.wait(2)
    mark = len(led.chip.history)
    await rig.set_state(ONE, "unavailable", device_class="window")
    await rig.wait(missing_for)
    await rig.set_state(TWO, "on", device_class="window")
    await rig.wait(DEAD_AFTER + 1)
    assert (led.attributes["notifications"], led.levels_since(mark)) == ([], [])
    await rig.set_state(ONE, "on", device_class="window")
    await rig.wait(2.1)
    assert ({*led.attributes["notifications"]}, led.level) == ({*BOTH_OPEN}, RED)


async def test_one_no_ends_an_alert_whose_other_entity_is_missing(rig, led):
    await rig.set_state(ONE, "on")
    await rig.set_state(TWO, "on")
    await add_red_alert(led, is_in(ONE), is_in(TWO))
    await rig.set_state(ONE, "unavailable")
    await rig.wait(DEAD_AFTER + 1)
    assert led.level == RED
    await rig.set_state(TWO, "off")
    assert led.level == DARK


async def test_windows_that_load_one_by_one_keep_the_acknowledgement(rig, led):
    for window, state in zip(WINDOWS, ("on", "off", "off"), strict=True):
        await rig.set_state(window, state)
    alert = await add_red_alert(led, is_in(WINDOWS, match="any"))
    await rig.call("switch.turn_off", alert)
    await rig.restart(states={TWO: "off", THREE: "off"})
    await rig.wait(60)
    await rig.set_state(ONE, "on")
    assert led.level == DARK


@pytest.mark.parametrize(
    "fields",
    [
        {"while_entity": DOOR, "while_state": "Unavailable"},
        {"conditions": [is_in(DOOR, ["unavailable", "unknown"])]},
        {"conditions": [is_in(DOOR, "unavailable", **{"for": 1})]},
        {"conditions": [template(f"{{{{ not has_value('{DOOR}') }}}}")]},
    ],
)
async def test_an_alert_on_unavailable(rig, led, fields):
    await add_entity(rig, DOOR, "off")
    await add_red_alert(led, **fields)
    for state, level in (("unavailable", RED), ("off", DARK)):
        await rig.set_state(DOOR, state)
        await rig.wait(2.1)
        assert led.level == level
    mark = len(led.chip.history)
    await rig.restart()
    await rig.wait(100)
    await rig.set_state(DOOR, "off")
    await rig.wait(LOADING)
    # Its integration is reloaded.
    await rig.set_state(DOOR, "unavailable", restored=True)
    await rig.wait(10)
    await rig.set_state(DOOR, "off")
    assert led.levels_since(mark) == []
    await rig.restart()
    await rig.wait(LOADING - 1)
    assert led.level == DARK
    await rig.wait(3.1)
    assert led.level == RED


async def test_a_device_that_fails_just_after_a_restart_is_no_longer_loading(rig, led):
    await rig.set_state(DOOR, "off")
    await add_red_alert(led, while_entity=DOOR, while_state="unavailable")
    for loads_late in (False, True):
        await rig.restart(states={} if loads_late else {DOOR: "off"})
        await rig.set_state(DOOR, "off")
        await rig.set_state(DOOR, "unavailable")
        assert led.level == RED
        await rig.set_state(DOOR, "off")


async def test_the_time_to_load_counts_from_the_end_of_a_slow_start(rig, led):
    for window in (ONE, TWO):
        await add_entity(rig, window, "off")
        await add_red_alert(
            led, name=window, while_entity=window, while_state="unavailable"
        )
    await rig.stop()
    rig.hass = await async_prepare_core(str(rig.folder))
    await rig.set_state(ONE, "unavailable")
    await rig.set_state(TWO, "off")
    assert await async_setup_component(rig.hass, "lumissil", {})
    await rig.wait(400)
    await rig.hass.async_start()
    await rig.wait(LOADING - 1)
    assert led.level == DARK
    await rig.set_state(TWO, "unavailable")
    assert led.attributes["notifications"] == [TWO]
    await rig.wait(2)
    assert led.attributes["notifications"] == [ONE, TWO]


async def test_entities_that_change_during_the_stop_are_no_news(rig, led, alert):
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    rig.hass.set_state(CoreState.stopping)
    await rig.set_state(DOOR, "off")
    rig.hass.set_state(CoreState.running)
    await rig.restart(states={DOOR: "on"})
    assert rig.state(alert) == "off"


@pytest.mark.parametrize("nested", [False, True])
async def test_a_dead_window_in_a_group_does_not_keep_the_alert_up(rig, led, nested):
    await rig.set_state(ONE, "unavailable")
    await rig.set_state(TWO, "on")
    any_open = group("or", is_in(ONE), is_in(TWO))
    await add_red_alert(
        led, group("not", group("not", any_open)) if nested else any_open
    )
    assert led.level == RED
    await rig.set_state(TWO, "off")
    assert led.level == DARK
