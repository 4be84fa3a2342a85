"""How much of the bus each job takes. Sizes include the address byte."""

import asyncio
from functools import partial
from itertools import pairwise
from random import Random

import pytest
from pytest import approx

from simulator.adapter import SECONDS_PER_BYTE


def cost(rig):
    log, rig.bus.log = rig.bus.log, []
    return len(log), sum(transaction.size for transaction in log)


def frame_times(rig, address):
    return [t.end for t in rig.bus.log if (t.address, t.register) == (address, 0x13)]


async def animate_four_3206s(rig):
    units = [await rig.add_chip("is31fl3206", layout="channels") for _ in range(4)]
    leds = [led for unit in units for led in unit.lights]
    for unit in units:
        await unit.set_options(refresh_interval=0)
    await rig.call("lumissil.play_pattern", *leds, rise=0.5, hold=0, fall=0.5, gap=0)
    return leds


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("sn3193", (2, 8)),
        ("is31fl3206", (2, 8)),
        ("is31fl3197", (2, 11)),
        ("sn3218", (2, 8)),
    ],
)
async def test_one_rgb_change(rig, led, expected):
    await led.on(rgb_color=[250, 240, 230])
    cost(rig)
    await led.on(rgb_color=[70, 130, 190])
    assert cost(rig) == expected
    await led.on(rgb_color=[70, 130, 190])
    assert cost(rig) == (0, 0)


@pytest.mark.parametrize(
    ("kind", "outputs", "color"),
    [
        ("single", [1], {}),
        ("tunable_white", [1, 2], {"color_temp_kelvin": 3000}),
        ("rgb", [1, 2, 3], {"rgb_color": [255, 90, 20]}),
        ("rgbw", [1, 2, 3, 4], {"rgbw_color": [255, 90, 20, 140]}),
    ],
)
async def test_a_command_to_a_lit_chip_is_one_frame_with_the_planned_levels(
    rig, kind, outputs, color
):
    unit = await rig.add_chip("is31fl3206", layout="none")
    led = await unit.add_light(kind, *outputs)
    neighbour = await unit.add_light("single", 12)
    await unit.set_master(60)
    # A chip that is dark has to be woken, so this command waits for the planner.
    await led.on(brightness=150, **color)
    planned = led.level
    await neighbour.on()
    for command, expected in (
        (led.off, (0,) * len(outputs)),
        (partial(led.on, brightness=150, **color), planned),
    ):
        cost(rig)
        await command()
        assert (len(frame_times(rig, 0x6C)), led.level) == (1, expected)


@pytest.mark.parametrize(
    "change",
    [
        {"brightness": 255, "transition": 5},
        {"rgb_color": [0, 0, 255], "transition": 5},
        {"brightness": 255, "effect": "breathe"},
    ],
)
async def test_a_change_that_takes_time_does_not_show_its_end_first(rig, change):
    led = await rig.add_led("is31fl3206")
    await led.on(rgb_color=[255, 0, 0], brightness=100)
    before = led.level
    mark = len(led.chip.history)
    await led.on(**change)
    for levels in [*led.levels_since(mark), led.level]:
        assert all(now <= old for now, old in zip(levels, before, strict=True))


async def test_a_command_and_a_new_master_brightness_make_one_frame(rig):
    unit = await rig.add_chip("is31fl3206", layout="channels")
    await rig.call("light.turn_on", *unit.lights)
    cost(rig)
    await asyncio.gather(unit.set_master(50), unit.lights[0].on(brightness=99))
    assert len(frame_times(rig, 0x6C)) == 1


async def test_the_last_light_of_an_is31fl3731_goes_off_by_shutdown_alone(rig):
    led = await rig.add_led("is31fl3731")
    await led.on()
    cost(rig)
    await led.off()
    assert cost(rig) == (2, 6)


async def test_a_frame_in_which_nothing_changed_costs_nothing(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(brightness=254)
    await led.on(brightness=255, transition=9)
    cost(rig)
    await rig.wait(9.5)
    assert cost(rig) == (4, 16)


@pytest.mark.parametrize(
    ("model", "expected"), [("sn3193", (1, 2)), ("is31fl3197", (21, 84))]
)
async def test_an_effect_on_the_engine_costs_only_the_refresh(rig, led, expected):
    await led.on(effect="breathe")
    await rig.wait(5)
    cost(rig)
    wake_ups = rig.clock.wake_ups
    await rig.wait(10)
    assert (cost(rig), rig.clock.wake_ups - wake_ups) == (expected, 1)


async def test_one_call_makes_one_frame(rig):
    leds = await rig.add_singles("is31fl3206")
    await leds[0].on(brightness=9)
    for action in ("light.turn_on", "lumissil.play_pattern"):
        cost(rig)
        await rig.call(action, *leds, effect="solid", brightness=len(action) * 10)
        assert cost(rig) == (2, 17)


async def test_a_thousand_commands_at_once_are_coalesced(rig, led):
    await led.on()
    cost(rig)
    await asyncio.gather(*(led.on(brightness=n % 200 + 1) for n in range(1000)))
    assert cost(rig)[0] <= 2
    assert led.level[0] == approx((200 / 255) ** 2.2, abs=0.003)


async def test_48_lights_get_60_frames_a_second_in_under_half_the_bus(rig):
    await animate_four_3206s(rig)
    rig.bus.seconds_per_byte = SECONDS_PER_BYTE
    cost(rig)
    await rig.wait(10)
    gaps = sorted(b - a for a, b in pairwise(frame_times(rig, 0x6F)))
    assert gaps[len(gaps) // 2] == approx(1 / 60)
    assert cost(rig)[1] * SECONDS_PER_BYTE < 5


async def test_a_busy_processor_is_not_taken_for_a_slow_bus(rig):
    await animate_four_3206s(rig)
    rig.bus.seconds_per_byte, random = SECONDS_PER_BYTE, Random(0)
    cost(rig)
    await rig.wait(10)
    undisturbed = len(frame_times(rig, 0x6F))
    rig.bus.before_transfer = lambda: rig.clock.sleep(0.004 * (random.random() < 0.1))
    cost(rig)
    await rig.wait(10)
    assert len(frame_times(rig, 0x6F)) == approx(undisturbed, rel=0.02)


async def test_an_adapter_that_is_slow_for_each_transfer_stays_half_free(rig):
    await animate_four_3206s(rig)
    rig.bus.seconds_per_byte = SECONDS_PER_BYTE
    rig.bus.before_transfer = lambda: rig.clock.sleep(0.002)
    await rig.wait(5)
    cost(rig)
    await rig.wait(10)
    transactions, size = cost(rig)
    assert 4 < transactions * 0.002 + size * SECONDS_PER_BYTE < 5


async def test_a_slow_bus_drops_frames_evenly_and_keeps_time(rig):
    leds = await animate_four_3206s(rig)
    start = rig.now
    rig.bus.seconds_per_byte = 10 * SECONDS_PER_BYTE
    await rig.wait(5)
    cost(rig)
    await rig.wait(20)
    frames = [frame_times(rig, address) for address in range(0x6C, 0x70)]
    assert max(map(len, frames)) - min(map(len, frames)) < 10
    assert cost(rig)[1] * rig.bus.seconds_per_byte < 10
    assert len(leds[-1].pulses(start, start + 25)) == 25
    asked = rig.now
    await leds[20].off()
    assert (rig.bus.log[0].address, leds[20].level) == (0x6D, (0,))
    assert rig.bus.log[0].end - asked < 0.02


@pytest.mark.parametrize(
    ("board", "model", "address", "rate", "share"),
    [
        ("is31fl3236a", "is31fl3236a", 0x3C, 59, 0.3),
        ("pimoroni_led_shim", "is31fl3731", 0x75, 35, 0.5),
    ],
)
async def test_a_rainbow_leaves_the_bus_room(rig, board, model, address, rate, share):
    (led,) = (await rig.add_board(board, model, address)).lights
    await led.on(effect="rainbow")
    rig.bus.seconds_per_byte = SECONDS_PER_BYTE
    await rig.wait(2)
    cost(rig)
    await rig.wait(5)
    pauses = (
        b.end - b.size * SECONDS_PER_BYTE - a.end for a, b in pairwise(rig.bus.log)
    )
    assert sum(pause > 0.004 for pause in pauses) >= 5 * rate
    assert cost(rig)[1] * SECONDS_PER_BYTE < 5 * share


@pytest.mark.parametrize("cycle", [1, 12, 3600])
async def test_remembered_frames_keep_time(rig, cycle):
    led = await rig.add_led("is31fl3206")
    await led.play(rise=cycle / 2, hold=0, fall=cycle / 2, gap=0)
    curve = await led.watch(40)
    for index, (level, _, _) in enumerate(curve):
        expected = (1 - abs(index * 0.02 / cycle % 2 - 1)) ** 2.2
        assert level == approx(expected, abs=0.004 + 0.1 / cycle)
