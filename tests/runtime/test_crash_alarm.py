"""The effect that a chip starts by itself once Home Assistant has gone quiet."""

from dataclasses import replace
import errno

import pytest
from pytest import approx

from ..rig import ENGINE_MODELS
from simulator.readings import CONTRARY, LIKELY

pytestmark = pytest.mark.parametrize("model", ENGINE_MODELS)
EVERY_READING = [
    LIKELY,
    replace(CONTRARY, clock_rate=1.15),
    replace(
        CONTRARY, clock_rate=0.85, t4_is_high_nibble=False, rounds_span_colors=False
    ),
]


@pytest.fixture
async def led(rig, model):
    led = await rig.add_led(model)
    await led.unit.set_options(on_crash="blink")
    await rig.wait()
    return led


def if_killed(led):
    """Return after how long the chip would first light up, left to itself."""
    curve = led.curve(led.rig.now, led.rig.now + 100, 0.1)
    return next((n / 10 for n, level in enumerate(curve) if any(level)), None)


def stayed_dark(led, mark, start):
    return not any(map(any, (*led.levels_since(mark), *led.curve(start, step=0.1))))


@pytest.mark.parametrize("readings", EVERY_READING)
async def test_it_never_shows_and_is_always_near(rig, led):
    start = rig.now
    for _ in range(60):
        await rig.wait(1)
        assert 5 < if_killed(led) <= 80
    await led.off()
    await led.unit.reload()
    await rig.wait(3)
    assert 5 < if_killed(led) <= 80
    assert stayed_dark(led, 0, start)
    assert (led.state, "engine" in led.attributes) == ("off", False)


@pytest.mark.both_readings
async def test_every_effect_that_is_offered_can_be_armed(rig, led):
    for effect in [*(await led.unit.options()).choices("on_crash")][1:]:
        await led.unit.set_options(on_crash=effect)
        await rig.wait(3)
        assert 5 < if_killed(led) <= 80, effect
        assert max(map(max, led.curve(rig.now + 80, rig.now + 100))) == approx(
            1, abs=0.06
        )


@pytest.mark.both_readings
async def test_a_hang_raises_it_and_its_end_ends_it(rig, led):
    rig.clock.hang_the_loop(80)
    assert any(map(any, led.curve(rig.now - 80)))
    await rig.wait(0.01)
    assert not any(map(any, await led.watch(30)))


@pytest.mark.both_readings
async def test_a_lit_light_comes_first(rig, led):
    mark = len(led.chip.history)
    await led.on(brightness=50)
    assert max(led.levels_since(mark)) == led.level
    assert {*led.curve(rig.now, rig.now + 100, 0.1)} == {led.level}
    await led.off(transition=2)
    await rig.wait(5)
    assert 5 < if_killed(led) <= 80
    await led.notify(effect="blink", repeat=2)
    assert len(await led.watch_pulses(3)) == 2
    for _ in range(3):
        await rig.wait(1)
    assert 5 < if_killed(led) <= 80


@pytest.mark.both_readings
async def test_a_clean_stop_or_an_unload_disarms_it(rig, led):
    start = rig.now
    await rig.hass.config_entries.async_unload(led.unit.entry_id)
    assert if_killed(led) is None
    await led.unit.reload()
    await rig.wait(2)
    await rig.stop()
    assert (if_killed(led), stayed_dark(led, 0, start)) == (None, True)


@pytest.mark.both_readings
@pytest.mark.parametrize("downtime", [3, 100])
async def test_a_restart_after_a_crash_ends_it(rig, led, downtime):
    rig.bus.transfer_errno = errno.EIO
    await rig.stop()
    await rig.wait(downtime)
    rig.bus.transfer_errno, mark, start = None, len(led.chip.history), rig.now
    await rig.start()
    assert downtime > 5 or stayed_dark(led, mark, start)
    assert not any(map(any, await led.watch(20)))


async def test_it_is_armed_again_after_a_fault(rig, led):
    led.chip.present = False
    for _ in range(20):
        await rig.wait(1)
    led.chip.lose_power()
    led.chip.present = True
    for _ in range(7):
        await rig.wait(1)
    assert 5 < if_killed(led) <= 80
    assert len(rig.take_warnings()) == 1


async def test_the_master_brightness_applies(rig, led):
    await led.unit.set_master(0)
    await rig.wait(3)
    assert (if_killed(led), led.chip.idle) == (None, True)


async def test_what_it_costs(rig, model, led):
    rig.bus.log.clear()
    await rig.wait(140)
    per_second = sum(transaction.size for transaction in rig.bus.log) / 140
    assert per_second == approx(49 if model == "is31fl3197" else 5.3, rel=0.02)


async def test_disarming_uncovers_nothing(rig, led):
    await led.on()
    await led.notify(effect="blink", color="black", id="cover", sticky=True)
    await rig.wait(2)
    mark, start = len(led.chip.history), rig.now
    await led.unit.reload()
    await rig.wait(2)
    assert stayed_dark(led, mark, start)
