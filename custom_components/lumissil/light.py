"""The lights."""

from dataclasses import replace
from typing import Any, cast, override

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_TRANSITION,
    EFFECT_OFF,
    FLASH_LONG,
    FLASH_SHORT,
    ColorMode,
    LightEntity,
    LightEntityFeature,
)
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .actions.groups import async_group_mates
from .const import ATTR_ENGINE, ATTR_NOTIFICATION, ATTR_NOTIFICATIONS
from .coordinator import LumissilConfigEntry, LumissilCoordinator
from .entity import LumissilLightEntity
from .events import Cause
from .lighting.built_in import BUILT_IN, CUSTOM, SOLID
from .lighting.color import Color, Kind
from .lighting.effect import TOP_PRIORITY, Effect, Notification
from .lighting.fade import Fade
from .lighting.notification_kind import NotificationKind
from .lighting.pattern import Engine, Pattern
from .lighting.state import LightState

# Commands must reach the coordinator together to become one frame.
PARALLEL_UPDATES = 0

COLOR_MODES = {
    Kind.SINGLE: ColorMode.BRIGHTNESS,
    Kind.RGB: ColorMode.RGB,
    Kind.RGBW: ColorMode.RGBW,
    Kind.TUNABLE_WHITE: ColorMode.COLOR_TEMP,
}
FLASH_BLINKS = {FLASH_SHORT: 1, FLASH_LONG: 8}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LumissilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a light entity for each of a chip's light subentries."""
    coordinator = entry.runtime_data
    # A light may have been deleted during the set-up. A reload then follows.
    for key in filter(entry.subentries.__contains__, coordinator.lights):
        async_add_entities([LumissilLight(coordinator, key)], config_subentry_id=key)


class LumissilLight(LumissilLightEntity):
    """One or more outputs that make up a light."""

    _attr_translation_key = "led"
    _unrecorded_attributes = frozenset({ATTR_NOTIFICATIONS})
    _attr_supported_features = (
        LightEntityFeature.EFFECT
        | LightEntityFeature.FLASH
        | LightEntityFeature.TRANSITION
    )

    def __init__(self, coordinator: LumissilCoordinator, key: str) -> None:
        """Create the light entity for one light subentry, with its colour mode."""
        super().__init__(coordinator, key)
        self._config = coordinator.lights[key]
        fixture = self.fixture
        self._attr_supported_color_modes = {COLOR_MODES[fixture.kind]}
        self._attr_min_color_temp_kelvin, self._attr_max_color_temp_kelvin = (
            fixture.kelvin
        )

    @property
    @override
    def effect_list(self) -> list[str]:
        """Return the built-in effects that suit the light, and the saved ones."""
        return self.coordinator.catalog.effect_list(self.fixture)

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the light is on, whatever a notification shows."""
        return self.wanted.on

    @property
    @override
    def brightness(self) -> int:
        """Return the light's brightness, from 1 to 255."""
        return self.wanted.brightness

    @property
    @override
    def color_mode(self) -> ColorMode:
        """Return the colour mode: no colour while an effect brings its own."""
        effect = self.wanted.effect
        kind = self.fixture.kind
        if effect and effect.pattern.colors and kind.has_color:
            return ColorMode.BRIGHTNESS
        return COLOR_MODES[kind]

    @property
    @override
    def rgb_color(self) -> tuple[int, int, int]:
        """Return an RGB light's colour."""
        return cast("tuple[int, int, int]", self.wanted.color)

    @property
    @override
    def rgbw_color(self) -> tuple[int, int, int, int]:
        """Return an RGBW light's colour."""
        return cast("tuple[int, int, int, int]", self.wanted.color)

    @property
    @override
    def color_temp_kelvin(self) -> int:
        """Return a tunable white light's colour temperature."""
        return self.wanted.color[0]

    @property
    @override
    def effect(self) -> str:
        """Return the name of the light's effect, or `off` if it has none."""
        return effect.name if (effect := self.wanted.effect) else EFFECT_OFF

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Return the light's notifications, and what plays the visible pattern.

        That is either the chip by itself, or Home Assistant.
        """
        wanted = self.wanted
        labels = [held.label for held in reversed(wanted.notifications)]
        attributes: dict[str, Any] = {ATTR_NOTIFICATIONS: labels}
        if engine := self._engine:
            attributes[ATTR_ENGINE] = str(engine)
        if labels:
            attributes[ATTR_NOTIFICATION] = labels[0]
        return attributes

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn the light on with any brightness, colour or effect, or flash it."""
        coordinator = self.coordinator
        state = coordinator.light_state(self.key)
        brightness = kwargs.get(ATTR_BRIGHTNESS)
        color = self._asked_color(kwargs)
        fade = self._fade(kwargs)
        name, pattern = self._asked_effect(kwargs, state)
        if ATTR_FLASH in kwargs:
            state = self._flashed(state, kwargs[ATTR_FLASH], brightness, color)
        elif name == EFFECT_OFF:
            state = state.without_effect(fade).turned_on(brightness, color, fade)
        elif name is None or (
            kwargs.get(ATTR_TRANSITION) and _runs_on(state, name, color)
        ):
            state = state.turned_on(brightness, color, fade)
        else:
            pattern = replace(pattern, brightness=brightness or pattern.brightness)
            effect = Effect(
                name=name,
                pattern=pattern,
                start=coordinator.now,
                placement=state.last_placement if name == CUSTOM else None,
            )
            if pattern.repeat and ATTR_TRANSITION not in kwargs:
                # The default transition would swallow the first of the pulses.
                fade = None
            state = state.with_effect(effect, self.fixture, color, fade)
        await self._async_command(state)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn the light off, with any transition or flash."""
        state = self.coordinator.light_state(self.key).turned_off(self._fade(kwargs))
        if ATTR_FLASH in kwargs:
            state = self._flashed(state, kwargs[ATTR_FLASH], None, None)
        await self._async_command(state)

    @override
    async def async_will_remove_from_hass(self) -> None:
        """Turn the LEDs off if the light's entity is being disabled."""
        if self.registry_entry and self.registry_entry.disabled:
            dark = self.wanted.turned_off(None).without_notifications()
            self.coordinator.async_set_light(self.key, dark, Cause.command())

    async def _async_command(self, state: LightState) -> None:
        """Give the light a new state, and wait until the chip shows it."""
        self.coordinator.async_set_light(self.key, state, Cause.command(self._context))
        await self.coordinator.async_flush()

    @property
    @override
    def _view(self) -> object:
        """Return all that the light's state shows, to tell whether it needs writing."""
        wanted = self.wanted
        # Only the notifications' names show. A gauge's changes with each new value.
        labels = [held.label for held in wanted.notifications]
        if labels:
            wanted = wanted._replace(notifications=())
        return wanted, labels, self._engine, self.effect_list

    @property
    def _engine(self) -> Engine | None:
        """Return whether the chip or Home Assistant plays the visible pattern.

        Return None if the light shows no effect or notification.
        """
        if self.wanted.showing is None or self.curve is None:
            return None
        return self.curve.engine

    def _asked_effect(
        self, kwargs: dict[str, Any], state: LightState
    ) -> tuple[str | None, Pattern]:
        """Return the name and the pattern of the effect that `turn_on` asks for.

        The name is None if it asks for none. It is `off` for an effect that only
        another member of a light group has.
        """
        if ATTR_EFFECT not in kwargs:
            return None, SOLID
        try:
            return self.coordinator.catalog.find(kwargs[ATTR_EFFECT], state)
        except ServiceValidationError:
            mates = async_group_mates(self.hass, self.entity_id)
            if not any(_has_effect(mate, kwargs[ATTR_EFFECT]) for mate in mates):
                raise
        return EFFECT_OFF, SOLID

    def _asked_color(self, kwargs: dict[str, Any]) -> Color | None:
        """Return the colour that a `turn_on` call asks for, or None if it has none."""
        if ATTR_COLOR_TEMP_KELVIN in kwargs:
            return self.fixture.clamp(kwargs[ATTR_COLOR_TEMP_KELVIN])
        color = kwargs.get(ATTR_RGB_COLOR) or kwargs.get(ATTR_RGBW_COLOR)
        return tuple(color) if color else None

    def _fade(self, kwargs: dict[str, Any]) -> Fade | None:
        """Return the fade for a call's transition or the default one, or None for 0."""
        seconds = kwargs.get(ATTR_TRANSITION, self._config.default_transition)
        if not seconds:
            return None
        now = self.coordinator.now
        return Fade(now, now + seconds) if now + seconds > now else None

    def _flashed(
        self,
        state: LightState,
        length: str,
        brightness: int | None,
        color: Color | None,
    ) -> LightState:
        """Return the light's state with a flash added to it as a notification."""
        pattern = replace(
            BUILT_IN["blink"],
            repeat=FLASH_BLINKS[length],
            brightness=brightness or state.brightness,
        )
        return state.with_notification(
            Notification(
                pattern=pattern,
                start=self.coordinator.now,
                id=ATTR_FLASH,
                priority=TOP_PRIORITY,
                kind=NotificationKind.FLASH,
                color=color,
            )
        )


def _runs_on(state: LightState, name: str, color: Color | None) -> bool:
    """Return whether the light already plays the named effect, and can keep it going.

    A scene's transition can then fade its brightness or colour without a restart.
    """
    effect = state.effect
    if effect is None or effect.name != name or state.before:
        return False
    return not (effect.pattern.colors and color)


def _has_effect(light: LightEntity, name: str) -> bool:
    """Return whether a light, of any integration, has an effect with this name."""
    if isinstance(light, LumissilLight) and name == CUSTOM:
        return light.wanted.last_custom is not None
    return name in (light.effect_list or ()) or name == light.effect
