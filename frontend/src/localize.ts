import en from "./translations/en.json";

export type TextKey = keyof typeof en;

const LANGUAGES: Record<string, Partial<Record<string, string>> | undefined> = { en };

/** Home Assistant keeps the page's language in step with the user's. */
export function language(): string {
  return document.documentElement.lang || "en";
}

export function isText(key: string): key is TextKey {
  return key in en;
}

export function text(key: TextKey, facts: Record<string, string | number> = {}): string {
  const [base = ""] = language().split("-");
  const template = LANGUAGES[language()]?.[key] ?? LANGUAGES[base]?.[key] ?? en[key];
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(facts[name]));
}

export function secondsText(seconds: number): string {
  const number = seconds.toLocaleString(language(), { maximumFractionDigits: 2 });
  return text("seconds", { number });
}
