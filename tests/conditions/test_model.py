"""Generated conditions, drop-outs and restarts, against a model of the rules."""

from dataclasses import dataclass
from random import Random

import pytest

from ..alerts.home import DARK, RED, add_red_alert, group, is_in, template
from .home import MINUTE, of_target, skip

SENSORS = [f"switch.s{number}" for number in range(4)]
ALERTS = 15
STEPS = 100


def all_of(answers):
    return False if False in answers else None if None in answers else True


def opposite(answer):
    return None if answer is None else not answer


def any_of(answers):
    return opposite(all_of([opposite(answer) for answer in answers]))


JOIN = {"and": all_of, "or": any_of, "not": lambda answers: opposite(any_of(answers))}


@dataclass
class Node:
    """A condition's config, and its meaning: a sensor is on, or a group holds."""

    config: dict
    meaning: str | tuple[str, list[Node]]
    # One condition over several sensors remembers its answer, not each of theirs.
    is_joint: bool = False

    def answer(self, values, *, leave_out_unknown=False):
        if isinstance(self.meaning, str):
            return values[self.meaning]
        operator, members = self.meaning
        answers = [
            m.answer(values, leave_out_unknown=leave_out_unknown) for m in members
        ]
        known = [answer for answer in answers if answer is not None]
        return JOIN[operator](known if known and leave_out_unknown else answers)

    def walk(self):
        yield self
        if not isinstance(self.meaning, str):
            for member in self.meaning[1]:
                yield from member.walk()


def generate(random, depth):
    """Return a random tree of conditions."""
    if depth and random.random() < 0.75:
        operator = random.choice([*JOIN])
        members = [generate(random, depth - 1) for _ in range(random.randint(1, 3))]
        return Node(group(operator, *(m.config for m in members)), (operator, members))
    a, b = pair = random.sample(SENSORS, 2)
    both = [Node({}, a), Node({}, b)]
    if random.random() < 0.15:
        either = f"{{{{ {pair} | select('is_state', 'on') | list != [] }}}}"
        config, operator = random.choice(
            [
                (of_target("switch.is_on", {"entity_id": pair}, "any"), "or"),
                (of_target("switch.is_on", {"entity_id": pair}, "all"), "and"),
                (template(either), "or"),
            ]
        )
        return Node(config, (operator, both), is_joint=True)
    return random.choice(
        [
            Node(is_in(a), a),
            Node(of_target("switch.is_on", {"entity_id": a}), a),
            Node(template(f"{{{{ is_state('{a}', 'on') }}}}"), a),
            Node(template(f"{{{{ states('{a}') != 'off' }}}}"), a),
            Node(is_in(pair), ("and", both)),
            Node(is_in(pair, match="any"), ("or", both)),
        ]
    )


class Model:
    """Says what one alert may do."""

    def __init__(self, tree, when_missing):
        self.tree = tree
        self.when_missing = when_missing
        self.is_raised = False
        self.memory = {}

    def allowed(self, values, loading):
        """Return the set of answers to "is it raised?" that the rules allow now."""
        answer = self.tree.answer(values)
        if answer is not None:
            return {answer}
        if any(node.meaning in loading for node in self.tree.walk()):
            return {self.is_raised}
        if self.when_missing != "keep":
            return {self.when_missing == "raise"}
        if any(node.is_joint for node in self.tree.walk()):
            return {self.is_raised, False}
        says_no = self.tree.answer(self.memory, leave_out_unknown=True) is False
        return {self.is_raised and not says_no}


@pytest.mark.parametrize("seed", range(3))
async def test_alerts_follow_the_rules(rig, led, seed):
    random = Random(seed)
    values = dict.fromkeys(SENSORS, False)
    missing_since = {}
    loading_until = {}

    def state_of(sensor):
        gap = random.choice(["unavailable", "unknown"])
        return {True: "on", False: "off", None: gap}[values[sensor]]

    for sensor in SENSORS:
        await rig.set_state(sensor, "off")
    models = {}
    for number in range(ALERTS):
        model = Model(
            generate(random, 2), random.choice(["keep", "keep", "end", "raise"])
        )
        switch = await add_red_alert(
            led, model.tree.config, name=f"A{number}", when_missing=model.when_missing
        )
        models[switch] = model

    for step in range(STEPS):
        for switch, model in models.items():
            model.memory |= {
                sensor: value
                for sensor, value in values.items()
                if value is not None or rig.now > missing_since[sensor] + 15 * MINUTE
            }
            loading = [s for s, until in loading_until.items() if rig.now < until]
            allowed = model.allowed(values, loading)
            model.is_raised = rig.state(switch) == "on"
            assert model.is_raised in allowed, (step, values, model.tree.config)
        assert led.level == (RED if any(m.is_raised for m in models.values()) else DARK)

        chance = random.random()
        if chance < 0.04:
            await rig.restart(states={sensor: state_of(sensor) for sensor in SENSORS})
            missing_since = {s: rig.now for s in SENSORS if values[s] is None}
            loading_until = dict.fromkeys(missing_since, rig.now + 3 * MINUTE)
            for model in models.values():
                # Nothing is saved of an idle alert.
                if not model.is_raised:
                    model.memory |= dict.fromkeys(missing_since)
        elif chance < 0.25:
            # No sum of these is 3 or 15 minutes.
            await skip(rig, random.choice([110, 550, 990]))
        else:
            sensor = random.choice(SENSORS)
            choices = [one for one in (True, False, None) if one is not values[sensor]]
            values[sensor] = random.choice(choices)
            missing_since[sensor] = rig.now
            loading_until.pop(sensor, None)
            await rig.set_state(sensor, state_of(sensor))
