"""Fixtures."""

import pytest

from homeassistant.auth.const import GROUP_ID_ADMIN

from .page import Page


@pytest.fixture
def model():
    return "sn3193"


@pytest.fixture
async def page(rig):
    owner = await rig.hass.auth.async_create_user("Owner", group_ids=[GROUP_ID_ADMIN])
    page = Page(rig, owner)
    yield page
    page.close()
