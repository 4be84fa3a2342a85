"""What `scripts/demo` runs."""

import argparse
from contextlib import ExitStack, suppress
from pathlib import Path
import signal
import sys
from tempfile import TemporaryDirectory

from .instance import ROOT, StartError, running

RESTART_EXIT_CODE = 100


def main() -> None:
    """Run Home Assistant until Ctrl-C."""
    parser = argparse.ArgumentParser(
        "scripts/demo", description="Start Home Assistant with simulated chips."
    )
    parser.add_argument("--port", type=int, default=8123, help="default: 8123")
    parser.add_argument(
        "--real",
        action="store_true",
        help="use this machine's own I2C buses, and keep the configuration in .demo",
    )
    args = parser.parse_args()
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            while (status := _run(args.port, real=args.real)) == RESTART_EXIT_CODE:
                pass
            sys.exit(f"Home Assistant ended with status {status}.")
    except StartError as error:
        sys.exit(str(error))
    print("Stopped.")


def _run(port: int, *, real: bool) -> int:
    with ExitStack() as stack:
        folder = ROOT / ".demo" if real else stack.enter_context(TemporaryDirectory())
        print("==> Starting Home Assistant", flush=True)
        instance = stack.enter_context(running(Path(folder), port, real=real))
        print(f"==> Its log is {instance.log}")
        print(f"\nOpen {instance.url}\nPress Ctrl-C to stop.", flush=True)
        return instance.process.wait()


main()
