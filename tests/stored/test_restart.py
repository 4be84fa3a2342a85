"""Reloads, restarts, power cuts, and what is left when something is removed."""

from datetime import timedelta
import json
from pathlib import Path

import pytest
from pytest import approx

from homeassistant.config_entries import RELOAD_AFTER_UPDATE_DELAY, ConfigEntryDisabler
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

color_models = pytest.mark.parametrize("model", ["sn3193", "is31fl3197", "is31fl3206"])
RED, GREEN = approx((1, 0, 0), abs=0.005), approx((0, 1, 0), abs=0.005)


@pytest.mark.both_readings
@pytest.mark.parametrize("on", [False, True])
async def test_a_reload_or_restart_does_not_change_the_led(rig, led, on):
    await led.on(brightness=40, rgb_color=[255, 0, 120])
    level = led.level
    if not on:
        await led.off()
    mark = len(led.chip.history)
    await led.unit.reload()
    await rig.restart()
    assert (len(led.chip.history), led.state) == (mark, "on" if on else "off")
    await led.on()
    assert led.level == level


@color_models
@pytest.mark.parametrize("how", ["reload", "restart", "cut_power"])
async def test_effect_and_named_notifications_survive(rig, led, how):
    await led.play(effect="blink", color="lime", brightness=255)
    await led.notify(effect="blink", color="red", id="door", sticky=True)
    await led.notify(effect="blink", color="blue", id="brief", duration=0.1)
    if how != "reload":
        await led.notify(effect="blink", color="blue", repeat=0)
    await rig.wait(4)
    await getattr(led.unit if how == "reload" else rig, how)()
    assert max(await led.watch(1.5), key=sum) == RED
    assert led.on_engine == led.unit.part.has_engine
    await led.dismiss(id="door")
    assert max(await led.watch(1.5), key=sum) == GREEN
    assert led.attributes["effect"] == "custom"


async def test_a_timed_pattern_runs_on_through_the_downtime(rig, led):
    await led.on(effect="breathe")
    await led.play(effect="blink", duration=100)
    await rig.restart(downtime=60)
    assert led.attributes["effect"] == "custom"
    await rig.wait(40.1)
    assert led.attributes["effect"] == "breathe"
    assert len(await led.watch_pulses(49.4)) in (10, 11)


async def test_ceaseless_changes_are_saved_about_once_a_minute(rig):
    rig.hass.loop.set_debug(False)
    led, saves = await rig.add_led("sn3193"), set()
    for second in range(1800):
        await led.on(brightness=second % 251 + 1)
        await rig.wait(1)
        saves.update(path.read_text() for path in rig.storage.glob("lumissil.*"))
    assert 30 <= len(saves) <= 52


@pytest.mark.parametrize(
    ("on_start", "was_on", "is_on"),
    [("restore", True, True), ("off", True, False), ("on", False, True)],
)
async def test_on_start(rig, on_start, was_on, is_on):
    unit = await rig.add_chip("sn3193", layout="none")
    led = await unit.add_light("single", 2, on_start=on_start)
    await led.on(brightness=128)
    if not was_on:
        await led.off()
    await unit.reload()
    assert unit.dark != was_on
    await rig.restart()
    assert led.level == approx((0.22 * is_on,), abs=0.005)


@pytest.mark.both_readings
async def test_a_stop_lands_a_fade_and_steadies_a_host_effect(rig):
    fading, flickering, notified, _ = (await rig.add_chip("is31fl3206")).lights
    await fading.on(rgb_color=[255, 0, 0], transition=60)
    await flickering.on(rgb_color=[0, 255, 0], effect="candle")
    await notified.notify(repeat=0)
    breathing = await rig.add_led("sn3193")
    await breathing.on(effect="breathe")
    await rig.wait(2)
    await rig.stop()
    assert (fading.level, flickering.level, notified.level) == (RED, GREEN, (0, 0, 0))
    assert breathing.on_engine


async def test_on_stop_off(rig, led):
    await led.unit.set_options(on_stop="off")
    await led.on(effect="breathe")
    await rig.stop()
    assert (led.unit.dark, led.chip.idle) == (True, True)
    await rig.start()
    assert max(await led.watch(5))[0] == approx(1, abs=0.001)


@pytest.mark.both_readings
@pytest.mark.parametrize("model", ["is31fl3191", "sn3193", "is31fl3197"])
async def test_the_chip_signals_that_home_assistant_is_down(rig, led):
    await led.unit.set_options(on_stop="beacon")
    await led.unit.reload()
    assert led.unit.dark
    led.chip.lose_power()
    await rig.stop()
    rig.bus.log.clear()
    assert len(await led.watch_pulses(46)) == 10
    assert rig.bus.log == []
    await rig.start()
    assert (led.state, led.unit.dark, led.chip.idle) == ("off", True, True)


@pytest.mark.parametrize(
    "damage",
    [
        lambda saved, key: saved.update(data={"lights": 3}),
        lambda saved, key: saved.update(version=0),
        lambda saved, key: saved["data"]["lights"].update({key: None}),
        lambda saved, key: saved["data"]["lights"][key].update(brightness=900),
        lambda saved, key: saved["data"]["lights"][key].update(color=[1]),
        lambda saved, key: saved["data"]["lights"][key]["effect"]["pattern"].update(
            rise=0, hold=0, fall=0, gap=0
        ),
    ],
)
async def test_damaged_state_is_reported_and_the_lights_load(rig, damage):
    led = await rig.add_led("sn3193")
    await led.on(effect="breathe")
    await rig.stop()
    with rig.editing_saved_state(led.unit) as saved:
        damage(saved, led.key)
    await rig.start()
    assert (led.state, led.unit.dark, [*rig.issues]) == ("off", True, ["damaged_state"])
    assert "damaged" in rig.take_warnings()[0]
    await led.on()
    await rig.restart()
    assert (led.level, rig.issues) == ((1, 1, 1), {})


async def test_a_file_that_was_cut_short_is_reported_and_the_lights_load(rig):
    led = await rig.add_led("sn3193")
    await led.on()
    await rig.stop()
    (path,) = rig.storage.glob("lumissil.*")
    path.write_text(path.read_text()[:80])
    await rig.start()
    assert any("corrupt" in line for line in rig.take_warnings())
    await led.on()
    assert led.level == (1, 1, 1)


async def store_samples(rig, *samples):
    await rig.stop()
    rig.storage.mkdir(exist_ok=True)
    for sample in samples:
        text = Path(__file__).with_name(f"stored_{sample}.json").read_text()
        for name, content in json.loads(text).items():
            (rig.storage / name).write_text(json.dumps(content))


async def open_samples(rig, *samples, states=None):
    await store_samples(rig, *samples)
    _, chip = rig.solder("is31fl3197", 0x51)
    rig.kernel.lines[17].wire_sdb(chip)
    await rig.start(states)
    return chip


@pytest.mark.parametrize("sample", ["v1_5_alerts", "v1_7"])
@pytest.mark.parametrize("at_start", ["on", "unavailable"])
async def test_raised_and_acknowledged_alerts_stay_so(rig, sample, at_start):
    await store_samples(rig, sample)
    _, chip = rig.solder("is31fl3206")
    sensors = dict.fromkeys(("binary_sensor.door", "binary_sensor.leak"), at_start)
    await rig.start(sensors | {"binary_sensor.post": "off"})
    await rig.wait(10)
    for sensor in sensors:
        await rig.set_state(sensor, "on")

    def lit_outputs():
        return [output for output, lit in enumerate(chip.currents, 1) if lit]

    switches = [
        rig.state(f"switch.{name}") for name in ("door", "leak", "bins", "post")
    ]
    assert (switches, lit_outputs()) == (["on", "off", "on", "off"], [1, 7, 12])
    for sensor in sensors:
        await rig.set_state(sensor, "off")
    assert lit_outputs() == [7]


async def test_format_1_10_has_causes_and_countdowns(rig):
    await store_samples(rig, "v1_10")
    _, chip = rig.solder("is31fl3206")
    # More than half of the sample's countdown of one hour is over.
    finish = dt_util.utc_from_timestamp(1798159237)
    rig.clock.wall_origin += finish - timedelta(minutes=29) - dt_util.utcnow()
    states = {f"binary_sensor.window_{n}": "on" if n == 1 else "off" for n in (1, 2, 3)}
    await rig.start(states | {"sensor.finish": str(finish), "sensor.bin": "paper"})

    def lit_pixels():
        return [any(chip.currents[first : first + 3]) for first in (0, 3, 6, 9)]

    assert (lit_pixels(), rig.state("switch.bin")) == (
        [False, True, True, False],
        "off",
    )
    await rig.set_state("binary_sensor.window_2", "on")
    assert lit_pixels() == [True, True, True, False]


async def test_format_1_8_has_the_gauges_that_are_off(rig):
    await store_samples(rig, "v1_8")
    _, chip = rig.solder("is31fl3206")
    await rig.start({"sensor.co2": "100"})
    assert (rig.state("switch.air"), rig.state("switch.hidden")) == ("on", "off")
    assert [output for output, lit in enumerate(chip.currents, 1) if lit] == [1]


@pytest.mark.parametrize("sample", ["v1_8_rows", "v1_9"])
async def test_rows_and_picked_pixels_open_and_follow_an_edit(rig, sample):
    await store_samples(rig, sample)
    _, left = rig.solder("is31fl3206")
    _, right = rig.solder("sn3193")
    await rig.start()

    def lit_outputs():
        return [[n for n, mA in enumerate(c.currents, 1) if mA] for c in (left, right)]

    # A bar fills half of a row of 3 + 2 + 1 + 1 + 1 pixels. Pixel 7 was picked.
    assert lit_outputs() == [[1, 2, 3, 4], [2]]
    first = er.async_get(rig.hass).async_get("light.first")
    entry = rig.hass.config_entries.async_get_entry(first.config_entry_id)
    rig.hass.config_entries.async_remove_subentry(entry, first.config_subentry_id)
    await rig.wait(1)
    assert lit_outputs() == [[4, 5], [1, 2]]


async def test_format_1_6_has_picked_pixels(rig):
    chip = await open_samples(rig, "v1", "v1_6", states={"binary_sensor.door": "open"})
    await rig.restart(states={"binary_sensor.door": "open"})
    assert rig.hass.states.get("light.panel").attributes["notification"] == "tank"
    # The middle one of three pixels is half lit, and the master brightness is 50 %.
    assert chip.currents[3] == approx(2.5 * 0.8 / 4, abs=0.02)


async def test_format_1_5_has_rows_and_bars(rig):
    await open_samples(rig, "v1", "v1_5", states={"binary_sensor.door": "open"})
    await rig.call("light.turn_off", "light.panel")
    await rig.stop()
    (path,) = rig.storage.glob("lumissil.*")
    saved = json.loads(path.read_text())["data"]
    (door,) = (n for light in saved["lights"].values() for n in light["notifications"])
    assert (door["phase"], door["pattern"]["level"]) == (0.5, 37.5)
    assert (door["placement"]["positions"][0], door["placement"]["length"]) == (1, 4)


async def test_format_1_4_has_the_master_brightness_and_tied_notifications(rig):
    await open_samples(rig, "v1", "v1_4", states={"binary_sensor.door": "open"})
    await rig.stop()
    (path,) = rig.storage.glob("lumissil.*")
    saved = json.loads(path.read_text())["data"]
    (door,) = (n for light in saved["lights"].values() for n in light["notifications"])
    assert (saved["master"], door["urgent"]) == (50, True)
    assert door["tie"] == {"source": "binary_sensor.door", "value": "open"}


async def test_format_1_3_has_the_colour_from_before_black(rig):
    chip = await open_samples(rig, "v1", "v1_3")
    await rig.restart()
    for action in ("lumissil.dismiss", "light.turn_off", "light.turn_on"):
        await rig.call(action, "light.status")
    assert chip.currents[:3] == approx((10, 0, 10), abs=0.05)


@pytest.mark.parametrize("sample", ["v1", "v1_2", "v1_3"])
async def test_what_format_version_1_stored_opens_whole(rig, sample):
    chip = await open_samples(rig, "v1", sample)
    rgb, out4 = (rig.hass.states.get(f"light.{name}") for name in ("status", "panel"))
    assert (rgb.attributes["effect"], rgb.attributes["notification"]) == (
        "Alarm",
        "door",
    )
    assert (out4.attributes["brightness"], chip.pump.working) == (128, "1x")
    assert chip.currents[3] == approx(2.5 * 128 / 255 * 0.8, abs=0.02)
    await rig.call("lumissil.dismiss", rgb.entity_id)
    await rig.call("light.turn_on", rgb.entity_id, effect="custom")
    await rig.wait(0.4)
    assert chip.currents[:3] == approx((0, 0, 10), abs=0.05)


async def test_removing_a_light_or_the_chip_leaves_it_dark(rig, model):
    unit = await rig.add_chip(model, layout="channels")
    first, *others = unit.lights
    await rig.call("light.turn_on", first, *others, effect="breathe")
    await unit.remove_subentry(first.key)
    assert {*await first.watch(5)} == {(0,)}
    assert all(max(other.curve(rig.now - 5)) > (0.99,) for other in others)
    await rig.hass.config_entries.async_remove(unit.entry_id)
    await rig.wait(2)
    assert (unit.dark, unit.chip.idle) == (True, True)
    assert not [*rig.storage.glob("lumissil.*")]


async def test_disabling_a_light_or_the_chip_leaves_it_dark(rig, led):
    registry, entries = er.async_get(rig.hass), rig.hass.config_entries
    await led.on()
    await entries.async_set_disabled_by(led.unit.entry_id, ConfigEntryDisabler.USER)
    assert led.unit.dark
    await entries.async_set_disabled_by(led.unit.entry_id, None)
    await led.notify(id="door", sticky=True)
    registry.async_update_entity(
        led.entity_id, disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.wait(1)
    assert led.chip.idle
    await rig.wait(RELOAD_AFTER_UPDATE_DELAY)
    await rig.restart()
    assert led.chip.idle


async def test_disabled_light_stays_dark_at_stop(rig):
    unit = await rig.add_chip("sn3193", layout="channels")
    await unit.set_options(on_stop="blink")
    _, b, _ = unit.lights
    er.async_get(rig.hass).async_update_entity(
        b.entity_id, disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.wait(35)
    await rig.stop()
    assert max(await b.watch(3)) == (0,)


@pytest.mark.parametrize("how", ["disable", "stop"])
async def test_chip_goes_dark_just_after_a_fault(rig, how):
    led = await rig.add_led("is31fl3206")
    await led.unit.set_options(on_stop="off")
    await led.on()
    led.chip.present = False
    with pytest.raises(HomeAssistantError):
        await led.on(brightness=200)
    led.chip.present = True
    await rig.wait(0.5)
    if how == "stop":
        await rig.stop()
    else:
        await rig.hass.config_entries.async_set_disabled_by(
            led.unit.entry_id, ConfigEntryDisabler.USER
        )
    await rig.wait(10)
    assert (led.unit.dark, len(rig.take_warnings())) == (True, 1)


async def test_stop_keeps_the_effect_that_the_chip_can_play(rig):
    a, b, _ = await rig.add_singles("sn3193")
    await a.on(effect="blink")
    await b.notify(effect="heartbeat", id="door", sticky=True)
    await rig.wait(2)
    await rig.stop()
    assert b.level == (0,)
    assert a.on_engine


async def test_on_stop_colorloop_signals_on_single_lights(rig):
    unit = await rig.add_chip("sn3193", layout="channels")
    await unit.set_options(on_stop="colorloop")
    a = unit.lights[0]
    await a.on()
    await rig.stop()
    assert len(set(await a.watch(8))) > 1
