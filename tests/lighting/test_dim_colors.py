"""Dim colours stay true, on the least light that does it."""

import asyncio
from itertools import pairwise, product

from hypothesis import given, strategies as st
import pytest

from ..rig import open_rig

COLORS = ("red", "green", "blue")
ORANGE = (255, 165, 0)


def steps(led, level=None):
    return tuple(round(share * 255) for share in level or led.level)


def error(levels, color, gamma=2.2, balance=(100,) * 3):
    light = [level / ceiling for level, ceiling in zip(levels, balance, strict=True)]
    return max(
        abs((share / max(light)) ** (1 / gamma) - value / max(color))
        for share, value in zip(light, color, strict=True)
    )


async def climb(color, gamma, balance):
    async with open_rig() as rig:
        rig.hass.loop.set_debug(False)
        unit = await rig.add_chip("is31fl3206", layout="none")
        ceilings = {f"{c}_balance": b for c, b in zip(COLORS, balance, strict=True)}
        led = await unit.add_light("rgb", 1, 2, 3, gamma=gamma, **ceilings)
        levels = []
        for brightness in range(1, 256):
            await led.on(brightness=brightness, rgb_color=color)
            levels.append(steps(led))
        return levels


@given(
    color=st.tuples(*[st.integers(0, 255)] * 3).filter(any),
    gamma=st.sampled_from((2.2, 2.2, 1, 1.6, 2.8, 3.5)),
    balance=st.just((100,) * 3) | st.tuples(*[st.integers(30, 100)] * 3),
)
def test_any_colour_is_true_at_every_brightness(color, gamma, balance):
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        levels = runner.run(climb(color, gamma, balance))
    for dimmer, brighter in pairwise(levels):
        assert all(a <= b for a, b in zip(dimmer, brighter, strict=True))
    errors = [error(level, color, gamma, balance) for level in levels]
    # A steep gamma or a strong balance can need more than brightness 1 may have.
    usual = gamma <= 2.2 and balance == (100,) * 3
    assert max(errors[0 if usual else 11 :]) <= 0.2
    assert 1 <= max(levels[0]) <= 8
    dimmer = filter(any, product(range(max(levels[0])), repeat=3))
    assert all(error(level, color, gamma, balance) > 0.2 for level in dimmer)


@pytest.mark.parametrize("model", ["sn3193", "is31fl3206", "sn3218"])
@pytest.mark.parametrize(
    ("color", "expected"), [(ORANGE, (2, 1, 0)), ((255, 0, 0), (1, 0, 0))]
)
async def test_the_dimmest_light_is_steady(rig, led, color, expected):
    await led.on(brightness=1, rgb_color=color)
    rig.bus.log.clear()
    await rig.wait(9)
    assert (steps(led), rig.bus.log) == (expected, [])


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
@pytest.mark.parametrize("engine", ["auto", "chip", "host"])
@pytest.mark.parametrize("brightness", [1, 13, 25, 30, 40])
async def test_a_patterns_peak_is_true_and_its_ramps_reach_dark(
    model, led, engine, brightness
):
    await led.play(effect="blink", color="orange", brightness=brightness, engine=engine)
    curve = await led.watch(1.3)
    assert error(max(curve), ORANGE) <= 0.2
    assert min(curve) == (0, 0, 0)
    if model == "sn3193" or engine != "auto":
        assert led.on_engine == (engine != "host")


async def test_a_dim_colour_fades_through_its_floor_to_dark(rig):
    led = await rig.add_led("is31fl3206")
    await led.on(brightness=1, rgb_color=(255, 53, 0))
    await led.off(transition=2)
    assert {steps(led, level)[0] for level in await led.watch(2.1)} == {*range(9)}
