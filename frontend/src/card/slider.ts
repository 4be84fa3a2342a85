import { css, html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { fire } from "../hass";
import { text } from "../localize";
import { base } from "../shared/styles";

const ANSWER_MILLISECONDS = 1500;

/** The brightness. Fires `slide` when it is let go. */
@customElement("lumissil-slider")
export class Slider extends LitElement {
  @property({ attribute: false }) percent = 0;
  /** What the user has set, until the light has had time to follow or to refuse. */
  @state() private held?: number;
  private timer?: number;

  protected override render() {
    const percent = this.held ?? this.percent;
    return html`<input
      type="range"
      aria-label=${text("light.brightness")}
      style="--percent: ${percent}%"
      .value=${live(String(percent))}
      @input=${this.hold}
      @change=${this.release}
    />`;
  }

  private hold(event: Event) {
    clearTimeout(this.timer);
    this.held = (event.target as HTMLInputElement).valueAsNumber;
  }

  private release() {
    fire(this, "slide", this.held);
    this.timer = setTimeout(() => (this.held = undefined), ANSWER_MILLISECONDS);
  }

  static override styles = [
    base,
    css`
      input {
        display: block;
        width: 100%;
        height: 36px;
        margin: 0;
        border-radius: 10px;
        appearance: none;
        cursor: pointer;
        touch-action: pan-y;
        direction: ltr;
        background: linear-gradient(90deg, var(--primary-color) var(--percent), var(--tint) 0);
      }
      input::-webkit-slider-thumb {
        width: 20px;
        height: 18px;
        border: solid transparent;
        border-width: 0 8px;
        appearance: none;
        background: #fff padding-box;
        box-shadow: none;
      }
      input::-moz-range-thumb {
        width: 4px;
        height: 18px;
        border: 0;
        background: #fff;
      }
    `,
  ];
}
