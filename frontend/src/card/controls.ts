import { mdiChartBellCurve, mdiPower } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Effect, Light } from "../api";
import { fire, type Hass, type LightState, nameOf } from "../hass";
import { text } from "../localize";
import { effectLabel, OFF } from "../shared/effect-tiles";
import { icon } from "../shared/icon";
import "../shared/player";
import { base } from "../shared/styles";
import "./queue";
import "./slider";
import type { TimedView } from "./watcher";

function percentOf({ state, attributes }: LightState): number {
  return state === "on" ? Math.max(Math.round((attributes.brightness ?? 255) / 2.55), 1) : 0;
}

/** One light's state, controls and notifications. Fires `design`. */
@customElement("lumissil-controls")
export class Controls extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) view!: TimedView;
  @property({ attribute: false }) hideEffects = false;
  @property({ attribute: false }) paused = false;

  protected override render() {
    const { hass, entityId, view } = this;
    const [light, state] = [view.light, hass.states[entityId]];
    if (light === undefined) return html`<p class="message">${text("card.waiting")}</p>`;
    if (!light || !state) {
      return html`<p class="message">${text("card.missing", { name: nameOf(hass, entityId) })}</p>`;
    }
    const isOn = state.state === "on";
    return html`<div class="row">
        <button class="title grow" @click=${() => fire(this, "hass-more-info", { entityId })}>
          <h3 class="cut">${nameOf(hass, entityId)}</h3>
          <p class="quiet cut">${this.summary(light, state)}</p>
        </button>
        <button
          class="round power"
          role="switch"
          aria-checked=${isOn}
          aria-label=${text("light.power")}
          ?disabled=${!light.available}
          @click=${() => this.call(isOn ? "turn_off" : "turn_on")}
        >
          ${icon(mdiPower)}
        </button>
      </div>
      ${
        light.available
          ? html`<lumissil-slider
              .percent=${percentOf(state)}
              @slide=${({ detail }: CustomEvent<number>) => this.call("turn_on", { brightness_pct: detail })}
            ></lumissil-slider>`
          : html`<p class="message">${text("card.unavailable")}</p>`
      }
      ${this.hideEffects ? nothing : this.renderEffects(light, state)}
      ${light.engine ? html`<lumissil-player .reason=${light.reason}></lumissil-player>` : nothing}
      ${
        light.notifications.length
          ? html`<lumissil-queue
              .hass=${hass}
              .entityId=${entityId}
              .notifications=${light.notifications}
              .arrived=${view.arrived}
              .paused=${this.paused}
            ></lumissil-queue>`
          : nothing
      }`;
  }

  private renderEffects(light: Light, state: LightState) {
    return html`<div class="row heading">
        <h3 class="grow">${text("effects.title")}</h3>
        <button class="pill" @click=${() => fire(this, "design")}>
          ${icon(mdiChartBellCurve)} ${text("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${this.view.effects ?? []}
        .current=${state.attributes.effect}
        .disabled=${!light.available}
        @pick=${({ detail }: CustomEvent<Effect>) => this.call("turn_on", { effect: detail.name })}
      ></lumissil-effect-tiles>`;
  }

  private summary(light: Light, state: LightState) {
    if (!light.available) return text("light.unavailable");
    const effect = state.attributes.effect ?? OFF;
    const name = effectLabel(this.hass, this.entityId, effect, this.view.effects ?? []);
    const percent = (number: number) => text("percent", { number: Math.round(number) });
    const parts =
      state.state === "on"
        ? [effect === OFF ? text("light.on") : name, percent(percentOf(state))]
        : [text("light.off")];
    if (light.master < 100) parts.push(text("light.master", { percent: percent(light.master) }));
    return parts.join(" · ");
  }

  private call(action: string, data: object = {}) {
    // Home Assistant tells the user itself if an action fails.
    this.hass
      .callService("light", action, { entity_id: this.entityId, ...data })
      .catch(() => undefined);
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
      .heading {
        margin-bottom: -2px;
      }
      .pill {
        min-height: 34px;
        font-size: 13px;
      }
      .message {
        padding: 10px 12px;
        border-radius: 10px;
        background: var(--fill);
        overflow-wrap: anywhere;
      }
    `,
  ];
}
