"""Draws each built-in effect for the manual, as Home Assistant plays it.

Run it with `.venv/test/bin/python -m scripts.plot_effects`.
"""

from pathlib import Path

from custom_components.lumissil.lighting.built_in import BUILT_IN
from custom_components.lumissil.lighting.color import Kind
from custom_components.lumissil.lighting.curve import Curve
from custom_components.lumissil.lighting.effect import Effect
from custom_components.lumissil.lighting.fixture import DEFAULT_GAMMA, Fixture, Wire
from custom_components.lumissil.lighting.pattern import Pattern
from custom_components.lumissil.lighting.state import LightState

FOLDER = Path(__file__).parents[1] / "docs" / "images"
WIDTH = 320
HEIGHT = 40
MARGIN = 4
RGB = Fixture(Kind.RGB, tuple(Wire(n, n) for n in range(3)))
STROKES = ("#e5484d", "#30a46c", "#3e83f8")
OWN_COLOR_STROKE = "#d98e04"


def plot(pattern: Pattern) -> str:
    """Return an SVG graph of a pattern's brightness over two cycles, as it looks."""
    state = LightState(RGB.white, on=True)
    effect = Effect(pattern=pattern, start=0)
    curve = Curve.of(RGB, steps=255, master=100, state=state, effect=effect)
    seconds = 2 * pattern.cycle
    samples = [curve.sample(x / WIDTH * seconds)[0] for x in range(WIDTH + 1)]
    size = f'width="{WIDTH + 50}" height="{HEIGHT + 2 * MARGIN}"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} fill="none" stroke-width="2">'
    ]
    for output, stroke in enumerate(STROKES if pattern.colors else [OWN_COLOR_STROKE]):
        seen = [(levels[output] / 255) ** (1 / DEFAULT_GAMMA) for levels in samples]
        points = (f"{x},{MARGIN + HEIGHT * (1 - y):.1f}" for x, y in enumerate(seen))
        if any(seen):
            parts.append(f'<polyline stroke="{stroke}" points="{" ".join(points)}"/>')
    parts.append(
        f'<text x="{WIDTH + 6}" y="{HEIGHT + MARGIN}" fill="#888" font-size="12" '
        f'font-family="sans-serif">{seconds:.1f} s</text></svg>\n'
    )
    return "\n".join(parts)


if __name__ == "__main__":
    for name, effect in BUILT_IN.items():
        (FOLDER / f"{name}.svg").write_text(plot(effect))
