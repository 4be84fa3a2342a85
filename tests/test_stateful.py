"""Any mix of commands, faults and time leaves the LED as Home Assistant shows it."""

import asyncio
from contextlib import AsyncExitStack
import errno
import sys

from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
import pytest
from pytest import approx

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from . import strategies
from .rig import FAMILIES, open_rig
from .stored.round_trip import check_round_trip
from custom_components.lumissil.lighting.notification_kind import NotificationKind

DOOR = "binary_sensor.door"
PULSING = ("blink", "breathe_fast", "heartbeat")
OWN_COLORS = {"police": (255, 0, 255), "colorloop": (255, 255, 255)}
NOTIFICATIONS = {"red": (255, 0, 0), "lime": (0, 255, 0), "blue": (0, 0, 255)}
# Longer than any fade or finite pattern below.
LONGEST = 9

some_lights = st.sets(st.integers(0, 3), min_size=1)
byte = st.sampled_from((255, 0, 1, 40, 128, 254))
brightness = st.sampled_from((255, 255, 1, 30, 128))
effects = st.sampled_from(("off", *PULSING, *OWN_COLORS, "candle"))
transition = st.sampled_from((0.1, 3))


def peak(led, color, level):
    """Return the design's level for a colour and a brightness, without its floor."""
    gamma = led.unit.entry.subentries[led.key].data["gamma"]
    if led.kind == "single":
        shares = [1]
    elif led.kind == "tunable_white":
        cool = (1 / 2700 - 1 / color[0]) / (1 / 2700 - 1 / 6500)
        shares = [1 - cool, cool]
    else:
        shares = [(value / 255) ** gamma for value in (*color, 0)[: len(led.outputs)]]
    return [share * (level / 255) ** gamma for share in shares]


def floor(led):
    """Return how many steps a dim colour may take, to stay true."""
    if led.kind == "single":
        return 1
    return {1: 3, 2.2: 8, 3.5: 25}[led.unit.entry.subentries[led.key].data["gamma"]]


def master(led):
    return float(led.rig.state(led.unit.entity_id("number", "master_brightness"))) / 100


def own_peak(led):
    """Return the most that a light's own state allows on each output."""
    shown = led.attributes
    if led.state == "off":
        return [0] * len(led.outputs)
    if led.kind == "tunable_white":
        color = [shown["color_temp_kelvin"]]
    elif led.kind != "single" and shown["effect"] in OWN_COLORS:
        color = OWN_COLORS[shown["effect"]]
    else:
        color = shown.get(f"{led.kind}_color")
    return peak(led, color, shown["brightness"] * master(led))


def ceiling(led):
    if led.state == "unavailable" or "notification" in led.attributes:
        return [1] * len(led.outputs)
    return own_peak(led)


def under_way(led):
    """Return what a light is doing, and what it will come back to."""
    coordinator = led.unit.entry.runtime_data
    state = coordinator.states[led.key].at(led.rig.now, coordinator.fixtures[led.key])
    borrowed = state.before and state.effect.pattern.finish == "restore"
    own = state.before if borrowed else state
    return {
        "on": own.on,
        "next end": state.next_end,
        "brightness": own.brightness,
        "fade": own.fade,
        "colour": state.lit_color or state.color,
        "colour fade": state.color_fade,
        "effect": own.effect,
        "count": borrowed and state.effect.start,
        "sticky": [
            (n.id, n.start)
            for n in state.notifications
            if n.kind is NotificationKind.STICKY
        ],
        "passing": [
            (n.id, n.start) for n in state.notifications if not n.kind.survives_turn_off
        ],
    }


def in_turn(led):
    """Return the names of the notifications that take turns on a light, if any do."""
    held = led.unit.entry.runtime_data.states[led.key].notifications
    tied = [n.label for n in held if n.rank == held[-1].rank]
    return tied if len(tied) > 1 and led.unit.entry.options["turn_seconds"] else []


def names(action, data, before):
    """Return which of those things a command addresses."""
    if action in ("lumissil.notify", "lumissil.dismiss") or "flash" in data:
        return {"sticky", "passing"}
    if action == "light.turn_off":
        return {"fade", "effect", "count", "passing"}
    named = set() if before["on"] else {"fade", "colour fade"}
    if "repeat" in data and "finish" not in data:
        # It follows whatever the last count was to end with.
        ending = before["effect"] and before["effect"].pattern.repeat
        return named | {"count"} | ({"effect", "fade"} if ending else set())
    if "brightness" in data:
        named |= {"brightness", "fade"}
    if "rgb_color" in data:
        named |= {"colour", "colour fade"}
        if before["effect"] and before["effect"].pattern.colors:
            named.add("effect")
    return named | ({"effect", "count"} if "effect" in data else set())


class Machine(RuleBasedStateMachine):
    def __init__(self, model, steps):
        super().__init__()
        self.model, self.steps = model, steps
        self.runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
        self.stack = AsyncExitStack()
        self.rig = None

    @initialize(data=st.data(), readings=strategies.readings, extras=st.booleans())
    def set_up(self, data, readings, extras):
        wiring = data.draw(strategies.wirings(self.model))
        block_transfers = data.draw(st.booleans())
        self.runner.run(self._set_up(readings, wiring, extras, block_transfers))
        for index in range(len(wiring)):
            self.pick_effect({index}, data.draw(effects))

    async def _set_up(self, readings, wiring, extras, block_transfers):
        rig = self.rig = await self.stack.enter_async_context(open_rig(readings))
        rig.bus.block_transfers = block_transfers
        self.unit = unit = await rig.add_chip(self.model, layout="none")
        options = {"refresh_interval": 1}
        if extras and self.model == "sn3193":
            rig.kernel.lines[4].mark_of = unit.chip
            options["pins"] = {"mark_line": 4}
        if extras and self.model == "is31fl3197":
            options |= {"dimming": "current", "idle_mode": "sleep_2"}
        await unit.set_options(**options)
        self.options = options
        self.leds = [await unit.add_light(*wires, **more) for wires, more in wiring]
        self.door = "off"
        await rig.set_state(DOOR, self.door)
        self.alert = await unit.add_alert("red", color=[255, 0, 0], while_entity=DOOR)
        self.step_size = 1 / (255 if "dimming" in options else unit.part.steps)
        self.allowed = [ceiling(led) for led in self.leds]
        self.changing_until = self.healed_by = 0

    def step(self, work):
        self.steps.append(1)
        self.runner.run(self._step(work))

    async def _step(self, work):
        """Do something; no output may get brighter than it was and is wanted."""
        rig, mark, start = self.rig, len(self.unit.chip.history), self.rig.now
        try:
            await work
        except ServiceValidationError:
            raise
        except HomeAssistantError:
            assert rig.bus.transfer_errno or self.leds[0].state == "unavailable"
        await rig.wait()
        for index, led in enumerate(self.leds):
            wanted = ceiling(led)
            allowed = [*map(max, self.allowed[index], wanted, strict=True)]
            for levels in (*led.levels_since(mark), *led.curve(start, step=0.05)):
                for level, allowance in zip(levels, allowed, strict=True):
                    most = max(allowance + self.step_size, floor(led) * self.step_size)
                    assert level <= min(most, 1) + 1e-9
            self.allowed[index] = wanted if rig.now > self.changing_until else allowed
        self._check_the_entities_agree()
        await check_round_trip(self.unit)
        wired = {output for led in self.leds for output in led.outputs}
        for _, currents in self.unit.chip.history.changes(mark):
            assert {output for output, lit in enumerate(currents) if lit} <= wired
        assert [
            line for line in rig.take_warnings() if "is unavailable" not in line
        ] == []

    def _check_the_entities_agree(self):
        if self.leds[0].state == "unavailable":
            return
        held = [led.attributes["notifications"] for led in self.leds]
        assert self.unit.notification in ({ids[0] for ids in held if ids} or {"none"})
        states = self.unit.entry.runtime_data.states.values()
        raised = {any(n.indicator_id for n in state.notifications) for state in states}
        assert raised == {self.rig.state(self.alert) == "on"}

    def act(self, action, lights, **data):
        if "transition" in data or "repeat" in data:
            self.changing_until = self.rig.now + LONGEST
        targets = [self.leds[n] for n in sorted({n % len(self.leds) for n in lights})]
        if action.startswith("light."):
            targets = [led for led in targets if led.state != "unavailable"]
        if not {"brightness", "rgb_color"} <= data.keys() and "turn_off" not in action:
            self.allow_for_fades(targets)
        if targets:
            self.step(self._command(action, targets, data))

    def allow_for_fades(self, leds):
        """Allow a fade that goes on to show its old brightness in a new colour."""
        for led in leds:
            fades = (under_way(led)[fade] for fade in ("fade", "colour fade"))
            if any(fade and fade.end > self.rig.now for fade in fades):
                self.allowed[self.leds.index(led)] = [1] * len(led.outputs)

    async def _command(self, action, targets, data):
        """Call an action, which must leave alone all that it does not name."""
        was = [under_way(led) for led in self.leds]
        try:
            await self.rig.call(action, *targets, **data)
        finally:
            for led, before in zip(self.leds, was, strict=True):
                after = under_way(led)
                named = names(action, data, before) if led in targets else ()
                # Waiting for a faulty bus takes time, in which a pattern may end.
                if before["next end"] > self.rig.now:
                    for thing in before.keys() - {"on", "next end", *named}:
                        assert after[thing] == before[thing], thing

    @rule(
        lights=some_lights,
        data=st.fixed_dictionaries(
            {},
            optional={
                "brightness": brightness,
                "rgb_color": st.tuples(byte, byte, byte),
                "transition": transition,
            },
        ),
    )
    def turn_on(self, lights, data):
        self.act("light.turn_on", lights, **data)

    @rule(lights=some_lights, effect=effects)
    def pick_effect(self, lights, effect):
        self.act("light.turn_on", lights, effect=effect)

    @rule(
        lights=some_lights,
        data=st.fixed_dictionaries({}, optional={"transition": transition}),
    )
    def turn_off(self, lights, data):
        self.act("light.turn_off", lights, **data)

    @rule(lights=some_lights)
    def flash(self, lights):
        self.act("light.turn_on", lights, flash="short")

    @rule(
        lights=some_lights,
        data=st.fixed_dictionaries(
            {"effect": st.sampled_from(PULSING)},
            optional={
                "repeat": st.integers(1, 3),
                "finish": st.sampled_from(("dark", "lit")),
                "stagger": st.sampled_from((0.26, 0.3)),
                "brightness": brightness,
            },
        ),
    )
    def play(self, lights, data):
        self.act("lumissil.play_pattern", lights, **data)

    @rule(
        lights=some_lights,
        name=st.sampled_from([*NOTIFICATIONS]),
        priority=st.sampled_from((10, 50)),
        length=st.sampled_from(({}, {"sticky": True}, {"repeat": 1}, {"duration": 2})),
        where=st.sampled_from(({}, {}, {"pixels": 1})),
    )
    def notify(self, lights, name, priority, length, where):
        look = {"effect": "blink", "color": name, "id": name, "priority": priority}
        look |= length | where
        self.act("lumissil.notify", lights, urgent=name == "blue", **look)

    @rule(seconds=st.sampled_from((1, 1, 0)))
    def set_turns(self, seconds):
        self.step(self.unit.set_options(**self.options, turn_seconds=seconds))

    @rule(lights=some_lights, name=st.sampled_from([*NOTIFICATIONS]))
    def dismiss(self, lights, name):
        self.act("lumissil.dismiss", lights, id=name)

    @rule(percent=st.sampled_from((100, 100, 70, 0)))
    def set_master(self, percent):
        self.allow_for_fades(self.leds)
        self.step(self.unit.set_master(percent))

    @rule(how=st.sampled_from(("door", "turn_on", "turn_off", "button")))
    def work_the_alert(self, how):
        if how == "door":
            self.door = "on" if self.door == "off" else "off"
            self.step(self.rig.set_state(DOOR, self.door))
        elif how == "button":
            self.step(self.unit.dismiss_all())
        else:
            self.step(self.rig.call(f"switch.{how}", self.alert))
        raised = how == "turn_on" or (how == "door" and self.door == "on")
        assert self.rig.state(self.alert) == ("on" if raised else "off")

    @rule(seconds=st.sampled_from((0.02, 0.2, 0.7, 2.5)))
    def let_time_pass(self, seconds):
        self.step(self.rig.wait(seconds))

    @rule(rate=st.sampled_from((0, 0.02)), burst=st.integers(0, 3), dead=st.booleans())
    def disturb_the_bus(self, rate, burst, dead):
        bus = self.rig.bus
        bus.failure_rate, bus.failures_to_come = rate, burst
        bus.transfer_errno = errno.EREMOTEIO if dead and not burst else None

    @rule()
    def lose_power(self):
        self.unit.chip.lose_power()
        self.healed_by = self.rig.now + 40

    @rule(restart=st.booleans())
    def reload(self, restart):
        for index, led in enumerate(self.leds):
            if restart and led.attributes.get("effect") in OWN_COLORS:
                # Meanwhile it may show its steady colour, which its state hides.
                self.allowed[index] = [1] * len(led.outputs)
        self.step(
            self.rig.restart(1, {DOOR: self.door}) if restart else self.unit.reload()
        )

    @rule()
    def settle(self):
        bus = self.rig.bus
        bus.failure_rate, bus.failures_to_come, bus.transfer_errno = 0, 0, None
        self.step(self.rig.wait(max(LONGEST, self.healed_by - self.rig.now)))
        start = self.rig.now
        self.step(self.rig.wait(6.5))
        for led in self.leds:
            self._compare(led, led.curve(start, step=0.005))
        if all(ceiling(led) == [0] * len(led.outputs) for led in self.leds):
            assert self.unit.chip.idle

    def _compare(self, led, curve):
        shown, highest = led.attributes, [*map(max, zip(*curve, strict=True))]
        assert led.state != "unavailable"
        effect = shown.get("effect") or "off"
        if notification := shown.get("notification"):
            effect, level = (
                "blink",
                255 * (1 if notification == "blue" else master(led)),
            )
            if led.kind == "tunable_white":
                assert sum(highest) == approx(sum(peak(led, [2700], level)), abs=0.012)
            else:
                visible = in_turn(led) or [notification]
                peaks = [peak(led, NOTIFICATIONS[name], level) for name in visible]
                wanted = [max(levels) for levels in zip(*peaks, strict=True)]
                assert highest == approx(wanted, abs=0.01)
        else:
            # A frame may miss a sharp peak, and an engine has only eight bits.
            share = {"candle": 0.6, "heartbeat": 0.4, "custom": 0.4, "colorloop": 0.1}
            steps = self.step_size if effect == "off" else 1.5 / 255
            for seen, wanted in zip(highest, own_peak(led), strict=True):
                lowest = wanted * (0.999 - share.get(effect, 0)) - steps
                assert lowest <= seen <= max(wanted + steps, floor(led) * steps)
            assert any(highest) == any(own_peak(led))
        if effect == "off":
            assert len({*curve}) == 1
        elif effect not in ("candle", "colorloop", "police"):
            assert min(map(max, curve)) == 0
        # The attribute does not follow turns.
        if any(highest) and not any(map(in_turn, self.leds)):
            assert led.on_engine == (shown.get("engine") == "chip")

    def teardown(self):
        with self.runner:
            try:
                if self.rig and not sys.exception():
                    self.settle()
            finally:
                self.runner.run(self.stack.aclose())


@pytest.mark.parametrize("model", [*FAMILIES, "is31fl3731"])
def test_the_led_always_matches_home_assistant(model, record_property):
    steps = []
    run_state_machine_as_test(lambda: Machine(model, steps))
    record_property("steps", len(steps))


class RowMachine(RuleBasedStateMachine):
    """Notifications on the pixels of two joined lights, against a plain model."""

    def __init__(self):
        super().__init__()
        self.runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
        self.stack = AsyncExitStack()
        # By name, the oldest first: the pixels, and whether urgent with the priority.
        self.held = {}
        self.on = False
        self.master = 100
        self.turn_seconds = 0

    @initialize()
    def set_up(self):
        self.runner.run(self._set_up())

    async def _set_up(self):
        self.rig = await self.stack.enter_async_context(open_rig())
        self.leds = [
            await self.rig.add_led("is31fl3206", layout="strip"),
            await self.rig.add_led("sn3193"),
        ]

    def call(self, action, **data):
        self.runner.run(self.rig.call(action, *self.leds, **data))

    @rule(
        name=st.sampled_from([*NOTIFICATIONS]),
        pixels=st.lists(st.integers(1, 5), min_size=1, unique=True),
        rank=st.sampled_from(((False, 50), (False, 50), (False, 60), (True, 10))),
        effect=st.sampled_from(("solid", "blink_fast")),
    )
    def notify(self, name, pixels, rank, effect):
        urgent, priority = rank
        look = {"effect": effect, "color": name, "urgent": urgent, "priority": priority}
        self.call("lumissil.notify", id=name, pixels=pixels, sticky=True, **look)
        self.held.pop(name, None)
        self.held[name] = (pixels, rank)

    @rule(name=st.sampled_from([*NOTIFICATIONS]))
    def dismiss(self, name):
        self.call("lumissil.dismiss", id=name)
        self.held.pop(name, None)

    @rule(on=st.booleans())
    def switch(self, on):
        self.call("light.turn_on" if on else "light.turn_off")
        self.on = on

    @rule(percent=st.sampled_from((100, 0)))
    def set_master(self, percent):
        for led in self.leds:
            self.runner.run(led.unit.set_master(percent))
        self.master = percent

    @rule(seconds=st.sampled_from((1, 1, 0)))
    def set_turns(self, seconds):
        for led in self.leds:
            self.runner.run(led.unit.set_options(turn_seconds=seconds))
        self.turn_seconds = seconds

    @rule()
    def restart(self):
        self.runner.run(self.rig.restart(1))

    def expected_colors(self, pixel):
        """Return the colours that a pixel, counted from 1, shows in a few seconds."""
        ranks = {
            name: rank for name, (pixels, rank) in self.held.items() if pixel in pixels
        }
        if not ranks:
            return {(255, 255, 255)} if self.on and self.master else set()
        urgent, _ = highest = max(ranks.values())
        tied = [NOTIFICATIONS[name] for name in ranks if ranks[name] == highest]
        if not (urgent or self.master):
            return set()
        return set(tied if self.turn_seconds else tied[-1:])

    @invariant()
    def each_pixel_shows_its_highest_notifications(self):
        start = self.rig.now
        self.runner.run(self.rig.wait(3.5))
        row = []
        for led in self.leds:
            row += zip(*map(led.pixels, led.curve(start, step=0.05)), strict=True)
        for pixel, levels in enumerate(row, 1):
            seen = {tuple(255 * (part > 0) for part in level) for level in levels}
            assert seen - {(0, 0, 0)} == self.expected_colors(pixel), pixel

    def teardown(self):
        with self.runner:
            self.runner.run(self.stack.aclose())


def test_each_pixel_shows_what_covers_it():
    run_state_machine_as_test(RowMachine)
