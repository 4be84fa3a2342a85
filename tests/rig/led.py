"""A test's handles on a chip and its lights, each linking entities to real outputs."""

from itertools import chain, count, groupby, pairwise

from homeassistant.config_entries import SOURCE_RECONFIGURE
from homeassistant.helpers import entity_registry as er

from .parts import PARTS

CHANNELS = ("red", "green", "blue", "white", "warm", "cool")
# The light form rounds these choices of current to a whole percentage.
EXACT_CURRENT_FRACTIONS = {"58": 7 / 12, "92": 11 / 12, "33": 1 / 3}


class Unit:
    """One config entry, together with the simulated chip (`chip`) that it drives."""

    def __init__(self, rig, model, chip, entry_id):
        self.rig = rig
        self.chip = chip
        self.part = PARTS[model]
        self.entry_id = entry_id

    @property
    def entry(self):
        """Return the chip's config entry in the running Home Assistant."""
        return self.rig.hass.config_entries.async_get_entry(self.entry_id)

    @property
    def lights(self):
        """Return an `Led` for each of the chip's lights, oldest first."""
        return [
            Led(self, subentry_id)
            for subentry_id, subentry in self.entry.subentries.items()
            if subentry.subentry_type == "light"
        ]

    @property
    def dark(self):
        """Return whether no output of the chip draws any current."""
        return not any(self.chip.currents)

    def entity_id(self, platform, key):
        """Return the id of a chip-wide entity, such as the master brightness."""
        registry = er.async_get(self.rig.hass)
        return registry.async_get_entity_id(
            platform, "lumissil", f"{self.entry_id}_{key}"
        )

    async def options(self):
        """Open the chip's options flow, and return its dialog."""
        manager = self.rig.hass.config_entries.options
        return await self.rig.dialog(manager, ["options"], self.entry_id)

    async def set_options(self, **options):
        """Save options through the options form, which must accept them."""
        dialog = await self.options()
        await dialog.submit(**options)
        assert dialog.done, dialog.text

    async def reconfigure(self):
        """Open the chip's reconfigure flow, and return its dialog."""
        return await self.rig.config_dialog(
            source=SOURCE_RECONFIGURE, entry_id=self.entry_id
        )

    async def subentry_dialog(self, kind, subentry_id=None):
        """Open the flow that adds a subentry of a type, or edits the one given."""
        manager = self.rig.hass.config_entries.subentries
        if subentry_id:
            context = {"source": SOURCE_RECONFIGURE, "subentry_id": subentry_id}
        else:
            context = {"source": "user"}
        return await self.rig.dialog(
            manager, ["config_subentries", kind], (self.entry_id, kind), **context
        )

    async def add_light(self, kind, *outputs, name=None, **advanced):
        """Add a light through its forms, and return its `Led`.

        `outputs` has one output number, counted from 1, for each of the light's
        colours. The default name is "Lamp", with a number if that is taken.
        """
        taken = {subentry.title for subentry in self.entry.subentries.values()}
        names = chain(["Lamp"], (f"Lamp {number}" for number in count(2)))
        name = name or next(free for free in names if free not in taken)
        dialog = await self.subentry_dialog("light")
        await dialog.submit(name=name, kind=kind)
        channels = (str(field) for field in dialog.fields if field in CHANNELS)
        wiring = {
            channel: [str(output)]
            for channel, output in zip(channels, outputs, strict=True)
        }
        assert (await dialog.submit(**wiring, advanced=advanced)).done
        return self.lights[-1]

    async def save_effect(self, name, **fields):
        """Save an effect through its form, and return the new subentry's id."""
        dialog = await self.subentry_dialog("effect")
        assert (await dialog.submit(name=name, **fields)).done, dialog.text
        return list(self.entry.subentries)[-1]

    def store_title(self, key, title):
        """Rename the subentry `key` as Home Assistant's own rename dialog does."""
        self.rig.hass.config_entries.async_update_subentry(
            self.entry, self.entry.subentries[key], title=title
        )

    async def add_alert(self, name, **fields):
        """Add an alert through its form, and return the entity id of its switch."""
        return await self._add_with_switch("alert", name, fields)

    async def add_gauge(self, name, **fields):
        """Add a gauge through its form, and return the entity id of its switch."""
        return await self._add_with_switch("gauge", name, fields)

    async def add_status(self, name, **fields):
        """Add a status through its form, and return the entity id of its switch."""
        return await self._add_with_switch("status", name, fields)

    async def _add_with_switch(self, kind, name, fields):
        dialog = await self.subentry_dialog(kind)
        assert (await dialog.submit(name=name, **fields)).done, dialog.text
        await self.rig.wait()
        key = list(self.entry.subentries)[-1]
        return er.async_get(self.rig.hass).async_get_entity_id(
            "switch", "lumissil", key
        )

    async def edit(self, switch, **changes):
        """Change some fields in the form behind a switch, and keep all the others."""
        key = self.rig.key_of(switch)
        dialog = await self.subentry_dialog(
            self.entry.subentries[key].subentry_type, key
        )
        assert (await dialog.submit(**dialog.values | changes)).done, dialog.text
        await self.rig.wait()

    @property
    def notification(self):
        """Return the state of the chip's Notification sensor."""
        return self.rig.state(self.entity_id("sensor", "notification"))

    async def set_master(self, percent):
        """Set the chip's master brightness."""
        number = self.entity_id("number", "master_brightness")
        await self.rig.call("number.set_value", number, value=percent)

    async def dismiss_all(self):
        """Press the chip's button that dismisses all notifications."""
        await self.rig.call(
            "button.press", self.entity_id("button", "dismiss_notifications")
        )

    def store_fields(self, key, **changes):
        """Change fields of the subentry `key` directly, with no form and no waiting."""
        subentry = self.entry.subentries[key]
        self.rig.hass.config_entries.async_update_subentry(
            self.entry, subentry, data={**subentry.data, **changes}
        )

    async def remove_subentry(self, key):
        """Delete the subentry whose id is `key`, such as a light or an alert."""
        self.rig.hass.config_entries.async_remove_subentry(self.entry, key)
        await self.rig.hass.async_block_till_done()

    async def reload(self):
        """Reload the chip's config entry, which must succeed."""
        assert await self.rig.hass.config_entries.async_reload(self.entry_id)
        await self.rig.hass.async_block_till_done()


class Led:
    """One light entity, together with the simulated outputs that it drives.

    A level is a tuple with one number for each output, in the order of `CHANNELS`: all
    red outputs, then all green ones, and so on. 0 is dark, and 1 is the full current
    that the light is configured for. Times are those of the rig's virtual clock, in
    seconds.
    """

    def __init__(self, unit, key):
        self.unit = unit
        self.rig = unit.rig
        self.chip = unit.chip
        self.key = key
        data = unit.entry.subentries[key].data
        self.kind = data["kind"]
        self.outputs = [
            int(output) - 1 for channel in CHANNELS for output in data.get(channel, ())
        ]
        current = data.get("current", "100")
        limit = float(unit.entry.options.get("max_current", unit.part.milliamps))
        fraction = EXACT_CURRENT_FRACTIONS.get(current, int(current) / 100)
        # The highest PWM value is on for 255 of 256 steps.
        self.full = limit * fraction * 255 / 256

    @property
    def entity_id(self):
        registry = er.async_get(self.rig.hass)
        return registry.async_get_entity_id("light", "lumissil", self.key)

    @property
    def state(self):
        """Return the light entity's state, such as "on"."""
        return self.rig.hass.states.get(self.entity_id).state

    @property
    def attributes(self):
        """Return the light entity's state attributes."""
        return self.rig.hass.states.get(self.entity_id).attributes

    @property
    def level(self):
        """Return what each of the light's outputs emits now, from 0 to 1."""
        return self.level_at(self.rig.now)

    @property
    def on_engine(self):
        """Return whether the chip's own engine drives any of the light's outputs."""
        return bool(self.chip.engine_outputs & {*self.outputs})

    def pixels(self, level=None):
        """Split a level, by default the present one, into a tuple for each pixel."""
        count = len(self.outputs) // {"single": 1, "rgb": 3}[self.kind]
        return [(level or self.level)[pixel::count] for pixel in range(count)]

    def level_at(self, time):
        """Return what each of the light's outputs emits at a time, from 0 to 1."""
        return self._levels_from_currents(self.chip.history.at(time))

    def _levels_from_currents(self, currents):
        """Pick this light's outputs from the chip's milliamps, and scale them to 1."""
        return tuple(currents[output] / self.full for output in self.outputs)

    def levels_since(self, mark):
        """Return every level that a write has caused since `mark`, however brief.

        `mark` is an earlier value of `len(chip.history)`.
        """
        changes = self.chip.history.changes(mark)
        return [self._levels_from_currents(currents) for _, currents in changes]

    def curve(self, start, end=None, step=0.01):
        """Return the levels from `start` to `end` or now, one every `step` seconds."""
        end = self.rig.now if end is None else end
        return [
            self.level_at(start + n * step) for n in range(int((end - start) / step))
        ]

    def pulses(self, start, end=None, step=0.005):
        """Return the peak level of each pulse between `start` and `end` or now."""
        curve = self.curve(start, end, step)
        half = max(map(max, curve)) / 2
        runs = groupby(curve, lambda level: max(level) > half)
        return [max(run, key=sum) for lit, run in runs if lit]

    def rises(self, start):
        """Return the times since `start` at which the light rose past half of full."""
        steps = enumerate(pairwise(map(max, self.curve(start))))
        return [start + n * 0.01 for n, (a, b) in steps if a < 0.5 <= b]

    def largest_jump(self, start):
        """Return the largest change of brightness within 10 ms since `start`."""
        return max(abs(a - b) for a, b in pairwise(map(max, self.curve(start))))

    async def watch(self, seconds):
        """Let virtual time pass, and return the light's level for every 10 ms of it."""
        start = self.rig.now
        await self.rig.wait(seconds)
        return self.curve(start)

    async def watch_pulses(self, seconds):
        """Let virtual time pass, and return the peak level of each pulse in it."""
        start = self.rig.now
        await self.rig.wait(seconds)
        return self.pulses(start)

    async def on(self, **data):
        """Call `light.turn_on` on this light."""
        await self.rig.call("light.turn_on", self, **data)

    async def off(self, **data):
        """Call `light.turn_off` on this light."""
        await self.rig.call("light.turn_off", self, **data)

    async def play(self, **data):
        """Call `lumissil.play_pattern` on this light, and return its response."""
        response = await self.rig.ask("lumissil.play_pattern", self, **data)
        return response[self.entity_id]

    async def notify(self, **data):
        """Call `lumissil.notify` on this light, and return its response."""
        response = await self.rig.ask("lumissil.notify", self, **data)
        return response[self.entity_id]

    async def dismiss(self, **data):
        """Call `lumissil.dismiss` on this light."""
        await self.rig.call("lumissil.dismiss", self, **data)
