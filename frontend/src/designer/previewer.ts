import type { ReactiveElement } from "lit";
import { command, type Draft, errorMessage, type Preview } from "../api";
import type { Hass } from "../hass";
import { now } from "../shared/playback";

/** Asks for previews one at a time, so that a drag never queues up stale ones. */
export class Previewer {
  /** The preview of the last draft that was valid. */
  preview?: Preview;
  /** When the preview's clip began, in seconds of the page's monotonic time. */
  began = 0;
  /** Why the newest draft is not valid. */
  error?: string;
  /** The newest draft, until its preview has been asked for. */
  private waiting?: Draft;
  private fetching?: Promise<void>;

  constructor(private readonly host: ReactiveElement & { hass: Hass; entityId: string }) {}

  /** Asks for a draft's preview, in place of any draft that is still waiting for one. */
  show(draft: Draft): void {
    this.waiting = draft;
    this.fetching ??= this.fetchPreviews();
  }

  /** Returns the newest draft's preview, if that draft is valid. */
  async latest(): Promise<Preview | undefined> {
    await this.fetching;
    return this.error ? undefined : this.preview;
  }

  /** Plays the preview from its beginning, in step with a trial that has just begun. */
  rewind(): void {
    this.began = now();
    this.host.requestUpdate();
  }

  /** Fetches previews until no draft is waiting. */
  private async fetchPreviews() {
    const { hass, entityId } = this.host;
    while (this.waiting) {
      const draft = this.waiting;
      this.waiting = undefined;
      try {
        this.replacePreview(await command<Preview>(hass, "preview", entityId, { draft }));
      } catch (error) {
        this.error = await errorMessage(hass, error);
      }
      this.host.requestUpdate();
    }
    this.fetching = undefined;
  }

  /** Shows a new preview from the same part of its cycle, so that a drag does not restart it. */
  private replacePreview(preview: Preview) {
    const time = now();
    const cycles = this.preview ? (time - this.began) / this.preview.cycle : 0;
    this.began = time - cycles * preview.cycle;
    this.preview = preview;
    this.error = undefined;
  }
}
