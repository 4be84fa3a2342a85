/** A finger that has moved less than this may still be about to scroll the page. */
const UNDECIDED_PIXELS = 8;

export type Pointer = Pick<PointerEvent, "clientX" | "clientY" | "pointerType">;

/**
 * Tells a sideways drag from a finger that scrolls the page.
 *
 * The element needs `touch-action: pan-y`, so that the browser cancels the pointer to scroll.
 */
export class SidewaysDrag {
  private isDecided: boolean;

  constructor(readonly start: Pointer) {
    this.isDecided = start.pointerType === "mouse";
  }

  /** Takes the pointer's new place, and returns whether the control should follow it. */
  follows({ clientX, clientY }: Pointer): boolean {
    const across = Math.abs(clientX - this.start.clientX);
    const down = Math.abs(clientY - this.start.clientY);
    if (across >= UNDECIDED_PIXELS && across > down) this.isDecided = true;
    return this.isDecided;
  }

  /** Returns whether letting go at a place ends a drag or a tap, and not an attempt to scroll. */
  countsAt(place: Pointer): boolean {
    return this.follows(place) || Math.abs(place.clientY - this.start.clientY) < UNDECIDED_PIXELS;
  }
}
