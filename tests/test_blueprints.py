"""The two blueprints, loaded and run."""

import shutil

import pytest
from pytest import approx

from homeassistant.setup import async_setup_component

from .rig.translations import INTEGRATION


@pytest.fixture
async def led(rig):
    return await rig.add_led("sn3193")


@pytest.fixture
def use(rig, led):
    async def automate(name, **inputs):
        shutil.copytree(
            INTEGRATION.parents[1] / "blueprints", rig.folder / "blueprints"
        )
        inputs["lights"] = {"entity_id": led.entity_id}
        blueprint = {"path": f"lumissil/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "Test", "use_blueprint": blueprint}}
        assert await async_setup_component(rig.hass, "automation", config)

    return automate


async def set_state(rig, entity_id, state):
    rig.hass.states.async_set(entity_id, state)
    await rig.hass.async_block_till_done()
    await rig.wait(1.1)


@pytest.mark.parametrize("typed", ["on", True, "On "])
async def test_notify_while_an_entity_is_in_a_state(rig, led, use, typed):
    await led.on(rgb_color=[0, 0, 255])
    await use("notify_while_state", watched="binary_sensor.door", state=typed)
    for ended in ("off", "unavailable"):
        await set_state(rig, "binary_sensor.door", "on")
        assert await led.watch_pulses(13) == [(1, 0, 0)] * 10
        await set_state(rig, "binary_sensor.door", ended)
        assert {*await led.watch(2)} == {(0, 0, 1)}


@pytest.mark.parametrize(
    ("value", "level"),
    [
        ("-5", (0, 0, 1)),
        ("15.0", (0, 1, 1)),
        ("20", (0, 1, 0)),
        ("27.5", (1, 0.09, 0)),
        ("99", (1, 0, 0)),
        ("unknown", (0, 0, 0)),
    ],
)
async def test_a_sensors_value_as_a_colour(rig, led, use, value, level):
    await led.on()
    await use("sensor_color", sensor="sensor.room", low=10, high=30)
    await set_state(rig, "sensor.room", value)
    assert led.level == approx(level, abs=0.005)
