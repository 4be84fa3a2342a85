import type { ReactiveController, ReactiveElement } from "lit";
import { type CommandError, DOMAIN, errorMessage, type View } from "../api";
import type { Hass } from "../hass";
import { now } from "../shared/playback";

/** A view, with its times in seconds of the page's monotonic time. */
export interface TimedView extends View {
  /** When `clip` began. */
  began: number;
  /** When `light` arrived. */
  arrived: number;
}

interface Host extends ReactiveElement {
  hass?: Hass;
  entityIds: string[];
  picked: string;
  designing: boolean;
}

interface Subscription {
  hasEffects: boolean;
  unsubscribe: Promise<(() => Promise<void>) | undefined>;
}

const NOTHING_YET: TimedView = { began: 0, arrived: 0 };
const RETRY_MILLISECONDS = 1000;
/** A light's effects are a large message, so a larger card asks only for the picked light's. */
const MOST_LIGHTS_WITH_EFFECTS = 6;

/** Subscribes to a card's lights while the card can be seen, and holds what is known of each. */
export class Watcher implements ReactiveController {
  private readonly views = new Map<string, TimedView>();
  private readonly subscriptions = new Map<string, Subscription>();
  private onScreen = false;
  private frame = 0;
  private readonly intersections = new IntersectionObserver((entries) => {
    this.onScreen = entries.at(-1)?.isIntersecting ?? false;
    this.host.requestUpdate();
  });

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  /** Whether the card or its designer is on the screen, in a tab that is in front. */
  get visible(): boolean {
    return (this.onScreen || this.host.designing) && this.host.isConnected && !document.hidden;
  }

  /** Returns what has been reported about a light so far. */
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

  /** Subscribes and unsubscribes, so that exactly the lights that can be seen are watched. */
  hostUpdate() {
    const { hass, entityIds } = this.host;
    if (!hass?.connected) {
      // The subscriptions ended with the connection, and their ids may be given out again.
      this.subscriptions.clear();
      this.views.clear();
      return;
    }
    // While Home Assistant starts, the command does not exist yet.
    const canWatch = this.visible && hass.config.components.includes(DOMAIN);
    const wanted = new Set(canWatch ? entityIds : []);
    for (const [entityId, { hasEffects, unsubscribe }] of this.subscriptions) {
      if (wanted.has(entityId) && (hasEffects || !this.needsEffects(entityId))) continue;
      this.subscriptions.delete(entityId);
      unsubscribe.then((end) => end?.()).catch(() => undefined);
    }
    for (const entityId of wanted) {
      if (!this.subscriptions.has(entityId)) this.subscribe(hass, entityId);
    }
  }

  private readonly onVisibilityChange = () => this.host.requestUpdate();

  /** Returns whether a light's subscription should include its list of effects. */
  private needsEffects(entityId: string): boolean {
    return entityId === this.host.picked || this.host.entityIds.length <= MOST_LIGHTS_WITH_EFFECTS;
  }

  /** Starts to watch a light. If Home Assistant refuses, the light's view gets the reason. */
  private subscribe(hass: Hass, entityId: string) {
    const hasEffects = this.needsEffects(entityId);
    const request = { type: `${DOMAIN}/watch`, entity_id: entityId, effects: hasEffects };
    const onMessage = (changes: View) => this.merge(entityId, changes);
    const unsubscribe = hass.connection
      .subscribeMessage(onMessage, request, { resubscribe: false })
      .catch(async (error: unknown) => {
        const { code } = error as CommandError;
        if (code === "unknown_command") {
          // Just after a restart, the list of components is still the old one.
          setTimeout(() => this.retry(entityId, subscription), RETRY_MILLISECONDS);
        } else if (code === "invalid_format" || code === "unauthorized") {
          // What the user has typed is no entity id, or that of a light that is hidden from them.
          this.merge(entityId, { light: null, clip: null });
        } else {
          this.merge(entityId, { light: null, clip: null }, await errorMessage(hass, error));
        }
        return undefined;
      });
    const subscription: Subscription = { hasEffects, unsubscribe };
    this.subscriptions.set(entityId, subscription);
  }

  /** Forgets a failed subscription, so that the card's next update subscribes again. */
  private retry(entityId: string, failed: Subscription) {
    if (this.subscriptions.get(entityId) === failed) this.subscriptions.delete(entityId);
    this.host.requestUpdate();
  }

  /** Applies a message to a light's view, and updates the card at the next animation frame. */
  private merge(entityId: string, changes: View, error?: string) {
    const time = now();
    const view = { ...this.view(entityId), ...changes, error };
    if (changes.elapsed !== undefined) {
      // A message can only be late, so the earliest beginning is the most accurate.
      view.began = Math.min(changes.clip ? time : view.began, time - changes.elapsed);
    }
    if (changes.light) view.arrived = time;
    this.views.set(entityId, view);
    // A card with many lights gets hundreds of messages at once.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.host.requestUpdate());
  }
}
