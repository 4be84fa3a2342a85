"""What the property tests draw from."""

from hypothesis import strategies as st

from .rig import PARTS
from simulator.readings import CONTRARY, LIKELY, Readings

SIZES = {"single": 1, "tunable_white": 2, "rgb": 3, "rgbw": 4}
CURRENTS = {
    "is31fl3197": ("25", "50", "75", "100"),
    "is31fl3206": ("58", "75", "92", "100"),
}

readings = st.builds(
    Readings,
    **{
        fact: st.booleans()
        for fact, value in vars(CONTRARY).items()
        if value != getattr(LIKELY, fact)
    },
)


@st.composite
def wirings(draw, model):
    """Draw up to four lights on any outputs, as arguments for `Unit.add_light`."""
    free = draw(st.permutations(range(1, PARTS[model].outputs + 1)))
    lights = []
    while free and len(lights) < 4 and (not lights or draw(st.integers(0, 3))):
        kind = draw(st.sampled_from([k for k in SIZES if SIZES[k] <= len(free)]))
        advanced = {"gamma": draw(st.sampled_from((2.2, 1.0, 3.5)))}
        if model in CURRENTS:
            advanced["current"] = draw(st.sampled_from(CURRENTS[model]))
        lights.append(((kind, *free[: SIZES[kind]]), advanced))
        free = free[SIZES[kind] :]
    return lights
