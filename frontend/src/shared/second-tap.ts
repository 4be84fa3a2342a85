/** The second tap of a double tap comes this soon after the first, and this near it. */
const DOUBLE_TAP_MILLISECONDS = 700;
const DOUBLE_TAP_PIXELS = 30;
/** The events on which our controls, and those of Home Assistant's own cards, act. */
const TAP_EVENTS = ["pointerdown", "mousedown", "touchend", "click"] as const;

/**
 * Keeps the second half of a double tap from reaching anything on the page.
 *
 * Call it from a button that goes away when it is pressed: something else then takes its place.
 */
export function ignoreSecondTap(first: MouseEvent): void {
  // The keyboard clicks too.
  if (!first.detail) return;
  const listening = new AbortController();
  const swallow = (event: MouseEvent | TouchEvent) => {
    // The events' own times count, since a busy tablet handles them late.
    if (event.timeStamp - first.timeStamp > DOUBLE_TAP_MILLISECONDS) {
      listening.abort();
      return;
    }
    const place = "changedTouches" in event ? event.changedTouches[0] : event;
    if (!place) return;
    const distance = Math.hypot(place.clientX - first.clientX, place.clientY - first.clientY);
    if (distance > DOUBLE_TAP_PIXELS) return;
    if (event.cancelable) event.preventDefault();
    event.stopPropagation();
  };
  for (const type of TAP_EVENTS) {
    addEventListener(type, swallow, { capture: true, signal: listening.signal });
  }
}
