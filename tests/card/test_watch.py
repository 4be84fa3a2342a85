"""The card shows what the simulated LED does, and the notifications that it holds."""

import asyncio
import json

import pytest
from pytest import approx

from homeassistant.helpers import entity_registry as er

from .page import CARD_TEXTS
from custom_components.lumissil.card.feed import UPDATE_INTERVAL_SECONDS
from custom_components.lumissil.lighting.reason import Reason


async def assert_follows(page, led, seconds, looks=61):
    """Compare them again and again. The LED may be a frame or two behind."""
    lit, rig = False, page.rig
    await rig.wait(UPDATE_INTERVAL_SECONDS)
    for _ in range(looks):
        await rig.wait(seconds / looks)
        colors = page.colors
        await rig.wait(0.05)
        recent = [led.pixels(level) for level in led.curve(rig.now - 0.08)]
        for pixel, color in enumerate(colors):
            for channel, value in enumerate(color):
                seen = [255 * levels[pixel][channel] ** (1 / 2.2) for levels in recent]
                # Near black, two of a chip's steps are 28 of a screen's.
                slack = 8 if value > 60 else 29
                assert min(seen) - slack <= value <= max(seen) + slack
                lit |= value > 30
    assert lit


@pytest.mark.parametrize(
    ("model", "look", "engine"),
    [
        ("sn3193", {"effect": "breathe", "rgb_color": [255, 128, 0]}, "chip"),
        ("is31fl3197", {"effect": "police"}, "chip"),
        ("is31fl3206", {"effect": "colorloop", "brightness": 150}, "host"),
        ("is31fl3206", {"effect": "heartbeat", "transition": 5}, "host"),
        ("sn3193", {"rgb_color": [0, 90, 255], "transition": 9}, None),
    ],
)
async def test_it_follows_the_led(page, led, look, engine):
    view = await page.watch(led)
    assert page.colors == [(0, 0, 0)]
    await led.on(**look)
    await assert_follows(page, led, 14)
    assert view["light"]["engine"] == engine


async def test_it_follows_notifications_on_single_pixels(rig, page):
    ring = await rig.add_led("is31fl3206", layout="strip")
    await ring.on(effect="breathe", rgb_color=[0, 255, 0])
    await page.watch(ring)
    await ring.notify(pixels=2, color="red", effect="blink", sticky=True)
    await ring.notify(pixels="4-3", color="blue", level=75, sticky=True)
    await assert_follows(page, ring, 40)
    assert [held["color"] for held in page.queue] == [[0, 0, 255], [255, 0, 0]]


async def test_it_follows_turns(rig, page, led):
    await led.unit.set_options(turn_seconds=4)
    await page.watch(led)
    await led.notify(color="red", effect="solid", sticky=True)
    await led.notify(color="blue", effect="solid", sticky=True)
    await rig.wait(2)
    for color in [(0, 0, 255), (255, 0, 0)] * 2:
        assert page.colors == [color]
        await rig.wait(4)


async def test_it_follows_a_notification_and_the_master_brightness(page, led):
    await led.on(rgb_color=[0, 255, 0])
    await page.watch(led)
    await led.unit.set_master(50)
    await led.notify(color="red", rise=0, hold=0.7, fall=0, gap=0.4, repeat=3)
    await assert_follows(page, led, 6)
    assert page.colors == [approx((0, 128, 0), abs=1)]
    assert page.view["light"]["master"] == 50
    assert page.rig.state(page.view["light"]["master_entity_id"]) == "50"


@pytest.mark.parametrize(
    "pattern",
    [
        {"effect": "scanner"},
        {"effect": "rainbow"},
        {"effect": "candle"},
        {"color": "orange", "level": 100, "level_to": 0, "duration": 40},
    ],
    ids=str,
)
async def test_it_follows_pixels_past_the_end_of_a_clip(rig, page, pattern):
    ring = await rig.add_led("is31fl3236a", layout="strip")
    await ring.play(**pattern)
    await page.watch(ring)
    await assert_follows(page, ring, 30)
    assert len(page.messages) < 8


async def test_the_list_says_which_pixels_show_what(rig, page):
    ring = await rig.add_led("is31fl3236a", layout="strip")
    await ring.on(effect="rainbow")
    await ring.notify(id="under", pixels=2, effect="solid", priority=1, sticky=True)
    await ring.notify(id="door", pixels="3-1", effect="blink", color="red", sticky=True)
    await ring.notify(id="tea", pixels="5-12", level=100, level_to=0, duration=60)
    await page.watch(ring)
    assert [(n["name"], n["showing"], n["pixels"]) for n in page.queue] == [
        ("tea", True, [*range(5, 13)]),
        ("door", True, [1, 2, 3]),
        ("under", False, [2]),
    ]
    await assert_follows(page, ring, 30)


async def test_the_list_says_whose_turn_it_is(rig, page, led):
    await led.unit.set_options(turn_seconds=4)
    for color in ("red", "blue"):
        await led.notify(id=color, effect="solid", color=color, sticky=True)
    await page.watch(led)
    await rig.wait(2)
    for name, color in [("blue", (0, 0, 255)), ("red", (255, 0, 0))] * 2:
        assert [n["name"] for n in page.queue if n["showing"]] == [name]
        assert [n["takes_turns"] for n in page.queue] == [True, True]
        assert page.colors == [color]
        await rig.wait(4)


async def test_a_gauge_that_gives_no_light_is_not_listed_as_showing(rig, page, led):
    await rig.set_state("sensor.air", "50")
    await led.unit.add_gauge("Air", source="sensor.air")
    await page.watch(led)
    assert [held["dark"] for held in page.queue] == [False]
    await led.unit.set_master(0)
    await rig.wait(0.5)
    assert [held["dark"] for held in page.queue] == [True]
    await rig.set_state("sensor.air", "unavailable")
    await rig.wait(0.5)
    assert page.queue == []


async def test_a_bar_is_dismissed_although_it_has_moved_on(rig, page, led):
    await led.notify(id="download", level=10, sticky=True)
    await page.watch(led)
    handle = page.queue[0]["handle"]
    await led.notify(id="download", level=20, sticky=True)
    await page.ask("dismiss", led, notification=handle)
    assert led.unit.dark


async def test_a_loop_is_sent_once_and_costs_the_bus_nothing(rig, page, led):
    await led.on(effect="breathe")
    await rig.wait(1)
    before = len(led.chip.history)
    await page.watch(led)
    await page.ask("preview", led, draft={"rise": 1})
    await rig.wait(9)
    page.messages.clear()
    await rig.wait(60)
    assert (page.messages, len(led.chip.history)) == ([], before)


@pytest.mark.parametrize(
    "pattern",
    [
        {"rise": 3600, "hold": 3600, "pulses": 1000, "motion": "bounce"},
        {"effect": "candle", "colors": ["red", "blue"], "motion": "forward"},
        {"rise": 0.01, "hold": 0.01, "fall": 0.01, "gap": 0.02, "pulses": 1000},
    ],
    ids=str,
)
async def test_messages_stay_small(rig, page, pattern):
    led = await rig.add_led("is31fl3731")
    await led.play(**pattern)
    view = await page.watch(led)
    assert view["clip"]["length"] > 3
    assert max(len(json.dumps(message)) for message in page.messages) < 250_000


async def test_a_flood_of_commands_is_not_passed_on(rig, page, led):
    await page.watch(led)
    for brightness in range(156, 256):
        await led.on(brightness=brightness)
        await rig.wait(0.01)
    await rig.wait(0.2)
    assert len(page.messages) < 20
    assert page.colors == [(255, 255, 255)]


async def test_a_closed_page_costs_nothing(rig, page, led):
    def watches():
        return [task.get_name() for task in asyncio.all_tasks()].count("lumissil watch")

    await led.on(effect="candle")
    await page.watch(led)
    assert watches() == 1
    page.close()
    await rig.wait()
    assert watches() == 0


@pytest.mark.parametrize(
    ("kind", "look", "color"),
    [
        ("single", {}, (255, 240, 214)),
        ("rgbw", {"rgbw_color": [0, 0, 0, 255]}, (255, 255, 255)),
        ("tunable_white", {"color_temp_kelvin": 2700}, (255, 167, 87)),
    ],
)
async def test_each_kind_has_its_color(rig, page, kind, look, color):
    unit = await rig.add_chip("sn3218", layout="none")
    count = {"single": 1, "tunable_white": 2, "rgbw": 4}[kind]
    led = await unit.add_light(kind, *range(1, count + 1))
    await led.on(**look)
    await page.watch(led)
    assert page.colors == [approx(color, abs=1)]


async def test_the_queue_is_in_order_and_each_can_be_dismissed(rig, page, led):
    await led.notify(effect="solid", color="red", duration=60)
    await rig.wait(10)
    await led.notify(effect="solid", color="blue", sticky=True)
    await led.notify(effect="solid", color="lime", id="low", sticky=True, priority=1)
    await page.watch(led)
    assert [(n["name"], n["color"], n["left"]) for n in page.queue] == [
        (None, [0, 0, 255], None),
        (None, [255, 0, 0], approx(50, abs=0.3)),
        ("low", [0, 255, 0], None),
    ]
    assert [n["showing"] for n in page.queue] == [True, False, False]
    for level in ((1, 0, 0), (0, 1, 0), (0, 0, 0)):
        await page.ask("dismiss", led, notification=page.queue[0]["handle"])
        await rig.wait(0.2)
        assert led.level == approx(level, abs=0.005)


async def test_dismissing_an_alert_ends_it_on_all_its_lights(rig, page):
    unit = await rig.add_chip("is31fl3206")
    switch = await unit.add_alert("Door", effect="solid")
    await rig.call("switch.turn_on", switch)
    await page.watch(unit.lights[0])
    assert not unit.dark
    await page.ask("dismiss", unit.lights[0], notification=page.queue[0]["handle"])
    assert (unit.dark, rig.state(switch)) == (True, "off")


async def test_it_outlasts_a_reload_a_fault_and_a_removal(rig, page, led):
    view = await page.watch(led)
    await led.unit.save_effect("Mine", effect="blink")
    await led.on(rgb_color=[255, 0, 0])
    await rig.wait(0.5)
    assert [e["name"] for e in view["effects"]] == led.attributes["effect_list"]
    assert page.colors == [(255, 0, 0)]
    led.chip.present = False
    await rig.wait(30)
    assert (view["light"]["available"], view["clip"]) == (False, None)
    assert "is unavailable" in rig.take_warnings()[0]
    led.chip.present = True
    await rig.wait(60)
    assert page.colors == [(255, 0, 0)]
    er.async_get(rig.hass).async_remove(led.entity_id)
    await rig.wait(0.5)
    assert view["light"] is None


async def test_a_new_entity_id_leaves_no_light_under_the_old_one(rig, page, led):
    view = await page.watch(led)
    er.async_get(rig.hass).async_update_entity(led.entity_id, new_entity_id="light.new")
    await rig.settle()
    await rig.wait(0.5)
    assert view["light"] is None


def test_every_reason_has_a_text():
    assert {f"reason.{reason}" for reason in Reason} <= {
        *json.loads(CARD_TEXTS.read_text())
    }
