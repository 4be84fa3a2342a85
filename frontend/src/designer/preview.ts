import { mdiAlertCircleOutline, mdiMagnet } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Preview } from "../api";
import { fire } from "../hass";
import { secondsText, text } from "../localize";
import { icon } from "../shared/icon";
import "../shared/leds";
import "../shared/picture";
import "../shared/player";
import { base, stage } from "../shared/styles";

/** A draft in motion, and who would play it. Fires `edit` to snap its times. */
@customElement("lumissil-preview")
export class PreviewPanel extends LitElement {
  @property({ attribute: false }) preview?: Preview;
  @property({ attribute: false }) began = 0;
  @property({ attribute: false }) error?: string;
  @property({ attribute: false }) ring = false;

  protected override render() {
    const { preview } = this;
    const isRow = !this.ring && (preview?.clip.pixels.length ?? 1) > 1;
    return html`<div class="stage ${isRow ? "stacked" : ""}">
        <lumissil-leds
          .clip=${preview?.clip}
          .began=${this.began}
          .ring=${this.ring}
        ></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${preview?.picture ?? []} .colored=${true}></lumissil-picture>
          <p class="quiet">
            ${preview && text("designer.cycle", { time: secondsText(preview.cycle) })}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`;
  }

  private renderVerdict() {
    const { preview, error } = this;
    if (error)
      return html`${icon(mdiAlertCircleOutline)}
        <p class="error">${error}</p>`;
    if (!preview) return nothing;
    return html`<lumissil-player class="grow" would .reason=${preview.reason}></lumissil-player> ${
        preview.snapped
          ? html`<button class="pill" @click=${() => fire(this, "edit", preview.snapped)}>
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
