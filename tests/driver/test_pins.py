"""The SDB and V_BM pins."""

from contextlib import contextmanager
import errno
import sys
from unittest.mock import patch

import pytest
from pytest import approx

pytestmark = pytest.mark.both_readings


@pytest.fixture
async def marked(rig):
    led = await rig.add_led("sn3193")
    rig.kernel.lines[4].mark_of = led.chip
    await led.unit.set_options(pins={"mark_line": 4})
    return led


async def test_sdb_goes_high_and_stays_high_over_a_reload(rig, model):
    led = await rig.add_led(model, sdb=17)
    await led.on()
    assert min(led.level) > 0.99
    mark = len(led.chip.history)
    await led.unit.reload()
    await led.unit.set_options(refresh_interval=5)
    assert len(led.chip.history) == mark
    await rig.hass.config_entries.async_remove(led.unit.entry_id)
    await rig.hass.async_block_till_done()
    assert not rig.kernel.lines[17].requested


async def test_a_shared_sdb_goes_high_only_once_the_registers_are_safe(rig, readings):
    rig.kernel.add_bus(3)
    leds = [
        await rig.add_led("is31fl3197", sdb=17),
        await rig.add_led("is31fl3197", sdb=17, bus=3),
    ]
    if readings.answers_while_held:
        leds.append(await rig.add_led("sn3193", sdb=17))
    await rig.call("light.turn_on", *leds)
    await rig.stop()
    assert all(led.unit.dark for led in leds)
    for led in leds:
        with rig.editing_saved_state(led.unit) as saved:
            saved["data"]["lights"][led.key]["brightness"] = 128
    marks = [len(led.chip.history) for led in leds]
    await rig.start_in_time()
    for led, mark in zip(leds, marks, strict=True):
        assert (
            max(led.levels_since(mark)) == led.level == approx((0.22,) * 3, abs=0.005)
        )


async def test_a_dead_chip_does_not_keep_a_shared_sdb_low(rig):
    dead, alive = [await rig.add_led(m, sdb=17) for m in ("is31fl3197", "sn3193")]
    await alive.on()
    await rig.stop()
    rig.bus.claimed = {0x50}
    await rig.start_in_time()
    await rig.wait(2.1)
    assert (dead.state, alive.level) == ("unavailable", (1, 1, 1))
    assert len(rig.take_warnings()) == 1


@pytest.mark.parametrize(
    ("pins", "request_errno", "key"),
    [
        ({"sdb_line": 5}, errno.EBUSY, "pin_busy"),
        ({"sdb_line": 5}, errno.EACCES, "pin_no_permission"),
        ({"sdb_line": 99}, None, "pin_missing"),
        ({"sdb_line": 5, "sdb_chip": "4"}, None, "pin_missing"),
        ({"sdb_line": 5.5}, None, "invalid_line"),
    ],
)
async def test_a_bad_line_is_refused_in_both_dialogs(rig, pins, request_errno, key):
    unit = await rig.add_chip("sn3193", address=0x6B)
    rig.kernel.lines[5].request_errno = request_errno
    for dialog in (await unit.options(), await rig.chip_dialog("sn3193")):
        await dialog.submit(pins=pins)
        assert dialog.errors == {"base": key}
        assert dialog.values["sdb_line"] == pins["sdb_line"]


async def test_a_line_with_no_edges_will_do_for_sdb_only(rig):
    unit = await rig.add_chip("sn3193")
    rig.kernel.lines[5].has_interrupt = False
    dialog = await (await unit.options()).submit(pins={"mark_line": 5})
    assert dialog.errors == {"base": "pin_no_edges"}
    assert (await dialog.submit(pins={"sdb_line": 5})).done


async def test_one_line_cannot_be_both_pins(marked):
    dialog = await marked.unit.options()
    await dialog.submit(pins={"sdb_line": 6, "mark_line": 6})
    assert dialog.errors == {"base": "same_line"}
    assert (await dialog.submit(pins={"mark_line": 4})).done
    await marked.unit.set_options(pins={})
    assert not marked.rig.kernel.lines[4].requested


async def test_a_line_that_is_taken_later_is_a_repair(rig):
    led = await rig.add_led("is31fl3206", sdb=17)
    await led.on()
    await rig.stop()
    rig.kernel.lines[17].request_errno = errno.EBUSY
    await rig.start()
    assert ([*rig.issues], len(rig.take_warnings())) == (["pin_busy"], 1)
    rig.kernel.lines[17].request_errno = None
    await rig.wait(5)
    assert (rig.issues, led.level) == ({}, (1, 1, 1))


@contextmanager
def pip(rig, *, works):
    """Take gpiod away, and yield a stand-in for pip that may bring it back."""
    gpiod = sys.modules["gpiod"]

    def install(requirement, **_):
        if works:
            sys.modules["gpiod"] = gpiod
        return works

    def is_installed(requirement):
        return not requirement.startswith("gpiod") or sys.modules["gpiod"] is gpiod

    sys.modules["gpiod"] = None
    try:
        with (
            patch.object(rig.hass.config, "skip_pip", False),
            patch("homeassistant.util.package.is_installed", is_installed),
            patch(
                "homeassistant.util.package.install_package", side_effect=install
            ) as run,
        ):
            yield run
    finally:
        sys.modules["gpiod"] = gpiod


async def test_gpiod_is_installed_only_once_a_pin_needs_it(rig):
    with pip(rig, works=False) as install:
        led = await rig.add_led("sn3193")
        await led.on()
        assert (led.level, install.call_count) == ((1, 1, 1), 0)
        dialog = await (await led.unit.options()).submit(pins={"sdb_line": 5})
        assert dialog.errors == {"base": "pin_no_library"}
    with pip(rig, works=True) as install:
        assert (await dialog.submit(pins={"sdb_line": 5})).done
    assert install.call_args.args == ("gpiod>=2.2.1",)
    assert rig.kernel.lines[5].high


async def test_without_gpiod_only_a_chip_with_sdb_stays_dark(rig, marked):
    plain = await rig.add_led("is31fl3206")
    held = await rig.add_led("is31fl3197", sdb=17)
    await rig.call("light.turn_on", marked, plain, held)
    with pip(rig, works=False):
        await rig.restart()
        assert [led.state for led in (marked, plain, held)] == [
            "on",
            "on",
            "unavailable",
        ]
        assert "gpiod" in rig.issues["pin_no_library"]
        assert len(rig.take_warnings()) == 1
    await marked.unit.reload()
    await held.unit.reload()
    assert (held.state, rig.issues) == ("on", {})


async def test_the_mark_lets_the_chip_breathe_through_any_colours(rig, marked):
    colors = [[255, 255, 0], [255, 0, 255], [0, 255, 255], [255, 255, 255]]
    used = await marked.play(effect="blink", colors=colors)
    start = rig.now
    rig.bus.log.clear()
    await rig.wait(9.45)
    assert used["engine"] == "chip"
    assert marked.pulses(start) == [tuple(v / 255 for v in c) for c in colors * 2]
    assert len([transaction for transaction in rig.bus.log if transaction.data]) == 14


async def test_the_mark_counts_pulses(marked):
    assert (await marked.play(effect="blink_fast", repeat=23))["engine"] == "chip"
    assert len(await marked.watch_pulses(20)) == 23
    assert (marked.state, marked.chip.idle) == ("off", True)


async def test_a_missing_mark_reveals_a_power_loss(rig, marked):
    await marked.on(effect="blink", rgb_color=[0, 0, 255])
    rig.bus.log.clear()
    await rig.wait(400)
    assert not any(transaction.data for transaction in rig.bus.log)
    marked.chip.lose_power()
    await rig.wait(1.7)
    assert max(await marked.watch(1.3)) == (0, 0, 1)


async def test_a_mark_that_never_comes_is_given_up(rig, marked):
    rig.kernel.lines[4].mark_of = None
    await marked.play(effect="blink", colors=["yellow", "cyan"])
    await rig.wait(5)
    assert "V_BM" in rig.take_warnings()[0]
    assert {*await marked.watch_pulses(5.2)} == {(1, 1, 0), (0, 1, 1)}


async def test_a_stop_leaves_no_pattern_that_needs_feeding(rig, marked):
    await marked.play(effect="blink", colors=["yellow", "cyan"])
    await rig.stop()
    assert {*await marked.watch(3)} == {(1, 1, 1)}
