"""Installs outside the checkout, into a Home Assistant that lacks our requirements."""

import asyncio
import json
import subprocess
import sys
from zipfile import ZipFile

from aiohttp import ClientSession, TCPConnector, ThreadedResolver
import pytest

from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system

NEWEST = ROOT / ".venv" / "newest"
UV = NEWEST / "bin" / "uv"
URL = "https://example.org/leds"
# What the Marketplace does with a repository's archive, by its own code.
MARKETPLACE_INSTALL = """
import json, pathlib, sys
from homeassistant.components.marketplace.repositories import base, integration

archive, target = base.RepositoryArchive(open(sys.argv[1], "rb").read()), sys.argv[2]
hacs = json.loads(archive.read("hacs.json"))
assert base.RepositoryManifest.from_dict(hacs).manifest == hacs
name = integration.get_first_directory_in_directory(archive.tree, "custom_components")
archive.extract_directory(f"custom_components/{name}", target)
integration._check_loadable_manifest(pathlib.Path(target), "lumissil")
"""


def run(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(UV, "venv", "--quiet", "--python", NEWEST / "bin" / "python", folder)
    packages = run(UV, "pip", "freeze", "--quiet", "--python", NEWEST)
    run(UV, "pip", "install", "--quiet", "--python", folder, "-r", "-", input=packages)
    return folder / "bin" / "python"


def from_zip(python, work, target):
    package = [sys.executable, ROOT / "scripts" / "package", "--output", work / "a.zip"]
    run(*package, "--url", URL, "--version", "v1.2.3")
    with ZipFile(work / "a.zip") as archive:
        archive.extractall(target)
    manifest = json.loads((target / "manifest.json").read_text())
    assert (manifest["version"], manifest["issue_tracker"]) == (
        "1.2.3",
        f"{URL}/issues",
    )


def from_clone(python, work, target):
    run("git", "clone", "--quiet", ROOT.as_uri(), work / "clone")
    run("git", "archive", "--prefix=a/", "-o", "../a.zip", "HEAD", cwd=work / "clone")
    run(python, "-c", MARKETPLACE_INSTALL, work / "a.zip", target, cwd=work)


async def breathe(origin):
    """Log in, pick an effect, and return what the simulated SN3193's OUT1 then does."""
    connector = TCPConnector(resolver=ThreadedResolver())
    async with ClientSession(origin, connector=connector) as http:
        client = {"client_id": f"{origin}/"}
        login = {"handler": ["trusted_networks", None], "redirect_uri": f"{origin}/"}
        flow = await (await http.post("/auth/login_flow", json=client | login)).json()
        grant = {"grant_type": "authorization_code", "code": flow["result"]}
        tokens = await (await http.post("/auth/token", data=client | grant)).json()
        async with http.ws_connect("/api/websocket") as socket:
            data = {"entity_id": "light.sn3193_rgb", "effect": "breathe_fast"}
            call = {"domain": "light", "service": "turn_on", "service_data": data}
            for message in (
                {"type": "auth", "access_token": tokens["access_token"]},
                {"id": 1, "type": "call_service", **call},
                {"id": 2, "type": "lumissil_demo/watch", "address": 0x69},
            ):
                assert (await socket.receive_json()).get("success", True)
                await socket.send_json(message)
            assert (await socket.receive_json())["success"]
            return [
                (await socket.receive_json())["event"]["leds"][0][0] for _ in range(60)
            ]


@pytest.mark.parametrize("install", [from_zip, from_clone])
async def test_it_installs_and_breathes(
    home_assistant, python, tmp_path, tmp_path_factory, install
):
    run(UV, "pip", "uninstall", "--quiet", "--python", python, "smbus2", "gpiod")
    target = tmp_path / "custom_components" / "lumissil"
    install(python, tmp_path_factory.mktemp("work"), target)
    assert (target / "brand" / "icon.png").exists()
    with home_assistant(python) as instance:
        async with asyncio.timeout(60):
            outputs = await breathe(instance.origin)
    assert not target.is_symlink()
    assert all(output["engine"] for output in outputs)
    shares = [output["share"] for output in outputs]
    assert min(shares) < 0.1 < 0.9 < max(shares)
