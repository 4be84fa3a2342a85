import type { ReactiveController, ReactiveElement } from "lit";
import { type CommandError, DOMAIN } from "../api";
import type { Hass } from "../hass";

/** What an element wants to follow, and what it does with the answers. */
export interface Subscriber<Request, Message> {
  /** Returns the commands to subscribe with. It is asked at each of the element's updates. */
  requests(): Request[];
  onMessage(request: Request, message: Message): void;
  onRefusal(request: Request, error: CommandError, hass: Hass): Promise<void>;
  onDisconnect(): void;
}

/** An element that is given `hass`. It may have a dialog open, which is always on the screen. */
export type Host = ReactiveElement & { hass?: Hass; designing?: boolean };

type Unsubscribe = Promise<(() => Promise<void>) | undefined>;

const RETRY_MILLISECONDS = 1000;

/** Keeps an element's subscriptions open while it can be seen, also through restarts. */
export class Subscriptions<Request extends object, Message> implements ReactiveController {
  /** By the request, as JSON. */
  private readonly open = new Map<string, Unsubscribe>();
  private onScreen = false;
  private frame = 0;
  private readonly intersections = new IntersectionObserver((entries) => {
    this.onScreen = entries.at(-1)?.isIntersecting ?? false;
    this.host.requestUpdate();
  });

  constructor(
    private readonly host: Host,
    private readonly subscriber: Subscriber<Request, Message>,
  ) {
    host.addController(this);
  }

  /** Whether the element or its dialog is on the screen, in a tab that is in front. */
  get visible(): boolean {
    return (this.onScreen || !!this.host.designing) && this.host.isConnected && !document.hidden;
  }

  hostConnected() {
    this.intersections.observe(this.host);
    document.addEventListener("visibilitychange", this.updateHost);
  }

  hostDisconnected() {
    this.intersections.disconnect();
    document.removeEventListener("visibilitychange", this.updateHost);
    this.hostUpdate();
  }

  /** Subscribes and unsubscribes, so that exactly the wanted subscriptions are open. */
  hostUpdate() {
    const { hass } = this.host;
    if (!hass?.connected) {
      // The subscriptions ended with the connection, and their ids may be given out again.
      this.open.clear();
      this.subscriber.onDisconnect();
      return;
    }
    // While Home Assistant starts, the commands do not exist yet.
    const canSubscribe = this.visible && hass.config.components.includes(DOMAIN);
    const requests = canSubscribe ? this.subscriber.requests() : [];
    const wanted = new Map(requests.map((request) => [JSON.stringify(request), request]));
    for (const [key, unsubscribe] of this.open) {
      if (wanted.has(key)) continue;
      this.open.delete(key);
      unsubscribe.then((end) => end?.()).catch(() => undefined);
    }
    for (const [key, request] of wanted) {
      if (!this.open.has(key)) this.subscribe(hass, key, request);
    }
  }

  private readonly updateHost = () => this.host.requestUpdate();

  /** Updates the element at the next animation frame. A large card gets hundreds of messages. */
  private updateHostSoon() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(this.updateHost);
  }

  private subscribe(hass: Hass, key: string, request: Request) {
    const onMessage = (message: Message) => {
      this.subscriber.onMessage(request, message);
      this.updateHostSoon();
    };
    const unsubscribe: Unsubscribe = hass.connection
      .subscribeMessage(onMessage, { ...request }, { resubscribe: false })
      .catch(async (error: unknown) => {
        if ((error as CommandError).code === "unknown_command") {
          // Just after a restart, the list of components is still the old one.
          setTimeout(() => this.retry(key, unsubscribe), RETRY_MILLISECONDS);
        } else {
          await this.subscriber.onRefusal(request, error as CommandError, hass);
          this.updateHostSoon();
        }
        return undefined;
      });
    this.open.set(key, unsubscribe);
  }

  /** Forgets a failed subscription, so that the element's next update subscribes again. */
  private retry(key: string, failed: Unsubscribe) {
    if (this.open.get(key) === failed) this.open.delete(key);
    this.updateHost();
  }
}
