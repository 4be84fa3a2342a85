import { css, html, LitElement, type PropertyValues } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Clip, Rgb } from "../api";
import { paint } from "./paint";
import { colorsAt, isOver } from "./playback";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Plays a clip on a dot, a row or a ring. */
@customElement("lumissil-leds")
export class Leds extends LitElement {
  @property({ attribute: false }) clip?: Clip | null;
  /** When the clip began, in seconds of `performance.now()`. */
  @property({ attribute: false }) began = 0;
  @property({ attribute: false }) pixels = 1;
  @property({ attribute: false }) ring = false;
  @property({ attribute: false }) paused = false;
  @query("canvas") private canvas!: HTMLCanvasElement;

  private painted = "";
  private frame = 0;
  private readonly resizes = new ResizeObserver(() => {
    this.canvas.width = this.clientWidth * devicePixelRatio;
    this.canvas.height = this.clientHeight * devicePixelRatio;
    this.repaint();
  });

  override connectedCallback() {
    super.connectedCallback();
    reducedMotion.addEventListener("change", this.repaint);
    void this.updateComplete.then(() => this.resizes.observe(this));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    reducedMotion.removeEventListener("change", this.repaint);
    this.resizes.disconnect();
    cancelAnimationFrame(this.frame);
  }

  protected override updated(changed: PropertyValues) {
    if (changed.size) this.repaint();
  }

  private readonly repaint = () => {
    this.painted = "";
    cancelAnimationFrame(this.frame);
    this.play();
  };

  private readonly play = () => {
    const { clip } = this;
    const elapsed = performance.now() / 1000 - this.began;
    const colors = clip
      ? colorsAt(clip, reducedMotion.matches ? clip.poster : elapsed)
      : Array<Rgb>(this.pixels).fill([0, 0, 0]);
    if (colors.join() !== this.painted) paint(this.canvas, colors, this.ring);
    this.painted = colors.join();
    const rests = this.paused || reducedMotion.matches || !this.isConnected;
    if (clip && !rests && !isOver(clip, elapsed)) this.frame = requestAnimationFrame(this.play);
  };

  protected override render() {
    return html`<canvas aria-hidden="true"></canvas>`;
  }

  static override styles = css`
    :host {
      display: block;
      position: relative;
    }
    canvas {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
  `;
}
