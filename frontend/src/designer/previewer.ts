import type { ReactiveElement } from "lit";
import { command, type Draft, explain, type Preview } from "../api";
import type { Hass } from "../hass";
import { text } from "../localize";

/** Asks for previews one at a time, so that a drag never queues up stale ones. */
export class Previewer {
  /** Of the last draft that was valid. */
  preview?: Preview;
  began = 0;
  error?: string;
  private waiting?: Draft;
  private work?: Promise<void>;

  constructor(private readonly host: ReactiveElement & { hass: Hass; entityId: string }) {}

  show(draft: Draft): void {
    this.waiting = draft;
    this.work ??= this.catchUp();
  }

  /** Returns the newest draft's preview, if that draft is valid. */
  async settled(): Promise<Preview | undefined> {
    await this.work;
    return this.error ? undefined : this.preview;
  }

  private async catchUp() {
    const { hass, entityId } = this.host;
    while (this.waiting) {
      const draft = this.waiting;
      this.waiting = undefined;
      try {
        this.take(await command<Preview>(hass, "preview", entityId, { draft }));
      } catch (error) {
        this.error = (await explain(hass, error)) ?? text("failed");
      }
      this.host.requestUpdate();
    }
    this.work = undefined;
  }

  /** It goes on from the same part of its cycle, or a drag would keep it at the start. */
  private take(preview: Preview) {
    const now = performance.now() / 1000;
    const cycles = this.preview ? (now - this.began) / this.preview.cycle : 0;
    this.began = now - cycles * preview.cycle;
    this.preview = preview;
    this.error = undefined;
  }
}
