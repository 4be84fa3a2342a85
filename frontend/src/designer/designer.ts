import { mdiClose } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { command, type Draft, type Effect, type View } from "../api";
import { fireEvent, type Hass, nameOf, toast } from "../hass";
import { text } from "../localize";
import { OFF } from "../shared/effect-tiles";
import { icon } from "../shared/icon";
import { base } from "../shared/styles";
import { BackButton } from "./back-button";
import "./delete-button";
import "./fields";
import "./footer";
import "./preview";
import { Previewer } from "./previewer";

/** What the user has made of an effect so far. */
interface Work {
  /** The effect that the draft began as. */
  origin: Effect;
  draft: Draft;
  /** The name that the user has typed, if any. */
  name?: string;
}

/** Edits that were not saved, by entity id. They last until the page is reloaded. */
const unsavedWork = new Map<string, Work>();

/** The dialog in which an effect is made. Fires `done` when it has closed. */
@customElement("lumissil-designer")
export class Designer extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) view: View = {};
  @property({ attribute: false }) ring = false;
  @state() private work?: Work;
  @query("dialog") private dialog?: HTMLDialogElement;

  private readonly previewer = new Previewer(this);
  private readonly backButton = new BackButton(this, () => this.close());

  override connectedCallback() {
    super.connectedCallback();
    if (!this.work) this.begin();
    // Home Assistant takes a hidden tab's cards off the page, which ends a dialog's modality.
    void this.updateComplete.then(() => {
      this.dialog?.removeAttribute("open");
      this.dialog?.showModal();
    });
  }

  protected override render() {
    const { hass, entityId, view, work, previewer } = this;
    if (!work) return nothing;
    const { draft, origin } = work;
    // The effect may have been deleted elsewhere since the draft began.
    const savedName = view.effects?.find(({ name, saved }) => saved && name === origin.name)?.name;
    return html`<dialog
      aria-labelledby="title"
      @close=${this.onClosed}
      @edit=${({ detail }: CustomEvent<Partial<Draft>>) => this.edit({ ...work, draft: { ...draft, ...detail } })}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${text("designer.title")}</h2>
            <p class="secondary ellipsis">${nameOf(hass, entityId)}</p>
          </div>
          <button class="round" aria-label=${text("designer.close")} @click=${this.close}>
            ${icon(mdiClose)}
          </button>
        </div>
        <lumissil-preview
          .preview=${previewer.preview}
          .began=${previewer.began}
          .error=${previewer.error}
          .light=${view.light}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>${text("designer.start_from")}</h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${hass}
          .entityId=${entityId}
          .effects=${view.effects ?? []}
          .current=${origin.name}
          @pick=${({ detail }: CustomEvent<Effect>) => this.startFrom(detail)}
        ></lumissil-effect-tiles>
        ${this.renderDeleteButton(origin.saved ? origin.name : undefined)}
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
        .invalid=${!!previewer.error}
        .savedName=${savedName}
        .typedName=${work.name}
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
    this.work = unsavedWork.get(this.entityId);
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
  private startFrom(origin: Effect) {
    const keepsName = !origin.saved && !this.work?.origin.saved;
    this.work = { origin, draft: origin.draft, name: keepsName ? this.work?.name : undefined };
    unsavedWork.delete(this.entityId);
    this.previewer.show(origin.draft);
  }

  /** Takes the user's edit, and remembers it in case the designer is closed by mistake. */
  private edit(work: Work) {
    if (work.draft !== this.work?.draft) this.previewer.show(work.draft);
    this.work = work;
    unsavedWork.set(this.entityId, work);
  }

  /** Forgets the draft, which was saved or deleted, says so, and closes the dialog. */
  private finishWith(message: string) {
    unsavedWork.delete(this.entityId);
    toast(this, message);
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
      @media (max-height: 620px) {
        main {
          flex: none;
        }
      }
    `,
  ];
}
