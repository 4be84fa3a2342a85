"""Recognises the board that a chip is on, so that the card can draw it.

A config entry does not store which board it was set up as. It does keep the board's
title until the user changes that, and the board's lights in their order. Either will do
to recognise it.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from ..config.boards import BOARDS, Board, BoardLed
from ..config.chip import ChipConfig
from ..coordinator import LumissilCoordinator
from ..entity import LumissilLightEntity
from ..lighting.fixture import Fixture


def describe_board(light: LumissilLightEntity) -> dict[str, Any] | None:
    """Return where each of a light's pixels is on its board, and its fixed colour.

    The result is None if the board is unknown, or a pixel is not one of its LEDs.
    """
    board = _find_board(light.coordinator)
    if board is None:
        return None
    by_outputs = {frozenset(led.outputs): led for led in board.leds}
    leds: list[BoardLed] = []
    for outputs in _outputs_by_pixel(light.fixture):
        if outputs not in by_outputs:
            return None
        leds.append(by_outputs[outputs])
    return {
        "id": light.coordinator.config_entry.entry_id,
        "leds": [{"x": led.x, "y": led.y, "color": led.color} for led in leds],
    }


def _find_board(coordinator: LumissilCoordinator) -> Board | None:
    """Return the ready-made board that a chip is on, if the card can draw it."""
    entry = coordinator.config_entry
    chip = ChipConfig.of(entry.data)
    for board in BOARDS.values():
        if not board.leds:
            continue
        if board.model != chip.model.key or board.address != chip.address:
            continue
        fixtures = (light.fixture for light in coordinator.lights.values())
        if entry.title == board.title or _is_wired_like(board, fixtures):
            return board
    return None


def _is_wired_like(board: Board, fixtures: Iterable[Fixture]) -> bool:
    """Return whether the lights cover most of a board's LEDs, in the board's order."""
    remaining = (frozenset(led.outputs) for led in board.leds)
    matches = 0
    for fixture in fixtures:
        for outputs in _outputs_by_pixel(fixture):
            # This search uses up the LEDs that it passes, which enforces the order.
            if outputs not in remaining:
                return False
            matches += 1
    return matches > len(board.leds) / 2


def _outputs_by_pixel(fixture: Fixture) -> Iterator[frozenset[int]]:
    """Yield each pixel's outputs, counted from 1, regardless of their colour order."""
    for pixel in range(fixture.pixels):
        yield frozenset(
            wire.output + 1 for wire in fixture.wires if wire.pixel == pixel
        )
