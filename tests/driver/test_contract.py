"""What every chip must do, at each of its addresses and on each kind of bus."""

import pytest
from pytest import approx

from ..rig import PARTS

pytestmark = pytest.mark.both_readings
both_buses = pytest.mark.both_buses
every_model = pytest.mark.parametrize("model", PARTS)


@every_model
@both_buses
async def test_each_address_reaches_its_own_chip(rig, model):
    addresses = PARTS[model].addresses
    leds = [await rig.add_led(model, address=address) for address in addresses]
    for led in leds:
        await led.on()
        assert led.level == approx((1,) * len(led.outputs), abs=0.001)
        assert [other for other in leds if not other.unit.dark] == [led]
        await led.off()


@every_model
@both_buses
async def test_each_output_is_lit_alone(rig, model):
    unit = await rig.add_chip(model, layout="channels")
    assert len(unit.lights) == PARTS[model].outputs
    rig.hass.loop.set_debug(False)
    for output, led in enumerate(unit.lights):
        await led.on()
        expected = [0] * unit.part.outputs
        expected[output] = unit.part.milliamps
        assert unit.chip.currents == approx(expected, rel=0.005)
        await led.off()


@every_model
@both_buses
async def test_a_dark_chip_idles_in_silence(rig, led):
    assert led.chip.idle
    await led.on(effect="breathe")
    assert not led.chip.idle
    await led.off()
    assert led.chip.idle
    await rig.wait(5)
    rig.bus.log.clear()
    wake_ups = rig.clock.wake_ups
    await rig.wait(600)
    assert (rig.bus.log, rig.clock.wake_ups) == ([], wake_ups)


@every_model
@both_buses
async def test_a_change_is_one_latch(led):
    await led.on(brightness=200, rgb_color=[255, 0, 60])
    mark, before = len(led.chip.history), led.level
    await led.on(brightness=120, rgb_color=[0, 255, 255])
    if led.unit.part.has_latch:
        assert led.levels_since(mark) == [led.level]
    for levels in led.levels_since(mark):
        assert all(a in b for a, *b in zip(levels, before, led.level, strict=True))


@every_model
@both_buses
async def test_waking_shows_nothing_stale(led):
    await led.on(brightness=255)
    await led.off()
    mark = len(led.chip.history)
    await led.on(brightness=40)
    assert {*led.levels_since(mark)} == {led.level}


@every_model
async def test_an_adapter_without_block_transfers_works(rig, model):
    rig.bus.block_transfers = False
    led = await rig.add_led(model)
    await led.on(rgb_color=[255, 0, 255])
    assert led.pixels()[-1] == approx((1, 0, 1)[: len(led.outputs)], abs=0.001)
    await led.on(effect="blink")
    assert len(await led.watch_pulses(12.7)) == 10
    assert max(len(transaction.data) for transaction in rig.bus.log) == 1


@every_model
@both_buses
async def test_a_write_only_chip_is_read_once_in_its_life(rig, model, led):
    await led.on(effect="breathe")
    await rig.wait(15)
    await rig.restart()
    assert led.chip.reads == 1 or PARTS[model].readable
    assert led.attributes["effect"] == "breathe"


@both_buses
async def test_all_families_share_one_bus(rig):
    models = (
        "is31fl3191",
        "sn3193",
        "is31fl3193d",
        "is31fl3197",
        "is31fl3206",
        "sn3218",
    )
    leds = [await rig.add_led(model) for model in models]
    await rig.call("light.turn_on", *leds, effect="blink")
    start = rig.now
    await rig.wait(6.5)
    assert [len(led.pulses(start)) for led in leds] == [5] * len(leds)


@both_buses
async def test_a_3236_is_started_as_drivers_start_it(rig):
    led = await rig.add_led("is31fl3236")
    rig.bus.log.clear()
    await led.on()
    sent = [(t.register, len(t.data)) for t in rig.bus.log]
    controls = [(register, 1) for register in range(0x26, 0x4A)]
    assert sent == [*controls, (0, 1), (0x4A, 1), (1, 32), (33, 4), (0x25, 1)]
