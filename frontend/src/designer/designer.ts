import { mdiClose } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { command, type Draft, type Effect, type View } from "../api";
import { fire, type Hass, nameOf } from "../hass";
import { text } from "../localize";
import { OFF } from "../shared/effect-tiles";
import { icon } from "../shared/icon";
import { base } from "../shared/styles";
import "./fields";
import "./footer";
import "./preview";
import { Previewer } from "./previewer";

/** The dialog in which an effect is made. Fires `done` when it has closed. */
@customElement("lumissil-designer")
export class Designer extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) view: View = {};
  @property({ attribute: false }) ring = false;
  @state() private origin?: Effect;
  @state() private draft?: Draft;
  @query("dialog") private dialog?: HTMLDialogElement;

  private readonly previewer = new Previewer(this);

  override connectedCallback() {
    super.connectedCallback();
    const moving = this.view.effects?.filter(({ name }) => name !== OFF) ?? [];
    const playing = this.hass.states[this.entityId]?.attributes.effect;
    const first = moving.find(({ name }) => name === playing) ?? moving[0];
    if (first && !this.draft) this.startFrom(first);
    // Home Assistant takes a hidden tab's cards off the page, which ends a dialog's modality.
    void this.updateComplete.then(() => {
      this.dialog?.removeAttribute("open");
      this.dialog?.showModal();
    });
  }

  protected override render() {
    const { hass, entityId, view, draft, origin, previewer } = this;
    if (!draft) return nothing;
    return html`<dialog
      aria-labelledby="title"
      @close=${this.finish}
      @edit=${({ detail }: CustomEvent<Partial<Draft>>) => this.edit({ ...draft, ...detail })}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${text("designer.title")}</h2>
            <p class="quiet cut">${nameOf(hass, entityId)}</p>
          </div>
          <button class="round" aria-label=${text("designer.close")} @click=${this.close}>
            ${icon(mdiClose)}
          </button>
        </div>
        <lumissil-preview
          .preview=${previewer.preview}
          .began=${previewer.began}
          .error=${previewer.error}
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
          .current=${origin?.name}
          @pick=${({ detail }: CustomEvent<Effect>) => this.startFrom(detail)}
        ></lumissil-effect-tiles>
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
        .origin=${origin?.saved ? origin.name : undefined}
        @saved=${this.close}
      ></lumissil-footer>
    </dialog>`;
  }

  private startFrom(effect: Effect) {
    this.origin = effect;
    this.edit(effect.draft);
  }

  private edit(draft: Draft) {
    this.draft = draft;
    this.previewer.show(draft);
  }

  private close() {
    this.dialog?.close();
  }

  private finish() {
    const trial = this.view.light?.notifications.find((held) => held.trial);
    // If this fails, the trial still ends by itself.
    if (trial)
      command(this.hass, "dismiss", this.entityId, { notification: trial.handle }).catch(
        () => undefined,
      );
    fire(this, "done");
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
