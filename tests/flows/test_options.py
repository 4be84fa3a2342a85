"""The chip-wide settings."""

import pytest
from pytest import approx

from ..rig import ENGINE_MODELS, refused
from simulator.chips.is31fl3197 import Pump
from simulator.readings import Readings

SIX = ["breathe", "breathe_slow", "breathe_fast", "blink", "blink_fast", "beacon"]
COLORED = ["colorloop", "colorloop_slow", "police"]


@pytest.mark.parametrize(
    ("model", "own", "signals"),
    [
        ("is31fl3191", "max_current", SIX),
        ("is31fl3193d", "max_current", SIX + COLORED),
        ("sn3193", "max_current mark_chip mark_line", SIX + COLORED),
        (
            "is31fl3197",
            "dimming idle_mode charge_pump charge_pump_start headroom phase_delay",
            [*SIX, "heartbeat", *COLORED],
        ),
        ("is31fl3206", "pwm_frequency", []),
        ("sn3218", "", []),
    ],
)
async def test_only_what_the_chip_has_is_shown(led, own, signals):
    dialog = await led.unit.options()
    common = {"turn_seconds", "refresh_interval", "on_stop", "sdb_chip", "sdb_line"}
    if signals:
        common |= {"on_crash", "use_engine"}
        assert [*dialog.choices("on_crash")] == ["off", *signals]
    assert {*map(str, dialog.fields)} == common | {*own.split()}
    assert [*dialog.choices("on_stop")] == ["keep", "off", *signals]
    await led.on(brightness=90)
    mark = len(led.chip.history)
    assert (await dialog.submit()).done
    assert len(led.chip.history) == mark


async def test_the_refresh_interval_is_whole_seconds(rig):
    led = await rig.add_led("sn3193")
    dialog = await (await led.unit.options()).submit(
        refresh_interval=0.5, on_stop="off"
    )
    assert (dialog.errors, dialog.values["on_stop"]) == (
        {"refresh_interval": "not_whole"},
        "off",
    )
    await dialog.submit(refresh_interval=2)
    await led.on()
    led.chip.lose_power()
    await rig.wait(2.1)
    assert led.level == (1, 1, 1)


async def test_a_new_current_limit_applies_at_once(rig):
    led = await rig.add_led("sn3193", max_current="42")
    await led.on()
    await led.unit.set_options(max_current="10")
    assert led.chip.currents == approx((10,) * 3, abs=0.05)


async def test_the_3206s_pwm_frequency(rig):
    unit = await rig.add_chip("is31fl3206")
    assert unit.chip.pwm_hertz == 24000
    await unit.set_options(pwm_frequency="3.6")
    assert unit.chip.pwm_hertz == 3600


async def test_the_3236as_pwm_frequency(rig):
    unit = await rig.add_chip("is31fl3236a")
    assert unit.chip.pwm_hertz == 22000
    await unit.set_options(pwm_frequency="3")
    assert unit.chip.pwm_hertz == 3000


async def test_the_3197s_pump_and_phase(rig):
    unit = await rig.add_chip("is31fl3197", layout="none")
    await unit.add_light("tunable_white", 1, 4)
    assert unit.chip.pump == Pump("auto", "1x", 150, {0, 3})
    for working, start, headroom in (("1_5x", "2x", 50), ("2x", "1_5x", 300)):
        await unit.set_options(
            charge_pump=working, charge_pump_start=start, headroom=str(headroom)
        )
        ratios = (ratio.replace("_", ".") for ratio in (working, start))
        assert unit.chip.pump == Pump(*ratios, headroom, {0, 3})
    assert unit.chip.phase_delay_mode == 1
    await unit.set_options(phase_delay="mode_2")
    assert (unit.chip.phase_delay_mode, unit.chip.pump.working) == (2, "2x")


@pytest.mark.both_readings
@pytest.mark.parametrize("mode", [1, 2])
async def test_a_sleeping_3197_is_left_alone(rig, mode):
    led = await rig.add_led("is31fl3197")
    await led.unit.set_options(idle_mode=f"sleep_{mode}")
    for _ in range(2):
        await rig.wait(31)
        assert led.chip.sleep == mode
        await led.on()
        assert min(map(min, await led.watch(60))) > 0.99
        await led.off()


@pytest.mark.both_readings
async def test_current_level_mode_dims_without_pwm(rig):
    unit = await rig.add_chip("is31fl3197")
    rgb, out4 = unit.lights
    await rig.call("light.turn_on", rgb, out4, brightness=128)
    assert unit.chip.chopped_outputs == {0, 1, 2, 3}
    mark = len(unit.chip.history)
    await unit.set_options(dimming="current")
    assert unit.chip.chopped_outputs == set()
    assert max(rgb.levels_since(mark)) == rgb.level == approx((56 / 255,) * 3)
    await rgb.on(effect="blink")
    await out4.on(brightness=1)
    assert (rgb.on_engine, out4.level) == (True, approx((1 / 255,)))


@pytest.mark.parametrize("readings", [Readings(weak_supply=True)])
async def test_a_3197_starts_on_a_weak_supply(rig):
    led = await rig.add_led("is31fl3197")
    await led.on()
    assert led.level == approx((1, 1, 1), abs=0.001)
    assert led.chip.pump.watched_outputs == {0, 1, 2, 3}


async def test_current_level_mode_is_written_as_drivers_write_it(rig):
    led = await rig.add_led("is31fl3197")
    await led.unit.set_options(dimming="current")
    await led.on()
    assert (led.chip.registers[0x02], led.level) == (0x7F, approx((1, 1, 1)))


@pytest.mark.both_readings
@pytest.mark.parametrize("model", ENGINE_MODELS)
async def test_with_the_engine_off_the_host_plays_everything(rig, led):
    await led.on(effect="blink")
    dialog = await led.unit.options()
    for field in ("on_stop", "on_crash"):
        await dialog.submit(use_engine=False, **{field: "blink"})
        assert dialog.errors == {field: "needs_engine"}
    assert (await dialog.submit(use_engine=False)).done
    mark = len(led.chip.history)
    assert (await led.play(effect="blink"))["reason"] == "engine_off"
    assert len(await led.watch_pulses(3.8)) == 3
    with refused("chip_cannot_engine_off"):
        await led.play(engine="chip")
    await rig.restart()
    assert not any(state.engine for state in led.chip.history.states[mark:])


async def test_the_3197s_rare_options_are_folded_and_kept(rig):
    unit = await rig.add_chip("is31fl3197")
    assert "headroom" not in (await unit.options()).result["data_schema"].schema
    await unit.set_options(power={"headroom": "300"})
    await unit.set_options(refresh_interval=5)
    assert unit.chip.pump.headroom_millivolts == 300
