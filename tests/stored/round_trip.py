"""The invariant that whatever we write, we can read."""

import json

from custom_components.lumissil.persistence.state_format import decode_chip, encode_chip


async def check_round_trip(unit):
    """Save a chip's state now, and assert that the file reads back whole."""
    coordinator = unit.entry.runtime_data
    await coordinator.memory.async_save()
    # There is no file until something differs from the defaults.
    for path in unit.rig.storage.glob(f"lumissil.{unit.entry_id}"):
        written = json.loads(path.read_text())["data"]
        read, errors = decode_chip(written, coordinator.snapshot.fixtures)
        assert errors == []
        assert json.loads(json.dumps(encode_chip(read))) == written
