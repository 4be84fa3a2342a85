import { css } from "lit";

/** The variables and classes that all of the card's elements share. */
export const base = css`
  :host {
    display: block;
    overflow-wrap: anywhere;
    --fill: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
    --fill-strong: color-mix(in srgb, var(--primary-text-color) 12%, transparent);
    --tint: color-mix(in srgb, var(--primary-color) 16%, transparent);
  }
  * {
    box-sizing: border-box;
  }
  button,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    border: 0;
    padding: 0;
    background: none;
    cursor: pointer;
  }
  :disabled {
    cursor: default;
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  .icon {
    flex: none;
    width: 20px;
    height: 20px;
    fill: currentColor;
  }
  .secondary {
    font-size: 12px;
    color: var(--secondary-text-color);
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .round {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: 50%;
  }
  .pill {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 40px;
    padding: 0 14px;
    border-radius: 20px;
    background: var(--tint);
    font-weight: 500;
    white-space: nowrap;
  }
  .pill .icon {
    color: var(--primary-color);
  }
  .fold {
    width: 100%;
    height: 36px;
    margin: 4px 0 -4px;
    border-radius: 10px;
  }
  .message {
    padding: 10px 12px;
    border-radius: 10px;
    background: var(--fill);
  }
  @media (hover: hover) {
    button:enabled:hover {
      box-shadow: inset 0 0 0 100px var(--fill);
    }
  }
`;

/** The stage is the background behind LEDs. It is dark in every theme, since a glow shows only on that. */
export const stage = css`
  .stage {
    border-radius: 12px;
    background: radial-gradient(120% 140% at 50% 0, #1b202b, #0b0d12);
    color: #e6e9ef;
    --secondary-text-color: #a0a8b8;
  }
`;

/** Buttons that lie over LEDs. One that is pressed draws a circle around its LED. */
export const ledButtons = css`
  button {
    position: absolute;
    aspect-ratio: 1;
    translate: -50% -50%;
    border-radius: 50%;
  }
  [aria-pressed="true"] {
    border: 2px solid #ffffffd0;
  }
`;
