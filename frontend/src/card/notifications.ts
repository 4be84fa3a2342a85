import { mdiClose } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { command, errorMessage } from "../api";
import { type Hass, toast } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { hex } from "../shared/palette";
import { notificationName, pixelsText, timeLeftText } from "../shared/phrases";
import { now } from "../shared/playback";
import { ignoreSecondTap } from "../shared/second-tap";
import { base } from "../shared/styles";
import { type Row, rowsOf, statusText, type WatchedLight } from "./notification-rows";

/** A longer list is folded, so that the controls stay in view on a phone. */
const MOST_ROWS_UNFOLDED = 4;

/** Lists the notifications of all of a card's lights, each with a button that dismisses it. */
@customElement("lumissil-notifications")
export class Notifications extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) lights: WatchedLight[] = [];
  @property({ attribute: false }) paused = false;
  @state() private unfolded = false;
  private timer?: number;

  /** Schedules the next tick of the countdowns. */
  protected override updated() {
    clearTimeout(this.timer);
    if (!this.isConnected || this.paused) return;
    const all = this.lights.flatMap(({ light }) => light?.notifications ?? []);
    if (all.some(({ left }) => left !== null)) {
      this.timer = setTimeout(() => this.requestUpdate(), 1000);
    }
  }

  protected override render() {
    const rows = rowsOf(this.lights);
    if (!rows.length) return nothing;
    const canFold = rows.length > MOST_ROWS_UNFOLDED;
    const shown = canFold && !this.unfolded ? rows.slice(0, MOST_ROWS_UNFOLDED - 1) : rows;
    return html`<ol aria-label=${text("notifications.title")}>
        ${repeat(
          shown,
          ([key]) => key,
          ([, row]) => this.renderRow(row),
        )}
      </ol>
      ${canFold ? this.renderFoldButton(rows.length) : nothing}`;
  }

  private renderFoldButton(count: number) {
    return html`<button
      class="fold secondary"
      aria-expanded=${this.unfolded}
      @click=${this.toggleFold}
    >
      ${text(this.unfolded ? "notifications.fewer" : "notifications.all", { count })}
    </button>`;
  }

  private toggleFold(tap: MouseEvent) {
    ignoreSecondTap(tap);
    this.unfolded = !this.unfolded;
  }

  private renderRow(row: Row) {
    const [first] = row;
    const name = notificationName(this.hass, first);
    const [pixel = 1] = first.pixels ?? [];
    const color = first.owner.light?.board?.leds[pixel - 1]?.color ?? first.color;
    return html`<li class="row">
      <i style="background: ${hex(color)}"></i>
      <div class="grow">
        <p>${name}</p>
        <p class="secondary">${this.detailsOf(row).join(" · ")}</p>
      </div>
      <button
        class="round"
        aria-label="${text("notifications.dismiss")} ${name}"
        @click=${(tap: MouseEvent) => this.dismiss(row, tap)}
      >
        ${icon(mdiClose)}
      </button>
    </li>`;
  }

  /** Returns the phrases under a notification's name: whether it shows, for how long, and where. */
  private detailsOf(row: Row): string[] {
    const [{ urgent, left, pixels, owner }] = row;
    const details = [statusText(row)];
    if (urgent) details.push(text("notifications.urgent"));
    if (left !== null) details.push(timeLeftText(left - (now() - owner.arrived)));
    if (row.length === 1 && pixels?.length) details.push(pixelsText(pixels));
    if (row.length > 1) details.push(text("notifications.lights", { count: row.length }));
    else if (this.lights.length > 1) details.push(owner.name);
    return details;
  }

  /** Dismisses a notification on each of the card's lights that has it. */
  private async dismiss(row: Row, tap: MouseEvent) {
    ignoreSecondTap(tap);
    try {
      await Promise.all(
        row.map(({ owner, handle }) =>
          command(this.hass, "dismiss", owner.entityId, { notification: handle }),
        ),
      );
    } catch (error) {
      toast(this, await errorMessage(this.hass, error));
    }
  }

  static override styles = [
    base,
    css`
      ol {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        margin: 8px 0 0;
        padding: 0;
      }
      li {
        padding: 4px;
        padding-inline-start: 12px;
        border-radius: 10px;
        background: var(--fill);
        line-height: 18px;
        font-variant-numeric: tabular-nums;
      }
      i {
        flex: none;
        width: 12px;
        height: 12px;
        border-radius: 50%;
        box-shadow: 0 0 0 2px var(--fill-strong);
      }
      button {
        color: var(--secondary-text-color);
      }
    `,
  ];
}
