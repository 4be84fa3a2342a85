"""Gauges of a sensor's value."""

import pytest
from pytest import approx

from homeassistant.core import callback

from .home import BLUE, CO2, DARK, DOOR, RED, add_entity, filled, is_in, rename

GREEN = (0, 1, 0)


@pytest.fixture
async def gauge(rig, ring):
    await rig.set_state(CO2, "50")
    return await ring.unit.add_gauge("Air", source=CO2)


@pytest.mark.parametrize(
    ("scale", "value", "pixels"),
    [
        ({}, "25", 3),
        ({}, "-5", 0),
        ({}, "1e9", 12),
        ({"low": 400, "high": 1600}, "1000", 6),
        ({"low": 100, "high": 0}, "25", 9),
        ({"low": -0.5, "high": 0.5}, "0.25", 9),
    ],
)
async def test_several_pixels_make_a_bar(rig, ring, scale, value, pixels):
    await rig.set_state(CO2, value)
    await ring.unit.add_gauge("Air", source=CO2, **scale)
    assert filled(ring) == approx(pixels, abs=0.03)


async def test_a_bar_on_some_pixels_in_reverse(rig, ring):
    await rig.set_state(CO2, "50")
    await ring.on(rgb_color=[0, 0, 255])
    await ring.unit.add_gauge("Air", source=CO2, pixels="12-9", low_color=[255, 0, 0])
    assert ring.pixels() == [BLUE] * 8 + [DARK] * 2 + [RED] * 2


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
async def test_one_colour_pixel_blends_at_even_brightness(rig, led):
    await rig.set_state(CO2, "0")
    await led.unit.add_gauge("Air", source=CO2, lights=[led.key])
    for value in range(0, 101, 10):
        await rig.set_state(CO2, str(value))
        assert led.level == approx((value / 100, 1 - value / 100, 0), abs=0.01)


async def test_one_pixel_of_a_ring_is_a_colour_too(rig, ring):
    await rig.set_state(CO2, "0")
    await ring.unit.add_gauge("Air", source=CO2, pixels=2)
    assert ring.pixels() == [DARK, GREEN] + [DARK] * 10


@pytest.mark.parametrize("model", ["is31fl3191"])
async def test_one_plain_led_is_a_brightness(rig, led):
    await rig.set_state(CO2, "0")
    gauge = await led.unit.add_gauge("Air", source=CO2)
    for value in (0, 50, 100):
        await rig.set_state(CO2, str(value))
        assert led.level == approx(((value / 100) ** 2.2,), abs=0.005)
    await led.unit.edit(gauge, brightness_pct=50)
    assert led.level == approx((0.5**2.2,), abs=0.005)


@pytest.mark.parametrize("missing", ["unavailable", "unknown", "nan", "inf", "high"])
async def test_a_missing_value_shows_nothing(rig, ring, gauge, missing):
    await ring.on(rgb_color=[0, 0, 255])
    await rig.set_state(CO2, missing)
    assert (ring.pixels(), rig.state(gauge)) == ([BLUE] * 12, "on")
    await rig.set_state(CO2, "100")
    assert ring.pixels() == [RED] * 12


async def test_no_stale_value_shows_while_home_assistant_is_stopped(rig, ring, gauge):
    await rig.stop()
    assert ring.unit.dark
    await rig.start()
    assert ring.unit.dark
    await rig.set_state(CO2, "25")
    assert filled(ring) == approx(3, abs=0.03)


@pytest.mark.parametrize("model", ["is31fl3191", "sn3193", "is31fl3236"])
async def test_a_changing_value_writes_no_state_and_saves_nothing(rig, led):
    await rig.set_state(CO2, "50")
    await led.unit.add_gauge("Air", source=CO2)
    await led.on()
    await rig.wait(10)
    (path,) = rig.storage.glob("lumissil.*")
    path.unlink()
    changes = rig.listen("state_changed")
    reports = []
    rig.hass.bus.async_listen(
        "state_reported",
        reports.append,
        callback(lambda _: True),
    )
    events = rig.listen("lumissil_notification_started")
    levels = set()
    for value in (*range(0, 101, 10), 0, 50):
        await rig.set_state(CO2, str(value))
        await rig.wait(5)
        levels.add(led.level)
    assert len(levels) > 2
    assert {change["entity_id"] for change in changes} == {CO2}
    assert (reports, events, path.exists()) == ([], [], False)


async def test_it_is_on_until_it_is_switched_off(rig, ring, gauge):
    await ring.unit.dismiss_all()
    await ring.dismiss()
    await ring.off()
    assert (rig.state(gauge), filled(ring)) == ("on", approx(6, abs=0.03))
    await rig.call("switch.turn_off", gauge)
    await rig.set_state(CO2, "75")
    await rig.wait(5)
    await rig.cut_power()
    await rig.set_state(CO2, "75")
    assert (rig.state(gauge), ring.unit.dark) == ("off", True)
    await rig.call("switch.turn_on", gauge)
    await rig.wait(5)
    await rig.cut_power()
    await rig.set_state(CO2, "75")
    assert (rig.state(gauge), filled(ring)) == ("on", approx(9, abs=0.03))


@pytest.mark.parametrize("by_name", [True, False])
async def test_dismissing_it_is_switching_it_off(rig, ring, gauge, by_name):
    ended = rig.listen("lumissil_notification_ended")
    await (ring.dismiss(id="Air") if by_name else rig.call("switch.turn_off", gauge))
    await rig.set_state(CO2, "75")
    assert (rig.state(gauge), ring.unit.dark) == ("off", True)
    assert [(event["id"], event["reason"]) for event in ended] == [("Air", "dismissed")]


async def test_an_alert_shows_over_it(rig, ring, gauge):
    alert = await ring.unit.add_alert(
        "Door", effect="solid", color=[0, 0, 255], pixels=1
    )
    await rig.call("switch.turn_on", alert)
    await rig.set_state(CO2, "100")
    assert ring.pixels() == [BLUE] + [RED] * 11
    await ring.unit.edit(gauge, priority=60)
    assert ring.pixels() == [RED] * 12


async def test_it_shows_only_while_its_conditions_hold(rig, ring, gauge):
    await rig.set_state(DOOR, "unavailable")
    await ring.unit.edit(gauge, conditions=[is_in(DOOR)])
    assert ring.unit.dark
    await rig.restart(states={CO2: "50", DOOR: "unavailable"})
    assert ring.unit.dark
    for door, shows in (("on", True), ("unavailable", True), ("off", False)):
        await rig.set_state(DOOR, door)
        await rig.wait(1000)
        assert (rig.state(gauge), ring.unit.dark) == ("on", not shows)


async def test_a_bar_across_two_chips_closes_the_gap_of_a_deleted_light(rig, led):
    desk = await rig.add_led("sn3193")
    first, second, third, _ = led.unit.lights
    await rig.set_state(CO2, "50")
    lights = [desk.key, third.key, second.key, first.key]
    await led.unit.add_gauge("Air", source=CO2, lights=lights, low_color=[255, 0, 0])
    assert [light.level for light in (desk, third, second)] == [RED, RED, DARK]
    await led.unit.remove_subentry(third.key)
    assert second.level == approx((0.5**2.2, 0, 0), abs=0.005)


async def test_its_source_is_followed_and_missed(rig, ring):
    await add_entity(rig, CO2, "50")
    gauge = await ring.unit.add_gauge("Air", source=CO2)
    rename(rig, CO2, "sensor.air")
    await rig.settle()
    await rig.set_state("sensor.air", "25")
    assert (filled(ring), rig.issues) == (approx(3, abs=0.03), {})
    rig.hass.states.async_remove("sensor.air")
    await rig.wait(181)
    assert "Air depends on sensor" in rig.issues["entity_gone"]
    await rig.set_state(CO2, "100")
    await ring.unit.edit(gauge, source=CO2)
    assert (ring.pixels(), rig.issues) == ([RED] * 12, {})


async def test_a_deleted_gauge_leaves_nothing(rig, ring, gauge):
    ended = rig.listen("lumissil_notification_ended")
    await ring.unit.remove_subentry(rig.key_of(gauge))
    await rig.set_state(CO2, "75")
    assert (ring.unit.dark, rig.hass.states.get(gauge), len(ended)) == (True, None, 1)


async def test_a_gauge_that_feeds_on_itself_is_stopped(rig, ring, gauge):
    sensor = ring.unit.entity_id("sensor", "notification")
    await ring.unit.edit(gauge, conditions=[is_in(sensor, "none")])
    await rig.wait(5)
    assert ([*rig.issues], ring.unit.dark) == (["feeds_itself"], True)


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"name": "air"}, {"name": "name_taken"}),
        ({"source": "sensor.none"}, {"source": "unknown_entity"}),
        ({"source": "sensor.washer"}, {"source": "source_is_no_number"}),
        ({"source": "sensor.birthday"}, {"source": "source_is_no_number"}),
        ({"low": 100}, {"high": "empty_scale"}),
        ({"pixels": "13"}, {"pixels": "pixel_beyond_row"}),
        ({"conditions": [is_in("lock.none")]}, {"conditions": "unknown_entity"}),
        ({"source": "sensor.offline"}, {}),
    ],
)
async def test_the_form(rig, ring, gauge, fields, errors):
    await rig.set_state("sensor.washer", "running")
    await rig.set_state("sensor.birthday", "unknown", device_class="date")
    await rig.set_state("sensor.offline", "unavailable")
    dialog = await ring.unit.subentry_dialog("gauge")
    await dialog.submit(**{"name": "New", "source": CO2} | fields)
    assert (dialog.errors, dialog.done) == (errors, not errors)


async def test_a_value_beyond_the_scale_has_the_last_colour(rig, ring):
    await rig.set_state(CO2, "150")
    await ring.unit.add_gauge("Air", source=CO2, high_color=[0, 128, 0])
    assert ring.pixels()[0] == approx((0, (128 / 255) ** 2.2, 0), abs=0.005)


async def test_a_new_value_does_not_hide_a_newer_gauge(rig, ring, gauge):
    await rig.wait(1)
    await rig.set_state("sensor.tank", "100")
    await ring.unit.add_gauge("Tank", source="sensor.tank", high_color=[0, 0, 255])
    await rig.wait(1)
    await rig.set_state(CO2, "75")
    assert ring.pixels() == [BLUE] * 12


@pytest.mark.parametrize(("value", "level"), [("-50", GREEN), ("150", RED)])
async def test_a_value_beyond_the_scale_has_the_colour_of_its_end(
    rig, led, value, level
):
    await rig.set_state(CO2, value)
    await led.unit.add_gauge("Air", source=CO2, lights=[led.key])
    assert led.level == level
