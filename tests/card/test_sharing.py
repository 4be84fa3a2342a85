"""Open cards share their recordings, and leave Home Assistant's executor to others."""

import asyncio
from threading import Event

import pytest

from .page import Page
from custom_components.lumissil.card.recorder import async_get_recorder


@pytest.fixture
async def second_page(rig, page):
    second = Page(rig, page.user)
    yield second
    second.close()


async def test_a_later_page_gets_the_same_recording(rig, page, second_page, led):
    await led.on(effect="candle")
    await page.watch(led)
    await rig.wait(5)
    await second_page.watch(led)
    assert second_page.view.keys() == page.view.keys()
    assert second_page.clips == page.clips
    assert second_page.colors == page.colors
    page.close()
    await led.on(effect="off", rgb_color=[0, 0, 255])
    await rig.wait(0.3)
    assert second_page.colors == [(0, 0, 255)]


async def test_effects_go_only_to_those_who_ask(rig, page, second_page, led):
    assert "effects" not in await page.watch(led, effects=False)
    assert (await second_page.watch(led))["effects"]
    await led.unit.save_effect("Mine", effect="blink")
    await rig.wait(0.3)
    assert second_page.view["effects"][-1]["name"] == "Mine"
    assert "effects" not in page.view


async def test_a_crowd_takes_one_executor_job_at_a_time(rig, page, monkeypatch):
    lights = await rig.add_singles("sn3218")
    for light in lights:
        await page.watch(light, effects=False)
    add_job = type(rig.hass).async_add_executor_job
    jobs = []
    running = []

    def count_jobs(hass, *job):
        jobs.append(add_job(hass, *job))
        running.append(sum(not each.done() for each in jobs))
        return jobs[-1]

    await rig.call("light.turn_on", *lights, effect="candle")
    # Saving the new state is an executor job too.
    await rig.wait(60)
    monkeypatch.setattr(type(rig.hass), "async_add_executor_job", count_jobs)
    await rig.wait(15)
    assert len(running) >= len(lights)
    assert max(running) == 1


async def test_a_look_that_is_replaced_while_it_waits_is_never_recorded(rig, page, led):
    await page.watch(led)
    page.messages.clear()
    async with async_get_recorder(rig.hass)._lock:  # noqa: SLF001
        for color in ([255, 0, 0], [0, 255, 0], [0, 0, 255]):
            await led.on(rgb_color=color)
            await rig.wait(0.3)
    await rig.wait(0.3)
    assert len(page.clips) == 1
    assert page.colors == [(0, 0, 255)]


async def test_a_job_stops_when_nobody_waits_for_it(rig):
    began = Event()
    ended = Event()

    def endless_job(rest):
        began.set()
        try:
            while True:
                rest()
        finally:
            ended.set()

    task = asyncio.create_task(async_get_recorder(rig.hass).async_run(endless_job))
    assert await asyncio.to_thread(began.wait, 10)
    task.cancel()
    assert await asyncio.to_thread(ended.wait, 10)
