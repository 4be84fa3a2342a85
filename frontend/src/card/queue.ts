import { mdiClose } from "@mdi/js";
import { css, html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { command, explain, type Notification } from "../api";
import { type Hass, nameOf, toast } from "../hass";
import { text } from "../localize";
import { icon } from "../shared/icon";
import { base } from "../shared/styles";

function clock(seconds: number): string {
  const whole = Math.max(Math.ceil(seconds), 0);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (number: number) => String(number).padStart(2, "0");
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}

/** The notifications that a light holds, the one that shows first. */
@customElement("lumissil-queue")
export class Queue extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) entityId = "";
  @property({ attribute: false }) notifications: Notification[] = [];
  @property({ attribute: false }) arrived = 0;
  @property({ attribute: false }) paused = false;
  private timer?: number;

  protected override updated() {
    clearTimeout(this.timer);
    if (this.isConnected && !this.paused && this.notifications.some(({ left }) => left !== null)) {
      this.timer = setTimeout(() => this.requestUpdate(), 1000);
    }
  }

  protected override render() {
    return html`<ol aria-label=${text("queue.title")}>
      ${repeat(
        this.notifications,
        ({ handle }) => handle,
        (held, index) => this.renderOne(held, index),
      )}
    </ol>`;
  }

  private renderOne(held: Notification, index: number) {
    // Blueprints use an entity's id as the notification's.
    const given = held.name ? nameOf(this.hass, held.name) : text("queue.unnamed");
    const name = held.trial ? text("queue.trial") : given;
    const since = performance.now() / 1000 - this.arrived;
    const facts = [
      text(index ? "queue.waiting" : "queue.showing"),
      held.urgent && text("queue.urgent"),
      held.left !== null && text("queue.left", { time: clock(held.left - since) }),
    ];
    return html`<li class="row">
      <i style="background: rgb(${held.color.join(" ")})"></i>
      <div class="grow">
        <p class="cut">${name}</p>
        <p class="quiet">${facts.filter(Boolean).join(" · ")}</p>
      </div>
      <button
        class="round"
        aria-label=${text("queue.dismiss", { name })}
        @click=${() => this.dismiss(held)}
      >
        ${icon(mdiClose)}
      </button>
    </li>`;
  }

  private async dismiss({ handle }: Notification) {
    try {
      await command(this.hass, "dismiss", this.entityId, { notification: handle });
    } catch (error) {
      toast(this, (await explain(this.hass, error)) ?? text("failed"));
    }
  }

  static override styles = [
    base,
    css`
      ol {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        margin: 0;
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
    `,
  ];
}
