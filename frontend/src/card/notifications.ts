import { mdiClose } from "@mdi/js";
import { css, html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { command, errorMessage, type Notification } from "../api";
import { type Hass, nameOf, toast } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { hex } from "../shared/palette";
import { now } from "../shared/playback";
import { base } from "../shared/styles";
import type { TimedView } from "./watcher";

type WatchedLight = TimedView & { entityId: string; name: string };

/** A notification on one light. */
interface LightNotification extends Notification {
  owner: WatchedLight;
}

/** One line of the list: a notification, once for each of the card's lights that has it. */
type Row = [LightNotification, ...LightNotification[]];

/** A longer list is folded, so that the controls stay in view on a phone. */
const MOST_ROWS_UNFOLDED = 4;

/** Returns what a notification is called on the screen. */
export function notificationName(hass: Hass, { name, trial }: Notification): string {
  if (trial) return text("notifications.trial");
  // Blueprints use an entity's id as the notification's.
  return name ? nameOf(hass, name) : text("notifications.unnamed");
}

/** Formats seconds as "1:05" or "2:01:05". */
function clockText(seconds: number): string {
  const whole = Math.max(Math.ceil(seconds), 0);
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  const padded = (number: number) => String(number).padStart(2, "0");
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

/** Formats rising pixel numbers as "Pixel 2" or "Pixels 1–3, 7". */
function pixelsText(pixels: number[]): string {
  const firsts = pixels.filter((pixel) => !pixels.includes(pixel - 1));
  const lasts = pixels.filter((pixel) => !pixels.includes(pixel + 1));
  const ranges = firsts.map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`));
  const key = pixels.length === 1 ? "notifications.pixel" : "notifications.pixels";
  return text(key, { numbers: ranges.join(", ") });
}

/** Returns whether a row's notification shows, now or in turns. Rows must not swap each turn. */
function isShowing(row: Row): boolean {
  return row.some(({ showing, takes_turns }) => showing || takes_turns);
}

/** Returns the word that says whether a row's notification can be seen. */
function statusText(row: Row): string {
  if (row.some(({ takes_turns }) => takes_turns)) return text("notifications.turns");
  return text(isShowing(row) ? "notifications.showing" : "notifications.waiting");
}

/** Returns the lights' notifications as rows: first those that show, and the highest first. */
function rowsOf(lights: WatchedLight[]): [key: string, row: Row][] {
  const rows = new Map<string, Row>();
  for (const owner of lights) {
    for (const notification of owner.light?.notifications ?? []) {
      const { name, handle } = notification;
      // One light can have two of a name, such as an alert and an action's notification.
      const isNameTaken = rows.get(`name ${name}`)?.some((entry) => entry.owner === owner);
      const key = name === null || isNameTaken ? handle : `name ${name}`;
      const entry = { ...notification, owner };
      const row = rows.get(key);
      if (row) row.push(entry);
      else rows.set(key, [entry]);
    }
  }
  return [...rows].sort(
    ([, one], [, other]) =>
      Number(isShowing(other)) - Number(isShowing(one)) ||
      Number(other[0].urgent) - Number(one[0].urgent) ||
      other[0].priority - one[0].priority,
  );
}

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
      @click=${() => (this.unfolded = !this.unfolded)}
    >
      ${text(this.unfolded ? "notifications.fewer" : "notifications.all", { count })}
    </button>`;
  }

  private renderRow(row: Row) {
    const [first] = row;
    const name = notificationName(this.hass, first);
    const [pixel = 1] = first.pixels ?? [];
    const color = first.owner.light?.board?.leds[pixel - 1]?.color ?? first.color;
    return html`<li class="row">
      <i style="background: ${hex(color)}"></i>
      <div class="grow">
        <p class="ellipsis">${name}</p>
        <p class="secondary ellipsis">${this.detailsOf(row).join(" · ")}</p>
      </div>
      <button
        class="round"
        aria-label="${text("notifications.dismiss")} ${name}"
        @click=${() => this.dismiss(row)}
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
    if (left !== null) {
      details.push(text("notifications.left", { time: clockText(left - (now() - owner.arrived)) }));
    }
    if (row.length === 1 && pixels?.length) details.push(pixelsText(pixels));
    if (row.length > 1) details.push(text("notifications.lights", { count: row.length }));
    else if (this.lights.length > 1) details.push(owner.name);
    return details;
  }

  /** Dismisses a notification on each of the card's lights that has it. */
  private async dismiss(row: Row) {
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
        width: 12px;
        height: 12px;
        border-radius: 50%;
        box-shadow: 0 0 0 2px var(--fill-strong);
      }
      button {
        color: var(--secondary-text-color);
      }
      .fold {
        width: 100%;
        height: 32px;
        margin: 4px 0 -4px;
        border-radius: 10px;
      }
    `,
  ];
}
