import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Draft, NumberField } from "../api";
import { text } from "../localize";
import { base } from "../shared/styles";
import "./choice";
import "./colors";
import "./curve-editor";
import "./number-box";

/** The inputs for all of a draft's fields, with the rare ones folded away. Its children fire `edit`. */
@customElement("lumissil-fields")
export class Fields extends LitElement {
  @property({ attribute: false }) draft!: Draft;
  @property({ attribute: false }) hasColor = false;
  @property({ attribute: false }) hasPixels = false;

  protected override render() {
    const { draft } = this;
    const hasTimes = draft.rise !== undefined;
    return html`<div class="row">
        <h3 class="grow">${text("designer.shape")}</h3>
        <span class="secondary">${hasTimes ? text("designer.drag") : nothing}</span>
      </div>
      ${
        hasTimes
          ? html`<lumissil-curve-editor .draft=${draft}></lumissil-curve-editor>
              ${this.renderBoxes("rise", "hold", "fall", "gap")}
              ${this.renderBoxes("pulses", "pause", "repeat", "crossfade")}`
          : html`<p class="secondary">${text("designer.no_times")}</p>
              ${this.renderBoxes("pulses", "repeat")}`
      }
      ${this.hasColor ? html`<lumissil-colors .colors=${draft.colors ?? []}></lumissil-colors>` : nothing}
      ${this.hasPixels ? html`<lumissil-choice field="motion" .value=${draft.motion}></lumissil-choice>` : nothing}
      <details>
        <summary>${text("designer.more")}</summary>
        ${this.renderBoxes("brightness_pct", "delay", "duration")}
        ${this.renderBoxes("level", "level_to")}
        <lumissil-choice field="engine" .value=${draft.engine}></lumissil-choice>
      </details>`;
  }

  /** Renders one row of number boxes. */
  private renderBoxes(...fields: NumberField[]) {
    return html`<div class="boxes">
      ${fields.map((field) => html`<lumissil-number-box .field=${field} .value=${this.draft[field]}></lumissil-number-box>`)}
    </div>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
      }
      .boxes {
        display: grid;
        grid-auto-columns: minmax(0, 1fr);
        grid-auto-flow: column;
        gap: 6px;
      }
      lumissil-colors,
      lumissil-choice,
      details .boxes {
        margin-top: 6px;
      }
      summary {
        padding: 8px 0;
        border-radius: 6px;
        font-weight: 500;
        cursor: pointer;
      }
    `,
  ];
}
