"""Gauges of a finish time, and of an attribute."""

from datetime import timedelta

import pytest
from pytest import approx

from homeassistant.util import dt as dt_util

from .home import add_entity, filled, rename

FINISH = "sensor.finish"


def in_seconds(count):
    return (dt_util.utcnow() + timedelta(seconds=count)).isoformat()


def pixels(count):
    return approx(count, abs=0.25)


@pytest.fixture
async def gauge(rig, ring):
    """Return the switch of a countdown of 120 seconds, of which 30 are over."""
    await add_entity(rig, FINISH, "unknown", device_class="timestamp")
    switch = await ring.unit.add_gauge("Washer", source=FINISH)
    await rig.set_state(FINISH, in_seconds(120))
    assert filled(ring) == pixels(12)
    await rig.wait(30)
    return switch


async def test_a_correction_moves_the_end_and_keeps_the_start(rig, ring, gauge):
    assert filled(ring) == pixels(9)
    await rig.set_state(FINISH, in_seconds(30))
    assert filled(ring) == pixels(6)
    await rig.wait(30.2)
    assert (ring.unit.dark, ring.unit.notification) == (True, "none")
    await rig.set_state(FINISH, in_seconds(50))
    assert filled(ring) == pixels(12)


@pytest.mark.parametrize(
    ("gap", "after"),
    [
        ("unavailable", 9),
        ("unknown", 12),
        ("2001-01-01T00:00:00+00:00", 12),
        ("0000-00-00 00:00:00", 12),
        ("0001-01-01T00:00:00+01:00", 12),
    ],
)
async def test_only_a_drop_out_keeps_the_run(rig, ring, gauge, gap, after):
    finish = rig.state(FINISH)
    await rig.set_state(FINISH, gap)
    assert ring.unit.dark
    await rig.set_state(FINISH, finish)
    assert filled(ring) == pixels(after)


@pytest.mark.parametrize("at_start", [None, "unavailable", "unknown"])
async def test_it_is_right_after_a_power_cut(rig, ring, gauge, at_start):
    finish = rig.state(FINISH)
    await rig.cut_power(20)
    if at_start:
        await rig.set_state(FINISH, at_start)
    await rig.wait(10)
    assert ring.unit.dark
    await rig.set_state(FINISH, finish)
    assert filled(ring) == pixels(6)


async def test_it_is_right_once_the_clock_is_set(rig, ring, gauge):
    finish = rig.state(FINISH)
    await rig.stop()
    rig.clock.wall_origin -= timedelta(hours=1)
    await rig.start({FINISH: finish})
    rig.clock.wall_origin += timedelta(hours=1)
    await rig.wait(30)
    assert filled(ring) == pixels(6)


async def test_it_is_dismissed_until_the_next_run(rig, ring, gauge):
    await ring.unit.dismiss_all()
    await rig.set_state(FINISH, finish := in_seconds(100))
    await rig.restart(states={FINISH: finish})
    assert (rig.state(gauge), ring.unit.dark) == ("off", True)
    await rig.wait(100)
    await rig.set_state(FINISH, in_seconds(100))
    assert (rig.state(gauge), filled(ring)) == ("on", pixels(12))


async def test_it_runs_on_through_edits_but_not_to_another_source(rig, ring, gauge):
    rename(rig, FINISH, "sensor.washer")
    await ring.unit.reload()
    await ring.unit.edit(gauge, name="Laundry")
    assert filled(ring) == pixels(9)
    await rig.set_state("sensor.dryer", in_seconds(30))
    await ring.unit.edit(gauge, source="sensor.dryer")
    assert filled(ring) == pixels(12)


async def test_it_runs_down_without_a_state_or_a_save(rig, ring, gauge):
    (path,) = rig.storage.glob("lumissil.*")
    path.unlink()
    changes = rig.listen("state_changed")
    await rig.wait(60)
    assert (filled(ring), changes, path.exists()) == (pixels(3), [], False)


async def test_an_attribute_is_a_number_or_a_finish_time(rig, ring):
    await rig.set_state("cover.blind", "open", position=25)
    await ring.unit.add_gauge("Blind", source="cover.blind", attribute="position")
    finish = dt_util.utcnow() + timedelta(hours=1)
    for value, count in ((25, 3), ("50", 6), (None, 0), ({}, 0), (finish, 12)):
        await rig.set_state("cover.blind", "open", position=value)
        assert filled(ring) == pixels(count), value
