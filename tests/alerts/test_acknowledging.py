"""An acknowledgement covers the causes that were there, and no others."""

import pytest

from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    label_registry as lr,
)
from homeassistant.setup import async_setup_component

from .home import (
    DARK,
    DOOR,
    RED,
    add_entity,
    add_red_alert,
    group,
    is_in,
    rename,
    seconds,
    template,
)

SINK, BATH = LEAKS = ("binary_sensor.sink", "binary_sensor.bath")
ANY_LEAK = {
    "or": group("or", is_in(SINK), is_in(BATH)),
    "list": is_in([*LEAKS], match="any"),
    "area": {"condition": "moisture.is_detected", "target": {"area_id": "cellar"}},
    "label": {"condition": "moisture.is_detected", "target": {"label_id": "leak"}},
    "template": template(
        "{{ label_entities('leak') | select('is_state', 'on') | list | count > 0 }}"
    ),
}
every_kind = pytest.mark.parametrize("kind", ANY_LEAK)


@pytest.fixture(autouse=True)
async def cellar(rig):
    ar.async_get(rig.hass).async_create("Cellar")
    lr.async_get(rig.hass).async_create("Leak")
    for sensor in LEAKS:
        await add_entity(rig, sensor, "off", device_class="moisture")
        er.async_get(rig.hass).async_update_entity(
            sensor, area_id="cellar", labels={"leak"}, device_class="moisture"
        )


async def report(rig, sensor, *states):
    for state in states:
        await rig.set_state(sensor, state, device_class="moisture")


def standing(rig, alert):
    attributes = rig.hass.states.get(alert).attributes
    return attributes["status"], *attributes["causes"]


async def acknowledged_alert(rig, led, kind, **fields):
    """Return an alert that the sink has raised, and that has been acknowledged."""
    alert = await add_red_alert(led, ANY_LEAK[kind], **fields)
    await report(rig, SINK, "on")
    await rig.wait(11)
    assert led.level == RED
    await rig.call("switch.turn_off", alert)
    return alert


@every_kind
async def test_a_second_sensor_raises_it_again(rig, led, activity, kind):
    alert = await acknowledged_alert(rig, led, kind)
    await report(rig, SINK, "unavailable", "on", "unknown", "on")
    assert (led.level, standing(rig, alert)) == (DARK, ("acknowledged", SINK))
    await report(rig, BATH, "on")
    assert (led.level, standing(rig, alert)) == (RED, ("raised", SINK, BATH))
    await rig.call("switch.turn_off", alert)
    await report(rig, SINK, "off")
    assert (led.level, standing(rig, alert)) == (DARK, ("acknowledged", BATH))
    await report(rig, SINK, "on")
    assert led.level == RED
    await report(rig, SINK, "off")
    await report(rig, BATH, "off")
    assert (led.level, standing(rig, alert)) == (DARK, ("idle",))
    assert [line["message"] for line in activity][:3] == [
        "was raised because sink changed to on",
        "was acknowledged",
        "was raised because bath changed to on (sink, bath)",
    ]


@every_kind
async def test_a_second_sensor_raises_it_while_the_first_is_away(rig, led, kind):
    await acknowledged_alert(rig, led, kind)
    await report(rig, SINK, "unavailable")
    await report(rig, BATH, "on")
    assert led.level == RED


@every_kind
@pytest.mark.parametrize(
    ("back_as", "status"), [("on", "acknowledged"), ("off", "idle")]
)
async def test_a_long_drop_out_is_no_new_cause(rig, led, kind, back_as, status):
    await report(rig, BATH, "on")
    alert = await acknowledged_alert(rig, led, kind)
    await report(rig, SINK, "unavailable")
    await report(rig, BATH, "off")
    await rig.wait(1000)
    await report(rig, SINK, back_as)
    assert (led.level, standing(rig, alert)[0]) == (DARK, status)


@every_kind
async def test_a_sensor_can_get_wet_anew_while_the_other_is_away(rig, led, kind):
    await report(rig, BATH, "on")
    await acknowledged_alert(rig, led, kind)
    await report(rig, BATH, "unavailable")
    await report(rig, SINK, "off", "on")
    assert led.level == RED


async def test_a_drop_out_makes_no_new_cause_of_its_partner(rig, led):
    await rig.set_state(DOOR, "on")
    for sensor in LEAKS:
        await report(rig, sensor, "on")
    both = ANY_LEAK["area"] | {"options": {"behavior": "all"}}
    alert = await add_red_alert(led, group("or", is_in(DOOR), both))
    await rig.call("switch.turn_off", alert)
    await report(rig, SINK, "unavailable", "on")
    assert led.level == DARK


async def test_a_drop_out_can_be_set_to_end_the_acknowledgement(rig, led):
    await acknowledged_alert(rig, led, "or", when_missing="end")
    await report(rig, SINK, "unavailable", "on")
    assert led.level == RED


@every_kind
@pytest.mark.parametrize("order", [LEAKS, LEAKS[::-1]])
async def test_a_restart_is_no_new_cause(rig, led, kind, order):
    await report(rig, BATH, "on")
    alert = await acknowledged_alert(rig, led, kind)
    mark = len(led.chip.history)
    await rig.restart()
    for sensor in order:
        await rig.wait(20)
        await report(rig, sensor, "on")
    await led.unit.reload()
    await led.unit.edit(alert, name="Water")
    assert {*led.levels_since(mark)} <= {DARK}
    assert standing(rig, alert) == ("acknowledged", BATH, SINK)


@every_kind
async def test_a_sensor_that_got_wet_during_a_restart_is_new(rig, led, kind):
    await acknowledged_alert(rig, led, kind)
    await rig.restart()
    await report(rig, BATH, "on")
    assert led.level == RED


async def test_a_new_cause_waits_as_the_first_did(rig, led):
    alert = await add_red_alert(led, ANY_LEAK["or"], delay_on=seconds(10))
    await report(rig, SINK, "on")
    assert standing(rig, alert) == ("waiting", SINK)
    await rig.wait(11)
    await rig.call("switch.turn_off", alert)
    await report(rig, BATH, "on")
    await rig.wait(9)
    await report(rig, BATH, "off", "on")
    await rig.wait(4)
    await rig.restart(5, dict.fromkeys(LEAKS, "on"))
    assert led.level == DARK
    await rig.wait(2)
    assert led.level == RED


async def test_acknowledging_during_end_after_ends_it(rig, led):
    await rig.set_state(DOOR, "on")
    alert = await add_red_alert(led, while_entity=DOOR, delay_off={"hours": 24})
    await rig.set_state(DOOR, "off")
    assert standing(rig, alert) == ("raised", DOOR)
    await rig.call("switch.turn_off", alert)
    assert (led.level, standing(rig, alert)) == (DARK, ("idle",))
    await rig.set_state(DOOR, "on")
    assert led.level == RED


async def test_end_after_steadies_only_what_was_acknowledged(rig, led):
    await report(rig, BATH, "on")
    alert = await add_red_alert(led, ANY_LEAK["or"], delay_off=seconds(50))
    await report(rig, SINK, "on")
    await report(rig, BATH, "off")
    await rig.call("switch.turn_off", alert)
    await report(rig, SINK, "off", "on")
    assert led.level == DARK
    await report(rig, BATH, "on")
    assert led.level == RED


@pytest.mark.parametrize("at_start", ["on", "unavailable"])
async def test_an_acknowledgement_of_format_1_9_covers_what_it_finds(
    rig, led, at_start
):
    await acknowledged_alert(rig, led, "or")
    await rig.stop()
    with rig.editing_saved_state(led.unit) as saved:
        saved["minor_version"] = 9
        chip = saved["data"]
        chip["gauges_off"] = chip.pop("switched_off")
        del chip["countdowns"]
        (record,) = chip["alerts"].values()
        record["question"] = record.pop("watched")
        del record["causes"], record["new_cause_since"], record["unknown_since"]
    await rig.start({SINK: at_start, BATH: "off"})
    await report(rig, SINK, "on")
    assert led.level == DARK
    await report(rig, BATH, "on")
    assert led.level == RED


@every_kind
async def test_a_renamed_sensor_is_no_new_cause(rig, led, kind):
    # Storing the new id for this one updates all alerts.
    first = await add_red_alert(led, name="Sink", while_entity=SINK)
    second = await add_red_alert(led, name="Sink too", while_entity=SINK)
    await acknowledged_alert(rig, led, kind)
    await rig.call("switch.turn_off", first, second)
    started = rig.listen("lumissil_notification_started")
    rename(rig, SINK, "binary_sensor.basin")
    await rig.wait(2)
    assert (started, led.level) == ([], DARK)
    assert standing(rig, second) == ("acknowledged", "binary_sensor.basin")


async def test_nor_is_a_real_entity_that_core_renames(rig, led):
    config = {"input_boolean": {"leak": {"initial": True}}}
    assert await async_setup_component(rig.hass, "input_boolean", config)
    registry = er.async_get(rig.hass)
    registry.async_update_entity("input_boolean.leak", labels={"leak"})
    alerts = [
        await add_red_alert(led, ANY_LEAK["template"]),
        await add_red_alert(led, name="Other", while_entity="input_boolean.leak"),
    ]
    await rig.call("switch.turn_off", *alerts)
    registry.async_update_entity("input_boolean.leak", new_entity_id="input_boolean.a")
    await rig.wait(2)
    assert {standing(rig, alert) for alert in alerts} == {
        ("acknowledged", "input_boolean.a")
    }


async def test_a_changing_value_writes_no_state(rig, led):
    await rig.set_state("sensor.co2", "1300")
    high = {"condition": "numeric_state", "entity_id": "sensor.co2", "above": 1200}
    alert = await add_red_alert(led, high)
    before = rig.hass.states.get(alert).last_reported
    await rig.set_state("sensor.co2", "1400")
    assert rig.hass.states.get(alert).last_reported == before
    assert standing(rig, alert) == ("raised", "sensor.co2")
