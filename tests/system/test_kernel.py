"""The driver, smbus2 and gpiod on a real kernel's i2c-stub and gpio-sim."""

import json
from pathlib import Path
import subprocess
import sys

import pytest

from simulator.demo.instance import ROOT

pytestmark = pytest.mark.system


def test_the_driver_under_linux():
    script = Path(__file__).with_name("in_guest.py")
    command = [ROOT / "scripts" / "kernel-run", sys.executable, "-B", script]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    seen = json.loads(next(x for x in run.stdout.splitlines() if x.startswith("{")))
    assert seen["adapters"] == [["/dev/i2c-0", "SMBus stub driver"]]
    assert seen["sn3193"][:7] == [0x20, 0, 0, 0x08, 0xFF, 0, 0]
    assert [seen["is31fl3206"][n] for n in (0, 4, 5, 0x17, 0x18)] == [1, 255, 0, 16, 0]
    assert [seen["is31fl3197"][n] for n in (1, 0x10, 0x1A, 0x1B)] == [17, 255, 255, 15]
    assert [seen[case] for case in ("not_a_3197", "absent", "owned")] == [
        *("wrong_device", "no_answer", "address_busy")
    ]
    assert (seen["sdb_before"], seen["sdb_after"]) == ("0", "1")
    assert seen["lines"] == [None, "pin_busy", "pin_missing"]
    assert (seen["no_gpio_chip"], seen["marks"]) == ("pin_missing", [True, True])
