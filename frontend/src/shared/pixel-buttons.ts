import { css, html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { fireEvent } from "../hass";
import { text } from "../localize";
import { RADIUS_PER_PITCH, type Spot } from "./layout";
import { pixelsText } from "./phrases";
import { base, ledButtons } from "./styles";

/** One pixel of a light, counted from 1. */
export interface Pixel {
  entityId: string;
  number: number;
}

/** A pixel as it is drawn, with its light's name and how many pixels that light has. */
export interface DrawnPixel extends Pixel, Spot {
  name: string;
  of: number;
}

const SMALLEST_NUMBERED_RADIUS = 6;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** Lays a numbered button over each LED. They share one tab stop. Fires `pixel`. */
@customElement("lumissil-pixel-buttons")
export class PixelButtons extends LitElement {
  @property({ attribute: false }) pixels: DrawnPixel[] = [];
  @property({ attribute: false }) isMarked: (pixel: Pixel) => boolean = () => false;
  @state() private tabStop = 0;

  protected override render() {
    return this.pixels.map((pixel, index) => {
      const { entityId, number, name, of, x, y, radius } = pixel;
      const place = { left: `${x}px`, top: `${y}px`, width: `${radius / RADIUS_PER_PITCH + 2}px` };
      const label =
        of > 1 ? text("legend.place", { light: name, pixels: pixelsText([number]) }) : name;
      return html`<button
        style=${styleMap(place)}
        title=${label}
        aria-label=${label}
        aria-pressed=${this.isMarked(pixel)}
        tabindex=${index === Math.min(this.tabStop, this.pixels.length - 1) ? 0 : -1}
        @click=${() => fireEvent(this, "pixel", { entityId, number })}
        @keydown=${(event: KeyboardEvent) => this.onKey(event, index)}
      >
        ${of > 1 && radius >= SMALLEST_NUMBERED_RADIUS ? number : ""}
      </button>`;
    });
  }

  /** Moves the focus to a neighbouring pixel, for an arrow key. */
  private onKey(event: KeyboardEvent, index: number) {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    this.tabStop = (index + step + this.pixels.length) % this.pixels.length;
    this.renderRoot.querySelectorAll("button")[this.tabStop]?.focus();
  }

  static override styles = [
    base,
    ledButtons,
    css`
      button {
        color: #fff;
        font-size: 10px;
        font-weight: 500;
        line-height: 1;
        white-space: nowrap;
        -webkit-text-stroke: 2.5px #1e222b;
        paint-order: stroke;
      }
    `,
  ];
}
