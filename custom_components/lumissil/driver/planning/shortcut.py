"""The levels for the most common command, found without making a plan.

Making a plan delays a command's first byte. A command that only turns one steady look
into another needs no plan to be shown, so the controller writes its levels first. The
plan that follows arrives at the same ones, and writes nothing.
"""

from collections.abc import Sequence

from ...lighting.chip_state import ChipState


def levels_after_command(
    levels: Sequence[int], old: ChipState, new: ChipState, steps: int
) -> list[int] | None:
    """Return a chip's levels for the state `new`, or None if a plan is needed.

    `levels` are those for the state `old`, in which every light is steady. `steps` is
    the chip's highest output level.
    """
    if new.fixtures is not old.fixtures or new.master != old.master:
        return None
    new_levels = list(levels)
    old_states = old.states
    for key, state in new.states.items():
        if state is old_states[key]:
            continue
        if state.showing or state.fade or state.color_fade:
            return None
        fixture = new.fixtures[key]
        # This must agree with `Painter.own_look`, or the plan would write again.
        brightness = state.on * state.brightness * new.master / 100
        light_levels = fixture.levels(state.color, brightness, steps)
        for index, output in enumerate(fixture.outputs):
            new_levels[output] = light_levels[index]
    # A chip that turns dark is shut down, which each family does in its own order.
    return new_levels if any(new_levels) else None
