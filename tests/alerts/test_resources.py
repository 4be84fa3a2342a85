"""Alerts and gauges poll only if they must, and leave nothing running behind."""

import asyncio
from datetime import timedelta
from unittest.mock import patch

import pytest

from homeassistant.core import CoreState
from homeassistant.helpers import (
    area_registry as ar,
    condition,
    entity_registry as er,
    trace,
)
from homeassistant.helpers.template import Template
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

from .home import (
    CO2,
    CO2_IS_HIGH,
    DARK,
    DOOR,
    RED,
    add_entity,
    add_red_alert,
    is_in,
    seconds,
    template,
)

POLLED = template("{{ now().year > 2000 }}")


def timers(rig):
    """Return how many of our timers are set."""
    scheduled = get_scheduled_timer_handles(rig.hass.loop)
    return sum("Deadline" in repr(one) and not one.cancelled() for one in scheduled)


def listeners(rig):
    """Return how many listeners there are for entities, areas and timers."""
    counts = rig.hass.bus.async_listeners()
    events = ("state_changed", "area_registry_updated", "timer.started")
    return [counts.get(event, 0) for event in events]


@pytest.fixture(autouse=True)
async def entities(rig, led):
    await rig.set_state(CO2, "1300")
    await add_entity(rig, DOOR, "on", device_class="door")
    # Once any alert is raised, the system's clock is watched with a timer.
    await rig.call("switch.turn_on", await add_red_alert(led, name="First", pixels=4))


@pytest.fixture
async def any_door_in_the_hall(rig):
    assert await async_setup_component(rig.hass, "door", {})
    area = ar.async_get(rig.hass).async_create("Hall").id
    er.async_get(rig.hass).async_update_entity(DOOR, area_id=area)
    target = {"area_id": area}
    return {
        "condition": "door.is_open",
        "target": target,
        "options": {"behavior": "any"},
    }


async def test_only_conditions_that_need_it_are_polled(rig, led):
    before = timers(rig)
    door_is_open = template(f"{{{{ is_state('{DOOR}', 'on') }}}}")
    await add_red_alert(led, CO2_IS_HIGH, door_is_open, is_in(DOOR))
    await rig.set_state("timer.tea", "paused", duration="0:02:00", remaining="0:01:00")
    await led.unit.add_gauge("Tea", source="timer.tea")
    assert (led.level, timers(rig)) == (RED, before)
    await add_red_alert(led, POLLED, name="Polled")
    assert timers(rig) == before + 1


@pytest.mark.parametrize("kind", ["alert", "gauge"])
async def test_an_edit_and_a_deletion_leave_nothing(
    rig, led, kind, any_door_in_the_hall
):
    before = (timers(rig), listeners(rig))
    any_door_in_the_hall["options"]["for"] = seconds(5)
    conditions = [POLLED, any_door_in_the_hall, is_in(DOOR, **{"for": seconds(5)})]
    if kind == "alert":
        switch = await add_red_alert(led, *conditions, while_entity=DOOR)
    else:
        switch = await led.unit.add_gauge("Air", source=CO2, conditions=conditions)
    await led.unit.edit(switch, conditions=[*conditions, CO2_IS_HIGH])
    # It is loading, for which there is a timer.
    rig.hass.states.async_remove(CO2)
    await rig.settle()
    assert (timers(rig), listeners(rig)) != before
    await led.unit.remove_subentry(rig.key_of(switch))
    assert (timers(rig), listeners(rig)) == before


def counting_renders():
    """Return a patch whose mock counts how often core renders a template."""
    real = Template.async_render_to_info
    return patch.object(Template, real.__name__, autospec=True, side_effect=real)


async def test_a_deleted_alert_does_not_hear_of_attributes(rig, led):
    await add_red_alert(led, name="Stays", while_entity=CO2, while_state="0")
    alert = await add_red_alert(led, template(f"{{{{ state_attr('{CO2}', 'x') }}}}"))
    with counting_renders() as renders:
        await rig.set_state(CO2, "1300", x=True)
        assert (renders.call_count, led.level) == (1, RED)
        await led.unit.remove_subentry(rig.key_of(alert))
        await rig.set_state(CO2, "1300", x=False)
        assert (renders.call_count, led.level) == (1, DARK)


@pytest.mark.parametrize("states", ["states", "states.sensor"])
async def test_a_template_over_many_states_rests_in_a_quiet_home(rig, led, states):
    any_high = f"{{{{ {states} | selectattr('state', 'eq', '1300') | list != [] }}}}"
    await add_red_alert(led, template(any_high), {"condition": "time", "after": "0:00"})
    await rig.wait(61)
    with counting_renders() as renders:
        await rig.wait(120)
    assert (renders.call_count, led.level) == (0, RED)


@pytest.mark.parametrize("duration", [0, 5])
async def test_a_duration_is_polled_only_while_it_runs(
    rig, led, duration, any_door_in_the_hall
):
    await rig.set_state(DOOR, "off", device_class="door")
    await rig.wait(5)
    before = timers(rig)
    any_door_in_the_hall["options"]["for"] = seconds(duration)
    await add_red_alert(led, any_door_in_the_hall)
    await rig.wait(5)
    assert timers(rig) == before
    await rig.set_state(DOOR, "on", device_class="door")
    await rig.wait(12)
    assert (timers(rig), led.level) == (before, RED)


@pytest.mark.parametrize("deleted_after", [7, 12, None])
async def test_conditions_that_take_long_to_set_up(
    rig, led, deleted_after, any_door_in_the_hall
):
    any_door_in_the_hall["options"]["for"] = seconds(1)
    deleted = deleted_after is not None
    key = rig.key_of(await add_red_alert(led))
    before = listeners(rig)
    real = condition.async_from_config

    async def slowly(hass, config):
        await asyncio.sleep(5)
        return await real(hass, config)

    with patch.object(condition, "async_from_config", slowly):
        led.unit.store_fields(key, conditions=[any_door_in_the_hall, CO2_IS_HIGH])
        await rig.wait(deleted_after or 14)
        assert led.level == DARK
        if deleted:
            rig.hass.config_entries.async_remove_subentry(led.unit.entry, key)
        await rig.wait(10)
    assert led.level == (DARK if deleted else RED)
    assert (listeners(rig) == before) == deleted


async def test_a_deleted_chip_leaves_no_file_and_no_listener(rig, led):
    before = listeners(rig)
    await add_red_alert(led, CO2_IS_HIGH)
    await led.notify(while_entity=DOOR)
    await rig.wait(5)
    await rig.hass.config_entries.async_remove(led.unit.entry_id)
    await rig.wait(5)
    assert (listeners(rig), [*rig.storage.glob("lumissil.*")]) == (before, [])


async def test_a_deleted_alert_is_no_longer_saved(rig, led):
    alert = await add_red_alert(led, CO2_IS_HIGH)
    key = rig.key_of(alert)
    await rig.wait(5)
    (path,) = rig.storage.glob("lumissil.*")
    assert key in path.read_text()
    await led.unit.remove_subentry(key)
    await rig.wait(5)
    assert key not in path.read_text()


async def test_nothing_is_watched_after_the_stop(rig, led):
    hass = rig.hass
    await led.notify(while_entity=DOOR)
    key = rig.key_of(await add_red_alert(led, CO2_IS_HIGH))
    entry = led.unit.entry
    hass.set_state(CoreState.stopping)
    hass.config_entries.async_remove_subentry(entry, key)
    await rig.settle()
    assert "Alert" in led.attributes["notifications"]
    hass.set_state(CoreState.running)
    await rig.stop()
    assert "state_changed" not in hass.bus.async_listeners()


async def test_conditions_stay_out_of_an_automations_trace(rig, led):
    await add_red_alert(led, CO2_IS_HIGH)
    own_trace = trace.trace_get()
    # Listeners run in a copy of the context that has changed the state.
    await rig.set_state(CO2, "unavailable")
    await rig.set_state(CO2, "800")
    assert led.level == DARK
    assert trace.trace_cv.get() is own_trace
    assert own_trace == {}


async def test_an_alert_that_is_deleted_during_its_set_up_is_not_heard_of_again(
    rig, led
):
    desk = await rig.add_led("sn3193")
    key = rig.key_of(await add_red_alert(led, lights=[desk.key]))
    await desk.unit.remove_subentry(desk.key)
    assert [*rig.issues] == ["no_lights_left"]

    async def never(hass, config):
        await asyncio.Event().wait()

    with patch.object(condition, "async_from_config", never):
        led.unit.store_fields(key, conditions=[CO2_IS_HIGH])
        rig.hass.config_entries.async_remove_subentry(led.unit.entry, key)
        await rig.wait(1)
    assert rig.issues == {}


async def test_the_stop_finishes_if_a_gauges_light_is_deleted_meanwhile(rig, led):
    hass = rig.hass
    await led.unit.add_gauge("Air", source=CO2, lights=[led.key])
    hass.set_state(CoreState.stopping)
    hass.config_entries.async_remove_subentry(led.unit.entry, led.key)
    await led.unit.reload()
    await rig.stop()
    assert "state_changed" not in hass.bus.async_listeners()


async def test_a_hidden_timer_gauge_sets_no_timer(rig, led):
    await rig.set_state("timer.tea", "idle", duration="0:02:00")
    gauge = await led.unit.add_gauge("Tea", source="timer.tea")
    before = timers(rig)
    end = (dt_util.utcnow() + timedelta(minutes=2)).isoformat()
    await rig.set_state("timer.tea", "active", duration="0:02:00", finishes_at=end)
    assert timers(rig) == before + 1
    await rig.call("switch.turn_off", gauge)
    assert timers(rig) == before


async def test_a_disabled_door_in_the_area_does_not_count_as_gone(
    rig, led, any_door_in_the_hall
):
    registry = er.async_get(rig.hass)
    unused = registry.async_get_or_create(
        "binary_sensor",
        "test",
        "unused",
        original_device_class="door",
        disabled_by=er.RegistryEntryDisabler.USER,
    )
    registry.async_update_entity(
        unused.entity_id, area_id=registry.async_get(DOOR).area_id
    )
    await add_red_alert(led, any_door_in_the_hall)
    await rig.wait(181)
    assert (rig.issues, led.level) == ({}, RED)


async def test_conditions_are_saved_under_the_same_digest_in_every_release(rig, led):
    # If the digest changed, an upgrade would look like an edit of all conditions.
    await add_red_alert(led, CO2_IS_HIGH)
    await rig.stop()
    (path,) = rig.storage.glob("lumissil.*")
    assert '"5b314c8d8ba44618"' in path.read_text()
