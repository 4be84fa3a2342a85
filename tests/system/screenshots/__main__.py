"""Plays each scene in a fresh demo, so that no scene depends on another."""

import argparse
from pathlib import Path
import shutil
import signal
from tempfile import mkdtemp

from playwright.sync_api import expect, sync_playwright

from ..user import PATIENCE_SECONDS, User, launch_the_browser
from . import card, check, getting_started, legend, readme
from simulator.demo.instance import ROOT, running

PYTHON = str(ROOT / ".venv" / "newest" / "bin" / "python")
SCENES = {
    "getting-started": getting_started.play,
    "check": check.play,
    "readme": readme.play,
    "card": card.play,
    "legend": legend.play,
}


def play_in_a_fresh_demo(scene, port):
    """Play a scene. If it fails, its log and a picture of each step are kept."""
    folder = Path(mkdtemp(prefix="lumissil-screenshots-"))
    with (
        running(folder, port, python=PYTHON) as instance,
        sync_playwright() as playwright,
    ):
        browser = launch_the_browser(playwright)
        user = User(browser, instance, folder)
        try:
            user.open_dashboard()
            scene(user)
        except Exception as error:
            user.photograph(user.page)
            user.photograph(user.dashboard)
            error.add_note(f"The log and a picture of each step are in {folder}")
            raise
    shutil.rmtree(folder)


def main():
    parser = argparse.ArgumentParser("scripts/screenshots", add_help=False)
    parser.add_argument("scenes", nargs="*", choices=SCENES)
    parser.add_argument("--port", type=int, default=8124)
    args = parser.parse_args()
    # Without this, the demo would outlive a script that is told to stop.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    for name in args.scenes or SCENES:
        play_in_a_fresh_demo(SCENES[name], args.port)


main()
