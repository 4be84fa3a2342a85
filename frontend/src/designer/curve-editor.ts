import { css, html, LitElement, svg } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Draft, TimeField } from "../api";
import { fireEvent } from "../hass";
import { secondsText, text } from "../localize";
import { SidewaysDrag } from "../shared/sideways-drag";
import { base } from "../shared/styles";
import { LONGEST_SECONDS } from "./number-box";

/** One part of a pulse: the field that holds its time, and whether the LED is lit at its end. */
type Part = readonly [field: TimeField, lit: boolean];

const PULSE: Part[] = [
  ["rise", true],
  ["hold", true],
  ["fall", false],
  ["gap", false],
];
const BLEND: Part[] = [
  ["hold", true],
  ["crossfade", true],
];
const ROOM_TO_GROW = 1.3;
const SHORTEST_SPAN = 1;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/** Returns the smallest of 1, 2, 5, 10, 20, … that is at least a value. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([1, 2, 5].find((factor) => factor * power >= value) ?? 10) * power;
}

/** Draws one pulse, with a handle on each corner that drags a time. Fires `edit`. */
@customElement("lumissil-curve-editor")
export class CurveEditor extends LitElement {
  @property({ attribute: false }) draft!: Draft;
  /** The handle being dragged, with its time and the axis' span at the start. */
  @state() private drag?: {
    field: TimeField;
    pointer: SidewaysDrag;
    seconds: number;
    span: number;
  };

  /** The parts of the draft's pulse. A crossfade has no rise, fall or gap. */
  private get parts() {
    return this.draft.crossfade ? BLEND : PULSE;
  }

  /** How many seconds the time axis covers. */
  private get span() {
    const total = this.parts.reduce((sum, [field]) => sum + this.seconds(field), 0);
    // During a drag, the scale changes only to keep the pulse in view.
    if (this.drag) return Math.max(this.drag.span, total);
    return Math.max(total * ROOM_TO_GROW, SHORTEST_SPAN);
  }

  private seconds(field: TimeField) {
    return this.draft[field] ?? 0;
  }

  protected override render() {
    const { span } = this;
    let time = 0;
    const corners = this.parts.map(([field, lit]) => {
      time += this.seconds(field);
      return { field, x: (100 * time) / span, y: lit ? 0 : 100 };
    });
    const points = `0,${this.draft.crossfade ? 0 : 100} ${corners.map(({ x, y }) => `${x},${y}`).join(" ")}`;
    const tick = roundUp(span / 6);
    const ticks = [...Array(Math.floor(span / tick) + 1).keys()].map((n) => n * tick);
    return html`<div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${ticks.map((at) => svg`<path d="M${(100 * at) / span},0v100" />`)}
        <path d="M0,100h100" />
        <polygon points="0,100 ${points} ${corners.at(-1)?.x},100" />
        <polyline points=${points} />
      </svg>
      ${ticks.map((at) => html`<span class="secondary tick" style="left: ${(100 * at) / span}%">${secondsText(at)}</span>`)}
      ${corners.map(({ field, x, y }, index) => {
        const before = corners[index - 1];
        // Two handles on one spot could not both be reached.
        const left = before?.y === y ? `max(${x}%, ${before.x}% + 26px)` : `${x}%`;
        return this.renderHandle(field, `left: ${left}; top: ${y}%`);
      })}
    </div>`;
  }

  private renderHandle(field: TimeField, place: string) {
    const label = text(`field.${field}`);
    const seconds = this.seconds(field);
    return html`<div
      class="handle"
      role="slider"
      tabindex="0"
      style=${place}
      aria-label=${label}
      aria-valuemin="0"
      aria-valuemax=${LONGEST_SECONDS}
      aria-valuenow=${seconds}
      aria-valuetext=${secondsText(seconds)}
      @pointerdown=${(event: PointerEvent) => this.startDrag(event, field)}
      @pointermove=${this.onDrag}
      @lostpointercapture=${() => (this.drag = undefined)}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, field)}
    >
      <b>${label} ${secondsText(seconds)}</b>
    </div>`;
  }

  private startDrag(event: PointerEvent, field: TimeField) {
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    this.drag = {
      field,
      pointer: new SidewaysDrag(event),
      seconds: this.seconds(field),
      span: this.span,
    };
  }

  private onDrag(event: PointerEvent) {
    const width = (event.currentTarget as HTMLElement).parentElement?.clientWidth;
    if (!this.drag?.pointer.follows(event) || !width) return;
    const { field, pointer, seconds, span } = this.drag;
    const share = (event.clientX - pointer.start.clientX) / width;
    this.setTime(field, seconds + share * span, roundUp(span / 300));
  }

  private onKey(event: KeyboardEvent, field: TimeField) {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    const step = roundUp(this.span / 100);
    this.setTime(field, this.seconds(field) + steps * step, step);
  }

  /** Fires `edit` with a time that is rounded to a step and kept within its limits. */
  private setTime(field: TimeField, seconds: number, step: number) {
    // With no crossfade left, the handle would vanish from under the pointer.
    const least = field === "crossfade" ? step : 0;
    const within = Math.min(Math.max(Math.round(seconds / step) * step, least), LONGEST_SECONDS);
    fireEvent(this, "edit", { [field]: Number(within.toFixed(3)) });
  }

  static override styles = [
    base,
    css`
      :host {
        padding: 24px 26px 32px 22px;
        border-radius: 12px;
        background: var(--fill);
        direction: ltr;
        user-select: none;
      }
      .plot {
        position: relative;
        height: 104px;
      }
      svg {
        width: 100%;
        height: 100%;
        overflow: visible;
      }
      svg * {
        vector-effect: non-scaling-stroke;
      }
      path {
        stroke: var(--fill-strong);
      }
      polygon {
        fill: var(--tint);
      }
      polyline {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2.5;
        stroke-linejoin: round;
      }
      .tick {
        position: absolute;
        top: calc(100% + 10px);
        translate: -50%;
        font-size: 11px;
        white-space: nowrap;
      }
      .handle {
        position: absolute;
        width: 28px;
        height: 48px;
        translate: -50% -50%;
        cursor: ew-resize;
        touch-action: pan-y;
        outline: none;
      }
      .handle::before {
        content: "";
        position: absolute;
        inset: 15px 5px;
        border: 3px solid var(--primary-color);
        border-radius: 50%;
        background: var(--card-background-color);
      }
      .handle:is(:hover, :active, :focus-visible)::before {
        background: var(--primary-color);
        box-shadow: 0 0 0 6px var(--tint);
      }
      b {
        display: none;
        position: absolute;
        bottom: 42px;
        left: 50%;
        translate: -50%;
        padding: 1px 8px;
        border-radius: 6px;
        background: var(--primary-text-color);
        color: var(--card-background-color);
        font-size: 12px;
        font-weight: 500;
        white-space: nowrap;
        pointer-events: none;
      }
      .handle:is(:hover, :active, :focus-visible) b {
        display: block;
      }
    `,
  ];
}
