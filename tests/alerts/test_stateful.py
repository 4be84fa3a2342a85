"""Any mix of readings, drop-outs, edits and restarts leaves each indicator right."""

import asyncio
from contextlib import AsyncExitStack
from datetime import timedelta
from math import inf

from hypothesis import settings, strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
from pytest import approx

from homeassistant.util import dt as dt_util

from ..rig import open_rig
from ..stored.round_trip import check_round_trip
from .home import BLUE, DARK, RED, add_entity, rename, seconds

MISSING = ("unavailable", "unknown")
FINISH = "sensor.finish"
GREEN = (0, 1, 0)
which = st.sampled_from((0, 1))
readings = st.sampled_from(("0", "100", "100", *MISSING))
delays = st.fixed_dictionaries(
    {
        "delay_on": st.sampled_from((0, 3)),
        "delay_off": st.sampled_from((0, 2)),
        "remind_after": st.sampled_from((0, 5)),
    }
)


class ExpectedAlert:
    """What the manual promises, kept as flags and times instead of phases."""

    def __init__(self, sensor, delays):
        self.sensor = sensor
        self.delays = delays
        self.reset()

    def reset(self):
        self.is_true = False
        self.changed_at = 0
        # From the end of `delay_on` to the end of `delay_off`.
        self.is_active = False
        self.shows = False
        self.acknowledged_at = inf

    def read(self, reading, now):
        if reading not in MISSING and (reading == "100") != self.is_true:
            self.is_true = not self.is_true
            self.changed_at = now
            self.is_active |= self.shows

    def catch_up(self, reading, now):
        lasted = now - self.changed_at
        if not self.is_true:
            if self.is_active and lasted >= self.delays["delay_off"]:
                self.reset()
        elif reading in MISSING:
            return
        elif not self.is_active:
            self.is_active = self.shows = lasted >= self.delays["delay_on"]
        elif now - self.acknowledged_at >= (self.delays["remind_after"] or inf):
            self.shows = True

    def turn_on(self):
        self.shows = True
        self.is_active = self.is_true

    def acknowledge(self, now):
        if self.shows and not self.is_true:
            self.reset()
        elif self.shows:
            self.shows = False
            self.acknowledged_at = now

    def watch(self, sensor, reading, now):
        self.sensor = sensor
        if not (self.shows and (reading == "100" or not self.is_active)):
            self.reset()
        self.read(reading, now)


class ExpectedCountdown:
    """A run from a start to an end, which only `unavailable` does not break off."""

    def __init__(self):
        self.start = self.end = -inf
        self.is_on = True
        self.has_value = False
        self.is_loading = False

    def set_end(self, end, now):
        if now >= self.end:
            self.start = now
            self.is_on = True
        self.end = end
        self.has_value = True
        self.is_loading = False

    def lose_value(self, state):
        self.has_value = False
        if state == "unknown" and not self.is_loading:
            self.end = -inf

    def share(self, now):
        if not (self.is_on and self.has_value and now < self.end):
            return 0
        return (self.end - now) / (self.end - self.start)


class Household(RuleBasedStateMachine):
    """Two sensors and a finish time, and indicators on a strip of twelve pixels.

    The red alert has pixel 1 and a light on another chip, and the blue one has pixel 2.
    The first sensor's gauge has 3 and 4, and the second's status has 5. Pixel 6 shows
    mail that comes while the second sensor is at 100. The countdown has the rest.
    """

    def __init__(self):
        super().__init__()
        self.runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
        self.stack = AsyncExitStack()
        self.sensors = ["sensor.first", "sensor.second"]
        self.readings = ["0", "0"]
        # The sensors that have had no value since the last restart.
        self.loading = set()
        self.gauge_is_on = True
        self.status_is_on = True
        self.mail_ends = -inf
        self.countdown = ExpectedCountdown()

    def run(self, work):
        self.runner.run(work)
        self.runner.run(self.rig.settle())

    @initialize(red=delays, blue=delays, duration=st.sampled_from((0, 4)))
    def set_up(self, red, blue, duration):
        self.duration = duration
        self.expected = [ExpectedAlert(0, red), ExpectedAlert(1, blue)]
        self.runner.run(self._set_up())

    async def _set_up(self):
        rig = self.rig = await self.stack.enter_async_context(open_rig())
        self.strip = await rig.add_led("is31fl3236", layout="strip")
        self.desk = await rig.add_led("sn3193")
        for sensor in self.sensors:
            await add_entity(rig, sensor, "0")
        unit = self.strip.unit
        both = {"lights": [self.strip.key, self.desk.key], "effect": "solid"}
        self.switches = [
            await unit.add_alert(
                name, color=color, pixels=pixels, **both, **self.form(n)
            )
            for n, (name, color, pixels) in enumerate(
                [("Red", [255, 0, 0], "1,13"), ("Blue", [0, 0, 255], "2")]
            )
        ]
        self.gauge = await unit.add_gauge("Level", source="sensor.first", pixels="3-4")
        looks = [{"state": "0", "color": [0, 255, 0]}, {"color": [0, 0, 255]}]
        self.status = await unit.add_status(
            "Mode", source="sensor.second", looks=looks, pixels="5"
        )
        self.mail = await unit.add_alert(
            "Mail",
            triggers=[{"trigger": "event", "event_type": "mail"}],
            duration=seconds(self.duration),
            while_entity="sensor.second",
            while_state="100",
            effect="solid",
            color=[0, 255, 0],
            pixels="6",
        )
        await rig.set_state(FINISH, "unknown", device_class="timestamp")
        await unit.add_gauge("Washer", source=FINISH, pixels="7-12")

    def form(self, index):
        """Return the fields that say when an alert is raised."""
        alert = self.expected[index]
        fields = {name: seconds(count) for name, count in alert.delays.items()}
        return fields | {
            "while_entity": self.sensors[alert.sensor],
            "while_state": "100",
        }

    def note_reading(self, sensor, reading):
        self.readings[sensor] = reading
        if reading not in MISSING:
            self.loading.discard(sensor)
        if (sensor, reading) == (1, "0"):
            self.mail_ends = -inf
        for alert in self.expected:
            if alert.sensor == sensor:
                alert.read(reading, self.rig.now)

    @rule(sensor=which, reading=readings)
    def measure(self, sensor, reading):
        self.note_reading(sensor, reading)
        self.run(self.rig.set_state(self.sensors[sensor], reading))

    @rule()
    def post(self):
        async def work():
            self.rig.hass.bus.async_fire("mail")

        if self.readings[1] == "100":
            self.mail_ends = self.rig.now + (self.duration or inf)
        self.run(work())

    @rule(finish=st.sampled_from((6, 20, *MISSING)))
    def report_a_finish_time(self, finish):
        if finish in MISSING:
            self.countdown.lose_value(finish)
        else:
            self.countdown.set_end(self.rig.now + finish, self.rig.now)
            finish = (dt_util.utcnow() + timedelta(seconds=finish)).isoformat()
        self.run(self.rig.set_state(FINISH, finish))

    # No sum of these is a whole number of seconds, at which a delay could end.
    @rule(count=st.sampled_from((0.713, 2.331, 4.171)))
    def let_time_pass(self, count):
        self.run(self.rig.wait(count))

    @rule(index=which, on=st.booleans())
    def use_a_switch(self, index, on):
        alert = self.expected[index]
        if on:
            alert.turn_on()
        else:
            alert.acknowledge(self.rig.now)
        action = "switch.turn_on" if on else "switch.turn_off"
        self.run(self.rig.call(action, self.switches[index]))

    @rule(on_desk=st.booleans())
    def dismiss_all(self, on_desk):
        for alert in self.expected[: 1 if on_desk else 2]:
            alert.acknowledge(self.rig.now)
        if not on_desk:
            self.mail_ends = -inf
            if self.countdown.share(self.rig.now):
                self.countdown.is_on = False
        self.run((self.desk if on_desk else self.strip).unit.dismiss_all())

    @rule()
    def toggle_the_gauge(self):
        self.gauge_is_on = not self.gauge_is_on
        self.run(self.rig.call("switch.toggle", self.gauge))

    @rule()
    def toggle_the_status(self):
        self.status_is_on = not self.status_is_on
        self.run(self.rig.call("switch.toggle", self.status))

    @rule(index=which, delays=delays)
    def edit_the_delays(self, index, delays):
        self.expected[index].delays = delays
        self.run(self.strip.unit.edit(self.switches[index], **self.form(index)))

    @precondition(lambda self: not {*self.readings} & {*MISSING})
    @rule(index=which)
    def edit_the_entity(self, index):
        alert = self.expected[index]
        other = 1 - alert.sensor
        alert.watch(other, self.readings[other], self.rig.now)
        self.run(self.strip.unit.edit(self.switches[index], **self.form(index)))

    @precondition(lambda self: not {*self.readings} & {*MISSING})
    @rule(sensor=which)
    def rename_a_sensor(self, sensor):
        async def work():
            rename(self.rig, self.sensors[sensor], f"{self.sensors[sensor]}_x")

        self.run(work())
        self.sensors[sensor] += "_x"

    @rule(desk=st.booleans())
    def reload(self, desk):
        self.run((self.desk if desk else self.strip).unit.reload())

    @rule(first=readings, second=readings)
    def restart(self, first, second):
        states = dict(zip(self.sensors, (first, second), strict=True))
        self.run(self.rig.restart(1.137, states | {FINISH: self.rig.state(FINISH)}))
        self.countdown.is_loading = not self.countdown.has_value
        self.loading = {0, 1}
        self.note_reading(0, first)
        self.note_reading(1, second)

    @invariant()
    def the_leds_and_switches_are_as_expected(self):
        for alert in self.expected:
            if alert.sensor not in self.loading:
                alert.catch_up(self.readings[alert.sensor], self.rig.now)
        red, blue = (alert.shows for alert in self.expected)
        is_full = self.gauge_is_on and self.readings[0] == "100"
        expected = [RED if red else DARK, BLUE if blue else DARK]
        expected += [RED if is_full else DARK] * 2
        mode = {"0": GREEN, "100": BLUE}.get(self.readings[1], DARK)
        has_mail = self.rig.now < self.mail_ends
        expected += [mode if self.status_is_on else DARK, GREEN if has_mail else DARK]
        pixels = self.strip.pixels()
        assert pixels[:6] == expected
        assert (self.rig.state(self.mail) == "on") == has_mail
        left = sum(sum(pixel) ** (1 / 2.2) for pixel in pixels[6:])
        assert left == approx(6 * self.countdown.share(self.rig.now), abs=0.3)
        assert self.desk.level == approx(expected[0])
        states = [self.rig.state(switch) for switch in (*self.switches, self.gauge)]
        assert [state == "on" for state in states] == [red, blue, self.gauge_is_on]
        has_value = self.gauge_is_on and self.readings[0] not in MISSING
        assert ("Level" in self.strip.attributes["notifications"]) == has_value
        assert self.rig.issues == {}

    @rule()
    def save(self):
        self.run(check_round_trip(self.strip.unit))

    def teardown(self):
        with self.runner:
            self.runner.run(self.stack.aclose())


def test_indicators_follow_the_manual():
    run_state_machine_as_test(Household, settings=settings(stateful_step_count=40))
