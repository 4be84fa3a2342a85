"""The network between Home Assistant and the firmware, which can lose connections."""

from contextlib import suppress
from enum import Enum, auto
import socket
import struct
from threading import Thread
import time

from . import PORT
from simulator.demo.instance import HOST

PROXY_PORT = 16053


class Fate(Enum):
    """What becomes of the data on a connection."""

    CARRIED = auto()
    # Nothing arrives, in either direction, and nobody is told.
    LOST = auto()
    # As after a power cut: the device says nothing, and resets at the next request.
    FORGOTTEN = auto()


class Proxy:
    """Carries each connection to its port on to the firmware, on loopback."""

    def __init__(self):
        self._connections = []
        # When the firmware last accepted a connection.
        self.connected_at = 0.0
        server = socket.create_server((HOST, PROXY_PORT))
        Thread(target=self._accept, args=[server], daemon=True).start()

    def break_connections(self, fate):
        """Give the open connections a fate. Later ones are carried as usual."""
        for connection in self._connections:
            connection.fate = fate

    def _accept(self, server):
        while True:
            client, _ = server.accept()
            try:
                device = socket.create_connection((HOST, PORT))
            except ConnectionError:
                _reset(client)
            else:
                self._connections.append(_Connection(client, device))
                self.connected_at = time.monotonic()


class _Connection:
    """One connection, with a thread for each direction."""

    def __init__(self, client, device):
        self.fate = Fate.CARRIED
        self._client = client
        self._device = device
        for end in (client, device):
            end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for direction in (self._carry_requests, self._carry_replies):
            Thread(target=direction, daemon=True).start()

    def _carry_requests(self):
        with suppress(OSError):
            while (data := self._client.recv(4096)) and self.fate is not Fate.FORGOTTEN:
                if self.fate is Fate.CARRIED:
                    self._device.sendall(data)
        _reset(self._client)
        if self.fate is not Fate.LOST:
            with suppress(OSError):
                self._device.shutdown(socket.SHUT_RDWR)

    def _carry_replies(self):
        with self._device, suppress(OSError):
            while data := self._device.recv(4096):
                if self.fate is Fate.CARRIED:
                    self._client.sendall(data)
        if self.fate is Fate.CARRIED:
            with suppress(OSError):
                self._client.shutdown(socket.SHUT_RDWR)


def _reset(end):
    """Close a socket with a TCP reset."""
    end.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    end.close()
