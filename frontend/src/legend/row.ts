import { mdiAlertCircleOutline, mdiCheck, mdiPencil, mdiPlay, mdiPower } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { type BoardLed, DOMAIN, errorMessage } from "../api";
import { callAction, fireEvent, type Hass, toast } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { ignoreSecondTap } from "../shared/second-tap";
import { base } from "../shared/styles";
import "./look";
import { factsOf, placesText, problemText, type Row, standingText } from "./rows";

/** One alert, gauge or status. Fires `toggle-row` when it is pressed, and `switched`. */
@customElement("lumissil-legend-row")
export class LegendRow extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) row!: Row;
  /** Home Assistant's time, in seconds since 1970. */
  @property({ attribute: false }) time = 0;
  @property({ attribute: false }) led?: BoardLed;
  @property({ attribute: false }) expanded = false;
  @property({ attribute: false }) paused = false;
  @query("button") private mainButton?: HTMLElement;

  override focus() {
    this.mainButton?.focus();
  }

  protected override render() {
    const { hass, row } = this;
    const problem = problemText(row);
    const isLit = !!row.sight && !this.paused;
    return html`<div class="row top">
        <button
          class="row grow main"
          aria-expanded=${this.expanded}
          @click=${() => fireEvent(this, "toggle-row")}
        >
          <lumissil-look
            .picture=${row.looks[row.look ?? 0]?.picture}
            .plays=${isLit}
            .led=${this.led}
          ></lumissil-look>
          <div class="grow">
            <h3>${row.name}</h3>
            <b class="facts">${standingText(hass, row)}</b>
            <p class="facts">${factsOf(hass, row, this.time).join(" · ")}</p>
            <p class="secondary">${placesText(hass, row.places)}</p>
            ${problem ? html`<p class="row facts problem">${icon(mdiAlertCircleOutline)} ${problem}</p>` : nothing}
          </div>
        </button>
        ${row.status === "raised" && row.switch ? this.renderAcknowledge() : nothing}
      </div>
      ${this.expanded ? this.renderDetails() : nothing}`;
  }

  private renderAcknowledge() {
    const label = text("legend.acknowledge");
    return html`<button
      class="pill acknowledge"
      title=${label}
      aria-label="${label} ${this.row.name}"
      @click=${(tap: MouseEvent) => this.callSwitch("turn_off", tap)}
    >
      ${icon(mdiCheck)}<span>${label}</span>
    </button>`;
  }

  /** Renders a status's other looks, and what the user may do with the row. */
  private renderDetails() {
    const { row } = this;
    const isAdmin = this.hass.user?.is_admin;
    const isOff = row.status === "off";
    const looks = row.looks.length > 1 ? row.looks : [];
    // A user who may not read the source gets no labels at all.
    const unlabelled = looks.some(({ label }) => label) ? "legend.other_value" : "legend.look";
    return html`<div class="details">
      ${looks.map(
        ({ label, picture }, index) =>
          html`<div class="row">
            <lumissil-look
              .picture=${picture}
              .plays=${!this.paused}
              .led=${this.led}
            ></lumissil-look>
            <p class="grow">${label ?? text(unlabelled, { number: index + 1 })}</p>
            ${isAdmin ? this.renderShow(index) : nothing}
          </div>`,
      )}
      <div class="row actions">
        <span class="secondary grow">${text(`kind.${row.kind}`)}</span>
        ${
          row.kind !== "alert" && row.switch
            ? html`<button
                class="pill"
                @click=${(tap: MouseEvent) => this.callSwitch(isOff ? "turn_on" : "turn_off", tap)}
              >
                ${icon(mdiPower)} ${text(isOff ? "legend.turn_on" : "legend.turn_off")}
              </button>`
            : nothing
        }
        ${isAdmin && row.looks.length === 1 ? this.renderShow(0) : nothing}
        ${
          isAdmin
            ? html`<a
                class="pill"
                href="/config/integrations/integration/${DOMAIN}#config_entry=${row.entry_id}"
              >
                ${icon(mdiPencil)} ${text("legend.edit")}
              </a>`
            : nothing
        }
      </div>
    </div>`;
  }

  private renderShow(look: number) {
    if (!this.row.places.length) return nothing;
    return html`<button class="pill" @click=${() => this.show(look)}>
      ${icon(mdiPlay)} ${text("legend.show")}
    </button>`;
  }

  /** Acknowledges the alert, or turns the gauge or status on or off. The row then moves. */
  private callSwitch(action: string, tap: MouseEvent) {
    ignoreSecondTap(tap);
    callAction(this.hass, "switch", action, { entity_id: this.row.switch });
    if (!tap.detail) fireEvent(this, "switched");
  }

  /** Plays one of the looks on the real LEDs, or says why there is nothing to see. */
  private async show(look: number) {
    const request = { type: `${DOMAIN}/show`, key: this.row.key, look };
    try {
      const { seen } = await this.hass.callWS<{ seen: boolean }>(request);
      if (!seen) toast(this, text("legend.unseen"));
    } catch (error) {
      toast(this, await errorMessage(this.hass, error));
    }
  }

  static override styles = [
    base,
    css`
      :host {
        container-type: inline-size;
        border-radius: 12px;
        background: var(--fill);
        font-variant-numeric: tabular-nums;
      }
      .main {
        padding: 6px;
        border-radius: 12px;
        line-height: 18px;
        text-align: start;
      }
      .top {
        gap: 0;
      }
      .facts {
        gap: 4px;
        font-size: 12px;
      }
      h3 {
        display: inline;
        margin-inline-end: 4px;
      }
      b {
        display: inline-block;
        padding: 0 6px;
        border-radius: 9px;
        background: var(--fill-strong);
        font-weight: 500;
      }
      .problem .icon {
        color: var(--error-color);
      }
      .pill {
        flex: none;
        color: inherit;
        font-size: 13px;
        text-decoration: none;
      }
      .acknowledge {
        min-height: 44px;
        margin-inline-end: 6px;
        padding: 0 12px;
        border-radius: 22px;
      }
      @container (max-width: 420px) {
        .acknowledge span {
          display: none;
        }
      }
      .details {
        display: grid;
        gap: 6px;
        padding: 0 6px 6px;
      }
      .actions {
        flex-wrap: wrap;
        gap: 6px;
      }
      .actions span {
        padding-inline: 6px;
        white-space: nowrap;
        min-width: fit-content;
      }
    `,
  ];
}
