import { css, html, LitElement, type PropertyValues } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { NumberField } from "../api";
import { fireEvent } from "../hass";
import { text, type TextKey } from "../localize";
import { base } from "../shared/styles";

export const LONGEST_SECONDS = 3600;

/** How a box is labelled, and where its arrows stop. Python decides what is allowed. */
interface Format {
  unit?: "seconds" | "percent";
  min: number;
  /** What an empty box means. Without this, it means `min`. */
  empty?: TextKey;
}

const TIME: Format = { unit: "seconds", min: 0 };
const BAR: Format = { unit: "percent", min: 0, empty: "empty.none" };
const FORMATS: Partial<Record<NumberField, Format>> = {
  pulses: { min: 1 },
  repeat: { min: 0, empty: "empty.endless" },
  duration: { ...TIME, empty: "empty.endless" },
  brightness_pct: { unit: "percent", min: 1, empty: "empty.own" },
  level: BAR,
  level_to: BAR,
};

/** A labelled box for one of a draft's numbers. Fires `edit`. */
@customElement("lumissil-number-box")
export class NumberBox extends LitElement {
  @property({ attribute: false }) field: NumberField = "rise";
  @property({ attribute: false }) value?: number;
  @query("input") private input!: HTMLInputElement;

  private get format() {
    return FORMATS[this.field] ?? TIME;
  }

  protected override updated(changed: PropertyValues) {
    // Writing to the box while it is typed in would turn "0.0" into "0".
    if (changed.has("field") || this.typedValue() !== this.value) this.showValue();
  }

  protected override render() {
    const { unit, min, empty } = this.format;
    return html`<label>
      <div class="secondary">${text(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${min}
          step=${unit === "seconds" ? "any" : 1}
          placeholder=${empty ? text(empty) : min}
          @input=${() => fireEvent(this, "edit", { [this.field]: this.typedValue() })}
          @blur=${this.showValue}
        />
        <span class="secondary" aria-hidden="true">${unit && text(unit, { number: "" })}</span>
      </div>
    </label>`;
  }

  /** Returns the number in the box, or what an empty box stands for. */
  private typedValue() {
    const { min, empty } = this.format;
    const typed = this.input.valueAsNumber;
    if (!Number.isNaN(typed)) return typed;
    return empty ? undefined : min;
  }

  /** Writes the draft's value into the box. */
  private showValue() {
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
        display: grid;
        align-content: space-between;
        height: 100%;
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
      input:not(:hover, :focus) {
        appearance: textfield;
      }
      input:not(:hover, :focus)::-webkit-inner-spin-button {
        display: none;
      }
    `,
  ];
}
