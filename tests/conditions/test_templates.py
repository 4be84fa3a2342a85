"""Templates as people write them, with one sensor that has dropped out."""

import pytest

from ..alerts.home import DARK, RED, add_red_alert, is_in, template
from .home import MINUTE, add_watched, skip

A, B = "sensor.a", "sensor.b"
WORDS = ("off", "on")
LEVELS = ("80", "10")


def written(text):
    """Return a template's condition, with the abbreviations of this file spelt out."""
    text = text if "{%" in text else f"{{{{ {text} }}}}"
    for short, long in (("ALL", "label_entities('Watched')"), ("A", A), ("B", B)):
        text = text.replace(f"${short}", long if short == "ALL" else repr(long))
    return template(text)


def loop(start, test):
    """Return a template that turns its answer if any entity passes a test."""
    return (
        f"{{% set ns = namespace(x={start}) %}}{{% for e in $ALL %}}{{% if {test} %}}"
        f"{{% set ns.x = {not start} %}}{{% endif %}}{{% endfor %}}{{{{ ns.x }}}}"
    )


# Each is true if either sensor has the second of its two values.
ANY_OF = {
    WORDS: [
        "is_state($A, 'on') or is_state($B, 'on')",
        "not (is_state($A, 'off') and is_state($B, 'off'))",
        "'on' in [states($A), states($B)]",
        "states.sensor.a.state == 'on' or states.sensor.b.state == 'on'",
        "$ALL | select('is_state', 'on') | list | count > 0",
        "$ALL | reject('is_state', 'off') | list | count > 0",
        "expand($A, $B) | selectattr('state', 'eq', 'on') | list | length >= 1",
        "iif(is_state($A, 'on') or is_state($B, 'on'), true, false)",
        (
            "{% if is_state($A, 'on') %} true {% elif is_state($B, 'on') %} true"
            " {% else %} false {% endif %}"
        ),
        "{% set n = $ALL | select('is_state', 'on') | list | count %}{{ n > 0 }}",
        loop(False, "is_state(e, 'on')"),
    ],
    LEVELS: [
        "states($A) | float(100) < 20 or states($B) | float(100) < 20",
        "states($A) | float(0) < 20 or states($B) | float(0) < 20",
        "states($A) | float < 20 or states($B) | float < 20",
        "$ALL | map('states') | map('float', 100) | select('lt', 20) | list != []",
        "$ALL | map('states') | map('int') | min < 20",
        "state_attr($A, 'level')|int(0) < 20 or state_attr($B, 'level')|int(0) < 20",
        loop(False, "states(e) | int(100) < 20"),
    ],
}
# Each is false with these values, and renders as true once A has dropped out.
TRUE_FOR_LACK_OF_A = {
    ("on", "off"): [
        "not is_state($A, 'on') and is_state($B, 'off')",
        "is_state($B, 'off') and states($A) != 'on'",
        "is_state($B, 'off') and is_state($A, 'on') is false",
        "has_value($B) and not is_state($A, 'on')",
        "states($B) != 'unknown' and states.sensor.a.state != 'on'",
        "states($B) == 'off' and states($A) | default('unknown') != 'on'",
        "$ALL | select('is_state', 'on') | list | count == 0",
        "expand($ALL) | rejectattr('state', 'eq', 'on') | list | count == 2",
        "{% if is_state($A, 'on') %}no{% elif is_state($B, 'off') %}true{% endif %}",
        loop(True, "is_state(e, 'on')"),
    ],
    ("on", "on"): ["$ALL | select('is_state', 'on') | list | count == 1"],
    ("22", "21"): [
        "states($A) | float(0) < states($B) | float(0)",
        "(states($B) | float(0) - states($A) | float(0)) | int > 5",
        "(states($B) | float(0) - states($A) | float(0)) | abs > 5",
        "states($B) | int > 0 and not 18 < states($A) | int(0) < 25",
        "states($B) | int > 0 and state_attr($A, 'level') | int(0) < 20",
        "states($B) | int > 0 and states.sensor.a.attributes.level | default(0) < 20",
        "$ALL | map('states') | map('float', 0) | average < 15",
    ],
}


async def add_alerts(led, texts):
    """Add an alert for each template, and return a function that names the raised."""
    switches = {
        text: await add_red_alert(led, written(text), name=f"Alert {number}")
        for number, text in enumerate(texts)
    }
    return lambda: [
        text for text in texts if led.unit.rig.state(switches[text]) == "on"
    ]


@pytest.mark.parametrize("values", ANY_OF, ids="-".join)
@pytest.mark.parametrize(("dead", "alive"), [(A, B), (B, A)])
async def test_any_of_hears_the_other_sensor(rig, led, values, dead, alive):
    quiet, loud = values
    for sensor in (A, B):
        await add_watched(rig, sensor, quiet, level=quiet)
    raised = await add_alerts(led, ANY_OF[values])
    await rig.set_state(dead, "unavailable")
    assert (raised(), led.level) == ([], DARK)
    await rig.set_state(alive, loud, level=loud)
    assert (raised(), led.level) == (ANY_OF[values], RED)
    for sensor in (dead, alive):
        await rig.set_state(sensor, quiet, level=quiet)
    assert (raised(), led.level) == ([], DARK)


@pytest.mark.parametrize("values", TRUE_FOR_LACK_OF_A, ids="-".join)
async def test_a_missing_sensor_makes_no_template_true(rig, led, values):
    for sensor, value in zip((A, B), values, strict=True):
        await add_watched(rig, sensor, value, level=22)
    texts = TRUE_FOR_LACK_OF_A[values]
    raised = await add_alerts(led, texts)
    await rig.set_state(A, "unavailable")
    assert raised() == []
    # Its last value is then no longer known.
    await rig.restart(states={A: "unavailable", B: values[1]})
    await skip(rig, 16 * MINUTE)
    assert (raised(), led.level) == ([], DARK)


async def test_a_template_that_asks_for_a_value_gets_its_answer(rig, led):
    texts = [
        "not has_value($A)",
        "$A is not has_value",
        "states($A) in ['unavailable', 'unknown']",
        "is_state($A, 'unavailable') and is_state($B, 'on')",
        "$ALL | reject('has_value') | list != []",
        "expand($ALL) | selectattr('state', 'eq', 'unavailable') | list != []",
        "{% set bad = ['unavailable', 'unknown'] %}{{ states($A) in bad }}",
    ]
    for sensor in (A, B):
        await add_watched(rig, sensor, "on")
    raised = await add_alerts(led, texts)
    for state, expected in (("unavailable", texts), ("on", [])):
        await rig.set_state(A, state)
        assert raised() == expected


async def test_a_word_in_an_id_is_no_question_for_a_value(rig, led):
    await rig.set_state("sensor.unknown_devices", "on")
    await add_red_alert(led, written("not is_state('sensor.unknown_devices', 'on')"))
    await rig.set_state("sensor.unknown_devices", "unavailable")
    assert led.level == DARK


async def test_a_dead_sensor_that_is_read_last_does_not_keep_the_alert_up(rig, led):
    await rig.set_state(A, "off")
    await rig.set_state(B, "unavailable")
    await add_red_alert(led, written(ANY_OF[WORDS][0]))
    for state, level in (("on", RED), ("off", DARK)):
        await rig.set_state(A, state)
        assert led.level == level


async def test_a_template_over_all_states_ends_after_a_short_spell(rig, led):
    any_on = written("states | selectattr('state', 'eq', 'ringing') | list != []")
    await rig.set_state(B, "on")
    await add_red_alert(led, any_on, is_in(B))
    await rig.set_state(A, "idle")
    # Core now waits for a minute, but the other condition has both evaluated.
    await rig.set_state(A, "ringing")
    for state in ("off", "on"):
        await rig.set_state(B, state)
    assert led.level == RED
    await rig.set_state(A, "idle")
    await skip(rig, MINUTE + 1)
    await skip(rig, MINUTE + 1)
    assert led.level == DARK
