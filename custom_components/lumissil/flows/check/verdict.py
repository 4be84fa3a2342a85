"""Turns the answers of a check into a list of faults, and a verdict in plain words."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ...config.chip import distinct_light_names
from ...const import DOMAIN
from ...issues import as_plain_text
from .progress import CheckProgress
from .questions import Fact

# If one of these is contradicted, effects that the chip plays would look wrong. The
# driver copes with the engine's other facts either way.
_FACTS_THE_ENGINE_NEEDS = (
    Fact.ENGINE_BREATHES,
    Fact.ENGINE_DIMS,
    Fact.COLORS_IN_TURN,
    Fact.ONE_PULSE,
    Fact.T4_IS_HIGH_NIBBLE,
    Fact.ROUNDS_SPAN_COLORS,
    Fact.CLOCK_WITHIN_15_PERCENT,
)
_MOST_NAMES = 6


class FaultKind(StrEnum):
    """What is wrong. Each value is part of the keys of its sentences."""

    ALL_DARK = auto()
    SOME_DARK = auto()
    SWAPPED_COLORS = auto()
    WRONG_COLORS = auto()
    ENGINE = auto()


@dataclass(kw_only=True)
class Fault:
    """One thing that is wrong with some lights, or with the chip's engine."""

    kind: FaultKind
    lights: list[str]
    # For swapped colours: the colour that each channel really shows.
    shown_colors: Mapping[str, str] | None = None
    is_corrected: bool = False
    # The user has saved a wiring that does not follow from the answers.
    is_rewired_by_hand: bool = False


def find_faults(progress: CheckProgress) -> list[Fault]:
    """Return the faults that the user's answers in the chip check have revealed.

    Lights that are wrong in the same way share one fault.
    """
    faults = []
    if dark := [key for key in progress.fixtures if key in progress.dark_lights]:
        some_are_lit = len(dark) < len(progress.fixtures)
        kind = FaultKind.SOME_DARK if some_are_lit else FaultKind.ALL_DARK
        faults.append(Fault(kind=kind, lights=dark))

    lights_by_order: dict[tuple[str, ...] | None, list[str]] = {}
    for key, fixture in progress.fixtures.items():
        if key in progress.seen_colors:
            order = progress.color_order(key)
            if order != fixture.kind.channels:
                lights_by_order.setdefault(order, []).append(key)
    for order, lights in lights_by_order.items():
        if order is None:
            faults.append(Fault(kind=FaultKind.WRONG_COLORS, lights=lights))
            continue
        channels = progress.fixtures[lights[0]].kind.channels
        shown = dict(zip(channels, order, strict=True))
        faults.append(
            Fault(kind=FaultKind.SWAPPED_COLORS, lights=lights, shown_colors=shown)
        )

    failed = {f for f in _FACTS_THE_ENGINE_NEEDS if progress.facts.get(f) is False}
    if None in lights_by_order:
        # With an LED that does not light, the best engine cannot show two colours.
        failed.discard(Fact.COLORS_IN_TURN)
    if failed:
        faults.append(Fault(kind=FaultKind.ENGINE, lights=[]))
    return faults


class CheckTexts:
    """Puts the sentences of a check together, from our translations.

    A dialog's text is one template, but a verdict has any number of sentences. So we
    translate those here, into the system's language, and pass them as a placeholder.
    """

    def __init__(self, entry: ConfigEntry, translations: Mapping[str, str]) -> None:
        """Create the writer of a check's texts, from an entry and translations."""
        self._entry = entry
        self._translations = translations

    @classmethod
    async def async_load(cls, hass: HomeAssistant, entry: ConfigEntry) -> Self:
        """Load the translations for the check of a chip."""
        translations: dict[str, str] = {}
        for category in ("config_subentries", "selector"):
            translations |= await async_get_translations(
                hass, hass.config.language, category, [DOMAIN]
            )
        return cls(entry, translations)

    def sentence(self, key: str, **placeholders: str) -> str:
        """Return one of the check's translated sentences, filled in."""
        path = f"component.{DOMAIN}.config_subentries.check.abort.{key}"
        return self._translations[path].format(**placeholders)

    def light_names(self, keys: Collection[str]) -> str:
        """Return words for some lights, as Markdown: their names, or their number."""
        lights = distinct_light_names(self._entry)
        names = [as_plain_text(lights[key]) for key in lights if key in keys]
        if 1 < len(names) == len(lights):
            key = "both_lights" if len(names) == 2 else "all_lights"
            return self.sentence(key, count=str(len(names)))
        listed = ", ".join(names[:_MOST_NAMES])
        if len(names) > _MOST_NAMES:
            more = str(len(names) - _MOST_NAMES)
            return self.sentence("more_lights", names=listed, count=more)
        return listed

    def problems(self, faults: Collection[Fault]) -> str:
        """Say what is wrong, for the form that offers the corrections."""
        paragraphs = []
        for fault in faults:
            parts = ["found"]
            if fault.kind not in (FaultKind.SWAPPED_COLORS, FaultKind.ENGINE):
                parts.append("advice")
            paragraphs.append(self._describe(fault, *parts))
        return "\n\n".join(paragraphs)

    def verdict(self, progress: CheckProgress, faults: Collection[Fault]) -> str:
        """Say that all works, or what was corrected and what is left to do."""
        paragraphs = []
        for fault in faults:
            if fault.is_rewired_by_hand:
                name = self.light_names(fault.lights)
                paragraphs.append(self.sentence("rewired", name=name))
            elif fault.is_corrected:
                paragraphs.append(self._describe(fault, "corrected"))
            else:
                paragraphs.append(self._describe(fault, "found", "advice"))
        if not faults:
            paragraphs += self._no_fault_paragraphs(progress)
        return "\n\n".join(paragraphs)

    def _no_fault_paragraphs(self, progress: CheckProgress) -> list[str]:
        """Return the closing text of a chip check that has no fault to report."""
        results = progress.facts
        failed = {fact for fact in results if results[fact] is False}
        if failed & {Fact.STEADY_LIGHT, Fact.COLOR_ORDER}:
            # The lights that failed have been rewired or deleted since.
            return [self.sentence("lights_changed")]
        key = "engine_not_tried" if None in results.values() else "all_works"
        paragraphs = [self.sentence(key, name=self.light_names(progress.fixtures))]
        if failed:
            paragraphs.append(self.sentence("harmless_difference"))
        return paragraphs

    def _describe(self, fault: Fault, *parts: str) -> str:
        """Return some of a fault's sentences: "found", "advice" or "corrected"."""
        shown = fault.shown_colors or {}
        placeholders = {
            "name": self.light_names(fault.lights),
            "seen": self._color_names(shown.values()),
            "expected": self._color_names(shown.keys()),
        }
        return " ".join(
            self.sentence(f"{fault.kind}_{part}", **placeholders) for part in parts
        )

    def _color_names(self, colors: Collection[str]) -> str:
        """Return the translated names of some colours, joined by commas."""
        path = f"component.{DOMAIN}.selector.answer.options"
        return ", ".join(self._translations[f"{path}.{c}"].lower() for c in colors)
