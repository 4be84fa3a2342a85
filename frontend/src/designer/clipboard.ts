/** Copies text to the clipboard, or throws. It may add a text box to `within` for a moment. */
export async function copy(text: string, within: HTMLElement): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  // Home Assistant is often served over plain HTTP, where there is no `navigator.clipboard`.
  const box = within.appendChild(document.createElement("textarea"));
  box.value = text;
  box.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const copied = document.execCommand("copy");
  box.remove();
  if (!copied) throw new Error();
}
