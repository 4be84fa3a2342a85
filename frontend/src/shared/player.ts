import { mdiChip, mdiHomeAssistant } from "@mdi/js";
import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { isText, text } from "../localize";
import { icon } from "./icon";
import { base } from "./styles";

/** Says who plays a pattern, and why. */
@customElement("lumissil-player")
export class Player extends LitElement {
  @property({ attribute: false }) reason: string | null = null;
  @property({ type: Boolean }) would = false;

  protected override render() {
    const who = this.reason ? "host" : "chip";
    const why = this.reason ? `reason.${this.reason}` : "player.chip_detail";
    return html`<div class="row ${who}">
      ${icon(this.reason ? mdiHomeAssistant : mdiChip)}
      <p class="grow">
        ${text(this.would ? `player.${who}_would` : `player.${who}`)}
        <span class="quiet">${isText(why) ? text(why) : ""}</span>
      </p>
    </div>`;
  }

  static override styles = [
    base,
    css`
      p {
        font-size: 13px;
        line-height: 17px;
      }
      span {
        display: block;
      }
      .chip .icon {
        color: var(--success-color);
      }
      .host .icon {
        color: var(--info-color);
      }
    `,
  ];
}
