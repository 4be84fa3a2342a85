import type { ReactiveController, ReactiveElement } from "lit";

/** What a history entry of ours, or of one of Home Assistant's dialogs, holds. */
type Entry = { lumissilDesigner?: string; dialog?: string } | null;

let openDesigners = 0;

/** Returns the light for which the designer added the browser's current history entry. */
function lightOfEntry(): string | undefined {
  return (history.state as Entry)?.lumissilDesigner;
}

/**
 * Returns the light whose designer has left the page although nobody closed it, if any.
 *
 * That happens when the dashboard is built anew, after a restart, an edit or a reload.
 */
export function interruptedLight(): string | undefined {
  return openDesigners ? undefined : lightOfEntry();
}

/** Makes Back close the designer instead of leaving the dashboard, by adding a history entry. */
export class BackButton implements ReactiveController {
  constructor(
    private readonly host: ReactiveElement & { entityId: string },
    private readonly onBack: () => void,
  ) {
    host.addController(this);
  }

  hostConnected() {
    openDesigners++;
    // Home Assistant closes its own dialog, such as the card's editor, on a return to its entry.
    if ((history.state as Entry)?.dialog) return;
    if (!lightOfEntry()) history.pushState({ lumissilDesigner: this.host.entityId }, "");
    addEventListener("popstate", this.onPopState);
  }

  hostDisconnected() {
    openDesigners--;
    removeEventListener("popstate", this.onPopState);
  }

  /** Steps back from the added history entry, when the designer was closed in another way. */
  leaveEntry() {
    if (!lightOfEntry()) return;
    // The step takes a moment, in which the designer must not count as interrupted.
    history.replaceState(null, "");
    history.back();
  }

  private readonly onPopState = () => {
    if (!lightOfEntry()) this.onBack();
  };
}
