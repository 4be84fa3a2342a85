import { css, html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { type Hass, looksTheSame } from "../hass";
import { text } from "../localize";
import type { Pixel } from "../shared/pixel-buttons";
import { ignoreSecondTap } from "../shared/second-tap";
import "../shared/stage";
import { base } from "../shared/styles";
import { Subscriptions } from "../shared/subscriptions";
import { Watcher } from "../shared/watcher";
import { Feed } from "./feed";
import "./row";
import type { LegendRow } from "./row";
import { covers, isIdle, placesText, type Row, sorted } from "./rows";

/** Draws the lights of some chips' alerts, gauges and statuses, and lists those beneath. */
@customElement("lumissil-legend")
export class Legend extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  /** The chips' device ids. With none, the legend is for all chips. */
  @property({ attribute: false }) chips: string[] = [];
  @property({ attribute: false }) rings: string[] = [];
  @property({ attribute: false }) heading?: string;
  /** The pixel whose rows alone are listed. */
  @state() private pixel?: Pixel;
  /** The keys of the row that the user points at, and of the one that is open. */
  @state() private pointedAt?: string;
  @state() private expanded?: string;
  @state() private unfolded = false;

  private readonly feed = new Feed(() => this.chips);
  private readonly subscriptions = new Subscriptions(this, this.feed);
  private readonly watcher = new Watcher(this, () => false);
  private timer?: number;
  /** The lights of the last render. */
  private drawn: string[] = [];
  /** The row that was switched by keyboard, as it was. It moves, and the focus must follow. */
  private switched?: Row;

  private get rows(): Row[] {
    return [...(this.feed.rows?.values() ?? [])];
  }

  /** The lights that are drawn: those on which any row can show. */
  get entityIds(): string[] {
    const all = this.rows.flatMap(({ places }) => places.map((place) => place.entity_id));
    const collator = new Intl.Collator(undefined, { numeric: true });
    return [...new Set(all)].sort(collator.compare);
  }

  /** Skips the updates that other entities cause: `hass` is replaced whenever any one changes. */
  override requestUpdate(...change: Parameters<LitElement["requestUpdate"]>) {
    const [name, old] = change as [PropertyKey?, Hass?];
    if (name === "hass" && old && this.hass) {
      const named = this.rows.flatMap(({ causes }) => causes);
      if (looksTheSame(old, this.hass, [...named, ...this.drawn])) return;
    }
    super.requestUpdate(...change);
  }

  protected override updated() {
    this.scheduleTick();
    this.followSwitchedRow();
  }

  /** Renders again in a second for a countdown, or in a minute, as "since" needs a date by tomorrow. */
  private scheduleTick() {
    clearTimeout(this.timer);
    const { rows } = this;
    if (!this.subscriptions.visible || !rows.some((row) => row.ends_at ?? row.since)) return;
    const seconds = rows.some((row) => row.ends_at) ? 1 : 60;
    this.timer = setTimeout(() => this.requestUpdate(), seconds * 1000);
  }

  /** Gives the focus back to a row that has moved, or to the fold that now hides it. */
  private followSwitchedRow() {
    const { switched } = this;
    if (!switched || this.feed.rows?.get(switched.key)?.status === switched.status) return;
    this.switched = undefined;
    const elements = [...this.renderRoot.querySelectorAll<LegendRow>("lumissil-legend-row")];
    const element = elements.find(({ row }) => row.key === switched.key);
    (element ?? this.renderRoot.querySelector<HTMLElement>(".fold"))?.focus();
  }

  protected override render() {
    const { hass, feed, pixel } = this;
    if (!hass) return nothing;
    if (!feed.rows?.size) {
      const message = feed.error ?? text(feed.rows ? "legend.empty" : "card.waiting");
      return html`<p class="message">${message}</p>`;
    }
    const lights = this.watcher.lights(hass);
    this.drawn = lights.map(({ entityId }) => entityId);
    const rows = sorted(this.rows).filter(({ places }) => !pixel || covers(places, pixel));
    const idle = pixel ? 0 : rows.filter(isIdle).length;
    const listed = this.unfolded ? rows : rows.slice(0, rows.length - idle);
    const marked = listed.find(({ key }) => key === (this.pointedAt ?? this.expanded))?.places;
    return html`<lumissil-stage
        .lights=${lights}
        .rings=${this.rings}
        .heading=${this.heading}
        .isMarked=${(one: Pixel) => covers(marked ?? placesOf(pixel), one)}
        .paused=${!this.subscriptions.visible}
        @pixel=${this.onPixel}
      ></lumissil-stage>
      <div class="row summary">
        <p class="grow" role="status">${this.summaryOf(hass, rows)}</p>
        ${pixel ? html`<button class="pill" @click=${this.showAll}>${text("legend.all")}</button>` : nothing}
      </div>
      <div role="list">
        ${repeat(
          listed,
          ({ key }) => key,
          (row) => this.renderRow(hass, row),
        )}
      </div>
      ${
        idle
          ? html`<button
              class="fold secondary"
              aria-expanded=${this.unfolded}
              @click=${this.toggleFold}
            >
              ${text(this.unfolded ? "legend.fold" : "legend.unfold", { count: idle })}
            </button>`
          : nothing
      }`;
  }

  private renderRow(hass: Hass, row: Row) {
    const { key, places } = row;
    const [place] = places;
    const board = place && this.watcher.view(place.entity_id).light?.board;
    const isOnePixel = places.length === 1 && (place?.pixels ?? board?.leds)?.length === 1;
    const point = () => (this.pointedAt = key);
    const leave = () => (this.pointedAt = undefined);
    return html`<lumissil-legend-row
      role="listitem"
      .hass=${hass}
      .row=${row}
      .time=${this.feed.time}
      .led=${isOnePixel ? board?.leds[(place?.pixels?.[0] ?? 1) - 1] : undefined}
      .expanded=${key === this.expanded}
      .paused=${!this.subscriptions.visible}
      @pointerenter=${point}
      @pointerleave=${leave}
      @focusin=${point}
      @focusout=${leave}
      @toggle-row=${() => (this.expanded = key === this.expanded ? undefined : key)}
      @switched=${() => (this.switched = row)}
    ></lumissil-legend-row>`;
  }

  /** Returns the line above the rows: which pixel they are for, or how many alerts are raised. */
  private summaryOf(hass: Hass, rows: Row[]): string {
    if (this.pixel) {
      const isDot = this.watcher.view(this.pixel.entityId).light?.pixels === 1;
      const places = placesOf(this.pixel).map((place) =>
        isDot ? { ...place, pixels: null } : place,
      );
      return text(rows.length ? "legend.on_pixel" : "legend.none_on_pixel", {
        place: placesText(hass, places),
      });
    }
    const count = rows.filter(({ status }) => status === "raised").length;
    if (!count) return text("legend.none_raised");
    return text(count === 1 ? "legend.one_raised" : "legend.raised", { count });
  }

  /** Lists only a pixel's rows, or all again if that pixel was already picked. */
  private onPixel({ detail }: CustomEvent<Pixel>) {
    this.pixel = covers(placesOf(this.pixel), detail) ? undefined : detail;
    this.expanded = undefined;
    this.pointedAt = undefined;
  }

  private showAll(tap: MouseEvent) {
    ignoreSecondTap(tap);
    this.pixel = undefined;
    // This button goes away, and the keyboard's focus would be lost with it.
    if (!tap.detail) this.renderRoot.querySelector<LegendRow>("lumissil-legend-row")?.focus();
  }

  private toggleFold(tap: MouseEvent) {
    ignoreSecondTap(tap);
    this.unfolded = !this.unfolded;
  }

  static override styles = [
    base,
    css`
      .summary {
        min-height: 36px;
        padding-inline-start: 6px;
        line-height: 17px;
        font-weight: 500;
      }
      .pill {
        min-height: 32px;
        margin: 4px 0;
        font-size: 13px;
      }
      [role="list"] {
        display: grid;
        gap: 4px;
      }
    `,
  ];
}

/** Returns a pixel as a list of places, which is empty if there is no pixel. */
function placesOf(pixel?: Pixel) {
  return pixel ? [{ entity_id: pixel.entityId, pixels: [pixel.number] }] : [];
}
