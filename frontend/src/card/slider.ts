import { css, html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { fireEvent } from "../hass";
import { base } from "../shared/styles";

/** How long the slider keeps the user's value before it shows the light's again. */
const ANSWER_MILLISECONDS = 1500;

/**
 * A wide slider. Fires `slide` with its value when it is let go.
 *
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

  protected override render() {
    const value = this.pending ?? this.value;
    const share = (value - this.min) / (this.max - this.min);
    return html`<input
      type="range"
      aria-label=${this.label}
      min=${this.min}
      max=${this.max}
      style="--share: ${share}"
      .value=${live(String(value))}
      @input=${this.onInput}
      @change=${this.onChange}
    />`;
  }

  private onInput(event: Event) {
    clearTimeout(this.timer);
    this.pending = (event.target as HTMLInputElement).valueAsNumber;
  }

  private onChange() {
    fireEvent(this, "slide", this.pending);
    this.timer = setTimeout(() => (this.pending = undefined), ANSWER_MILLISECONDS);
  }

  static override styles = [
    base,
    css`
      :host {
        height: 36px;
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
        cursor: pointer;
        touch-action: pan-y;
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
