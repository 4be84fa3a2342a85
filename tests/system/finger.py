"""Touches a page in Chromium, so that the browser itself decides what scrolls."""

import time

_STEPS = 8
_STEP_SECONDS = 0.05


def middle_of(element, across=0.5):
    """Return the point at half an element's height, and a share of its width."""
    box = element.bounding_box()
    return box["x"] + box["width"] * across, box["y"] + box["height"] / 2


class Finger:
    """Its events carry their own times, so a busy machine does not slow a gesture."""

    def __init__(self, page):
        self._devtools = page.context.new_cdp_session(page)
        self._time = 0

    def tap(self, point, *, after=None):
        """Tap now, or as if it were `after` seconds since the last gesture."""
        self._begin(point, after)
        self._send("touchEnd")

    def swipe(self, start, *moves):
        """Put the finger down, move it by each offset in turn, rest it, and lift it."""
        self._begin(start, None)
        x, y = start
        for right, down in moves:
            for _ in range(_STEPS):
                x, y = x + right / _STEPS, y + down / _STEPS
                self._send("touchMove", (x, y))
        # Lifted at speed, it would fling the page.
        self._time += 0.5
        self._send("touchEnd")
        time.sleep(max(self._time - time.time(), 0))

    def _begin(self, point, after):
        self._time = time.time() if after is None else self._time + after
        self._send("touchStart", point)

    def _send(self, kind, *points):
        touches = [{"x": x, "y": y} for x, y in points]
        event = {"type": kind, "touchPoints": touches, "timestamp": self._time}
        self._devtools.send("Input.dispatchTouchEvent", event)
        self._time += _STEP_SECONDS
