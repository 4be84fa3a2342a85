import type { Hass, Localize } from "./hass";
import en from "./translations/en.json";

export type TextKey = keyof typeof en;

const LANGUAGES: Record<string, Partial<Record<string, string>> | undefined> = { en };
const COLOR_NAMES = "ui.components.color-picker.colors";

/** Words that Home Assistant has in every language. Ours are used if it drops one of its keys. */
const HOME_ASSISTANT_KEYS: Partial<Record<TextKey, string>> = {
  "light.power": "ui.card.media_player.power",
  "light.brightness": "ui.card.light.brightness",
  "light.color": "ui.dialogs.more_info_control.light.color",
  "light.hue": "ui.card.light.hue",
  "light.temperature": "ui.card.light.color_temperature",
  "editor.name": "ui.common.name",
  "editor.entities": "panel.light",
  "notifications.title": "ui.notification_drawer.title",
  "notifications.dismiss": "ui.card.persistent_notification.dismiss",
  "legend.turn_on": "ui.card.common.turn_on",
  "legend.turn_off": "ui.card.common.turn_off",
  "legend.edit": "ui.common.edit",
  "designer.close": "ui.common.close",
  "designer.name": "ui.common.name",
  "designer.stop": "ui.card.media_player.media_stop",
  "designer.copied": "ui.common.copied",
  "designer.save": "ui.common.save",
  "designer.update": "ui.common.update",
  "designer.delete": "ui.common.delete",
  "designer.cancel": "ui.common.cancel",
  "field.brightness_pct": "ui.card.light.brightness",
  "field.duration": "ui.components.selectors.duration.duration",
  "empty.none": "ui.common.none",
  "motion.none": "ui.common.none",
  "color.red": `${COLOR_NAMES}.red`,
  "color.orange": `${COLOR_NAMES}.orange`,
  "color.yellow": `${COLOR_NAMES}.yellow`,
  "color.green": `${COLOR_NAMES}.green`,
  "color.cyan": `${COLOR_NAMES}.cyan`,
  "color.blue": `${COLOR_NAMES}.blue`,
  "color.pink": `${COLOR_NAMES}.pink`,
  "color.white": `${COLOR_NAMES}.white`,
};

let homeAssistantText: Localize | undefined;

/** Makes `text` prefer Home Assistant's own translations from now on. */
export function useTranslationsOf(hass: Hass): void {
  homeAssistantText = hass.localize;
}

/** Returns the user's language, which Home Assistant sets on the page. */
export function language(): string {
  return document.documentElement.lang || "en";
}

/** Returns whether the card has a text for a key. */
export function isTextKey(key: string): key is TextKey {
  return key in en;
}

/** Returns a text in the user's language, or else in English, with its placeholders filled in. */
export function text(key: TextKey, placeholders: Record<string, string | number> = {}): string {
  const sharedKey = HOME_ASSISTANT_KEYS[key];
  const shared = sharedKey ? homeAssistantText?.(sharedKey) : undefined;
  if (shared) return shared;
  const [withoutRegion = ""] = language().split("-");
  const template = LANGUAGES[language()]?.[key] ?? LANGUAGES[withoutRegion]?.[key] ?? en[key];
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(placeholders[name]));
}

/** Formats a time such as "1.04 s". */
export function secondsText(seconds: number): string {
  const number = seconds.toLocaleString(language(), { maximumFractionDigits: 2 });
  return text("seconds", { number });
}

/** Formats a whole percentage such as "40 %". */
export function percentText(percent: number): string {
  return text("percent", { number: Math.round(percent) });
}
