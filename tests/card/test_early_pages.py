"""The dashboard resource that gets the card to pages opened during a start."""

from types import SimpleNamespace

from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.dashboard import LovelaceStorage
from homeassistant.components.lovelace.resources import ResourceStorageCollection

from custom_components.lumissil.card.early_pages import LOADER, async_keep_loader

OWN = "/local/another-card.js"


async def test_it_is_there_once_while_there_is_a_chip_and_spares_others(rig, led):
    hass = rig.hass
    resources = ResourceStorageCollection(hass, LovelaceStorage(hass, None))
    stored = [{"id": url, "type": "module", "url": url} for url in (OWN, LOADER[:-9])]
    await resources.store.async_save({"items": stored})
    hass.data[LOVELACE_DATA] = SimpleNamespace(resources=resources)

    await async_keep_loader(hass)
    await led.unit.reload()
    assert [item["url"] for item in resources.async_items()] == [OWN, LOADER]
    await hass.config_entries.async_remove(led.unit.entry_id)
    await hass.async_block_till_done()
    assert [item["url"] for item in resources.async_items()] == [OWN]
