import { expect, test } from "vitest";
import { Feed } from "../src/legend/feed";
import {
  covers,
  factsOf,
  isIdle,
  placesText,
  problemText,
  type Row,
  sorted,
  standingText,
} from "../src/legend/rows";
import { home } from "./samples";

const HASS = home({
  "light.ring": "Ring",
  "cover.a": "Kitchen window",
  "cover.b": "Bathroom window",
});
const GONE = { kind: "entity_gone", detail: "cover.c" };

function row(name: string, changes: Partial<Row> = {}): Row {
  const empty = { entry_id: "", switch: null, places: [], problem: null, causes: [], looks: [] };
  return { key: name, name, kind: "alert", status: "idle", ...empty, ...changes };
}

test("what needs attention comes first, and only what is idle or off folds away", () => {
  const rows = [
    row("urgent", { status: "raised", urgent: true, priority: 1 }),
    row("raised", { status: "raised", priority: 90 }),
    row("broken", { problem: GONE }),
    row("showing", { status: "showing" }),
    row("waiting", { status: "waiting" }),
    row("acknowledged", { status: "acknowledged" }),
    row("no value", { status: "no_value" }),
    row("idle"),
    row("off", { status: "off" }),
  ];
  expect(sorted(rows.toReversed())).toEqual(rows);
  expect(rows.filter(isIdle)).toEqual(rows.slice(-2));
});

test("a place without pixels covers its whole light, and no other", () => {
  const places = [
    { entity_id: "light.a", pixels: null },
    { entity_id: "light.b", pixels: [2] },
  ];
  const found = ["light.a", "light.b", "light.c"].map((entityId) =>
    [1, 2].map((number) => covers(places, { entityId, number })),
  );
  expect(found).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
});

test("a row says how it stands", () => {
  const hidden = row("", {
    status: "raised",
    sight: "hidden",
    hidden_by: [{ name: "Smoke", trial: false }],
  });
  expect(standingText(HASS, hidden)).toBe("Hidden by Smoke");
  expect(standingText(HASS, row("", { status: "no_value" }))).toBe("No value");
  expect(problemText(row("", { problem: GONE }))).toBe(
    "Something that it watches is gone: cover.c",
  );
});

test("an alert names its causes, and its date from the next day on", () => {
  const since = new Date(2026, 0, 1, 23, 10).getTime() / 1000;
  const alert = row("", { causes: ["cover.a", "cover.b"], since });
  const hass = { ...HASS, locale: { time_format: "24" } };
  expect(factsOf(hass, alert, since + 60)).toEqual([
    "Kitchen window, Bathroom window",
    "since 23:10",
  ]);
  expect(factsOf(hass, alert, since + 3600)[1]).toBe("since Jan 1, 23:10");
});

test("a gauge gives its value or its time left", () => {
  const gauge = row("", { kind: "gauge", causes: ["cover.a"] });
  expect(factsOf(HASS, { ...gauge, value: "70 %" }, 0)).toEqual(["70 %"]);
  expect(factsOf(HASS, { ...gauge, ends_at: 1090 }, 1000)).toEqual(["1:30 left"]);
});

test("a few lights are named, and many are counted", () => {
  const place = { entity_id: "light.ring", pixels: [4, 5, 6] };
  expect(placesText(HASS, [place])).toBe("Ring, Pixels 4–6");
  expect(placesText(HASS, [place, place, place, place])).toBe("4 lights");
});

test("the feed applies changes, and starts afresh with each subscription", () => {
  const feed = new Feed(() => []);
  const request = { type: "", chips: [] };
  feed.onMessage(request, { all: true, now: 0, rows: { a: row("Door"), b: row("Door") } });
  feed.onMessage(request, { all: false, now: 0, rows: { a: null, c: row("Tea") } });
  expect([...(feed.rows?.keys() ?? [])]).toEqual(["b", "c"]);
  feed.onMessage(request, { all: true, now: 0, rows: {} });
  expect(feed.rows?.size).toBe(0);
});
