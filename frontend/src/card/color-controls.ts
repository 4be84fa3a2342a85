import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { fireEvent, type LightState, type Rgb } from "../hass";
import { text } from "../localize";
import { hex, PALETTE } from "../shared/palette";
import { base } from "../shared/styles";
import "./slider";

/** Converting a colour to RGBW and back changes it by about this much, of 255. */
const ROUNDING = 3;

/**
 * Swatches and a hue slider, or a temperature slider for a tunable white light.
 *
 * Fires `color` with data for `light.turn_on`.
 */
@customElement("lumissil-color-controls")
export class ColorControls extends LitElement {
  @property({ attribute: false }) state!: LightState;

  protected override render() {
    const { min_color_temp_kelvin: warmest, max_color_temp_kelvin: coolest } =
      this.state.attributes;
    return warmest && coolest ? this.renderTemperature(warmest, coolest) : this.renderColors();
  }

  private renderTemperature(warmest: number, coolest: number) {
    return html`<lumissil-slider
      class="temperature"
      .label=${text("light.temperature")}
      .min=${warmest}
      .max=${coolest}
      .value=${this.state.attributes.color_temp_kelvin ?? warmest}
      @slide=${({ detail }: CustomEvent<number>) => fireEvent(this, "color", { color_temp_kelvin: detail })}
    ></lumissil-slider>`;
  }

  private renderColors() {
    return html`<lumissil-slider
        class="hue"
        .label=${text("light.hue")}
        .max=${359}
        .value=${Math.round(this.state.attributes.hs_color?.[0] ?? 0)}
        @slide=${({ detail }: CustomEvent<number>) => fireEvent(this, "color", { hs_color: [detail, 100] })}
      ></lumissil-slider>
      <div role="group" aria-label=${text("light.color")}>
        ${PALETTE.map(
          ([name, color]) =>
            html`<button
              title=${text(name)}
              aria-pressed=${this.isCurrent(color)}
              @click=${() => fireEvent(this, "color", { rgb_color: color })}
            >
              <i style="background: ${hex(color)}"></i>
            </button>`,
        )}
      </div>`;
  }

  /** Returns whether the light is on in a colour. */
  private isCurrent(color: Rgb): boolean {
    const current = this.state.attributes.rgb_color;
    if (!current) return false;
    return color.every((part, index) => Math.abs(part - (current[index] ?? 0)) <= ROUNDING);
  }

  static override styles = [
    base,
    css`
      lumissil-slider {
        height: 28px;
      }
      .hue {
        --track: linear-gradient(90deg, #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00);
      }
      .temperature {
        --track: linear-gradient(90deg, #ffa757, #fff1e0, #dbe6ff);
      }
      div {
        display: flex;
        margin: 6px 0 -4px;
      }
      button {
        display: grid;
        flex: 1;
        place-items: center;
        min-width: 0;
        height: 40px;
        border-radius: 10px;
      }
      i {
        width: min(28px, 85%);
        aspect-ratio: 1;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px #0003;
      }
      [aria-pressed="true"] i {
        outline: 2px solid var(--primary-text-color);
        outline-offset: 2px;
      }
    `,
  ];
}
