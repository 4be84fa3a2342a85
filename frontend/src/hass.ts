/** The parts of Home Assistant's frontend that the card uses. */

export interface LightState {
  entity_id: string;
  state: string;
  attributes: { friendly_name?: string; brightness?: number | null; effect?: string | null };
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
  user?: { is_admin: boolean };
  states: Record<string, LightState | undefined>;
  entities: Record<string, { platform?: string } | undefined>;
  callWS<T>(request: object): Promise<T>;
  callService(domain: string, action: string, data: object): Promise<unknown>;
  formatEntityAttributeValue(state: LightState, attribute: string, value: string): string;
  loadBackendTranslation(
    category: string,
    integration: string,
  ): Promise<(key: string, facts?: Record<string, string>) => string>;
}

export function fire(from: HTMLElement, type: string, detail?: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

export function toast(from: HTMLElement, message: string): void {
  fire(from, "hass-notification", { message });
}

export function nameOf(hass: Hass, entityId: string): string {
  const state = Object.hasOwn(hass.states, entityId) ? hass.states[entityId] : undefined;
  return state?.attributes.friendly_name ?? entityId;
}
