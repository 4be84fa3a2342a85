"""The manual's examples run, and the manual agrees with the code."""

import asyncio
import re

import pytest
from pytest import approx

from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.util.yaml import load_yaml, parse_yaml

from .rig.translations import INTEGRATION, STRINGS
from custom_components.lumissil import const
from custom_components.lumissil.actions.patterns import ACTION_FIELDS
from custom_components.lumissil.config.boards import BOARDS
from custom_components.lumissil.indicators.activity import Why
from custom_components.lumissil.lighting.built_in import BUILT_IN
from custom_components.lumissil.lighting.reason import Reason
from scripts.plot_effects import FOLDER, plot
from simulator.readings import LIKELY

DOCS = FOLDER.parent
PAGES = [DOCS.parent / "README.md", *DOCS.glob("*.md")]
EVENTS = [value for name, value in vars(const).items() if name.startswith("EVENT_")]
TRIGGERS = [f"lumissil.{trigger}" for trigger in STRINGS["triggers"]]
RECIPES = dict(
    re.findall(r"### (.*)\n\n```yaml\n([^`]*)```", (DOCS / "actions.md").read_text())
)
# The pulses that each light shows.
EXPECTED = {
    "Three red blinks": {"status": [(1, 0, 0)] * 3},
    "Until it is dismissed": {"status": [(0, 0, 1)] * 6},
    "Blink a number": {"status": [(1, 1, 1)] * 12},
    "A sunrise": {"status": [(1, 1, 1)]},
    "A chase": {name: [(1,)] * 5 for name in ("left", "middle", "right")},
    "A pixel for each": {"left": [(1,)], "right": [(1,)]},
    "A countdown": {name: [(1,)] for name in ("left", "middle", "right")},
}


@pytest.mark.parametrize("model", ["sn3193", "is31fl3197"])
@pytest.mark.parametrize("recipe", RECIPES)
async def test_recipe(rig, model, recipe):
    status, bar = [await rig.add_chip(m, layout="none") for m in (model, "sn3218")]
    leds = {"status": await status.add_light("rgb", 1, 2, 3, name="Status")}
    for output, name in enumerate(("left", "middle", "right"), 1):
        leds[name] = await bar.add_light("single", output, name=name)
    steps = cv.SCRIPT_SCHEMA(parse_yaml(RECIPES[recipe]))
    script, start = Script(rig.hass, steps, recipe, "script"), rig.now
    running = asyncio.create_task(script.async_run(context=Context()))
    await rig.wait(60)
    await running
    for name, led in leds.items():
        pulses = EXPECTED[recipe].get(name, [])
        assert led.pulses(start) == [approx(pulse, abs=0.005) for pulse in pulses]
    assert (leds["status"].state == "on") == (recipe == "A sunrise")


@pytest.mark.parametrize("recipe", RECIPES)
def test_the_visual_editor_can_show_each_recipe(recipe):
    shapes = {
        "color_rgb": list,
        "duration": dict,
        "number": int | float,
        "boolean": bool,
    }
    actions = load_yaml(INTEGRATION / "services.yaml")
    for step in filter(lambda step: "action" in step, parse_yaml(RECIPES[recipe])):
        fields = dict(actions[step["action"].removeprefix("lumissil.")]["fields"])
        for part in [*fields.values()]:
            fields |= part.get("fields", {})
        for field, value in step["data"].items():
            ((kind, config),) = fields[field]["selector"].items()
            shape = list if (config or {}).get("multiple") else shapes.get(kind, str)
            assert isinstance(value, shape) or "{{" in str(value), field


def test_every_example_is_a_recipe_that_is_run():
    # ESPHome validates its page's example, in tests/system/test_esphome.py.
    pages = [page for page in PAGES if page.name != "esphome.md"]
    examples = sum(page.read_text().count("```yaml") for page in pages)
    assert (examples, RECIPES.keys()) == (len(EXPECTED), EXPECTED.keys())


@pytest.mark.parametrize("effect", BUILT_IN)
def test_the_plots_are_current(effect):
    assert (FOLDER / f"{effect}.svg").read_text() == plot(BUILT_IN[effect])


@pytest.mark.parametrize(
    ("page", "names"),
    [
        (
            "actions.md",
            {field for fields in ACTION_FIELDS.values() for field in fields},
        ),
        ("effects.md", {*BUILT_IN, *Reason}),
        ("entities.md", {*EVENTS, *TRIGGERS, *Why}),
        ("registers.md", vars(LIKELY)),
    ],
)
def test_everything_is_documented(page, names):
    text = (DOCS / page).read_text()
    assert [name for name in names if f"`{name}`" not in text] == []


def labels_of(form):
    """Return the labels of a form's fields, including those in its sections."""
    parts = [form, *form.get("sections", {}).values()]
    return [label for part in parts for label in part.get("data", {}).values()]


SUBENTRIES = STRINGS["config_subentries"]
ENTITIES = [entity for kind in STRINGS["entity"].values() for entity in kind.values()]


@pytest.mark.parametrize(
    ("page", "labels"),
    [
        ("settings.md", labels_of(STRINGS["config"]["step"]["user"])),
        ("settings.md", labels_of(STRINGS["config"]["step"]["chip"])),
        ("settings.md", labels_of(STRINGS["options"]["step"]["init"])),
        ("alerts.md", labels_of(SUBENTRIES["alert"]["step"]["user"])),
        ("gauges.md", labels_of(SUBENTRIES["gauge"]["step"]["user"])),
        ("statuses.md", labels_of(SUBENTRIES["status"]["step"]["user"])),
        ("entities.md", [entity["name"] for entity in ENTITIES if "name" in entity]),
        ("entities.md", [trigger["name"] for trigger in STRINGS["triggers"].values()]),
    ],
)
def test_the_manual_has_the_labels_on_the_screen(page, labels):
    text = (DOCS / page).read_text()
    assert labels
    assert [label for label in labels if f"**{label}**" not in text] == []


@pytest.mark.parametrize("board", BOARDS)
def test_each_board_is_listed_as_on_the_screen(board):
    name, _, variant = STRINGS["selector"]["model"]["options"][board].partition(", ")
    wanted = f"**{name}** (**{variant}**)" if variant else f"**{name}**"
    assert wanted in (DOCS / "chips.md").read_text()


@pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            slugs = [
                re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings
            ]
            assert anchor in slugs


def test_each_picture_is_shown_and_each_shown_picture_exists():
    manual = "".join(page.read_text() for page in PAGES)
    shown = set(re.findall(r"images/([\w-]+\.\w+)", manual))
    assert shown == {picture.name for picture in FOLDER.iterdir()}
