"""The blueprints, loaded and run."""

import json
import shutil

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml

from .rig.translations import INTEGRATION
from simulator.core import async_prepare_core


@pytest.fixture
async def led(rig):
    return await rig.add_led("sn3193")


class Automations:
    """The user's automations file, which holds one automation from a blueprint."""

    def __init__(self, rig, led):
        self._rig = rig
        self._led = led
        self._configs = {}
        shutil.copytree(
            INTEGRATION.parents[1] / "blueprints", rig.folder / "blueprints"
        )

    async def __call__(self, name, **inputs):
        """Create the automation from a blueprint, or edit it, as the editor does."""
        if name != "night":
            inputs.setdefault("lights", {"entity_id": self._led.entity_id})
        blueprint = {"path": f"lumissil/{name}.yaml", "input": inputs}
        await self._save("test", use_blueprint=blueprint)

    async def save_another(self):
        """Save an automation that has nothing to do with the lights."""
        await self._save("other", triggers=[], actions=[])

    async def restart(self, states):
        """Restart Home Assistant, after which some entities have these states."""
        rig = self._rig
        await rig.stop(at_once=True)
        rig.hass = await async_prepare_core(str(rig.folder))
        for entity_id, state in states.items():
            rig.hass.states.async_set(entity_id, state)
        config = {"automation": list(self._configs.values())}
        for domain in ("lumissil", "automation"):
            assert await async_setup_component(rig.hass, domain, config)
        await rig.hass.async_start()
        await rig.wait(1.1)

    async def _save(self, key, **config):
        assert await async_setup_component(self._rig.hass, "automation", {})
        self._configs[key] = {"id": key, "alias": key, **config}
        text = json.dumps({"automation": list(self._configs.values())})
        (self._rig.folder / "configuration.yaml").write_text(text)
        await self._rig.call("automation.reload", id=key)
        await self._rig.wait(1.1)


@pytest.fixture
async def use(rig, led):
    yield Automations(rig, led)
    # A run may still be waiting for its sensor, and the rig would wait for that run.
    await rig.call("automation.turn_off", entity_id="all")


# Users' automations name these inputs, and rely on their defaults.
REQUIRED = None
RED = [255, 0, 0]
INPUTS = {
    "bar": {
        "source": REQUIRED,
        "lights": REQUIRED,
        "low": 0,
        "high": 100,
        "color": [255, 136, 0],
        "brightness": 100,
    },
    "night": {
        "masters": REQUIRED,
        "night": "sun.sun",
        "night_brightness": 10,
        "day_brightness": 100,
    },
    "notify_while_state": {
        "watched": REQUIRED,
        "state": "on",
        "lights": REQUIRED,
        "effect": "blink",
        "color": RED,
        "priority": 50,
    },
    "sensor_color": {
        "sensor": REQUIRED,
        "lights": REQUIRED,
        "low": 0,
        "high": 100,
        "low_color": [0, 0, 255],
        "middle_color": [0, 255, 0],
        "high_color": RED,
        "brightness": 100,
    },
}


@pytest.mark.parametrize("name", INPUTS)
def test_the_inputs_and_their_defaults_are_kept(name):
    folder = INTEGRATION.parents[1] / "blueprints" / "automation" / "lumissil"
    inputs = load_yaml(folder / f"{name}.yaml")["blueprint"]["input"]
    assert {key: field.get("default") for key, field in inputs.items()} == INPUTS[name]


async def set_state(rig, entity_id, state, **attributes):
    rig.hass.states.async_set(entity_id, state, attributes)
    await rig.wait(1.1)


@pytest.mark.parametrize("typed", ["on", True, "On "])
async def test_notify_while_an_entity_is_in_a_state(rig, led, use, typed):
    await led.on(rgb_color=[0, 0, 255])
    await use("notify_while_state", watched="binary_sensor.door", state=typed)
    await set_state(rig, "binary_sensor.door", "on")
    assert await led.watch_pulses(13) == [(1, 0, 0)] * 10
    await set_state(rig, "binary_sensor.door", "off")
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
        ("nan", (0, 0, 0)),
        ("inf", (0, 0, 0)),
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
        (rig.folder / "configuration.yaml").write_text("")
        await rig.call("automation.reload")
    else:
        await rig.call("automation.turn_off", "automation.test")
    assert max(await led.watch(2)) == (1, 0, 0)
    await set_state(rig, "binary_sensor.door", "off")
    assert {*await led.watch(2)} == {(0, 0, 0)}


async def test_an_automation_that_is_turned_on_catches_up(rig, led, use):
    await use("notify_while_state", watched="binary_sensor.door")
    await rig.call("automation.turn_off", "automation.test")
    await set_state(rig, "binary_sensor.door", "on")
    await rig.call("automation.turn_on", "automation.test")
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
    for value, pixels in (("21", 5.5), ("99", 12), ("-3", 0)):
        await set_state(rig, "sensor.tank", value)
        assert filled(ring) == approx(pixels, abs=0.02)
    for no_value in ("unknown", "unavailable", "nan", "inf", "-inf", "error", ""):
        await set_state(rig, "sensor.tank", "22")
        assert filled(ring) == approx(6, abs=0.02)
        await set_state(rig, "sensor.tank", no_value)
        assert filled(ring) == 0


async def test_a_timer_as_a_bar(rig, ring, use):
    assert await async_setup_component(
        rig.hass, "timer", {"timer": {"tea": {"duration": 120}}}
    )
    await use("bar", source="timer.tea", lights={"entity_id": ring.entity_id})
    for action, pixels in (("start", 9), ("pause", 9), ("start", 6), ("cancel", 0)):
        await rig.call(f"timer.{action}", "timer.tea")
        await rig.wait(30)
        assert filled(ring) == approx(pixels, abs=0.25)


@pytest.fixture
async def timer(rig, ring, use):
    async def start(**duration):
        config = {"timer": {"tea": {"duration": duration}}}
        assert await async_setup_component(rig.hass, "timer", config)
        await use("bar", source="timer.tea", lights={"entity_id": ring.entity_id})
        await rig.call("timer.start", "timer.tea")
        await rig.wait()

    yield start
    await rig.call("timer.cancel", "timer.tea")


async def skip_days(rig, days):
    """Let days pass without the frames and health checks that would fill them."""
    for _ in range(days):
        rig.clock.sleep(24 * 3600)
        await rig.wait(0.1)


async def test_a_timer_of_a_month(rig, ring, timer):
    await timer(days=30)
    await skip_days(rig, 6)
    assert filled(ring) == approx(12 * 4 / 5, abs=0.05)
    await skip_days(rig, 3)
    assert filled(ring) == approx(12 * 7 / 10, abs=0.05)
    await rig.call("timer.pause", "timer.tea")
    await skip_days(rig, 8)
    assert filled(ring) == approx(12 * 7 / 10, abs=0.05)


async def test_a_dismissed_timer_stays_away_until_it_changes(rig, ring, use, timer):
    await timer(days=30)
    await ring.dismiss()
    await use.save_another()
    attributes = rig.hass.states.get("timer.tea").attributes
    await set_state(rig, "timer.tea", "active", **attributes, icon="mdi:tea")
    await skip_days(rig, 2)
    assert filled(ring) == 0
    await rig.call("timer.change", "timer.tea", duration=-13 * 24 * 3600)
    await rig.wait(1)
    assert filled(ring) == approx(6, abs=0.05)


@pytest.mark.parametrize("alert_first", [True, False])
async def test_pausing_a_timer_that_an_alert_watches_ends_nothing(
    rig, ring, timer, alert_first
):
    async def add_alert():
        await ring.unit.add_alert("Tea", while_entity="timer.tea", while_state="idle")

    if alert_first:
        config = {"timer": {"tea": {"duration": 120}}}
        assert await async_setup_component(rig.hass, "timer", config)
        await add_alert()
    await timer(minutes=2)
    if not alert_first:
        await add_alert()
    ended = rig.listen("lumissil_notification_ended")
    for action in ("pause", "start") * 3:
        await rig.call(f"timer.{action}", "timer.tea")
        await rig.wait(5)
    assert (ended, filled(ring)) == ([], approx(10.5, abs=0.25))


async def test_pausing_a_timer_does_not_blink_its_bar(rig, ring, timer):
    await timer(minutes=2)
    mark = len(ring.chip.history)
    for action in ("pause", "start"):
        await rig.call(f"timer.{action}", "timer.tea")
        await rig.wait(5)
    assert {ring.pixels(level)[0][0] for level in ring.levels_since(mark)} == {1}


@pytest.mark.parametrize("alert_first", [True, False])
async def test_an_alert_shows_over_a_timer(rig, ring, timer, alert_first):
    alert = await ring.unit.add_alert("Door", effect="solid", color=[0, 0, 255])
    if alert_first:
        await rig.call("switch.turn_on", alert)
    await timer(minutes=2)
    await rig.call("switch.turn_on", alert)
    await rig.wait(1)
    assert ring.pixels() == [(0, 0, 1)] * 12


# What the user did by hand stands, through all that changes nothing.


async def save_another_automation(use, unit, entity_id):
    await use.save_another()


async def change_an_attribute(use, unit, entity_id):
    await set_state(unit.rig, entity_id, unit.rig.state(entity_id), seen=unit.rig.now)


async def drop_out(use, unit, entity_id):
    for state in ("unavailable", "unknown", unit.rig.state(entity_id)):
        await set_state(unit.rig, entity_id, state)


async def reload_the_entity(use, unit, entity_id):
    state = unit.rig.state(entity_id)
    unit.rig.hass.states.async_remove(entity_id)
    await unit.rig.wait(0.1)
    await set_state(unit.rig, entity_id, state)


async def reload_another_chip(use, unit, entity_id):
    await (await unit.rig.add_chip("is31fl3206")).reload()


async def reload_the_chip(use, unit, entity_id):
    await unit.reload()


async def unplug_the_chip(use, unit, entity_id):
    for present in (False, True):
        unit.chip.present = present
        await unit.rig.wait(15)
    unit.rig.take_warnings()


async def restart(use, unit, entity_id):
    await use.restart({entity_id: unit.rig.state(entity_id)})


async def restart_with_a_late_entity(use, unit, entity_id):
    state = unit.rig.state(entity_id)
    await use.restart({entity_id: "unavailable"})
    await set_state(unit.rig, entity_id, state)


WHILE_RUNNING = [
    save_another_automation,
    change_an_attribute,
    drop_out,
    reload_the_entity,
    reload_another_chip,
    reload_the_chip,
    unplug_the_chip,
]
NON_EVENTS = [*WHILE_RUNNING, restart, restart_with_a_late_entity]


@pytest.fixture
def disturb(rig, use):
    async def happen(event, unit, entity_id):
        await event(use, unit, entity_id)
        await rig.wait(1.1)

    return happen


@pytest.mark.parametrize("event", NON_EVENTS)
async def test_a_master_brightness_set_by_hand_stays(rig, led, use, disturb, event):
    master = led.unit.entity_id("number", "master_brightness")
    await led.on()
    await set_state(rig, "sun.sun", "below_horizon")
    await use("night", masters=[master])
    assert rig.state(master) == "10"
    await led.unit.set_master(0)
    await disturb(event, led.unit, "sun.sun")
    assert led.level == (0, 0, 0)
    await set_state(rig, "sun.sun", "above_horizon")
    assert led.level == (1, 1, 1)


async def test_a_sunset_during_a_restart_dims(rig, led, use):
    master = led.unit.entity_id("number", "master_brightness")
    await set_state(rig, "sun.sun", "above_horizon")
    other = (await rig.add_chip("is31fl3206")).entity_id("number", "master_brightness")
    await use("night", masters=f"{other}, {master}", night_brightness=0)
    await led.on()
    await use.restart({"sun.sun": "below_horizon"})
    assert (led.state, led.level) == ("on", (0, 0, 0))


# A blueprint cannot tell after a restart whether the door was shut meanwhile.
@pytest.mark.parametrize("event", WHILE_RUNNING)
async def test_a_dismissed_door_stays_dismissed(rig, led, use, disturb, event):
    await set_state(rig, "binary_sensor.door", "on")
    await use("notify_while_state", watched="binary_sensor.door", effect="solid")
    assert led.level == (1, 0, 0)
    await led.dismiss()
    await disturb(event, led.unit, "binary_sensor.door")
    assert led.level == (0, 0, 0)
    for state in ("off", "unavailable", "on"):
        await set_state(rig, "binary_sensor.door", state)
    assert led.level == (1, 0, 0)


@pytest.mark.parametrize("event", NON_EVENTS)
@pytest.mark.parametrize(
    ("name", "field"), [("bar", "source"), ("sensor_color", "sensor")]
)
async def test_a_light_turned_off_stays_off(rig, led, use, disturb, name, field, event):
    await set_state(rig, "sensor.tank", "100")
    await use(name, **{field: "sensor.tank"})
    shown = led.level
    assert shown[0] == 1
    await disturb(event, led.unit, "sensor.tank")
    assert led.level == shown
    await led.off()
    await disturb(event, led.unit, "sensor.tank")
    assert (led.state, led.level) == ("off", (0, 0, 0))
    await set_state(rig, "sensor.tank", "101")
    assert led.level == shown


@pytest.mark.parametrize("target", ["light", "its device", "the chip's device"])
async def test_a_drop_out_leaves_a_colour_set_over_the_bar(
    rig, led, use, disturb, target
):
    registry = er.async_get(rig.hass)
    master = led.unit.entity_id("number", "master_brightness")
    lights = {
        "light": {"entity_id": led.entity_id},
        "its device": {"device_id": registry.async_get(led.entity_id).device_id},
        "the chip's device": {"device_id": [registry.async_get(master).device_id]},
    }[target]
    await set_state(rig, "sensor.tank", "100")
    await use("bar", source="sensor.tank", lights=lights)
    await led.on(rgb_color=[0, 0, 255])
    await disturb(drop_out, led.unit, "sensor.tank")
    assert led.level == (0, 0, 1)


@pytest.mark.parametrize("typed", ["all", "{}, light.other", " {} ", "LIGHT.{}"])
async def test_lights_as_they_are_typed_in_yaml(rig, led, use, typed):
    name = led.entity_id.removeprefix("light.") if "LIGHT" in typed else led.entity_id
    await set_state(rig, "light.other", "off")
    await set_state(rig, "sensor.room", "100")
    lights = {"entity_id": typed.format(name)}
    await use("sensor_color", sensor="sensor.room", lights=lights)
    assert led.level == (1, 0, 0)
    await set_state(rig, "sensor.room", "unavailable")
    assert led.level == (0, 0, 0)
    await set_state(rig, "sensor.room", "100")
    assert led.level == (1, 0, 0)
    assert all("light.other" in warning for warning in rig.take_warnings())


async def test_an_edit_applies_at_once(rig, led, use):
    await set_state(rig, "cover.garage", "open")
    door = {"watched": "cover.garage", "effect": "solid"}
    await use("notify_while_state", **door, state="open")
    await use("notify_while_state", **door, state="open", color=[0, 255, 0])
    assert led.level == (0, 1, 0)
    await use("notify_while_state", **door, state="closed")
    assert led.level == (0, 0, 0)


@pytest.mark.parametrize(
    ("typed", "state"),
    [(5, "5.0"), ("5.0", "5"), ("True", "True"), ("unavailable", "unavailable")],
)
async def test_states_that_are_no_plain_words(rig, led, use, typed, state):
    await set_state(rig, "sensor.odd", "1")
    await use("notify_while_state", watched="sensor.odd", state=typed, effect="solid")
    await set_state(rig, "sensor.odd", state)
    assert led.level == (1, 0, 0)
    await set_state(rig, "sensor.odd", "1")
    assert led.level == (0, 0, 0)


async def test_a_door_that_shuts_is_not_reported_as_dismissed(rig, use):
    await use("notify_while_state", watched="binary_sensor.door")
    ended = rig.listen("lumissil_notification_ended")
    for state in ("on", "off"):
        await set_state(rig, "binary_sensor.door", state)
    assert [event["reason"] for event in ended] == ["expired"]


async def test_a_notification_about_the_drop_out_itself_survives(rig, led, use):
    await set_state(rig, "sensor.room", "0")
    await use("sensor_color", sensor="sensor.room")
    rig.hass.states.async_set("sensor.room", "unavailable")
    await led.notify(effect="solid", color="red", duration=60)
    await rig.wait(1)
    assert (led.state, led.level) == ("off", (1, 0, 0))


@pytest.mark.parametrize("missing", ["unavailable", "unknown"])
async def test_a_door_that_drops_out_keeps_its_notification(rig, led, use, missing):
    await use("notify_while_state", watched="binary_sensor.door", effect="solid")
    for state in ("on", missing, "on", missing):
        await set_state(rig, "binary_sensor.door", state)
        assert led.level == (1, 0, 0)
    await set_state(rig, "binary_sensor.door", "off")
    assert led.level == (0, 0, 0)
