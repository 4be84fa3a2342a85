"""Runs beside the newest Home Assistant, with only loopback: see test_esphome.py."""

import asyncio
from base64 import b64encode
from contextlib import suppress
from pathlib import Path
import re
import socket
import sys
import time

from aioesphomeapi import (
    APIClient,
    InvalidEncryptionKeyAPIError,
    RequiresEncryptionAPIError,
)

from .client import command, logged_in, rest_api
from .firmware import ADDRESSES, KEY, PORT, Firmware
from simulator.adapter import Adapter
from simulator.clock import Clock
from simulator.demo.instance import HOST, running
from simulator.esphome.device import EsphomeDevice

PATIENCE_SECONDS = 90
DOOR = "binary_sensor.front_door"
LIGHT = "light.sn3193_rgb"
# An address, a session and transfers. There is an IS31FL3197 at 0x50, and none at 0x69.
REQUESTS = [
    (0x51, 0, ""),
    (0x50, 0, "010100"),
    (0x50, 1, "010100"),
    (0x50, 0, ""),
    (0x50, 1, "010100"),
    (0x50, 1, "02001042010110010100"),
    (0x50, 0, ""),
    (0x50, 1, "02001099"),
    *(
        (0x50, 2, f"02001099{bad}")
        for bad in ("0", "zz", "02", "020010", "0000", "010210", "2200" + "10" * 34)
    ),
    (0x50, 2, "010110" * 171),
    (0x50, 2, "010110" * 170),
    (0x50, 2, "02001000"),
    (0x69, 0, ""),
    (0x69, 1, "010000"),
    (0x69, 1, "0001"),
]


async def until(condition):
    """Wait until a function, which may be async, returns something true."""
    async with asyncio.timeout(PATIENCE_SECONDS):
        while True:
            result = condition()
            if await result if asyncio.iscoroutine(result) else result:
                return
            await asyncio.sleep(0.05)


def is_listening():
    with suppress(ConnectionError), socket.create_connection((HOST, PORT)):
        return True
    return False


async def require_the_key():
    """Require the firmware to refuse a client that has no key, or a wrong one."""
    await until(is_listening)
    for key, refusal in (
        (None, RequiresEncryptionAPIError),
        (b64encode(b"wrong".ljust(32)).decode(), InvalidEncryptionKeyAPIError),
    ):
        with suppress(refusal):
            await APIClient(HOST, PORT, None, noise_psk=key).connect(login=True)
            raise AssertionError(f"the firmware accepted the key {key}")


async def compare_with_the_model():
    """Require the simulator's device, which the other tests use, to reply alike."""
    model = EsphomeDevice("Model", "", Adapter(Clock()), ADDRESSES)
    model.wires.solder("is31fl3197", 0x50)
    client = APIClient(HOST, PORT, None, noise_psk=KEY)
    await client.connect(login=True)
    _, (action,) = await client.list_entities_services()
    replies = []
    for request in REQUESTS:
        data = dict(zip(("address", "session", "transfers"), request, strict=True))
        response = await client.execute_service(action, data, return_response=False)
        # The host platform has a code of its own for a missing acknowledge.
        reply = response.error_message.replace("failed 0 6", "failed 0 2")
        assert reply == model.run_action(*request), (request, reply)
        replies.append(reply)
    await client.disconnect()
    assert "ok 42a0" in replies
    assert f"ok {'42' * 170}" in replies, "a refused batch reached the chip"


class Home:
    """What a user can do in Home Assistant, through its REST API."""

    def __init__(self, http):
        self.http = http

    async def post(self, path, **data):
        response = await self.http.post(f"/api/{path}", json=data)
        assert response.ok, await response.text()
        return await response.json()

    async def flow(self, kind, handler, *answers):
        """Start a flow, submit each of `answers`, and return the last step."""
        path = f"config/config_entries/{kind}"
        step = await self.post(path, handler=handler)
        for answer in answers:
            assert not step.get("errors"), step
            step = await self.post(f"{path}/{step['flow_id']}", **answer)
        return step

    async def create(self, kind, handler, *answers):
        """Complete a flow, and return its result."""
        step = await self.flow(kind, handler, *answers)
        assert step["type"] == "create_entry", step
        return step.get("result")

    async def buses(self):
        """Return the values in the form's list of buses, by label."""
        _, field = (await self.flow("flow", "lumissil"))["data_schema"]
        return {o["label"]: o["value"] for o in field["selector"]["select"]["options"]}

    async def until_light_is(self, state):
        async def has_state():
            response = await self.http.get(f"/api/states/{LIGHT}")
            return (await response.json()).get("state") == state

        await until(has_state)


async def blinks_by_itself(chip, wires):
    """Wait for a whole blink on the chip's engine, with no data on the bus."""

    async def one_blink():
        wires.log.clear()
        for lit in (False, True, False):
            await until(lambda lit=lit: any(chip.currents) == lit)
        return chip.engine_outputs and not any(sent.data for sent in wires.log)

    await until(one_blink)


async def set_up(home, bus):
    """Add an SN3193 through the form, after two mistakes, and return its entry's id."""
    place = {"model": "sn3193", "bus": bus}
    for address, error in (("0x69", "no_answer"), ("0x6a", "esphome_address")):
        step = await home.flow("flow", "lumissil", place, {"address": address})
        assert step["errors"] == {"base": error}, step
    return (await home.create("flow", "lumissil", place, {}))["entry_id"]


async def play_a_rainbow(home, origin, bus, wires):
    """Check that frames flow to a ring, and that they fire no event."""
    place = {"model": "is31fl3236a", "bus": bus}
    await home.create("flow", "lumissil", place, {"layout": "strip"})
    states = await (await home.http.get("/api/states")).json()
    (ring,) = (s["entity_id"] for s in states if s["entity_id"].startswith("light.is"))
    await home.post("services/light/turn_on", entity_id=ring, effect="rainbow")
    await asyncio.sleep(1)
    async with logged_in(origin) as websocket:
        await command(websocket, id=1, type="subscribe_events")
        wires.log.clear()
        began = time.monotonic()
        await until(lambda: sum(sent.register == 0x25 for sent in wires.log) >= 120)
        print(f"{120 / (time.monotonic() - began):.0f} frames a second")  # noqa: T201
        await websocket.send_json({"id": 2, "type": "ping"})
        assert (reply := await websocket.receive_json())["type"] == "pong", reply
    await home.post("services/light/turn_off", entity_id=ring)


async def first_run(origin, firmware, wires):
    chip = wires.targets[0x68]
    async with rest_api(origin) as http:
        home = Home(http)
        device = await home.create(
            "flow", "esphome", {"host": HOST, "port": PORT}, {"noise_psk": KEY}
        )
        await until(home.buses)
        buses = await home.buses()
        assert "Hall (ESPHome)" in buses, buses
        entry_id = await set_up(home, buses["Hall (ESPHome)"])
        await home.until_light_is("off")

        # Writes that time out, and arrive when the device runs again.
        firmware.freeze()
        failed = await http.post(
            "/api/services/light/turn_on", json={"entity_id": LIGHT}
        )
        assert not failed.ok
        await home.until_light_is("unavailable")
        firmware.thaw()
        await home.until_light_is("on")
        assert all(chip.currents)
        await home.post("services/light/turn_off", entity_id=LIGHT)
        assert not any(chip.currents)

        await home.create("options/flow", entry_id, {"on_stop": "off"})
        await home.post(f"states/{DOOR}", state="off")
        alert = {"name": "Door", "while_entity": DOOR}
        await home.create("subentries/flow", [entry_id, "alert"], alert)
        await home.post(f"states/{DOOR}", state="on")
        await blinks_by_itself(chip, wires)

        firmware.kill()
        chip.lose_power()
        await home.until_light_is("unavailable")
        firmware.start()
        began = time.monotonic()
        await until(lambda: chip.engine_outputs)
        print(f"Restored {time.monotonic() - began:.1f} s after the boot")  # noqa: T201
        await blinks_by_itself(chip, wires)

        chip.lose_power()
        await home.post(f"config/config_entries/entry/{device['entry_id']}/reload")
        await blinks_by_itself(chip, wires)

        await home.post(f"states/{DOOR}", state="off")
        await play_a_rainbow(home, origin, buses["Hall (ESPHome)"], wires)
        await home.post("services/light/turn_on", entity_id=LIGHT)
        assert all(chip.currents)


def our_log(instance):
    """Return what the integration has logged, and what mentions it with a traceback."""
    records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", instance.log.read_text())
    return [r for r in records if re.search(r"custom_components.lumissil\b", r)]


def main(folder):
    wires = Adapter(Clock())
    chip = wires.solder("sn3193", 0x68)
    wires.solder("is31fl3197", 0x50)
    wires.solder("is31fl3236a", 0x3C)
    firmware = Firmware(folder / "firmware", wires)
    firmware.start()
    asyncio.run(require_the_key())
    asyncio.run(compare_with_the_model())

    with running(folder / "config", 8123, real=True) as instance:
        try:
            asyncio.run(first_run(instance.origin, firmware, wires))
        except BaseException:
            print(instance.log.read_text())  # noqa: T201
            raise
    assert chip.idle, "on_stop did not reach the chip"
    # One for each outage: the freeze, the kill, and the reload unless it was too brief.
    lines = our_log(instance)
    assert len(lines) in (2, 3), lines
    assert all("Hall is offline" in line for line in lines), lines

    with running(folder / "config", 8123, real=True) as instance:
        asyncio.run(until(lambda: all(chip.currents)))
    assert not our_log(instance), our_log(instance)
    assert not any(target.violations for target in wires.targets.values())
    firmware.kill()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
