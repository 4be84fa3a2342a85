"""For any pattern, the LED does what the response says."""

import asyncio
from itertools import groupby

from hypothesis import given, settings, strategies as st
from pytest import approx

from .. import strategies
from ..rig import open_rig

STEP = 0.004
# A host frame, and the sampling step.
SLACK = 1 / 60 + 2 * STEP

engine_times = st.sampled_from((0.13, 0.26, 0.52, 1.04))
times = st.one_of(
    engine_times, engine_times, st.integers(8, 120).map(lambda n: n / 100)
)
colors = st.sampled_from(("red", "lime", "blue", "yellow"))
patterns = st.fixed_dictionaries(
    {"rise": times, "hold": times, "fall": times, "gap": times},
    optional={
        "delay": times,
        "pause": times,
        "pulses": st.integers(1, 3),
        "repeat": st.integers(1, 4),
        "colors": st.lists(colors, min_size=1, max_size=4),
        "engine": st.sampled_from(("auto", "host")),
    },
)
RGB = {"red": (1, 0, 0), "lime": (0, 1, 0), "blue": (0, 0, 1), "yellow": (1, 1, 0)}


def pulses_of(curve):
    """Return when each pulse passes a quarter of its peak, and the peak."""
    found, index = [], 0
    for lit, group in groupby(curve, lambda level: max(level) > 0.25):
        run = [*group]
        if lit:
            found.append((index * STEP, (index + len(run)) * STEP, max(run, key=sum)))
        index += len(run)
    return found


async def check(model, readings, marked, pattern):
    async with open_rig(readings) as rig:
        led = await rig.add_led(model)
        if marked and model == "sn3193":
            rig.kernel.lines[4].mark_of = led.chip
            await led.unit.set_options(pins={"mark_line": 4})
        used = await led.play(**pattern)
        start, on_chip = rig.now, used["engine"] == "chip"
        assert led.on_engine == on_chip
        for field in ("rise", "hold", "fall", "delay"):
            asked = pattern.get(field, 0)
            limit = max(0.04, 0.1 * used[field]) + 1e-6 if on_chip else 0
            assert used[field] == approx(asked, abs=limit)
        shades = [RGB[name] for name in pattern.get("colors", ())] or [(1, 1, 1)]
        beats, cycles = len(shades) * pattern.get("pulses", 1), pattern.get("repeat", 2)
        await rig.wait(used["delay"] + cycles * used["cycle"] + 0.5)
        found = pulses_of(led.curve(start, step=STEP))
        if "repeat" in pattern:
            assert len(found) == beats * cycles
            assert (led.state, led.chip.idle) == ("off", True)
        assert len(found) >= beats * cycles
        # Under these readings each cycle, or each breath, may lose part of a gap.
        lost_per_cycle = lost_per_beat = 0
        if on_chip and model == "is31fl3197" and not readings.last_tp_runs:
            lost_per_cycle = used["gap"]
        if on_chip and marked and readings.data_update_restarts:
            lost_per_beat = 0.2 * (used["gap"] + used["pause"])
        quarter = 0.25 ** (1 / (2.4 if on_chip and model == "is31fl3197" else 2.2))
        lit = used["rise"] + used["hold"] + used["fall"]
        for index, (up, down, peak) in enumerate(found[: beats * cycles]):
            cycle, beat = divmod(index, beats)
            begin = used["delay"] + cycle * used["cycle"] + beat * (lit + used["gap"])
            early = cycle * lost_per_cycle + index * lost_per_beat
            assert -early - SLACK <= up - begin - quarter * used["rise"] <= SLACK
            width = lit - quarter * (used["rise"] + used["fall"])
            assert down - up == approx(width, abs=SLACK)
            shade = shades[beat % len(shades)] if len(peak) > 1 else (1,)
            assert peak == approx(shade, abs=0.005)


@settings(max_examples=settings().max_examples * 3)
@given(readings=strategies.readings, marked=st.booleans(), pattern=patterns)
def test_the_led_matches_the_response(model, readings, marked, pattern):
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(check(model, readings, marked, pattern))
