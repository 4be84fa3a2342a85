"""A Home Assistant whose chips live in the process that will kill it."""

import asyncio
from multiprocessing.connection import Connection
import sys
from threading import Lock

from simulator.chip_flow import async_add_chip
from simulator.chips.base import NoAcknowledgeError, Target
from simulator.clock import Clock
from simulator.core import async_prepare_core, async_start_core
from simulator.kernel import Kernel

CHIPS = {0x68: "sn3193", 0x50: "is31fl3197"}


class Wire(Target):
    lock = Lock()

    def __init__(self, connection, address):
        super().__init__()
        self.connection, self.address = connection, address

    def _ask(self, *request):
        with self.lock:
            self.connection.send((self.address, *request))
            if isinstance(answer := self.connection.recv(), NoAcknowledgeError):
                raise answer
            return answer

    def write(self, register, values):
        self._ask("write", register, [*values])

    def read(self, register, length):
        return self._ask("read", register, length)


async def main(folder, descriptor):
    kernel, connection = Kernel(Clock()), Connection(int(descriptor))
    kernel.add_bus(1).targets = {
        address: Wire(connection, address) for address in CHIPS
    }
    with kernel.installed():
        hass = await async_prepare_core(folder)
        await async_start_core(hass)
        for address, model in CHIPS.items():
            entry = await async_add_chip(hass, model, address, "rgb")
            flow = await hass.config_entries.options.async_init(entry.entry_id)
            await hass.config_entries.options.async_configure(
                flow["flow_id"], {"on_crash": "blink"}
            )
        await asyncio.Future()


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
