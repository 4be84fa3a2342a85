import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { fireEvent } from "../hass";
import { text } from "../localize";
import { base } from "../shared/styles";

const OPTIONS = {
  motion: ["motion.none", "motion.forward", "motion.backward", "motion.bounce"],
  engine: ["engine.auto", "engine.chip", "engine.host"],
} as const;

/** A row of buttons that sets a draft's motion or its engine. Fires `edit`. */
@customElement("lumissil-choice")
export class Choice extends LitElement {
  @property() field: keyof typeof OPTIONS = "motion";
  @property({ attribute: false }) value = "";

  protected override render() {
    return html`<h3 id="title">${text(`field.${this.field}`)}</h3>
      <div role="group" aria-labelledby="title">
        ${OPTIONS[this.field].map((key) => {
          const [, value] = key.split(".");
          return html`<button
            aria-pressed=${value === this.value}
            @click=${() => fireEvent(this, "edit", { [this.field]: value })}
          >
            ${text(key)}
          </button>`;
        })}
      </div>`;
  }

  static override styles = [
    base,
    css`
      div {
        display: flex;
        margin-top: 8px;
        border-radius: 10px;
        background: var(--fill);
      }
      button {
        flex: auto;
        height: 40px;
        border-radius: 10px;
      }
      [aria-pressed="true"] {
        background: var(--tint);
        font-weight: 500;
      }
    `,
  ];
}
