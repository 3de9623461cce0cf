import { css, html, type TemplateResult } from 'lit'

/** The public CSS custom properties with their defaults, and the styles of key caps. */
export const theme = css`
  :host {
    --_text: var(--keychart-text, light-dark(#1b1c24, #e9eaf0));
    --_muted: var(--keychart-muted, light-dark(#5d6072, #a0a4b6));
    --_surface: var(--keychart-surface, light-dark(#ffffff, #1b1d25));
    --_raised: var(--keychart-raised, light-dark(#f0f0f6, #262934));
    --_line: var(--keychart-line, light-dark(#dfe0e8, #383b48));
    --_accent: var(--keychart-accent, light-dark(#4f46d8, #a5a0ff));
    --_warning: var(--keychart-warning, light-dark(#8a4b00, #f5c451));
    --_radius: var(--keychart-radius, 8px);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  /* An English description or message in a Hebrew page keeps its punctuation at its own end. */
  p,
  li,
  [part~='search'],
  .text,
  [part~='description'],
  [part~='heading'],
  [part~='title'],
  [part~='category'],
  [part~='when'],
  [part~='id'] {
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }
  .mixed {
    unicode-bidi: isolate;
  }
  .keys,
  .step {
    display: inline-flex;
    align-items: baseline;
    gap: 0.2em;
  }
  .keys {
    flex-wrap: wrap;
    gap: 0.2em 0.35em;
    direction: ltr;
  }
  .word {
    font-size: 0.8em;
  }
  kbd {
    min-width: 1.75em;
    padding: 0 0.4em;
    border: 1px solid var(--_line);
    border-bottom-width: 2px;
    border-radius: calc(var(--_radius) * 0.625);
    background: var(--keychart-key-background, var(--_raised));
    color: var(--keychart-key-text, var(--_text));
    font: 500 0.82em/1.6 var(--keychart-key-font, system-ui, sans-serif);
    text-align: center;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`

/** The styles of buttons, icons and the box that records keys. */
export const controls = css`
  .bubble {
    position: absolute;
    z-index: 1;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    pointer-events: none;
  }
  button,
  .capture {
    display: inline-flex;
    align-items: center;
    gap: 0.4em;
    min-height: 2.25em;
    padding: 0 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
  }
  button:enabled {
    cursor: pointer;
  }
  button:enabled:hover {
    background: var(--_raised);
  }
  button:disabled {
    opacity: 0.55;
  }
  button.icon {
    justify-content: center;
    min-width: 1.9em;
    min-height: 1.9em;
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  button.icon:enabled:hover {
    color: var(--_text);
  }
  :focus-visible,
  .capture {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  .capture {
    min-width: 9em;
  }
  .muted {
    color: var(--_muted);
  }
  svg {
    flex: none;
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`

const PATHS = {
  add: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  keyboard: 'M1 3.5h14v9H1zM4 6.5h.01M6.7 6.5h.01M9.3 6.5h.01M12 6.5h.01M5 9.75h6',
  reset: 'M2.5 2.5v4h4M2.8 6.3A5.5 5.5 0 1 1 3 10.4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3l3.2 3.2',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5h.01',
}

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`
