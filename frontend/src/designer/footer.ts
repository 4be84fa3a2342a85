import { mdiCheck, mdiContentCopy, mdiPlay, mdiStop } from "@mdi/js";
import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import {
  command,
  DOMAIN,
  type Draft,
  errorMessage,
  type Saved,
  type View,
  withLabels,
} from "../api";
import { fireEvent, type Hass } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { whyTrialIsUnseen } from "../shared/phrases";
import { ignoreSecondTap } from "../shared/second-tap";
import { base } from "../shared/styles";
import { copy } from "./clipboard";
import type { Previewer } from "./previewer";

const DEBOUNCE_MILLISECONDS = 400;

/** The buttons that try, copy and save a draft. Fires `rename` and `saved`, each with a name. */
@customElement("lumissil-footer")
export class Footer extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) view: View = {};
  @property({ attribute: false }) draft!: Draft;
  @property({ attribute: false }) previewer!: Previewer;
  @property({ attribute: false }) invalid = false;
  /** The saved effect that the draft began as. Only that one can be overwritten. */
  @property({ attribute: false }) savedName?: string;
  @property({ attribute: false }) name = "";
  @state() private error?: string;
  @state() private copied = false;
  @state() private busy = false;
  @query("form") private form!: HTMLFormElement;

  private debounceTimer?: number;

  /** The notification that "Try it" started, while it lasts. */
  private get trial() {
    return this.view.light?.notifications.find((notification) => notification.trial);
  }

  /** Whether saving overwrites the effect that the draft began as. */
  private get overwrites() {
    return this.name.trim() === this.savedName?.trim();
  }

  protected override willUpdate(changed: PropertyValues) {
    if (changed.has("draft")) this.copied = false;
    if (changed.has("draft") || changed.has("name")) this.error = undefined;
  }

  /** Restarts a running trial with the new draft, once the edits have paused. */
  protected override updated(changed: PropertyValues) {
    if (!changed.get("draft")) return;
    clearTimeout(this.debounceTimer);
    this.debounceTimer = setTimeout(() => {
      if (!this.isConnected || !this.trial || this.invalid) return;
      void this.runAndShowError(this.tryDraft);
    }, DEBOUNCE_MILLISECONDS);
  }

  protected override render() {
    const { trial } = this;
    const { light } = this.view;
    const tryOrStop = () =>
      trial ? this.send("dismiss", { notification: trial.handle }) : this.tryDraft();
    const note =
      light && (light.available ? whyTrialIsUnseen(this.hass, light) : text("card.unavailable"));
    return html`${this.error ? html`<p role="alert">${this.error}</p>` : nothing}
      <div role="status">${note ? html`<p>${note}</p>` : nothing}</div>
      <form @submit=${this.onSubmit}>
        <div class="row">
          <button
            type="button"
            class="pill try"
            ?disabled=${!trial && (this.invalid || !light?.available)}
            @click=${() => this.runAndShowError(tryOrStop)}
          >
            ${icon(trial ? mdiStop : mdiPlay)} ${text(trial ? "designer.stop" : "designer.try")}
          </button>
          <button
            type="button"
            class="pill copy"
            ?disabled=${this.invalid}
            @click=${() => this.runAndShowError(this.copyYaml)}
          >
            ${icon(this.copied ? mdiCheck : mdiContentCopy)}
            ${text(this.copied ? "designer.copied" : "designer.copy")}
          </button>
        </div>
        ${this.hass.user?.is_admin ? this.renderSaving() : nothing}
      </form>`;
  }

  private renderSaving() {
    return html`<div class="row saving">
      <input
        class="grow"
        aria-label=${text("designer.name")}
        placeholder=${text("designer.name")}
        .value=${this.name}
        @input=${(event: Event) => fireEvent(this, "rename", (event.target as HTMLInputElement).value)}
      />
      <button class="pill save" @click=${ignoreSecondTap} ?disabled=${this.invalid || this.busy}>
        ${text(this.overwrites ? "designer.update" : "designer.save")}
      </button>
    </div>`;
  }

  /** Sends a command about the designer's light. */
  private send<T>(name: string, fields: object) {
    return command<T>(this.hass, name, this.entityId, fields);
  }

  /** Runs a button's work unless other work is under way, and shows the error if it fails. */
  private async runAndShowError(work: () => Promise<unknown>) {
    if (this.busy) return;
    this.busy = true;
    this.error = undefined;
    try {
      await work();
    } catch (error) {
      this.error = await errorMessage(this.hass, error);
    } finally {
      this.busy = false;
    }
  }

  /** Plays the draft on the light. */
  private readonly tryDraft = async () => {
    await this.send("try", { draft: this.draft });
    this.previewer.rewind();
  };

  /** Copies an action that plays the newest draft to the clipboard. */
  private readonly copyYaml = async () => {
    const preview = await this.previewer.latest();
    if (preview) await copy(preview.yaml, this.form);
    this.copied = !!preview;
  };

  private onSubmit(event: Event) {
    event.preventDefault();
    void this.runAndShowError(this.save);
  }

  /** Saves the draft, or shows why the effect form refuses it. */
  private readonly save = async () => {
    const { draft, overwrites } = this;
    const name = overwrites ? this.savedName : this.name.trim();
    const { error } = await this.send<Saved>("save", { draft, name, update: overwrites });
    if (error) {
      const localize = await this.hass.loadBackendTranslation("config_subentries", DOMAIN);
      const key = `component.${DOMAIN}.config_subentries.effect.error.${error.key}`;
      this.error = localize(key, withLabels(error.facts)) || text("failed");
      return;
    }
    fireEvent(this, "saved", name);
  };

  static override styles = [
    base,
    css`
      p {
        margin-bottom: 8px;
      }
      [role="alert"] {
        color: var(--error-color);
      }
      form {
        display: flex;
        flex-wrap: wrap;
        gap: 8px 16px;
      }
      .row {
        flex: 1 1 auto;
        gap: 6px;
      }
      .saving {
        flex: 100 1 220px;
      }
      .try {
        flex: 1 0 92px;
      }
      .copy {
        flex: 1 0 132px;
      }
      .save {
        padding: 0 22px;
        background: var(--primary-color);
        color: var(--text-primary-color);
      }
      input {
        width: 0;
        height: 40px;
        padding: 0 12px;
        border: 1px solid var(--fill-strong);
        border-radius: 10px;
        background: none;
        font-size: 16px;
      }
    `,
  ];
}
