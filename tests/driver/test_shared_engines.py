"""Lights that share a chip, and so its engine."""

import pytest
from pytest import approx

pytestmark = pytest.mark.both_readings
shared = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])


@shared
@pytest.mark.parametrize("effect", ["breathe", "heartbeat", "candle"])
async def test_one_call_keeps_two_lights_in_step(rig, model, effect):
    first, second, *_ = await rig.add_singles(model)
    await rig.call("light.turn_on", first, second, effect=effect)
    start = rig.now
    await rig.wait(30)
    assert first.curve(start) == second.curve(start)
    assert len({*first.curve(start)}) > 10


async def test_a_319x_hands_over_to_the_host_and_back(rig):
    breathing, neighbor, _ = await rig.add_singles("sn3193")
    await breathing.on(effect="breathe")
    start = rig.now
    undisturbed = breathing.curve(start, start + 20)
    await rig.wait(1.5)
    await neighbor.on()
    assert (breathing.on_engine, breathing.attributes["engine"]) == (False, "host")
    assert {*await neighbor.watch(6)} == {(1,)}
    await neighbor.off()
    assert {*await neighbor.watch(12.5)} == {(0,)}
    assert (breathing.on_engine, breathing.attributes["engine"]) == (True, "chip")
    for level, expected in zip(breathing.curve(start), undisturbed, strict=False):
        assert level == approx(expected, abs=0.03)


async def test_a_319x_plays_two_timings_at_once(rig):
    slow, fast, dark = await rig.add_singles("sn3193")
    await slow.on(effect="breathe")
    await fast.on(effect="blink")
    start = rig.now
    await rig.wait(9.8)
    assert [len(led.pulses(start)) for led in (slow, fast, dark)] == [2, 8, 0]
    assert [led.attributes["engine"] for led in (slow, fast)] == ["chip", "chip"]


async def test_a_3197_gives_its_one_pattern_to_the_older_effect(rig):
    older, newer, *_ = await rig.add_singles("is31fl3197")
    await older.on(effect="breathe")
    await rig.wait(0.01)
    await newer.on(effect="blink")
    start = rig.now
    await rig.wait(9.8)
    assert [len(led.pulses(start)) for led in (older, newer)] == [2, 8]
    assert not newer.on_engine
    assert older.on_engine
    await older.off()
    await rig.wait(1.4)
    assert newer.on_engine


async def test_out4_is_steady_or_played_by_the_host_beside_a_pattern(rig):
    rgb, out4 = (await rig.add_chip("is31fl3197")).lights
    await rgb.on(effect="blink")
    await out4.on(brightness=128)
    start = rig.now
    assert {*await out4.watch(3.8)} == {out4.level}
    assert out4.level == approx((0.22,), abs=0.005)
    assert len(rgb.pulses(start)) == 3
    assert (await out4.play(effect="blink_fast"))["reason"] == "output"
    assert len(await out4.watch_pulses(2.05)) == 4


@shared
async def test_a_neighbors_effect_does_not_spoil_a_count(rig, model):
    counting, neighbor, *_ = await rig.add_singles(model)
    await counting.play(effect="blink", repeat=4)
    start = rig.now
    for effect in ("breathe", "off", "blink_fast"):
        await rig.wait(0.9)
        await neighbor.on(effect=effect)
    await neighbor.off()
    await rig.wait(6)
    assert len(counting.pulses(start)) == 4


async def test_a_dimmed_3191_is_played_by_the_host(rig):
    led = await rig.add_led("is31fl3191")
    assert (await led.play(effect="blink", brightness=128))["reason"] == "dimmed"
    assert await led.watch_pulses(1.3) == [approx((0.22,), abs=0.005)]


async def test_a_change_beside_a_3197_pattern_outlasts_the_pattern(rig):
    rgb, out4 = (await rig.add_chip("is31fl3197")).lights
    await out4.on()
    await rgb.on(effect="breathe")
    await out4.off()
    await rgb.on(effect="off")
    assert out4.level == (0,)
    await out4.on()
    await rgb.on(effect="breathe")
    await out4.on(brightness=128)
    assert out4.level == approx((0.22,), abs=0.005)
