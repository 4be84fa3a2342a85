"""The alert's form refuses triggers that can never work, and has no black colour."""

import pytest

from homeassistant.setup import async_setup_component

from ..alerts.home import DARK, DOOR, RED, add_red_alert, seconds, template

MAIL = {"trigger": "event", "event_type": "mail"}


@pytest.fixture
def model():
    return "sn3193"


def nested(levels):
    return {"more": nested(levels - 1)} if levels else {}


@pytest.mark.parametrize(
    ("triggers", "error"),
    [
        ("ring", "invalid_triggers"),
        ([{"trigger": "nonsense"}], "invalid_triggers"),
        ([{"trigger": "state"}], "invalid_triggers"),
        ([MAIL | {"enabled": False}], "invalid_triggers"),
        ([MAIL, {"trigger": "door.opened", "target": {}}], "invalid_triggers"),
        ([MAIL] * 21, "too_many_triggers"),
        ([MAIL | {"event_data": nested(30)}], "triggers_too_deep"),
        ([MAIL | {"alias": "x" * 10_001}], "too_long"),
        ([{"trigger": "homeassistant", "event": "start"}], "start_trigger"),
        ([{"trigger": "state", "entity_id": "lock.none"}], "unknown_entity"),
        ([{"trigger": "door.opened", "target": {"area_id": "x"}}], "unknown_target"),
    ],
)
async def test_triggers_that_can_never_work(rig, led, triggers, error):
    assert await async_setup_component(rig.hass, "door", {})
    before = dict(led.unit.entry.subentries)
    dialog = await led.unit.subentry_dialog("alert")
    await dialog.submit(name="New", triggers=triggers)
    assert dialog.errors == {"triggers": error}
    assert led.unit.entry.subentries == before
    assert "mail" not in rig.hass.bus.async_listeners()


async def test_an_alert_cannot_be_triggered_by_its_own_switch(rig, led):
    alert = await add_red_alert(led)
    dialog = await led.unit.subentry_dialog("alert", rig.key_of(alert))
    await dialog.submit(name="Own", triggers=[{"trigger": "state", "entity_id": alert}])
    assert dialog.errors == {"base": "watches_itself"}


async def test_a_reminder_needs_something_that_ends_it(rig, led):
    await rig.set_state(DOOR, "on")
    fields = {"name": "Mail", "triggers": [MAIL], "remind_after": seconds(5)}
    dialog = await led.unit.subentry_dialog("alert")
    assert (await dialog.submit(**fields)).errors == {
        "remind_after": "endless_reminder"
    }
    assert (await dialog.submit(**fields, while_entity=DOOR)).done


async def test_triggers_are_kept_as_they_were_built(rig, led):
    await rig.set_state(DOOR, "off")
    triggers = [{"trigger": "state", "entity_id": DOOR, "to": "on", "for": seconds(5)}]
    alert = await add_red_alert(led, triggers=triggers)
    await rig.restart(states={DOOR: "off"})
    dialog = await led.unit.subentry_dialog("alert", rig.key_of(alert))
    assert dialog.values["triggers"] == triggers


async def test_a_label_that_does_not_exist_is_refused_in_a_template(led):
    dialog = await led.unit.subentry_dialog("alert")
    condition = template("{{ label_entities('Watched') | count > 0 }}")
    await dialog.submit(name="New", conditions=[condition])
    assert dialog.errors == {"conditions": "unknown_target"}
    assert "label Watched" in dialog.text


@pytest.mark.parametrize(
    ("color", "level"),
    [
        ({"active_choice": "picked", "picked": [255, 0, 0]}, RED),
        ({"active_choice": "own", "picked": [255, 0, 0]}, (1, 1, 1)),
        ([0, 0, 0], (1, 1, 1)),
        ({"active_choice": "picked"}, DARK),
        ({"active_choice": "picked", "picked": [0, 0, 0]}, DARK),
        ({"active_choice": "picked", "picked": [999, "x"]}, DARK),
    ],
)
async def test_the_colour_is_picked_or_the_effects_own(rig, led, color, level):
    await rig.set_state(DOOR, "on")
    dialog = await led.unit.subentry_dialog("alert")
    await dialog.submit(name="New", while_entity=DOOR, effect="solid", color=color)
    await rig.wait()
    assert led.level == level
    assert dialog.errors == ({"color": "no_color"} if level == DARK else {})


async def test_another_chips_unreadable_light_does_not_stop_the_form(rig, led):
    other = await rig.add_led("is31fl3206")
    await rig.hass.config_entries.async_unload(other.unit.entry_id)
    other.unit.store_fields(other.key, kind="junk")
    dialog = await led.unit.subentry_dialog("alert")
    assert [*dialog.choices("lights")] == [led.key]
