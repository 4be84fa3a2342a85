import { mdiArrowLeft, mdiArrowLeftRight, mdiArrowRight } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Effect } from "../api";
import { fireEvent, type Hass } from "../hass";
import { text } from "../localize";
import { icon } from "./icon";
import "./picture";
import { base } from "./styles";

/** Home Assistant's name for "no effect". */
export const OFF = "off";
const ARROWS: Record<string, string | undefined> = {
  forward: mdiArrowRight,
  backward: mdiArrowLeft,
  bounce: mdiArrowLeftRight,
};

/** Returns an effect's name for the screen: translated if it is built in, as typed if saved. */
export function effectLabel(hass: Hass, entityId: string, name: string, effects: Effect[]): string {
  const state = hass.states[entityId];
  if (name === OFF) return text("effects.solid");
  if (!state || effects.some((effect) => effect.saved && effect.name === name)) return name;
  return hass.formatEntityAttributeValue(state, "effect", name);
}

/** Offers effects, as a grid or as one row that scrolls. Fires `pick`. */
@customElement("lumissil-effect-tiles")
export class EffectTiles extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) effects: Effect[] = [];
  @property({ attribute: false }) current?: string | null;
  @property({ attribute: false }) disabled = false;

  /** Scrolls the current effect to the middle of the row. */
  protected override firstUpdated() {
    const tile = this.renderRoot.querySelector<HTMLElement>("[aria-pressed=true]");
    // Only once the dialog around the row has opened is there anything to scroll.
    requestAnimationFrame(() => (this.scrollLeft = (tile?.offsetLeft ?? 0) - this.clientWidth / 2));
  }

  protected override render() {
    return this.effects.map((effect) => {
      const label = effectLabel(this.hass, this.entityId, effect.name, this.effects);
      const arrow = ARROWS[effect.draft.motion];
      return html`<button
        aria-pressed=${effect.name === this.current}
        title=${label}
        ?disabled=${this.disabled}
        @click=${() => fireEvent(this, "pick", effect)}
      >
        <div class="row">
          <lumissil-picture
            class="grow"
            .track=${effect.picture}
            .colored=${!!effect.draft.colors}
          ></lumissil-picture>
          ${arrow ? icon(arrow) : nothing}
        </div>
        <div class="name">${label}</div>
      </button>`;
    });
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        position: relative;
        grid-template-columns: repeat(auto-fill, minmax(92px, 1fr));
        gap: 6px;
      }
      :host([scrolls]) {
        grid-template-columns: none;
        grid-auto-flow: column;
        grid-auto-columns: 96px;
        overflow-x: auto;
        padding-bottom: 6px;
        scrollbar-width: thin;
      }
      button {
        display: grid;
        align-content: start;
        min-width: 0;
        padding: 9px 4px 5px;
        border-radius: 10px;
        background: var(--fill);
        font-size: 12px;
        outline-offset: -2px !important;
      }
      .row {
        gap: 2px;
        margin: 0 6px 4px;
        color: var(--secondary-text-color);
      }
      .name {
        display: -webkit-box;
        overflow: hidden;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 2;
      }
      .icon {
        width: 14px;
        height: 14px;
      }
      lumissil-picture {
        height: 20px;
      }
      [aria-pressed="true"] {
        background: var(--tint);
        font-weight: 500;
      }
      [aria-pressed="true"] .row {
        color: var(--primary-color);
      }
    `,
  ];
}
