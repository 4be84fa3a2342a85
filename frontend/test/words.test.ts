import { expect, test } from "vitest";
import { withLabels } from "../src/api";
import { whyNoLight } from "../src/shared/our-lights";
import {
  notificationName,
  pixelsText,
  timeLeftText,
  whyTrialIsUnseen,
} from "../src/shared/phrases";
import { home, light, notification } from "./samples";

const HASS = home({ "light.hall": "Hall", "light.hue": "Bulb", "cover.gate": "Gate" });
const trial = (changes = {}) => notification("effect designer", { trial: true, ...changes });

test("times left are rounded up, and never negative", () => {
  expect([-3, 59.2, 7265].map(timeLeftText)).toEqual(["0:00 left", "1:00 left", "2:01:05 left"]);
});

test("pixels are joined into ranges", () => {
  expect([[2], [1, 2, 3, 7, 9, 10]].map(pixelsText)).toEqual(["Pixel 2", "Pixels 1–3, 7, 9–10"]);
});

test("a notification that is named after an entity gets that entity's name", () => {
  const names = ["cover.gate", "constructor", null].map((id) =>
    notificationName(HASS, notification(id)),
  );
  expect(names).toEqual(["Gate", "constructor", "Unnamed"]);
});

test.each([
  [
    { notifications: [notification("Smoke"), trial({ showing: false })] },
    "because “Smoke” is on top",
  ],
  [{ notifications: [notification("Smoke"), trial()] }, "“Smoke” hides it on some pixels"],
  [{ notifications: [trial()], master: 0 }, "the master brightness is 0 %"],
  [
    { notifications: [notification("Tea", { takes_turns: true }), trial({ takes_turns: true })] },
    "takes turns",
  ],
])("a trial that cannot be seen says why: %#", (changes, reason) => {
  expect(whyTrialIsUnseen(HASS, light(changes))).toContain(reason);
});

test("a trial that shows needs no excuse", () => {
  const notifications = [trial(), notification("Door", { showing: false })];
  expect(whyTrialIsUnseen(HASS, light({ notifications }))).toBeUndefined();
});

test.each([
  ["light.old", { light: null }, "light.old is gone"],
  ["light.old", { light: light() }, "light.old is gone"],
  ["light.hue", { light: null }, "Bulb is not a Lumissil light"],
  ["light.hall", { light: null }, "The chip of Hall is not loaded"],
  ["light.hall", {}, "Waiting for Home Assistant"],
])("a card for %s says what is wrong: %#", (entityId, view, reason) => {
  expect(whyNoLight(HASS, entityId, view)).toContain(reason);
});

test("an error names fields by their labels, and leaves the user's text alone", () => {
  expect(withLabels({ field: "level_to", other: "rise + hold", value: "level" })).toEqual({
    field: "Bar at the end",
    other: "Rise + Hold",
    value: "level",
  });
});
