import { type CommandError, DOMAIN, errorMessage, type View } from "../api";
import { type Hass, nameOf } from "../hass";
import { now } from "./playback";
import { type Host, type Subscriber, Subscriptions } from "./subscriptions";

/** A view, with its times in seconds of the page's monotonic time. */
export interface TimedView extends View {
  /** When `clip` began. */
  began: number;
  /** When `light` arrived. */
  arrived: number;
}

interface Request {
  type: string;
  entity_id: string;
  effects: boolean;
}

const NOTHING_YET: TimedView = { began: 0, arrived: 0 };
/** What the user has typed is no entity id, or that of a light that is hidden from them. */
const NO_SUCH_LIGHT = ["invalid_format", "unauthorized"];

/** Watches an element's lights while the element can be seen, and holds what is known of each. */
export class Watcher implements Subscriber<Request, View> {
  private readonly views = new Map<string, TimedView>();
  private readonly subscriptions;

  constructor(
    private readonly host: Host & { entityIds: string[] },
    private readonly needsEffects: (entityId: string) => boolean,
  ) {
    this.subscriptions = new Subscriptions(host, this);
  }

  /** Whether the element or its dialog can be seen. */
  get visible(): boolean {
    return this.subscriptions.visible;
  }

  /** Returns what has been reported about a light so far. */
  view(entityId: string): TimedView {
    return this.views.get(entityId) ?? NOTHING_YET;
  }

  /** Returns each of the element's lights with its name, and all that is known of it. */
  lights(hass: Hass) {
    return this.host.entityIds.map((entityId) => ({
      ...this.view(entityId),
      entityId,
      name: nameOf(hass, entityId),
    }));
  }

  requests() {
    return this.host.entityIds.map((entityId) => ({
      type: `${DOMAIN}/watch`,
      entity_id: entityId,
      effects: this.needsEffects(entityId),
    }));
  }

  onMessage({ entity_id: entityId }: Request, changes: View) {
    const time = now();
    const view = { ...this.view(entityId), error: undefined, ...changes };
    if (changes.elapsed !== undefined) {
      // A message can only be late, so the earliest beginning is the most accurate.
      view.began = Math.min(changes.clip ? time : view.began, time - changes.elapsed);
    }
    if (changes.light) view.arrived = time;
    this.views.set(entityId, view);
  }

  async onRefusal(request: Request, refusal: CommandError, hass: Hass) {
    const isMissing = NO_SUCH_LIGHT.includes(refusal.code ?? "");
    const error = isMissing ? undefined : await errorMessage(hass, refusal);
    this.onMessage(request, { light: null, clip: null, error });
  }

  onDisconnect() {
    this.views.clear();
  }
}
