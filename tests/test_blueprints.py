"""The blueprints, loaded and run."""

import shutil

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er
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
        if name != "night":
            inputs.setdefault("lights", {"entity_id": led.entity_id})
        blueprint = {"path": f"lumissil/{name}.yaml", "input": inputs}
        config = {
            "automation": {"id": "test", "alias": "Test", "use_blueprint": blueprint}
        }
        (rig.folder / "configuration.yaml").write_text("")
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


@pytest.mark.parametrize("fate", ["renamed", "deleted", "turned off"])
async def test_the_door_ends_it_whatever_became_of_the_automation(rig, led, use, fate):
    await use("notify_while_state", watched="binary_sensor.door")
    await set_state(rig, "binary_sensor.door", "on")
    if fate == "renamed":
        registry = er.async_get(rig.hass)
        registry.async_update_entity("automation.test", new_entity_id="automation.new")
    elif fate == "deleted":
        await rig.call("automation.reload")
    else:
        await rig.call("automation.turn_off", "automation.test")
    await rig.hass.async_block_till_done()
    assert max(await led.watch(2)) == (1, 0, 0)
    await set_state(rig, "binary_sensor.door", "off")
    assert {*await led.watch(2)} == {(0, 0, 0)}


async def test_an_automation_that_is_turned_on_catches_up(rig, led, use):
    await use("notify_while_state", watched="binary_sensor.door")
    await rig.call("automation.turn_off", "automation.test")
    await set_state(rig, "binary_sensor.door", "on")
    await rig.call("automation.turn_on", "automation.test")
    await rig.hass.async_block_till_done()
    assert max(await led.watch(2)) == (1, 0, 0)


@pytest.mark.parametrize("target", ["entity_id", "device_id"])
async def test_a_sensor_that_drops_out_leaves_the_notification(rig, led, use, target):
    entry = er.async_get(rig.hass).async_get(led.entity_id)
    await use(
        "sensor_color", sensor="sensor.room", lights={target: getattr(entry, target)}
    )
    await set_state(rig, "sensor.room", "0")
    await led.notify(effect="blink", color="red", id="bell", duration=600)
    await set_state(rig, "sensor.room", "unavailable")
    assert (led.state, max(await led.watch(2))) == ("off", (1, 0, 0))
    await set_state(rig, "sensor.room", "0")
    await led.dismiss()
    assert led.level == (0, 0, 1)


async def test_a_light_that_was_away_catches_up_with_the_sensor(rig, led, use):
    await use("sensor_color", sensor="sensor.room")
    await set_state(rig, "sensor.room", "0")
    led.chip.present = False
    await rig.wait(11)
    await set_state(rig, "sensor.room", "100")
    led.chip.present = True
    await rig.wait(5)
    await rig.wait(1.1)
    assert led.level == (1, 0, 0)
    assert rig.take_warnings()


@pytest.mark.parametrize(
    ("night", "states"),
    [("sun.sun", ("below_horizon", "above_horizon")), ("schedule.bed", ("on", "off"))],
)
async def test_the_night_dims(rig, led, use, night, states):
    master = led.unit.entity_id("number", "master_brightness")
    await use("night", masters=[master], night=night, night_brightness=50)
    await led.on()
    for state, level in ((states[0], 0.22), ("unavailable", 0.22), (states[1], 1)):
        await set_state(rig, night, state)
        assert led.level == approx((level,) * 3, abs=0.005)


@pytest.fixture
async def ring(rig):
    return await rig.add_led("is31fl3236", layout="strip")


def filled(ring):
    return sum(max(pixel) ** (1 / 2.2) for pixel in ring.pixels())


async def test_a_sensor_as_a_bar(rig, ring, use):
    lights = {"entity_id": ring.entity_id}
    await use("bar", source="sensor.tank", lights=lights, low=10, high=34)
    for value, pixels in (("21", 5.5), ("99", 12), ("unknown", 0)):
        await set_state(rig, "sensor.tank", value)
        assert filled(ring) == approx(pixels, abs=0.02)


async def test_a_timer_as_a_bar(rig, ring, use):
    assert await async_setup_component(
        rig.hass, "timer", {"timer": {"tea": {"duration": 120}}}
    )
    await use("bar", source="timer.tea", lights={"entity_id": ring.entity_id})
    for action, pixels in (("start", 9), ("pause", 9), ("start", 6), ("cancel", 0)):
        await rig.call(f"timer.{action}", "timer.tea")
        await rig.hass.async_block_till_done()
        await rig.wait(30)
        assert filled(ring) == approx(pixels, abs=0.25)
