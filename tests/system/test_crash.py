"""Kills a real process, whose simulated chips outlive it."""

from multiprocessing import Pipe
import subprocess
import sys
import time

import pytest

from .crashing import CHIPS
from simulator.chips import make_chip
from simulator.chips.base import NoAcknowledgeError
from simulator.demo.instance import ROOT
from simulator.readings import LIKELY

pytestmark = pytest.mark.system

# Together longer than the IS31FL3197's delay.
PUT_OFFS = 6


def serve(connection, chips):
    address, method, *arguments = connection.recv()
    try:
        connection.send(getattr(chips[address], method)(*arguments))
    except NoAcknowledgeError as error:
        connection.send(error)
    return address, method, arguments[0]


def test_the_chips_raise_the_alarm_by_themselves(socket_enabled, tmp_path):
    chips = {
        a: make_chip(model, a, LIKELY, time.monotonic) for a, model in CHIPS.items()
    }
    ours, theirs = Pipe()
    command = [
        sys.executable,
        "-m",
        "tests.system.crashing",
        tmp_path,
        str(theirs.fileno()),
    ]
    began = time.monotonic()
    with subprocess.Popen(command, cwd=ROOT, pass_fds=[theirs.fileno()]) as process:
        theirs.close()
        try:
            for _ in range(PUT_OFFS):
                while serve(ours, chips) != (0x50, "write", 0x2D):
                    pass
            while ours.poll(0.3):
                serve(ours, chips)
        finally:
            process.kill()
    killed = time.monotonic()

    def first_light(chip):
        times = (began + n / 20 for n in range(20 * 600))
        return next(when for when in times if any(chip.history.at(when)))

    for chip in chips.values():
        assert 0 < first_light(chip) - killed <= 80
        assert chip.violations == []
