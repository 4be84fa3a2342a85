import { type CommandError, DOMAIN, errorMessage, type LegendMessage } from "../api";
import type { Hass } from "../hass";
import { now } from "../shared/playback";
import type { Subscriber } from "../shared/subscriptions";
import type { Row } from "./rows";

interface Request {
  type: string;
  chips: string[];
}

/** Holds the legend's rows, as Home Assistant last reported them. */
export class Feed implements Subscriber<Request, LegendMessage> {
  /** By the indicators' keys. It is undefined until the first message. */
  rows?: Map<string, Row>;
  /** Why Home Assistant refused to send any. */
  error?: string;
  private clockOffset = 0;

  constructor(private readonly chips: () => string[]) {}

  /** Home Assistant's time, in seconds since 1970. */
  get time(): number {
    return now() + this.clockOffset;
  }

  requests() {
    return [{ type: `${DOMAIN}/legend`, chips: this.chips() }];
  }

  onMessage(_: Request, message: LegendMessage) {
    if (message.all || !this.rows) this.rows = new Map();
    for (const [key, indicator] of Object.entries(message.rows)) {
      if (indicator) this.rows.set(key, { ...indicator, key });
      else this.rows.delete(key);
    }
    this.clockOffset = message.now - now();
    this.error = undefined;
  }

  async onRefusal(_: Request, refusal: CommandError, hass: Hass) {
    this.rows = undefined;
    this.error = await errorMessage(hass, refusal);
  }

  onDisconnect() {
    this.rows = undefined;
    this.error = undefined;
  }
}
