"""An alert agrees with an automation, for every kind of condition that core offers.

The kinds come from core's own files. For each, core's checker picks from some samples
one that makes it true and one that makes it false, or the test fails.
"""

from copy import deepcopy
from importlib import import_module
import logging
from pathlib import Path

import pytest

from homeassistant import components
from homeassistant.helpers import (
    condition,
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import load_yaml_dict

from ..alerts.home import (
    DARK,
    RED,
    add_entity,
    add_red_alert,
    group,
    is_in,
    rename,
    seconds,
    template,
)
from .home import add_watched, skip

COMPONENTS = Path(components.__file__).parent
# These need libraries that are not installed.
LEFT_OUT = {"assist_satellite", "zwave_js"}
LIMIT = "input_number.limit"
ZONE = "zone.home"
OPTIONS = {
    "behavior": "any",
    "for": seconds(0),
    "threshold": {"type": "above", "value": {"entity": LIMIT}},
    "zone": ZONE,
    "source": "heat",
    "phase": "full_moon",
    "period": "any",
    "type": "any",
    **dict.fromkeys(["hvac_mode", "mode", "operation_mode", "option", "value"], "heat"),
}
DEVICE_FIELDS = {
    "above": 50,
    **dict.fromkeys(["hvac_mode", "preset_mode", "mode", "option"], "heat"),
}
ATTRIBUTES = [
    *("action", "brightness", "current_humidity", "current_position", "elevation"),
    *("current_temperature", "current_tilt_position", "humidity", "hvac_action"),
    *("is_closed", "is_volume_muted", "mode", "preset_mode", "temperature"),
    *("volume_level", "in_zones", "event_type", "source"),
]
VALUES = [
    *(0, 70, 200, True, False, (ZONE,)),
    *("on", "off", "heat", "home", "active", "cleaning", "armed_away"),
]
DISABLED = er.RegistryEntryDisabler.USER


def domains_with(file):
    return sorted({one.parent.name for one in COMPONENTS.glob(f"*/{file}")} - LEFT_OUT)


KINDS = {
    f"{domain}.{name}": description or {}
    for domain in domains_with("conditions.yaml")
    for name, description in load_yaml_dict(
        COMPONENTS / domain / "conditions.yaml"
    ).items()
    if not name.startswith(".")
}
# These have no target, since they are about one entity.
SUBJECTS = {
    "sun.elevation": "sun.sun",
    "zone.occupancy_is_detected": ZONE,
    "zone.occupancy_is_not_detected": ZONE,
}
ON_ENTITIES = [kind for kind in KINDS if "target" in KINDS[kind] or kind in SUBJECTS]


def config_of(kind, **more):
    options = {field: OPTIONS[field] for field in KINDS[kind].get("fields", ())}
    return {"condition": kind, "options": options, **more}


def first(value):
    return value[0] if isinstance(value, list) else value


async def automation_checker(hass, config):
    """Return a condition as an automation sets it up. The caller must unload it."""
    configs = cv.CONDITIONS_SCHEMA(deepcopy(config))
    configs = await condition.async_validate_conditions_config(hass, configs)
    quiet = logging.Logger("quiet", logging.CRITICAL)  # noqa: LOG001
    return await condition.async_conditions_from_config(hass, configs, quiet, "test")


class Pair:
    """An alert and an automation with the same condition."""

    def __init__(self, rig, led):
        self.rig = rig
        self.led = led
        self.switch = None
        self.config = None

    async def use(self, config):
        self.config = config
        if self.switch is None:
            self.switch = await add_red_alert(self.led, config)
        else:
            await self.led.unit.edit(self.switch, conditions=[config])

    async def agree_on(self, expected):
        """Check both, once a poll and a registry's cooldown have had their time."""
        await self.rig.wait(1.1)
        checker = await automation_checker(self.rig.hass, self.config)
        answers = (checker.async_check(), self.led.level)
        checker.async_unload()
        assert answers == (expected, RED if expected else DARK), self.config

    async def samples(self, config, entity_id, name, fixed):
        """Return a state with its attributes for each answer of a condition."""
        words = name.split("_")
        values = [*VALUES, *("_".join(words[start:]) for start in range(len(words)))]
        states = [(str(value), value) for value in values]
        states += [("on", value) for value in values]
        states.append((dt_util.utcnow().isoformat(), "long_press_start"))
        checker = await automation_checker(self.rig.hass, config)
        found = {}
        for state, value in states:
            attributes = dict.fromkeys(ATTRIBUTES, value) | fixed
            if not isinstance(value, tuple):
                attributes["in_zones"] = []
            await self.rig.set_state(entity_id, state, **attributes)
            found.setdefault(checker.async_check(), (state, attributes))
            if len(found) == 2:
                break
        checker.async_unload()
        assert len(found) == 2, f"{config} needs another sample"
        return found

    async def follow(self, entity_id, samples):
        """Check both while the entity makes the condition false and true, twice."""
        for answer in (False, True, False, True):
            state, attributes = samples[answer]
            await self.rig.set_state(entity_id, state, **attributes)
            await self.agree_on(answer)


@pytest.fixture
async def pair(rig, led):
    await rig.set_state(ZONE, "0", latitude=0, longitude=0, radius=100)
    return Pair(rig, led)


async def test_conditions_on_entities(rig, pair):
    registry = er.async_get(rig.hass)
    for number, kind in enumerate(ON_ENTITIES):
        description = KINDS[kind]
        wanted = first((description.get("target") or {}).get("entity", {}))
        fixed = {key: first(one) for key, one in wanted.get("capabilities", {}).items()}
        fixed |= {"supported_features": 0xFFFF, "temperature_unit": "°C"}
        if "device_class" in wanted:
            fixed["device_class"] = first(wanted["device_class"])
        if threshold := description["fields"].get("threshold"):
            selector = threshold["selector"]["numeric_threshold"]
            units = (
                selector if "unit_of_measurement" in selector else selector["number"]
            )
            fixed["unit_of_measurement"] = first(units.get("unit_of_measurement"))
            await rig.set_state(LIMIT, "50", **fixed)
        if entity_id := SUBJECTS.get(kind):
            config = config_of(kind)
        else:
            entity_id = f"{first(wanted['domain'])}.number_{number}"
            config = config_of(kind, target={"label_id": "watched"})
            await add_watched(rig, entity_id, "off", **fixed)
        samples = await pair.samples(config, entity_id, kind, fixed)
        await pair.use(config)
        await pair.follow(entity_id, samples)
        if threshold:
            for limit, answer in (("99999", False), ("1", True)):
                await rig.set_state(LIMIT, limit, **fixed)
                await pair.agree_on(answer)
        if kind not in SUBJECTS:
            rename(rig, entity_id, renamed := f"{entity_id}_renamed")
            await pair.follow(renamed, samples)
            registry.async_update_entity(renamed, disabled_by=DISABLED)
            rig.hass.states.async_remove(renamed)
            await pair.agree_on(False)
            registry.async_remove(renamed)
        assert rig.issues == {}, kind


async def test_conditions_of_devices(rig, led, pair):
    registry = er.async_get(rig.hass)
    devices = dr.async_get(rig.hass)
    for domain in domains_with("device_condition.py"):
        platform = import_module(f"{components.__name__}.{domain}.device_condition")
        device = devices.async_get_or_create(
            config_entry_id=led.unit.entry_id, identifiers={("test", domain)}
        )
        fixed = {"supported_features": 0xFFFF, "unit_of_measurement": "W"}
        entry = registry.async_get_or_create(
            domain, "test", domain, device_id=device.id
        )
        entity_id = entry.entity_id
        await rig.set_state(entity_id, "off", **fixed)
        offered = await platform.async_get_conditions(rig.hass, device.id)
        assert offered, domain
        for config in offered:
            if ask := getattr(platform, "async_get_condition_capabilities", None):
                schema = (await ask(rig.hass, config)).get("extra_fields")
                fields = {*map(str, schema.schema)} if schema else set()
                config.update({k: v for k, v in DEVICE_FIELDS.items() if k in fields})
            samples = await pair.samples(config, entity_id, config["type"], fixed)
            await pair.use(config)
            await pair.follow(entity_id, samples)
        rename(rig, entity_id, entity_id := f"{entity_id}_renamed")
        await pair.follow(entity_id, samples)
        assert rig.issues == {}
        registry.async_update_entity(entity_id, disabled_by=DISABLED)
        rig.hass.states.async_remove(entity_id)
        await pair.agree_on(False)
        assert [*rig.issues] == ["entity_gone"]


async def test_conditions_on_the_sky_and_the_clock(rig, led):
    rig.hass.config.latitude = 50
    configs = [config_of(kind) for kind in KINDS if kind not in ON_ENTITIES]
    configs += [
        {"condition": "sun", "options": {"after": "sunrise", "before": "sunset"}},
        {"condition": "time", "after": "22:00:00", "weekday": ["mon", "tue", "sat"]},
    ]
    alerts = [
        (
            await add_red_alert(led, config, name=config["condition"]),
            await automation_checker(rig.hass, config),
        )
        for config in configs
    ]
    seen = set()
    # A month, at each time of the day.
    for _ in range(54):
        await skip(rig, 13.3 * 3600)
        for switch, checker in alerts:
            assert (rig.state(switch) == "on") == checker.async_check(), switch
            seen.add((switch, rig.state(switch)))
    assert len(seen) > 1.5 * len(alerts)


HELPER = "input_text.wanted"
SUBJECT = "person.subject"
NUMERIC = {"condition": "numeric_state", "entity_id": SUBJECT, "attribute": "latitude"}
IS_HOME = is_in(SUBJECT, HELPER)
BUILT_IN = {
    "state": IS_HOME,
    "numeric_state": {**NUMERIC, "below": 1},
    "template": template(f"{{{{ states('{SUBJECT}') == states('{HELPER}') }}}}"),
    "and": group("and", IS_HOME, is_in(HELPER, "other", enabled=False)),
    "or": group("or", IS_HOME, is_in(HELPER, "other")),
    "not": group("not", {**NUMERIC, "above": 1}),
    "zone": {"condition": "zone", "entity_id": SUBJECT, "zone": ZONE},
    "shorthand": {"or": [f"{{{{ is_state('{SUBJECT}', 'home') }}}}"]},
}


async def test_built_in_conditions(rig, pair):
    # Two have tests above, and the form refuses `trigger`.
    assert {*cv.BUILT_IN_CONDITIONS} <= {*BUILT_IN, "device", "time", "trigger"}
    samples = {
        True: ("home", {"latitude": 0.0, "longitude": 0.0, "in_zones": [ZONE]}),
        False: ("not_home", {"latitude": 9.0, "longitude": 0.0, "in_zones": []}),
    }
    await rig.set_state(HELPER, "home")
    await add_entity(rig, SUBJECT, "home", **samples[True][1])
    for config in BUILT_IN.values():
        await pair.use(config)
        await pair.follow(SUBJECT, samples)


async def test_a_duration_from_a_helper_is_followed(rig, pair):
    await rig.set_state(SUBJECT, "home")
    await rig.set_state(LIMIT, "0.5")
    await pair.use(is_in(SUBJECT, "home", **{"for": f"{{{{ states('{LIMIT}') }}}}"}))
    for limit, answer in (("0.5", True), ("60", False), ("2", True)):
        await rig.set_state(LIMIT, limit)
        await pair.agree_on(answer)
