"""Lumissil's I2C LED drivers as Home Assistant lights."""

import asyncio
from functools import partial

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import Event, HassJob, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.typing import ConfigType

from .card import async_setup_card
from .config.reloads import async_get_reloader, async_wait_for_reloads
from .connection.hub import async_get_hub
from .connection.kept_controllers import async_take_controller
from .connection.link import Link
from .connection.pins import async_prepare_pins
from .const import DOMAIN
from .coordinator import LumissilConfigEntry, LumissilCoordinator
from .events import async_fire_connected
from .fields.catalog import Catalog, all_saved_effects, clashing_names
from .fields.former_names import async_follow_renames
from .indicators.manager import async_get_indicator_manager
from .issues import async_report_clashes
from .lighting.chip_state import NO_LIGHTS
from .persistence.memory import async_get_memory, async_load_all, async_save_all
from .services import async_list_effects, async_setup_services

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BUTTON,
    Platform.LIGHT,
    Platform.NUMBER,
    Platform.SENSOR,
    Platform.SWITCH,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions and the card, and start the alerts."""
    await async_setup_services(hass)
    await async_setup_card(hass)
    await async_load_all(hass)
    async_get_indicator_manager(hass).async_start()
    # This comes first, so that a renamed effect is never taken for a deleted one.
    async_follow_renames(hass)
    async_dispatcher_connect(
        hass, SIGNAL_CONFIG_ENTRY_CHANGED, partial(_async_follow_edits, hass)
    )

    # The stop event comes after users' shutdown automations, which may still need us.
    async def async_stop(_: Event) -> None:
        """Stop the alerts and the chips, and save their state, at shutdown."""
        async_get_indicator_manager(hass).async_stop()
        await async_wait_for_reloads(hass)
        entries = hass.config_entries.async_loaded_entries(DOMAIN)
        await asyncio.gather(*(entry.runtime_data.async_stop() for entry in entries))
        await async_save_all(hass)
        await async_get_hub(hass).async_release_pins()

    # Core would cancel a reload that is under way, and leave its chip to nobody.
    hass.async_add_shutdown_job(HassJob(async_wait_for_reloads), hass)
    hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, async_stop)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: LumissilConfigEntry) -> bool:
    """Set up a chip's config entry: restore its lights, connect, and add entities.

    One that does not answer loads too, with its lights unavailable: the driver finds
    it again within seconds, where core's retries would take up to ten minutes.
    """
    async_get_reloader(hass).async_note_setup(entry)
    await async_prepare_pins(hass, entry)
    coordinator = LumissilCoordinator(hass, entry, async_get_memory(hass, entry))
    entry.runtime_data = coordinator
    await coordinator.async_restore()
    try:
        await _async_start_chip(hass, coordinator)
    except BaseException:
        # Core does not unload an entry whose set-up has failed or was cancelled.
        await _async_release_chip(hass, coordinator)
        raise
    return True


async def _async_start_chip(
    hass: HomeAssistant, coordinator: LumissilCoordinator
) -> None:
    """Put the indicators on a restored chip, connect to it, and add its entities."""
    entry = coordinator.config_entry
    async_get_indicator_manager(hass).async_attach(coordinator)
    await coordinator.async_connect()

    config = coordinator.link.config
    bus = coordinator.link.worker.bus.adapter or config.bus
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        manufacturer="Lumissil",
        # The list of chips shows only the model, so the address goes there too.
        model=f"{config.model.name} at {config.address:#04x} on {bus.path}",
        name=entry.title,
    )
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    if coordinator.last_update_success:
        async_fire_connected(hass, entry)


async def _async_release_chip(
    hass: HomeAssistant, coordinator: LumissilCoordinator
) -> None:
    """Disconnect from a chip, and release its bus and, soon after, its GPIO lines."""
    await coordinator.async_unload()
    hub = async_get_hub(hass)
    hass.async_create_task(hub.async_release_pins(coordinator.config_entry))


async def async_unload_entry(hass: HomeAssistant, entry: LumissilConfigEntry) -> bool:
    """Unload a chip's config entry, and release its bus and GPIO lines."""
    if unloaded := await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        await _async_release_chip(hass, entry.runtime_data)
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: LumissilConfigEntry) -> None:
    """Leave a removed chip dark, and forget its state."""
    if not entry.disabled_by:
        link = Link(hass, entry, lambda _: None)
        await link.async_open(NO_LIGHTS)
        await link.async_close()
        hass.async_create_task(async_get_hub(hass).async_release_pins(entry))
    async_take_controller(hass, entry)
    async_get_reloader(hass).async_forget(entry)
    async_get_indicator_manager(hass).async_detach(entry)
    await async_get_memory(hass, entry).async_erase()
    async_report_clashes(hass, entry, [])


@callback
def _async_follow_edits(
    hass: HomeAssistant, change: ConfigEntryChange, entry: ConfigEntry
) -> None:
    """Update the saved effects and the alerts after a config entry has changed.

    Reload its chip if the change needs that.
    """
    if entry.domain != DOMAIN:
        return
    _async_share_saved_effects(hass)
    async_get_indicator_manager(hass).async_sync()
    if entry.state is ConfigEntryState.LOADED:
        async_report_clashes(hass, entry, clashing_names(entry))
    async_get_reloader(hass).async_reload_if_outdated(entry)


@callback
def _async_share_saved_effects(hass: HomeAssistant) -> None:
    """Pass the current saved effects to the action editor and to every loaded chip."""
    shared = all_saved_effects(hass)
    async_list_effects(hass, [*shared])
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        entry.runtime_data.async_set_catalog(Catalog(entry, shared))
