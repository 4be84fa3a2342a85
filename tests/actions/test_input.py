"""Fields as people type them, and as they mistype them."""

from functools import partial

from hypothesis import given, settings, strategies as st
import pytest
from pytest import approx

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.util.yaml import parse_yaml

from ..rig import STRINGS, refused
from ..rig.translations import render
from custom_components.lumissil.fields import values
from custom_components.lumissil.lighting.pattern import Engine

ORANGE = approx((1, (136 / 255) ** 2.2, 0), abs=0.003)


@pytest.fixture
def model():
    return "is31fl3206"


async def run(led, fields, action="play_pattern"):
    """Run an action from YAML, as an automation would, and return its response."""
    step = {"action": f"lumissil.{action}", "target": {"entity_id": led.entity_id}}
    step |= {"data": parse_yaml(fields), "response_variable": "used"}
    script = Script(
        led.rig.hass, cv.SCRIPT_SCHEMA([step]), "test", "test", log_exceptions=False
    )
    result = await script.async_run(context=Context())
    return result.variables["used"][led.entity_id]


@pytest.mark.parametrize(
    ("typed", "seconds"),
    [
        ("2", 2),
        ('"2"', 2),
        ('"0.5"', 0.5),
        ('"0,5"', 0.5),
        (".5", 0.5),
        ('"00:00:02"', 2),
        ("00:00:02.5", 2.5),
        ("{milliseconds: 500}", 0.5),
        ('{minutes: 1, seconds: "{{ 2 * 15 }}"}', 90),
        ("500ms", 0.5),
        ("1.5 s", 1.5),
        ("2 min", 120),
        ('"{{ 1 / 4 }}"', 0.25),
        ('"{{ timedelta(seconds=3) }}"', 3),
    ],
)
async def test_times(led, typed, seconds):
    assert (await run(led, f"rise: {typed}"))["rise"] == seconds
    await led.rig.wait(seconds / 2)
    assert led.level[0] == approx(0.5**2.2, abs=0.06)


@pytest.mark.parametrize(
    "typed",
    [
        'color: "#FF8800"',
        'color: "#f80"',
        "color: ff8800",
        "color: [255, 136, 0]",
        'color: ["255", 136.0, 0]',
        "color: 255, 136, 0",
        "color: rgb(255, 136, 0)",
        'color: "{{ (255, 136, 0) }}"',
        'colors: "#ff8800"',
        "colors: [255, 136, 0]",
        "rgb_color: [255, 136, 0]",
        "rgbw_color: [255, 136, 0, 0]",
        "rgbww_color: [255, 136, 0, 0, 0]",
        "hs_color: [32, 100]",
        "hs_color: 32, 100",
        "colors: [[255, 136, 0, 0]]",
        'colors: "#ff8800, Red"',
        'colors: ["#ff8800", Dark Slate Blue]',
        "colors: \"{{ ['#ff8800', 'red'] }}\"",
    ],
)
async def test_colours(led, typed):
    await run(led, f"effect: Blink Fast\nrepeat: '2'\nbrightness_pct: 100 %\n{typed}")
    assert (await led.watch_pulses(0.5)) == [ORANGE]


@pytest.mark.parametrize(
    "typed",
    [{"color_name": "teal"}, {"xy_color": (0.2, 0.3)}, {"color_temp_kelvin": 2700}],
)
async def test_a_colour_field_gives_what_it_gives_in_turn_on(led, typed):
    await led.on(**typed)
    steady = led.level
    await led.off()
    await led.notify(effect="solid", **typed)
    assert led.level == approx(steady, abs=0.01)


async def test_an_unquoted_effect_off(led):
    await run(led, "effect: off\ncolor: Red\nsticky: yes\npriority: '80'", "notify")
    assert {*await led.watch(9)} == {(1, 0, 0)}


@pytest.mark.parametrize(
    ("typed", "key", "field"),
    [
        ("rise: -1", "invalid_time", "rise"),
        ("hold: .nan", "invalid_time", "hold"),
        ("gap: .inf", "invalid_time", "gap"),
        ("delay: soon", "invalid_time", "delay"),
        ("fall: 3601", "invalid_time", "fall"),
        ("pause: yes", "invalid_time", "pause"),
        ("crossfade:", "invalid_time", "crossfade"),
        ("duration: {days: 8}", "invalid_time", "duration"),
        ("duration: {weeks: 1}", "invalid_time", "duration"),
        ("duration: 0", "too_short", "duration"),
        ("{rise: 0.01, hold: 0.01, fall: 0.01, gap: 0.01}", "too_short", "rise + hold"),
        ("{hold: 0, crossfade: 0.01}", "too_short", "hold + crossfade"),
        ("{rise: 0, hold: 0, fall: 0}", "never_lit", "hold"),
        ("{effect: candle, rise: 1}", "takes_no_times", "rise"),
        ("color: reed", "invalid_color", "color"),
        ("color: [256, 0, 0]", "invalid_color", "color"),
        ("color: [255, 0]", "invalid_color", "color"),
        ("colors: []", "invalid_color", "colors"),
        ("color: #ff8800", "empty_color", "quotes"),
        ("colors:\n- red\n- #ff8800", "empty_color", "colors"),
        (f"colors: {['red'] * 17}", "too_many_colors", "16"),
        ("{color: red, colors: [blue]}", "exclusive_fields", "colors"),
        ("{color_name: red, hs_color: [0, 0]}", "exclusive_fields", "hs_color"),
        ("hs_color: [30]", "invalid_numbers", "hs_color"),
        ("xy_color: [0.3, 2]", "invalid_number", "xy_color"),
        ("color_name: reed", "invalid_color", "color_name"),
        ("brightness: 0", "invalid_number", "brightness"),
        ("brightness_pct: 101", "invalid_number", "brightness_pct"),
        ("repeat: 1.5", "invalid_count", "repeat"),
        ("pulses: 0", "invalid_count", "pulses"),
        ("engine: gpu", "invalid_choice", "auto, chip, host"),
        ("effect: disco", "unknown_effect", "breathe"),
        ("effect:", "invalid_text", "effect"),
        ("colour: red", "unknown_field", "colour"),
    ],
)
@pytest.mark.parametrize("action", ["play_pattern", "notify"])
async def test_bad_input_names_the_field_and_changes_nothing(
    rig, led, action, typed, key, field
):
    await led.on(brightness=99)
    before, mark = led.attributes, len(led.chip.history)
    with refused(key, field):
        await rig.call(f"lumissil.{action}", led, **parse_yaml(typed))
    await rig.wait(1)
    assert (led.attributes, len(led.chip.history)) == (before, mark)


@pytest.mark.parametrize(
    ("action", "field", "value", "key"),
    [
        ("play_pattern", "finish", False, "invalid_choice"),
        ("play_pattern", "stagger", -1, "invalid_time"),
        ("notify", "priority", 101, "invalid_count"),
        ("notify", "sticky", "maybe", "invalid_choice"),
        ("notify", "id", " ", "invalid_text"),
        ("dismiss", "id", None, "invalid_text"),
    ],
)
async def test_bad_input_in_an_actions_own_fields(rig, led, action, field, value, key):
    with refused(key, field):
        await rig.call(f"lumissil.{action}", led, **{field: value})
    await rig.wait(1)
    assert led.unit.dark


@pytest.mark.parametrize(
    ("data", "key", "mentions"),
    [
        ({"colors": "red," * 20_000}, "too_long", ("colors", "1000", "red,red,")),
        ({"colors": ["," * 900] * 100}, "too_long", ("colors", "1000")),
        ({"colors": ["red"] * 100_000}, "too_many_items", ("colors", "200")),
        ({"rise": dict.fromkeys(range(999))}, "too_many_items", ("rise", "200")),
        ({"repeat": 10**5000}, "too_long", ("repeat", "255")),
        ({"id": "x" * 256}, "too_long", ("id", "255")),
        ({"effect": "x" * 80_000}, "too_long", ("effect", "255")),
        ({"area_id": ["hall"] * 1001}, "too_many_items", ("area_id", "1000")),
        ({"x" * 80_000: 1}, "unknown_field", ("xxx…",)),
        ({"color": "x" * 900}, "invalid_color", ("xxx…",)),
    ],
)
async def test_long_input_is_refused_in_few_words(rig, led, data, key, mentions):
    with refused(key, *mentions, longest=500):
        await led.notify(**data)
    assert "notification" not in led.attributes


async def test_the_longest_that_people_bring_fits(led):
    colors = ", ".join(["rgbw(255, 136, 0, 0)"] * 16)
    await led.notify(effect="blink", colors=colors, id="x" * 255)
    assert await led.watch_pulses(1.2) == [ORANGE]


async def test_forms_have_limits_too(rig, led):
    long = "x" * 256
    for dialog, typed in (
        (await rig.config_dialog(), {"model": "sn3193", "bus": long}),
        (await led.unit.options(), {"pins": {"sdb_line": 1, "sdb_chip": long}}),
        (await led.unit.subentry_dialog("light", led.key), {"name": long}),
        (await led.unit.subentry_dialog("effect"), {"name": "a", "colors": [long] * 4}),
    ):
        assert (await dialog.submit(**typed)).errors == {"base": "too_long"}
        assert long not in dialog.text


async def test_what_is_stored_may_have_any_length(rig, led):
    name, data = "x" * 3000, {"effect": "blink", "colors": ["#ff8800" + "," * 80_000]}
    saved = ConfigSubentry(
        data=data, subentry_type="effect", title=name, unique_id=None
    )
    rig.hass.config_entries.async_add_subentry(led.unit.entry, saved)
    await rig.restart()
    await led.on(effect=name)
    assert await led.watch_pulses(1.2) == [ORANGE]


words = st.text("0123456789.,;:-+e#()[] rgbwminsh%²٣", max_size=20) | st.text()
units = st.sampled_from(("seconds", "hours", "milliseconds")) | words | st.integers()
anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | words | st.timedeltas(),
    lambda part: st.lists(part, max_size=5) | st.dictionaries(units, part, max_size=3),
    max_leaves=8,
)


@settings(max_examples=settings().max_examples * 40)
@given(value=anything)
def test_any_input_gives_a_value_or_a_translated_error(value):
    for read, is_valid in (
        (partial(values.seconds, longest=9), lambda time: 0 <= time <= 9),
        (partial(values.number, low=1, high=9), lambda count: count in range(1, 10)),
        (partial(values.choice, choices=Engine), lambda engine: engine in Engine),
        (values.switch, lambda switch: switch in (True, False)),
        (values.text, lambda text: text == text.strip() != ""),
        (values.colors, lambda colors: all(len(bytes(c)) in (3, 4) for c in colors)),
    ):
        try:
            assert is_valid(read("field", value))
        except ServiceValidationError as error:
            text = STRINGS["exceptions"][error.translation_key]["message"]
            render(text, error.translation_placeholders)
