"""Reading and controlling go by the entity, and saving and deleting need an admin."""

import pytest

from homeassistant.auth.const import GROUP_ID_USER
from homeassistant.auth.models import Group

from .page import Page, RefusedError
from custom_components.lumissil.card import commands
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
        "delete": {"name": "New"},
    }.items():
        if command in allowed:
            await page.ask(command, led, **fields)
            continue
        with pytest.raises(RefusedError, match="unauthorized"):
            await page.ask(command, led, **fields)
        rig.take_warnings()
    assert (led.unit.dark, saved_effects(led.unit.entry)) == ("try" not in allowed, {})
    page.close()


@pytest.mark.usefixtures("page")
@pytest.mark.parametrize("how", ["group", "deactivation", "silently"])
async def test_a_watch_ends_with_the_right_to_read(rig, led, how):
    auth = rig.hass.auth
    user = await auth.async_create_user("Guest", group_ids=[GROUP_ID_USER])
    page = Page(rig, user)
    view = await page.watch(led)
    assert view["light"]
    if how == "group":
        await auth.async_update_user(user, group_ids=[])
    elif how == "deactivation":
        await auth.async_update_user(user, is_active=False)
    else:
        user.groups = []
        user.invalidate_cache()
        await led.notify(id="secret", sticky=True)
    await rig.wait(1)
    assert (view["light"], view["clip"], view["effects"]) == (None, None, [])
    assert "secret" not in str(page.messages)
    page.messages.clear()
    await led.on(effect="candle")
    await rig.wait(1)
    assert page.messages == []
    page.close()


async def test_each_connection_has_a_limit_of_watches(rig, page, led, monkeypatch):
    monkeypatch.setattr(commands, "MOST_WATCHES_PER_CONNECTION", 3)
    for _ in range(3):
        await page.watch(led)
    with pytest.raises(RefusedError, match="too_many_watches"):
        await page.watch(led)
    other = Page(rig, page.user)
    assert (await other.watch(led))["light"]
    other.close()
    page.unsubscribe(1)
    await page.watch(led)
