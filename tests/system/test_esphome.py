"""Our package in real ESPHome firmware, behind core's own ESPHome integration."""

import json
from pathlib import Path
import re
import shutil
import subprocess

import pytest
import smbus2

from .firmware import ESPHOME, HERE, KEY, devices
from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system

NEWEST = ROOT / ".venv" / "newest" / "bin" / "python"
MANUAL = (ROOT / "docs" / "esphome.md").read_text()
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


@pytest.fixture(scope="module")
def validated(tmp_path_factory):
    """Return ESPHome's errors and final configuration for each YAML, by its name."""
    folder = tmp_path_factory.mktemp("devices")
    shutil.copytree(ROOT / "esphome", folder / "packages")
    (folder / "secrets.yaml").write_text(
        f"wifi_ssid: home\nwifi_password: not a secret\napi_key: {KEY}\n"
    )
    for name, text in devices.MAKERS_PACKAGES.items():
        (folder / name).write_text(text)
    (example,) = re.findall(r"```yaml\n([^`]*)```", MANUAL)
    texts = {"the manual": example} | devices.WITH_THE_BUS_PACKAGE
    for name, device in (devices.ACCEPTED | devices.REFUSED).items():
        texts[name] = device.yaml(with_package=True)
    for name, device in devices.ACCEPTED.items():
        texts[f"{name}, before"] = device.yaml(with_package=False)
    files = {name: f"device_{number}.yaml" for number, name in enumerate(texts)}
    for name, file in files.items():
        (folder / file).write_text(texts[name])
    python = ESPHOME.with_name("python")
    output = run_offline(python, HERE / "validate.py", *files.values(), cwd=folder)
    results = json.loads(output.splitlines()[-1])
    return {name: results[file] for name, file in files.items()}


def config_of(result):
    assert result["errors"] == []
    return result["config"]


def actions_of(config):
    return {action["action"]: action for action in config["api"].get("actions", ())}


def code_of(config):
    """Return the C++ of the package's action."""
    return actions_of(config)["lumissil_i2c_v1"]["then"][0]["lambda"]


@pytest.mark.parametrize("name", devices.ACCEPTED)
def test_the_package_changes_nothing_that_a_device_has(validated, name):
    before = config_of(validated[f"{name}, before"])
    after = config_of(validated[name])
    assert after["i2c"] == before["i2c"]
    assert after.get("sensor") == before.get("sensor")
    assert {*actions_of(after)} == {*actions_of(before), "lumissil_i2c_v1"}
    (chips_bus,) = (
        bus for bus in after["i2c"] if bus["id"] == after["i2c_device"][0]["i2c_id"]
    )
    assert chips_bus["sda"] == devices.SDA


@pytest.mark.parametrize("message", devices.REFUSED)
def test_the_manual_has_each_message_of_esphome(validated, message):
    assert message in " ".join(validated[message]["errors"])
    assert f"`{message}`" in MANUAL


@pytest.mark.parametrize("name", ["the manual", *devices.WITH_THE_BUS_PACKAGE])
def test_the_examples_give_a_quiet_bus_of_100_khz(validated, name):
    config = config_of(validated[name])
    (bus,) = config["i2c"]
    assert (bus["sda"], bus["frequency"], bus["scan"]) == (21, 100e3, False)
    assert re.search(r"initializer_list<int>\{\s*(104|0x68)\s*\}", code_of(config))
    if name == "the manual":
        assert config["wifi"]["power_save_mode"] == "NONE"
    else:
        assert f"id({bus['id']}).write_readv" in code_of(config)


def test_both_packages_have_the_same_action():
    """Only one is compiled here, so they may differ only in how they find the bus."""
    actions = set()
    for package in (ROOT / "esphome").glob("*.yaml"):
        _, action = package.read_text().split("- action:")
        transfer = r"(?s)(id\(lumissil_chip\).set|const int error).*?batch\.data"
        actions.add(re.sub(transfer, "", action))
    assert len(actions) == 1
