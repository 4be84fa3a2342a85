"""The card's script is a dashboard resource, and its failures never stop the lights."""

import asyncio
import re
from types import SimpleNamespace
from unittest.mock import AsyncMock

import pytest

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.dashboard import LovelaceStorage
from homeassistant.components.lovelace.resources import (
    ResourceStorageCollection,
    ResourceYAMLCollection,
)
from homeassistant.setup import async_setup_component

from custom_components.lumissil.card import async_setup_card
from simulator.core import async_prepare_core

ANOTHER_CARD = "/local/another-card.js"
OLD_LOADER = "data:text/javascript,/*lumissil-card*/var left=300,load=()=>{}"
OLD_VERSION = "/lumissil/card.js?v=0123"


def add_a_frontend(hass):
    """Make a core seem to have a frontend. The rig has no web server."""
    hass.config.components.add("frontend")
    hass.http = SimpleNamespace(async_register_static_paths=AsyncMock())
    hass.data[DATA_EXTRA_MODULE_URL] = set()


@pytest.fixture
def hass(rig):
    add_a_frontend(rig.hass)
    return rig.hass


async def store_resources(hass, *urls):
    """Give Lovelace these resources, not yet loaded, and return a reader of them."""
    resources = ResourceStorageCollection(hass, LovelaceStorage(hass, None))
    items = [{"id": url, "type": "module", "url": url} for url in urls]
    await resources.store.async_save({"items": items})
    hass.data[LOVELACE_DATA] = SimpleNamespace(
        resource_mode="storage", resources=resources
    )
    return lambda: [item["url"] for item in resources.async_items()]


@pytest.mark.parametrize("earlier", [[], [OLD_LOADER], [OLD_VERSION, OLD_LOADER]])
async def test_it_is_listed_once_while_there_is_a_chip(rig, hass, earlier):
    listed = await store_resources(hass, ANOTHER_CARD, *earlier)
    unit = await rig.add_chip("sn3193")
    await async_setup_card(hass)
    await unit.reload()
    (url,) = hass.data[DATA_EXTRA_MODULE_URL]
    assert re.fullmatch(r"/lumissil/card\.js\?v=\w{12}", url)
    assert listed() == [ANOTHER_CARD, url]
    await hass.config_entries.async_remove(unit.entry_id)
    await hass.async_block_till_done()
    assert listed() == [ANOTHER_CARD]
    await rig.add_chip("is31fl3206")
    assert listed() == [ANOTHER_CARD, url]


async def test_resources_in_yaml_are_left_alone(rig, hass):
    resources = ResourceYAMLCollection([{"type": "module", "url": OLD_VERSION}])
    hass.data[LOVELACE_DATA] = SimpleNamespace(
        resource_mode="yaml", resources=resources
    )
    await rig.add_chip("sn3193")
    await async_setup_card(hass)
    assert [item["url"] for item in resources.async_items()] == [OLD_VERSION]
    assert hass.data[DATA_EXTRA_MODULE_URL]


async def test_a_change_in_lovelace_costs_only_the_resource(rig, hass):
    hass.data[LOVELACE_DATA] = object()
    await async_setup_card(hass)
    led = await rig.add_led("sn3193")
    await led.unit.reload()
    await led.on()
    assert not led.unit.dark
    assert hass.data[DATA_EXTRA_MODULE_URL]
    (warning,) = rig.take_warnings()
    assert "could not be listed" in warning


@pytest.mark.parametrize("lovelace", [{}, {LOVELACE_DATA: object()}])
async def test_a_start_with_a_changed_lovelace_brings_the_lights_back(rig, lovelace):
    led = await rig.add_led("sn3193")
    await led.on(color_name="red")
    await rig.stop(at_once=True)
    led.chip.lose_power()
    rig.hass = await async_prepare_core(str(rig.folder))
    add_a_frontend(rig.hass)
    rig.hass.data.update(lovelace)
    assert await async_setup_component(rig.hass, "lumissil", {})
    await rig.hass.async_start()
    await rig.wait(1)
    assert led.level == (1, 0, 0)
    (warning,) = rig.take_warnings()
    assert "could not be listed" in warning


async def test_a_later_failure_in_lovelace_is_logged_once(rig, hass):
    await store_resources(hass)
    await async_setup_card(hass)
    resources = hass.data[LOVELACE_DATA].resources

    async def fail_slowly():
        # The next change of the config entry comes meanwhile.
        await asyncio.sleep(0)
        raise OSError

    resources.async_get_info = fail_slowly
    led = await rig.add_led("sn3193")
    await led.on()
    assert not led.unit.dark
    (warning,) = rig.take_warnings()
    assert "could not be listed" in warning


async def test_the_lights_work_if_the_script_cannot_be_served(rig, hass):
    hass.http.async_register_static_paths.side_effect = RuntimeError
    await async_setup_card(hass)
    led = await rig.add_led("sn3193")
    await led.on()
    assert not led.unit.dark
    (warning,) = rig.take_warnings()
    assert "card could not be set up" in warning
