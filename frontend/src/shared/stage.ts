import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { fireEvent } from "../hass";
import { boundsOf } from "./layout";
import { type DrawnLight, pixelsOf } from "./leds";
import type { Pixel } from "./pixel-buttons";
import { base, stage } from "./styles";
import { type Panel, panelsOf } from "./panels";

const MOST_PIXELS_BESIDE_OTHERS = 4;
const PITCH_PIXELS = 26;
const TALLEST_PIXELS = 200;

/** The dark area in which a card's LEDs are drawn. Fires `pick` with an entity id, or `pixel`. */
@customElement("lumissil-stage")
export class Stage extends LitElement {
  @property({ attribute: false }) lights: DrawnLight[] = [];
  @property({ attribute: false }) rings: string[] = [];
  @property({ attribute: false }) picked = "";
  /** If this is set, the user picks pixels and not lights. */
  @property({ attribute: false }) isMarked?: (pixel: Pixel) => boolean;
  @property({ attribute: false }) heading?: string;
  @property({ attribute: false }) paused = false;

  protected override render() {
    return html`<div class="stage">
      ${this.heading ? html`<h2>${this.heading}</h2>` : nothing}
      ${panelsOf(this.lights, this.rings).map((panel) => this.renderPanel(panel))}
    </div>`;
  }

  /** Draws a panel. One that has a single light, among others, is a button with the light's name. */
  private renderPanel(panel: Panel) {
    const [first] = panel.lights;
    const isShared = panel.lights.length > 1;
    const leds = html`<lumissil-leds
      style=${styleMap({ minHeight: this.heightOf(panel) })}
      .lights=${panel.lights}
      .shape=${panel.shape}
      .picked=${isShared && !this.isMarked ? this.picked : undefined}
      .isMarked=${this.isMarked}
      .paused=${this.paused}
    ></lumissil-leds>`;
    if (!first || isShared || this.lights.length === 1) {
      return html`<div class="panel ${this.widthClassOf(panel)}">${leds}</div>`;
    }
    const name = html`<span class="secondary ellipsis">${first.name}</span>`;
    if (this.isMarked)
      return html`<div class="panel named ${this.widthClassOf(panel)}">${leds}${name}</div>`;
    return html`<button
      class="panel named ${this.widthClassOf(panel)}"
      title=${first.name}
      aria-pressed=${first.entityId === this.picked}
      @click=${() => fireEvent(this, "pick", first.entityId)}
    >
      ${leds}${name}
    </button>`;
  }

  /** Returns the CSS height of a panel with LEDs above one another. Others keep the style sheet's. */
  private heightOf({ shape }: Panel): string | undefined {
    if (!Array.isArray(shape) || shape.length === 1) return undefined;
    return `${Math.min((boundsOf(shape).height + 2) * PITCH_PIXELS, TALLEST_PIXELS)}px`;
  }

  /** Returns the CSS class that says how much of the stage's width a panel needs. */
  private widthClassOf({ lights, shape }: Panel): "dot" | "square" | "long" {
    if (shape === "ring") return "square";
    const pixels = lights.reduce((sum, drawn) => sum + pixelsOf(drawn), 0);
    if (pixels <= MOST_PIXELS_BESIDE_OTHERS) return "dot";
    if (shape === "row") return "long";
    const { width, height } = boundsOf(shape);
    return width < 1.5 * height ? "square" : "long";
  }

  static override styles = [
    base,
    stage,
    css`
      .stage {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
        padding: 4px;
      }
      h2 {
        flex-basis: 100%;
        padding: 6px 8px 0;
        font-size: 16px;
        font-weight: 500;
      }
      .panel {
        display: flex;
        flex: 1 1 76px;
        flex-direction: column;
        min-width: 0;
        border-radius: 9px;
      }
      lumissil-leds {
        flex: 1;
        width: 100%;
        min-height: 104px;
      }
      .named lumissil-leds {
        min-height: 76px;
      }
      .square {
        flex-basis: 140px;
      }
      .square lumissil-leds {
        min-height: 140px;
      }
      .long {
        flex-basis: 100%;
      }
      .named.long lumissil-leds {
        min-height: 44px;
      }
      span {
        width: 100%;
        padding: 0 6px 6px;
        text-align: center;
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
