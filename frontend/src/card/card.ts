import { css, html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import "../designer/designer";
import { type Hass, nameOf } from "../hass";
import "../shared/leds";
import { base, stage } from "../shared/styles";
import { checked, type Config, configForm, isOurLight } from "./config";
import "./controls";
import { Watcher } from "./watcher";

const MOST_PIXELS_BESIDE_OTHERS = 4;

/** Shows some lights' LEDs, and the controls of the one that is picked. */
@customElement("lumissil-card")
export class Card extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @state() private config: Config = { entities: [] };
  @state() private picked = "";
  @state() private designing = false;

  private readonly watcher = new Watcher(this);

  static getConfigForm() {
    return configForm;
  }

  static getStubConfig(hass: Hass): Config {
    const ours = Object.keys(hass.states).filter((entityId) => isOurLight(hass, entityId));
    const lit = ours.filter((entityId) => hass.states[entityId]?.state === "on");
    return { entities: [...lit, ...ours].slice(0, 1) };
  }

  setConfig(config: Partial<Config>) {
    this.config = checked(config);
    if (!this.entityIds.includes(this.picked)) this.picked = this.entityIds[0] ?? "";
  }

  getCardSize() {
    return this.config.hide_effects ? 5 : 9;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9 };
  }

  get entityIds() {
    return this.config.entities;
  }

  get inUse() {
    return this.designing;
  }

  /** `hass` is replaced whenever any entity in the house changes. */
  override requestUpdate(...change: Parameters<LitElement["requestUpdate"]>) {
    const [name, old] = change as [PropertyKey?, Hass?];
    const { hass } = this;
    const isSame = (part: (of: Hass) => unknown) => old && hass && part(old) === part(hass);
    const isIrrelevant =
      name === "hass" &&
      (["connected", "config", "language", "user", "formatEntityAttributeValue"] as const).every(
        (key) => isSame((of) => of[key]),
      ) &&
      this.entityIds.every((entityId) => isSame((of) => of.states[entityId]));
    if (!isIrrelevant) super.requestUpdate(...change);
  }

  protected override render() {
    const { hass, picked } = this;
    if (!hass) return nothing;
    const view = this.watcher.view(picked);
    return html`<ha-card>
        <div class="stage">
          ${this.entityIds.map((entityId) => this.renderLeds(hass, entityId))}
        </div>
        <lumissil-controls
          .hass=${hass}
          .entityId=${picked}
          .view=${view}
          .hideEffects=${!!this.config.hide_effects}
          .paused=${!this.watcher.visible}
          @design=${() => (this.designing = true)}
        ></lumissil-controls>
      </ha-card>
      ${
        this.designing
          ? html`<lumissil-designer
              .hass=${hass}
              .entityId=${picked}
              .view=${view}
              .ring=${this.isRing(picked)}
              @done=${() => (this.designing = false)}
            ></lumissil-designer>`
          : nothing
      }`;
  }

  private isRing(entityId: string) {
    return this.config.rings?.includes(entityId) ?? false;
  }

  private renderLeds(hass: Hass, entityId: string) {
    const { light, clip, began } = this.watcher.view(entityId);
    const [pixels, ring] = [light?.pixels ?? 1, this.isRing(entityId)];
    const shape = ring ? "ring" : pixels > MOST_PIXELS_BESIDE_OTHERS ? "long" : "";
    const leds = html`<lumissil-leds
      data-entity=${entityId}
      .clip=${clip}
      .began=${began}
      .pixels=${pixels}
      .ring=${ring}
      .paused=${!this.watcher.visible || this.designing}
    ></lumissil-leds>`;
    if (this.entityIds.length === 1) return html`<div class="light ${shape}">${leds}</div>`;
    return html`<button
      class="light ${shape}"
      title=${nameOf(hass, entityId)}
      aria-pressed=${entityId === this.picked}
      @click=${() => (this.picked = entityId)}
    >
      ${leds}
      <span class="quiet cut">${nameOf(hass, entityId)}</span>
    </button>`;
  }

  static override styles = [
    base,
    stage,
    css`
      ha-card {
        height: 100%;
        padding: 8px;
      }
      .stage {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
        padding: 4px;
      }
      .light {
        display: flex;
        flex: 1 1 88px;
        flex-direction: column;
        min-width: 0;
        border-radius: 9px;
      }
      lumissil-leds {
        flex: 1;
        width: 100%;
        min-height: 104px;
      }
      button lumissil-leds {
        min-height: 76px;
      }
      .ring {
        flex-basis: 140px;
      }
      .ring lumissil-leds {
        min-height: 140px;
      }
      .long {
        flex-basis: 100%;
      }
      button.long lumissil-leds {
        min-height: 44px;
      }
      span {
        width: 100%;
        padding: 0 6px 6px;
      }
      [aria-pressed="true"] {
        background: #ffffff08;
        box-shadow: inset 0 0 0 1px #ffffff26;
      }
      [aria-pressed="true"] span {
        color: inherit;
        font-weight: 500;
      }
    `,
  ];
}
