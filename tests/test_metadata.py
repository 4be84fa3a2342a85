"""The manifest, services.yaml, icons and translations agree with the code."""

import json
from pathlib import Path
import re

import pytest

from homeassistant import components
from homeassistant.const import __version__
from homeassistant.helpers.selector import validate_selector
from homeassistant.util.yaml import load_yaml, parse_yaml

from .rig.translations import INTEGRATION, STRINGS
from custom_components.lumissil.actions.patterns import ACTION_FIELDS
from custom_components.lumissil.connection.availability import REPAIRABLE
from custom_components.lumissil.driver.errors import Problem
from custom_components.lumissil.issues import ProblemKind
from custom_components.lumissil.lighting.built_in import BUILT_IN

ROOT = INTEGRATION.parents[1]
ICONS = json.loads((INTEGRATION / "icons.json").read_text())
NEEDS = {"while_state": ["while_entity"], "level_to": ["level", "duration"]}
NEEDED = {"while_entity": "binary_sensor.front_door", "level": 100, "duration": 9}
SOURCE = "".join(path.read_text() for path in INTEGRATION.rglob("*.py"))


def test_the_manifest():
    manifest = json.loads((INTEGRATION / "manifest.json").read_text())
    hacs = json.loads((ROOT / "hacs.json").read_text())
    assert [*manifest] == ["domain", "name", *sorted([*manifest][2:])]
    assert (manifest["domain"], manifest["name"]) == (INTEGRATION.name, hacs["name"])
    # Other integrations share these packages, so an exact version would clash.
    required = {requirement.split(">=")[0] for requirement in manifest["requirements"]}
    assert required == {*re.findall(r"(?m)^(?:from|import) (smbus2|gpiod)\b", SOURCE)}
    oldest, tested = (
        [*map(int, version.split(".")[:2])]
        for version in (hacs["homeassistant"], __version__)
    )
    assert oldest <= tested


@pytest.mark.parametrize("action", ACTION_FIELDS)
async def test_each_field_is_described_and_its_example_works(rig, action):
    led = await rig.add_led("sn3193")
    await rig.set_state(NEEDED["while_entity"], "on")
    described = load_yaml(INTEGRATION / "services.yaml")[action]["fields"]
    sections = {key for key, field in described.items() if "fields" in field}
    fields = {key: field for key, field in described.items() if key not in sections}
    for section in sections:
        fields |= described[section]["fields"]
    texts, icons = STRINGS["services"][action], ICONS["services"][action]
    assert fields.keys() == texts["fields"].keys() == {*ACTION_FIELDS[action]}
    assert sections == {*texts.get("sections", ())} == {*icons.get("sections", ())}
    for key, field in fields.items():
        if select := validate_selector(field["selector"]).get("select"):
            labels = STRINGS["selector"][select["translation_key"]]["options"]
            assert [*select["options"]] == [*labels]
        await led.dismiss()
        example = parse_yaml(str(field["example"]))
        needed = {other: NEEDED[other] for other in NEEDS.get(key, ())}
        await rig.call(f"lumissil.{action}", led, **needed, **{key: example})


def test_every_effect_has_a_name_and_an_icon():
    for texts in (STRINGS, ICONS):
        named = texts["entity"]["light"]["led"]["state_attributes"]["effect"]["state"]
        assert [*named] == ["off", *BUILT_IN, "custom"]


def test_every_error_has_a_text_and_every_text_an_error():
    raised = {
        *re.findall(r'bad_input\(\s*"(\w+)"', SOURCE),
        "invalid_count",
        "invalid_number",
    }
    texts = {key for key in STRINGS["exceptions"] if not key.startswith("chip_cannot_")}
    assert texts == raised | {*Problem}
    assert STRINGS["config"]["error"].keys() >= {*Problem}
    assert STRINGS["issues"].keys() == REPAIRABLE | {
        "damaged_state",
        "pin_no_library",
        "name_clash",
        *ProblemKind,
    }


def test_translations_keep_to_hassfests_rules():
    def walk(node):
        for key, value in node.items():
            assert re.fullmatch(r"[a-z0-9]+([_-][a-z0-9]+)*", key)
            yield from walk(value) if isinstance(value, dict) else [value]

    for text in walk(STRINGS):
        assert text == text.strip()
        assert not re.search(r"<\w|https?://|'\{\w+\}'|\[%key", text)


def test_the_quality_checklist_has_every_rule():
    core = Path(components.__file__).parent / "elgato" / "quality_scale.yaml"
    ours = load_yaml(INTEGRATION / "quality_scale.yaml")["rules"]
    assert ours.keys() >= load_yaml(core)["rules"].keys()
