"""The form section for the pins that are wired to a GPIO."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.core import HomeAssistant

from ..config.chip import line_of
from ..connection.hub import async_get_hub
from ..const import Pin
from ..driver.errors import DriverError, Problem
from ..driver.linux.pins import check_line, list_gpio_chips
from .forms import Fields, FormError, folded, labelled, number

SECTION_PINS = "pins"
USUAL_GPIO_CHIP = "/dev/gpiochip0"
HIGHEST_LINE = 1023


async def async_pin_section(
    hass: HomeAssistant, pins: Iterable[Pin], options: Mapping[str, Any]
) -> Fields:
    """Return the form section for some GPIO pins, filled in from a chip's options."""
    paths = await hass.async_add_executor_job(list_gpio_chips) or [USUAL_GPIO_CHIP]
    fields: Fields = {}
    for pin in pins:
        chip = vol.Optional(pin.conf_chip, default=options.get(pin.conf_chip, paths[0]))
        suggestion = {"suggested_value": options.get(pin.conf_line)}
        fields[chip] = labelled({path: path for path in paths}, custom_value=True)
        fields[vol.Optional(pin.conf_line, description=suggestion)] = number(
            0, HIGHEST_LINE
        )
    in_use = any(pin.conf_line in options for pin in Pin)
    return folded(SECTION_PINS, fields, collapsed=not in_use)


def without_pins(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return a chip's options without those for its pins."""
    pin_keys = {key for pin in Pin for key in (pin.conf_chip, pin.conf_line)}
    return {key: value for key, value in options.items() if key not in pin_keys}


async def async_read_pins(
    hass: HomeAssistant, user_input: Mapping[str, Any], current: Mapping[str, Any]
) -> dict[str, Any]:
    """Turn the form's GPIO section into options, or raise if a line cannot be used."""
    fields = user_input.get(SECTION_PINS, current)
    options: dict[str, Any] = {}
    for pin in Pin:
        if pin.conf_line in fields:
            chip = fields[pin.conf_chip].strip().removeprefix("/dev/")
            chip = f"gpiochip{chip}" if chip.isdecimal() else chip
            options[pin.conf_chip] = chip if chip.startswith("/") else f"/dev/{chip}"
            if not float(offset := fields[pin.conf_line]).is_integer():
                raise FormError("invalid_line", value=f"{offset:g}")
            options[pin.conf_line] = int(offset)
    sdb = line_of(options, Pin.SDB)
    mark = line_of(options, Pin.MARK)
    if sdb and sdb == mark:
        raise FormError("same_line")
    if options and not await async_get_hub(hass).async_install_gpiod():
        raise FormError(Problem.PIN_NO_LIBRARY)
    # Lines that we hold already would look busy. Several chips may share an SDB.
    to_check = [
        None if sdb in async_get_hub(hass).sdb_pins else sdb,
        None if mark == line_of(current, Pin.MARK) else mark,
    ]
    for line in filter(None, to_check):
        try:
            check = partial(check_line, line, edges=line == mark)
            await hass.async_add_executor_job(check)
        except DriverError as error:
            raise FormError(error.problem, detail=error.detail) from error
    return options
