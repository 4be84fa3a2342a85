"""What happens to a device in a home: reboots, a silent network, and a new board."""

import asyncio
import os
from random import Random
from statistics import median
import time

from ..client import logged_in
from .home import DOOR, blinks_by_itself, until
from .proxy import Fate

ALERT_CHIP = 0x68
RINGS = (0x3C, 0x3D)
REBOOTS = 20
# From the moment at which the ESPHome integration connects again.
RESTORE_SECONDS = 5
# Set this variable to wait for the integration's real keep-alive, of two minutes.
REAL_KEEP_ALIVE = "LUMISSIL_REAL_KEEP_ALIVE"
SHORT_KEEP_ALIVE = """
from functools import partialmethod
from aioesphomeapi import APIClient
APIClient.__init__ = partialmethod(APIClient.__init__, keepalive=1.0)
"""


def shorten_the_keep_alive(config_folder):
    """Make the next Home Assistant give up on a silent device 20 times as soon."""
    if not os.environ.get(REAL_KEEP_ALIVE):
        (config_folder / "modules" / "sitecustomize.py").write_text(SHORT_KEEP_ALIVE)


def switch_off(firmware, wires):
    """End the firmware, and reset the chips that share its supply."""
    firmware.kill()
    for chip in wires.targets.values():
        chip.lose_power()


async def reboot_again_and_again(firmware, proxy, wires):
    """Reboot the device while an alert blinks and frames flow, and see both return."""

    def is_restored():
        rings_are_lit = all(any(wires.targets[ring].currents) for ring in RINGS)
        return rings_are_lit and wires.targets[ALERT_CHIP].engine_outputs

    random = Random(0)
    after_boot = []
    after_connection = []
    for number in range(REBOOTS):
        await asyncio.sleep(random.uniform(0, 0.2))
        if number % 2:
            proxy.break_connections(Fate.FORGOTTEN)
        switch_off(firmware, wires)
        firmware.start()
        booted_at = time.monotonic()
        if number % 10 == 0:
            # Once more, somewhere in the handshake or the first writes.
            while proxy.connected_at < booted_at:  # noqa: ASYNC110
                await asyncio.sleep(0.001)
            await asyncio.sleep(random.uniform(0, 0.03))
            switch_off(firmware, wires)
            firmware.start()
            booted_at = time.monotonic()
        await until(is_restored)
        after_boot.append(time.monotonic() - booted_at)
        after_connection.append(time.monotonic() - proxy.connected_at)
    print(  # noqa: T201
        f"{REBOOTS} reboots: restored {median(after_boot):.1f} s after the boot at the"
        f" median and {max(after_boot):.1f} s at most, and at most"
        f" {max(after_connection):.2f} s after the connection"
    )
    assert max(after_connection) < RESTORE_SECONDS


async def lose_the_network(home, proxy, wires):
    """Raise an alert while the connection is silent, and see it lit on the next one."""
    chip = wires.targets[ALERT_CHIP]
    await home.post(f"states/{DOOR}", state="off")
    proxy.break_connections(Fate.LOST)
    lost_at = time.monotonic()
    await home.post(f"states/{DOOR}", state="on")
    await home.until_light_is("unavailable")
    await until(lambda: any(chip.currents))
    delay = time.monotonic() - proxy.connected_at
    print(  # noqa: T201
        f"A silent network: connected after {proxy.connected_at - lost_at:.0f} s,"
        f" and lit {delay:.2f} s later"
    )
    assert proxy.connected_at > lost_at
    assert delay < RESTORE_SECONDS
    await blinks_by_itself(chip, wires)


async def replace_the_board(home, origin, firmware, wires):
    """Boot the firmware with a new MAC address, and do what Repairs then offers."""
    entities = (await home.states()).keys()
    switch_off(firmware, wires)
    firmware.board_number += 1
    firmware.start()
    (conflict,) = await fixable_issues(origin, "esphome", 1)
    await fix(home, conflict, {"next_step_id": "migrate"}, {})
    for issue in await fixable_issues(origin, "lumissil", 1 + len(RINGS)):
        await fix(home, issue, {})
    await blinks_by_itself(wires.targets[ALERT_CHIP], wires)
    await fixable_issues(origin, "lumissil", 0)
    assert (await home.states()).keys() == entities


async def fixable_issues(origin, domain, count):
    """Wait until an integration has so many fixable repair issues, and return them."""
    issues = []

    async def are_listed():
        async with logged_in(origin) as websocket:
            await websocket.send_json({"id": 1, "type": "repairs/list_issues"})
            listed = (await websocket.receive_json())["result"]["issues"]
        issues[:] = (i for i in listed if i["domain"] == domain and i["is_fixable"])
        return len(issues) == count

    await until(are_listed)
    return issues


async def fix(home, issue, *answers):
    """Open a repair issue's dialog, and complete it with some answers."""
    path = "repairs/issues/fix"
    step = await home.post(path, handler=issue["domain"], issue_id=issue["issue_id"])
    for answer in answers:
        step = await home.post(f"{path}/{step['flow_id']}", **answer)
    assert step["type"] == "create_entry", step
