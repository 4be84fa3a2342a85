"""Runs Home Assistant with the simulated kernel in place before any chip loads."""

from contextlib import suppress
import runpy

# At the very first start, Home Assistant has yet to install smbus2 and gpiod. No chip
# is set up then, and the helper component is early enough.
with suppress(ModuleNotFoundError):
    from .breadboard import the_bus

    the_bus()

runpy.run_module("homeassistant", run_name="__main__", alter_sys=True)
