"""The forms of statuses and gauges: rows, attributes and units."""

import pytest

from ..alerts.home import BLUE, DARK, RED

PANEL = "alarm_control_panel.home"
PRICE = "sensor.price"
BLIND = "cover.blind"
IN_RED = {"color": [255, 0, 0]}


@pytest.fixture
def model():
    return "sn3193"


@pytest.fixture(autouse=True)
async def entities(rig):
    await rig.set_state(PANEL, "disarmed")
    await rig.set_state(PRICE, "20", unit_of_measurement="p/kWh")
    await rig.set_state(BLIND, "open", current_position=100, moving=False, mode="Eco")
    await rig.set_state("sensor.bin", "paper")


async def test_a_closed_list_of_states_is_offered_as_rows(rig, led):
    dialog = await led.unit.subentry_dialog("status")
    await dialog.submit(name="Alarm", source=PANEL)
    assert dialog.errors == {"looks": "proposed_looks"}
    rows = {row["state"]: row for row in dialog.values["looks"]}
    assert {"Disarmed", "Armed away", "Triggered"} <= rows.keys()
    assert len({tuple(row["color"]) for row in rows.values()}) == len(rows)
    looks = [rows["Armed away"] | IN_RED]
    assert (await dialog.submit(**dialog.values | {"looks": looks})).done
    assert led.level == DARK
    await rig.set_state(PANEL, "armed_away")
    assert led.level == RED
    dialog = await led.unit.subentry_dialog("status", rig.key_of("switch.alarm"))
    assert dialog.values["looks"] == looks


async def test_states_with_the_same_label_stay_apart(rig, led):
    await rig.set_state("climate.hall", "heat", hvac_modes=["heat", "Heat"])
    dialog = await led.unit.subentry_dialog("status")
    await dialog.submit(name="Mode", source="climate.hall")
    assert [row["state"] for row in dialog.values["looks"]] == ["heat", "Heat"]


@pytest.mark.parametrize(
    ("source", "looks", "error", "mention"),
    [
        (PRICE, [], "no_looks", "at least one"),
        (PRICE, {"above": 1}, "no_looks", "at least one"),
        (PRICE, [{"state": str(n)} for n in range(33)], "too_many_looks", "32"),
        (PRICE, [{}, "red"], "invalid_look", "Look 2"),
        (PRICE, [{"above": "1,200"}], "invalid_look", "Look 1"),
        (PRICE, [{"above": "nan"}], "invalid_look", "Look 1"),
        (PRICE, [{"color": [256, 0, 0]}], "invalid_look", "Look 1"),
        (PRICE, [{"colour": [255, 0, 0]}], "invalid_look", "Look 1"),
        (PRICE, [{"state": "5", "above": 1}], "state_and_range", "Look 1"),
        (PRICE, [{"above": 5, "below": 5}], "empty_look_range", "look 1"),
        (PRICE, [{"effect": "Disco"}], "unknown_look_effect", "Disco"),
        (PRICE, [{"state": "high"}], "state_is_no_number", "high"),
        (PRICE, [{"state": "> 5"}], "state_is_comparison", "Above"),
        (PRICE, [{"state": "Unavailable"}], "look_without_value", "alert"),
        (PRICE, [{}, {"above": 1}], "hidden_look", "Look 2"),
        (PRICE, [{"above": 1}, {"above": 2, "below": 3}], "hidden_look", "look 1"),
        (PRICE, [{"below": 9}, {"state": "5"}], "hidden_look", "look 1"),
        (PRICE, [{"state": "5"}, {"state": "5.0"}], "hidden_look", "look 1"),
        (PANEL, [{"state": "Disarmed"}, {"state": "disarmed"}], "hidden_look", "2"),
        (PANEL, [{"state": "Armed"}], "impossible_state", "Armed away"),
        (PANEL, [{"above": 1}], "range_needs_number", PANEL),
        ("sensor.bin", [{"above": 1}], "range_needs_number", "sensor.bin"),
        ("sensor.bin", [{"state": "x" * 10_001}], "too_long", "10000"),
    ],
)
async def test_rows_that_can_never_work(led, source, looks, error, mention):
    before = dict(led.unit.entry.subentries)
    dialog = await led.unit.subentry_dialog("status")
    await dialog.submit(name="New", source=source, looks=looks)
    assert (dialog.errors, mention in dialog.text) == ({"looks": error}, True)
    assert led.unit.entry.subentries == before


async def test_rows_as_the_dialog_sends_them(rig, led):
    looks = [
        {"state": "", "above": " 19,5", "below": None, "color": [0, 0, 255]},
        {"above": "10", "color": [0, 0, 0], "effect": "solid"},
        {"state": " ", **IN_RED},
    ]
    await led.unit.add_status("Price", source=PRICE, looks=looks)
    for price, level in (("20", BLUE), ("19.5", (1, 1, 1)), ("10", RED)):
        await rig.set_state(PRICE, price)
        assert led.level == level


async def test_a_row_follows_its_renamed_effect_through_an_edit(rig, led):
    key = await led.unit.save_effect("Old", effect="solid", colors=["blue"])
    status = await led.unit.add_status("Bin", source=PRICE, looks=[{"effect": "Old"}])
    dialog = await led.unit.subentry_dialog("effect", key)
    assert (await dialog.submit(**dialog.values | {"name": "New"})).done
    await led.unit.edit(status, priority=20)
    looks = led.unit.entry.subentries[rig.key_of(status)].data["looks"]
    assert (led.level, looks) == (BLUE, [{"effect": "New"}])


@pytest.mark.parametrize("typed", ["current_position", " Current position "])
async def test_an_attribute_as_the_dashboard_names_it(led, typed):
    await led.unit.add_gauge("Blind", source=BLIND, attribute=typed)
    assert led.level == RED


@pytest.mark.parametrize("kind", ["gauge", "status"])
async def test_an_absent_attribute_is_doubted_once(rig, led, kind):
    fields = {"name": "Tilt", "source": BLIND, "attribute": "tilt"}
    if kind == "status":
        fields["looks"] = [IN_RED]
    dialog = await led.unit.subentry_dialog(kind)
    assert (await dialog.submit(**fields)).errors == {"attribute": "absent_attribute"}
    assert "current_position, moving, mode" in dialog.text
    assert (await dialog.submit(**fields)).done
    await led.unit.edit("switch.tilt", priority=20)
    await rig.set_state(BLIND, "open", tilt=100)
    assert led.level == RED


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"source": BLIND}, {"source": "source_is_no_number"}),
        (
            {"source": BLIND, "attribute": "mode"},
            {"attribute": "attribute_is_no_number"},
        ),
        ({"source": PRICE, "high": float("nan")}, {"high": "not_a_number"}),
        ({"source": "sensor.ends"}, {}),
        ({"source": "sensor.idle"}, {}),
    ],
)
async def test_what_a_gauge_can_show(rig, led, fields, errors):
    await rig.set_state("sensor.ends", "2020-01-01T10:00:00+00:00")
    await rig.set_state("sensor.idle", "unknown", device_class="timestamp")
    dialog = await led.unit.subentry_dialog("gauge")
    await dialog.submit(name="New", **fields)
    assert (dialog.errors, dialog.done) == (errors, not errors)


async def test_an_edit_shows_the_scale_in_the_present_unit(rig, led):
    await rig.set_state("sensor.power", "2000", unit_of_measurement="W")
    gauge = await led.unit.add_gauge("Power", source="sensor.power", high=4000)
    half = led.level
    await rig.set_state("sensor.power", "2", unit_of_measurement="kW")
    dialog = await led.unit.subentry_dialog("gauge", rig.key_of(gauge))
    assert (dialog.values["low"], dialog.values["high"]) == (0, 4)
    assert (await dialog.submit(**dialog.values)).done
    await rig.wait()
    assert led.level == half
