/** Decides which of a card's lights are drawn together. */
import { grid, type Shape } from "./layout";
import { type DrawnLight, pixelsOf, shapeOf } from "./leds";

/** Lights that share a canvas. */
export interface Panel {
  lights: DrawnLight[];
  shape: Shape;
}

/** With more lights than this, on a board or of one pixel each, the names take too much room. */
const MOST_NAMED_LIGHTS = 4;
const GRID = "grid";
const MOST_GRID_COLUMNS = 12;
const MOST_CROWDED_GRID_COLUMNS = 16;
const CROWDED_FROM = 49;

/**
 * Groups lights into panels, in the order of each panel's first light.
 *
 * Many lights of one board are drawn as that board, and many other single LEDs as a grid.
 * Every other light gets a panel of its own.
 */
export function panelsOf(lights: DrawnLight[], rings: string[]): Panel[] {
  const groups = new Map<string, DrawnLight[]>();
  const groupOf = (drawn: DrawnLight) => {
    if (rings.includes(drawn.entityId)) return drawn.entityId;
    return drawn.light?.board?.id ?? (pixelsOf(drawn) === 1 ? GRID : drawn.entityId);
  };
  for (const drawn of lights) {
    const members = groups.get(groupOf(drawn)) ?? [];
    members.push(drawn);
    groups.set(groupOf(drawn), members);
  }
  return lights.flatMap((drawn): Panel[] => {
    const members = groups.get(groupOf(drawn)) ?? [];
    if (members.length <= MOST_NAMED_LIGHTS) {
      return [{ lights: [drawn], shape: shapeOf(drawn.light, rings.includes(drawn.entityId)) }];
    }
    return members[0] === drawn ? [{ lights: members, shape: sharedShape(members) }] : [];
  });
}

/** Returns the positions of a group's LEDs: those on their board, or else a grid. */
function sharedShape(members: DrawnLight[]): Shape {
  const onBoard = members.flatMap(({ light }) => light?.board?.leds ?? []);
  if (onBoard.length) return onBoard;
  const isCrowded = members.length >= CROWDED_FROM;
  return grid(members.length, isCrowded ? MOST_CROWDED_GRID_COLUMNS : MOST_GRID_COLUMNS);
}
