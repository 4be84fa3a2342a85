"""A chip that is set up, and its lights: each an entity beside the real output."""

from itertools import groupby, pairwise

from homeassistant.config_entries import SOURCE_RECONFIGURE
from homeassistant.helpers import entity_registry as er

from .parts import PARTS

CHANNELS = ("red", "green", "blue", "white", "warm", "cool")
EXACT_SHARES = {"58": 7 / 12, "92": 11 / 12, "33": 1 / 3}


class Unit:
    def __init__(self, rig, model, chip, entry_id):
        self.rig = rig
        self.chip = chip
        self.part = PARTS[model]
        self.entry_id = entry_id

    @property
    def entry(self):
        return self.rig.hass.config_entries.async_get_entry(self.entry_id)

    @property
    def lights(self):
        subentries = self.entry.subentries.items()
        return [Led(self, key) for key, s in subentries if s.subentry_type == "light"]

    @property
    def dark(self):
        return not any(self.chip.currents)

    def entity_id(self, platform, key):
        registry = er.async_get(self.rig.hass)
        return registry.async_get_entity_id(
            platform, "lumissil", f"{self.entry_id}_{key}"
        )

    async def options(self):
        manager = self.rig.hass.config_entries.options
        return await self.rig.dialog(manager, ["options"], self.entry_id)

    async def set_options(self, **options):
        assert (await (await self.options()).submit(**options)).done

    async def reconfigure(self):
        return await self.rig.config_dialog(
            source=SOURCE_RECONFIGURE, entry_id=self.entry_id
        )

    async def subentry_dialog(self, kind, subentry_id=None):
        manager = self.rig.hass.config_entries.subentries
        editing = {"source": SOURCE_RECONFIGURE, "subentry_id": subentry_id}
        return await self.rig.dialog(
            manager,
            ["config_subentries", kind],
            (self.entry_id, kind),
            **editing if subentry_id else {"source": "user"},
        )

    async def add_light(self, kind, *outputs, name="Lamp", **advanced):
        """Add a light with one output, counted from 1, for each of its colours."""
        dialog = await self.subentry_dialog("light")
        await dialog.submit(name=name, kind=kind)
        channels = (str(field) for field in dialog.fields if field in CHANNELS)
        wiring = {c: [str(o)] for c, o in zip(channels, outputs, strict=True)}
        assert (await dialog.submit(**wiring, advanced=advanced)).done
        return self.lights[-1]

    async def save_effect(self, name, **fields):
        dialog = await self.subentry_dialog("effect")
        assert (await dialog.submit(name=name, **fields)).done, dialog.text
        return list(self.entry.subentries)[-1]

    async def add_alert(self, name, **fields):
        """Save an alert, and return its switch."""
        dialog = await self.subentry_dialog("alert")
        assert (await dialog.submit(name=name, **fields)).done, dialog.text
        key = list(self.entry.subentries)[-1]
        return er.async_get(self.rig.hass).async_get_entity_id(
            "switch", "lumissil", key
        )

    @property
    def notification(self):
        return self.rig.state(self.entity_id("sensor", "notification"))

    async def set_master(self, percent):
        number = self.entity_id("number", "master_brightness")
        await self.rig.call("number.set_value", number, value=percent)

    async def dismiss_all(self):
        await self.rig.call(
            "button.press", self.entity_id("button", "dismiss_notifications")
        )

    async def remove_subentry(self, key):
        self.rig.hass.config_entries.async_remove_subentry(self.entry, key)
        await self.rig.hass.async_block_till_done()

    async def reload(self):
        assert await self.rig.hass.config_entries.async_reload(self.entry_id)
        await self.rig.hass.async_block_till_done()


class Led:
    """Levels are shares of the current that the light is configured for."""

    def __init__(self, unit, key):
        self.unit = unit
        self.rig = unit.rig
        self.chip = unit.chip
        self.key = key
        data = unit.entry.subentries[key].data
        self.kind = data["kind"]
        self.outputs = [int(o) - 1 for c in CHANNELS for o in data.get(c, ())]
        current = data.get("current", "100")
        limit = float(unit.entry.options.get("max_current", unit.part.milliamps))
        self.full = limit * EXACT_SHARES.get(current, int(current) / 100) * 255 / 256

    @property
    def entity_id(self):
        registry = er.async_get(self.rig.hass)
        return registry.async_get_entity_id("light", "lumissil", self.key)

    @property
    def state(self):
        return self.rig.hass.states.get(self.entity_id).state

    @property
    def attributes(self):
        return self.rig.hass.states.get(self.entity_id).attributes

    @property
    def level(self):
        return self.level_at(self.rig.now)

    @property
    def on_engine(self):
        return bool(self.chip.engine_outputs & {*self.outputs})

    def pixels(self, level=None):
        """Return a level, or the present one, pixel by pixel."""
        count = len(self.outputs) // {"single": 1, "rgb": 3}[self.kind]
        return [(level or self.level)[pixel::count] for pixel in range(count)]

    def level_at(self, time):
        return self._shares(self.chip.history.at(time))

    def _shares(self, currents):
        return tuple(currents[output] / self.full for output in self.outputs)

    def levels_since(self, mark):
        """Return every level since `len(chip.history)` was `mark`, however brief."""
        return [self._shares(mA) for _, mA in self.chip.history.changes(mark)]

    def curve(self, start, end=None, step=0.01):
        end = self.rig.now if end is None else end
        return [
            self.level_at(start + n * step) for n in range(int((end - start) / step))
        ]

    def pulses(self, start, end=None, step=0.005):
        """Return the brightest level of each pulse in some past time."""
        curve = self.curve(start, end, step)
        half = max(map(max, curve)) / 2
        runs = groupby(curve, lambda level: max(level) > half)
        return [max(run, key=sum) for lit, run in runs if lit]

    def rises(self, start):
        """Return the times at which it went up through half of full scale."""
        steps = enumerate(pairwise(map(max, self.curve(start))))
        return [start + n * 0.01 for n, (a, b) in steps if a < 0.5 <= b]

    def largest_jump(self, start):
        return max(abs(a - b) for a, b in pairwise(map(max, self.curve(start))))

    async def watch(self, seconds):
        """Let time pass, and return the levels on the way."""
        start = self.rig.now
        await self.rig.wait(seconds)
        return self.curve(start)

    async def watch_pulses(self, seconds):
        start = self.rig.now
        await self.rig.wait(seconds)
        return self.pulses(start)

    async def on(self, **data):
        await self.rig.call("light.turn_on", self, **data)

    async def off(self, **data):
        await self.rig.call("light.turn_off", self, **data)

    async def play(self, **data):
        return (await self.rig.ask("lumissil.play_pattern", self, **data))[
            self.entity_id
        ]

    async def notify(self, **data):
        return (await self.rig.ask("lumissil.notify", self, **data))[self.entity_id]

    async def dismiss(self, **data):
        await self.rig.call("lumissil.dismiss", self, **data)
