"""How the actions find their lights, and keep them in step."""

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import (
    area_registry as ar,
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
    label_registry as lr,
)

from ..rig import refused
from simulator.readings import Readings


async def delays(rig, *targets, **data):
    response = await rig.ask("lumissil.play_pattern", *targets, stagger=1, **data)
    return [(entity_id, used["delay"]) for entity_id, used in response.items()]


def in_order(*leds):
    return [(led.entity_id, delay) for delay, led in enumerate(leds)]


async def test_the_order_is_as_written_then_the_groups_then_by_id(rig):
    a, b, c, d = (await rig.add_chip("is31fl3206")).lights
    rig.hass.states.async_set("light.foreign", "on")
    inner = await rig.add_group("inner", c, "light.foreign", a)
    outer = await rig.add_group("outer", inner, b)
    area = ar.async_get(rig.hass).async_create("Hall").id
    label = lr.async_get(rig.hass).async_create("Status").label_id
    for led in (d, b):
        entity = er.async_get(rig.hass).async_update_entity(
            led.entity_id, labels={label}
        )
        dr.async_get(rig.hass).async_update_device(entity.device_id, area_id=area)
    assert await delays(rig, d, b, a) == in_order(d, b, a)
    assert await delays(rig, d, outer, a) == in_order(d, c, a, b)
    assert await delays(rig, c, area_id=area) == in_order(c, b, d)
    assert await delays(rig, label_id=label) == in_order(b, d)
    assert await delays(rig, entity_id="all") == in_order(a, b, c, d)


@pytest.mark.parametrize("readings", [Readings(clock_rate=1.05)])
@pytest.mark.parametrize("action", ["play_pattern", "notify"])
async def test_a_group_across_chips_stays_in_step(rig, action):
    leds = [await rig.add_led(model) for model in ("sn3193", "is31fl3193d", "sn3218")]
    group = await rig.add_group("all", *leds)
    response = await rig.ask(f"lumissil.{action}", group, effect="blink", repeat=0)
    assert [used["reason"] for used in response.values()] == [
        *("in_step", "in_step", "no_engine")
    ]
    await rig.wait(60)
    assert len({tuple(led.curve(rig.now - 2.6)) for led in leds}) == 1
    assert len(leds[0].pulses(rig.now - 60)) == 47


@pytest.mark.both_readings
@pytest.mark.parametrize(
    ("model", "engine"),
    [("sn3193", "chip"), ("is31fl3197", "host"), ("sn3218", "host")],
)
async def test_stagger_makes_a_chase(rig, model, engine):
    leds = (await rig.add_singles(model))[:3]
    times = {"rise": 0.13, "hold": 0.26, "fall": 0.13, "gap": 1.04, "stagger": 0.52}
    response = await rig.ask("lumissil.play_pattern", *leds, **times)
    assert {used["engine"] for used in response.values()} == {engine}
    start = rig.now
    await rig.wait(10)
    for beat in range(18):
        lit = [led.level_at(start + beat * 0.52 + 0.26)[0] > 0.5 for led in leds]
        assert lit == [n == beat % 3 for n in range(3)]


async def test_engine_chip_cannot_stagger_a_3197(rig):
    leds = await rig.add_singles("is31fl3197")
    with refused("chip_cannot_in_step"):
        await rig.call("lumissil.play_pattern", *leds[:2], stagger=1, engine="chip")
    with refused("chip_cannot_output"):
        await leds[3].play(engine="chip")


async def test_a_target_without_our_lights_is_an_error(rig):
    await rig.add_led("sn3193")
    rig.hass.states.async_set("light.foreign", "on")
    for target in ({"entity_id": "light.foreign"}, {"entity_id": "none"}, {}):
        with refused("no_targets"):
            await rig.call("lumissil.notify", **target)


async def test_a_user_needs_the_right_to_control_the_light(rig):
    led = await rig.add_led("sn3193")
    owner, guest = [await rig.hass.auth.async_create_user(name) for name in "ab"]
    with pytest.raises(Unauthorized):
        await led.notify(context=Context(user_id=guest.id))
    with pytest.raises(UnknownUser):
        await led.notify(context=Context(user_id="gone"))
    await rig.wait(1)
    assert led.unit.dark
    await led.play(context=Context(user_id=owner.id))
    assert rig.hass.states.get(led.entity_id).context.user_id == owner.id


async def test_a_chips_device_stands_for_its_lights(rig):
    unit, _ = await rig.add_chip("is31fl3206"), await rig.add_chip("sn3193")
    button = er.async_get(rig.hass).async_get(unit.entity_id("button", "identify"))
    assert await delays(rig, device_id=button.device_id) == in_order(*unit.lights)
    hall, attic = (ar.async_get(rig.hass).async_create(n).id for n in ("Hall", "Attic"))
    label = lr.async_get(rig.hass).async_create("Status").label_id
    devices, entities = dr.async_get(rig.hass), er.async_get(rig.hass)
    devices.async_update_device(button.device_id, area_id=hall, labels={label})
    a, b, c, d = unit.lights
    entities.async_update_entity(b.entity_id, name="Own", area_id=attic)
    devices.async_update_device(
        entities.async_get(c.entity_id).device_id, area_id=attic
    )
    await rig.hass.async_block_till_done()
    assert await delays(rig, label_id=label) == in_order(a, b, c, d)
    assert await delays(rig, area_id=hall) == in_order(a, d)


@pytest.mark.skipif(
    "exclude" not in cv.ENTITY_SERVICE_FIELDS, reason="2026.10 has no exclusions"
)
async def test_an_exclusion_reaches_named_lights_and_groups(rig):
    a, b, c, d = (await rig.add_chip("is31fl3206")).lights
    group = await rig.add_group("pair", c, d)
    without = {"entity_id": [b.entity_id, c.entity_id]}
    assert await delays(rig, a, b, group, exclude=without) == in_order(a, d)
    assert await delays(rig, d, b, exclude={"entity_id": group}) == in_order(b)


async def test_a_bar_on_a_chip_s_device_fills_its_outputs_in_order(rig):
    unit = await rig.add_chip("is31fl3206", layout="channels")
    chip = dr.async_get_device_id_by_identifier(
        rig.hass, ("lumissil", unit.entry_id), config_entry_id=unit.entry_id
    )
    for target in ({"device_id": chip}, {"entity_id": "all"}):
        await rig.call("lumissil.play_pattern", level=50, **target)
        assert [led.level for led in unit.lights] == [(1,)] * 6 + [(0,)] * 6
