import { mdiChip, mdiHomeAssistant } from "@mdi/js";
import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { isTextKey, text } from "../localize";
import { icon } from "./icon";
import { base } from "./styles";

/** Says whether the chip or Home Assistant plays a pattern, and why. */
@customElement("lumissil-played-by")
export class PlayedBy extends LitElement {
  /** Why the chip cannot play the pattern, or null if it can. */
  @property({ attribute: false }) reason: string | null = null;
  /** Whether the pattern is a draft, which nobody plays yet. */
  @property({ attribute: false }) isDraft = false;

  protected override render() {
    const who = this.reason ? "host" : "chip";
    const why = this.reason ? `reason.${this.reason}` : "played_by.chip_detail";
    return html`<div class="row ${who}">
      ${icon(this.reason ? mdiHomeAssistant : mdiChip)}
      <p class="grow">
        ${text(this.isDraft ? `played_by.${who}_would` : `played_by.${who}`)}
        <span class="secondary">${isTextKey(why) ? text(why) : ""}</span>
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
