import { mdiClose } from "@mdi/js";
import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { command, type Draft, type Effect, type View } from "../api";
import { fireEvent, type Hass, nameOf, toast } from "../hass";
import { text } from "../localize";
import { effectLabel, OFF } from "../shared/effect-tiles";
import { icon } from "../shared/icon";
import { whyNoLight } from "../shared/our-lights";
import { ignoreSecondTap } from "../shared/second-tap";
import { base } from "../shared/styles";
import { BackButton } from "./back-button";
import "./delete-button";
import "./fields";
import "./footer";
import "./preview";
import { Previewer } from "./previewer";
import { keepWork, nameToSave, recallWork, savedOrigin, type Work } from "./work";

/** The dialog in which an effect is made. Fires `done` when it has closed. */
@customElement("lumissil-designer")
export class Designer extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) view: View = {};
  @property({ attribute: false }) ring = false;
  @state() private work?: Work;
  @query("dialog") private dialog?: HTMLDialogElement;

  private wasShown = false;
  private readonly previewer = new Previewer(this);
  private readonly backButton = new BackButton(this, () => this.close());

  override connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** Begins as soon as the light is known, and previews again whenever it comes back. */
  protected override willUpdate(changed: PropertyValues<this>) {
    const isBack = changed.has("view") && this.view.light && !changed.get("view")?.light;
    if (!this.work) this.begin();
    else if (isBack) this.previewer.show(this.work.draft);
  }

  protected override updated() {
    const { dialog } = this;
    if (!dialog || !this.isConnected) return;
    // Home Assistant takes a hidden tab's cards off the page, which ends a dialog's modality.
    if (this.wasShown && (!dialog.open || dialog.matches(":modal"))) return;
    this.wasShown = true;
    dialog.removeAttribute("open");
    dialog.showModal();
  }

  protected override render() {
    const { hass, entityId, view, work, previewer } = this;
    if (!work) return nothing;
    const { draft, origin } = work;
    const effects = view.effects ?? [];
    const savedName = savedOrigin(work, effects);
    const error = whyNoLight(hass, entityId, view) ?? previewer.error;
    return html`<dialog
      aria-labelledby="title"
      @close=${this.onClosed}
      @keydown=${this.onKey}
      @edit=${({ detail }: CustomEvent<Partial<Draft>>) => this.edit({ ...work, draft: { ...draft, ...detail } })}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${text("designer.title")}</h2>
            <p class="secondary">${nameOf(hass, entityId)}</p>
          </div>
          <button class="round" aria-label=${text("designer.close")} @click=${this.onCloseTap}>
            ${icon(mdiClose)}
          </button>
        </div>
        <lumissil-preview
          .preview=${previewer.preview}
          .began=${previewer.began}
          .error=${error}
          .light=${view.light}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>
          ${text("designer.start_from")}
          <span class="secondary">${effectLabel(hass, entityId, origin.name, effects)}</span>
        </h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${hass}
          .entityId=${entityId}
          .effects=${effects}
          .current=${origin.name}
          @pick=${({ detail }: CustomEvent<Effect>) => this.startFrom(detail)}
        ></lumissil-effect-tiles>
        ${this.renderDeleteButton(savedName)}
        <lumissil-fields
          .draft=${draft}
          .hasColor=${view.light?.has_color ?? true}
          .hasPixels=${(view.light?.pixels ?? 1) > 1}
        ></lumissil-fields>
      </main>
      <lumissil-footer
        .hass=${hass}
        .entityId=${entityId}
        .view=${view}
        .draft=${draft}
        .previewer=${previewer}
        .invalid=${!!error}
        .savedName=${savedName}
        .name=${nameToSave(work, effects, text("designer.new_name"))}
        @rename=${({ detail }: CustomEvent<string>) => this.edit({ ...work, name: detail })}
        @saved=${({ detail }: CustomEvent<string>) => this.finishWith(text("designer.saved", { name: detail }))}
      ></lumissil-footer>
    </dialog>`;
  }

  /** Offers administrators to delete the saved effect that the draft began as. */
  private renderDeleteButton(savedName?: string) {
    if (savedName === undefined || !this.hass.user?.is_admin) return nothing;
    return html`<lumissil-delete-button
      .hass=${this.hass}
      .entityId=${this.entityId}
      .name=${savedName}
      @deleted=${() => this.finishWith(text("designer.deleted", { name: savedName }))}
    ></lumissil-delete-button>`;
  }

  /** Resumes the unsaved work on this light, or else starts from the effect that it plays. */
  private begin() {
    this.work = recallWork(this.entityId);
    if (this.work) {
      this.previewer.show(this.work.draft);
      return;
    }
    const moving = this.view.effects?.filter(({ name }) => name !== OFF) ?? [];
    const playing = this.hass.states[this.entityId]?.attributes.effect;
    const first = moving.find(({ name }) => name === playing) ?? moving[0];
    if (first) this.startFrom(first);
  }

  /** Replaces the draft with an effect's fields. */
  private startFrom({ name, saved, draft }: Effect) {
    const keepsName = !saved && !this.work?.origin.saved;
    this.work = { origin: { name, saved }, draft, name: keepsName ? this.work?.name : undefined };
    keepWork(this.entityId, undefined);
    this.previewer.show(draft);
  }

  /** Takes the user's edit, and remembers it in case the designer is closed by mistake. */
  private edit(work: Work) {
    if (work.draft !== this.work?.draft) this.previewer.show(work.draft);
    this.work = work;
    keepWork(this.entityId, work);
  }

  /** Forgets the draft, which was saved or deleted, says so, and closes the dialog. */
  private finishWith(message: string) {
    keepWork(this.entityId, undefined);
    toast(this, message);
    this.close();
  }

  /** Keeps keys from Home Assistant, which has shortcuts, and closes its own dialog on Escape. */
  private onKey(event: KeyboardEvent) {
    event.stopPropagation();
  }

  private onCloseTap(tap: MouseEvent) {
    ignoreSecondTap(tap);
    this.close();
  }

  private close() {
    this.dialog?.close();
  }

  /** Stops "Try it" and tells the card, in whichever way the dialog was closed. */
  private onClosed() {
    this.backButton.leaveEntry();
    const trial = this.view.light?.notifications.find((notification) => notification.trial);
    if (trial) {
      // If this fails, the trial still ends by itself.
      const fields = { notification: trial.handle };
      command(this.hass, "dismiss", this.entityId, fields).catch(() => undefined);
    }
    fireEvent(this, "done");
  }

  static override styles = [
    base,
    css`
      dialog {
        width: 620px;
        max-width: 100%;
        max-height: calc(100% - 32px);
        padding: 0;
        border: 0;
        border-radius: 24px;
        background: var(--card-background-color);
        color: var(--primary-text-color);
        box-shadow: 0 12px 48px #0006;
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
      }
      dialog::backdrop {
        background: #0005;
      }
      header {
        padding: 14px 20px 0;
      }
      h2 {
        font-size: 20px;
        font-weight: 500;
        line-height: 26px;
      }
      lumissil-preview {
        margin-top: 10px;
      }
      main {
        flex: 1 1 auto;
        padding: 12px 20px 4px;
        border: solid var(--fill-strong);
        border-width: 1px 0;
        overflow: hidden auto;
        overscroll-behavior: contain;
        scrollbar-width: thin;
      }
      h3 span {
        margin-inline-start: 6px;
        font-weight: 400;
      }
      lumissil-effect-tiles {
        margin: 8px 0 6px;
      }
      lumissil-delete-button {
        margin-bottom: 6px;
      }
      lumissil-footer {
        padding: 12px 20px max(14px, env(safe-area-inset-bottom));
      }
      @media (max-width: 500px) {
        dialog {
          height: 100%;
          max-height: none;
          padding-top: env(safe-area-inset-top);
          border-radius: 0;
        }
        header,
        main,
        lumissil-footer {
          padding-inline: 12px;
        }
      }
      /* With no room for a fixed header and footer, the whole dialog scrolls. */
      @media (max-height: 620px) {
        dialog {
          overscroll-behavior: contain;
        }
        main {
          flex: none;
          overflow: visible;
        }
      }
    `,
  ];
}
