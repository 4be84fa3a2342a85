import { css, html, LitElement, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Clip, Light } from "../api";
import { fireEvent, type Rgb } from "../hass";
import { layOut, RADIUS_PER_PITCH, type Shape, type Spot } from "./layout";
import { paint } from "./paint";
import "./pixel-buttons";
import type { Pixel } from "./pixel-buttons";
import { colorsAt, isOver, now } from "./playback";
import { base, ledButtons } from "./styles";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const BLACK: Rgb = [0, 0, 0];

/** A light to draw, and the clip that it plays. */
export interface DrawnLight {
  entityId: string;
  name: string;
  light?: Pick<Light, "pixels" | "board"> | null;
  clip?: Clip | null;
  /** When the clip began, in seconds of the page's monotonic time. */
  began: number;
}

/** Returns how many LEDs are drawn for a light: one, until the light is known. */
export function pixelsOf({ light }: DrawnLight): number {
  return light?.pixels ?? 1;
}

/** Returns the shape of a light that is drawn by itself: a ring, its board's layout, or a row. */
export function shapeOf(light: DrawnLight["light"], isRing: boolean): Shape {
  if (isRing) return "ring";
  return light?.board?.leds ?? "row";
}

/** Plays the clips of one or more lights on one canvas. Fires `pick` with an entity id. */
@customElement("lumissil-leds")
export class Leds extends LitElement {
  @property({ attribute: false }) lights: DrawnLight[] = [];
  /** The arrangement of all the lights' pixels, in the order of `lights`. */
  @property({ attribute: false }) shape: Shape = "row";
  /** The entity id of the picked light. If this is set, each LED is a button. */
  @property({ attribute: false }) picked?: string;
  /** If this is set, each pixel is a button that fires `pixel`, and has a circle if it is marked. */
  @property({ attribute: false }) isMarked?: (pixel: Pixel) => boolean;
  @property({ attribute: false }) paused = false;
  @state() private size = { width: 0, height: 0 };
  @query("canvas") private canvas!: HTMLCanvasElement;

  private spots: Spot[] = [];
  private paintedColors = "";
  private frame = 0;
  private readonly resizes = new ResizeObserver(() => {
    this.size = { width: this.clientWidth, height: this.clientHeight };
  });

  override connectedCallback() {
    super.connectedCallback();
    reducedMotion.addEventListener("change", this.repaint);
    this.resizes.observe(this);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    reducedMotion.removeEventListener("change", this.repaint);
    this.resizes.disconnect();
    cancelAnimationFrame(this.frame);
    this.frame = 0;
  }

  protected override willUpdate() {
    const count = this.lights.reduce((sum, drawn) => sum + pixelsOf(drawn), 0);
    this.spots = layOut(this.shape, count, this.size.width, this.size.height);
  }

  protected override updated() {
    this.repaint();
  }

  /** Paints at the next animation frame, even if no colour has changed. */
  private readonly repaint = () => {
    this.paintedColors = "";
    // A frame that is due stays, or a slow device with many updates would never paint.
    this.frame ||= requestAnimationFrame(this.paintFrame);
  };

  /** Paints the current colours, and asks for another frame while any clip still moves. */
  private readonly paintFrame = () => {
    this.frame = 0;
    const time = now();
    const colors = this.lights.flatMap((drawn) => this.colorsOf(drawn, time));
    if (colors.join() !== this.paintedColors) {
      this.paintedColors = colors.join();
      const tints = this.lights.flatMap((drawn) => this.tintsOf(drawn));
      const leds = this.spots.map((spot, index) => ({
        ...spot,
        color: colors[index] ?? BLACK,
        tint: tints[index],
      }));
      paint(this.canvas, leds);
    }
    if (this.paused || reducedMotion.matches || !this.isConnected) return;
    if (this.lights.some(({ clip, began }) => clip && !isOver(clip, time - began))) {
      this.frame = requestAnimationFrame(this.paintFrame);
    }
  };

  /** Returns the colour of each of a light's pixels at a time. */
  private colorsOf(drawn: DrawnLight, time: number): Rgb[] {
    const { clip, began } = drawn;
    // After an edit of the wiring, the old clip stays for a moment.
    if (clip?.pixels.length !== pixelsOf(drawn)) return Array<Rgb>(pixelsOf(drawn)).fill(BLACK);
    return colorsAt(clip, reducedMotion.matches ? clip.poster : time - began);
  }

  /** Returns the fixed colour of each of a light's pixels, or null where none is known. */
  private tintsOf(drawn: DrawnLight): (Rgb | null)[] {
    const leds = drawn.light?.board?.leds;
    return leds?.map(({ color }) => color) ?? Array<null>(pixelsOf(drawn)).fill(null);
  }

  protected override render() {
    return html`<canvas
        aria-hidden="true"
        width=${Math.round(this.size.width * devicePixelRatio)}
        height=${Math.round(this.size.height * devicePixelRatio)}
      ></canvas>
      ${this.picked === undefined ? nothing : this.renderButtons()}
      ${this.isMarked ? this.renderPixelButtons() : nothing}`;
  }

  private renderPixelButtons() {
    const pixels = this.lights
      .flatMap((drawn) => {
        const { entityId, name } = drawn;
        const of = pixelsOf(drawn);
        return Array.from({ length: of }, (_, index) => ({
          entityId,
          name,
          of,
          number: index + 1,
        }));
      })
      .map((pixel, index) => ({ ...pixel, ...this.spots[index] }));
    return html`<lumissil-pixel-buttons
      .pixels=${pixels}
      .isMarked=${this.isMarked}
    ></lumissil-pixel-buttons>`;
  }

  /** Lays a button over each LED. Of each light's, only the first is offered to the keyboard. */
  private renderButtons() {
    const owners = this.lights.flatMap((drawn) => Array<DrawnLight>(pixelsOf(drawn)).fill(drawn));
    return owners.map((owner, index) => {
      const { x = 0, y = 0, radius = 0 } = this.spots[index] ?? {};
      const isFirst = owners[index - 1] !== owner;
      const place = { left: `${x}px`, top: `${y}px`, width: `${radius / RADIUS_PER_PITCH + 2}px` };
      return html`<button
        style=${styleMap(place)}
        title=${owner.name}
        tabindex=${isFirst ? 0 : -1}
        aria-hidden=${!isFirst}
        aria-pressed=${owner.entityId === this.picked}
        @click=${() => fireEvent(this, "pick", owner.entityId)}
      ></button>`;
    });
  }

  static override styles = [
    base,
    ledButtons,
    css`
      :host {
        position: relative;
      }
      canvas {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
    `,
  ];
}
