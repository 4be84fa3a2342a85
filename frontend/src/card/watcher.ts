import type { ReactiveController, ReactiveElement } from "lit";
import { DOMAIN, type View } from "../api";
import type { Hass } from "../hass";

/** A view, with when its clip began and its light arrived, in seconds of `performance.now()`. */
export type TimedView = View & { began: number; arrived: number };

const NOTHING_YET: TimedView = { began: 0, arrived: 0 };

/** Keeps views of a card's lights, but only while someone can see the card. */
export class Watcher implements ReactiveController {
  private readonly views = new Map<string, TimedView>();
  private readonly subscriptions = new Map<string, Promise<(() => Promise<void>) | undefined>>();
  private onScreen = false;
  private readonly intersections = new IntersectionObserver((entries) => {
    this.onScreen = entries.at(-1)?.isIntersecting ?? false;
    this.host.requestUpdate();
  });

  constructor(
    private readonly host: ReactiveElement & { hass?: Hass; entityIds: string[]; inUse: boolean },
  ) {
    host.addController(this);
  }

  get visible(): boolean {
    return (this.onScreen || this.host.inUse) && this.host.isConnected && !document.hidden;
  }

  view(entityId: string): TimedView {
    return this.views.get(entityId) ?? NOTHING_YET;
  }

  hostConnected() {
    this.intersections.observe(this.host);
    document.addEventListener("visibilitychange", this.onVisibilityChange);
  }

  hostDisconnected() {
    this.intersections.disconnect();
    document.removeEventListener("visibilitychange", this.onVisibilityChange);
    this.hostUpdate();
  }

  hostUpdate() {
    const { hass, entityIds } = this.host;
    if (!hass?.connected) {
      // They ended with the connection, and their ids may be given out again.
      this.subscriptions.clear();
      this.views.clear();
      return;
    }
    // While Home Assistant starts, the command does not exist yet.
    const wanted = this.visible && hass.config.components.includes(DOMAIN) ? entityIds : [];
    for (const [entityId, subscription] of this.subscriptions) {
      if (wanted.includes(entityId)) continue;
      this.subscriptions.delete(entityId);
      subscription.then((unsubscribe) => unsubscribe?.()).catch(() => undefined);
    }
    for (const entityId of wanted) {
      if (!this.subscriptions.has(entityId)) this.subscribe(hass, entityId);
    }
  }

  private readonly onVisibilityChange = () => this.host.requestUpdate();

  private subscribe(hass: Hass, entityId: string) {
    const request = { type: `${DOMAIN}/watch`, entity_id: entityId };
    const take = (changes: View) => this.take(entityId, changes);
    const subscription = hass.connection
      .subscribeMessage(take, request, { resubscribe: false })
      .catch((error: unknown) => {
        if ((error as { code?: string }).code !== "unknown_command") take({ light: null });
        // Just after a restart, the list of components is still the old one.
        else setTimeout(() => this.retry(entityId, subscription), 1000);
        return undefined;
      });
    this.subscriptions.set(entityId, subscription);
  }

  private retry(entityId: string, failed: unknown) {
    if (this.subscriptions.get(entityId) === failed) this.subscriptions.delete(entityId);
    this.host.requestUpdate();
  }

  private take(entityId: string, changes: View) {
    const now = performance.now() / 1000;
    const view = { ...this.view(entityId), ...changes };
    // A message can only be late, so the earliest beginning is the truest.
    view.began = Math.min(changes.clip ? now : view.began, now - (changes.elapsed ?? 0));
    if (changes.light) view.arrived = now;
    this.views.set(entityId, view);
    this.host.requestUpdate();
  }
}
