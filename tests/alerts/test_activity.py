"""What Activity says about an alert."""

import pytest

from homeassistant.core import Context

from .home import CO2, CO2_IS_HIGH, DOOR, add_red_alert, seconds, template


def messages(activity):
    return [f"{line['name']} {line['message']}" for line in activity]


async def test_the_entity_that_raised_and_ended_it_is_named(rig, led, activity):
    await rig.set_state(CO2, "800")
    alert = await add_red_alert(led, CO2_IS_HIGH, name="Air", delay_on=seconds(5))
    for value in ("1300", "900"):
        await rig.set_state(CO2, value, friendly_name="CO2", unit_of_measurement="ppm")
        await rig.wait(6)
        cause = rig.hass.states.get(CO2).context
        assert rig.hass.states.get(alert).context.parent_id == cause.id
    assert messages(activity) == [
        "Air was raised because CO2 changed to 1300 ppm",
        "Air ended because CO2 changed to 900 ppm",
    ]
    assert {line["entity_id"] for line in activity} == {alert}


@pytest.mark.parametrize("how", ["switch", "button", "dismiss"])
async def test_whoever_acknowledged_it_is_named(rig, led, activity, how):
    user = await rig.hass.auth.async_create_user("Owner")
    await rig.set_state(DOOR, "off")
    alert = await add_red_alert(led, while_entity=DOOR, remind_after=seconds(5))
    await rig.set_state(DOOR, "on", friendly_name="Door")
    action, target = {
        "switch": ("switch.turn_off", alert),
        "button": (
            "button.press",
            led.unit.entity_id("button", "dismiss_notifications"),
        ),
        "dismiss": ("lumissil.dismiss", led),
    }[how]
    await rig.call(action, target, context=Context(user_id=user.id))
    await rig.wait(1)
    assert rig.hass.states.get(alert).context.user_id == user.id
    await rig.wait(5)
    assert messages(activity)[1:] == [
        "Alert was acknowledged",
        "Alert came back as a reminder",
    ]
    assert [line["context"].user_id for line in activity] == [None, user.id, None]
    reminder = rig.hass.states.get(alert).context
    assert (reminder.user_id, reminder.parent_id) == (None, None)


async def test_only_a_change_of_an_entity_names_one(rig, led, alert):
    events = rig.listen("lumissil_alert_changed")
    await rig.set_state(DOOR, "on")
    await rig.call("switch.turn_off", alert)
    assert [event.get("source_name") for event in events] == ["door", None]


async def test_every_other_cause(rig, led, activity):
    await led.unit.save_effect("Once", effect="blink", repeat=1)
    alert = await add_red_alert(led, template("{{ true }}"), lights=[led.key])
    await led.unit.edit(alert, conditions=[template("{{ false }}")], effect="Once")
    await rig.call("switch.turn_on", alert)
    await rig.wait(5)
    await rig.call("switch.turn_on", alert)
    await led.unit.remove_subentry(led.key)
    assert messages(activity) == [
        "Alert was raised because its conditions were met",
        "Alert ended because it was edited",
        "Alert was raised with its switch",
        "Alert ended because its effect was over",
        "Alert was raised with its switch",
        "Alert ended because of a problem that Repairs describes",
    ]
