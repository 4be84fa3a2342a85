import { mdiAlertCircleOutline, mdiChip, mdiHomeAssistant } from "@mdi/js";
import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { isTextKey, text } from "../localize";
import { icon } from "./icon";
import { base } from "./styles";

const ICONS = { chip: mdiChip, host: mdiHomeAssistant, refused: mdiAlertCircleOutline };

/** Says whether the chip or Home Assistant plays a pattern, and why. */
@customElement("lumissil-played-by")
export class PlayedBy extends LitElement {
  /** Why the chip cannot play the pattern, or null if it can. */
  @property({ attribute: false }) reason: string | null = null;
  /** Whether the pattern is a draft, which nobody plays yet. */
  @property({ attribute: false }) isDraft = false;
  /** Whether the draft insists on the chip, so that nobody would play it. */
  @property({ attribute: false }) refused = false;

  protected override render() {
    const who = this.reason ? "host" : "chip";
    const verdict = this.refused ? "refused" : who;
    const why = this.reason ? `reason.${this.reason}` : "played_by.chip_detail";
    return html`<div class="row ${verdict}">
      ${icon(ICONS[verdict])}
      <p class="grow">
        ${text(this.isDraft ? `played_by.${verdict}_would` : `played_by.${who}`)}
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
      .refused .icon {
        color: var(--error-color);
      }
      .host .icon {
        color: var(--info-color);
      }
    `,
  ];
}
