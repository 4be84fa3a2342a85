/** The parts of Home Assistant's frontend that the card uses. */

export type Rgb = [red: number, green: number, blue: number];
export type Localize = (key: string, placeholders?: Record<string, string>) => string;

export interface LightState {
  entity_id: string;
  state: string;
  attributes: {
    friendly_name?: string;
    brightness?: number | null;
    effect?: string | null;
    rgb_color?: Rgb | null;
    hs_color?: [hue: number, saturation: number] | null;
    color_temp_kelvin?: number | null;
    min_color_temp_kelvin?: number;
    max_color_temp_kelvin?: number;
    supported_color_modes?: string[];
  };
}

export interface Connection {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  subscribeMessage<T>(
    callback: (message: T) => void,
    request: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
}

export interface Hass {
  connection: Connection;
  connected: boolean;
  config: { components: string[] };
  language: string;
  locale?: { time_format?: string };
  user?: { is_admin: boolean };
  states: Record<string, LightState | undefined>;
  entities: Record<string, { platform?: string } | undefined>;
  localize: Localize;
  callWS<T>(request: object): Promise<T>;
  callService(domain: string, action: string, data: object): Promise<unknown>;
  formatEntityState(state: LightState): string;
  formatEntityAttributeValue(state: LightState, attribute: string, value: string): string;
  loadBackendTranslation(category: string, integration: string): Promise<Localize>;
}

/** The parts of `hass`, besides the entities' states, that the card's look depends on. */
const USED_PARTS = [
  "connected",
  "config",
  "language",
  "locale",
  "localize",
  "user",
  "formatEntityAttributeValue",
] as const;

/** Returns whether two versions of `hass` agree in all that a card with some entities shows. */
export function looksTheSame(one: Hass, other: Hass, entityIds: string[]): boolean {
  if (USED_PARTS.some((part) => one[part] !== other[part])) return false;
  return entityIds.every((entityId) => one.states[entityId] === other.states[entityId]);
}

/** Dispatches an event that bubbles up through shadow roots. */
export function fireEvent(from: HTMLElement, type: string, detail?: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Shows a short message at the bottom of the page. */
export function toast(from: HTMLElement, message: string): void {
  fireEvent(from, "hass-notification", { message });
}

/** Returns an entity's friendly name, or the id itself if there is no such entity. */
export function nameOf(hass: Hass, entityId: string): string {
  const state = Object.hasOwn(hass.states, entityId) ? hass.states[entityId] : undefined;
  return state?.attributes.friendly_name ?? entityId;
}

/** Calls an action without waiting for it. Home Assistant itself tells the user if it fails. */
export function callAction(hass: Hass, domain: string, action: string, data: object): void {
  hass.callService(domain, action, data).catch(() => undefined);
}
