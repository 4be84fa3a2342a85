import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { BoardLed, Clip, Keyframe } from "../api";
import "../shared/leds";
import "../shared/picture";
import { base, stage } from "../shared/styles";

/** Returns a clip that loops a picture on one pixel, or that stands at its brightest. */
function clipOf(picture: Keyframe[], plays: boolean): Clip {
  const strength = ([, ...color]: Keyframe) => Math.max(...color);
  const brightest = picture.reduce((best, frame) =>
    strength(frame) > strength(best) ? frame : best,
  );
  const moves =
    plays && picture.some((frame) => frame.slice(1).join() !== brightest.slice(1).join());
  const length = moves ? (picture.at(-1)?.[0] ?? 0) : 0;
  return {
    tracks: [moves ? picture : [brightest]],
    pixels: [0],
    length,
    loops_from: 0,
    poster: brightest[0],
  };
}

/** Draws a look as one LED above its curve, which tells the rhythm even while nothing moves. */
@customElement("lumissil-look")
export class Look extends LitElement {
  @property({ attribute: false }) picture?: Keyframe[];
  @property({ attribute: false }) plays = false;
  /** The LED of a board on which the look shows. It may have one fixed colour. */
  @property({ attribute: false }) led?: BoardLed;

  protected override render() {
    const { picture = [], led } = this;
    const light = { pixels: 1, board: led ? { id: "", leds: [led] } : null };
    const clip = picture.length ? clipOf(picture, this.plays) : null;
    return html`<div class="stage">
      <lumissil-leds .lights=${[{ entityId: "", name: "", light, clip, began: 0 }]}></lumissil-leds>
      <lumissil-picture .track=${picture} .colored=${!led?.color}></lumissil-picture>
    </div>`;
  }

  static override styles = [
    base,
    stage,
    css`
      .stage {
        width: 48px;
        height: 48px;
        overflow: hidden;
      }
      lumissil-leds {
        height: 48px;
        margin: -6px 0 -9px;
      }
      lumissil-picture {
        height: 8px;
        margin: 0 8px;
      }
    `,
  ];
}
