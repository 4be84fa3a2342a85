"""Fixtures for the alerts' tests."""

import pytest

from homeassistant.core import callback

from .home import DOOR
from custom_components.lumissil import logbook


@pytest.fixture
def model():
    return "is31fl3206"


@pytest.fixture
async def alert(rig, led):
    """Return the switch of a blinking red alert for a door, which is closed."""
    await rig.set_state(DOOR, "off")
    return await led.unit.add_alert("Door", color=[255, 0, 0], while_entity=DOOR)


@pytest.fixture
def activity(rig):
    """Return a list that collects each line of Activity, and its context."""
    lines = []

    def register(_domain, event_type, describe):
        @callback
        def record(event):
            lines.append(describe(event) | {"context": event.context})

        rig.hass.bus.async_listen(event_type, record)

    logbook.async_describe_events(rig.hass, register)
    return lines


@pytest.fixture
async def ring(rig):
    """Return one light of twelve RGB pixels."""
    return await rig.add_led("is31fl3236", layout="strip")
