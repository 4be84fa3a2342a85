"""Staggered and delayed patterns keep their places."""

from itertools import pairwise

import pytest
from pytest import approx


async def lag(rig, first, second, seconds=12):
    """Return how long after the first light's pulse the second's comes."""
    start = rig.now
    await rig.wait(seconds)
    lead = first.rises(start)[0]
    return round(next(t for t in second.rises(start) if t >= lead - 0.02) - lead, 2)


async def test_chase_survives_a_sticky_notification_319x(rig):
    a, b, _ = await rig.add_singles("sn3193")
    await rig.call("lumissil.play_pattern", a, b, effect="blink", stagger=0.52)
    assert await lag(rig, a, b) == approx(0.52, abs=0.03)
    await b.notify(effect="beacon", id="door", sticky=True)
    await rig.wait(5)
    await b.dismiss()
    await rig.wait(10)
    assert await lag(rig, a, b) == approx(0.52, abs=0.03)
    assert (a.on_engine, b.on_engine) == (True, True)


async def test_chase_survives_a_flash_3197(rig):
    a, b, *_ = await rig.add_singles("is31fl3197")
    await rig.call("lumissil.play_pattern", a, b, effect="breathe", stagger=1)
    assert await lag(rig, a, b) == approx(1, abs=0.05)
    await b.on(flash="long")
    await rig.wait(120)
    assert await lag(rig, a, b) == approx(1, abs=0.1)


@pytest.mark.parametrize("how", ["stagger", "two calls"])
async def test_delay_runs_only_once(rig, how):
    a, b, _ = await rig.add_singles("sn3193")
    if how == "stagger":
        await rig.call("lumissil.play_pattern", a, b, effect="blink", stagger=33.28)
    else:
        await a.on(effect="blink")
        await rig.wait(1)
        await b.play(effect="blink", delay=33.28)
    await rig.wait(40)
    start = rig.now
    await rig.wait(330)
    assert max(t2 - t1 for t1, t2 in pairwise(b.rises(start))) < 3


async def test_replaying_a_chase_does_not_add_up_the_stagger(rig):
    a, b, *_ = await rig.add_singles("is31fl3206")
    await rig.call("lumissil.play_pattern", a, b, effect="blink", stagger=0.3)
    used = await rig.ask("lumissil.play_pattern", a, b, effect="custom", stagger=0.3)
    assert used[b.entity_id]["delay"] == 0.3


async def test_response_names_the_engine_that_plays(rig):
    a, b, _ = await rig.add_singles("sn3193")
    await a.play(effect="blink", delay=66.56)
    await rig.wait(1)
    used = await b.play(effect="blink", rise=3, engine="chip")
    assert (used["reason"], b.on_engine) == ("handover", False)
    await rig.wait(66)
    assert (a.on_engine, b.on_engine) == (True, True)
