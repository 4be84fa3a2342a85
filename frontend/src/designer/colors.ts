import { mdiClose, mdiPlus } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { fireEvent } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { hex, PALETTE } from "../shared/palette";
import { base } from "../shared/styles";

const MOST_COLORS = 16;

/** Returns a draft's colour for the browser's picker, which has no white channel to show. */
function pickerValue(color: string): string {
  if (color.startsWith("#")) return color;
  const [red = 0, green = 0, blue = 0, white = 0] = color.split(",").map(Number);
  const withWhite = (part: number) => Math.min(part + white, 255);
  return hex([withWhite(red), withWhite(green), withWhite(blue)]);
}

/** A draft's colours, each of which opens a picker. Fires `edit`. */
@customElement("lumissil-colors")
export class Colors extends LitElement {
  @property({ attribute: false }) colors: string[] = [];

  protected override render() {
    const { colors } = this;
    return html`<div class="row">
        <h3 class="grow">${text("field.colors")}</h3>
        <div class="palette" role="group" aria-label=${text("colors.add")}>
          ${PALETTE.map(
            ([name, color]) =>
              html`<button
                title=${text("colors.add_this", { color: text(name) })}
                ?disabled=${colors.length >= MOST_COLORS}
                @click=${() => this.setColors([...colors, hex(color)])}
              >
                <i style="background: ${hex(color)}">${icon(mdiPlus)}</i>
              </button>`,
          )}
        </div>
      </div>
      <div class="row chosen">
        ${colors.map((color, index) => this.renderColor(color, index))}
        ${colors.length ? nothing : html`<span class="own">${text("colors.own")}</span>`}
      </div>`;
  }

  private renderColor(color: string, index: number) {
    const number = index + 1;
    return html`<div class="row chip">
      <input
        type="color"
        aria-label=${text("colors.color", { number })}
        .value=${pickerValue(color)}
        @input=${(event: Event) => this.setColors(this.colors.with(index, (event.target as HTMLInputElement).value))}
      />
      <button
        class="round"
        aria-label=${text("colors.remove", { number })}
        @click=${() => this.setColors(this.colors.toSpliced(index, 1))}
      >
        ${icon(mdiClose)}
      </button>
    </div>`;
  }

  private setColors(colors: string[]) {
    fireEvent(this, "edit", { colors: colors.length ? colors : undefined });
  }

  static override styles = [
    base,
    css`
      .palette {
        display: flex;
      }
      .palette button {
        display: grid;
        place-items: center;
        width: 32px;
        height: 36px;
        border-radius: 10px;
      }
      i {
        display: grid;
        place-items: center;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px #0003;
        color: #000a;
      }
      .icon {
        width: 16px;
        height: 16px;
      }
      .chosen {
        flex-wrap: wrap;
        gap: 6px;
        margin-top: 2px;
      }
      .chip,
      .own {
        gap: 0;
        height: 40px;
        border-radius: 20px;
        background: var(--fill);
      }
      .own {
        padding: 0 16px;
        line-height: 40px;
        color: var(--secondary-text-color);
      }
      .round {
        width: 32px;
        color: var(--secondary-text-color);
      }
      input {
        width: 32px;
        height: 32px;
        margin-inline-start: 4px;
        padding: 0;
        border: 0;
        border-radius: 50%;
        background: none;
        cursor: pointer;
      }
      input::-webkit-color-swatch-wrapper {
        padding: 0;
      }
      input::-webkit-color-swatch {
        border: 1px solid #0003;
        border-radius: 50%;
      }
      input::-moz-color-swatch {
        border: 1px solid #0003;
        border-radius: 50%;
      }
    `,
  ];
}
