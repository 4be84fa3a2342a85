import { css, html, LitElement } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { fireEvent } from "../hass";
import { SidewaysDrag } from "../shared/sideways-drag";
import { base } from "../shared/styles";

/** How long the slider keeps the user's value before it shows the light's again. */
const ANSWER_MILLISECONDS = 1500;
const THUMB_PIXELS = 20;

/**
 * A wide slider. Fires `slide` with its value when it is let go.
 *
 * The input serves only the keyboard and screen readers: it would jump to a finger that scrolls.
 * It fills up to its value in the CSS variable `--color`, unless `--track` gives a background.
 */
@customElement("lumissil-slider")
export class Slider extends LitElement {
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) value = 0;
  @property({ attribute: false }) min = 0;
  @property({ attribute: false }) max = 100;
  /** What the user has set, until the light has had time to follow or to refuse. */
  @state() private pending?: number;
  private timer?: number;
  private drag?: SidewaysDrag;
  @query("input") private input!: HTMLInputElement;

  protected override render() {
    const value = this.pending ?? this.value;
    const share = (value - this.min) / (this.max - this.min);
    return html`<div
      @pointerdown=${this.onPointerDown}
      @pointermove=${this.onPointerMove}
      @pointerup=${this.onPointerUp}
      @lostpointercapture=${this.abandonDrag}
    >
      <input
        type="range"
        aria-label=${this.label}
        min=${this.min}
        max=${this.max}
        style="--share: ${share}"
        .value=${live(String(value))}
        @input=${() => this.hold(this.input.valueAsNumber)}
        @change=${() => this.send(this.input.valueAsNumber)}
      />
    </div>`;
  }

  private onPointerDown(event: PointerEvent) {
    if (event.button) return;
    // Otherwise the mouse would select text, and take the focus from the input again.
    event.preventDefault();
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    this.drag = new SidewaysDrag(event);
    this.onPointerMove(event);
  }

  private onPointerMove(event: PointerEvent) {
    if (this.drag?.follows(event)) this.hold(this.valueAt(event));
  }

  private onPointerUp(event: PointerEvent) {
    if (!this.drag?.countsAt(event)) return;
    this.drag = undefined;
    this.input.focus({ preventScroll: true });
    this.send(this.valueAt(event));
  }

  /** Shows the light's value again, if the browser has taken the pointer to scroll the page. */
  private abandonDrag() {
    if (this.drag) this.pending = undefined;
    this.drag = undefined;
  }

  /** Returns the value at which the thumb is under a pointer. */
  private valueAt({ clientX }: PointerEvent): number {
    const { left, width } = this.getBoundingClientRect();
    const share = (clientX - left - THUMB_PIXELS / 2) / (width - THUMB_PIXELS);
    return Math.round(this.min + (this.max - this.min) * Math.min(Math.max(share, 0), 1));
  }

  /** Shows the user's value until the drag is over, and for a moment more. */
  private hold(value: number) {
    clearTimeout(this.timer);
    this.pending = value;
    if (!this.drag) this.timer = setTimeout(() => (this.pending = undefined), ANSWER_MILLISECONDS);
  }

  private send(value: number) {
    this.hold(value);
    fireEvent(this, "slide", value);
  }

  static override styles = [
    base,
    css`
      :host {
        height: 36px;
      }
      div {
        height: 100%;
        cursor: pointer;
        touch-action: pan-y;
      }
      input {
        --bar-color: var(--color, var(--primary-color));
        /* The filled part ends just past the thumb. */
        --filled: calc(var(--share) * (100% - 20px) + min(var(--share) * 2000px, 20px));
        display: block;
        width: 100%;
        height: 100%;
        margin: 0;
        border-radius: 10px;
        appearance: none;
        pointer-events: none;
        direction: ltr;
        background: var(
          --track,
          linear-gradient(
              90deg,
              var(--bar-color) var(--filled),
              color-mix(in srgb, var(--bar-color) 16%, transparent) 0
            )
            var(--fill)
        );
        /* A white light would otherwise vanish on a white card. */
        box-shadow: inset 0 0 0 1px var(--fill-strong);
      }
      input::-webkit-slider-thumb {
        width: 20px;
        height: 18px;
        border: solid transparent;
        border-width: 0 7px;
        appearance: none;
        background: #fff padding-box;
        box-shadow: inset 0 0 0 1px #0007;
      }
      input::-moz-range-thumb {
        width: 4px;
        height: 16px;
        border: 1px solid #0007;
        border-radius: 2px;
        background: #fff;
      }
    `,
  ];
}
