"""The Fix button of an indicator's repair issue."""

import pytest

from homeassistant.helpers import entity_registry as er

from ..alerts.home import DOOR, RED, add_entity, add_red_alert
from ..rig.dialog import Dialog
from ..rig.translations import STRINGS


@pytest.fixture
def model():
    return "sn3193"


@pytest.fixture
async def key(rig, led):
    """Return the id of an alert whose door has been deleted."""
    await add_entity(rig, DOOR, "on")
    alert = await add_red_alert(led, name="Front", while_entity=DOOR)
    er.async_get(rig.hass).async_remove(DOOR)
    rig.hass.states.async_remove(DOOR)
    await rig.settle()
    return rig.key_of(alert)


@pytest.fixture
async def fix(rig, key):
    """Return the dialog that the issue's Fix button opens."""
    return await rig.fix_dialog("entity_gone")


async def test_it_leads_to_the_alerts_form(rig, led, fix):
    await fix.submit(next_step_id="edit")
    assert [*rig.issues] == ["entity_gone"]
    manager = rig.hass.config_entries.subentries
    form = await manager.async_configure(fix.result["next_flow"][1])
    dialog = Dialog(rig.hass, manager, STRINGS["config_subentries"]["alert"], form)
    await rig.set_state("binary_sensor.gate", "on")
    await dialog.submit(**dialog.values | {"while_entity": "binary_sensor.gate"})
    await rig.wait()
    assert (rig.issues, led.level) == ({}, RED)


async def test_a_name_is_escaped_only_where_markdown_is_rendered(rig, led, key):
    led.unit.store_title(key, "Wet *floor*!")
    text = rig.issues["entity_gone"]
    assert text.startswith(
        "Wet *floor*!: something it needs is gone Wet \\*floor\\*\\!"
    )


async def test_it_deletes_the_alert_after_asking(rig, led, key, fix):
    await fix.submit(next_step_id="delete")
    assert ("Delete Front?" in fix.text, key in led.unit.entry.subentries) == (
        True,
        True,
    )
    assert (await fix.submit()).done
    assert (rig.issues, key in led.unit.entry.subentries) == ({}, False)


@pytest.mark.parametrize("choice", ["edit", "delete"])
async def test_the_alert_is_deleted_meanwhile(led, key, fix, choice):
    await led.unit.remove_subentry(key)
    assert "deleted already" in (await fix.submit(next_step_id=choice)).text


async def test_without_any_light_it_says_so(led, fix):
    await led.unit.remove_subentry(led.key)
    assert "no light left" in (await fix.submit(next_step_id="edit")).text
