import type { ReactiveController, ReactiveElement } from "lit";

const MARK = "lumissilDesigner";

/** Returns whether the browser's current history entry is the one that the designer added. */
function isAtOwnEntry(): boolean {
  return (history.state as Record<string, unknown> | null)?.[MARK] === true;
}

/** Makes Back close the designer instead of leaving the dashboard, by adding a history entry. */
export class BackButton implements ReactiveController {
  constructor(
    host: ReactiveElement,
    private readonly onBack: () => void,
  ) {
    host.addController(this);
  }

  hostConnected() {
    // The entry is there already if the tab was hidden, or was reloaded, with the designer open.
    if (!isAtOwnEntry()) history.pushState({ [MARK]: true }, "");
    addEventListener("popstate", this.onPopState);
  }

  hostDisconnected() {
    removeEventListener("popstate", this.onPopState);
  }

  /** Steps back from the added history entry, when the designer was closed in another way. */
  leaveEntry() {
    if (isAtOwnEntry()) history.back();
  }

  private readonly onPopState = () => {
    if (!isAtOwnEntry()) this.onBack();
  };
}
