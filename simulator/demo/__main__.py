"""The command line of `scripts/demo`."""

import argparse
from contextlib import suppress
from pathlib import Path
import signal
import sys
from tempfile import TemporaryDirectory

from .instance import ROOT, StartError, running

RESTART_EXIT_CODE = 100


def main() -> None:
    """Run the demo until Ctrl-C, starting it again whenever it asks for a restart."""
    parser = argparse.ArgumentParser("scripts/demo", add_help=False)
    parser.add_argument("--port", type=int, default=8123)
    parser.add_argument("--real", action="store_true")
    args = parser.parse_args()
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt), TemporaryDirectory() as scratch:
            folder = ROOT / ".demo" if args.real else Path(scratch)
            status = RESTART_EXIT_CODE
            while status == RESTART_EXIT_CODE:
                status = _run(folder, args.port, real=args.real)
            sys.exit(f"Home Assistant ended with status {status}.")
    except StartError as error:
        sys.exit(str(error))
    print("Stopped.")


def _run(folder: Path, port: int, *, real: bool) -> int:
    """Start Home Assistant once, print its URL, and return its exit status."""
    print("==> Starting Home Assistant", flush=True)
    with running(folder, port, real=real) as instance:
        print(f"==> Its log is {instance.log}")
        print(f"\nOpen {instance.url}\nPress Ctrl-C to stop.", flush=True)
        return instance.process.wait()


main()
