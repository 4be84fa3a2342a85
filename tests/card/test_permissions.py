"""Reading and controlling go by the entity, and saving needs an admin."""

import pytest

from homeassistant.auth.models import Group

from .page import Page, RefusedError
from custom_components.lumissil.fields.catalog import saved_effects


@pytest.mark.usefixtures("page")
@pytest.mark.parametrize(
    ("rights", "allowed"),
    [
        ({}, set()),
        ({"read": True}, {"watch", "preview"}),
        ({"read": True, "control": True}, {"watch", "preview", "dismiss", "try"}),
    ],
)
async def test_a_user_may_do_only_what_the_entity_allows(rig, led, rights, allowed):
    other = await rig.add_led("is31fl3206")
    user = await rig.hass.auth.async_create_user("Guest")
    policy = {other.entity_id: True} | ({led.entity_id: rights} if rights else {})
    user.groups = [Group(name="Guests", policy={"entities": {"entity_ids": policy}})]
    user.invalidate_cache()
    page, draft = Page(rig, user), {"draft": {"effect": "solid"}}
    for command, fields in {
        "watch": {},
        "preview": draft,
        "dismiss": {"notification": "0"},
        "try": draft,
        "save": draft | {"name": "New"},
    }.items():
        if command in allowed:
            await page.ask(command, led, **fields)
            continue
        with pytest.raises(RefusedError, match="unauthorized"):
            await page.ask(command, led, **fields)
        rig.take_warnings()
    assert (led.unit.dark, saved_effects(led.unit.entry)) == ("try" not in allowed, {})
    page.close()
