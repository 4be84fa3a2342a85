"""Fixtures for the alerts' tests."""

import pytest

from .home import DOOR


@pytest.fixture
def model():
    return "is31fl3206"


@pytest.fixture
async def alert(rig, led):
    """Return the switch of a blinking red alert for a door, which is closed."""
    await rig.set_state(DOOR, "off")
    return await led.unit.add_alert("Door", color=[255, 0, 0], while_entity=DOOR)


@pytest.fixture
async def ring(rig):
    """Return one light of twelve RGB pixels."""
    return await rig.add_led("is31fl3236", layout="strip")
