"""Prints what ESPHome makes of some device YAML files, as one line of JSON.

This runs in ESPHome's environment. It does the work of `esphome config` for all the
files in one process, because starting ESPHome takes far longer than validating.
"""

import json
from pathlib import Path
import sys

from esphome.config import load_config
from esphome.core import CORE


def validate(path):
    CORE.reset()
    CORE.config_path = path
    config = load_config({})
    return {"errors": [str(error) for error in config.errors], "config": config}


if __name__ == "__main__":
    results = {name: validate(Path(name).resolve()) for name in sys.argv[1:]}
    print(json.dumps(results, default=str))  # noqa: T201
