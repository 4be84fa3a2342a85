"""A chip on an ESPHome device: what a network and a second integration add."""

import asyncio

import pytest
from pytest import approx

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import MATCH_ALL
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr

from ..rig import FAMILIES, refused
from custom_components.lumissil.diagnostics import async_get_config_entry_diagnostics
from simulator.esphome import RuntimeData, async_add_device


@pytest.fixture
def bus_kind():
    return "esphome"


@pytest.fixture
def device(rig):
    return rig.default_bus


def esphome_entry(rig):
    return rig.hass.config_entries.async_entries("esphome")[0]


async def in_time(rig, work):
    """Let virtual time run until some work is done, and return how long it took."""
    task = asyncio.create_task(work)
    began = rig.now
    await rig.wait()
    while not task.done():
        await rig.wait(0.01)
    await task
    return rig.now - began


async def reboot(rig, device):
    device.set_online(online=False)
    await rig.wait(30)
    yield
    device.set_online(online=True)


async def reload_entry(rig, device):
    entry_id = esphome_entry(rig).entry_id
    await rig.hass.config_entries.async_unload(entry_id)
    await rig.wait(0.1)
    yield
    await rig.hass.config_entries.async_setup(entry_id)


async def be_offline_at_start(rig, device):
    await rig.stop()
    device.set_online(online=False)
    await rig.start_in_time()
    await rig.wait(60)
    yield
    device.set_online(online=True)


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3731"])
@pytest.mark.parametrize("effect", ["off", "blink"])
@pytest.mark.parametrize("outage", [reboot, reload_entry, be_offline_at_start])
async def test_the_chip_is_restored_when_its_device_returns(
    rig, device, led, effect, outage
):
    await led.on(effect=effect)
    async for _ in outage(rig, device):
        assert (led.state, rig.issues) == ("unavailable", {})
        led.chip.lose_power()
        connected = rig.listen("lumissil_connected")
    await rig.wait(0.1)
    assert (led.state, len(connected)) == ("on", 1)
    assert max(await led.watch(1.3))[0] == approx(1, abs=0.001)
    (line,) = rig.take_warnings()
    assert "Hall is offline" in line


async def test_a_dark_light_is_unavailable_too(rig, device):
    led = await rig.add_led("sn3193")
    async for _ in reboot(rig, device):
        assert led.state == "unavailable"
    await rig.wait()
    assert (led.state, len(rig.take_warnings())) == ("off", 1)


async def test_a_device_that_connects_soon_after_the_start_is_no_fault(rig, device):
    led = await rig.add_led("sn3193")
    await led.on()
    await rig.stop()
    device.set_online(online=False)
    led.chip.lose_power()
    assert await in_time(rig, rig.start()) < 1.1
    connected = rig.listen("lumissil_connected")
    await rig.wait(5)
    assert led.state == "unavailable"
    device.set_online(online=True)
    await rig.wait(0.3)
    assert (led.state, led.level, len(connected)) == ("on", (1, 1, 1), 1)


async def test_a_stop_does_not_wait_for_the_first_connection(rig, device):
    await rig.add_led("sn3193")
    await rig.stop()
    device.set_online(online=False)
    await rig.start_in_time()
    assert await in_time(rig, rig.hass.async_stop(force=True)) < 0.2
    assert all("Hall is offline" in line for line in rig.take_warnings())


async def test_a_stall_queues_nothing_and_ends_in_the_newest_state(rig, device):
    led = await rig.add_led("is31fl3206")
    await led.on(effect="candle")
    device.stall(2)
    calls = device.calls
    commands = []
    for brightness in range(66, 256, 21):
        turn_on = led.on(effect="off", brightness=brightness, rgb_color=[0, 0, 255])
        await rig.wait(0.1)
        commands.append(asyncio.create_task(turn_on))
    mark = len(led.chip.history)
    await rig.wait(1.1)
    await asyncio.gather(*commands)
    assert device.calls - calls == 2
    assert len(led.levels_since(mark)) <= 2
    assert (led.state, led.level) == ("on", (0, 0, 1))


@pytest.mark.parametrize("overtaken", [False, True])
async def test_a_write_that_arrives_late_does_no_harm(rig, device, led, overtaken):
    await led.unit.set_options(refresh_interval=0)
    await led.on(brightness=50)
    if overtaken:
        device.delay_next_call(20)
    else:
        device.stall(8)
    with refused("esphome_offline", "Hall", error=HomeAssistantError):
        await in_time(rig, led.on(brightness=100))
    await rig.wait(10)
    await led.on(brightness=255)
    await rig.wait(20)
    assert led.level == approx((1,) * len(led.outputs), abs=0.001)
    assert len(rig.take_warnings()) == 1


async def test_a_call_fails_at_once_when_its_device_disconnects(rig, device):
    led = await rig.add_led("sn3193")
    device.stall(0.5)
    rig.hass.loop.call_later(0.1, lambda: device.set_online(online=False))
    began = rig.now
    with refused("esphome_offline", error=HomeAssistantError):
        await in_time(rig, led.on())
    assert rig.now - began < 0.2
    await rig.wait(1)
    assert len(rig.take_warnings()) == 1


@pytest.mark.parametrize(
    ("change", "key", "advice"),
    [
        ({"addresses": [0x3C]}, "esphome_address", "add 0x68 to lumissil_addresses"),
        ({"actions": ("other",)}, "esphome_no_package", "Include the package"),
        ({"actions": ("lumissil_i2c_v2",)}, "esphome_version", "has version 2"),
    ],
)
async def test_wrong_firmware_is_named_in_repairs_and_in_the_form(
    rig, device, change, key, advice
):
    led = await rig.add_led("sn3193")
    await led.on()
    before = {name: getattr(device, name) for name in change}
    async for _ in reboot(rig, device):
        vars(device).update(change)
    await rig.wait()
    assert (led.state, [*rig.issues]) == ("unavailable", [key])
    assert advice in rig.issues[key]
    dialog = await rig.chip_dialog("sn3193")
    if not dialog.errors:
        await dialog.submit(address="0x69")
    assert dialog.errors == {"base": key}
    async for _ in reboot(rig, device):
        vars(device).update(before)
    await rig.wait()
    assert (led.state, rig.issues, len(rig.take_warnings())) == ("on", {}, 1)


@pytest.mark.parametrize(
    ("reply", "key"), [("expired", "bus_busy"), ("malformed", "unexpected")]
)
async def test_a_refused_batch_is_an_error(rig, device, monkeypatch, reply, key):
    led = await rig.add_led("sn3193")
    with monkeypatch.context() as patch:
        patch.setattr(
            device, "run_action", lambda _, __, batch: reply if batch else "session 1"
        )
        with refused(key, "Hall", error=HomeAssistantError):
            await led.on()
    await rig.wait(1.1)
    assert (led.level, len(rig.take_warnings())) == ((1, 1, 1), 1)


async def test_a_renamed_device_is_followed(rig, device):
    led = await rig.add_led("sn3193")
    registry = dr.async_get(rig.hass)
    (entry,) = dr.async_entries_for_config_entry(registry, esphome_entry(rig).entry_id)
    registry.async_update_device(entry.id, name_by_user="Landing")
    await led.on()
    assert "on Landing" in (await led.unit.options()).text
    dialog = await led.unit.reconfigure()
    assert dialog.choices("bus")[dialog.values["bus"]] == "Landing (ESPHome)"
    await led.unit.reload()
    chips = dr.async_entries_for_config_entry(registry, led.unit.entry_id)
    assert "SN3193 at 0x68 on Landing" in [chip.model for chip in chips]
    device.set_online(online=False)
    await rig.wait()
    (line,) = rig.take_warnings()
    assert "Landing is offline" in line


@pytest.mark.parametrize("deleted", [True, False], ids=["deleted", "disabled"])
async def test_a_device_that_is_gone_is_a_repair(rig, device, deleted):
    led = await rig.add_led("sn3193")
    await led.on()
    entries = rig.hass.config_entries
    entry_id = esphome_entry(rig).entry_id
    if deleted:
        await entries.async_remove(entry_id)
    else:
        await entries.async_set_disabled_by(entry_id, ConfigEntryDisabler.USER)
    await rig.wait(5)
    assert (led.state, [*rig.issues]) == ("unavailable", ["esphome_missing"])
    assert len(rig.take_warnings()) == 1
    if deleted:
        await async_add_device(rig.hass, device)
    else:
        await entries.async_set_disabled_by(entry_id, None)
    await rig.wait()
    assert (led.state, rig.issues) == ("on", {})


@pytest.mark.parametrize(
    "part", ["client", "services", "available", "async_subscribe_device_updated"]
)
async def test_a_change_in_core_stops_only_these_chips(rig, monkeypatch, part):
    rig.kernel.add_bus(3)
    remote = await rig.add_led("sn3193")
    local = await rig.add_led("sn3193", bus=3)
    if hasattr(RuntimeData, part):
        monkeypatch.delattr(RuntimeData, part)
    else:
        monkeypatch.delattr(esphome_entry(rig).runtime_data, part)
    await remote.unit.reload()
    await local.on()
    assert (remote.state, local.level) == ("unavailable", (1, 1, 1))
    assert ([*rig.issues], len(rig.take_warnings())) == (["esphome_unsupported"], 1)


@pytest.mark.parametrize("on_stop", ["off", "blink"])
async def test_on_stop_reaches_the_chip(rig, device, on_stop):
    led = await rig.add_led("sn3193")
    await led.unit.set_options(on_stop=on_stop)
    await led.on()
    device.round_trip = 0.05
    assert await in_time(rig, rig.hass.async_stop(force=True)) < 0.2
    assert (led.chip.idle, led.on_engine) == (on_stop == "off", on_stop == "blink")


async def test_a_device_that_hangs_does_not_hold_up_the_stop(rig, device):
    leds = [await rig.add_led("sn3193") for _ in range(4)]
    await rig.call("light.turn_on", *leds, effect="candle")
    device.stall(5)
    await rig.wait(0.1)
    assert await in_time(rig, rig.hass.async_stop(force=True)) < 2.1
    await rig.wait(5)


async def test_an_outage_raises_the_crash_alarm_and_the_return_ends_it(rig, device):
    led = await rig.add_led("sn3193")
    await led.unit.set_options(on_crash="blink")
    assert max(map(max, await led.watch(200))) == 0
    device.set_online(online=False)
    assert len(await led.watch_pulses(100)) > 10
    device.set_online(online=True)
    await rig.wait(0.1)
    assert (max(map(max, await led.watch(200))), led.state) == (0, "off")
    device.set_online(online=False)
    assert len(await led.watch_pulses(100)) > 10
    assert len(rig.take_warnings()) == 2


@pytest.mark.parametrize("model", [*FAMILIES, "is31fl3236a", "is31fl3731"])
async def test_a_change_is_one_call_and_an_effect_fires_no_event(rig, device, led):
    await led.on(brightness=200, rgb_color=[255, 0, 60])
    calls = device.calls
    await led.on(brightness=120, rgb_color=[0, 255, 255])
    assert device.calls - calls == 1
    await led.on(effect="candle")
    await rig.wait(0.1)
    events = rig.listen(MATCH_ALL)
    calls = device.calls
    await rig.wait(2)
    assert 10 < device.calls - calls <= 120
    assert events == []


@pytest.mark.parametrize("hertz", [10e3, 50e3, 100e3, None, 400e3])
async def test_frames_take_up_to_half_of_the_bus_at_any_speed(rig, device, hertz):
    device.hertz = hertz
    rings = [await rig.add_led("is31fl3236a", layout="strip") for _ in range(4)]
    await rig.call("light.turn_on", *rings, effect="rainbow")
    await rig.wait(5)
    device.wires.log.clear()
    calls = device.calls
    await rig.wait(4)
    frames = (device.calls - calls) / len(rings) / 4
    bits = sum(9 * sent.size for sent in device.wires.log) / 4
    if hertz == 400e3:
        assert frames == approx(60, abs=1)
    else:
        assert 0.42 < bits / (hertz or 100e3) < 0.5


async def test_a_slow_network_carries_all_the_frames_that_it_can(rig, device):
    ring = await rig.add_led("is31fl3236a", layout="strip")
    await ring.on(effect="rainbow")
    device.round_trip = 0.05
    calls = device.calls
    await rig.wait(4)
    assert (device.calls - calls) / 4 == approx(20, abs=1)
    assert await in_time(rig, ring.off()) < 0.11
    assert ring.unit.dark
    device.round_trip = 0


async def test_diagnostics_hide_the_mac_address(rig, device):
    unit = await rig.add_chip("is31fl3197")
    report = await async_get_config_entry_diagnostics(rig.hass, unit.entry)
    assert report["adapter"] == {"path": "Hall", "name": "ESPHome"}
    assert report["read_back"]["00h"] == "a0"
    assert device.mac not in str(report)
