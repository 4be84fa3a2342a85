"""Runs the parts, each in a Home Assistant of its own, and prints their rows."""

import argparse
import asyncio
import os
import platform
import time

from homeassistant.const import __version__

from . import (
    alerts,
    card,
    commands,
    edits,
    esphome,
    frames,
    indicators,
    layers,
    pixels,
    scale,
)

PARTS = {
    "bytes": commands.bytes_on_the_wire,
    "latency": commands.latency,
    "flood": commands.flood,
    "frames": frames.one_light,
    "crowd": frames.crowd,
    "cost": pixels.against_ready_made,
    "pixels": pixels.rainbows,
    "layers": layers.a_pixel_for_each,
    "slow": frames.slow_bus,
    "esphome": esphome.over_the_network,
    "edits": edits.saving_an_effect,
    "alerts": alerts.against_automations,
    "gauge": alerts.a_gauge,
    "templates": indicators.templates,
    "status": indicators.statuses_and_triggers,
    "scale": scale.growth,
    "card": card.open_cards,
    "hour": scale.an_hour,
}


async def _print(name: str) -> None:
    """Run one part of the benchmark, and print its results as rows of a table."""
    async for measure, figure in PARTS[name]():
        print(f"| {measure} | {figure} |", flush=True)


def main() -> None:
    """Run the parts of the benchmark that the command line names, or all of them."""
    parser = argparse.ArgumentParser("scripts/bench")
    parser.add_argument("parts", nargs="*", choices=PARTS)
    parts = parser.parse_args().parts or PARTS
    print(f"Home Assistant {__version__}, Python {platform.python_version()},", end=" ")
    print(f"{os.process_cpu_count()} {platform.machine()} cores, simulated bus\n")
    print("| Measure | Figure |\n|---|---|")
    for name in parts:
        began = time.monotonic()
        asyncio.run(_print(name))
        seconds = time.monotonic() - began
        load = os.getloadavg()[0]
        print(f"| *Part `{name}`* | *{seconds:.0f} s, load average {load:.1f}* |")


main()
