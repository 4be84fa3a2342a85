"""The IS31FL3731: never written unasked, and never showing its power-on noise."""

import pytest
from pytest import approx

from custom_components.lumissil.lighting.chip_state import NO_LIGHTS
from simulator.chips.stranger import Stranger

pytestmark = pytest.mark.both_readings


@pytest.fixture
async def led(rig):
    return (await rig.add_board("pimoroni_led_shim", "is31fl3731", 0x75)).lights[0]


def only_red_showed(led, mark=0):
    red = {*led.outputs[:28]}
    return all(
        {output for output, lit in enumerate(currents) if lit} <= red
        for _, currents in led.chip.history.changes(mark)
    )


@pytest.mark.parametrize("model", ["is31fl3731", "pimoroni_rgb_matrix_5x5"])
async def test_nothing_is_sent_before_the_user_confirms(rig, model):
    rig.bus.targets[0x74] = Stranger()
    dialog = await rig.chip_dialog(model)
    if dialog.step == "chip":
        assert dialog.values["layout"] == "strip"
        await dialog.submit()
    assert (dialog.step, dialog.errors) == ("confirm_risk", {"base": "risk_no_id"})
    await dialog.submit()
    assert (dialog.done, rig.bus.log) == (False, [])


@pytest.mark.parametrize("effect", ["off", "spin"])
async def test_it_is_healed_without_noise(rig, led, effect):
    await led.on(rgb_color=[255, 0, 0], effect=effect)
    led.chip.lose_power()
    await rig.wait(10.1)
    assert max(led.level) > 0.5
    await rig.cut_power()
    assert max(await led.watch(2))[0] > 0.8
    assert only_red_showed(led)


async def test_a_healthy_one_never_blinks(rig, led):
    await led.on(brightness=77)
    mark = len(led.chip.history)
    await rig.wait(60)
    await led.unit.reload()
    await rig.restart()
    assert len(led.chip.history) == mark


async def test_a_loss_between_any_two_writes_leaves_no_noise(rig, readings, led):
    noisy = 0
    for transfers in range(25):
        countdown = iter(range(transfers, -999, -1))
        rig.bus.before_transfer = lambda c=countdown: next(c) or led.chip.lose_power()
        mark = len(led.chip.history)
        await led.on(rgb_color=[255, 0, 0])
        rig.bus.before_transfer = None
        noisy += not only_red_showed(led, mark)
        mark = len(led.chip.history)
        await rig.wait(10.1)
        assert led.pixels() == [approx((1, 0, 0))] * 28
        assert only_red_showed(led, mark)
        await led.off()
    # Where a loss selects the functions, the write that follows it can wake the chip.
    assert noisy <= 2 * readings.wakes_on_function_page


async def test_a_command_within_a_round_of_frames_leaves_it_alone(rig):
    first = await rig.add_led("is31fl3206")
    (led,) = (await rig.add_board("pimoroni_led_shim", "is31fl3731", 0x75)).lights
    for light in (first, led):
        await light.on(effect="candle")
    link = led.unit.entry.runtime_data.link

    def turn_off_during_the_neighbours_frame():
        rig.bus.before_transfer = None
        link.send(NO_LIGHTS._replace(serial=99))

    await rig.wait(0.5)
    rig.bus.before_transfer = turn_off_during_the_neighbours_frame
    await rig.wait(0.5)
    assert (led.chip.idle, led.chip.violations) == (True, [])
