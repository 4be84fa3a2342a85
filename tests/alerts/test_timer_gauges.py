"""Gauges of a timer's time left."""

from datetime import timedelta

import pytest
from pytest import approx

from homeassistant.setup import async_setup_component

from .home import filled

TEA = "timer.tea"


async def set_up_timers(rig):
    timers = {"tea": {"duration": 120, "restore": True}, "other": {"duration": 5}}
    assert await async_setup_component(rig.hass, "timer", {"timer": timers})
    await rig.settle()


@pytest.fixture
async def gauge(rig, ring):
    await set_up_timers(rig)
    return await ring.unit.add_gauge("Tea", source=TEA)


async def timer(rig, action, **data):
    await rig.call(f"timer.{action}", TEA, **data)
    await rig.settle()


async def test_it_follows_a_pause_a_change_and_a_new_start(rig, ring, gauge):
    assert ring.unit.dark
    for action, data, pixels in (
        ("start", {}, 9),
        ("pause", {}, 9),
        ("start", {}, 6),
        ("change", {"duration": 30}, 6),
        ("start", {"duration": 60}, 6),
    ):
        await timer(rig, action, **data)
        await rig.wait(30)
        # A timer counts whole seconds.
        assert filled(ring) == approx(pixels, abs=0.25), action
    await timer(rig, "finish")
    assert (ring.unit.dark, ring.unit.notification) == (True, "none")


async def test_it_runs_down_smoothly_and_silently(rig, ring, gauge):
    await ring.on()
    await timer(rig, "start")
    await rig.wait(10)
    (path,) = rig.storage.glob("lumissil.*")
    path.unlink()
    changes = rig.listen("state_changed")
    for second in range(11, 100):
        before = filled(ring)
        await rig.wait(1)
        assert filled(ring) == approx(12 - second / 10, abs=0.25)
        assert filled(ring) <= before + 0.05
    assert (changes, path.exists()) == ([], False)


async def test_day_6_of_30_and_a_change_that_shows_at_once(rig, ring, gauge):
    await timer(rig, "start", duration={"days": 30})
    rig.clock.wall_origin += timedelta(days=6)
    await rig.wait(61)
    assert filled(ring) == approx(12 * 4 / 5, abs=0.05)
    await timer(rig, "change", duration={"days": -9})
    assert filled(ring) == approx(6, abs=0.05)


@pytest.mark.parametrize(("paused", "pixels"), [(False, 6), (True, 9)])
async def test_it_goes_on_after_a_restart(rig, ring, gauge, paused, pixels):
    await timer(rig, "start")
    await rig.wait(30)
    if paused:
        await timer(rig, "pause")
    await rig.restart(30)
    await set_up_timers(rig)
    assert filled(ring) == approx(pixels, abs=0.25)


@pytest.mark.parametrize("how", ["button", "dismiss", "switch"])
@pytest.mark.parametrize("next_start", ["after its end", "while it runs"])
async def test_it_is_dismissed_until_the_next_start(rig, ring, gauge, how, next_start):
    await timer(rig, "start")
    await rig.wait(10)
    if how == "switch":
        await rig.call("switch.turn_off", gauge)
    else:
        await (ring.unit.dismiss_all() if how == "button" else ring.dismiss())
    mark = len(ring.chip.history)
    await timer(rig, "pause")
    await timer(rig, "start")
    await timer(rig, "change", duration=10)
    await rig.call("timer.start", "timer.other")
    await rig.wait(10)
    await rig.restart(5)
    await set_up_timers(rig)
    assert (rig.state(gauge), ring.levels_since(mark)) == ("off", [])
    if next_start == "after its end":
        await timer(rig, "finish")
    await timer(rig, "start", duration=120)
    assert (rig.state(gauge), filled(ring)) == ("on", approx(12, abs=0.25))
    await rig.wait(30)
    assert filled(ring) == approx(9, abs=0.25)


@pytest.mark.parametrize(
    "attributes", [{}, {"duration": "0:00:00", "remaining": "0:00:00"}]
)
async def test_a_timer_with_no_length_shows_nothing(rig, ring, attributes):
    await rig.set_state(TEA, "paused", **attributes)
    await ring.unit.add_gauge("Tea", source=TEA)
    assert ring.unit.notification == "none"
