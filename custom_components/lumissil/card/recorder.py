"""Runs the card's slow computations without holding up anything else.

Recording a clip is pure Python, so it holds the interpreter's lock, which the event
loop and the bus threads need too. Jobs therefore run one at a time, on one of the
executor's threads, and each sleeps after every short slice of work.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from threading import Event
from time import thread_time

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..entity import LumissilLightEntity
from ..lighting.light_curve import LightCurve
from .clip import Checkpoint, Clip, Detail, record_clip

_DATA_RECORDER: HassKey[Recorder] = HassKey(f"{DOMAIN}_card_recorder")
_SLICE_SECONDS = 0.0005
_SLEEP_SECONDS = 0.0005


@dataclass(frozen=True, kw_only=True)
class Recording:
    """A clip, the curve that it shows, and the event loop's time at its beginning."""

    curve: LightCurve
    clip: Clip
    began: float


class _JobCancelledError(Exception):
    """Ends a job whose result is no longer needed."""


class _Throttle:
    """Makes one job sleep between slices of work, and stops it if it is cancelled."""

    def __init__(self) -> None:
        """Create the throttle that limits a slow computation's processor time."""
        self.cancelled = Event()
        self._slice_ends: float | None = None

    def checkpoint(self) -> None:
        """Pause a slow computation briefly, so that other threads can run.

        It pauses once for each half millisecond of processor time that it has used, and
        then raises if it has been cancelled.
        """
        if self._slice_ends is not None:
            if thread_time() < self._slice_ends:
                return
            if self.cancelled.wait(_SLEEP_SECONDS):
                raise _JobCancelledError
        self._slice_ends = thread_time() + _SLICE_SECONDS


class Recorder:
    """Runs the jobs of all open cards, one at a time, in the order of their arrival."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Create the recorder that computes the cards' animation clips, one by one."""
        self._hass = hass
        self._lock = asyncio.Lock()

    async def async_run[T](self, job: Callable[[Checkpoint], T]) -> T:
        """Run a slow computation for a card in the executor, after the earlier ones.

        `job` is given a function that it must call often, which pauses or cancels it.
        """
        async with self._lock:
            return await self._async_run_throttled(job)

    async def async_record(
        self, light: LumissilLightEntity, detail: Detail
    ) -> Recording | None:
        """Record an animation of a light's LEDs, or return None if it is unavailable.

        The light is read only after the earlier computations, so a state that was
        replaced in the meantime is never recorded.
        """
        async with self._lock:
            curve = shown_curve(light)
            if curve is None:
                return None
            now = self._hass.loop.time()
            clip = await self._async_run_throttled(
                lambda checkpoint: record_clip(curve, now, detail, checkpoint)
            )
            return Recording(curve=curve, clip=clip, began=now)

    async def _async_run_throttled[T](self, job: Callable[[Checkpoint], T]) -> T:
        """Run a slow computation in the executor, with pauses for other threads.

        It is stopped if the calling task is cancelled.
        """
        throttle = _Throttle()
        try:
            return await self._hass.async_add_executor_job(job, throttle.checkpoint)
        finally:
            throttle.cancelled.set()


@callback
@singleton(_DATA_RECORDER)
def async_get_recorder(hass: HomeAssistant) -> Recorder:
    """Return the one recorder that computes animation clips for all cards."""
    return Recorder(hass)


def shown_curve(light: LumissilLightEntity) -> LightCurve | None:
    """Return a light's output levels over time, or None if it is unavailable."""
    return light.curve if light.available else None
