import { mdiAlertCircleOutline, mdiMagnet } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Light, Preview } from "../api";
import { fireEvent } from "../hass";
import { secondsText, text } from "../localize";
import { icon } from "../shared/icon";
import { shapeOf } from "../shared/leds";
import "../shared/picture";
import "../shared/played-by";
import { base, stage } from "../shared/styles";

/** Plays a draft, and says whether the chip could play it. Fires `edit` to snap its times. */
@customElement("lumissil-preview")
export class PreviewPanel extends LitElement {
  @property({ attribute: false }) preview?: Preview;
  @property({ attribute: false }) began = 0;
  @property({ attribute: false }) error?: string;
  @property({ attribute: false }) light?: Light | null;
  @property({ attribute: false }) ring = false;

  protected override render() {
    const { preview, light, began } = this;
    const shape = shapeOf(light, this.ring);
    const isRow = shape === "row" && (light?.pixels ?? 1) > 1;
    const drawn = { entityId: "", name: "", light, clip: preview?.clip, began };
    return html`<div class="stage ${isRow ? "stacked" : ""}">
        <lumissil-leds .lights=${[drawn]} .shape=${shape}></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${preview?.picture ?? []} .colored=${true}></lumissil-picture>
          <p class="secondary">
            ${preview && text("designer.cycle", { time: secondsText(preview.cycle) })}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`;
  }

  /** Says what is wrong with the draft, or else who would play it. */
  private renderVerdict() {
    const { preview, error } = this;
    if (error)
      return html`${icon(mdiAlertCircleOutline)}
        <p class="error">${error}</p>`;
    if (!preview) return nothing;
    return html`<lumissil-played-by
        class="grow"
        .isDraft=${true}
        .reason=${preview.reason}
        .refused=${preview.refused}
      ></lumissil-played-by>
      ${
        preview.snapped
          ? html`<button class="pill" @click=${() => fireEvent(this, "edit", preview.snapped)}>
              ${icon(mdiMagnet)} ${text("designer.snap")}
            </button>`
          : nothing
      }`;
  }

  static override styles = [
    base,
    stage,
    css`
      .stage {
        display: grid;
        grid-template-columns: 124px 1fr;
        height: 116px;
      }
      .cycle {
        align-self: center;
        padding: 8px 20px 0 4px;
      }
      lumissil-picture {
        height: 52px;
        margin-bottom: 8px;
      }
      .stacked {
        grid-template: 48px 1fr / 1fr;
      }
      .stacked .cycle {
        padding: 0 20px;
      }
      .stacked lumissil-picture {
        height: 30px;
        margin-bottom: 4px;
      }
      /* Its height is fixed, or the curve would jump in the middle of a drag. */
      .verdict {
        height: 60px;
        overflow-y: auto;
      }
      .verdict > .icon,
      .error {
        color: var(--error-color);
        font-size: 13px;
        line-height: 17px;
      }
      .pill {
        font-size: 13px;
        outline-offset: -2px !important;
      }
      @media (max-width: 500px) {
        .verdict {
          height: 76px;
        }
        .pill {
          width: 128px;
          padding: 0 10px;
          line-height: 15px;
          text-align: start;
          white-space: normal;
        }
      }
    `,
  ];
}
