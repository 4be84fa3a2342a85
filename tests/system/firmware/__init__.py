"""Real ESPHome firmware with our package, whose I2C bus leads to simulated chips."""

from contextlib import suppress
import os
from pathlib import Path
import shutil
import signal
import socket
import subprocess
from threading import Thread

from simulator.demo.instance import ROOT

HERE = Path(__file__).parent
ESPHOME = ROOT / ".venv" / "esphome" / "bin" / "esphome"
PORT = 6053
# As in hall.yaml.
KEY = "bHVtaXNzaWwgc3lzdGVtIHRlc3QsIG5vIHNlY3JldCE="
ADDRESSES = (0x3C, 0x3D, 0x50, 0x68, 0x69)


class Firmware:
    """The firmware of hall.yaml, as a process that can be killed or frozen."""

    def __init__(self, folder, wires):
        """Compile the firmware in `folder`. `wires` is the adapter with the chips."""
        self._folder = folder
        self._wires = wires
        self._process = None
        self._bus = None
        # The MAC address's last byte, from the next start on.
        self.board_number = 1
        # ESPHome writes beside the YAML, so it gets a copy, in the same layout.
        source = shutil.copytree(HERE, folder / HERE.relative_to(ROOT))
        shutil.copytree(ROOT / "esphome", folder / "esphome")
        self._environment = os.environ | {
            "ESPHOME_DATA_DIR": str(folder),
            "ESPHOME_PREFDIR": str(folder),
            # Where the compiler finds noise/protocol.h.
            "CPATH": str(source),
        }
        for command in (
            ["gcc", "-shared", "-fPIC", "-o", folder / "i2c_dev.so", "i2c_dev.c"],
            [ESPHOME, "compile", "hall.yaml"],
        ):
            subprocess.run(command, cwd=source, env=self._environment, check=True)

    def start(self):
        ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            preload = {
                "LD_PRELOAD": str(self._folder / "i2c_dev.so"),
                "BOARD_NUMBER": str(self.board_number),
                "I2C_SOCKET": str(theirs.fileno()),
            }
            self._process = subprocess.Popen(
                [self._folder / "build/hall/.pioenvs/hall/program"],
                env=self._environment | preload,
                pass_fds=[theirs.fileno()],
            )
        self._bus = Thread(target=self._serve_transfers, args=[ours], daemon=True)
        self._bus.start()

    def kill(self):
        """End the process, and wait until its last transfer has reached the chips."""
        self._process.kill()
        self._process.wait()
        self._bus.join()

    def freeze(self):
        """Stop the process, so that requests wait as in a network that stalls."""
        self._process.send_signal(signal.SIGSTOP)

    def thaw(self):
        self._process.send_signal(signal.SIGCONT)

    def _serve_transfers(self, connection):
        """Do each transfer that i2c_dev.c sends, until the firmware ends."""
        with connection, suppress(ConnectionError):
            while request := connection.recv(512):
                address, to_read, *written = request
                register = written[0] if written else None
                try:
                    read = self._wires.transfer(address, register, written[1:], to_read)
                    answer = [0, *read]
                except OSError as error:
                    answer = [error.errno]
                connection.send(bytes(answer))
