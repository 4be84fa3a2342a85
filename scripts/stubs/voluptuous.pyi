# Home Assistant serves `voluptuous` through probatio.
from probatio import *  # noqa: F403
