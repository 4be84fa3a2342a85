import { expect, test } from "vitest";
import { configForm, readConfig } from "../src/card/config";

const PLAIN = {
  entities: ["light.hall", "light.ring"],
  name: "5",
  rings: ["light.ring"],
  hide_effects: false,
  show_master_brightness: true,
};

test("plain options fit the editor's form", () => {
  expect(readConfig(PLAIN)).toMatchObject(PLAIN);
  expect(() => configForm.assertConfig(PLAIN)).not.toThrow();
});

test.each([
  { entities: "light.hall, light.ring" },
  { entities: [{ entity: "light.hall" }, null, "LIGHT.RING"] },
  { entities: null, entity: ["light.hall", " light.ring", "light.hall"] },
  { rings: "light.ring", name: 5 },
  { hide_effects: "no", show_master_brightness: "On" },
])("%j means the same, and is edited as YAML", (typed) => {
  expect(readConfig({ ...PLAIN, ...typed })).toEqual(readConfig(PLAIN));
  expect(() => configForm.assertConfig({ ...PLAIN, ...typed })).toThrow("The form needs");
});

test.each([
  [{ entities: [] }, 'Pick at least one light under "entities"'],
  [{ entities: [5] }, '"entities" must be a list of lights'],
  [{ view: "map" }, '"view" must be controls or legend'],
  [{ chips: [5] }, '"chips" must be a list of device IDs'],
  [{ rings: true }, '"rings" must be a list of lights'],
  [{ hide_effects: "maybe" }, '"hide_effects" must be true or false'],
])("%j is refused by name", (typed, error) => {
  expect(() => readConfig({ ...PLAIN, ...typed })).toThrow(error);
});

test("a legend needs no lights", () => {
  expect(readConfig({ view: "legend", chips: "abc" })).toMatchObject({
    view: "legend",
    chips: ["abc"],
  });
});
