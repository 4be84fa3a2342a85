/** Keeps unsaved drafts for as long as the browser's tab is open, also through a reload. */
import type { Draft, Effect } from "../api";

/** What the user has made of an effect so far. */
export interface Work {
  /** The effect that the draft began as. */
  origin: Pick<Effect, "name" | "saved">;
  draft: Draft;
  /** The name that the user has typed, if any. */
  name?: string;
}

const PREFIX = "lumissil draft ";

/** Returns the unsaved work on a light, if there is any. */
export function recallWork(entityId: string): Work | undefined {
  try {
    return (
      (JSON.parse(sessionStorage.getItem(PREFIX + entityId) ?? "null") as Work | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/** Remembers the unsaved work on a light, or forgets it if none is given. */
export function keepWork(entityId: string, work?: Work): void {
  try {
    if (work) sessionStorage.setItem(PREFIX + entityId, JSON.stringify(work));
    else sessionStorage.removeItem(PREFIX + entityId);
  } catch {
    // The storage is full or forbidden. The draft then lasts while the designer is open.
  }
}

/** Returns the saved effect that the work began as, unless it has been deleted or renamed. */
export function savedOrigin({ origin }: Work, effects: Effect[] = []): string | undefined {
  return effects.find(({ name, saved }) => saved && name === origin.name)?.name;
}

/** Returns the name to save under: the typed one, the saved effect's, or `stem` made unique. */
export function nameToSave(work: Work, effects: Effect[], stem: string): string {
  if (work.name !== undefined) return work.name;
  if (work.origin.saved) return work.origin.name;
  const taken = effects.map(({ name }) => name.trim().toLowerCase());
  let unused = stem;
  for (let n = 2; taken.includes(unused.toLowerCase()); n++) unused = `${stem} ${n}`;
  return unused;
}
