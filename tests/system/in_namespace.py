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
from .firmware import ADDRESSES, KEY, PORT, Firmware, faults
from .firmware.home import DOOR, LIGHT, Home, blinks_by_itself, until
from .firmware.proxy import PROXY_PORT, Proxy
from simulator.adapter import Adapter
from simulator.clock import Clock
from simulator.demo.instance import HOST, running
from simulator.esphome.device import BITS_PER_BYTE, EsphomeDevice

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
    (0x50, 1, ""),
    (0x50, 3, "010100"),
    (0x50, 0, ""),
    (0x50, 4, "010100"),
    (0x69, 1, ""),
    (0x69, 1, "010000"),
    (0x69, 1, "0001"),
]
DURATION = re.compile(r"(?<=^took )\d+")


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
        expected = model.run_action(*request)
        assert DURATION.sub("", reply) == DURATION.sub("", expected), (request, reply)
        assert response.success == reply.startswith(("ok", "took", "session"))
        replies.append(reply)
    await client.disconnect()
    assert "ok 42a0" in replies
    assert f"ok {'42' * 170}" in replies, "a refused batch reached the chip"


async def set_up(home, bus):
    """Add an SN3193 through the form, after two mistakes, and return its entry's id."""
    place = {"model": "sn3193", "bus": bus}
    for address, error in (("0x69", "no_answer"), ("0x6a", "esphome_address")):
        step = await home.flow("flow", "lumissil", place, {"address": address})
        assert step["errors"] == {"base": error}, step
    return (await home.create("flow", "lumissil", place, {}))["entry_id"]


async def play_a_rainbow(home, origin, bus, wires):
    """Check that frames flow to two rings, suit a slow bus, and fire no event."""
    place = {"model": "is31fl3236a", "bus": bus}
    for address in faults.RINGS:
        ring = {"address": hex(address), "layout": "strip"}
        await home.create("flow", "lumissil", place, ring)
    rings = [entity for entity in await home.states() if entity.startswith("light.is")]
    await home.post("services/light/turn_on", entity_id=rings, effect="rainbow")
    async with logged_in(origin) as websocket:
        for kilohertz in (50, 400):
            wires.seconds_per_byte = BITS_PER_BYTE / kilohertz / 1000
            await asyncio.sleep(1)
            if kilohertz == 50:
                await command(websocket, id=1, type="subscribe_events")
            wires.log.clear()
            began = time.monotonic()
            await until(lambda: sum(sent.register == 0x25 for sent in wires.log) >= 120)
            seconds = time.monotonic() - began
            busy = sum(sent.size for sent in wires.log) * wires.seconds_per_byte
            print(  # noqa: T201
                f"{kilohertz} kHz: {60 / seconds:.0f} frames a second,"
                f" {busy / seconds:.0%} of the bus"
            )
            assert busy / seconds < 0.55
        await websocket.send_json({"id": 2, "type": "ping"})
        assert (reply := await websocket.receive_json())["type"] == "pong", reply
    wires.seconds_per_byte = 0
    return rings


async def first_run(instance, firmware, proxy, wires):
    origin = instance.origin
    chip = wires.targets[0x68]
    async with rest_api(origin) as http:
        home = Home(http)
        device = await home.create(
            "flow", "esphome", {"host": HOST, "port": PROXY_PORT}, {"noise_psk": KEY}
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

        chip.lose_power()
        await home.post(f"config/config_entries/entry/{device['entry_id']}/reload")
        await blinks_by_itself(chip, wires)

        # One for each outage: the freeze, and the reload unless it was too brief.
        assert len(our_log(instance)) in (1, 2), our_log(instance)

        rings = await play_a_rainbow(home, origin, buses["Hall (ESPHome)"], wires)
        await faults.reboot_again_and_again(firmware, proxy, wires)
        await home.post("services/light/turn_off", entity_id=rings)
        await blinks_by_itself(chip, wires)
        await home.post(f"states/{DOOR}", state="off")
        await home.post("services/light/turn_on", entity_id=LIGHT)
        assert all(chip.currents)


async def second_run(instance, firmware, proxy, wires):
    await until(lambda: all(wires.targets[0x68].currents))
    assert not our_log(instance), our_log(instance)
    async with rest_api(instance.origin) as http:
        home = Home(http)
        await home.until_light_is("on")
        await home.post("services/light/turn_off", entity_id=LIGHT)
        await faults.lose_the_network(home, proxy, wires)
        await faults.replace_the_board(home, instance.origin, firmware, wires)


def run(scenario, folder, *parts):
    """Start Home Assistant, run a scenario in it, and return the stopped instance."""
    with running(folder, 8123, real=True) as instance:
        try:
            asyncio.run(scenario(instance, *parts))
        except BaseException:
            print(instance.log.read_text())  # noqa: T201
            raise
    return instance


def our_log(instance):
    """Return what the integration has logged, and what mentions it with a traceback."""
    records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", instance.log.read_text())
    return [r for r in records if re.search(r"custom_components.lumissil\b", r)]


def main(folder):
    wires = Adapter(Clock())
    chip = wires.solder("sn3193", 0x68)
    wires.solder("is31fl3197", 0x50)
    for address in faults.RINGS:
        wires.solder("is31fl3236a", address).keeps_history = False
    firmware = Firmware(folder / "firmware", wires)
    firmware.start()
    asyncio.run(require_the_key())
    asyncio.run(compare_with_the_model())

    proxy = Proxy()
    lines = our_log(run(first_run, folder / "config", firmware, proxy, wires))
    assert chip.idle, "on_stop did not reach the chip"
    assert all("Hall is offline" in line for line in lines), lines

    faults.shorten_the_keep_alive(folder / "config")
    run(second_run, folder / "config", firmware, proxy, wires)
    assert not any(target.violations for target in wires.targets.values())
    firmware.kill()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
