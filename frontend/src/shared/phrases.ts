/** Puts times, pixels and notifications into words. */
import type { Light, Notification } from "../api";
import { type Hass, nameOf } from "../hass";
import { text } from "../localize";

/** Returns what a notification is called on the screen. */
export function notificationName(
  hass: Hass,
  { name, trial }: Pick<Notification, "name" | "trial">,
): string {
  if (trial) return text("notifications.trial");
  // Blueprints use an entity's id as the notification's.
  return name ? nameOf(hass, name) : text("notifications.unnamed");
}

/** Formats seconds as "1:05 left" or "2:01:05 left". */
export function timeLeftText(seconds: number): string {
  const whole = Math.max(Math.ceil(seconds), 0);
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  const padded = (number: number) => String(number).padStart(2, "0");
  const time = `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
  return text("notifications.left", { time });
}

/** Formats rising pixel numbers as "Pixel 2" or "Pixels 1–3, 7". */
export function pixelsText(pixels: number[]): string {
  const firsts = pixels.filter((pixel) => !pixels.includes(pixel - 1));
  const lasts = pixels.filter((pixel) => !pixels.includes(pixel + 1));
  const ranges = firsts.map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`));
  const key = pixels.length === 1 ? "notifications.pixel" : "notifications.pixels";
  return text(key, { numbers: ranges.join(", ") });
}

/** Returns why the designer's running trial cannot be seen on a light, or not all of it. */
export function whyTrialIsUnseen(hass: Hass, light: Light): string | undefined {
  const trial = light.notifications.find((notification) => notification.trial);
  if (!trial) return undefined;
  // The highest come first, and the trial covers every pixel.
  const above = light.notifications.slice(0, light.notifications.indexOf(trial));
  const cover = above.find(
    ({ showing, takes_turns }) => showing && (!takes_turns || !trial.takes_turns),
  );
  if (cover) {
    const name = notificationName(hass, cover);
    return text(trial.showing ? "trial.partly_hidden" : "trial.hidden", { name });
  }
  if (!light.master) return text("trial.master");
  return trial.takes_turns ? text("trial.turns") : undefined;
}
