"""For any pattern, the card's pictures show what the simulated LED does."""

import asyncio

from hypothesis import given, settings, strategies as st
import pytest

from homeassistant.auth.const import GROUP_ID_ADMIN

from ..rig import open_rig
from .page import Page, colors_at

SECONDS = 6
LOOKS = 150
# How far the LED may be ahead or behind: the host sends a frame every 17 ms.
SLACK_SECONDS = 0.04
# On a chip with an engine, one light. On the other, a row of four pixels.
LAYOUTS = {"sn3193": {}, "is31fl3206": {"layout": "strip"}}

lengths = st.sampled_from((0.26, 0.52, 1.04, 1.7))
times = st.just(0) | lengths
colors = st.sampled_from(("red", "lime", "blue", "orange"))
percents = st.integers(0, 100)
bars = st.one_of(
    st.just({}),
    st.fixed_dictionaries({"level": percents}),
    st.fixed_dictionaries(
        {"level": percents, "level_to": percents, "duration": st.integers(7, 90)}
    ),
)
pulses = st.fixed_dictionaries(
    {"rise": times, "hold": times, "fall": times, "gap": times},
    optional={
        "delay": times,
        "pause": times,
        "crossfade": times,
        "pulses": st.integers(1, 3),
        "colors": st.lists(colors, min_size=1, max_size=3),
        "motion": st.sampled_from(("forward", "backward", "bounce")),
    },
).filter(lambda pulse: pulse["hold"] or pulse["rise"] or pulse["fall"])
drafts = st.builds(lambda pulse, bar: {"effect": "breathe"} | pulse | bar, pulses, bars)
models = st.sampled_from([*LAYOUTS])

JUMP = {"effect": "breathe", "rise": 0, "hold": 0.52, "fall": 1.04, "gap": 1.04}
SAWTOOTH = {"effect": "breathe", "rise": 0, "hold": 0, "fall": 1.7, "gap": 0}
MOVING_BAR = {"effect": "breathe", "level": 0, "level_to": 100, "duration": 20}


def assert_alike(led, began, clip, clip_began, moment):
    """Compare a clip with what the LED did at a moment, give or take a frame or two."""
    levels = led.curve(
        max(moment - SLACK_SECONDS, began), moment + SLACK_SECONDS, step=0.004
    )
    for pixel, color in enumerate(colors_at(clip, moment - clip_began)):
        for channel, value in enumerate(color):
            seen = [255 * led.pixels(at)[pixel][channel] ** (1 / 2.2) for at in levels]
            # Near black, two of a chip's steps are 28 of a screen's. Higher up, the
            # frames can miss the tip of a quick pulse.
            slack = 20 if value > 60 else 29
            assert min(seen) - slack <= value <= max(seen) + slack, moment - began


async def live_picture(page, led, draft):
    """Play a draft, and return the card's clip and the time of its beginning."""
    await led.play(**draft)
    view = await page.watch(led, effects=False)
    return view["clip"], page.began


async def preview(page, led, draft):
    """Press "Try it", and return the designer's clip and the time of its beginning."""
    clip = (await page.ask("preview", led, draft=draft))["clip"]
    began = page.rig.now
    await page.ask("try", led, draft=draft)
    return clip, began


async def compare(start, model, draft):
    async with open_rig() as rig:
        led = await rig.add_led(model, **LAYOUTS[model])
        user = await rig.hass.auth.async_create_user("A", group_ids=[GROUP_ID_ADMIN])
        page = Page(rig, user)
        clip, clip_began = await start(page, led, draft)
        page.close()
        began = rig.now
        await rig.wait(SECONDS + 2 * SLACK_SECONDS)
        for look in range(1, LOOKS):
            moment = began + SECONDS * look / LOOKS
            assert_alike(led, began, clip, clip_began, moment)


@pytest.mark.parametrize(
    ("start", "model", "draft"),
    [
        (preview, "sn3193", JUMP),
        (preview, "is31fl3206", SAWTOOTH),
        (live_picture, "sn3193", JUMP | {"delay": 1.04}),
        (preview, "is31fl3206", MOVING_BAR),
        (preview, "is31fl3206", MOVING_BAR | {"motion": "forward", "duration": 90}),
    ],
)
async def test_jumps_and_moving_bars_match(start, model, draft):
    await compare(start, model, draft)


@settings(max_examples=settings().max_examples * 2)
@given(start=st.sampled_from((live_picture, preview)), model=models, draft=drafts)
def test_the_clip_matches_the_led(start, model, draft):
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(compare(start, model, draft))
