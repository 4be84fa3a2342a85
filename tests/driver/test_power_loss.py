"""The refresh, and chips that lose power with no error on the bus."""

import pytest
from pytest import approx

pytestmark = [pytest.mark.both_readings, pytest.mark.both_buses]


@pytest.mark.parametrize("effect", ["off", "candle"])
async def test_the_state_is_back_by_the_next_refresh(rig, led, effect):
    await led.on(effect=effect)
    await rig.wait(3)
    led.chip.lose_power()
    assert led.unit.dark
    await rig.wait(7.1)
    assert min(map(min, await led.watch(5))) > 0.15
    assert max(map(max, led.levels_since(0))) <= 1


@pytest.mark.parametrize(
    ("model", "seconds"), [("is31fl3197", 10), ("sn3193", 300), ("is31fl3191", 300)]
)
async def test_a_running_pattern_is_back_in_its_time(rig, led, seconds):
    await led.on(effect="blink")
    led.chip.lose_power()
    await rig.wait(seconds + 1.3)
    assert led.on_engine
    assert max(await led.watch(1.3))[0] == approx(1)


async def test_a_dark_chip_that_lost_power_wakes_within_its_limit(rig, model):
    unit = await rig.add_chip(model, layout="none")
    weakest = {"is31fl3197": {"current": "25"}, "is31fl3206": {"current": "58"}}
    led = await unit.add_light("single", 1, **weakest.get(model, {}))
    led.chip.lose_power()
    await led.on()
    assert max(led.levels_since(0)) == led.level == approx((1,), abs=0.001)


@pytest.mark.parametrize("effect", ["off", "blink"])
async def test_a_loss_between_any_two_writes_never_exceeds_the_limit(
    rig, model, effect
):
    unit = await rig.add_chip(model, layout="none")
    weakest = {"is31fl3197": {"current": "25"}, "is31fl3206": {"current": "58"}}
    led = await unit.add_light("single", 1, **weakest.get(model, {}))
    for transfers in range(45):
        countdown = iter(range(transfers, -999, -1))
        rig.bus.before_transfer = lambda c=countdown: next(c) or led.chip.lose_power()
        start = rig.now
        await led.on(effect=effect, brightness=255)
        rig.bus.before_transfer = None
        await led.on(brightness=254)
        await rig.wait(0.5)
        assert max(led.curve(start))[0] <= 1
        await led.off()
    assert max(led.levels_since(0))[0] <= 1


async def test_a_healthy_steady_light_never_blinks(rig, led):
    await led.on(brightness=77, rgb_color=[255, 90, 10])
    mark = len(led.chip.history)
    rig.bus.log.clear()
    await rig.wait(601)
    assert len({int(t.end - rig.now) // 10 for t in rig.bus.log}) >= 60
    assert len(led.chip.history) == mark


@pytest.mark.parametrize("model", ["sn3193", "is31fl3191"])
async def test_a_healthy_breath_is_rewritten_rarely_and_unseen(rig, led):
    await led.on(effect="breathe")
    start = rig.now
    undisturbed = led.curve(start, start + 620, 0.05)
    rig.bus.log.clear()
    await rig.wait(620.01)
    rewrites = {round(t.end - start) for t in rig.bus.log if t.data}
    assert rewrites == {301, 603}
    for level, expected in zip(led.curve(start, step=0.05), undisturbed, strict=False):
        assert level == approx(expected, abs=0.01)


async def test_a_healthy_3197_is_only_read(rig):
    led = await rig.add_led("is31fl3197")
    for effect in ("off", "breathe"):
        await led.on(effect=effect)
        rig.bus.log.clear()
        await rig.wait(400)
        assert {transaction.data for transaction in rig.bus.log} == {()}


async def test_a_3197_is_rewritten_only_where_it_differs(rig):
    led = await rig.add_led("is31fl3197")
    await led.on(effect="off")
    led.chip.write(0x05, [0])
    rig.bus.log.clear()
    await rig.wait(10.1)
    assert {t.register for t in rig.bus.log if t.data} <= {0x05, 0x1A, 0x2C}
    assert led.level == approx((1, 1, 1), abs=0.001)


async def test_a_3197_that_lost_its_pattern_still_dims_out4(rig):
    rgb, out4 = (await rig.add_chip("is31fl3197")).lights
    await rgb.on(effect="blink")
    rgb.chip.lose_power()
    await out4.on(brightness=255)
    await rig.wait(10.1)
    await out4.on(brightness=128)
    assert out4.level == approx((0.22,), abs=0.005)
    assert len(await rgb.watch_pulses(3.9)) >= 2


async def test_an_error_that_a_retry_hid_prompts_a_rewrite(rig, led):
    await led.on(effect="blink")
    led.chip.lose_power()
    rig.bus.failures_to_come = 1
    await rig.wait(12)
    assert max(await led.watch(1.3))[0] == approx(1, abs=0.001)


async def test_the_refresh_can_be_turned_off(rig, led):
    await led.unit.set_options(refresh_interval=0)
    await led.on()
    rig.bus.log.clear()
    await rig.wait(3600)
    assert (rig.bus.log, led.unit.dark) == ([], False)


@pytest.mark.parametrize("register", [0x03, 0x24])
async def test_a_3197_register_that_misreads_is_logged_once_and_left(rig, register):
    led = await rig.add_led("is31fl3197")
    led.chip.misread[register] = 0x77
    await led.on(effect="breathe")
    rig.bus.log.clear()
    await rig.wait(3600)
    assert len([t for t in rig.bus.log if t.register == 0x2D]) == 4
    (line,) = rig.take_warnings()
    assert f"{register:02X}h" in line
    led.chip.lose_power()
    await rig.wait(10.1)
    assert max(await led.watch(5))[0] == approx(1)
