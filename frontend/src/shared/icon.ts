import { html, type TemplateResult } from "lit";

/** Renders a Material Design icon from its SVG path. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}
