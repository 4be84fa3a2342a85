"""Installs outside the checkout, into a Home Assistant that lacks our requirements."""

import asyncio
import json
from pathlib import Path
import subprocess
import sys
from zipfile import ZipFile

import pytest

from . import github
from .client import command, logged_in
from simulator.demo.instance import ROOT

pytestmark = [pytest.mark.system, pytest.mark.usefixtures("socket_enabled")]

NEWEST = ROOT / ".venv" / "newest"
UV = NEWEST / "bin" / "uv"
URL = "https://example.org/leds"
INTEGRATION = "custom_components/lumissil"


def run(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(UV, "venv", "--quiet", "--python", NEWEST / "bin" / "python", folder)
    packages = run(UV, "pip", "freeze", "--quiet", "--python", NEWEST)
    run(UV, "pip", "install", "--quiet", "--python", folder, "-r", "-", input=packages)
    return folder


@pytest.fixture
def python(environment):
    run(UV, "pip", "uninstall", "--quiet", "--python", environment, "smbus2")
    return environment / "bin" / "python"


@pytest.fixture
def config(tmp_path):
    """Return a folder whose Marketplace is off, as it would fetch its catalogue."""
    entry = {"entry_id": "off", "domain": "marketplace", "title": "", "version": 1}
    entry |= {"source": "system", "data": {}, "disabled_by": "user"}
    stored = {"version": 1, "key": "core.config_entries", "data": {"entries": [entry]}}
    (tmp_path / ".storage").mkdir()
    (tmp_path / ".storage" / stored["key"]).write_text(json.dumps(stored))
    return tmp_path


def install_from_the_marketplace(config, tag):
    """Check that the commit's own files arrive, and return the archives fetched."""
    script = Path(__file__).with_name("in_marketplace.py")
    with github.serving(tag) as (origin, archives):
        arguments = (script, config, origin, github.REPOSITORY)
        seen = json.loads(run(NEWEST / "bin" / "python", "-I", *arguments, cwd=config))
    assert seen == {"release": tag, "version": committed_version()}
    assert {
        str(path.relative_to(config)): path.read_bytes()
        for path in (config / "custom_components").rglob("*")
        if path.is_file() and path.suffix != ".pyc"
    } == {
        path: github.committed(path)
        for path, kind in github.tree().items()
        if kind == "blob" and path.startswith(f"{INTEGRATION}/")
    }
    return archives


def committed_version():
    return json.loads(github.committed(f"{INTEGRATION}/manifest.json"))["version"]


async def breathe(origin, **look):
    """Return the peak levels, of 255, of the SN3193 that the demo's config flow added.

    Its engine must take it from dark to lit and back twice, so that a busy machine
    gets two chances to see the peak.
    """
    data = {"entity_id": "light.sn3193_rgb", "effect": "breathe", **look}
    call = {"domain": "light", "service": "turn_on", "service_data": data}
    async with asyncio.timeout(60), logged_in(origin) as socket:
        await command(socket, id=1, type="call_service", **call)
        await command(socket, id=2, type="lumissil_demo/watch", address=0x69)
        peaks, breaths, was_lit = [0, 0, 0], 0, False
        while breaths < 2:
            (led,) = (await socket.receive_json())["event"]["leds"]
            assert all(output["engine"] for output in led if output["share"]), led
            levels = [round(output["share"] * 255) for output in led]
            peaks = [*map(max, peaks, levels, strict=True)]
            breaths += was_lit and not any(levels)
            was_lit = any(levels)
    return peaks


async def test_the_zip_installs_and_breathes(home_assistant, python, config):
    package = [sys.executable, ROOT / "scripts" / "package"]
    run(*package, "--output", config / "a.zip", "--url", URL, "--version", "v1.2.3")
    target = config / INTEGRATION
    with ZipFile(config / "a.zip") as archive:
        archive.extractall(target)
    manifest = json.loads((target / "manifest.json").read_text())
    assert manifest["version"] == "1.2.3"
    assert manifest["issue_tracker"] == f"{URL}/issues"
    assert (target / "brand" / "icon.png").exists()
    with home_assistant(python) as instance:
        peaks = await breathe(instance.origin, color_name="red", effect="breathe_fast")
    assert not target.is_symlink()
    assert peaks[0] > 0.9 * 255


def test_the_marketplace_installs_a_release(config):
    tag = f"v{committed_version()}"
    assert install_from_the_marketplace(config, tag) == [f"tags/{tag}.zip"]


async def test_with_no_release_it_installs_and_breathes_dim_orange(
    home_assistant, python, config
):
    assert install_from_the_marketplace(config, tag=None) == ["heads/main.zip"]
    with home_assistant(python) as instance:
        peaks = await breathe(instance.origin, color_name="orange", brightness_pct=5)
    assert not (config / INTEGRATION).is_symlink()
    assert peaks == [2, 1, 0]
