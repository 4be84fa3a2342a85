"""Prepares a configuration folder, and runs Home Assistant on it, on loopback."""

from collections.abc import Iterator
from contextlib import contextmanager
import json
import os
from pathlib import Path
import shutil
import socket
import subprocess
import sys
import time
from typing import NamedTuple

from homeassistant.util.yaml import load_yaml

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
HOST = "127.0.0.1"
# The helper component creates it once everything is set up.
READY_FILE = ".ready"
START_SECONDS = 600
STOP_SECONDS = 60
DASHBOARD = {
    "id": "led_demo",
    "url_path": "led-demo",
    "title": "LED demo",
    "icon": "mdi:led-on",
    "mode": "storage",
    "require_admin": False,
    "show_in_sidebar": True,
}


class StartError(Exception):
    """Home Assistant did not come up."""


class Instance(NamedTuple):
    """A running Home Assistant: its process, address, start page and log file."""

    process: subprocess.Popen[bytes]
    origin: str
    url: str
    log: Path


@contextmanager
def running(
    folder: Path, port: int, *, real: bool = False, python: str = sys.executable
) -> Iterator[Instance]:
    """Run Home Assistant in a subprocess for the length of a `with` block.

    It uses the integration that is installed in `folder`, or else the checkout's. With
    `real`, it drives the machine's own buses instead of simulated chips.
    """
    _check_port(port)
    _prepare(folder, port, real=real)
    log = folder / "console.log"
    module = "homeassistant" if real else "simulator.demo.launch"
    with log.open("w") as output:
        process = subprocess.Popen(
            [python, "-m", module, "--config", folder, "--log-no-color"],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder / "modules")},
            stdout=output,
            stderr=output,
            # Ctrl-C reaches only us, and we pass it on once.
            start_new_session=True,
        )
    try:
        _wait_until_ready(process, folder, log)
        origin = f"http://{HOST}:{port}"
        page = (
            "config/integrations/dashboard/add?domain=lumissil" if real else "led-demo"
        )
        yield Instance(process, origin, f"{origin}/{page}", log)
    finally:
        process.terminate()
        try:
            process.wait(STOP_SECONDS)
        finally:
            process.kill()


def _check_port(port: int) -> None:
    """Raise `StartError` if the port cannot be listened on."""
    try:
        socket.create_server((HOST, port)).close()
    except (OSError, OverflowError) as error:
        message = f"Cannot use port {port} ({error}). Pick another with --port."
        raise StartError(message) from error


def _prepare(folder: Path, port: int, *, real: bool) -> None:
    """Fill the configuration folder with the demo's components, YAML and storage."""
    links = {
        "custom_components/lumissil": ROOT / "custom_components" / "lumissil",
        "custom_components/lumissil_demo": HERE / "component",
        # Not the checkout as a whole, which would put its integration on the path.
        "modules/simulator": HERE.parent,
    }
    for name, target in links.items():
        if not (link := folder / name).exists():
            link.parent.mkdir(parents=True, exist_ok=True)
            link.unlink(missing_ok=True)
            link.symlink_to(target)
    shutil.copytree(ROOT / "blueprints", folder / "blueprints", dirs_exist_ok=True)
    parts = ["configuration.yaml", *([] if real else ["simulation.yaml"])]
    text = "\n".join((HERE / part).read_text() for part in parts)
    (folder / "configuration.yaml").write_text(
        text + ("lumissil_demo:\n" if real else "")
    )
    for edited_in_the_ui in ("automations", "scenes", "scripts"):
        (folder / f"{edited_in_the_ui}.yaml").touch()
    (folder / READY_FILE).unlink(missing_ok=True)
    steps = ["user", "core_config", "analytics", "integration"]
    _store(folder, "onboarding", 4, {"done": steps})
    # From the first format, Home Assistant migrates these without asking to confirm.
    _store(folder, "http", 1, {"server_host": [HOST], "server_port": port})
    if not real and not (folder / ".storage" / "lovelace_dashboards").exists():
        _store_dashboard(folder)


def _store_dashboard(folder: Path) -> None:
    """Write the demo's dashboard to storage, where users can edit it by mouse."""
    config = load_yaml(HERE / "dashboard.yaml")
    _store(folder, "lovelace_dashboards", 1, {"items": [DASHBOARD]})
    _store(folder, f"lovelace.{DASHBOARD['id']}", 1, {"config": config})


def _store(folder: Path, key: str, version: int, data: object) -> None:
    """Write a file in the format of Home Assistant's `.storage` folder."""
    (folder / ".storage").mkdir(exist_ok=True)
    stored = {"version": version, "key": key, "data": data}
    (folder / ".storage" / key).write_text(json.dumps(stored))


def _wait_until_ready(
    process: subprocess.Popen[bytes], folder: Path, log: Path
) -> None:
    """Wait until the demo has started, or raise `StartError` with its log."""
    deadline = time.monotonic() + START_SECONDS
    while not (folder / READY_FILE).exists():
        text = log.read_text()
        failed = "Setup failed for custom integration" in text or "demo failed" in text
        if failed or process.poll() is not None or time.monotonic() > deadline:
            raise StartError(f"{text}\nHome Assistant did not start. Its log is above.")
        time.sleep(0.2)
