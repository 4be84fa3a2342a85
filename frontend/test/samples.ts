/** Plain samples of what Home Assistant sends, for tests to vary. */
import type { Light, Notification } from "../src/api";
import type { Hass } from "../src/hass";

export function notification(
  name: string | null,
  changes: Partial<Notification> = {},
): Notification {
  return {
    handle: `handle of ${name}`,
    name,
    color: [255, 0, 0],
    priority: 50,
    urgent: false,
    showing: true,
    dark: false,
    takes_turns: false,
    pixels: null,
    trial: false,
    left: null,
    ...changes,
  };
}

export function light(changes: Partial<Light> = {}): Light {
  return {
    available: true,
    has_color: true,
    pixels: 1,
    board: null,
    master: 100,
    master_entity_id: null,
    engine: null,
    reason: null,
    notifications: [],
    ...changes,
  };
}

/** Returns a home with some entities, each given by its id and its name. `light.hall` is ours. */
export function home(names: Record<string, string> = {}): Hass {
  const states = Object.entries(names).map(([entity_id, friendly_name]) => [
    entity_id,
    { entity_id, state: "on", attributes: { friendly_name } },
  ]);
  const entities = { "light.hall": { platform: "lumissil" } };
  return {
    states: Object.fromEntries(states) as Hass["states"],
    entities,
    language: "en",
  } as unknown as Hass;
}
