import { expect, test } from "vitest";
import type { Notification } from "../src/api";
import { rowsOf, statusText } from "../src/card/notification-rows";
import { light, notification } from "./samples";

/** Returns the rows of a card whose lights hold these notifications. */
function rows(...held: Notification[][]) {
  const lights = held.map((notifications, n) => ({
    entityId: `light.${n}`,
    name: `Light ${n}`,
    light: light({ notifications }),
    began: 0,
    arrived: 0,
  }));
  return rowsOf(lights).map(([, row]) => row);
}

test("one notification on two lights is one row", () => {
  expect(rows([notification("Door")], [notification("Door")]).map((row) => row.length)).toEqual([
    2,
  ]);
});

test("two of one name on a light are two rows", () => {
  expect(rows([notification("Door"), notification("Door", { handle: "other" })])).toHaveLength(2);
});

test("what shows comes first, then the urgent, then the highest", () => {
  const sorted = rows(
    [
      notification("hidden", { showing: false, priority: 99 }),
      notification("low", { priority: 1 }),
    ],
    [notification("high", { priority: 90 }), notification("urgent", { urgent: true, priority: 0 })],
  );
  expect(sorted.map(([{ name }]) => name)).toEqual(["urgent", "high", "low", "hidden"]);
});

test.each([
  [{}, "Showing"],
  [{ showing: false }, "Waiting"],
  [{ showing: false, takes_turns: true }, "Taking turns"],
  [{ dark: true }, "Gives no light"],
])("%j is called %s", (changes, word) => {
  expect(rows([notification("Door", changes)]).map(statusText)).toEqual([word]);
});
