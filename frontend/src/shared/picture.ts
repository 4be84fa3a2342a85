import { css, html, LitElement, svg } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Keyframe } from "../api";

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
    const ink = this.colored ? "url(#ink)" : "currentColor";
    return html`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="ink" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored ? this.stops(length) : []}
      </linearGradient>
      <polygon points="0,100 ${points} 100,100" fill=${ink} />
      <polyline points=${points} stroke=${ink} />
    </svg>`;
  }

  private stops(length: number) {
    return this.track.flatMap(([time, ...color]) => {
      const strongest = Math.max(...color);
      if (!strongest) return [];
      const hue = color.map((part) => Math.round((255 * part) / strongest)).join(" ");
      // Some of the text's colour keeps white and pure blue visible in either theme.
      const ink = `color-mix(in srgb, rgb(${hue}) 80%, var(--secondary-text-color))`;
      return svg`<stop offset=${time / length} stop-color=${ink} />`;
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
      opacity: 0.22;
    }
    polyline {
      fill: none;
      stroke-width: 1.5;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `;
}
