import { mdiDeleteOutline } from "@mdi/js";
import { css, html, LitElement, type PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { command, errorMessage } from "../api";
import { fireEvent, type Hass } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { ignoreSecondTap } from "../shared/second-tap";
import { base } from "../shared/styles";

/** Deletes a saved effect, after asking once more. Fires `deleted`. */
@customElement("lumissil-delete-button")
export class DeleteButton extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) name = "";
  @state() private asking = false;
  @state() private error?: string;

  protected override willUpdate(changed: PropertyValues) {
    if (changed.has("name")) this.asking = false;
    if (changed.has("asking")) this.error = undefined;
  }

  /** Keeps the keyboard's focus here when the button that had it is replaced. */
  protected override updated(changed: PropertyValues) {
    if (changed.get("asking") === undefined || changed.has("name")) return;
    this.renderRoot.querySelector("button")?.focus();
  }

  protected override render() {
    const { name } = this;
    if (!this.asking) {
      return html`<button class="row offer" @click=${this.toggleQuestion}>
        ${icon(mdiDeleteOutline)}
        <span>${text("designer.delete_named", { name })}</span>
      </button>`;
    }
    return html`<div class="row question">
      <p class="grow" role="alert">${this.error ?? text("designer.delete_question", { name })}</p>
      <button class="pill" @click=${this.toggleQuestion}>${text("designer.cancel")}</button>
      <button class="pill danger" @click=${this.deleteEffect}>${text("designer.delete")}</button>
    </div>`;
  }

  private toggleQuestion(tap: MouseEvent) {
    ignoreSecondTap(tap);
    this.asking = !this.asking;
  }

  private async deleteEffect(tap: MouseEvent) {
    ignoreSecondTap(tap);
    try {
      const { hass, entityId, name } = this;
      const { deleted } = await command<{ deleted: boolean }>(hass, "delete", entityId, { name });
      if (deleted) fireEvent(this, "deleted");
      else this.error = text("designer.not_saved", { name });
    } catch (error) {
      this.error = await errorMessage(this.hass, error);
    }
  }

  static override styles = [
    base,
    css`
      .offer {
        gap: 4px;
        max-width: 100%;
        min-height: 36px;
        text-align: start;
        padding: 0 8px 0 4px;
        border-radius: 10px;
        color: var(--error-color);
      }
      .question {
        gap: 6px;
        padding: 6px 6px 6px 12px;
        border-radius: 10px;
        background: var(--fill);
        font-size: 13px;
      }
      .danger {
        background: var(--error-color);
        color: var(--text-primary-color);
      }
    `,
  ];
}
