"""A Home Assistant wired to simulated chips, in virtual time."""

from .dialog import Dialog
from .led import Led, Unit
from .parts import ENGINE_MODELS, FAMILIES, PARTS
from .rig import Rig, open_rig
from .translations import STRINGS, refused

__all__ = [
    "ENGINE_MODELS",
    "FAMILIES",
    "PARTS",
    "STRINGS",
    "Dialog",
    "Led",
    "Rig",
    "Unit",
    "open_rig",
    "refused",
]
