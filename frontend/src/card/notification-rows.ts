/** Joins the notifications of a card's lights into the rows of its list. */
import type { Notification } from "../api";
import { text } from "../localize";
import type { TimedView } from "../shared/watcher";

export type WatchedLight = TimedView & { entityId: string; name: string };

/** A notification on one light. */
interface LightNotification extends Notification {
  owner: WatchedLight;
}

/** One line of the list: a notification, once for each of the card's lights that has it. */
export type Row = [LightNotification, ...LightNotification[]];

/** Returns whether a row's notification shows, now or in turns. Rows must not swap each turn. */
function isShowing(row: Row): boolean {
  return row.some(({ showing, takes_turns }) => showing || takes_turns);
}

/** Returns the word that says whether a row's notification can be seen. */
export function statusText(row: Row): string {
  if (row.some(({ takes_turns }) => takes_turns)) return text("notifications.turns");
  if (row.every(({ dark }) => dark)) return text("notifications.dark");
  return text(isShowing(row) ? "notifications.showing" : "notifications.waiting");
}

/** Returns the lights' notifications as rows: first those that show, and the highest first. */
export function rowsOf(lights: WatchedLight[]): [key: string, row: Row][] {
  const rows = new Map<string, Row>();
  for (const owner of lights) {
    for (const notification of owner.light?.notifications ?? []) {
      const { name, handle } = notification;
      // One light can have two of a name, such as an alert and an action's notification.
      const isNameTaken = rows.get(`name ${name}`)?.some((entry) => entry.owner === owner);
      const key = name === null || isNameTaken ? handle : `name ${name}`;
      const entry = { ...notification, owner };
      const row = rows.get(key);
      if (row) row.push(entry);
      else rows.set(key, [entry]);
    }
  }
  return [...rows].sort(
    ([, one], [, other]) =>
      Number(isShowing(other)) - Number(isShowing(one)) ||
      Number(other[0].urgent) - Number(one[0].urgent) ||
      other[0].priority - one[0].priority,
  );
}
