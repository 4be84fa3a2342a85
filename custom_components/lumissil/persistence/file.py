"""The file in `.storage` that holds one chip's saved state."""

from contextlib import suppress
from pathlib import Path
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads, json_loads_object

from ..const import DOMAIN, LOGGER
from .migrations import MINOR_VERSION, VERSION, migrate


class StateFile(Store[dict[str, Any]]):
    """A store that migrates, says if a write failed, and can keep a damaged file."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Create the store for a chip's state file, without reading the file yet."""
        super().__init__(
            hass,
            VERSION,
            f"{DOMAIN}.{entry.entry_id}",
            atomic_writes=True,
            minor_version=MINOR_VERSION,
        )
        self.last_write_failed = False
        self._content_as_found = b""
        self._unwritten_copy: Path | None = None

    @override
    async def async_load(self) -> dict[str, Any] | None:
        """Return the file's data in the current format, or None if there is no file."""
        # Core replaces the file as soon as it is migrated, before we can see damage.
        with suppress(OSError):
            self._content_as_found = await self.hass.async_add_executor_job(
                Path(self.path).read_bytes
            )
        return await super().async_load()

    @override
    async def async_save(self, data: dict[str, Any]) -> None:
        """Write the state file, and record in `last_write_failed` whether it failed.

        While Home Assistant stops, core puts the write off until its very end.
        """
        try:
            await self._async_write_copy()
        except OSError as error:
            LOGGER.error("Cannot keep a copy of the damaged %s: %s", self.key, error)
            self.last_write_failed = True
            return
        await super().async_save(data)
        if not self.hass.is_stopping:
            # Core logs a failed write, but does not tell its caller.
            is_written = await self.hass.async_add_executor_job(self._holds, data)
            self.last_write_failed = not is_written

    def _holds(self, data: dict[str, Any]) -> bool:
        """Read the state file, and return whether it has this data."""
        try:
            in_file = json_loads_object(Path(self.path).read_bytes())
        except OSError, ValueError:
            return False
        return in_file.get("data") == json_loads(json_bytes(data))

    async def async_keep_copy(self) -> str:
        """Keep a copy of the damaged state file as it was read, and return its name.

        If the copy cannot be written now, it is written before the file is replaced.
        """
        copy = Path(f"{self.path}.damaged.{dt_util.utcnow():%Y%m%dT%H%M%S}")
        self._unwritten_copy = copy
        with suppress(OSError):
            await self._async_write_copy()
        return f"{copy.parent.name}/{copy.name}"

    async def _async_write_copy(self) -> None:
        """Write the copy of a damaged state file, unless none is waiting."""
        if self._unwritten_copy is None:
            return
        await self.hass.async_add_executor_job(
            self._unwritten_copy.write_bytes, self._content_as_found
        )
        LOGGER.debug("Kept a copy of %s as %s", self.key, self._unwritten_copy)
        self._unwritten_copy = None

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Any
    ) -> Any:
        """Convert the data of an older state file to the current format."""
        if old_major_version != VERSION:
            raise NotImplementedError
        migrate(old_data, old_minor_version)
        return old_data
