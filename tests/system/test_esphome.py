"""Our package in real ESPHome firmware, behind core's own ESPHome integration."""

from pathlib import Path
import re
import shutil
import subprocess

import pytest
import smbus2

from .firmware import ESPHOME, KEY
from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system

NEWEST = ROOT / ".venv" / "newest" / "bin" / "python"
# Zeroconf does not start without a route for multicast.
LOOPBACK_SETUP = (
    "PATH=$PATH:/usr/sbin; ip link set lo up; ip route add 224.0.0.0/4 dev lo"
)


def run_offline(*command, cwd):
    """Run a command in a network namespace with only loopback, and return its output.

    Core's integration starts zeroconf, which would otherwise talk to the real network.
    Whatever the command has started ends with it.
    """
    namespace = ["unshare", "--map-root-user", "--net", "--pid", "--kill-child"]
    loopback = ["sh", "-ec", f'{LOOPBACK_SETUP}; "$@"', "sh"]
    run = subprocess.run(
        [*namespace, *loopback, *command],
        cwd=cwd,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stdout
    return run.stdout


def test_a_door_alert_behind_real_esphome_firmware(tmp_path):
    # Home Assistant cannot install our requirement without a network.
    for path in Path(smbus2.__file__).parents[1].glob("smbus2*"):
        shutil.copytree(path, tmp_path / "config" / "modules" / path.name)
    print(run_offline(NEWEST, "-m", "tests.system.in_namespace", tmp_path, cwd=ROOT))  # noqa: T201


@pytest.mark.parametrize("bus_id", [None, "sensors"])
def test_esphome_accepts_the_manuals_example(tmp_path, bus_id):
    manual = (ROOT / "docs" / "esphome.md").read_text()
    (example,) = re.findall(r"```yaml\n([^`]*)```", manual)
    if bus_id:
        example = example.replace("\ni2c:\n", f"\ni2c:\n  id: {bus_id}\n")
        example = example.replace("[0x68]\n", f"[0x68]\n  lumissil_i2c_id: {bus_id}\n")
    (tmp_path / "hall.yaml").write_text(example)
    (tmp_path / "secrets.yaml").write_text(
        f"wifi_ssid: home\nwifi_password: not a secret\napi_key: {KEY}\n"
    )
    (tmp_path / "packages").mkdir()
    shutil.copy(ROOT / "esphome" / "lumissil.yaml", tmp_path / "packages")
    config = run_offline(ESPHOME, "config", "hall.yaml", cwd=tmp_path)
    for line in ("lumissil_i2c_v1", "scan: false", "power_save_mode: NONE"):
        assert line in config
    assert f"id({bus_id or 'lumissil_i2c'}).write_readv" in config
    assert re.search(r"initializer_list<int>\{\s*(104|0x68)\s*\}", config)
