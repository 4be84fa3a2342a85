"""Adding a chip or a board, and moving it."""

import errno
import stat

import pytest
from pytest import approx

from ..rig import Unit
from custom_components.lumissil.config.boards import BOARDS
from simulator.adapter import UsbBridge
from simulator.chips.stranger import Stranger
from simulator.readings import Readings


async def test_the_first_form_lists_buses_and_touches_none(rig):
    rig.kernel.add_bus(0, name="fef04500.i2c")
    dialog = await rig.config_dialog()
    assert dialog.choices("bus") == {
        "/dev/i2c-0": "/dev/i2c-0 (fef04500.i2c)",
        "/dev/i2c-1": "/dev/i2c-1 (bcm2835 (i2c@7e804000))",
    }
    assert dialog.values == {"bus": "/dev/i2c-1"}
    await dialog.submit(model="sn3193", bus=" i2c-1 ")
    assert [*dialog.choices("address").values()] == [
        *("0x68 (AD → GND)", "0x69 (AD → SCL)", "0x6a (AD → SDA)", "0x6b (AD → VCC)")
    ]
    assert (dialog.values["layout"], dialog.values["max_current"]) == ("rgb", "5")
    assert rig.bus.log == []


async def test_the_headers_bus_is_suggested_before_the_cameras(rig):
    rig.kernel.add_bus(0, name="i2c-22-mux (chan_id 0)")
    rig.kernel.add_bus(10, name="i2c-22-mux (chan_id 1)")
    rig.kernel.add_bus(22, name="bcm2835 (i2c@7e205000)")
    assert (await rig.config_dialog()).values == {"bus": "/dev/i2c-1"}
    del rig.kernel.adapters[1]
    assert (await rig.config_dialog()).values == {}
    rig.kernel.add_bus(23, name="CP2112 SMBus Bridge on hidraw3")
    assert (await rig.config_dialog()).values == {"bus": "/dev/i2c-23"}


@pytest.mark.parametrize("kind", [stat.S_IFCHR, stat.S_IFDIR, stat.S_IFREG])
async def test_a_node_that_is_no_i2c_device_is_left_out(rig, kind):
    rig.kernel.false_nodes[0] = kind
    assert [*(await rig.config_dialog()).choices("bus")] == ["/dev/i2c-1"]
    led = await rig.add_led("sn3193")
    await led.on()
    assert led.level == (1, 1, 1)


@pytest.mark.parametrize(
    ("model", "layout", "lights"),
    [
        ("is31fl3191", None, {"led": [0]}),
        ("sn3193", "none", {}),
        ("is31fl3197", None, {"rgb": [0, 1, 2], "out4": [3]}),
        ("is31fl3197", "rgbw", {"rgbw": [0, 1, 2, 3]}),
        (
            "sn3218",
            "rgbw",
            {f"rgbw_{n + 1}": [*range(4 * n, 4 * n + 4)] for n in range(4)}
            | {"out17": [16], "out18": [17]},
        ),
    ],
)
async def test_layouts(rig, model, layout, lights):
    unit = await rig.add_chip(model, **{"layout": layout} if layout else {})
    assert {led.entity_id: led.outputs for led in unit.lights} == {
        f"light.{model}_{name}": outputs for name, outputs in lights.items()
    }


@pytest.mark.parametrize("milliamps", ["5", "10", "17.5", "30", "42"])
async def test_max_current(rig, milliamps):
    led = await rig.add_led("is31fl3193d", max_current=milliamps)
    await led.on()
    assert led.chip.currents == approx((float(milliamps),) * 3, rel=0.005)


@pytest.mark.parametrize(
    ("attribute", "value", "key", "advice"),
    [
        ("transfer_errno", errno.EREMOTEIO, "no_answer", "wiring"),
        ("transfer_errno", errno.ENXIO, "no_answer", "wiring"),
        ("transfer_errno", errno.EIO, "no_answer", "wiring"),
        ("transfer_errno", errno.ETIMEDOUT, "no_answer", "0x6a on /dev/i2c-1"),
        ("transfer_errno", errno.EAGAIN, "bus_busy", "Try again"),
        ("transfer_errno", errno.EBUSY, "bus_busy", "Try again"),
        ("transfer_errno", errno.ENODEV, "unplugged", "unplugged"),
        ("transfer_errno", errno.EPROTO, "unexpected", "Protocol error"),
        ("claimed", {0x6A}, "address_busy", "dtoverlay"),
    ],
)
async def test_a_chip_that_cannot_be_reached(rig, attribute, value, key, advice):
    rig.bus.usb = UsbBridge("1")
    rig.solder("sn3193", 0x6A)
    healthy = getattr(rig.bus, attribute)
    setattr(rig.bus, attribute, value)
    typed = {"address": "0x6a", "layout": "channels", "max_current": "10"}
    dialog = await (await rig.chip_dialog("sn3193")).submit(**typed)
    assert (dialog.step, dialog.errors) == ("chip", {"base": key})
    assert advice in dialog.text
    assert typed.items() <= dialog.values.items()
    setattr(rig.bus, attribute, healthy)
    assert (await dialog.submit(**typed)).done
    assert {transaction.address for transaction in rig.bus.log} == {0x6A}


@pytest.mark.parametrize(
    ("bus", "open_errno", "key", "advice"),
    [
        ("/dev/i2c-4", None, "bus_missing", "were found: /dev/i2c-1."),
        ("1", errno.EACCES, "no_permission", "--device /dev/i2c-1"),
        ("/dev/i2c-1", errno.EPERM, "no_permission", "i2c group"),
        ("/dev/null", None, "not_i2c", "/dev/null"),
        ("/dev", None, "not_i2c", "/dev"),
        ("header", None, "invalid_bus", "/dev/i2c-1"),
    ],
)
async def test_a_bus_that_cannot_be_opened(rig, bus, open_errno, key, advice):
    rig.bus.open_errno = open_errno
    dialog = await (await rig.config_dialog()).submit(model="is31fl3206", bus=bus)
    assert (dialog.step, [*dialog.errors.values()]) == ("user", [key])
    assert advice in dialog.text
    assert dialog.values == {"model": "is31fl3206", "bus": bus}


async def test_with_no_bus_it_says_how_to_turn_i2c_on(rig):
    rig.kernel.adapters.clear()
    dialog = await rig.config_dialog()
    assert dialog.errors == {"base": "no_bus"}
    assert all(s in dialog.text for s in ("rpi-i2c.conf", "i2c_arm=on", "--device"))


async def test_the_same_place_twice(rig):
    await rig.add_chip("sn3193", address=0x6B)
    rig.bus.log.clear()
    dialog = await (await rig.chip_dialog("is31fl3193d")).submit(max_current="30")
    assert dialog.errors == {"base": "already_configured"}
    assert (dialog.values["max_current"], rig.bus.log) == ("30", [])
    assert (await rig.add_chip("sn3193")).entry.title == "SN3193 #2"


@pytest.mark.parametrize(
    ("content", "key"), [(0xFF, "wrong_device"), (0xCE, "is31fl3194")]
)
async def test_the_3197s_id_is_checked_before_any_write(rig, content, key):
    stranger = rig.bus.targets[0x53] = Stranger(content)
    dialog = await (await rig.chip_dialog("is31fl3197")).submit(address="0x53")
    assert (dialog.errors, stranger.written) == ({"base": key}, [])


async def test_a_device_that_answers_a_read_is_not_written_unconfirmed(rig):
    clock = rig.bus.targets[0x68] = Stranger()
    dialog = await (await rig.chip_dialog("is31fl3191")).submit()
    assert (dialog.step, dialog.values) == ("confirm_risk", {"confirm": False})
    assert "answered a read" in dialog.text
    await dialog.submit()
    assert dialog.errors["confirm"] == "not_confirmed"
    await dialog.close()
    assert (clock.reads, len(rig.bus.log)) == (1, 1)


@pytest.mark.parametrize("readings", [Readings(answers_reads=True)])
async def test_a_chip_that_answers_reads_works_once_confirmed(rig):
    _, chip = rig.solder("is31fl3206")
    dialog = await (await rig.chip_dialog("is31fl3206")).submit()
    assert (await dialog.submit(confirm=True)).done
    await rig.call("light.turn_on", "light.is31fl3206_rgb_1")
    assert (all(chip.currents[:3]), chip.reads) == (True, 1)


@pytest.mark.parametrize(
    ("name", "risky"),
    [
        ("fef09500.i2c", True),
        ("107d508200.i2c", True),
        ("SMBus I801 adapter at efa0", True),
        ("i915 gmbus dpb", True),
        ("rk3x-i2c", True),
        ("Synopsys DesignWare I2C adapter", False),
        ("CP2112 SMBus Bridge on hidraw3", False),
    ],
)
async def test_a_system_bus_is_not_touched_unconfirmed(rig, name, risky):
    adapter = rig.kernel.add_bus(20, name=name)
    rig.solder("is31fl3197", bus=20)
    dialog = await (await rig.chip_dialog("is31fl3197", bus=20)).submit()
    if risky:
        assert (name in dialog.text, adapter.log) == (True, [])
        await dialog.submit(confirm=True)
    assert dialog.done


async def test_reconfigure_keeps_entities_and_settings(rig):
    unit = await rig.add_chip("sn3193", max_current="10")
    (led,) = unit.lights
    await led.on(rgb_color=[255, 0, 0])
    entity_id, old = led.entity_id, unit.chip
    assert (await (await unit.reconfigure()).submit(bus="1")).done
    assert old.reads == 1
    rig.kernel.add_bus(11)
    dialog = await unit.reconfigure()
    assert dialog.values == {"bus": "/dev/i2c-1", "address": "0x68"}
    assert (await dialog.submit(bus="12")).errors == {"base": "bus_missing"}
    await dialog.submit(bus="/dev/i2c-11", address="0x69")
    assert (dialog.step, dialog.errors) == ("reconfigure", {"base": "no_answer"})
    _, new = rig.solder("sn3193", 0x69, bus=11)
    assert (await dialog.submit(bus="/dev/i2c-11", address="0x69")).done
    assert (led.entity_id, led.state) == (entity_id, "on")
    assert (new.currents, old.idle) == (approx((10, 0, 0), abs=0.05), True)


async def test_reconfigure_refuses_another_chips_place(rig):
    unit, _ = await rig.add_chip("sn3193"), await rig.add_chip("sn3193")
    dialog = await (await unit.reconfigure()).submit(bus="1", address="0x69")
    assert dialog.errors == {"base": "already_configured"}


async def test_reconfigure_loads_an_entry_that_was_not_loaded(rig):
    led = await rig.add_led("sn3193")
    await rig.hass.config_entries.async_unload(led.unit.entry_id)
    assert (await (await led.unit.reconfigure()).submit(bus="1")).done
    assert led.state == "off"


@pytest.mark.parametrize(
    ("board", "model", "address", "count", "light", "lit"),
    [
        ("waveshare_lcd1602", "sn3193", 0x6B, 1, "lcd1602_backlight", {1: 42}),
        ("arduino_giga_display", "is31fl3197", 0x50, 1, "giga_display_rgb", {1: 5}),
        ("pimoroni_piglow", "sn3218", 0x54, 18, "piglow_leg_2_green", {14: 23}),
        ("pimoroni_piglow", "sn3218", 0x54, 18, "piglow_leg_3_white", {13: 23}),
        *(
            (
                "pimoroni_automation_hat",
                "sn3218",
                0x54,
                18,
                f"automation_hat_{n}",
                {o: 23 * 15 / 256},
            )
            for n, o in {"input_1": 15, "relay_2_nc": 10, "power": 18}.items()
        ),
        ("pimoroni_gfx_hat", "sn3218", 0x54, 6, "gfx_hat_zone_1", {9: 23}),
        (
            "pimoroni_display_o_tron_hat",
            "sn3218",
            0x54,
            6,
            "display_o_tron_hat_zone_2",
            {6: 23 * 176 / 256},
        ),
    ],
)
async def test_a_board_brings_its_address_and_lights(
    rig, board, model, address, count, light, lit
):
    dialog = await rig.chip_dialog(board)
    assert (dialog.step, dialog.errors) == ("user", {"base": "no_answer"})
    _, chip = rig.solder(model, address)
    assert (await dialog.submit(**dialog.values)).done
    unit = Unit(rig, model, chip, dialog.result["result"].entry_id)
    outputs = [output for led in unit.lights for output in led.outputs]
    assert (len(unit.lights), len(outputs)) == (count, len({*outputs}))
    await rig.call("light.turn_on", f"light.{light}", rgb_color=[255, 0, 0])
    shown = {output: mA for output, mA in enumerate(chip.currents, 1) if mA}
    assert shown == approx(lit, rel=0.005)


@pytest.mark.parametrize("board", BOARDS)
async def test_only_a_board_whose_chip_has_no_id_asks_a_second_time(rig, board):
    rig.solder(BOARDS[board].model, BOARDS[board].address)
    dialog = await rig.chip_dialog(board)
    # Getting started names these.
    asks = "5x5" in board or "led_shim" in board
    assert (dialog.step, dialog.done) == (
        ("confirm_risk", False) if asks else (None, True)
    )
