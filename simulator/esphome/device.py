"""An ESPHome device with our package, and the network that leads to it.

It follows the protocol in `docs/esphome.md`. The system test sends the same requests
to this model and to real firmware, and requires the same replies.
"""

import asyncio
from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
import re

from ..adapter import Adapter

LONGEST_BATCH = 512
LONGEST_WRITE = 33
# With the acknowledge.
BITS_PER_BYTE = 9
# ESPHome's code for an I2C transfer that was not acknowledged.
NOT_ACKNOWLEDGED = 2


@dataclass(eq=False)
class EsphomeDevice:
    """One device, whose I2C pins are the wires of a simulated adapter."""

    name: str
    mac: str
    wires: Adapter
    addresses: Collection[int] = range(0x08, 0x78)
    actions: tuple[str, ...] = ("lumissil_i2c_v1",)
    round_trip: float = 0.0
    # The bus's frequency, or None for older firmware, which does not time its batches.
    hertz: float | None = 100e3
    online: bool = True
    calls: int = 0
    # Called when the device goes offline or comes back.
    on_change: Callable[[], None] | None = None
    _sessions: Counter[int] = field(default_factory=Counter)
    _timed: dict[int, bool] = field(default_factory=dict)
    _delays: list[float] = field(default_factory=list)
    _stalled_until: float = 0.0

    def set_online(self, *, online: bool) -> None:
        """Cut the device's power, or let it boot and be connected to again."""
        self.online = online
        self._sessions.clear()
        if self.on_change:
            self.on_change()

    def stall(self, seconds: float) -> None:
        """Hold back all requests for a while, and then deliver them in order."""
        self._stalled_until = asyncio.get_running_loop().time() + seconds

    def delay_next_call(self, seconds: float) -> None:
        """Hold back one request, so that later ones overtake it."""
        self._delays.append(seconds)

    def send(self, address: int, session: int, transfers: str) -> asyncio.Future[str]:
        """Carry a request over the network, and return a future for its reply."""
        loop = asyncio.get_running_loop()
        reply: asyncio.Future[str] = loop.create_future()
        self.calls += 1

        def arrive() -> None:
            """Run the request on the device, if it is online, and deliver the reply."""
            # The request is carried out even if its sender has stopped waiting.
            if self.online:
                text = self.run_action(address, session, transfers)
                if not reply.done():
                    reply.set_result(text)

        delay = self.round_trip + (self._delays.pop() if self._delays else 0)
        if loop.time() < self._stalled_until:
            # Timers that are due at the same time may fire in any order.
            self._stalled_until += 1e-6
        loop.call_at(max(loop.time(), self._stalled_until) + delay, arrive)
        return reply

    def run_action(self, address: int, session: int, transfers: str) -> str:
        """Do what the package's action does, and return its reply."""
        if address not in self.addresses:
            return "unlisted"
        if not transfers:
            self._sessions[address] += 1
            self._timed[address] = session == 1
            return f"session {self._sessions[address]}"
        if not session or session != self._sessions[address]:
            return "expired"
        batch = _parse(transfers)
        if batch is None:
            return "malformed"
        values = bytearray()
        bytes_before = self.wires.bytes[address]
        for done, (written, to_read) in enumerate(batch):
            register = written[0] if written else None
            try:
                values += bytes(
                    self.wires.transfer(address, register, written[1:], to_read)
                )
            except OSError:
                return f"failed {done} {NOT_ACKNOWLEDGED} {values.hex()}"
        if self.hertz is None or not self._timed[address]:
            return f"ok {values.hex()}"
        bits = BITS_PER_BYTE * (self.wires.bytes[address] - bytes_before)
        return f"took {bits / self.hertz * 1e6:.0f} ok {values.hex()}"


def _parse(transfers: str) -> list[tuple[bytes, int]] | None:
    """Return what each transfer writes and how much it reads, or None if invalid."""
    if not re.fullmatch(r"(?i)([0-9a-f]{2})+", transfers):
        return None
    rest = bytes.fromhex(transfers)
    if len(rest) > LONGEST_BATCH:
        return None
    batch = []
    while rest:
        if len(rest) < 2 + rest[0]:
            return None
        to_write, to_read = rest[:2]
        if to_write > LONGEST_WRITE or to_read > 1 or not to_write + to_read:
            return None
        batch.append((rest[2 : 2 + to_write], to_read))
        rest = rest[2 + to_write :]
    return batch
