import { expect, test } from "vitest";
import type { Effect } from "../src/api";
import { keepWork, nameToSave, recallWork, savedOrigin } from "../src/designer/work";

const draft = { effect: "breathe", motion: "none", engine: "auto" };
const effect = (name: string, saved = true): Effect => ({ name, saved, draft, picture: [] });
const startedFrom = (origin: Effect) => ({ origin, draft });

test("a new effect is offered a name that is free", () => {
  const effects = [effect("my effect"), effect("My effect 2 ")];
  expect(nameToSave(startedFrom(effect("blink", false)), effects, "My effect")).toBe("My effect 3");
});

test("an effect that was deleted elsewhere keeps its name, but is no longer saved", () => {
  const work = startedFrom(effect("Mine"));
  expect(savedOrigin(work, [effect("Mine")])).toBe("Mine");
  expect(savedOrigin(work, [])).toBeUndefined();
  expect(nameToSave(work, [], "My effect")).toBe("Mine");
});

test("a browser that forbids storage has no drafts, and raises no error", () => {
  keepWork("light.hall", startedFrom(effect("Mine")));
  expect(recallWork("light.hall")).toBeUndefined();
});
