import { css, html, LitElement, svg } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Keyframe } from "../api";

// Below this, rounding decides the hue.
const DIMMEST_WITH_A_HUE = 12;

/** Returns whether a keyframe exists and is bright enough for its hue to be known. */
function isLit(frame?: Keyframe): frame is Keyframe {
  return !!frame && Math.max(...frame.slice(1)) >= DIMMEST_WITH_A_HUE;
}

/** Returns the CSS colour in which a keyframe's part of the curve is drawn. */
function strokeColorOf([, ...color]: Keyframe): string {
  const hue = color.map((part) => Math.round((255 * part) / Math.max(...color))).join(" ");
  // Some of the text's colour keeps white and pure blue visible in either theme.
  return `color-mix(in srgb, rgb(${hue}) 78%, var(--secondary-text-color))`;
}

/** Draws keyframes as a curve: the height is the brightness. */
@customElement("lumissil-picture")
export class Picture extends LitElement {
  @property({ attribute: false }) track: Keyframe[] = [];
  @property({ attribute: false }) colored = false;

  protected override render() {
    const length = this.track.at(-1)?.[0] || 1;
    const peak = Math.max(1, ...this.track.flatMap(([, ...color]) => color));
    const points = this.track
      .map(
        ([time, ...color]) => `${(100 * time) / length},${100 - (100 * Math.max(...color)) / peak}`,
      )
      .join(" ");
    const paint = this.colored ? "url(#colors)" : "currentColor";
    return html`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="colors" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored ? this.renderStops(length) : []}
      </linearGradient>
      <polygon points="0,100 ${points} 100,100" fill=${paint} />
      <polyline points=${points} stroke=${paint} />
    </svg>`;
  }

  /** Renders the stops of the gradient that colours the curve along its time axis. */
  private renderStops(length: number) {
    return this.track.flatMap((frame, index) => {
      // Darkness has no hue, so each pulse keeps its own all the way down.
      const hues = isLit(frame) ? [frame] : [this.track[index - 1], this.track[index + 1]];
      return hues
        .filter(isLit)
        .map((lit) => svg`<stop offset=${frame[0] / length} stop-color=${strokeColorOf(lit)} />`);
    });
  }

  static override styles = css`
    :host {
      display: block;
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    polygon {
      opacity: 0.28;
    }
    polyline {
      fill: none;
      stroke-width: 1.5;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `;
}
