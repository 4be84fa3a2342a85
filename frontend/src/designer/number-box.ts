import { css, html, LitElement, type PropertyValues } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { NumberField } from "../api";
import { fire } from "../hass";
import { text, type TextKey } from "../localize";
import { base } from "../shared/styles";

export const LONGEST_SECONDS = 3600;

/** These only guide the arrows and the keyboard. Python decides what is allowed. */
interface Look {
  unit?: "seconds" | "percent";
  min: number;
  empty?: TextKey;
}

const TIME: Look = { unit: "seconds", min: 0 };
const BAR: Look = { unit: "percent", min: 0, empty: "empty.none" };
const LOOKS: Partial<Record<NumberField, Look>> = {
  pulses: { min: 1 },
  repeat: { min: 0, empty: "empty.endless" },
  duration: { ...TIME, empty: "empty.endless" },
  brightness_pct: { unit: "percent", min: 1, empty: "empty.own" },
  level: BAR,
  level_to: BAR,
};

/** One of a draft's numbers. Fires `edit`. */
@customElement("lumissil-number-box")
export class NumberBox extends LitElement {
  @property({ attribute: false }) field: NumberField = "rise";
  @property({ attribute: false }) value?: number;
  @query("input") private input!: HTMLInputElement;

  private get look() {
    return LOOKS[this.field] ?? TIME;
  }

  protected override updated(changed: PropertyValues) {
    // Writing to the box while it is typed in would turn "0.0" into "0".
    if (changed.has("field") || this.read() !== this.value) this.show();
  }

  protected override render() {
    const { unit, min, empty } = this.look;
    return html`<label>
      <div class="quiet cut">${text(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${min}
          step=${unit === "seconds" ? "any" : 1}
          placeholder=${empty ? text(empty) : min}
          @input=${() => fire(this, "edit", { [this.field]: this.read() })}
          @blur=${this.show}
        />
        <span class="quiet" aria-hidden="true">${unit && text(unit, { number: "" })}</span>
      </div>
    </label>`;
  }

  private read() {
    const { min, empty } = this.look;
    const typed = this.input.valueAsNumber;
    return Number.isNaN(typed) ? (empty ? undefined : min) : typed;
  }

  private show() {
    const isEndless = this.field === "repeat" && !this.value;
    this.input.value = isEndless ? "" : String(this.value ?? "");
  }

  static override styles = [
    base,
    css`
      :host {
        min-width: 0;
      }
      label {
        display: block;
        padding: 5px 10px;
        border-radius: 10px;
        background: var(--fill);
        cursor: text;
      }
      label:focus-within {
        outline: 2px solid var(--primary-color);
      }
      .row {
        gap: 2px;
      }
      input {
        width: 100%;
        padding: 0;
        border: 0;
        background: none;
        font-size: 16px;
        outline: none !important;
      }
      input:placeholder-shown + span {
        display: none;
      }
      input:not(:hover, :focus)::-webkit-inner-spin-button {
        display: none;
      }
    `,
  ];
}
