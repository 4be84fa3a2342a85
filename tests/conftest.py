"""Fixtures."""

from hypothesis import HealthCheck, Phase, settings
import pytest

from .rig import FAMILIES, open_rig
from simulator.readings import CONTRARY, LIKELY

settings.register_profile(
    "quick",
    max_examples=25,
    stateful_step_count=30,
    derandomize=True,
    deadline=None,
    database=None,
    # Shrinking a failure takes minutes, so only the long profile does.
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.register_profile(
    "long", settings.get_profile("quick"), max_examples=1000, phases=list(Phase)
)
settings.load_profile("quick")


@pytest.fixture
def readings():
    return LIKELY


@pytest.fixture
def bus_kind():
    return "linux"


@pytest.fixture
async def rig(readings, bus_kind):
    async with open_rig(readings) as rig:
        if bus_kind == "esphome":
            await rig.move_bus_to_esphome()
        yield rig


@pytest.fixture(params=FAMILIES)
def model(request):
    return request.param


@pytest.fixture
async def led(rig, model):
    return await rig.add_led(model)


def pytest_generate_tests(metafunc):
    """Run the tests that are marked `both_readings` or `both_buses` once with each."""
    cases = []
    if metafunc.definition.get_closest_marker("both_readings"):
        cases.append(pytest.param(CONTRARY, "linux", id="contrary"))
    if metafunc.definition.get_closest_marker("both_buses"):
        cases.append(pytest.param(LIKELY, "esphome", id="esphome"))
    if cases:
        likely = pytest.param(LIKELY, "linux", id="likely")
        metafunc.parametrize(("readings", "bus_kind"), [likely, *cases])
