import { mdiChartBellCurve, mdiPower } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Effect, Light } from "../api";
import { callAction, fireEvent, type Hass, type LightState } from "../hass";
import { language, percentText, text } from "../localize";
import { effectLabel, OFF } from "../shared/effect-tiles";
import { icon } from "../shared/icon";
import { whyNoLight } from "../shared/our-lights";
import { hex } from "../shared/palette";
import { notificationName } from "../shared/phrases";
import "../shared/played-by";
import { base } from "../shared/styles";
import "./color-controls";
import "./slider";
import type { TimedView } from "../shared/watcher";

/** Returns a light's brightness in percent: 0 if it is off, and otherwise at least 1. */
function brightnessPercent({ state, attributes }: LightState): number {
  return state === "on" ? Math.max(Math.round((attributes.brightness ?? 255) / 2.55), 1) : 0;
}

/** Returns the CSS colour in which a light shines, if it is on and has just one. */
function colorOf(light: Light, { state, attributes }: LightState): string | undefined {
  const fixedColor = light.pixels === 1 ? light.board?.leds[0]?.color : undefined;
  const color = attributes.rgb_color ?? fixedColor;
  return state === "on" && color ? hex(color) : undefined;
}

/** One light's name, state and controls. Fires `design`. */
@customElement("lumissil-controls")
export class Controls extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) name = "";
  @property({ attribute: false }) view!: TimedView;
  @property({ attribute: false }) hideEffects = false;
  @property({ attribute: false }) showMaster = false;

  protected override render() {
    const { light } = this.view;
    const state = this.hass.states[this.entityId];
    if (!light || !state) {
      return html`<p class="message">${whyNoLight(this.hass, this.entityId, this.view)}</p>`;
    }
    // A slider that has just been moved must not carry its value over to the next light.
    return keyed(this.entityId, [
      this.renderHeader(light, state),
      this.renderSliders(light, state),
      this.renderMaster(light),
      this.hideEffects ? nothing : this.renderEffects(light, state),
      // A steady notification needs nobody to play it.
      light.engine && light.reason !== "steady"
        ? html`<lumissil-played-by .reason=${light.reason}></lumissil-played-by>`
        : nothing,
    ]);
  }

  private renderHeader(light: Light, state: LightState) {
    const { entityId } = this;
    const isOn = state.state === "on";
    return html`<div class="row">
      <button class="title grow" @click=${() => fireEvent(this, "hass-more-info", { entityId })}>
        <h3>${this.name}</h3>
        <p class="secondary">${this.summaryOf(light, state).join(" · ")}</p>
      </button>
      <button
        class="round power"
        role="switch"
        aria-checked=${isOn}
        aria-label=${text("light.power")}
        ?disabled=${!light.available}
        @click=${() => this.callLight(isOn ? "turn_off" : "turn_on")}
      >
        ${icon(mdiPower)}
      </button>
    </div>`;
  }

  /** Renders the brightness and colour controls, or says that the chip does not answer. */
  private renderSliders(light: Light, state: LightState) {
    if (!light.available) return html`<p class="message">${text("card.unavailable")}</p>`;
    const isTunable = state.attributes.supported_color_modes?.includes("color_temp");
    return html`<lumissil-slider
        style=${styleMap({ "--color": colorOf(light, state) })}
        .label=${text("light.brightness")}
        .value=${brightnessPercent(state)}
        @slide=${({ detail }: CustomEvent<number>) => this.callLight("turn_on", { brightness_pct: detail })}
      ></lumissil-slider>
      ${
        light.has_color || isTunable
          ? html`<lumissil-color-controls
              .state=${state}
              @color=${({ detail }: CustomEvent<object>) => this.callLight("turn_on", detail)}
            ></lumissil-color-controls>`
          : nothing
      }`;
  }

  /** Renders the chip's master brightness, if the card's options ask for it. */
  private renderMaster({ master, master_entity_id: entityId }: Light) {
    if (!this.showMaster || !entityId) return nothing;
    const setMaster = ({ detail }: CustomEvent<number>) =>
      callAction(this.hass, "number", "set_value", { entity_id: entityId, value: detail });
    return html`<div class="row master">
      <span class="secondary">${text("light.master")}</span>
      <lumissil-slider
        class="grow"
        .label=${text("light.master")}
        .value=${master}
        @slide=${setMaster}
      ></lumissil-slider>
    </div>`;
  }

  private renderEffects(light: Light, state: LightState) {
    const { effects } = this.view;
    return html`<div class="row heading">
        <h3 class="grow">${text("effects.title")}</h3>
        <button class="pill" ?disabled=${!effects} @click=${() => fireEvent(this, "design")}>
          ${icon(mdiChartBellCurve)} ${text("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${effects ?? []}
        .current=${state.attributes.effect}
        .disabled=${!light.available}
        @pick=${({ detail }: CustomEvent<Effect>) => this.callLight("turn_on", { effect: detail.name })}
      ></lumissil-effect-tiles>`;
  }

  /** Returns the phrases under the light's name: what shows on it, then its own state. */
  private summaryOf(light: Light, state: LightState): string[] {
    const { hass, entityId, view } = this;
    if (!light.available) return [hass.formatEntityState(state)];
    const phrases = [];
    const [highest, ...others] = light.notifications.filter(
      ({ showing, dark }) => showing && !dark,
    );
    if (highest) {
      const placeholders = { name: notificationName(hass, highest), count: others.length };
      phrases.push(text(others.length ? "light.showing_more" : "light.showing", placeholders));
    }
    const effect = state.attributes.effect ?? OFF;
    if (effect === OFF) phrases.push(hass.formatEntityState(state));
    else phrases.push(effectLabel(hass, entityId, effect, view.effects ?? []));
    if (state.state === "on") phrases.push(percentText(brightnessPercent(state)));
    const kelvin = state.attributes.color_temp_kelvin;
    if (kelvin) phrases.push(text("kelvin", { number: kelvin.toLocaleString(language()) }));
    if (light.master < 100) phrases.push(`${text("light.master")} ${percentText(light.master)}`);
    return phrases;
  }

  /** Calls one of the `light` actions on this light. */
  private callLight(action: string, data: object = {}) {
    callAction(this.hass, "light", action, { entity_id: this.entityId, ...data });
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 10px;
        padding: 10px 6px 6px;
      }
      .title {
        border-radius: 6px;
        text-align: start;
        box-shadow: none !important;
      }
      .title h3 {
        font-size: 16px;
      }
      .power {
        background: var(--fill);
        color: var(--secondary-text-color);
      }
      .power[aria-checked="true"] {
        background: var(--primary-color);
        color: var(--text-primary-color);
      }
      .master lumissil-slider {
        height: 28px;
      }
      .heading {
        margin-bottom: -2px;
      }
      .pill {
        min-height: 34px;
        font-size: 13px;
      }
    `,
  ];
}
